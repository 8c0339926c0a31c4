#pragma once

#include "protocols/device/board_type.h"
#include "protocols/discovery/adapters.h"
#include "protocols/link/delays.h"

class QNetworkDatagram;
class QUdpSocket;

namespace pinbench {

/// Finds boards by UDP, and carries the broadcasts that readdress them. It opens no socket until asked.
class Scanner : public QObject
{
    Q_OBJECT

public:
    explicit Scanner(TrafficTap *tap = nullptr, QObject *parent = nullptr);
    ~Scanner() override;
    Q_DISABLE_COPY_MOVE(Scanner)

    /// Asks for every type of board, several times against loss, for 1.5 s. One scan runs at a time.
    /// Boards are merged by MAC. With `wanted`, the scan ends as soon as a board satisfies it.
    Task<QList<FoundBoard>> scan(Reach reach, std::function<bool(const FoundBoard &)> wanted = nullptr);
    /// Ends a running scan with Cancelled.
    void cancel();

    /// Fails if the datagram could not leave by any way at all.
    Result<void> send(const Reach &reach, quint16 port, const QByteArray &bytes);

signals:
    /// A board is new, or has something new to say.
    void found(const pinbench::FoundBoard &board);

private:
    bool sendOne(const QNetworkDatagram &datagram);
    void receive();
    void add(FoundBoard board, const QNetworkDatagram &datagram);

    QPointer<TrafficTap> m_tap;
    QUdpSocket *m_socket;
    Delays m_delays;
    bool m_scanning = false;
    QList<Adapter> m_adapters;
    QList<FoundBoard> m_found;
};

/// What to check when a scan finds nothing.
QStringList emptyScanAdvice();

} // namespace pinbench
