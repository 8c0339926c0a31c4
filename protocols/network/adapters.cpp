#include "protocols/network/adapters.h"

#include "protocols/base/text.h"

#include <QAbstractSocket>
#include <QNetworkInterface>

namespace pinbench {

const NetworkConfig *Adapter::networkWith(const QHostAddress &ip) const
{
    const auto found =
        std::ranges::find_if(networks, [&](const NetworkConfig &network) { return network.contains(ip); });
    return found == networks.end() ? nullptr : &*found;
}

QString Adapter::stateText() const
{
    return QStringList{Tr::tr("link up"), Tr::tr("no address"), Tr::tr("no link"), Tr::tr("switched off")}.at(
        qToUnderlying(state));
}

QString Adapter::label() const
{
    return u"%1 (%2)"_s.arg(name,
                            state != AdapterState::Up
                                ? stateText()
                                : networks.first().toString() + (networks.size() > 1 ? u", …"_s : QString()));
}

QList<Adapter> allAdapters()
{
    QList<Adapter> adapters;
    const QList<int> subordinate = subordinateAdapters();
    const QList<QNetworkInterface> interfaces = QNetworkInterface::allInterfaces();
    for (const QNetworkInterface &system : interfaces) {
        const QNetworkInterface::InterfaceFlags flags = system.flags();
        Adapter adapter{
            .name = system.humanReadableName(),
            .index = system.index(),
            .loopback = flags.testFlag(QNetworkInterface::IsLoopBack),
            .tunnel = !flags.testAnyFlags(QNetworkInterface::CanBroadcast | QNetworkInterface::IsLoopBack)};
        const QList<QNetworkAddressEntry> entries = system.addressEntries();
        for (const QNetworkAddressEntry &entry : entries) {
            if (entry.ip().protocol() == QAbstractSocket::IPv4Protocol)
                adapter.networks.append({.ip = entry.ip(), .mask = entry.netmask()});
        }
        // Windows does not tell an adapter that is switched off from one without a link.
        if (!flags.testFlag(QNetworkInterface::IsUp) && QSysInfo::kernelType() != u"winnt")
            adapter.state = AdapterState::Off;
        else if (!flags.testFlag(QNetworkInterface::IsRunning))
            adapter.state = AdapterState::NoLink;
        else if (adapter.networks.isEmpty())
            adapter.state = AdapterState::NoAddress;
        if (!adapter.networks.isEmpty() || !(adapter.tunnel || subordinate.contains(adapter.index)))
            adapters.append(adapter);
    }
    return adapters;
}

Result<Adapter> adapterNamed(const QString &name)
{
    QStringList known;
    const QList<Adapter> adapters = allAdapters();
    for (const Adapter &adapter : adapters) {
        if (adapter.name == name)
            return adapter;
        known.append(adapter.name);
    }
    return fail(ErrorKind::Invalid, Tr::tr("There is no adapter “%1” on this computer now.").arg(name),
                Tr::tr("Plug it in, or choose one of these: %1.").arg(known.join(u", "_s)));
}

std::optional<NetworkConfig> ownNetworkWith(const QHostAddress &ip, const QString &name)
{
    const QList<Adapter> adapters = allAdapters();
    for (const Adapter &adapter : adapters) {
        if (adapter.reaches(ip) && (adapter.loopback || mayBeSameAdapter(adapter.name, name)))
            return *adapter.networkWith(ip);
    }
    return std::nullopt;
}

Result<QList<Adapter>> chooseAdapters(const QStringList &names)
{
    QList<Adapter> adapters = names.isEmpty() ? allAdapters() : QList<Adapter>();
    adapters.removeIf([](const Adapter &adapter) { return adapter.tunnel || !adapter.hasLink(); });
    for (const QString &name : names) {
        TRY_LET(adapter, adapterNamed(name));
        if (adapter.state == AdapterState::Off)
            return invalid(
                Tr::tr("%1 is switched off. Switch it on in the system’s network settings.").arg(name));
        if (!adapters.contains(adapter))
            adapters.append(adapter);
    }
    if (adapters.isEmpty())
        return fail(ErrorKind::Disconnected, Tr::tr("No network adapter has a link."),
                    Tr::tr("Plug in the cable."));
    return adapters;
}

std::optional<Route> routeTo(const QHostAddress &ip, int adapter)
{
    const auto rank = [](const Route &route) {
        return std::pair(route.network.mask.toIPv4Address(), ~route.metric);
    };
    std::optional<Route> best;
    const QList<Route> routes = routeTable();
    for (const Route &route : routes) {
        if ((adapter == 0 || route.adapter == adapter) && route.network.contains(ip) &&
            (!best || rank(route) > rank(*best)))
            best = route;
    }
    return best;
}

std::optional<Adapter> wireOf(const QHostAddress &ip, const QString &name)
{
    if (ip.isNull() || ip.isLoopback())
        return std::nullopt;
    const QList<Adapter> adapters = allAdapters();
    const std::optional<Route> usual = routeTo(ip);
    const auto adapter = std::ranges::find_if(adapters, [&](const Adapter &each) {
        return name.isEmpty() ? usual && each.index == usual->adapter : each.name == name;
    });
    if (adapter == adapters.end() || adapter->tunnel)
        return std::nullopt;
    const std::optional<Route> route = routeTo(ip, adapter->index);
    return route && route->network.hasGateway() ? std::nullopt : std::optional(*adapter);
}

Result<void> bindToAdapter(QAbstractSocket &socket, const QString &name)
{
    TRY_LET(adapter, adapterNamed(name));
    // Qt makes the system's socket only when it binds or connects.
    const QString cause = socket.bind(QHostAddress(QHostAddress::AnyIPv4), 0)
                              ? tieToAdapter(socket.socketDescriptor(), adapter.index)
                              : socket.errorString();
    if (!cause.isEmpty())
        return fail(ErrorKind::Disconnected, Tr::tr("The adapter “%1” cannot be used: %2.").arg(name, cause));
    return {};
}

bool mayBeSameAdapter(const QString &one, const QString &other)
{
    return one.isEmpty() || other.isEmpty() || one == other;
}

Result<QList<QHostAddress>> hostsToProbe(const QString &network)
{
    constexpr quint32 mostHosts = 1024;
    TRY_LET(subnet, NetworkConfig::parse(network));
    const quint32 hostBits = ~subnet.mask.toIPv4Address();
    if (!prefixOfMask(subnet.mask) || hostBits >= mostHosts)
        return invalid(
            Tr::tr(
                "%1 has more than the limit of 1,024 hosts for a probe. Use a prefix length of 22 or more.")
                .arg(network));
    const quint32 first = subnet.ip.toIPv4Address() & ~hostBits;
    // The network and broadcast addresses are left out, where the subnet is large enough to have them.
    const quint32 edge = hostBits > 1 ? 1 : 0;
    TRY(NetworkConfig({QHostAddress(first | 1U), maskOfPrefix(1)}).check());
    QList<QHostAddress> hosts;
    for (quint32 host = edge; host <= hostBits - edge; ++host)
        hosts.append(QHostAddress(first + host));
    return hosts;
}

} // namespace pinbench
