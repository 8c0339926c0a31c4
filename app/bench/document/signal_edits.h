#pragma once

#include "app/bench/document/workspace.h"

// Edits of signals, for Document::edit().

namespace pinbench {

/// A spare channel gets a new signal. A signal of which nothing is left is removed.
void setSignal(Workspace &workspace, const SignalRef &ref, const Signal &signal);
struct EditedRow {
    SignalRef row;
    Signal signal;
};

/// The same for several rows at once, as by a paste. A tag that goes from one of these rows to another takes
/// its signal along. A row whose tag and label both become others gets a new signal.
void overwriteRows(Workspace &workspace, const QList<EditedRow> &rows);

/// To a channel that is spare. With an empty channel, the signal waits for one.
Result<void> moveSignal(Workspace &workspace, const SignalId &id, const ChannelId &place);
/// Either may be a spare channel, or a signal that has none.
Result<void> swapChannels(Workspace &workspace, const SignalRef &one, const SignalRef &other);

/// Moves these signals to the channels that the I/O list gives them, all at once.
Result<void> moveToListedChannels(Workspace &workspace, const QList<SignalId> &ids);

struct CopiedSignals {
    qsizetype copied = 0;
    qsizetype replaced = 0;
    qsizetype leftOut = 0;
};

/// Gives one board new signals like those of another, as far as it has those channels. The tags get
/// `tagPrefix` in front, and are left out if that is empty.
CopiedSignals copySignals(Workspace &workspace, const QString &fromKey, const QString &toKey,
                          const QString &tagPrefix);

} // namespace pinbench
