#pragma once

#include "app/bench/document/workspace.h"

#include <QSet>

namespace pinbench {

/// What has changed in a document.
struct DocumentChange {
    bool opened = false;    ///< It holds another workspace now, and all else here is set too.
    bool boardList = false; ///< Boards have come or gone.
    QSet<QString> boards;   ///< The keys of those that have come, gone or changed.
    QSet<QString>
        signalsOf; ///< The keys of boards whose signals have changed. An empty key stands for no board.
    bool plans = false;
    QString planId; ///< Of the first plan that has come, gone or changed.
    bool project = false;
    bool scope = false;
    bool results = false;

    bool operator==(const DocumentChange &other) const = default;
};

/// The other state of just those parts of a workspace that one edit has changed. So undoing that edit leaves
/// alone what has been noted since: locks, results, and what the boards have told.
class WorkspaceDelta
{
public:
    /// Applied to `from`, it gives `to`.
    WorkspaceDelta(const Workspace &from, const Workspace &to);

    [[nodiscard]] const DocumentChange &change() const { return m_change; }
    /// Changes the workspace, and keeps what it has replaced. So a second call takes the first back.
    void exchange(Workspace &workspace);

private:
    struct BoardDelta {
        WorkspaceBoard other;
        QList<void (*)(WorkspaceBoard &, WorkspaceBoard &)> swaps; ///< One for each field that has changed.
    };

    void compareBoards(const Workspace &from, const Workspace &to);
    void compareSignals(const SignalSet &from, const SignalSet &to);
    void exchangeBoardList(Workspace &workspace);

    DocumentChange m_change;
    QList<BoardDelta> m_changedBoards;
    QSet<QString> m_leavingBoards;
    QList<std::pair<qsizetype, WorkspaceBoard>> m_comingBoards; ///< With their places, in rising order.
    QHash<SignalId, std::optional<PlacedSignal>> m_signals;
    QList<StoredPlan> m_plans;
    Project m_project;
    ScopeSetup m_scope;
};

} // namespace pinbench
