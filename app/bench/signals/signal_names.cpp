#include "app/bench/signals/signal_names.h"

#include "protocols/base/text.h"

#include <cmath>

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
    return board.known ? board.known->identity.model : board.address.type->name;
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
        else if (sameName(board.title(), wanted) || sameName(board.address.hostAndPort(), wanted) ||
                 sameName(board.address.toString(), wanted) ||
                 (board.name.isEmpty() && sameName(shownName(board), wanted)))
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
    for (const WorkspaceBoard &board : workspace.boards) {
        const QStringList channels = board.namedChannels();
        for (const QString &channel : channels) {
            if (const Signal signal = board.channels.value(channel); !signal.tag.isEmpty())
                tagged.append({{board.key, channel}, signal, signal.tag, true});
        }
    }
    return tagged;
}

Result<NamedSignal> findSignal(const Workspace &workspace, const QString &name)
{
    const QString wanted = name.trimmed();
    for (const WorkspaceBoard &board : workspace.boards) {
        for (auto each = board.channels.begin(); !wanted.isEmpty() && each != board.channels.end(); ++each) {
            if (sameName(each->tag, wanted))
                return NamedSignal{{board.key, each.key()}, *each, each->tag, true};
        }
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
    return NamedSignal{{board->key, channel}, board->channels.value(channel), boardName + u'/' + channel};
}

} // namespace pinbench
