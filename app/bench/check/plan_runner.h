#pragma once

#include "app/bench/check/plan_run.h"
#include "app/bench/document/stored_plan.h"
#include "app/bench/live/bench_job.h"

namespace pinbench {

class Record;

/// Runs one plan at a time on a bench, and adds each run to the record.
class PlanRunner : public QObject, public BenchJob
{
    Q_OBJECT

public:
    PlanRunner(Bench &bench, Record &record) : BenchJob(bench), m_record(record) {}

    /// Null while no plan runs.
    [[nodiscard]] const PlanControlPtr &control() const { return m_control; }
    /// Connect to `control` first. `stored` is the workspace's plan that was bound, unless it came from a
    /// file. It fails only if the plan cannot begin.
    Task<Report> run(BoundPlan plan, std::optional<StoredPlan> stored, CheckOptions options,
                     PlanControlPtr control);

    [[nodiscard]] bool uses(const Device &device) const override;
    [[nodiscard]] QString switchingName() const override;
    void windDown(const QList<Device *> &boards) override;

signals:
    /// A run has begun or ended.
    void changed();

private:
    Record &m_record;
    PlanControlPtr m_control;
    QList<QPointer<Device>> m_boards;
};

} // namespace pinbench
