#include "app/bench/signals/signal_names.h"
#include "app/bench/workspace/workspace_file.h"
#include "app/cli/commands.h"
#include "app/cli/fitting_options.h"
#include "protocols/base/text.h"

#include <QJsonArray>
#include <QJsonObject>

namespace pinbench::cli {
namespace {

/// The word for what accepting `answering` does to the board.
QString acceptance(const WorkspaceBoard &board, const KnownBoard &answering)
{
    const Recognition found = board.known ? recognise(*board.known, answering, board.address.type->takesMap())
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
        if (other.key != board.key && other.known && other.address.type == board.address.type &&
            recognise(*other.known, answering) == Recognition::Same)
            return Tr::
                tr("%1 would become the board that is known as %2. If they have only swapped addresses, use Find my board in the window.")
                    .arg(board.title(), other.title());
    }
    return {};
}

Task<ExitStatus> runAccept(Context &context)
{
    CO_LET(file, readWorkspaceFile(context.arguments().constFirst()));
    const Workspace &before = file.workspace;
    QStringList keys;
    const QStringList names = context.arguments().mid(1);
    for (const QString &name : names) {
        CO_LET(board, findBoard(before, name));
        keys.append(board->key);
    }
    Workspace after = before;
    if (hasFittingOptions(context)) {
        if (keys.size() != 1)
            co_return invalid(Tr::tr("With --chip, --map or --unit, name one board."));
        WorkspaceBoard &board = *std::ranges::find(after.boards, keys.constFirst(), &WorkspaceBoard::key);
        CO_LET(fitted, co_await withFittingOptions(context, board));
        board = fitted;
    }
    std::vector<std::tuple<WorkspaceBoard *, Device *, Task<void>>> connecting;
    for (WorkspaceBoard &board : after.boards) {
        if (!names.isEmpty() && !keys.contains(board.key))
            continue;
        Device &device = context.openBoard(board);
        connecting.emplace_back(&board, &device, device.whenOnline());
    }

    ExitStatus status = ExitStatus::Done;
    QStringList swaps;
    QStringList lines;
    QJsonArray json;
    for (auto &each : connecting) {
        WorkspaceBoard &board = *std::get<WorkspaceBoard *>(each);
        const QString title = board.title();
        const Result<void> online = co_await std::get<Task<void>>(each);
        QString result = u"failed"_s;
        KnownBoard answering;
        if (online) {
            answering = *std::get<Device *>(each)->known();
            result = acceptance(board, answering);
            swaps.append(swapWarning(before, board, answering));
            BoardRecognition recognition(board.address.type->takesMap());
            if (board.known)
                recognition.expect(*board.known);
            recognition.remember(answering);
            answering = *recognition.known();
            if (!board.demo)
                board.known = answering;
        } else {
            context.tell(title + u": "_s + online.error().text());
            status = ExitStatus::BoardFailed;
        }
        const Identity &identity = answering.identity;
        lines.append(
            QStringList{title, orDash(identity.model), orDash(identity.macOrSerial()), result}.join(u'\t'));
        json.append(QJsonObject{{u"board"_s, title},
                                {u"address"_s, board.address.toString()},
                                {u"model"_s, orNull(identity.model)},
                                {u"identity"_s, orNull(identity.macOrSerial())},
                                {u"result"_s, result}});
    }
    const QString warning = joined(swaps, u"\n"_s);
    CO_TRY(co_await context.confirm(warning));
    if (after != before) {
        if (const Result<Fingerprint> saved = saveWorkspace(file.path, after, file.fingerprint); !saved)
            co_return fail(saved.error().kind, saved.error().message, Tr::tr("Nothing was accepted."));
    }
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
