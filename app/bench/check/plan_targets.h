#pragma once

#include "app/bench/check/plan.h"
#include "app/bench/signals/signal_names.h"

namespace pinbench {

/// A tag, or BOARD/CHANNEL. Any other name is a channel of the board with `usualKey`, or of the only board.
Result<NamedSignal> findPlanTarget(const Workspace &workspace, const QString &usualKey, const PlanStep &step);

/// It changes with the plan's steps, and with the channels and scalings of their targets.
QString planPrint(const Workspace &workspace, const StoredPlan &plan);

/// `deviceOf` gives a board by its key.
FindTarget targetsIn(const Workspace &workspace, const QString &usualKey,
                     const std::function<Device *(const QString &key)> &deviceOf);

} // namespace pinbench
