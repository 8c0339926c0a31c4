#include "app/bench/document/signal_names.h"
#include "app/bench/live/board_identity.h"
#include "app/cli/commands.h"
#include "app/cli/fitting_options.h"
#include "protocols/base/text.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonObject>
#include <QTimer>

namespace pinbench::cli {
namespace {

/// The word for what accepting `answering` does to the board.
QString acceptance(const WorkspaceBoard &board, const KnownBoard &answering)
{
    const Recognition found = board.known
                                  ? recognise(*board.known, answering, board.address->type->takesMap())
                                  : Recognition::Unchecked;
    if (found != Recognition::Unchecked)
        return found == Recognition::Same ? u"same"_s : u"replaced"_s;
    return answering.identity.isUnique() ? u"new"_s : u"unchecked"_s;
}

/// Accepting both boards of a swapped pair puts each one's labels on the other. Empty if it is no swap.
QString swapWarning(const Workspace &before, const WorkspaceBoard &board, const KnownBoard &answering)
{
    if (acceptance(board, answering) != u"replaced")
        return {};
    for (const WorkspaceBoard &other : before.boards) {
        if (other.key != board.key && other.known && other.address &&
            other.address->type == board.address->type &&
            recognise(*other.known, answering) == Recognition::Same)
            return Tr::
                tr("%1 would become the board that is known as %2. If they have only swapped addresses, use Find my board in the window.")
                    .arg(board.title(), other.title());
    }
    return {};
}

/// The keys of the boards that are named, or of all that have an address.
Result<QStringList> boardsToAccept(const Workspace &workspace, const QStringList &names)
{
    QStringList keys;
    for (const QString &name : names) {
        TRY_LET(board, findBoard(workspace, name));
        if (!board->address)
            return invalid(Tr::tr("%1 has no address yet.").arg(board->title()));
        keys.append(board->key);
    }
    for (const WorkspaceBoard &board : workspace.boards) {
        if (names.isEmpty() && board.address)
            keys.append(board.key);
    }
    return keys;
}

Task<void> afterPresentEvent()
{
    const Promise<void> later;
    QTimer::singleShot(0, QCoreApplication::instance(), [later] { later.resolve({}); });
    return later.task();
}

/// Returns the board that answers at the entry's address, which the document then knows.
Task<KnownBoard> acceptAnsweringBoard(Bench &bench, QString key)
{
    const std::optional<KnownBoard> before = bench.workspace().board(key)->known;
    Device &device = bench.connectTo(key);
    Result<void> online = co_await device.whenOnline();
    // The failure was signalled from inside the link, which must finish with it before it is closed.

    CO_TRY(co_await afterPresentEvent());
    if (!online && device.isHeld()) {
        acceptReplacement(bench, device, OtherEntries::Stay);
        const QPointer<Device> replaced(&device);
        online = co_await awaitReplacement(replaced);
        CO_TRY(co_await afterPresentEvent());
    }
    if (!online) {
        device.close();
        device.expect(before);
        co_return Failure(online.error());
    }
    co_return *device.known();
}

Task<ExitStatus> runAccept(Context &context)
{
    CO_LET(file, context.openWorkspace());
    const Workspace &before = file.workspace;
    const QStringList names = context.arguments().mid(1);
    CO_LET(keys, boardsToAccept(before, names));
    if (hasFittingOptions(context)) {
        if (names.size() != 1)
            co_return invalid(Tr::tr("With --chip, --map or --unit, name one board."));
        CO_LET(fitted, co_await withFittingOptions(context, *before.board(keys.constFirst())));
        CO_TRY(context.document().editBoard(Tr::tr("Give %1 its chips and its map").arg(fitted.title()),
                                            fitted.key,
                                            [changed = fitted](WorkspaceBoard &board) { board = changed; }));
    }

    std::vector<std::pair<WorkspaceBoard, Task<KnownBoard>>> connecting;
    const QList<WorkspaceBoard> boards = context.workspace().boards;
    for (const WorkspaceBoard &board : boards) {
        if (keys.contains(board.key))
            connecting.emplace_back(board, acceptAnsweringBoard(context.bench(), board.key));
    }

    ExitStatus status = ExitStatus::Done;
    QStringList swaps;
    QStringList lines;
    QJsonArray json;
    for (auto &each : connecting) {
        const WorkspaceBoard &board = each.first;
        const QString title = board.title();
        const Result<KnownBoard> accepted = co_await each.second;
        QString result = u"failed"_s;
        if (accepted) {
            // A MAC that is only remembered, and was not told this time, proves nothing.
            KnownBoard answering = *accepted;
            answering.identity = context.bench().boardWithKey(board.key)->description().identity;
            result = acceptance(board, answering);
            swaps.append(swapWarning(before, board, answering));
        } else {
            context.tell(title + u": "_s + accepted.error().text());
            status = ExitStatus::BoardFailed;
        }
        const Identity identity = accepted ? accepted->identity : Identity();
        lines.append(
            QStringList{title, orDash(identity.model), orDash(identity.macOrSerial()), result}.join(u'\t'));
        json.append(QJsonObject{{u"board"_s, title},
                                {u"address"_s, board.address->toString()},
                                {u"model"_s, orNull(identity.model)},
                                {u"identity"_s, orNull(identity.macOrSerial())},
                                {u"result"_s, result}});
    }
    const QString warning = joined(swaps, u"\n"_s);
    CO_TRY(co_await context.confirm(warning));
    if (const Result<void> saved = context.saveIfChanged(file); !saved)
        co_return fail(saved.error().kind, saved.error().message, Tr::tr("Nothing was accepted."));
    context.print(lines, json);
    co_return status;
}

} // namespace

Command acceptCommand()
{
    return {.name = u"accept"_s,
            .usage = u"JOB.pinbench [BOARD...]"_s,
            .summary = Tr::tr("Remember the boards that answer now as the right ones; all if none is named."),
            .leastArguments = 1,
            .run = runAccept,
            .takesFitting = true};
}

} // namespace pinbench::cli
