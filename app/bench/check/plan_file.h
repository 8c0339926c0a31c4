#pragma once

#include "app/bench/check/plan.h"
#include "app/bench/tables/table_reader.h"

namespace pinbench {

TableKind planKind();
/// These check all that needs no board.
Result<QList<PlanStep>> planFrom(Table &table);
Result<QList<PlanStep>> readPlan(const QString &path, const Notify &notify = nullptr);

// A plan as the window edits it and the workspace keeps it: rows of cells, which need not be right. Where a
// number could be read two ways, its point marks the decimals.

QStringList planColumns();
/// It means the same without its file's header and other numbers.
QStringList planRowOf(const PlanStep &step);
/// Such a row is passed over.
bool isBlankRow(const QStringList &cells);
Result<PlanStep> stepOfRow(const QStringList &cells);
/// For a cell from someone whose decimal mark is the comma: "1,250" becomes "1.250", and the reverse.
QString withDecimalPoints(QString cell);
Result<void> writePlan(const QString &path, const QList<QStringList> &rows);

} // namespace pinbench
