#pragma once

#include "app/bench/document/workspace.h"

namespace pinbench {

// Edits of boards, for Document::edit().

/// Null unless a board of this name waits for its address. Letter case is ignored.
const WorkspaceBoard *boardAwaitingAddress(const Workspace &workspace, const QString &name);

/// For a board that has no address yet. An entry at that address of which the user has said nothing makes
/// way.
Result<void> giveAddress(Workspace &workspace, const QString &key, const BoardAddress &address);

/// Refuses the name of a board that has no address, and no name at all for such a board.
Result<void> renameBoard(Workspace &workspace, const QString &key, const QString &name);

} // namespace pinbench
