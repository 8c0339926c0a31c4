#pragma once

#include "protocols/network/adapters.h"

namespace pinbench {

/// Something on this computer that stands between it and boards. It is read from the system, never guessed.
struct Obstacle {
    enum class Kind {
        NoLink,
        NoAddress,
        Overlap,
        OverlapDropped,
        PathFilter,
        OtherSubnet,
        PortHeld,
        Firewall
    };

    Kind kind = Kind::NoLink;
    QString adapter;      ///< Empty where it concerns all.
    QString text;         ///< With what to do about it.
    NetworkConfig subnet; ///< Of the boards that it hides, if that is known.

    bool operator==(const Obstacle &other) const = default;
};

/// Those that show without sending anything.
QList<Obstacle> obstaclesOn(const Adapter &adapter, const QList<Adapter> &all);
/// Why a host has not taken a connection, where this computer knows. `adapterName` may be empty for any.
QString whyUnreachable(const QHostAddress &ip, const QString &adapterName);

} // namespace pinbench
