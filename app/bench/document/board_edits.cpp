#include "app/bench/document/board_edits.h"

#include "protocols/base/text.h"

namespace pinbench {

const WorkspaceBoard *boardAwaitingAddress(const Workspace &workspace, const QString &name)
{
    const auto found = std::ranges::find_if(workspace.boards, [&name](const WorkspaceBoard &board) {
        return !board.address && board.name.compare(name, Qt::CaseInsensitive) == 0;
    });
    return found == workspace.boards.end() ? nullptr : &*found;
}

Result<void> giveAddress(Workspace &workspace, const QString &key, const BoardAddress &address)
{
    if (workspace.board(key) == nullptr)
        return {};
    WorkspaceBoard board = *workspace.board(key);
    board.address = address;
    board.known.reset();
    const QList<WorkspaceBoard> boards = workspace.boards;
    for (const WorkspaceBoard &other : boards) {
        if (other.address != address)
            continue;
        if (workspace.holdsWorkFor(other))
            return invalid(Tr::tr("%1 is the address of “%2”, so it cannot be that of “%3” too.")
                               .arg(address.toString(), other.title(), board.name));
        std::tie(board.address, board.known) = std::tie(other.address, other.known);
        workspace.removeBoard(other.key);
    }
    workspace.boardToChange(key) = board;
    return {};
}

Result<void> renameBoard(Workspace &workspace, const QString &key, const QString &name)
{
    const WorkspaceBoard *board = workspace.board(key);
    if (board == nullptr)
        return {};
    if (!board->address && name.isEmpty())
        return invalid(Tr::tr("A board that has no address needs a name."));
    if (const WorkspaceBoard *other = boardAwaitingAddress(workspace, name);
        other != nullptr && other != board)
        return invalid(
            Tr::tr("“%1” is a board that waits for its address. Select it in the list, and give it one.")
                .arg(other->name));
    workspace.boardToChange(key).name = name;
    return {};
}

} // namespace pinbench
