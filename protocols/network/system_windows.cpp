#include "protocols/network/system.h"

#ifdef Q_OS_WIN

#include <QHash>
#include <QtEndian>

#include <span>

// Each needs the one before it.
#include <winsock2.h>

#include <ws2tcpip.h>

#include <iphlpapi.h>

namespace pinbench {
namespace {

QHostAddress ipOf(const SOCKADDR_INET &address)
{
    return QHostAddress(qFromBigEndian<quint32>(address.Ipv4.sin_addr.s_addr));
}

Neighbour::State neighbourState(NL_NEIGHBOR_STATE state)
{
    if (state == NlnsPermanent)
        return Neighbour::State::Fixed;
    if (state == NlnsReachable)
        return Neighbour::State::Reachable;
    return state == NlnsStale || state == NlnsDelay || state == NlnsProbe ? Neighbour::State::Doubtful
                                                                          : Neighbour::State::Unanswered;
}

QHash<NET_IFINDEX, ULONG> adapterMetrics()
{
    MIB_IPINTERFACE_TABLE *rows = nullptr;
    if (GetIpInterfaceTable(AF_INET, &rows) != NO_ERROR)
        return {};
    QHash<NET_IFINDEX, ULONG> metrics;
    for (const MIB_IPINTERFACE_ROW &row : std::span(&rows->Table[0], rows->NumEntries))
        metrics.insert(row.InterfaceIndex, row.Metric);
    FreeMibTable(rows);
    return metrics;
}

} // namespace

QList<Neighbour> neighbourTable()
{
    MIB_IPNET_TABLE2 *rows = nullptr;
    if (GetIpNetTable2(AF_INET, &rows) != NO_ERROR)
        return {};
    QList<Neighbour> table;
    for (const MIB_IPNET_ROW2 &row : std::span(&rows->Table[0], rows->NumEntries)) {
        Neighbour neighbour{.ip = ipOf(row.Address),
                            .adapter = static_cast<int>(row.InterfaceIndex),
                            .state = neighbourState(row.State),
                            .sinceAnswer = std::chrono::milliseconds(row.ReachabilityTime.LastReachable)};
        if (row.PhysicalAddressLength == Mac::size && neighbour.state != Neighbour::State::Unanswered)
            neighbour.mac = Mac(QByteArrayView(&row.PhysicalAddress[0], Mac::size));
        // Windows lists broadcast and multicast addresses too.
        if (!neighbour.mac || neighbour.mac->checkSingle())
            table.append(neighbour);
    }
    FreeMibTable(rows);
    return table;
}

QList<Route> routeTable()
{
    MIB_IPFORWARD_TABLE2 *rows = nullptr;
    if (GetIpForwardTable2(AF_INET, &rows) != NO_ERROR)
        return {};
    const QHash<NET_IFINDEX, ULONG> metrics = adapterMetrics();
    QList<Route> table;
    for (const MIB_IPFORWARD_ROW2 &row : std::span(&rows->Table[0], rows->NumEntries)) {
        // What counts is the sum of the route's metric and its adapter's.
        table.append({{ipOf(row.DestinationPrefix.Prefix), maskOfPrefix(row.DestinationPrefix.PrefixLength),
                       ipOf(row.NextHop)},
                      static_cast<int>(row.InterfaceIndex),
                      row.Metric + metrics.value(row.InterfaceIndex)});
    }
    FreeMibTable(rows);
    return table;
}

QList<int> subordinateAdapters()
{
    // Windows takes IPv4 away from them, so that they are not listed at all.
    return {};
}

PathFilter pathFilterOf(const QString & /*adapterName*/)
{
    return PathFilter::Off;
}

QString tieToAdapter(qintptr socket, int adapter)
{
    const auto index = qToBigEndian(static_cast<quint32>(adapter));
    const bool tied = setsockopt(static_cast<SOCKET>(socket), IPPROTO_IP, IP_UNICAST_IF,
                                 reinterpret_cast<const char *>(&index), sizeof index) == 0;
    return tied ? QString() : qt_error_string(WSAGetLastError());
}

void bypassGateways(qintptr /*socket*/)
{
    // Windows accepts SO_DONTROUTE, and ignores it.
}

} // namespace pinbench

#endif
