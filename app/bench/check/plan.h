#pragma once

#include "protocols/device/device.h"
#include "protocols/device/signal_value.h"

#include <QPointer>

namespace pinbench {

enum class PlanAction { Set, Wait, Expect, ExpectI2c, Ask, WaitUntil, AskValue };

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
    QString timeout; ///< With its unit, if it has one.

    /// Whether it holds a value against limits.
    [[nodiscard]] bool measures() const;
    /// The first five fields.
    [[nodiscard]] QStringList cells() const;
};

/// What a step's target stands for.
struct PlanTarget {
    QPointer<Device> device;
    QString channel;
    Signal signal;
    BareNumber bare = BareNumber::InBoardsUnit;
    QString name; ///< As the report spells it.
};

using FindTarget = std::function<Result<PlanTarget>(const PlanStep &step)>;

/// A step, understood for its board.
struct BoundStep {
    PlanStep step;
    PlanTarget target;
    Signal scaling; ///< From the board's unit into that of the domain, the value and the limits.
    Domain domain;
    Value value; ///< For a wait, in milliseconds; for I2C, the address.
    /// An `expect` with one of these is not compared with the value.
    std::optional<double> low;
    std::optional<double> high;
    Value written; ///< For `set`, in the board's unit.
    std::chrono::milliseconds timeout = 5s;
};

/// Refuses what would be wrong on any board.
Result<BoundStep> bindWithoutBoard(const PlanStep &step);

struct BoundPlan {
    QList<BoundStep> steps;
    QList<QPointer<Device>> boards;
    QString warning; ///< What to confirm before it runs.
};

/// Refuses the plan if any step cannot work on its board, or could not be undone.
Result<BoundPlan> bindPlan(const FindTarget &find, const QList<PlanStep> &steps);
/// Every target is a name of this board, and every value is in the board's unit.
Result<BoundPlan> bindPlan(Device &device, const QList<PlanStep> &steps);
/// The same for each step by itself. An error of a kind other than Invalid means that its board is not there
/// to ask.
QList<Result<BoundStep>> bindEachStep(const FindTarget &find, const QList<PlanStep> &steps);

} // namespace pinbench
