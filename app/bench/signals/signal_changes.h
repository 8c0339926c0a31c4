#pragma once

#include "app/bench/signals/signal_id.h"
#include "app/bench/workspace/workspace.h"

namespace pinbench {

struct SignalChange {
    SignalId id;
    Signal before;
    Signal after;
    QString origin; ///< "list.csv, line 3", for a message.
};

/// One edit of a workspace's signals. It is made whole, or not at all.
struct SignalChanges {
    QList<SignalChange> changes;
    QList<WorkspaceBoard> newBoards;
    QHash<QString, QString> boardNames; ///< By key, for boards that had none.
};

/// Refuses changes after which two signals would have one tag.
Result<void> checkChanges(const Workspace &workspace, const SignalChanges &edit);
void applyChanges(Workspace &workspace, const SignalChanges &edit);

/// Gives one board the signals of another, as far as it has those channels. The tags get `tagPrefix` in
/// front, and are left out if that is empty.
SignalChanges copiedSignals(const WorkspaceBoard &from, const WorkspaceBoard &to, const QString &tagPrefix);

} // namespace pinbench
