#include "app/bench/signals/signal_changes.h"

#include "protocols/base/text.h"

#include <QSet>

namespace pinbench {

Result<void> checkChanges(const Workspace &workspace, const SignalChanges &edit)
{
    QSet<SignalId> changed;
    for (const SignalChange &change : edit.changes)
        changed.insert(change.id);
    QHash<QString, QString> titles;
    QHash<QString, SignalId> owners;
    const QList<WorkspaceBoard> boards = workspace.boards + edit.newBoards;
    for (const WorkspaceBoard &board : boards) {
        titles.insert(board.key, edit.boardNames.value(board.key, board.title()));
        for (auto each = board.channels.begin(); each != board.channels.end(); ++each) {
            if (const SignalId id{board.key, each.key()}; !each->tag.isEmpty() && !changed.contains(id))
                owners.insert(each->tag.toLower(), id);
        }
    }
    for (const SignalChange &change : edit.changes) {
        const QString &tag = change.after.tag;
        if (const auto owner = owners.constFind(tag.toLower()); owner != owners.cend())
            return invalid(
                joined({change.origin, Tr::tr("The tag “%1” belongs to %2/%3 already.")
                                           .arg(excerpt(tag), titles.value(owner->boardKey), owner->channel)},
                       u": "_s));
        if (!tag.isEmpty())
            owners.insert(tag.toLower(), change.id);
    }
    return {};
}

void applyChanges(Workspace &workspace, const SignalChanges &edit)
{
    workspace.boards += edit.newBoards;
    QHash<QString, WorkspaceBoard *> boards;
    for (WorkspaceBoard &board : workspace.boards) {
        board.name = edit.boardNames.value(board.key, board.name);
        boards.insert(board.key, &board);
    }
    for (const SignalChange &change : edit.changes)
        boards.value(change.id.boardKey)->channels.insert(change.id.channel, change.after);
}

SignalChanges copiedSignals(const WorkspaceBoard &from, const WorkspaceBoard &to, const QString &tagPrefix)
{
    SignalChanges edit;
    const QStringList channels = from.namedChannels();
    for (const QString &channel : channels) {
        const Signal before = to.channels.value(channel);
        Signal after = from.channels.value(channel);
        after.tag = tagPrefix.isEmpty() || after.tag.isEmpty() ? QString() : tagPrefix + after.tag;
        if (!to.lacks(channel))
            edit.changes.append({{to.key, channel}, before, after});
    }
    return edit;
}

} // namespace pinbench
