#pragma once

#include "app/bench/document/workspace.h"
#include "app/bench/files/table_reader.h"

namespace pinbench {

TableKind ioListKind();

struct ImportedSignal {
    PlacedSignal before;   ///< With a null id, for a new signal.
    PlacedSignal replaced; ///< The signal that has made way for it, if its id is not null.
    PlacedSignal after;
};

struct ImportedList {
    QList<ImportedSignal> rows;      ///< Also those that change nothing.
    QList<WorkspaceBoard> newBoards; ///< And those that have got their address.
};

/// For Document::edit(). It adds notices to the table.
Result<ImportedList> importIoList(Workspace &workspace, Table &table);

/// With the header. A row for each signal that the user has said something about.
QList<QStringList> ioListRows(const Workspace &workspace);

} // namespace pinbench
