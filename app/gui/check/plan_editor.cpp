#include "app/gui/check/plan_editor.h"

#include "app/bench/check/plan_file.h"
#include "app/bench/check/plan_run.h"
#include "app/gui/check/step_form.h"
#include "app/gui/dialogs/import_dialog.h"
#include "app/gui/dialogs/parts.h"
#include "protocols/base/text.h"
#include "widgets/controls/board_control.h"
#include "widgets/controls/files.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/questions.h"
#include "widgets/controls/tables.h"

#include <QBoxLayout>
#include <QDir>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QStandardItemModel>
#include <QTableView>

namespace pinbench {
namespace {

constexpr int measuredColumn = 6;
constexpr int resultColumn = 7;

} // namespace

PlanEditor::PlanEditor(const Device &device)
    : m_device(device), m_title(headingLabel(QString())), m_form(new StepForm(device)),
      m_model(new QStandardItemModel(this)), m_fileRow(makeFileRow()), m_editRows(makeEditRows())
{
    m_model->setHorizontalHeaderLabels({u"#"_s, tr("Action"), tr("Target"), tr("Value"), tr("Tolerance"),
                                        tr("Note"), tr("Measured"), tr("Result")});
    m_table = makeTableView(m_model, tr("Steps"), {5, 11, 17, 11, 10, 38, 12});
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    setEmptyHint(*m_table, tr("No steps yet. Load a plan, or fill in the row below and add it."));
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_fileRow);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_editRows);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex &current) {
                if (current.isValid() && current.row() < m_steps.size())
                    m_form->setStep(m_steps.at(current.row()));
            });
    takeDroppedFile(*this, [this](const QString &path) {
        if (m_fileRow->isEnabled())
            unlessChangesAreLost([this, path] { load(path); });
    });
    showTitle();
}

QWidget *PlanEditor::makeFileRow()
{
    auto *widget = new QWidget;
    auto *row = new QHBoxLayout(widget);
    row->setContentsMargins({});
    row->addWidget(m_title, 1);
    if (suitsExamples(m_device))
        row->addWidget(actionButton(tr("Load example"), this, [this] {
            const QString path = u":/examples/demo-plan.csv"_s;
            unlessChangesAreLost([this, path] { take(readPlan(path).value(), path); });
        }));
    row->addWidget(actionButton(tr("Load plan…"), this, [this] {
        unlessChangesAreLost([this] {
            askFileToOpen(this, tr("Load plan"), tableFileFilter(), std::bind_front(&PlanEditor::load, this));
        });
    }));
    row->addWidget(actionButton(tr("Save plan…"), this, [this] {
        askFileToSave(this, tr("Save plan"), tr("Tables (*.csv)"), suggestedPath(),
                      std::bind_front(&PlanEditor::saveTo, this));
    }));
    return widget;
}

QWidget *PlanEditor::makeEditRows()
{
    auto *buttons = new QHBoxLayout;
    buttons->addWidget(actionButton(tr("Add step"), this, [this] { put(false); }));
    buttons->addWidget(actionButton(tr("Change step"), this, [this] { put(true); }));
    buttons->addWidget(actionButton(tr("Remove step"), this, [this] { removeStep(); }));
    buttons->addWidget(actionButton(tr("Move up"), this, [this] { moveStep(-1); }));
    buttons->addWidget(actionButton(tr("Move down"), this, [this] { moveStep(1); }));
    buttons->addStretch();
    auto *widget = new QWidget;
    auto *layout = new QVBoxLayout(widget);
    layout->setContentsMargins({});
    layout->addWidget(m_form);
    layout->addLayout(buttons);
    return widget;
}

QString PlanEditor::suggestedPath() const
{
    const QFileInfo file(m_path);
    if (m_path.isEmpty() || m_path.startsWith(u':'))
        return u"plan.csv"_s;
    // Saving over the file would lose what was passed over in it.
    return m_holdsWholeFile ? m_path : file.dir().filePath(file.completeBaseName() + u"-steps.csv"_s);
}

QString PlanEditor::title() const
{
    if (m_path.isEmpty())
        return tr("New plan");
    const QString name = QFileInfo(m_path).completeBaseName();
    return m_modified ? tr("%1, changed").arg(name) : name;
}

void PlanEditor::showTitle()
{
    m_title->setText(title());
}

void PlanEditor::unlessChangesAreLost(const std::function<void()> &proceed)
{
    if (m_modified && !m_steps.isEmpty())
        askToConfirm(this, tr("Discard the changes to the plan?"), tr("They have not been saved."), proceed);
    else
        proceed();
}

void PlanEditor::load(const QString &path)
{
    const auto understand = [this, path](Table &table) -> Result<TableImport::Preview> {
        TRY_LET(written, planFrom(table));
        TRY_LET(steps, spelledOut(m_device, written));
        TableImport::Preview preview{.take = [this, steps, path, isWhole = table.notices.isEmpty()] {
            take(steps, path);
            m_holdsWholeFile = isWhole;
        }};
        // A plan for another board may still be loaded, to be changed.
        const Result<BoundPlan> plan = bindPlan(m_device, steps);
        if (!plan)
            table.notices.prepend(plan.error().text());
        for (qsizetype index = 0; index < steps.size(); ++index) {
            const PlanStep &step = steps.at(index);
            const QString value = plan ? limitsOf(plan->steps.at(index), QLocale())
                                       : joined({step.value, step.tolerance}, u" ± "_s);
            preview.rows.append({step.cells().constFirst(), step.target, value, step.note});
        }
        return preview;
    };
    const TableImport import{tr("Load plan"),
                             planKind(),
                             {tr("Action"), tr("Target"), tr("Value or limits"), tr("Note")},
                             understand};
    if (const Result<void> offered = ImportDialog::offer(path, import, this); !offered)
        emit failed(offered.error().text());
}

void PlanEditor::take(const QList<PlanStep> &steps, const QString &path)
{
    m_steps = steps;
    m_path = path;
    m_modified = false;
    fillTable(-1);
    emit changed();
}

void PlanEditor::saveTo(const QString &path)
{
    if (const Result<void> saved = writePlan(path, m_steps); !saved) {
        emit failed(saved.error().text());
        return;
    }
    m_path = path;
    m_holdsWholeFile = true;
    m_modified = false;
    showTitle();
}

void PlanEditor::put(bool replace)
{
    const int current = m_table->currentIndex().row();
    if (replace && current < 0) {
        emit failed(tr("Select the step to change."));
        return;
    }
    // The steps before it count, because they can change its range.
    const int row = replace ? current : current < 0 ? static_cast<int>(m_steps.size()) : current + 1;
    if (const Result<BoundPlan> bound = bindPlan(m_device, m_steps.mid(0, row) << m_form->step()); !bound) {
        emit failed(bound.error().text());
        return;
    }
    if (replace)
        m_steps.removeAt(row);
    m_steps.insert(row, m_form->step());
    noteEdit(row);
}

void PlanEditor::moveStep(int distance)
{
    const int row = m_table->currentIndex().row();
    if (row < 0 || row + distance < 0 || row + distance >= m_steps.size())
        return;
    m_steps.move(row, row + distance);
    noteEdit(row + distance);
}

void PlanEditor::removeStep()
{
    const int row = m_table->currentIndex().row();
    if (row < 0)
        return;
    m_steps.removeAt(row);
    noteEdit(std::min(row, static_cast<int>(m_steps.size()) - 1));
}

void PlanEditor::noteEdit(int currentRow)
{
    m_modified = true;
    for (PlanStep &step : m_steps)
        step.origin.clear();
    fillTable(currentRow);
    emit changed();
}

void PlanEditor::fillTable(int currentRow)
{
    m_model->setRowCount(0);
    for (const PlanStep &step : std::as_const(m_steps))
        m_model->appendRow(
            textItems(QStringList(QString::number(m_model->rowCount() + 1)) + step.cells() + QStringList(2)));
    m_table->setCurrentIndex(m_model->index(currentRow, 0));
    showTitle();
}

void PlanEditor::setRunning(bool running)
{
    if (running)
        fillTable(-1);
    m_fileRow->setEnabled(!running);
    m_editRows->setEnabled(!running);
}

void PlanEditor::showBegun(qsizetype index)
{
    QStandardItem *item = m_model->item(static_cast<int>(index), resultColumn);
    setStatusCell(item, Tone::Muted, tr("Running…"));
    m_table->scrollTo(item->index().siblingAtColumn(0));
}

void PlanEditor::showResult(qsizetype index, const ReportStep &step)
{
    setStatusCell(m_model->item(static_cast<int>(index), measuredColumn), std::nullopt, step.measured);
    setVerdictCell(m_model->item(static_cast<int>(index), resultColumn), step);
}

} // namespace pinbench
