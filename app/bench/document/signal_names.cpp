#include "app/bench/document/signal_names.h"

#include "protocols/base/text.h"

namespace pinbench {
namespace {

bool sameName(const QString &one, const QString &other)
{
    return one.compare(other, Qt::CaseInsensitive) == 0;
}

/// What the window calls a board to which the user has given no name.
QString shownName(const WorkspaceBoard &board)
{
    const QString own = board.known ? board.known->network.name.value_or(QString()) : QString();
    if (!own.isEmpty())
        return own;
    return board.known ? board.known->identity.model : board.address->type->name;
}

} // namespace

Result<const WorkspaceBoard *> findBoard(const Workspace &workspace, const QString &name)
{
    const QString wanted = name.trimmed();
    QStringList titles;
    QList<const WorkspaceBoard *> named;
    QList<const WorkspaceBoard *> others;
    for (const WorkspaceBoard &board : workspace.boards) {
        titles.append(board.title());
        if (!wanted.isEmpty() && sameName(board.name, wanted))
            named.append(&board);
        else if (board.address &&
                 (sameName(board.title(), wanted) || sameName(board.address->hostAndPort(), wanted) ||
                  sameName(board.address->toString(), wanted) ||
                  (board.name.isEmpty() && sameName(shownName(board), wanted))))
            others.append(&board);
    }
    const QList<const WorkspaceBoard *> &matches = named.isEmpty() ? others : named;
    if (matches.isEmpty())
        return invalid(
            Tr::tr("The workspace has no board named “%1”. It has: %2.").arg(wanted, firstFew(titles, 12)));
    if (matches.size() > 1)
        return invalid(Tr::tr("“%1” fits more than one board of the workspace. Give each a name of its own.")
                           .arg(wanted));
    return matches.first();
}

QList<NamedSignal> taggedSignals(const Workspace &workspace)
{
    QList<NamedSignal> tagged;
    const QList<PlacedSignal> all = workspace.signalsInOrder();
    for (const PlacedSignal &placed : all) {
        if (!placed.signal.tag.isEmpty())
            tagged.append({placed, placed.signal.tag, true});
    }
    return tagged;
}

Result<NamedSignal> findSignal(const Workspace &workspace, const QString &name)
{
    const QString wanted = name.trimmed();
    for (const PlacedSignal &placed : workspace.signalSet.all()) {
        if (!wanted.isEmpty() && sameName(placed.signal.tag, wanted))
            return NamedSignal{placed, placed.signal.tag, true};
    }
    const qsizetype slash = wanted.lastIndexOf(u'/');
    if (slash < 0)
        return invalid(Tr::tr("The workspace has no signal with the tag “%1”. Give a tag, or BOARD/CHANNEL.")
                           .arg(wanted));
    TRY_LET(board, findBoard(workspace, wanted.left(slash)));
    const QString channel = wanted.mid(slash + 1).trimmed().toLower();
    const QString boardName = sameName(board->title(), wanted.left(slash).trimmed())
                                  ? board->title()
                                  : wanted.left(slash).trimmed();
    return NamedSignal{workspace.signalSet.on({board->key, channel}), boardName + u'/' + channel};
}

Result<NamedSignal> findPlanTarget(const Workspace &workspace, const QString &usualKey, const QString &target)
{
    const QString channel = target.toLower();
    const WorkspaceBoard *usual = workspace.board(usualKey);
    Result<NamedSignal> named = findSignal(workspace, target);
    // A plan that was written for one board means that board's channels, whatever has been tagged since.
    const bool isOwn = usual != nullptr && usual->knownChannel(channel) != nullptr;
    if (channel.contains(u'/') || (named && !isOwn))
        return named;
    if (usual != nullptr)
        return NamedSignal{workspace.signalSet.on({usualKey, channel}), channel};
    return invalid(
        (usualKey.isEmpty()
             ? Tr::tr("“%1” is no tag. Give a tag, or the board too, as in BOARD/%1.")
             : Tr::tr("“%1” is a channel of a board that has been removed. Choose the plan’s board."))
            .arg(excerpt(target)));
}

Result<void> checkReachable(const Workspace &workspace, const NamedSignal &named)
{
    if (!named.id.isNull() && !named.hasChannel())
        return invalid(Tr::tr("%1 has no channel yet.").arg(named.name));
    if (const WorkspaceBoard *board = workspace.board(named.place.boardKey); !board->address)
        return invalid(Tr::tr("%1 has no address yet.").arg(board->title()));
    return {};
}

std::optional<std::pair<PlacedSignal, PlacedSignal>> signalsWithOneTag(const Workspace &workspace)
{
    QHash<QString, const PlacedSignal *> owners;
    for (const PlacedSignal &placed : workspace.signalSet.all()) {
        if (placed.signal.tag.isEmpty())
            continue;
        if (const PlacedSignal *other = std::exchange(owners[placed.signal.tag.toLower()], &placed))
            return std::pair(*other, placed);
    }
    return std::nullopt;
}

} // namespace pinbench
