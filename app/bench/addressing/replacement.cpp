#include "app/bench/addressing/replacement.h"

#include "app/bench/addressing/address_history.h"
#include "app/bench/live/bench.h"
#include "app/bench/live/board_identity.h"
#include "app/bench/profile/profile_jobs.h"
#include "protocols/base/text.h"

namespace pinbench {

namespace {

Task<QString> passOnProfile(Device &device, GivenProfile given, ProgressPtr progress)
{
    CO_LET(differences, co_await compareProfile(device, given.profile, progress));
    if (const QString warnings = warningsOf(differences); !warnings.isEmpty())
        co_return fail(ErrorKind::Refused,
                       Tr::tr("It needs a confirmation of its own: choose Apply profile."), warnings);
    CO_TRY(co_await applyProfile(device, given.profile, progress));
    co_return Tr::tr("The profile “%1” was applied and read back.").arg(given.name);
}

QStringList signalsWithoutChannel(const Workspace &workspace, const WorkspaceBoard &board)
{
    QStringList names;
    const QList<PlacedSignal> own = workspace.signalsOf(board);
    for (const PlacedSignal &placed : own) {
        if (placed.hasChannel() && board.lacks(placed.place.channel))
            names.append(placed.signal.tag.isEmpty() ? placed.place.channel : placed.signal.tag);
    }
    return names;
}

} // namespace

AddressSettings settingsToInherit(const Device &dead)
{
    AddressSettings settings = dead.known() ? dead.known()->network : AddressSettings();
    NetworkConfig &network = settings.network;
    takeIfGiven(network.ip, dead.address().ip());
    if (network.mask.isNull())
        network.mask =
            ownNetworkWith(network.ip, dead.address().endpoint.adapter).value_or(NetworkConfig()).mask;
    return settings;
}

QList<FoundBoard> sparesFor(const Bench &bench, const Device &dead, QList<FoundBoard> found)
{
    found.removeIf([&](const FoundBoard &board) {
        // A board that has been opened, but has no name or signals, can still be a spare.
        const Device *owner = boardFor(bench, board);
        const bool isItself = dead.known() && dead.known()->identity.isSame(board.identity) == true;
        return board.type != dead.address().type || isItself ||
               (owner != nullptr && owner != &dead &&
                bench.workspace().holdsWorkFor(bench.entry(*owner).stored()));
    });
    return found;
}

Task<ReplacementOutcome> replaceBoard(NetworkTools &network, QPointer<Device> dead, Assignment spare,
                                      ScanTargets targets, ProgressPtr progress)
{
    Bench &bench = network.bench();
    const QString name = dead->displayName();
    if (dead->isOnline())
        co_return fail(ErrorKind::Refused,
                       Tr::tr("%1 answers again, so it is not replaced. Nothing was sent.").arg(name));
    if (dead->isLocked())
        co_return fail(ErrorKind::Refused, Tr::tr("The board is locked. Nothing was sent."),
                       Tr::tr("Unlock it to make changes."));
    const QString before = dead->known() ? dead->known()->caption() : dead->address().type->name;
    // While open, the device would connect to the spare and hold it, as soon as that has the address.
    const bool wasOpen = dead->state() != ConnectionState::Closed;
    dead->close();
    const Result<AddressOutcome> moved = co_await network.addressing().change(spare, targets);
    if (!dead || !bench.boards().contains(dead.data()))
        co_return cancelled();
    if (!isConfirmed(moved)) {
        if (wasOpen)
            dead->open();
        co_return moved ? fail(ErrorKind::Refused, moved->message) : Failure(moved.error());
    }

    const FoundBoard &board = moved->board;
    AddressSettings settings = spare.settings;
    settings.merge(board.settings);
    ReplacementOutcome outcome{
        .done = {moved->message, Tr::tr("The old board has that address too, so keep it off this network.")}};
    if (dead->known())
        network.finder().forget(dead->known()->identity);
    replaceKnownBoard(bench, *dead, {.identity = board.identity, .network = settings, .onlyScanned = true},
                      addressAfter(dead->address(), settings).via(board.adapter), OtherEntries::MakeWay);
    dead->open();
    const AddressStep step{.board = {.type = board.type, .identity = board.identity}, .settings = settings};
    if (const Result<void> recorded =
            recordAddressEvent(step, u"replaced"_s, Tr::tr("It replaces %1 (%2).").arg(name, before));
        !recorded)
        outcome.open.append(recorded.error().message);

    const Result<void> online = co_await awaitReplacement(dead);
    if (!online || !dead) {
        outcome.open.append(Tr::tr("It could not be opened, so it has not got the profile. %1")
                                .arg(online ? QString() : online.error().text()));
        co_return std::move(outcome);
    }
    if (const std::optional<GivenProfile> given = bench.entry(*dead).stored().given) {
        const Result<QString> applied = co_await passOnProfile(*dead, *given, progress);
        if (applied)
            outcome.done.append(*applied);
        else
            outcome.open.append(
                Tr::tr("It does not match the profile “%1”. %2").arg(given->name, applied.error().text()));
    } else {
        outcome.open.append(
            Tr::tr(
                "No profile is kept for %1, so the spare has its own settings. Check them before you switch anything.")
                .arg(name));
    }
    if (!dead)
        co_return cancelled();
    if (const QStringList lost = signalsWithoutChannel(bench.workspace(), bench.entry(*dead).stored());
        !lost.isEmpty())
        outcome.open.append(Tr::tr("The board has no channel for: %1").arg(firstFew(lost, 5)));
    co_return std::move(outcome);
}

} // namespace pinbench
