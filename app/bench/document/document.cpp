#include "app/bench/document/document.h"

#include "app/bench/document/follow_signals.h"
#include "app/bench/document/signal_names.h"
#include "protocols/base/text.h"

#include <QScopedValueRollback>

namespace pinbench {

namespace {

Result<void> checkTagsAreUnique(const Workspace &before, const Workspace &after)
{
    const auto twins = signalsWithOneTag(after);
    if (!twins)
        return {};
    const PlacedSignal *earlier = before.signalSet.find(twins->first.id);
    const bool firstHadIt = earlier != nullptr && earlier->signal.tag == twins->first.signal.tag;
    const auto &[owner, taker] = firstHadIt ? *twins : std::pair(twins->second, twins->first);
    return invalid(Tr::tr("The tag “%1” belongs to %2 already.")
                       .arg(excerpt(taker.signal.tag),
                            owner.hasChannel() ? after.placeText(owner.place) : owner.signal.caption()));
}

/// A locked board that left the workspace could be added again, without its lock.
Result<void> checkLocksStay(const Workspace &before, const Workspace &after)
{
    for (const WorkspaceBoard &board : before.boards) {
        if (!board.locked || !board.address)
            continue;
        if (const WorkspaceBoard *later = after.board(board.key); later == nullptr || !later->address)
            return invalid(
                Tr::tr("That would remove %1, which is locked. Unlock it first.").arg(board.title()));
    }
    return {};
}

} // namespace

class Document::Step : public QUndoCommand
{
public:
    Step(Workspace &workspace, const QString &what, WorkspaceDelta delta, Merge merge)
        : QUndoCommand(what), m_workspace(workspace), m_delta(std::move(delta)), m_merge(merge)
    {
    }

    [[nodiscard]] const WorkspaceDelta &delta() const { return m_delta; }
    void undo() override { m_delta.exchange(m_workspace); }
    void redo() override { m_delta.exchange(m_workspace); }
    [[nodiscard]] int id() const override { return m_merge == Merge::WithSameName ? 1 : -1; }

    /// This step holds the state before both, as long as the later one has replaced the same part whole.
    bool mergeWith(const QUndoCommand *later) override
    {
        const DocumentChange &change = m_delta.change();
        return later->text() == text() && dynamic_cast<const Step &>(*later).m_delta.change() == change &&
               change.boards.isEmpty() && change.signalsOf.isEmpty();
    }

private:
    Workspace &m_workspace;
    WorkspaceDelta m_delta;
    Merge m_merge;
};

Document::Document()
{
    m_steps.setUndoLimit(1000);
}

void Document::open(const Workspace &workspace)
{
    cancelWaiting();
    m_steps.clear();
    m_workspace = workspace;
    emit changed(
        {.opened = true, .boardList = true, .plans = true, .project = true, .scope = true, .results = true});
    emit opened();
}

Result<Document::Outcome> Document::edit(const QString &what, const Edit &change, Merge merge)
{
    Workspace after = m_workspace;
    TRY(change(after));
    const bool signalsChanged = after.signalSet != m_workspace.signalSet;
    if (signalsChanged)
        TRY(checkTagsAreUnique(m_workspace, after));
    if (signalsChanged || after.boards != m_workspace.boards)
        retargetPlans(after, m_workspace);
    tieScopeToSignals(after, m_workspace);

    const WorkspaceDelta delta(m_workspace, after);
    if (delta.change() == DocumentChange())
        return Outcome::Made;
    if (holdBack(what, after, delta.change(), [this, what, change] { return edit(what, change); }))
        return Outcome::Waiting;
    m_steps.push(new Step(m_workspace, what, delta, merge));
    emit changed(delta.change());
    return Outcome::Made;
}

Result<Document::Outcome> Document::editBoard(const QString &what, const QString &key,
                                              const std::function<void(WorkspaceBoard &)> &change)
{
    return edit(what, [key, change](Workspace &workspace) -> Result<void> {
        if (workspace.board(key) != nullptr)
            change(workspace.boardToChange(key));
        return {};
    });
}

const Document::Step &Document::nextStep(Direction direction) const
{
    return dynamic_cast<const Step &>(
        *m_steps.command(m_steps.index() - (direction == Direction::Undo ? 1 : 0)));
}

Result<Workspace> Document::preview(Direction direction) const
{
    Workspace after = m_workspace;
    if (direction == Direction::Undo ? m_steps.canUndo() : m_steps.canRedo())
        WorkspaceDelta(nextStep(direction).delta()).exchange(after);
    TRY(checkLocksStay(m_workspace, after));
    return after;
}

Result<Document::Outcome> Document::go(Direction direction)
{
    const bool back = direction == Direction::Undo;
    if (!(back ? m_steps.canUndo() : m_steps.canRedo()))
        return Outcome::Made;
    TRY_LET(after, preview(direction));
    const DocumentChange change = nextStep(direction).delta().change();
    const QString name = nextStep(direction).text();
    const QString what = (back ? tr("Undo: %1") : tr("Redo: %1")).arg(name);
    if (holdBack(what, after, change, [this, direction] { return go(direction); }))
        return Outcome::Waiting;
    if (back)
        m_steps.undo();
    else
        m_steps.redo();
    emit changed(change);
    emit steppedBackOrForth((back ? tr("Undone: %1") : tr("Redone: %1")).arg(name));
    return Outcome::Made;
}

bool Document::holdBack(const QString &what, const Workspace &after, const DocumentChange &change,
                        const std::function<Result<Outcome>()> &retry)
{
    const InUse outputs = m_guard ? m_guard(m_workspace, after, change) : InUse();
    if (outputs.names.isEmpty()) {
        // After another step, the one that waits may no longer be what the user meant.
        if (m_waiting && !m_resuming)
            emit resumed(m_waiting->what, tr("Another step was made meanwhile."));
        cancelWaiting();
        return false;
    }
    if (m_waiting && m_resuming && m_waiting->outputs.names == outputs.names)
        return true;
    m_waiting = Waiting{what, outputs};
    m_retry = retry;
    emit waitingChanged();
    return true;
}

void Document::resume()
{
    if (!m_waiting || m_resuming)
        return;
    const QScopedValueRollback resuming(m_resuming, true);
    const QString what = m_waiting->what;
    const std::function<Result<Outcome>()> retry = m_retry;
    const Result<Outcome> outcome = retry();
    if (outcome == Outcome::Waiting)
        return;
    cancelWaiting();
    emit resumed(what, outcome ? QString() : outcome.error().text());
}

void Document::cancelWaiting()
{
    m_retry = nullptr;
    if (std::exchange(m_waiting, std::nullopt))
        emit waitingChanged();
}

void Document::noteOnBoard(const QString &key, const std::function<void(WorkspaceBoard &)> &change)
{
    const WorkspaceBoard *present = m_workspace.board(key);
    if (present == nullptr)
        return;
    WorkspaceBoard board = *present;
    change(board);
    if (board == *present && isSameRoute(board.address, present->address))
        return;
    m_workspace.boardToChange(key) = board;
    emit changed({.boards = {key}});
}

void Document::noteResults(const Results &results)
{
    if (std::exchange(m_workspace.results, results) != results)
        emit changed({.results = true});
}

} // namespace pinbench
