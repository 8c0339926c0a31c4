#include "app/gui/check/plan_rows.h"

#include "app/bench/check/plan_file.h"
#include "app/bench/check/plan_targets.h"
#include "app/bench/live/bench.h"
#include "app/gui/check/verdict_look.h"
#include "protocols/base/text.h"

namespace pinbench {

PlanRows::PlanRows(const Bench &bench, Store storeRows, QObject *parent)
    : TextRows({tr("Action"), tr("Target"), tr("Value"), tr("Tolerance"), tr("Unit"), tr("Time-out"),
                tr("Note"), tr("Result")},
               parent),
      m_bench(bench), m_store(std::move(storeRows))
{
}

void PlanRows::setPlan(const StoredPlan &plan)
{
    m_plan = plan;
    m_stepRows.clear();
    QList<PlanStep> steps;
    QHash<int, Remark> said;
    for (int row = 0; row < plan.rows.size(); ++row) {
        if (isBlankRow(plan.rows.at(row)))
            continue;
        if (const Result<PlanStep> step = stepOfRow(plan.rows.at(row))) {
            steps.append(*step);
            m_stepRows.append(row);
        } else {
            said.insert(row, {Tone::Bad, step.error().text()});
        }
    }
    const QList<Report> &runs = m_bench.workspace().results.runs;
    const auto last =
        std::find_if(runs.rbegin(), runs.rend(), [&plan](const Report &run) { return isRunOf(run, plan); });
    if (last != runs.rend() &&
        currentFingerprints(m_bench.workspace(), plan).contains(last->planFingerprint)) {
        for (qsizetype step = 0; step < std::min(last->steps.size(), m_stepRows.size()); ++step)
            said.insert(m_stepRows.at(step), remarkOn(last->steps.at(step)));
    }
    const QList<Result<BoundStep>> bound = bindEachStep(targetsOn(m_bench, plan.boardKey), steps);
    for (qsizetype step = 0; step < bound.size(); ++step) {
        if (const Result<BoundStep> &each = bound.at(step); !each && !said.contains(m_stepRows.at(step)))
            said.insert(
                m_stepRows.at(step),
                {each.error().kind == ErrorKind::Invalid ? Tone::Bad : Tone::Warning, each.error().text()});
    }
    showRows(plan.rows, said);
}

Result<BoundPlan> PlanRows::bound() const
{
    TRY_LET(steps, stepsOf(m_plan));
    return bindPlan(targetsOn(m_bench, m_plan.boardKey), steps);
}

PlanRows::Remark PlanRows::remarkOn(const ReportStep &result)
{
    return {result.verdict == CheckVerdict::NotRun ? Tone::Muted : toneOf(result.verdict),
            dotted({checkVerdictText(result.verdict), result.measured, result.remark})};
}

int PlanRows::showBegun(qsizetype step)
{
    const int row = m_stepRows.value(step);
    QHash<int, Remark> said = remarks();
    said.removeIf([row](QHash<int, Remark>::iterator each) { return each.key() > row; });
    said.insert(row, {Tone::Info, tr("Running…")});
    showRows(rows(), said);
    return row;
}

void PlanRows::showResult(qsizetype step, const ReportStep &result)
{
    QHash<int, Remark> said = remarks();
    said.insert(m_stepRows.value(step), remarkOn(result));
    showRows(rows(), said);
}

QString PlanRows::inOwnNotation(int column, const QString &cell) const
{
    const bool isNumber = column == Value || column == Tolerance || column == Timeout;
    return isNumber && QLocale().decimalPoint() == u"," ? withDecimalPoints(cell) : cell;
}

QList<CellChoice> PlanRows::choices(int column) const
{
    QList<CellChoice> offered;
    const QStringList actions = column == Action ? planActionKeys() : QStringList();
    for (const QString &action : actions)
        offered.append({action});
    const QList<CatalogEntryPtr> entries =
        column == Target ? m_bench.catalog().entries() : QList<CatalogEntryPtr>();
    for (const CatalogEntryPtr &entry : entries) {
        if (!entry->signal.tag.isEmpty() || entry->hasChannel())
            offered.append(
                {entry->signal.tag.isEmpty() ? entry->placeText() : entry->signal.tag, entry->signal.label});
    }
    return offered;
}

Qt::ItemFlags PlanRows::flags(const QModelIndex &index) const
{
    return m_running ? TextRows::flags(index).setFlag(Qt::ItemIsEditable, false) : TextRows::flags(index);
}

} // namespace pinbench
