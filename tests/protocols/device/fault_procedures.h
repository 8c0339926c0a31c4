#pragma once

#include "tests/support/faults/trial.h"

// What the fault suites run, on each board and transport that has it.

namespace pinbench::test {

/// Each board as it comes, over each of its transports.
QStringList faultSchemes();
/// Sets each name to the typed value behind it, in order.
Task<void> setInTurn(Device &device, QStringList namesAndValues);

/// An error that hides a write comes back as a result, which is then not the right one.
Task<QString> performAction(TrialRig &rig, QString action, Arguments arguments);

QList<Procedure> readingProcedures();
QList<Procedure> writingProcedures();
QList<Procedure> actionProcedures();
QList<Procedure> addressProcedures();

QList<Procedure> memoryProcedures();
QList<Procedure> busProcedures();
QList<Procedure> uploadProcedures();

} // namespace pinbench::test
