#include "app/bench/live/board_identity.h"

#include "app/bench/live/bench.h"
#include "protocols/base/text.h"

namespace pinbench {
namespace {

bool isKnownAs(const Device &device, const BoardType &type, const Identity &identity)
{
    return device.address().type == &type && device.known() &&
           device.known()->identity.isSame(identity) == true;
}

/// Disconnects the other entries for that board which hold work, and returns the keys of the rest.
QStringList disconnectOtherEntries(Bench &bench, const Device &device, const Identity &identity)
{
    QStringList idle;
    const QList<Device *> boards = bench.boards();
    for (Device *other : boards) {
        if (other == &device || !isKnownAs(*other, *device.address().type, identity) ||
            other->address().endpoint.transport != device.address().endpoint.transport)
            continue;
        BenchBoard &entry = bench.entry(*other);
        const bool inUse =
            Journal::hasCheck(*other) ||
            std::ranges::any_of(bench.jobs(), [other](const BenchJob *job) { return job->uses(*other); });
        if (!inUse && !bench.workspace().holdsWorkFor(entry.stored())) {
            entry.giveUpOutputs();
            idle.append(entry.key());
        } else if (other->isOnline()) {
            other->close();
        }
    }
    return idle;
}

} // namespace

bool isOpenAs(const FoundBoard &board, const Device &device)
{
    const Identity identity = device.known() ? device.known()->identity : Identity();
    // Whatever answers at the address of a held board is not that board.
    if (device.isHeld() && !identity.isSame(board.identity))
        return false;
    // A probe finds the first unit on the usual port.
    if (board.type->takesMap() &&
        (device.address().unit != 1 || device.address().endpoint.port != board.address().endpoint.port))
        return false;
    const QHostAddress ip = device.peer().isNull() ? device.address().ip() : device.peer();
    return board.isSameBoard({.type = device.address().type,
                              .identity = identity,
                              .settings = {.network = {.ip = ip}},
                              .adapter = device.address().endpoint.adapter});
}

Device *boardFor(const Bench &bench, const FoundBoard &found)
{
    if (Device *known = boardKnownAs(bench, *found.type, found.identity))
        return known;
    const auto match =
        std::ranges::find_if(bench.boards(), [&](const Device *device) { return isOpenAs(found, *device); });
    return match == bench.boards().end() ? nullptr : *match;
}

Device *boardKnownAs(const Bench &bench, const BoardType &type, const Identity &identity,
                     const Device *except)
{
    const auto match = std::ranges::find_if(bench.boards(), [&](const Device *device) {
        return device != except && isKnownAs(*device, type, identity);
    });
    return match == bench.boards().end() ? nullptr : *match;
}

Device *impostorOf(const Bench &bench, const Device &held)
{
    return held.otherBoard() ? boardKnownAs(bench, *held.address().type, held.otherBoard()->identity, &held)
                             : nullptr;
}

void claimBoard(Bench &bench, const Device &device, const Identity &identity)
{
    const QStringList idle = disconnectOtherEntries(bench, device, identity);
    std::ignore = bench.document().edit(Tr::tr("Remove the second entry of %1").arg(device.displayName()),
                                        [idle](Workspace &workspace) {
                                            for (const QString &key : idle)
                                                workspace.removeBoard(key);
                                            return Result<void>();
                                        });
}

void replaceKnownBoard(Bench &bench, const Device &device, const KnownBoard &board,
                       const BoardAddress &address, OtherEntries others)
{
    const QStringList idle = others == OtherEntries::MakeWay
                                 ? disconnectOtherEntries(bench, device, board.identity)
                                 : QStringList();
    std::ignore =
        bench.document().edit(Tr::tr("Replace %1").arg(device.displayName()),
                              [idle, board, address, own = bench.entry(device).key()](Workspace &workspace) {
                                  for (const QString &key : idle)
                                      workspace.removeBoard(key);
                                  workspace.boardToChange(own).known = board;
                                  workspace.boardToChange(own).address = address;
                                  return Result<void>();
                              });
}

void acceptReplacement(Bench &bench, const Device &held, OtherEntries others)
{
    if (!held.otherBoard())
        return;
    const WorkspaceBoard before = bench.entry(held).stored();
    const KnownBoard answering = *held.otherBoard();
    replaceKnownBoard(bench, held, answering, *before.address, others);
    bench.entry(held).setReplaced(before.known);
}

Task<void> awaitReplacement(QPointer<Device> device)
{
    constexpr int attempts = 4;
    Result<void> online = cancelled();
    for (int attempt = 0; attempt < attempts && !online && device; ++attempt)
        online = co_await device->whenOnline();
    co_return std::move(online);
}

} // namespace pinbench
