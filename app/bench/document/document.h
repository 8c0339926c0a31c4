#pragma once

#include "app/bench/document/workspace_delta.h"

#include <QUndoStack>

namespace pinbench {

/// The open workspace. It needs no connection, and sends nothing to a board.
///
/// Everything that the user edits is a step on its one undo stack. Facts are noted beside the stack, and no
/// undo touches them: locks, results, and what the boards tell.
class Document : public QObject
{
    Q_OBJECT

public:
    /// An edit that has to wait is run again later, on the workspace as it is then.
    using Edit = std::function<Result<void>(Workspace &)>;
    enum class Outcome { Made, Waiting };
    enum class Direction { Undo, Redo };
    /// For typing: steps of the same name that follow each other become one.
    enum class Merge { Never, WithSameName };

    /// The outputs in use that a step would cut off.
    struct InUse {
        QStringList names;                  ///< For the user.
        QMap<QString, QStringList> byBoard; ///< The channels and settings, by the key of their board.
    };
    using Guard =
        std::function<InUse(const Workspace &before, const Workspace &after, const DocumentChange &)>;
    /// A step that is made as soon as those outputs have been put back.
    struct Waiting {
        QString what;
        InUse outputs;
    };

    Document();

    [[nodiscard]] const Workspace &workspace() const { return m_workspace; }
    /// Begins anew, with nothing to undo.
    void open(const Workspace &workspace);

    /// Makes one step, whole or not at all. `what` names it in the Edit menu.
    Result<Outcome> edit(const QString &what, const Edit &change, Merge merge = Merge::Never);
    /// The same for the fields of one board. It does nothing if the board has gone.
    Result<Outcome> editBoard(const QString &what, const QString &key,
                              const std::function<void(WorkspaceBoard &)> &change);
    Result<Outcome> undo() { return go(Direction::Undo); }
    Result<Outcome> redo() { return go(Direction::Redo); }
    Result<Outcome> go(Direction direction);
    /// The workspace as going that way would leave it, or why that is refused.
    [[nodiscard]] Result<Workspace> preview(Direction direction) const;
    [[nodiscard]] const QUndoStack &steps() const { return m_steps; }
    /// Makes the present state the first, which cannot be undone.
    void clearSteps() { m_steps.clear(); }

    void noteOnBoard(const QString &key, const std::function<void(WorkspaceBoard &)> &change);
    void noteResults(const Results &results);

    void setGuard(const Guard &guard) { m_guard = guard; }
    [[nodiscard]] const std::optional<Waiting> &waiting() const { return m_waiting; }
    /// Makes the step that waits, unless its outputs are still in use.
    void resume();
    void cancelWaiting();

signals:
    void changed(const pinbench::DocumentChange &change);
    /// Follows changed() when the document has begun anew.
    void opened();
    /// Follows changed() after an undo or a redo. `what` is "Undone: " or "Redone: " and the name of the
    /// step.
    void steppedBackOrForth(const QString &what);
    void waitingChanged();
    /// The step that waited has been made, or else has been dropped because of `problem`.
    void resumed(const QString &what, const QString &problem);

private:
    class Step;
    [[nodiscard]] const Step &nextStep(Direction direction) const;
    /// Returns whether the step has to wait.
    bool holdBack(const QString &what, const Workspace &after, const DocumentChange &change,
                  const std::function<Result<Outcome>()> &retry);

    Workspace m_workspace;
    QUndoStack m_steps;
    Guard m_guard;
    std::optional<Waiting> m_waiting;
    std::function<Result<Outcome>()> m_retry;
    bool m_resuming = false;
};

} // namespace pinbench
