#include "protocols/network/obstacles.h"

#include "protocols/base/text.h"
#include "protocols/network/neighbours.h"

namespace pinbench {

namespace {

QString linkTrouble(const Adapter &adapter)
{
    if (adapter.state == AdapterState::Off)
        return Tr::tr("%1 is switched off. Switch it on in the system’s network settings.").arg(adapter.name);
    return adapter.hasLink()
               ? QString()
               : Tr::tr("%1 has no link. Check its cable, and the power of what is at the other end.")
                     .arg(adapter.name);
}

/// Whether the filter drops what comes in on this adapter from a host that has this route.
bool filterDrops(const Adapter &adapter, const std::optional<Route> &route)
{
    const PathFilter filter = pathFilterOf(adapter.name);
    if (filter == PathFilter::Off || (route && route->adapter == adapter.index))
        return false;
    return filter == PathFilter::Strict || !route || adapter.networks.isEmpty();
}

Obstacle overlapOf(const Adapter &adapter, const Adapter &other, const NetworkConfig &shared)
{
    const bool drops = filterDrops(adapter, routeTo(shared.ip));
    const QString sentence =
        drops
            ? Tr::tr(
                  "%1 and %2 are both in the subnet of %3, and Linux’s strict reverse-path filter drops all that boards answer on %1. Disconnect %2.")
            : Tr::tr(
                  "%1 and %2 are both in the subnet of %3, so one address can mean two devices. Choose the adapter that leads to your boards.");
    return {drops ? Obstacle::Kind::OverlapDropped : Obstacle::Kind::Overlap, adapter.name,
            sentence.arg(adapter.name, other.name, shared.toString())};
}

} // namespace

QList<Obstacle> obstaclesOn(const Adapter &adapter, const QList<Adapter> &all)
{
    using enum Obstacle::Kind;
    if (adapter.loopback || adapter.tunnel)
        return {};
    if (!adapter.hasLink())
        return {{NoLink, adapter.name, linkTrouble(adapter)}};
    QList<Obstacle> obstacles;
    if (adapter.networks.isEmpty())
        obstacles.append(
            {NoAddress, adapter.name,
             Tr::tr(
                 "%1 has a link, but no IPv4 address. A scan goes out on it, but boards may not answer, and none can be opened. Give it an address in their subnet.")
                 .arg(adapter.name)});
    for (const Adapter &other : all) {
        const auto shared = std::ranges::find_if(adapter.networks, [&](const NetworkConfig &own) {
            return std::ranges::any_of(other.networks, [&](const NetworkConfig &theirs) {
                return own.contains(theirs.ip) || theirs.contains(own.ip);
            });
        });
        if (other.index != adapter.index && other.hasLink() && shared != adapter.networks.end())
            obstacles.append(overlapOf(adapter, other, *shared));
    }
    // Only a default route leads to 0.0.0.0.
    if (filterDrops(adapter, routeTo(QHostAddress::AnyIPv4)))
        obstacles.append(
            {PathFilter, adapter.name,
             Tr::tr(
                 "On %1, Linux’s reverse-path filter (rp_filter) drops the answers of boards in other subnets, such as new ones. An address in their subnet lets them through.")
                 .arg(adapter.name)});
    return obstacles;
}

QString whyUnreachable(const QHostAddress &ip, const QString &adapterName)
{
    const std::optional<Adapter> adapter = wireOf(ip, adapterName);
    if (!adapter)
        return {};
    if (!adapter->hasLink())
        return linkTrouble(*adapter);
    if (!routeTo(ip, adapter->index))
        return Tr::tr("%1 has no address in the subnet of %2. Give it one, or choose another adapter.")
            .arg(adapter->name, ip.toString());
    if (const std::optional<Route> usual = routeTo(ip); filterDrops(*adapter, usual))
        return Tr::
            tr("Another adapter is in the same subnet as %1, and Linux’s strict reverse-path filter drops the board’s answers. Disconnect the other one.")
                .arg(adapter->name);
    const std::optional<Neighbour> old = rememberedNeighbour(ip, *adapter);
    if (const QHostAddress moved = movedNeighbour(ip, *adapter); old && !moved.isNull())
        return Tr::
            tr("This computer still sends to the device that was there before, which is now at %1. It asks again within %2 s.")
                .arg(moved.toString(), QString::number(timeToForget(*old).count()));
    return {};
}

} // namespace pinbench
