#pragma once

#include "protocols/link/dialect.h"

#include <QDateTime>
#include <QHostAddress>
#include <QObject>

namespace pinbench {

enum class Transport { Tcp, Udp };

struct SocketAddress {
    QHostAddress host;
    quint16 port = 0;
};

/// Bytes as they were handed to a socket or came from it, well formed or not.
struct Traffic {
    QDateTime time;
    Direction direction = Direction::Sent;
    Transport transport = Transport::Tcp;
    SocketAddress local;
    SocketAddress remote;
    QByteArray bytes;
};

/// Sees the traffic of every link, scan and address change that it is given to.
class TrafficTap : public QObject
{
    Q_OBJECT

public:
    using QObject::QObject;

    void record(Traffic traffic)
    {
        traffic.time = QDateTime::currentDateTimeUtc();
        emit passed(traffic);
    }

signals:
    void passed(const pinbench::Traffic &traffic);
};

} // namespace pinbench
