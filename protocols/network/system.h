#pragma once

#include "protocols/network/ip_settings.h"
#include "protocols/network/mac.h"

#include <QList>

#include <chrono>

namespace pinbench {

// What the operating system knows of its network, read without privileges. Adapters go by their index.
// system_linux.cpp and system_windows.cpp have the calls.

/// An entry of the neighbour (ARP) table.
struct Neighbour {
    enum class State {
        Unanswered,
        Reachable, ///< The system goes on using it without asking, for up to 45 s.
        Doubtful,  ///< The system asks again when it is next used.
        Fixed,     ///< By an administrator.
    };

    QHostAddress ip;
    int adapter = 0;
    State state = State::Unanswered;
    std::optional<Mac> mac;
    std::chrono::milliseconds sinceAnswer{};
};

struct Route {
    NetworkConfig network; ///< Without a gateway, its hosts are on the adapter's own wire.
    int adapter = 0;
    quint32 metric = 0;
};

/// Linux's check that an answer comes in where a packet to its sender would go out.
enum class PathFilter { Off, Strict, Loose };

/// How this computer gets extra addresses for a while.
struct AddressCommands {
    QString add; ///< Exactly what the helper runs. Empty if the system offers no way to ask for the right.
    QString remove;
    /// A program with its arguments. It adds the addresses, and removes them when its standard input closes,
    /// which is also when Pinbench crashes.
    QStringList helper;
    QString addByHand;
    QString removeByHand;
};

/// How much later than it has come the system reports a refusal. Windows first tries four times more.
#ifdef Q_OS_WIN
constexpr std::chrono::milliseconds refusalDelay(2300);
#else
constexpr std::chrono::milliseconds refusalDelay(0);
#endif

AddressCommands addressCommands(const QString &adapterName, int adapter,
                                const QList<NetworkConfig> &addresses);

QList<Neighbour> neighbourTable();
QList<Route> routeTable();
/// The ports of a bridge or a bond, which have no life of their own.
QList<int> subordinateAdapters();
PathFilter pathFilterOf(const QString &adapterName);

/// Makes all that this socket sends leave by that adapter. Returns why it could not, or nothing.
QString tieToAdapter(qintptr socket, int adapter);
/// Makes this socket take every host for one on its own wire, so that nothing goes to a gateway.
void bypassGateways(qintptr socket);

} // namespace pinbench
