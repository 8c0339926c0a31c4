#include "protocols/discovery/diagnosis.h"

#include "protocols/base/text.h"
#include "protocols/discovery/broadcaster.h"

#include <QOperatingSystemVersion>

namespace pinbench {

namespace {

QString firewallText(const Adapter &adapter, const FoundBoard &board, BoardTypes types)
{
    QStringList from;
    QStringList to;
    for (const BoardType &type : types) {
        if (type.discovery)
            from.append(QString::number(type.discovery->port));
        if (type.discovery && type.discovery->answersToOwnPort)
            to.append(from.last());
    }
    const QString text =
        Tr::tr(
            "On %1, the board at %2 answers when it is asked directly, but not to a broadcast. A firewall on this computer probably drops those answers. Allow Pinbench there, or let in UDP from the ports %3 and to the port %4.")
            .arg(adapter.name, board.ip().toString(), from.join(u", "_s), to.join(u", "_s));
    if constexpr (QOperatingSystemVersion::currentType() == QOperatingSystemVersion::Windows)
        return text + u' ' +
               Tr::tr(
                   "In “Allow an app through Windows Firewall”, tick Public too: Windows takes a network without a router for a public one.");
    return text;
}

} // namespace

QList<Obstacle> diagnose(const Adapter &adapter, const QList<Adapter> &all, BoardTypes types)
{
    QList<Obstacle> obstacles = obstaclesOn(adapter, all);
    if (adapter.loopback || adapter.tunnel || !adapter.hasLink())
        return obstacles;
    for (const BoardType &type : types) {
        if (type.discovery && type.discovery->answersToOwnPort &&
            Broadcaster::isPortHeldElsewhere(type.discovery->port, adapter))
            obstacles.append(
                {Obstacle::Kind::PortHeld, adapter.name,
                 Tr::tr(
                     "UDP port %1 is held by another program, or by a second Pinbench that is scanning. The answers of a %2 may go there instead. Close it.")
                     .arg(QString::number(type.discovery->port), type.name)});
    }
    return obstacles;
}

QList<Obstacle> diagnoseAnswers(const Adapter &adapter, const QList<FoundBoard> &boards, BoardTypes types)
{
    QList<FoundBoard> here = boards;
    here.removeIf([&](const FoundBoard &board) {
        return adapter.loopback || board.adapter != adapter.name || !board.hasAddress();
    });
    QList<Obstacle> obstacles;
    const auto unheard = std::ranges::find_if(std::as_const(here), [&](const FoundBoard &board) {
        const auto wasHeard = [&](const FoundBoard &other) {
            return other.type == board.type && other.heard == Heard::ByBroadcast;
        };
        // One that has been given another port never got the broadcast.
        const std::optional<DiscoveryProtocol> &discovery = board.type->discovery;
        return discovery && board.settings.udpPort.value_or(discovery->port) == discovery->port &&
               adapter.reaches(board.ip()) && std::ranges::none_of(std::as_const(here), wasHeard) &&
               !(discovery->answersToOwnPort && Broadcaster::isPortHeldElsewhere(discovery->port, adapter));
    });
    if (unheard != here.cend())
        obstacles.append({Obstacle::Kind::Firewall, adapter.name, firewallText(adapter, *unheard, types),
                          NetworkConfig{unheard->ip(), maskOfPrefix(24)}.subnet()});
    for (const FoundBoard &board : std::as_const(here)) {
        NetworkConfig subnet = board.settings.network;
        if (!subnet.check())
            subnet = {board.ip(), maskOfPrefix(24)};
        if (!adapter.reaches(board.ip()) &&
            std::ranges::count(obstacles, subnet.subnet(), &Obstacle::subnet) == 0)
            obstacles.append({Obstacle::Kind::OtherSubnet, adapter.name,
                              Tr::tr("%1 has no address in %2, so the boards there cannot be opened.")
                                  .arg(adapter.name, subnet.subnet().toString()),
                              subnet.subnet()});
    }
    return obstacles;
}

QString limitsOfScan()
{
    return Tr::tr(
        "Broadcasts do not cross a router, and some boards answer none. Those are found at their factory address, or by a probe of their subnet.");
}

} // namespace pinbench
