#pragma once

#include "protocols/network/neighbours.h"

class QProcess;

namespace pinbench {

/// Extra addresses of this computer, for reaching boards in other subnets. A helper that the system has
/// given the right holds them, and takes them away when it is told to or when Pinbench ends.
class TemporaryAddresses : public QObject
{
    Q_OBJECT

public:
    TemporaryAddresses()
    {
        connect(&m_neighbours, &NeighbourCheck::waiting, this, &TemporaryAddresses::progressed);
    }
    ~TemporaryAddresses() override;
    Q_DISABLE_COPY_MOVE(TemporaryAddresses)

    /// Checks that they are free, and ends once the adapter has them. Invalid means that one is not free.
    Task<void> give(Adapter adapter, QList<NetworkConfig> addresses, AddressCommands commands);
    /// Ends give(), and takes back whatever that may still bring about.
    void cancel();
    void takeAway(const QString &adapterName);
    [[nodiscard]] QList<NetworkConfig> on(const QString &adapterName) const;
    /// An address in that subnet that nothing is known to have.
    [[nodiscard]] NetworkConfig propose(const NetworkConfig &subnet, const QList<QHostAddress> &taken) const;

signals:
    void changed();
    void progressed(const QString &step);

private:
    struct Grant {
        QString adapterName;
        QList<NetworkConfig> addresses;
        QProcess *helper = nullptr;
    };

    Task<void> checkFree(Adapter adapter, NetworkConfig address);
    Task<void> awaitAddresses(Grant grant);

    QList<Grant> m_grants;
    QList<QHostAddress> m_foundTaken;
    NeighbourCheck m_neighbours;
    Delays m_delays;
};

} // namespace pinbench
