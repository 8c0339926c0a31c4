#pragma once

#include "protocols/network/adapters.h"

namespace pinbench {

/// Where a scan or an address change is sent.
struct ScanTargets {
    QList<Adapter> adapters;   ///< By broadcast on each.
    QList<QHostAddress> hosts; ///< To each alone.
    QString via;               ///< The adapter that the user has chosen for all else, if any.
    bool factory = false;      ///< Each model's factory address is asked too.
    bool mapped = false;       ///< A probe also tries the families that take a map.

    /// The adapters with these names, or all.
    static Result<ScanTargets> on(const QStringList &names);
    /// The adapters on which to try a host. An empty name stands for the system's choice.
    [[nodiscard]] QStringList waysTo(const QHostAddress &ip) const;
    [[nodiscard]] QString label() const;
};

/// A suggestion for a board: its present address if `targets` covers that, or else one in an adapter's subnet
/// that is not `taken`. Null where there is nothing to go by.
NetworkConfig proposeNetwork(const NetworkConfig &present, const ScanTargets &targets,
                             const QList<QHostAddress> &taken);

} // namespace pinbench
