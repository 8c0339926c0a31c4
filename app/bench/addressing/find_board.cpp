#include "app/bench/addressing/find_board.h"

#include "app/bench/live/bench.h"
#include "app/bench/live/board_identity.h"
#include "protocols/base/text.h"

namespace pinbench {
namespace {

Result<BoardAddress> whereIs(const NetworkTools &network, const Device &device, const ScanTargets &targets)
{
    const auto isOurs = [&](const BoardType *type, const Identity &identity) {
        return type == device.address().type && device.known()->identity.isSame(identity) == true;
    };
    if (const Device *user =
            boardKnownAs(network.bench(), *device.address().type, device.known()->identity, &device);
        user != nullptr && user->isOnline() &&
        network.bench().workspace().holdsWorkFor(network.bench().entry(*user).stored()) &&
        user->address().endpoint.transport == device.address().endpoint.transport)
        return fail(ErrorKind::Refused,
                    Tr::tr("The board of %1 is at %2, and is in use there as %3.")
                        .arg(device.displayName(), user->address().hostAndPort(), user->displayName()),
                    Tr::tr("If that is wrong, undo the replacement on its page, or remove it."));
    // Two boards that have swapped addresses show each other where they are, also behind a router.
    for (const Device *other : network.bench().boards()) {
        if (other->otherBoard() && isOurs(other->address().type, other->otherBoard()->identity))
            return addressAfter(device.address(), other->otherBoard()->network)
                .via(other->address().endpoint.adapter);
    }
    for (const FoundBoard &found : network.found()) {
        if (!isOurs(found.type, found.identity))
            continue;
        if (!needsNewAddress(found, network.found()))
            return addressAfter(device.address(), found.settings).via(found.adapter);
        return fail(ErrorKind::Refused,
                    Tr::tr("%1 answered the scan from %2, but cannot be used there: %3.")
                        .arg(device.displayName(), found.ip().toString(),
                             troublesOf(found, network.found()).join(u", "_s)),
                    Tr::tr("Give it an address with Set address on the Network page."));
    }
    return fail(ErrorKind::TimedOut,
                Tr::tr("%1 (%2) did not answer a scan on %3.")
                    .arg(device.displayName(), device.known()->caption(), targets.label()),
                Tr::tr("Check its power and its cable, and the adapter that is chosen in the toolbar."));
}

} // namespace

Task<QString> findAndFollow(NetworkTools &network, QPointer<Device> device, ScanTargets targets)
{
    if (!device->known() || !device->known()->identity.isUnique())
        co_return invalid(
            Tr::tr("%1 tells no MAC or serial, so it cannot be looked for.").arg(device->displayName()));
    // A board that answers no broadcast is looked for among its neighbours.
    QList<QHostAddress> probed;
    if (const BoardAddress &last = device->address(); !last.type->discovery)
        probed = hostsToProbe(last.endpoint.host + u"/24"_s).value_or(probed);
    CO_TRY(co_await network.finder().find(targets, probed));
    if (!device || !network.bench().boards().contains(device.data()))
        co_return cancelled();
    if (device->isOnline())
        co_return Tr::tr("%1 is back at %2.").arg(device->displayName(), device->address().hostAndPort());

    // All are located before the first is moved, because moving one forgets what answered in its place.
    CO_LET(address, whereIs(network, *device, targets));
    QList<std::pair<Device *, BoardAddress>> moves{{device.data(), address}};
    for (Device *other : network.bench().boards()) {
        const bool lost = other->isHeld() || other->state() == ConnectionState::Offline;
        if (other == device || !lost || !other->known())
            continue;
        if (const Result<BoardAddress> found = whereIs(network, *other, targets);
            found && *found != other->address())
            moves.append({other, *found});
    }
    QStringList sentences;
    for (const auto &move : std::as_const(moves)) {
        if (!network.bench().boards().contains(move.first))
            continue;
        claimBoard(network.bench(), *move.first, move.first->known()->identity);
        move.first->reopenAt(move.second.endpoint);
        sentences.append(
            Tr::tr("%1 was found at %2.").arg(move.first->displayName(), move.second.hostAndPort()));
    }
    co_return sentences.join(u' ');
}

} // namespace pinbench
