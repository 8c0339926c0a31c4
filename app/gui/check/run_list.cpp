#include "app/gui/check/run_list.h"

#include "app/gui/check/verdict_look.h"
#include "app/gui/dialogs/parts.h"
#include "protocols/base/text.h"
#include "widgets/controls/tables.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QStandardItemModel>
#include <QTableView>

namespace pinbench {

RunList::RunList(const Record &record)
    : m_record(record), m_runRows(new QStandardItemModel(this)), m_stepRows(new QStandardItemModel(this)),
      m_table(makeTableView(m_runRows, tr("Runs"), {})),
      m_save(actionButton(tr("Report of this run…"), this, [this] { emit reportRequested(*chosen()); }))
{
    m_runRows->setHorizontalHeaderLabels({tr("Started"), tr("Plan"), tr("Operator"), tr("Result")});
    m_stepRows->setHorizontalHeaderLabels(
        {tr("Action"), tr("Target"), tr("Value or limits"), tr("Measured"), tr("Result")});
    QTableView *steps = makeTableView(m_stepRows, tr("Steps of the run"), {});
    shareWidth(*m_table, {16, 22, 14, 48});
    shareWidth(*steps, {11, 31, 18, 14, 26});
    setEmptyHint(*m_table, tr("No plan has been run yet."));
    setFocusProxy(m_table);
    auto *layout = new QVBoxLayout(this);
    for (QTableView *table : {m_table, steps}) {
        table->setEditTriggers(QAbstractItemView::NoEditTriggers);
        layout->addWidget(table, 1);
    }
    layout->addWidget(m_save, 0, Qt::AlignRight);
    m_save->setEnabled(false);
    connect(&record, &Record::changed, this, &RunList::refresh);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &RunList::showSteps);
}

void RunList::showEvent(QShowEvent * /*event*/)
{
    refresh();
}

std::optional<Report> RunList::chosen() const
{
    const int row = m_table->currentIndex().row();
    return row < 0 ? std::nullopt : std::optional(m_runs.value(m_runs.size() - 1 - row));
}

void RunList::refresh()
{
    if (!isVisible() || m_runs == m_record.runs())
        return;
    m_runRows->setRowCount(0);
    m_runs = m_record.runs();
    for (const Report &run : std::as_const(m_runs)) {
        m_runRows->insertRow(
            0, textItems(
                   {QLocale().toString(run.started, QLocale::ShortFormat), run.title, run.operatorName, {}}));
        setStatusCell(m_runRows->item(0, 3), toneOf(run.verdict()), run.headline() + u". "_s + run.summary());
    }
    m_table->setCurrentIndex(m_runRows->index(0, 0));
    showSteps();
}

void RunList::showSteps()
{
    m_stepRows->setRowCount(0);
    m_save->setEnabled(chosen().has_value());
    const Report run = chosen().value_or(Report());
    for (const ReportStep &step : run.steps) {
        const QList<QStandardItem *> items = textItems(
            {step.action, dotted({step.target, step.label, step.note}), step.limits, step.measured, {}});
        m_stepRows->appendRow(items);
        setStatusCell(items.last(),
                      step.verdict == CheckVerdict::NotRun ? std::nullopt
                                                           : std::optional(toneOf(step.verdict)),
                      dotted({checkVerdictText(step.verdict), step.remark}));
    }
}

} // namespace pinbench
