#pragma once

#include "protocols/device/network.h"

#include <QList>

namespace pinbench {

/// A network adapter of this computer that is up and has an IPv4 address.
struct Adapter {
    QString name;
    int index = 0;
    bool loopback = false;
    QList<NetworkConfig> networks;

    [[nodiscard]] bool reaches(const QHostAddress &ip) const;
    /// "eth0 (192.168.1.7/24)"
    [[nodiscard]] QString label() const;
};

QList<Adapter> allAdapters();
bool anyReaches(const QList<Adapter> &adapters, const QHostAddress &ip);
/// The adapters with these names. With no names, all of them.
Result<QList<Adapter>> chooseAdapters(const QStringList &names);

/// Every host of "192.168.1.0/24". Refuses more than 1,024.
Result<QList<QHostAddress>> hostsToProbe(const QString &network);

/// Where a scan or an address change is sent.
struct Reach {
    QList<Adapter> adapters;   ///< By broadcast on each.
    QList<QHostAddress> hosts; ///< To each alone.

    [[nodiscard]] QString label() const;
};

/// A suggestion for a board: its present address if `reach` covers that, or else one in an adapter's subnet
/// that is not `taken`. Null where there is nothing to go by.
NetworkConfig proposeNetwork(const NetworkConfig &present, const Reach &reach,
                             const QList<QHostAddress> &taken);

} // namespace pinbench
