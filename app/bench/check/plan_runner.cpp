#include "app/bench/check/plan_runner.h"

#include "app/bench/check/plan_targets.h"
#include "app/bench/live/bench.h"
#include "app/bench/record/record.h"

namespace pinbench {

Task<Report> PlanRunner::run(BoundPlan plan, std::optional<StoredPlan> stored, CheckOptions options,
                             PlanControlPtr control)
{
    if (m_control)
        co_return invalid(tr("A plan is running. Nothing was sent."));
    const QString fingerprint = stored ? planFingerprint(bench().workspace(), *stored) : QString();
    m_control = control;
    m_boards = plan.boards;
    emit changed();
    const QPointer<PlanRunner> alive(this);
    Result<Report> report = co_await runPlan(plan, options, control);
    if (!alive)
        co_return std::move(report);
    m_control.reset();
    m_boards.clear();
    if (report) {
        report->planId = stored ? stored->id : QString();
        report->planFingerprint = fingerprint;
        m_record.addRun(*report);
    }
    emit changed();
    co_return std::move(report);
}

bool PlanRunner::uses(const Device &device) const
{
    return std::ranges::any_of(m_boards, [&device](const Device *each) { return each == &device; });
}

QString PlanRunner::switchingName() const
{
    return m_control ? tr("the outputs of the running plan") : QString();
}

void PlanRunner::windDown(const QList<Device *> &boards)
{
    // A plan that only asks questions uses no board, and ends with the workspace.
    if (m_control && (boards == bench().boards() ||
                      std::ranges::any_of(boards, [this](const Device *device) { return uses(*device); })))
        m_control->stop();
}

} // namespace pinbench
