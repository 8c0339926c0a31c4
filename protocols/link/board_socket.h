#pragma once

#include "protocols/base/result.h"
#include "protocols/link/traffic.h"

#include <QPointer>

class QAbstractSocket;

namespace pinbench {

struct Endpoint {
    Transport transport = Transport::Tcp;
    QString host;
    quint16 port = 0;
    QString adapter; ///< The one that carries the connection. Empty for whichever the system takes.
};

/// A TCP or UDP socket to one host: set up as boards need it, and with its errors in words.
class BoardSocket : public QObject
{
    Q_OBJECT

public:
    BoardSocket(Endpoint endpoint, TrafficTap *tap);
    ~BoardSocket() override;
    Q_DISABLE_COPY_MOVE(BoardSocket)

    void open();
    /// No signal follows.
    void close();
    /// The bytes leave at once, as one segment or datagram.
    void send(const QByteArray &bytes);

    /// Adds the addresses, and hands it to the tap. The owner calls this, as it knows what the bytes are.
    void record(Traffic traffic) const;
    [[nodiscard]] bool isTapped() const { return !m_tap.isNull(); }
    /// Has the system acknowledge what has arrived without its usual delay, where it can.
    void acknowledgeAtOnce();
    static bool canAcknowledgeAtOnce();
    /// Null until it is open.
    [[nodiscard]] QHostAddress peer() const;
    /// How many bytes the system has not taken yet.
    [[nodiscard]] qint64 backlog() const;

    /// What on this computer keeps a connection from being made, or else `otherwise`.
    [[nodiscard]] QString adviceOr(const QString &otherwise) const;

    [[nodiscard]] const Endpoint &endpoint() const { return m_endpoint; }
    void setEndpoint(const Endpoint &endpoint) { m_endpoint = endpoint; }

signals:
    void opened();
    /// One datagram, or whatever the stream had.
    void received(const QByteArray &bytes);
    void broke(const pinbench::Error &error);

private:
    void read();

    [[nodiscard]] Error socketError() const;

    Endpoint m_endpoint;
    QPointer<TrafficTap> m_tap;
    QAbstractSocket *m_socket = nullptr;
};

} // namespace pinbench
