#pragma once

#include "protocols/base/delays.h"
#include "protocols/device/board_type.h"
#include "protocols/discovery/scan_targets.h"

class QNetworkDatagram;
class QUdpSocket;

namespace pinbench {

/// The UDP sockets of scans and address changes. It opens none until something is sent.
class Broadcaster : public QObject
{
    Q_OBJECT

public:
    enum class Listening { AlsoOnFixedPorts, OnlyToReplies };

    explicit Broadcaster(TrafficTap *tap, Listening listening = Listening::AlsoOnFixedPorts)
        : m_tap(tap), m_listening(listening)
    {
    }
    ~Broadcaster() override;
    Q_DISABLE_COPY_MOVE(Broadcaster)

    /// Fails if the datagram could not leave by any way at all.
    Result<void> send(const ScanTargets &targets, const DiscoveryProtocol &protocol, const QByteArray &bytes);
    Task<void> wait(std::chrono::milliseconds time) { return m_delays.wait(time); }
    /// Ends every wait with Cancelled.
    void cancel();
    /// What is sent next leaves from another port, so that late answers to what went before are not heard.
    void close();
    /// Whether another program would compete for what comes to this port on that adapter.
    static bool isPortHeldElsewhere(quint16 port, const Adapter &adapter);

signals:
    void received(const QNetworkDatagram &datagram);

private:
    QUdpSocket *socketOn(quint16 port);
    void record(Direction direction, const QNetworkDatagram &datagram, quint16 localPort);

    QPointer<TrafficTap> m_tap;
    Listening m_listening;
    /// By the port asked for; 0 is the one that sends.
    QHash<quint16, QUdpSocket *> m_sockets;
    Delays m_delays;
};

/// Talks to one type of board through a broadcaster, repeating against loss.
class RepeatingDatagrams final : public Datagrams
{
public:
    RepeatingDatagrams(Broadcaster &broadcaster, ScanTargets targets, const DiscoveryProtocol &protocol)
        : m_broadcaster(broadcaster), m_targets(std::move(targets)), m_protocol(protocol)
    {
    }
    ~RepeatingDatagrams() override { m_broadcaster.close(); }
    Q_DISABLE_COPY_MOVE(RepeatingDatagrams)

    Task<QByteArray> ask(QByteArray request, std::function<bool(QByteArrayView)> accepts, Pace pace) override;
    Task<void> tell(QByteArray request) override;

private:
    Broadcaster &m_broadcaster;
    ScanTargets m_targets;
    const DiscoveryProtocol &m_protocol;
};

} // namespace pinbench
