#include "app/bench/document/workspace_delta.h"

namespace pinbench {

namespace {

using FieldSwap = void (*)(WorkspaceBoard &, WorkspaceBoard &);

template <auto... Fields>
QList<FieldSwap> swapsOfChanged(const WorkspaceBoard &from, const WorkspaceBoard &to)
{
    QList<FieldSwap> swaps{
        (from.*Fields == to.*Fields ? FieldSwap() : FieldSwap([](WorkspaceBoard &one, WorkspaceBoard &other) {
            std::swap(one.*Fields, other.*Fields);
        }))...};
    swaps.removeAll(FieldSwap());
    return swaps;
}

/// The lock is not among these fields, so no step can lift it.
QList<FieldSwap> editedFields(const WorkspaceBoard &from, const WorkspaceBoard &to)
{
    using Board = WorkspaceBoard;
    QList<FieldSwap> swaps =
        swapsOfChanged<&Board::name, &Board::pollInterval, &Board::timeout, &Board::known, &Board::fitting,
                       &Board::commands, &Board::given>(from, to);
    if (!isSameRoute(from.address, to.address))
        swaps.append([](Board &one, Board &other) { std::swap(one.address, other.address); });
    return swaps;
}

} // namespace

WorkspaceDelta::WorkspaceDelta(const Workspace &from, const Workspace &to)
    : m_change{.plans = from.plans != to.plans,
               .project = from.project != to.project,
               .scope = from.scope != to.scope},
      m_plans(m_change.plans ? to.plans : QList<StoredPlan>()), m_project(to.project), m_scope(to.scope)
{
    const auto [earlier, later] = std::ranges::mismatch(from.plans, to.plans);
    if (m_change.plans)
        m_change.planId = from.plans.size() > to.plans.size() ? earlier->id : later->id;
    if (from.boards != to.boards)
        compareBoards(from, to);
    if (from.signalSet != to.signalSet)
        compareSignals(from.signalSet, to.signalSet);
}

void WorkspaceDelta::compareBoards(const Workspace &from, const Workspace &to)
{
    QHash<QString, const WorkspaceBoard *> earlier;
    for (const WorkspaceBoard &board : from.boards)
        earlier.insert(board.key, &board);
    for (qsizetype index = 0; index < to.boards.size(); ++index) {
        const WorkspaceBoard &board = to.boards.at(index);
        const WorkspaceBoard *before = earlier.take(board.key);
        if (before == nullptr)
            m_comingBoards.append({index, board});
        else if (const QList<FieldSwap> swaps = editedFields(*before, board); !swaps.isEmpty())
            m_changedBoards.append({board, swaps});
        else
            continue;
        m_change.boards.insert(board.key);
    }
    m_leavingBoards = {earlier.keyBegin(), earlier.keyEnd()};
    m_change.boards += m_leavingBoards;
    m_change.boardList = !m_leavingBoards.isEmpty() || !m_comingBoards.isEmpty();
}

void WorkspaceDelta::compareSignals(const SignalSet &from, const SignalSet &to)
{
    for (const PlacedSignal &placed : from.all()) {
        if (const PlacedSignal *later = to.find(placed.id); later == nullptr || *later != placed) {
            m_signals.insert(placed.id, std::nullopt);
            m_change.signalsOf.insert(placed.place.boardKey);
        }
    }
    for (const PlacedSignal &placed : to.all()) {
        if (from.find(placed.id) == nullptr || m_signals.contains(placed.id)) {
            m_signals.insert(placed.id, placed);
            m_change.signalsOf.insert(placed.place.boardKey);
        }
    }
}

void WorkspaceDelta::exchangeBoardList(Workspace &workspace)
{
    QList<std::pair<qsizetype, WorkspaceBoard>> left;
    QList<WorkspaceBoard> boards;
    for (qsizetype index = 0; index < workspace.boards.size(); ++index) {
        if (const WorkspaceBoard &board = workspace.boards.at(index); m_leavingBoards.contains(board.key))
            left.append({index, board});
        else
            boards.append(board);
    }
    m_leavingBoards.clear();
    for (const auto &[index, board] : std::as_const(m_comingBoards)) {
        boards.insert(index, board);
        m_leavingBoards.insert(board.key);
    }
    m_comingBoards = left;
    workspace.boards = boards;
}

void WorkspaceDelta::exchange(Workspace &workspace)
{
    for (BoardDelta &delta : m_changedBoards) {
        for (const FieldSwap swap : std::as_const(delta.swaps))
            swap(workspace.boardToChange(delta.other.key), delta.other);
    }
    if (m_change.boardList)
        exchangeBoardList(workspace);

    // All leave their channels first, so that none pushes another off its own.
    const QHash<SignalId, std::optional<PlacedSignal>> coming = m_signals;
    for (auto each = coming.begin(); each != coming.end(); ++each) {
        m_signals.insert(each.key(), workspace.signalSet.resolve({each.key()}));
        workspace.signalSet.remove(each.key());
    }
    for (const std::optional<PlacedSignal> &placed : coming) {
        if (placed)
            workspace.signalSet.put(*placed);
    }

    if (m_change.plans)
        std::swap(workspace.plans, m_plans);
    if (m_change.project)
        std::swap(workspace.project, m_project);
    if (m_change.scope)
        std::swap(workspace.scope, m_scope);
}

} // namespace pinbench
