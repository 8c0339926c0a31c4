#pragma once

#include "protocols/network/ip_settings.h"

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

} // namespace pinbench
