#pragma once

#include "app/bench/document/signal_id.h"
#include "app/bench/document/workspace.h"

namespace pinbench {

/// A signal or a spare channel, as the user has asked for it.
struct NamedSignal : PlacedSignal {
    QString name;       ///< Its tag, or BOARD/CHANNEL, spelled as the workspace has them.
    bool byTag = false; ///< Values are then in the signal's unit, and otherwise in the board's.
};

/// By the user's name for it, or else by its own name, its host or its address. Letter case is ignored.
Result<const WorkspaceBoard *> findBoard(const Workspace &workspace, const QString &name);
/// A tag, or BOARD/CHANNEL. Only the board can tell whether it has that channel.
Result<NamedSignal> findSignal(const Workspace &workspace, const QString &name);
/// The same for the target of a plan's step. Any other name is a channel of the board with `usualKey`.
Result<NamedSignal> findPlanTarget(const Workspace &workspace, const QString &usualKey,
                                   const QString &target);
/// Refuses a signal that has no channel yet, or whose board has no address.
Result<void> checkReachable(const Workspace &workspace, const NamedSignal &named);
/// Two that have the same tag, whatever its letter case, if there are any.
std::optional<std::pair<PlacedSignal, PlacedSignal>> signalsWithOneTag(const Workspace &workspace);
/// Board by board, in the order of each board's channels.
QList<NamedSignal> taggedSignals(const Workspace &workspace);

} // namespace pinbench
