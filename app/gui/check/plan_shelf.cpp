#include "app/gui/check/plan_shelf.h"

#include "app/bench/bench.h"
#include "app/bench/check/plan_file.h"
#include "app/gui/dialogs/import_dialog.h"
#include "protocols/base/text.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/files.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace pinbench {

PlanShelf::PlanShelf(Bench &bench, MessageBar &bar)
    : m_bench(bench), m_bar(bar), m_plans(new PickList(tr("Plan"))),
      m_boards(new PickList(tr("Board of plain channel names"))),
      m_undo(addAction(themedIcon(u"undo"_s), tr("Undo"), Qt::CTRL | Qt::Key_Z, this,
                       [this] { go(m_done, m_undone); })),
      m_redo(addAction(themedIcon(u"redo"_s), tr("Redo"), Qt::CTRL | Qt::Key_Y, this,
                       [this] { go(m_undone, m_done); }))
{
    m_boards->setToolTip(plainToolTip(
        tr("A target such as do0, which is no tag and names no board, is a channel of this board.")));
    m_redo->setShortcuts({Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins({});
    for (PickList *list : {m_plans, m_boards}) {
        list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        list->setMinimumContentsLength(10);
    }
    row->addWidget(m_plans, 3);
    row->addWidget(plainLabel(tr("Board")));
    row->addWidget(m_boards, 2);
    for (QAction *action : {m_undo, m_redo}) {
        auto *button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        row->addWidget(button);
    }
    addMenu(*row);

    connect(m_plans, &QComboBox::activated, this, [this] {
        m_shown = m_plans->currentText();
        refresh();
    });
    connect(m_boards, &QComboBox::activated, this, [this] {
        StoredPlan chosen = plan();
        chosen.boardKey = m_preferred = m_boards->currentData().toString();
        put(chosen);
    });
    connect(&bench.catalog(), &SignalCatalog::changed, this, &PlanShelf::refresh);
    connect(&bench, &Bench::replaced, this, [this] {
        m_done.clear();
        m_undone.clear();
        m_preferred.clear();
        refresh();
    });
    refresh();
}

void PlanShelf::addMenu(QBoxLayout &row)
{
    const auto addButton = [this, &row](const QString &icon, const QString &text,
                                        const std::function<void()> &run) {
        QToolButton *button = toolButton(icon, text);
        connect(button, &QToolButton::clicked, this, run);
        row.addWidget(button);
    };
    addButton(u"add"_s, tr("New plan"), [this] { put(newPlan()); });
    addButton(u"import"_s, tr("Load plan…"), [this] {
        askFileToOpen(this, tr("Load plan"), tableFileFilter(), std::bind_front(&PlanShelf::load, this));
    });
    QToolButton *more = toolButton(u"more"_s, tr("More"));
    auto *menu = new QMenu(more);
    more->setMenu(menu);
    more->setPopupMode(QToolButton::InstantPopup);
    row.addWidget(more);
    menu->addAction(tr("Rename…"), this, [this] { askForName(); });
    menu->addAction(tr("Save plan…"), this, [this] {
        askFileToSave(
            this, tr("Save plan"), tr("Tables (*.csv)"), u"plan-steps.csv"_s, [this](const QString &path) {
                m_bar.showOutcome(writePlan(path, plan().rows), tr("The plan was saved to %1.").arg(path));
            });
    });
    menu->addAction(tr("Remove plan"), this, [this] {
        QList<StoredPlan> plans = m_bench.checkout().state().plans;
        plans.removeAll(plan());
        take({plans, {}});
    });
}

StoredPlan PlanShelf::newPlan() const
{
    const QList<StoredPlan> &plans = m_bench.checkout().state().plans;
    for (int number = 1;; ++number) {
        if (const QString name = tr("Plan %1").arg(number);
            std::ranges::count(plans, name, &StoredPlan::name) == 0)
            return {.name = name, .boardKey = m_preferred};
    }
}

StoredPlan PlanShelf::plan() const
{
    const QList<StoredPlan> &plans = m_bench.checkout().state().plans;
    const auto found = std::ranges::find(plans, m_shown, &StoredPlan::name);
    return found != plans.end() ? *found : plans.value(0, newPlan());
}

void PlanShelf::setRows(const QList<QStringList> &rows)
{
    StoredPlan edited = plan();
    edited.rows = rows;
    while (!edited.rows.isEmpty() && isBlankRow(edited.rows.constLast()))
        edited.rows.removeLast();
    if (edited != plan())
        put(edited);
}

void PlanShelf::preferBoard(const QString &key)
{
    m_preferred = key;
    refresh();
}

void PlanShelf::put(StoredPlan plan)
{
    QList<StoredPlan> plans = m_bench.checkout().state().plans;
    const QString name = plan.name;
    if (const auto found = std::ranges::find(plans, name, &StoredPlan::name); found != plans.end())
        *found = std::move(plan);
    else
        plans.append(std::move(plan));
    take({plans, name});
}

void PlanShelf::take(const Step &step)
{
    if (m_bench.checkout().control())
        return m_bar.showMessage(Tone::Info, tr("A plan is running. Nothing was changed."));
    m_undone = {step};
    go(m_undone, m_done);
}

void PlanShelf::go(QList<Step> &from, QList<Step> &to)
{
    to.append({m_bench.checkout().state().plans, plan().name});
    const Step step = from.takeLast();
    m_shown = step.shown;
    m_bench.checkout().setPlans(step.plans);
    m_bar.clear();
    refresh();
}

void PlanShelf::askForName()
{
    auto *dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Rename"));
    dialog->setLabelText(tr("The plan’s name, for the report."));
    dialog->setTextValue(plan().name);
    connect(dialog, &QInputDialog::textValueSelected, this, [this](const QString &text) {
        const QString before = plan().name;
        const QString name = text.simplified();
        CheckoutState state = m_bench.checkout().state();
        if (name.isEmpty() || name == before)
            return;
        if (std::ranges::count(state.plans, name, &StoredPlan::name) > 0)
            return m_bar.showMessage(Tone::Bad, tr("Another plan is called “%1”.").arg(name));
        if (state.plans.isEmpty())
            state.plans.append(plan());
        std::ranges::find(state.plans, before, &StoredPlan::name)->name = m_shown = name;
        for (Report &run : state.runs)
            run.title = run.title == before ? name : run.title;
        m_bench.checkout().setState(state);
        // They would part the plan from its runs.
        m_done.clear();
        m_undone.clear();
        refresh();
    });
    dialog->open();
}

void PlanShelf::load(const QString &path)
{
    const auto understand = [this, path](Table &table) -> Result<TableImport::Preview> {
        TRY_LET(steps, planFrom(table));
        StoredPlan loaded{.name = QFileInfo(path).completeBaseName(), .boardKey = m_preferred};
        if (std::ranges::count(m_bench.checkout().state().plans, loaded.name, &StoredPlan::name) > 0)
            table.notices.append(tr("It takes the place of the workspace’s plan “%1”.").arg(loaded.name));
        // A plan for other boards may still be loaded, to be changed.
        const Result<BoundPlan> bound = bindPlan(m_bench.checkout().targetsOf(loaded), steps);
        if (!bound)
            table.notices.prepend(bound.error().text());
        TableImport::Preview preview;
        for (qsizetype index = 0; index < steps.size(); ++index) {
            const PlanStep &step = steps.at(index);
            const QString value = bound ? limitsOf(bound->steps.at(index), QLocale())
                                        : joined({step.value, step.tolerance}, u" ± "_s);
            preview.rows.append({step.cells().constFirst(), step.target, value, step.note});
            loaded.rows.append(planRowOf(step));
        }
        preview.take = [this, loaded] { put(loaded); };
        return preview;
    };
    const TableImport import{tr("Load plan"),
                             planKind(),
                             {tr("Action"), tr("Target"), tr("Value or limits"), tr("Note")},
                             understand};
    if (const Result<void> offered = ImportDialog::offer(path, import, this); !offered)
        m_bar.showMessage(Tone::Bad, offered.error().text());
}

void PlanShelf::refresh()
{
    const StoredPlan shown = plan();
    m_plans->clear();
    for (const StoredPlan &each : m_bench.checkout().state().plans)
        m_plans->addItem(each.name);
    if (m_plans->count() == 0)
        m_plans->addItem(shown.name);
    m_plans->setCurrentText(shown.name);
    m_boards->clear();
    m_boards->addItem(tr("Named in each step"), QString());
    for (const Device *device : m_bench.boards())
        m_boards->addItem(device->displayName(), m_bench.entry(*device).key());
    m_boards->setCurrentIndex(std::max(0, m_boards->findData(shown.boardKey)));
    m_undo->setEnabled(!m_done.isEmpty());
    m_redo->setEnabled(!m_undone.isEmpty());
    emit changed();
}

} // namespace pinbench
