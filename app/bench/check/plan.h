#pragma once

#include "protocols/device/device.h"

namespace pinbench {

enum class PlanAction { Set, Wait, Expect, ExpectI2c, Ask };

/// The words of the `action` column, in the order of PlanAction.
QStringList planActionKeys();

/// A row as it was written.
struct PlanStep {
    PlanAction action = PlanAction::Set;
    QString target;
    QString value;
    QString tolerance;
    QString note;
    QString origin; ///< "plan.csv, line 3"
    DecimalMark mark = DecimalMark::Point;
    /// From a header or a column of units.
    QString valueUnit;
    QString toleranceUnit;

    /// The first five fields.
    [[nodiscard]] QStringList cells() const;
};

/// A step, understood for one board.
struct BoundStep {
    PlanStep step;
    Domain domain;
    Value value; ///< For a wait, in milliseconds; for I2C, the address.
    /// An `expect` with one of these is not compared with the value.
    std::optional<double> low;
    std::optional<double> high;
};

/// Refuses what would be wrong on any board.
Result<BoundStep> bindWithoutBoard(const PlanStep &step);

struct BoundPlan {
    QList<BoundStep> steps;
    QString warning; ///< What to confirm before it runs.
};

/// Refuses the plan if any step cannot work on this board, or could not be undone.
Result<BoundPlan> bindPlan(const Device &device, const QList<PlanStep> &steps);
/// The same steps, with cells that mean the same without their file's header and other numbers.
Result<QList<PlanStep>> spelledOut(const Device &device, QList<PlanStep> steps);

} // namespace pinbench
