#pragma once

#include "app/bench/check/plan.h"
#include "app/bench/document/stored_plan.h"
#include "app/bench/files/table_reader.h"

namespace pinbench {

TableKind planKind();
/// These check all that needs no board.
Result<QList<PlanStep>> planFrom(Table &table);
Result<QList<PlanStep>> readPlan(const QString &path, const Notify &notify = nullptr);

// Between steps and the rows of a StoredPlan.

/// The row means the same without its file's header and other numbers.
QStringList planRowOf(const PlanStep &step);

Result<PlanStep> stepOfRow(const QStringList &cells);
/// Of all its rows but the blank ones. An error names the first row that is wrong.
Result<QList<PlanStep>> stepsOf(const StoredPlan &plan);
/// For a cell from someone whose decimal mark is the comma: "1,250" becomes "1.250", and the reverse.
QString withDecimalPoints(QString cell);
Result<void> writePlan(const QString &path, const QList<QStringList> &rows);

} // namespace pinbench
