#include "app/bench/live/journal_entry.h"
#include "app/cli/commands.h"
#include "app/cli/targets.h"
#include "protocols/base/text.h"
#include "protocols/boards/registry.h"

#include <QJsonArray>
#include <QJsonObject>

namespace pinbench::cli {

namespace {

/// Only those of a workspace that may have something to put back are connected.
Task<QList<Device *>> boardsToRestore(Context &context)
{
    if (!namesWorkspace(context.arguments().constFirst())) {
        CO_LET(address, parseAddress(context.arguments().constFirst()));
        context.setSubject(address.toString());
        Device &device = context.openAlone({.address = address});
        // What is dismissed need not be reachable.
        if (const Result<void> online = co_await device.whenOnline();
            !online && !context.options().isSet(u"dismiss"_s))
            co_return Failure(online.error());
        co_return QList<Device *>{&device};
    }
    CO_TRY(context.openWorkspace());
    const QList<JournalEntry> leftovers = readLeftovers();
    QStringList keys;
    for (const WorkspaceBoard &board : context.workspace().boards) {
        if (board.address && std::ranges::any_of(leftovers, [&board](const JournalEntry &left) {
                return board.address == left.address ||
                       (board.known && board.known->identity.isSame(left.board.identity) == true);
            }))
            keys.append(board.key);
    }
    CO_LET(devices, co_await connectToBoards(context, keys, Absent::TriedAgain));
    co_return devices.values();
}

Task<ExitStatus> runRestore(Context &context)
{
    context.keepQuietOnLeftovers();
    CO_LET(devices, co_await boardsToRestore(context));
    const bool dismiss = context.options().isSet(u"dismiss"_s);
    ExitStatus status = ExitStatus::Done;
    QStringList lines;
    QJsonArray json;
    // The oldest last, because its originals are the true ones.
    QList<JournalEntry> leftovers = readLeftovers();
    std::ranges::reverse(leftovers);
    for (const JournalEntry &left : std::as_const(leftovers)) {
        if (!left.unreadable.isEmpty())
            context.tell(left.account());
        if (std::ranges::none_of(devices, [&left](const Device *device) {
                return left.isOf(*device) || left.address == device->address();
            }))
            continue;
        Result<void> done;
        if (dismiss)
            context.bench().leftovers().dismiss(left);
        else
            done = co_await context.bench().leftovers().restore(left);
        if (!done) {
            context.tell(left.account() + u' ' + done.error().text());
            status = ExitStatus::BoardFailed;
        }
        const QString result = !done ? u"failed"_s : dismiss ? u"dismissed"_s : u"restored"_s;
        QStringList names = left.originals.keys();
        names.sort();
        lines.append(QStringList{left.boardName, names.join(u' '), result}.join(u'\t'));
        json.append(QJsonObject{{u"board"_s, left.boardName},
                                {u"names"_s, QJsonArray::fromStringList(names)},
                                {u"result"_s, result}});
    }
    if (lines.isEmpty())
        context.tell(Tr::tr("There is nothing to put back."));
    context.print(lines, json);
    co_return status;
}

} // namespace

Command restoreCommand()
{
    return {.name = u"restore"_s,
            .usage = u"ADDRESS|JOB.pinbench [--dismiss]"_s,
            .summary = Tr::tr("Put back what an interrupted check has left."),
            .leastArguments = 1,
            .mostArguments = 1,
            .options = {{u"dismiss"_s, Tr::tr("Leave the board as it is, and forget about it.")}},
            .run = runRestore};
}

} // namespace pinbench::cli
