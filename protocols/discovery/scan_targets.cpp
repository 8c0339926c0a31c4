#include "protocols/discovery/scan_targets.h"

#include "protocols/base/text.h"

namespace pinbench {

Result<ScanTargets> ScanTargets::on(const QStringList &names)
{
    TRY_LET(chosen, chooseAdapters(names));
    return ScanTargets{.adapters = chosen, .via = names.value(0)};
}

QStringList ScanTargets::waysTo(const QHostAddress &ip) const
{
    QStringList names;
    for (const Adapter &adapter : adapters) {
        if (adapter.reaches(ip))
            names.append(adapter.name);
    }
    return names.isEmpty() ? QStringList(via) : names;
}

QString ScanTargets::label() const
{
    QStringList texts;
    for (const Adapter &adapter : adapters)
        texts.append(adapter.label());
    for (const QHostAddress &host : hosts)
        texts.append(host.toString());
    return texts.join(u", "_s);
}

NetworkConfig proposeNetwork(const NetworkConfig &present, const ScanTargets &targets,
                             const QList<QHostAddress> &taken)
{
    const QList<Adapter> adapters = targets.adapters.isEmpty() ? allAdapters() : targets.adapters;
    const auto home = std::ranges::find_if(adapters, [&](const Adapter &adapter) {
        return !present.ip.isNull() && adapter.reaches(present.ip);
    });
    const auto adapter =
        home != adapters.end() ? home : std::ranges::find_if(adapters, [](const Adapter &each) {
            return !each.loopback && each.state == AdapterState::Up;
        });
    // A board that is reached through a router is best left in its own subnet.
    if (adapter == adapters.end() || (home == adapters.end() && targets.adapters.isEmpty()))
        return present;
    const auto shared = std::ranges::find_if(
        adapter->networks, [&](const NetworkConfig &network) { return network.contains(present.ip); });
    const NetworkConfig &own = shared != adapter->networks.end() ? *shared : adapter->networks.first();
    if (home != adapters.end() && !taken.contains(present.ip))
        return {present.ip, present.mask.isNull() ? own.mask : present.mask, present.gateway};

    // Routers and servers tend to have the lowest addresses, and DHCP pools to begin at 100.
    constexpr quint32 firstTried = 40;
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
