#pragma once

#include "app/bench/document/workspace.h"

namespace pinbench {

// Which signal of a workspace each row of an I/O list means, and where that signal is afterwards.

struct ListedSignal {
    ChannelId listed;
    /// Nothing where the list has no such column.
    std::optional<QString> tag;
    std::optional<QString> label;

    /// The signal that the row means, as it was. Its id is null if the row brings a new one.
    PlacedSignal before;
    /// The signal that has to go, because the list has another on its channel. Its id is null if none has.
    PlacedSignal replaced;
    /// Without a channel, where the listed one is taken by a signal that stays as built.
    ChannelId place;
};

/// Fills in `before`, `replaced` and `place`. A row finds its signal by its tag, wherever that is. A signal
/// moves with the list only if it still is where the last list had it; otherwise it stays as built.
void matchListedSignals(const SignalSet &present, QList<ListedSignal> &rows);

} // namespace pinbench
