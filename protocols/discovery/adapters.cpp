#include "protocols/discovery/adapters.h"

#include "protocols/link/text.h"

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

QString Reach::label() const
{
    QStringList texts;
    for (const Adapter &adapter : adapters)
        texts.append(adapter.label());
    for (const QHostAddress &host : hosts)
        texts.append(host.toString());
    return texts.join(u", "_s);
}

NetworkConfig proposeNetwork(const NetworkConfig &present, const Reach &reach,
                             const QList<QHostAddress> &taken)
{
    const auto adapter = std::ranges::find(reach.adapters, false, &Adapter::loopback);
    if (adapter == reach.adapters.end() || (!present.ip.isNull() && anyReaches(reach.adapters, present.ip)))
        return present;
    // Routers and servers tend to have the lowest addresses, and DHCP pools to begin at 100.
    constexpr quint32 firstTried = 40;
    const NetworkConfig &own = adapter->networks.first();
    for (quint32 step = 0; step < 256; ++step) {
        NetworkConfig proposed{
            .ip = QHostAddress((own.ip.toIPv4Address() & ~0xFFU) | ((firstTried + step) & 0xFFU)),
            .mask = own.mask};
        if (own.contains(proposed.ip) && proposed.ip != own.ip && proposed.check() &&
            !taken.contains(proposed.ip))
            return proposed;
    }
    return present;
}

} // namespace pinbench
