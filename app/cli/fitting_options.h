#pragma once

#include "app/cli/context.h"

// --chip, --map and --unit: what the user says of a board that cannot say so itself.

namespace pinbench::cli {

QList<QCommandLineOption> fittingOptions();
bool hasFittingOptions(const Context &context);
/// Adds what the options say to a board that has an address. A chip whose reading takes writes is confirmed
/// first.
Task<WorkspaceBoard> withFittingOptions(Context &context, WorkspaceBoard board);

} // namespace pinbench::cli
