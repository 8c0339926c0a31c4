#pragma once

#include "app/bench/check/plan.h"
#include "app/bench/document/signal_names.h"

namespace pinbench {

class Bench;

/// A hash that changes with the plan's steps, and with the channels and scalings of their targets. Renaming a
/// signal or a board does not change it.
QString planFingerprint(const Workspace &workspace, const StoredPlan &plan);
/// That, and the hash that version 2 of the workspace stored. A run with either is of the plan as it is now.
QStringList currentFingerprints(const Workspace &workspace, const StoredPlan &plan);

/// Finds targets as findPlanTarget() does, in the workspace as it is now.
FindTarget targetsOn(const Bench &bench, const QString &usualKey);
/// The keys of the boards that the steps need. An error names the step.
Result<QStringList> boardsOfSteps(const Workspace &workspace, const QString &usualKey,
                                  const QList<PlanStep> &steps);

} // namespace pinbench
