#pragma once

#include "app/bench/check/plan.h"
#include "app/bench/tables/table_reader.h"

namespace pinbench {

TableKind planKind();
/// These check all that needs no board.
Result<QList<PlanStep>> planFrom(Table &table);
Result<QList<PlanStep>> readPlan(const QString &path, const Notify &notify = nullptr);
/// Of steps that were typed, or are spelled out.
Result<void> writePlan(const QString &path, const QList<PlanStep> &steps);

} // namespace pinbench
