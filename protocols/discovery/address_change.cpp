#include "protocols/discovery/address_change.h"

#include "protocols/base/text.h"

namespace pinbench {
namespace {

/// With the pauses growing, a board has four seconds or more to restart.
constexpr int lookAttempts = 9;
/// By this attempt, the system may be sending to the device that had the address before.
constexpr int doubtingAttempt = 2;
constexpr int connectAttempts = 5;
constexpr int broadcastRounds = 3;

FoundBoard asIntended(const AddressStep &step)
{
    FoundBoard board = step.board;
    board.merge({.settings = step.settings});
    return board;
}

AddressOutcome confirmed(const FoundBoard &seen, const QString &remark = QString())
{
    QString message = Tr::tr("Confirmed: the board answers at %1.").arg(seen.settings.network.toString());
    if (!seen.hasAddress())
        message = Tr::tr("Confirmed: the board is waiting for an address from DHCP.");
    else if (!seen.identity.isUnique())
        message =
            Tr::tr(
                "A board of this model now answers at %1. It has no MAC or serial to read, so its identity is not confirmed.")
                .arg(seen.ip().toString());
    if (seen.hasAddress() && seen.settings.dhcp == true)
        message += u' ' + Tr::tr("DHCP is on, so its address may change.");
    return {AddressOutcome::Verdict::Confirmed, (message + u' ' + remark).trimmed(), seen};
}

/// Boards that answer no broadcast hide each other.
QString hiddenTwinRemark(const AddressStep &step)
{
    const BoardType &type = *step.board.type;
    return type.discovery || step.board.ip() != type.factory.ip || step.settings.network.ip == type.factory.ip
               ? QString()
               : Tr::tr("If more of them are plugged in, the next now shows at %1.")
                     .arg(type.factory.ip.toString());
}

AddressOutcome unmoved(const FoundBoard &seen)
{
    return {AddressOutcome::Verdict::StillAtOldAddress,
            Tr::tr("The board is still at its old address, %1. %2")
                .arg(seen.settings.network.toString(), seen.type->addressing.stayAdvice),
            seen};
}

AddressOutcome unconfirmed(const AddressStep &step, const QString &detail)
{
    return {AddressOutcome::Verdict::NotConfirmed,
            Tr::tr("The address %1 was sent, but is not confirmed. %2")
                .arg(step.settings.network.ip.toString(), detail),
            asIntended(step)};
}

/// For a procedure that broke off where it may have borrowed the board's mode.
Failure withModeInDoubt(Error error, const Arguments &mode)
{
    for (const Value &before : mode)
        error.advice =
            (error.advice + u' ' + Tr::tr("Check its mode, which was “%1”.").arg(before.word())).trimmed();
    error.modeInDoubt = !mode.isEmpty();
    return Failure(error);
}

Task<void> putModeBack(ShortConnections &connections, BoardAddress address, Identity identity, QString name,
                       Value mode)
{
    CO_LET(device, co_await connections.open(address, identity));
    if (device->reading(name).value != mode)
        CO_TRY(co_await device->set(name, mode));
    co_return {};
}

} // namespace

BoardAddress addressAfter(const BoardAddress &before, const AddressSettings &settings)
{
    BoardAddress after = before.movedTo(settings.network.ip);
    after.endpoint.port = (before.endpoint.transport == Transport::Tcp ? settings.tcpPort : settings.udpPort)
                              .value_or(before.endpoint.port);
    return after;
}

AddressChange::AddressChange(BoardTypes types, LinkOptions options)
    : m_connections(options), m_scanner(types, options.tap), m_broadcaster(options.tap)
{
    connect(&m_connections, &ShortConnections::waiting, this, &AddressChange::waiting);
}

AddressChange::~AddressChange()
{
    cancel();
}

void AddressChange::cancel()
{
    m_scanner.cancel();
    m_broadcaster.cancel();
    m_connections.cancel();
}

Task<AddressOutcome> AddressChange::run(AddressStep step)
{
    if (step.problem)
        co_return Failure(*step.problem);
    m_sinceStart.start();
    const QString already = tr("It was there already, and nothing was sent.");
    if (step.nothingToDo && step.board.heard == Heard::ByConnection)
        co_return confirmed(step.board, already);
    if (step.nothingToDo)
        co_return co_await confirmByConnecting(step, step.board, already);
    Task<AddressOutcome> change = step.connection ? runByConnection(step) : runByDatagram(step);
    Result<AddressOutcome> outcome = co_await change;
    // It may have been stopped while it was looking for a board that had already moved.
    if (!outcome && outcome.error().kind == ErrorKind::Cancelled)
        outcome.error().outcomeUnknown = true;
    co_return std::move(outcome);
}

Task<AddressOutcome> AddressChange::runByDatagram(AddressStep step)
{
    const DiscoveryProtocol &protocol = *step.board.type->discovery;
    AddressSettings sent = step.settings;
    if (!protocol.assignsName)
        sent.name.reset();
    ScanTargets lookout = step.targets;
    lookout.hosts.append(sent.network.ip);
    const BoardTest isOurs = [&](const FoundBoard &board) {
        const bool arrived = !step.board.identity.isUnique() && !board.identity.isUnique() &&
                             board.type == step.board.type && board.ip() == sent.network.ip;
        return arrived || board.isSameBoard(step.board);
    };
    const BoardTest hasMoved = [&](const FoundBoard &board) {
        return isOurs(board) && board.settings.fulfils(sent);
    };

    std::optional<FoundBoard> seen;
    for (int round = 0; round < broadcastRounds && !(seen && hasMoved(*seen)); ++round) {
        emit progressed(tr("Sending the new address…"));
        {
            RepeatingDatagrams datagrams(m_broadcaster, step.targets, protocol);
            const Result<void> assigned = co_await protocol.assign(datagrams, step.board, sent);
            if (!assigned && assigned.error().kind == ErrorKind::Cancelled)
                co_return Failure(assigned.error());
            // Once it has taken the address, it may be restarting, or out of reach of a repeat.
            if (!assigned && assigned.error().kind != ErrorKind::TimedOut && round == 0)
                co_return Failure(assigned.error());
        }
        emit progressed(tr("Looking for the board at %1…").arg(sent.network.ip.toString()));
        CO_LET(boards, co_await m_scanner.scan(lookout, hasMoved));
        const auto ours = std::ranges::find_if(boards, isOurs);
        seen = ours == boards.end() ? std::nullopt : std::optional(*ours);
    }
    if (!seen)
        co_return unconfirmed(
            step,
            tr("The board does not answer. Check the MAC, that no router lies in between, and that this computer has an address in the new subnet. Then scan."));
    if (!hasMoved(*seen))
        co_return seen->ip() == step.board.ip()
            ? unmoved(*seen)
            : unconfirmed(step, tr("The board reports %1.").arg(seen->settings.toString()));
    if (seen->settings.fulfils(step.settings))
        co_return co_await confirmByConnecting(step, *seen, QString());

    // The name goes over a connection, once the board can be reached.
    CO_LET(reached, co_await confirmByConnecting(step, *seen, QString()));
    if (reached.verdict != AddressOutcome::Verdict::Confirmed)
        co_return std::move(reached);
    step.board = *seen;
    step.connection = seen->address();
    Result<AddressOutcome> named = co_await runByConnection(step);
    if (!named)
        named.error().message = tr("The board answers at %1, but its name was not set. %2")
                                    .arg(seen->ip().toString(), named.error().message);
    co_return std::move(named);
}

Task<AddressOutcome> AddressChange::confirmByConnecting(AddressStep step, FoundBoard seen, QString remark)
{
    if (!seen.hasAddress())
        co_return confirmed(seen, remark);
    const NetworkConfig &network = seen.settings.network;
    const BoardAddress address =
        step.asked.direct ? addressAfter(*step.asked.direct, seen.settings) : seen.address();
    const std::optional<NetworkConfig> own = ownNetworkWith(seen.ip(), seen.adapter);
    const bool shutOut = own && !network.mask.isNull() && !network.contains(own->ip);
    const int attempts = !own ? 1 : shutOut ? doubtingAttempt + 1 : connectAttempts;
    emit progressed(tr("Connecting to %1…").arg(address.hostAndPort()));
    Error cause;
    for (int attempt = 1; attempt <= attempts; ++attempt) {
        const Result<FoundBoard> board = co_await m_connections.lookAt(address, seen.identity);
        // A board that refuses has all its connections in use, and is within reach.
        if (board || (board.error().hostIsThere && board.error().kind != ErrorKind::WrongBoard))
            co_return confirmed(seen, remark);
        cause = board.error();
        if (cause.kind == ErrorKind::Cancelled)
            co_return Failure(cause);
        if (attempt == doubtingAttempt && seen.ip() != step.board.ip())
            CO_TRY(co_await m_connections.outwaitOldEntry(address, m_sinceStart));
        CO_TRY(co_await m_broadcaster.wait(100ms * attempt));
    }
    if (!own) {
        const QString message =
            tr("Confirmed: moved, but not reachable from here. The board reports %1, and this computer has no address in that subnet.")
                .arg(network.toString());
        co_return AddressOutcome{AddressOutcome::Verdict::Confirmed, joined({message, remark}, u" "_s), seen,
                                 true};
    }
    const QString why =
        shutOut ? tr("Its mask shuts out this computer, at %1. Set the address again with a wider mask.")
                      .arg(own->ip.toString())
                : cause.text();
    co_return AddressOutcome{
        AddressOutcome::Verdict::NotConfirmed,
        tr("Not confirmed: moved, but not reachable from here. The board reports %1, and takes no connection there. %2")
            .arg(network.toString(), why),
        seen};
}

Task<Arguments> AddressChange::storeOver(BoardAddress address, AddressStep step)
{
    emit progressed(tr("Sending the new address…"));
    const Result<DevicePtr> opened = co_await m_connections.open(address, step.board.identity);
    if (!opened && opened.error().kind == ErrorKind::WrongBoard)
        co_return fail(
            ErrorKind::Refused,
            tr("Another board answers at %1 now. Nothing was changed.").arg(address.hostAndPort()));
    if (!opened)
        co_return Failure(opened.error());
    const DevicePtr &device = *opened;
    Arguments mode;
    if (const Setting *setting = device->description().settingWith(SettingRole::Mode))
        mode.insert(setting->name, device->reading(setting->name).value.value_or(Value()));

    const std::function<Task<void>()> store = [&] {
        return device->driver().network()->storeAddress(step.settings);
    };
    const Result<void> stored = co_await device->run(Effect::Write, store);
    // A board that moves at once may not get to answer.
    if (stored || (stored.error().outcomeUnknown && stored.error().kind != ErrorKind::Cancelled))
        co_return mode;
    co_return device->isOnline() && stored.error().kind == ErrorKind::Refused
        ? Failure(stored.error())
        : withModeInDoubt(stored.error(), mode);
}

Task<std::optional<FoundBoard>> AddressChange::lookAgain(BoardAddress address, Identity identity,
                                                         Arguments mode)
{
    const Result<FoundBoard> seen = co_await m_connections.lookAt(address, identity);
    if (!seen && seen.error().kind == ErrorKind::Cancelled)
        co_return Failure(seen.error());
    if (!seen)
        co_return std::optional<FoundBoard>();
    for (auto before = mode.cbegin(); before != mode.cend(); ++before) {
        Result<void> restored = co_await putModeBack(m_connections, address, identity, before.key(), *before);
        if (!restored) {
            restored.error().message =
                tr("The board answers at %1.").arg(address.hostAndPort()) + u' ' + restored.error().message;
            co_return withModeInDoubt(restored.error(), mode);
        }
    }
    co_return std::optional(*seen);
}

Task<AddressOutcome> AddressChange::runByConnection(AddressStep step)
{
    const BoardAddress old = *step.connection;
    const BoardAddress target = addressAfter(old, step.settings);
    CO_LET(mode, co_await storeOver(old, step));

    emit progressed(tr("Looking for the board at %1…").arg(target.endpoint.host));
    std::optional<FoundBoard> moved;
    for (int attempt = 1; attempt <= lookAttempts && !(moved && moved->settings.fulfils(step.settings));
         ++attempt) {
        CO_TRY(co_await m_broadcaster.wait(100ms * attempt));
        CO_LET(seen, co_await lookAgain(target, step.board.identity, mode));
        moved = seen;
        if (!moved && attempt == doubtingAttempt && target.ip() != step.board.ip())
            CO_TRY(co_await m_connections.outwaitOldEntry(target, m_sinceStart));
    }
    if (moved && !moved->settings.fulfils(step.settings))
        co_return unconfirmed(step, tr("The board reports %1.").arg(moved->settings.toString()));
    // A board without a MAC or serial counts as moved only if nothing answers at the old address.
    if (moved && (step.board.identity.isSame(moved->identity) == true || step.board.ip() == target.ip()))
        co_return confirmed(*moved, hiddenTwinRemark(step));
    CO_LET(stayed, co_await lookAgain(old, step.board.identity, mode));
    if (moved)
        co_return stayed
            ? unconfirmed(step,
                          tr("Boards of this model answer both there and at %1.").arg(old.endpoint.host))
            : confirmed(*moved);
    if (stayed)
        co_return unmoved(*stayed);
    AddressOutcome lost = unconfirmed(
        step,
        tr("The board answers neither there nor at %1. Give this computer an address in the new subnet, and scan or probe.")
            .arg(old.endpoint.host));
    lost.outOfReach = !ownNetworkWith(target.ip(), target.endpoint.adapter);
    co_return std::move(lost);
}

} // namespace pinbench
