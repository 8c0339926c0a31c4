#include "protocols/discovery/address_change.h"

#include "protocols/link/text.h"

namespace pinbench {
namespace {

using Verdict = AddressOutcome::Verdict;

constexpr int lookAttempts = 4;
constexpr int broadcastRounds = 2;
constexpr int broadcastRepeats = 3;
constexpr std::chrono::milliseconds settleTime = 100ms;
constexpr std::chrono::milliseconds longestLook = 700ms;

Result<void> checkLoopback(const QHostAddress &from, const QHostAddress &to)
{
    if (to.isLoopback() && !from.isLoopback())
        return invalid(
            Tr::tr(
                "%1 is a loopback address, which only a simulated board that is already on loopback can take.")
                .arg(to.toString()));
    return {};
}

Failure taken(const QHostAddress &ip, const Identity &owner)
{
    const QString who = owner.mac ? u"%1, %2"_s.arg(owner.model, owner.mac->toString()) : owner.model;
    return invalid(Tr::tr("Another board (%1) already has the address %2. Nothing was changed.")
                       .arg(who, ip.toString()));
}

AddressOutcome confirmed(const BoardAddress &address, const NetworkConfig &config)
{
    return {Verdict::Confirmed, Tr::tr("Confirmed: the board answers at %1.").arg(config.toString()),
            address};
}

AddressOutcome unmoved(const BoardAddress &address, const NetworkConfig &config, const QString &advice)
{
    return {Verdict::StillAtOldAddress,
            Tr::tr("The board is still at its old address, %1. %2").arg(config.toString(), advice), address};
}

AddressOutcome unconfirmed(const BoardAddress &address, const QString &advice)
{
    return {Verdict::NotConfirmed,
            Tr::tr("The address was sent, but the board was not found at %1. %2")
                .arg(address.endpoint.host, advice),
            address};
}

bool hasSettings(const NetworkConfig &seen, const NetworkConfig &wanted)
{
    return seen.ip == wanted.ip && seen.mask == wanted.mask;
}

} // namespace

Result<void> checkAddressRequest(const AddressRequest &request)
{
    const QHostAddress &ip = request.config.ip;
    TRY(request.config.check());
    if (!request.config.gateway.isNull() && !request.type->hasGateway)
        return invalid(Tr::tr("The %1 has no gateway setting.").arg(request.type->name));
    if (request.direct && request.direct->endpoint.host != u"localhost")
        TRY(checkLoopback(request.direct->ip(), ip));
    if (!request.direct && !request.type->discovery)
        return invalid(
            Tr::tr("The %1 cannot be called by its MAC. Use its present address.").arg(request.type->name));
    if (request.mac && (request.mac->bytes().front() & 1) != 0)
        return invalid(
            Tr::tr("%1 is a group address, not the MAC of one board.").arg(request.mac->toString()));
    const QList<Adapter> adapters = allAdapters();
    for (const Adapter &adapter : adapters) {
        if (!adapter.loopback && std::ranges::count(adapter.networks, ip, &NetworkConfig::ip) > 0)
            return invalid(
                Tr::tr("%1 is this computer’s own address, on %2.").arg(ip.toString(), adapter.name));
    }
    return {};
}

QStringList addressWarnings(const AddressRequest &request)
{
    const QHostAddress &ip = request.config.ip;
    QStringList warnings;
    if (request.type->addressWarning != nullptr)
        warnings.append(request.type->addressWarning(ip));
    const QList<Adapter> adapters = request.reach.adapters.isEmpty() ? allAdapters() : request.reach.adapters;
    if (!anyReaches(adapters, ip))
        warnings.append(
            Tr::tr("%1 is outside this computer’s subnets, so the board may be out of reach afterwards.")
                .arg(ip.toString()));
    warnings.removeAll(QString());
    return warnings;
}

AddressChange::AddressChange(LinkOptions options, QObject *parent)
    : QObject(parent), m_options(options), m_scanner(options.tap)
{
    m_options.reconnect = false;
}

AddressChange::~AddressChange()
{
    cancel();
}

void AddressChange::cancel()
{
    m_scanner.cancel();
    m_delays.interrupt(cancelled().value());
    if (m_device)
        m_device->close();
}

Task<AddressOutcome> AddressChange::run(AddressRequest request)
{
    CO_TRY(checkAddressRequest(request));
    const auto done = qScopeGuard([this] { m_device.reset(); });
    if (request.direct)
        co_return co_await runDirectly(request);
    co_return co_await runByMac(request);
}

Task<void> AddressChange::visit(BoardAddress address)
{
    m_device.reset(new Device(address, {.link = m_options, .pollInterval = 0ms}));
    m_device->setParent(this);
    m_device->open();
    return m_device->whenOnline();
}

Task<std::optional<AddressChange::Sighting>> AddressChange::lookAt(BoardAddress address)
{
    // A real board on the local network answers at once, or is not there.
    const std::chrono::milliseconds patience =
        std::exchange(m_options.timeout, std::min(m_options.timeout, longestLook));
    Task<void> visiting = visit(address);
    m_options.timeout = patience;
    const Result<void> online = co_await visiting;
    if (!online && online.error().kind == ErrorKind::Cancelled)
        co_return Failure(online.error());
    std::optional<Sighting> sighting;
    if (online)
        sighting = Sighting{m_device->description().identity, m_device->driver().network()->networkConfig()};
    m_device.reset();
    co_return sighting;
}

Task<void> AddressChange::checkVacant(AddressRequest request, BoardAddress target)
{
    emit progressed(tr("Checking that %1 is free…").arg(target.endpoint.host));
    CO_LET(occupant, co_await lookAt(target));
    if (occupant && occupant->identity.mac != request.mac)
        co_return taken(request.config.ip, occupant->identity);
    co_return {};
}

Task<AddressOutcome> AddressChange::runDirectly(AddressRequest request)
{
    const BoardAddress old = *request.direct;
    const BoardAddress target = old.movedTo(request.config.ip);
    emit progressed(tr("Connecting to %1…").arg(old.hostAndPort()));
    CO_TRY(co_await visit(old));
    if (m_device->driver().network() == nullptr)
        co_return invalid(tr("Pinbench cannot change the address of this board."));
    const std::optional<Mac> mac = m_device->description().identity.mac;
    if (request.mac && request.mac != mac)
        co_return invalid(tr("The board at %1 is not %2 any more. Nothing was changed.")
                              .arg(old.hostAndPort(), request.mac->toString()));
    request.mac = mac;
    CO_TRY(co_await checkVacant(request, target));

    emit progressed(tr("Sending the new address…"));
    CO_TRY(co_await visit(old));
    const std::function<Task<void>()> store = [this, &request] {
        return m_device->driver().network()->storeNetworkConfig(request.config);
    };
    const Result<void> stored = co_await m_device->run(Effect::Write, store);
    if (!stored && (!stored.error().outcomeUnknown || stored.error().kind == ErrorKind::Cancelled))
        co_return Failure(stored.error());
    m_device.reset();

    emit progressed(tr("Looking for the board at %1…").arg(target.endpoint.host));
    for (int attempt = 1; attempt <= lookAttempts; ++attempt) {
        CO_TRY(co_await m_delays.wait(settleTime * attempt));
        CO_LET(seen, co_await lookAt(target));
        if (seen && seen->identity.mac == mac && hasSettings(seen->network, request.config))
            co_return confirmed(target, request.config);
    }
    CO_LET(before, co_await lookAt(old));
    if (before && before->identity.mac == mac)
        co_return unmoved(
            old, {.ip = old.ip().isNull() ? before->network.ip : old.ip()},
            tr("It may hold the new one, and take it when its last connection closes or when it restarts."));
    co_return unconfirmed(
        target,
        tr("It no longer answers at %1 either. Give this computer an address in the new subnet, and scan.")
            .arg(old.endpoint.host));
}

Task<AddressOutcome> AddressChange::runByMac(AddressRequest request)
{
    const DiscoveryProtocol &protocol = *request.type->discovery;
    const BoardAddress target = BoardAddress::at(*request.type, request.config.ip);
    const auto isOurs = [&request](const FoundBoard &board) {
        return board.type == request.type && board.identity.mac == request.mac;
    };

    emit progressed(tr("Looking at what is on the network…"));
    CO_LET(boards, co_await m_scanner.scan(request.reach));
    QHostAddress oldIp;
    for (const FoundBoard &board : std::as_const(boards)) {
        if (isOurs(board))
            oldIp = board.network.ip;
        else if (board.network.ip == request.config.ip)
            co_return taken(board.network.ip, board.identity);
    }
    CO_TRY(checkLoopback(oldIp, request.config.ip));
    if (oldIp != request.config.ip)
        CO_TRY(co_await checkVacant(request, target));

    Reach lookout = request.reach;
    lookout.hosts.append(request.config.ip);
    const std::function<bool(const FoundBoard &)> hasMoved = [&](const FoundBoard &board) {
        return isOurs(board) && hasSettings(board.network, request.config);
    };
    std::optional<FoundBoard> stillThere;
    for (int round = 0; round < broadcastRounds; ++round) {
        emit progressed(tr("Sending the new address…"));
        for (int repeat = 0; repeat < broadcastRepeats; ++repeat) {
            CO_TRY(m_scanner.send(request.reach, protocol.port,
                                  protocol.assignment(*request.mac, request.config)));
            CO_TRY(co_await m_delays.wait(settleTime));
        }
        // An acknowledgement proves nothing: a board that refuses may send one too.
        emit progressed(tr("Looking for the board at %1…").arg(target.endpoint.host));
        CO_LET(after, co_await m_scanner.scan(lookout, hasMoved));
        if (std::ranges::any_of(after, hasMoved))
            co_return confirmed(target, request.config);
        const auto ours = std::ranges::find_if(after, isOurs);
        stillThere = ours == after.end() ? std::nullopt : std::optional(*ours);
    }
    if (stillThere)
        co_return unmoved(stillThere->address(), stillThere->network, protocol.assignmentAdvice());
    co_return unconfirmed(target,
                          tr("Check the MAC, and that no router lies between the board and this computer. %1")
                              .arg(protocol.assignmentAdvice()));
}

} // namespace pinbench
