#pragma once

#include "app/bench/signals/signal_id.h"
#include "app/bench/workspace/workspace.h"

namespace pinbench {

struct NamedSignal {
    SignalId id;
    Signal signal;
    QString name;       ///< Its tag, or BOARD/CHANNEL, spelled as the workspace has them.
    bool byTag = false; ///< Values are then in the signal's unit, and otherwise in the board's.
};

/// By the user's name for it, or else by its own name, its host or its address. Letter case is ignored.
Result<const WorkspaceBoard *> findBoard(const Workspace &workspace, const QString &name);
/// A tag, or BOARD/CHANNEL. Only the board can tell whether it has that channel.
Result<NamedSignal> findSignal(const Workspace &workspace, const QString &name);
/// Board by board, in the order of each board's channels.
QList<NamedSignal> taggedSignals(const Workspace &workspace);

} // namespace pinbench
