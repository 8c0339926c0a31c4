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

    /// The first five fields.
    [[nodiscard]] QStringList cells() const;
};

/// Checks all that needs no board.
Result<QList<PlanStep>> readPlan(const QString &path);
Result<void> writePlan(const QString &path, const QList<PlanStep> &steps);

/// A step, understood for one board.
struct BoundStep {
    PlanStep step;
    Domain domain;
    Value value; ///< For a wait, in milliseconds; for I2C, the address.
    double tolerance = 0;
};

struct BoundPlan {
    QList<BoundStep> steps;
    QString warning; ///< What to confirm before it runs.
};

/// Refuses the plan if any step cannot work on this board, or could not be undone.
Result<BoundPlan> bindPlan(const Device &device, const QList<PlanStep> &steps);

} // namespace pinbench
