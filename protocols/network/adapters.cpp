#include "protocols/network/adapters.h"

#include "protocols/base/text.h"

#include <QNetworkInterface>

namespace pinbench {

bool Adapter::reaches(const QHostAddress &ip) const
{
    return std::ranges::any_of(networks, [&](const NetworkConfig &network) { return network.contains(ip); });
}

bool anyReaches(const QList<Adapter> &adapters, const QHostAddress &ip)
{
    return std::ranges::any_of(adapters, [&](const Adapter &adapter) { return adapter.reaches(ip); });
}

QString Adapter::label() const
{
    QStringList texts;
    for (const NetworkConfig &network : networks)
        texts.append(network.toString());
    return u"%1 (%2)"_s.arg(name, texts.join(u", "_s));
}

QList<Adapter> allAdapters()
{
    QList<Adapter> adapters;
    const QList<QNetworkInterface> interfaces = QNetworkInterface::allInterfaces();
    for (const QNetworkInterface &system : interfaces) {
        const QNetworkInterface::InterfaceFlags flags = system.flags();
        if (!flags.testFlag(QNetworkInterface::IsUp) ||
            !flags.testAnyFlags(QNetworkInterface::CanBroadcast | QNetworkInterface::IsLoopBack))
            continue;
        Adapter adapter{.name = system.humanReadableName(),
                        .index = system.index(),
                        .loopback = flags.testFlag(QNetworkInterface::IsLoopBack)};
        const QList<QNetworkAddressEntry> entries = system.addressEntries();
        for (const QNetworkAddressEntry &entry : entries) {
            if (entry.ip().protocol() == QAbstractSocket::IPv4Protocol)
                adapter.networks.append({.ip = entry.ip(), .mask = entry.netmask()});
        }
        if (!adapter.networks.isEmpty())
            adapters.append(adapter);
    }
    return adapters;
}

Result<QList<Adapter>> chooseAdapters(const QStringList &names)
{
    QList<Adapter> adapters = allAdapters();
    QStringList known;
    for (const Adapter &adapter : std::as_const(adapters))
        known.append(adapter.name);
    for (const QString &name : names) {
        if (!known.contains(name))
            return invalid(
                Tr::tr("There is no adapter “%1” that is up and has an IPv4 address. There are: %2.")
                    .arg(name, known.join(u", "_s)));
    }
    adapters.removeIf(
        [&](const Adapter &adapter) { return !names.isEmpty() && !names.contains(adapter.name); });
    if (adapters.isEmpty()) {
        return fail(ErrorKind::Disconnected, Tr::tr("No network adapter is up and has an IPv4 address."),
                    Tr::tr("Plug in the cable, and give the adapter an address."));
    }
    return adapters;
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
