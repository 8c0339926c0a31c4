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

enum class Purpose {
    Request,   ///< Of the user or of connecting, with its replies. Also whatever went wrong.
    Poll,      ///< With its replies.
    Unasked,   ///< A notification, or a reply that came too late.
    Stream,    ///< A terminal's.
    Discovery, ///< A scan, or an address change by datagram.
};

/// Bytes as they were handed to a socket or came from it, well formed or not. What arrives together is split
/// where its purpose changes, and after each unasked frame.
struct Traffic {
    QDateTime time;
    Direction direction = Direction::Sent;
    Transport transport = Transport::Tcp;
    SocketAddress local;
    SocketAddress remote;
    QByteArray bytes;
    Purpose purpose = Purpose::Request;
    QString host;       ///< The remote one, as the user named it.
    QByteArray frames;  ///< The whole frames that end with these bytes; they may have begun earlier.
    QByteArray request; ///< The one that they answer.
    Describe describe = nullptr;
    QString problem; ///< Why the connection ended. There are no bytes then.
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
        if (traffic.problem.isEmpty())
            emit passed(traffic);
        else
            emit ended(traffic);
    }

signals:
    void passed(const pinbench::Traffic &traffic);
    void ended(const pinbench::Traffic &traffic);
};

} // namespace pinbench
