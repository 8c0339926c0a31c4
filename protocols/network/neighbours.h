#pragma once

#include "protocols/base/delays.h"
#include "protocols/network/adapters.h"

#include <QElapsedTimer>

namespace pinbench {

/// The table's entry for a host, if that has a MAC.
std::optional<Neighbour> rememberedNeighbour(const QHostAddress &ip, const Adapter &adapter);
/// Where the device that the table has for this host has answered more lately. Null if nowhere.
QHostAddress movedNeighbour(const QHostAddress &ip, const Adapter &adapter);
/// How long the system may go on sending to that MAC if it no longer answers.
std::chrono::seconds timeToForget(const Neighbour &neighbour);

/// The MAC of a host that has just answered on the adapter's own wire. It is never a gateway's. On
/// `firstContact`, nor is it one that other addresses share, as those behind a router with proxy ARP do.
std::optional<Mac> macOnWire(const QHostAddress &ip, const QString &adapterName, bool firstContact);

/// Finds out which device has an address now, whatever its firewall drops.
///
/// Without privileges, a program can neither send ARP nor clear the table. So this sends an empty datagram to
/// the discard port, which makes the system ask, and waits until an old entry has been confirmed or
/// forgotten.
class NeighbourCheck : public QObject
{
    Q_OBJECT

public:
    NeighbourCheck() = default;
    ~NeighbourCheck() override;
    Q_DISABLE_COPY_MOVE(NeighbourCheck)

    /// An answer counts if it has come after `since` was started.
    Task<std::optional<Mac>> whoAnswers(QHostAddress ip, Adapter adapter, QElapsedTimer since);
    void cancel() { m_delays.interrupt(cancelled().value()); }

signals:
    /// Once a second, while an old entry is in the way.
    void waiting(const QString &countdown);

private:
    Delays m_delays;
};

QElapsedTimer startedTimer();

} // namespace pinbench
