#pragma once

#include "protocols/network/system.h"

class QAbstractSocket;

namespace pinbench {

enum class AdapterState { Up, NoAddress, NoLink, Off };

/// A network adapter of this computer, as it was when it was listed.
struct Adapter {
    QString name;
    int index = 0;
    AdapterState state = AdapterState::Up;
    bool loopback = false;
    bool tunnel = false; ///< A VPN's or a modem's. It carries no broadcast.
    QList<NetworkConfig> networks;

    /// Null if it has no address in a subnet with this host.
    [[nodiscard]] const NetworkConfig *networkWith(const QHostAddress &ip) const;
    [[nodiscard]] bool reaches(const QHostAddress &ip) const { return networkWith(ip) != nullptr; }
    [[nodiscard]] bool hasLink() const
    {
        return state == AdapterState::Up || state == AdapterState::NoAddress;
    }
    [[nodiscard]] QString stateText() const;
    /// "eth0 (192.168.1.7/24)"
    [[nodiscard]] QString label() const;

    bool operator==(const Adapter &other) const = default;
};

QList<Adapter> allAdapters();
/// The error names those that there are.
Result<Adapter> adapterNamed(const QString &name);
/// This computer's address in a subnet with that host: on this adapter, or with no name on any.
std::optional<NetworkConfig> ownNetworkWith(const QHostAddress &ip, const QString &name);
/// The adapters with these names. With no names, all on which a scan can go out.
Result<QList<Adapter>> chooseAdapters(const QStringList &names);

/// The route that the system takes to a host: on this adapter, or with 0 on any.
std::optional<Route> routeTo(const QHostAddress &ip, int adapter = 0);
/// The adapter on whose own wire a host would be looked for. Nothing for loopback, and for a host behind a
/// gateway. `name` may be empty for any.
std::optional<Adapter> wireOf(const QHostAddress &ip, const QString &name);
/// Before it connects or sends. It needs no privileges.
Result<void> bindToAdapter(QAbstractSocket &socket, const QString &name);
/// Two names of which either may be empty for any.
bool mayBeSameAdapter(const QString &one, const QString &other);

/// Every host of "192.168.1.0/24". Refuses more than 1,024.
Result<QList<QHostAddress>> hostsToProbe(const QString &network);

} // namespace pinbench
