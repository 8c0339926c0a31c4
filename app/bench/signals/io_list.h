#pragma once

#include "app/bench/signals/signal_changes.h"
#include "app/bench/tables/table_reader.h"

namespace pinbench {

TableKind ioListKind();

/// What importing a list would do to a workspace. There is a change for each row, also where it changes
/// nothing. It adds notices to the table.
Result<SignalChanges> ioListChanges(const Workspace &workspace, Table &table);

/// With the header. A row for each signal that the user has said something about.
QList<QStringList> ioListRows(const Workspace &workspace);

} // namespace pinbench
