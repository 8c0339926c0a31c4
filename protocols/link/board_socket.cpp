#include "protocols/link/board_socket.h"

#include "protocols/network/obstacles.h"

#include <QNetworkDatagram>
#include <QNetworkProxy>
#include <QTcpSocket>
#include <QUdpSocket>

#ifdef Q_OS_LINUX
#include <netinet/in.h>
#include <netinet/tcp.h>
#endif

namespace pinbench {

BoardSocket::BoardSocket(Endpoint endpoint, TrafficTap *tap) : m_endpoint(std::move(endpoint)), m_tap(tap) {}

BoardSocket::~BoardSocket()
{
    close();
}

void BoardSocket::open()
{
    close();
    if (m_endpoint.transport == Transport::Tcp)
        m_socket = new QTcpSocket(this);
    else
        m_socket = new QUdpSocket(this);
    // Otherwise Qt sends LAN traffic through the system's proxy.
    m_socket->setProxy(QNetworkProxy::NoProxy);

    // Both are queued because a socket may signal from inside connectToHost() or flush(). The context
    // object dies with the socket, and the comparison drops what was posted for an earlier one.
    const auto whileCurrent = [this, socket = m_socket](auto action) {
        return [this, socket, action] {
            if (m_socket == socket)
                action();
        };
    };
    connect(m_socket, &QAbstractSocket::connected, m_socket, whileCurrent([this] {
                if (m_endpoint.transport == Transport::Tcp) {
                    // Options set before connecting are lost.
                    m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
                    m_socket->setSocketOption(QAbstractSocket::KeepAliveOption, 1);
                }
                emit opened();
            }),
            Qt::QueuedConnection);
    const auto report = [this, whileCurrent](const Error &error) {
        QMetaObject::invokeMethod(m_socket, whileCurrent([this, error] { emit broke(error); }),
                                  Qt::QueuedConnection);
    };
    // Read at once, because a write in the meantime would replace the cause with one of its own.
    connect(m_socket, &QAbstractSocket::errorOccurred, m_socket, [this, report] { report(socketError()); });
    connect(m_socket, &QAbstractSocket::readyRead, this, &BoardSocket::read);
    if (!m_endpoint.adapter.isEmpty() && !QHostAddress(m_endpoint.host).isLoopback()) {
        if (Result<void> bound = bindToAdapter(*m_socket, m_endpoint.adapter); !bound) {
            bound.error().kind = ErrorKind::Disconnected;
            report(bound.error());
            return;
        }
    }
    m_socket->connectToHost(m_endpoint.host, m_endpoint.port, QIODevice::ReadWrite,
                            QAbstractSocket::IPv4Protocol);
}

void BoardSocket::close()
{
    QAbstractSocket *socket = std::exchange(m_socket, nullptr);
    if (socket == nullptr)
        return;
    socket->disconnect();
    // Unsent bytes are dropped: a write must not arrive after it was reported as failed.
    socket->abort();
    socket->deleteLater();
}

void BoardSocket::send(const QByteArray &bytes)
{
    m_socket->write(bytes);
    m_socket->flush();
}

bool BoardSocket::canAcknowledgeAtOnce()
{
#ifdef TCP_QUICKACK
    return true;
#else
    return false;
#endif
}

void BoardSocket::acknowledgeAtOnce()
{
#ifdef TCP_QUICKACK
    const int on = 1;
    if (m_socket != nullptr && m_endpoint.transport == Transport::Tcp)
        setsockopt(static_cast<int>(m_socket->socketDescriptor()), IPPROTO_TCP, TCP_QUICKACK, &on, sizeof on);
#endif
}

QHostAddress BoardSocket::peer() const
{
    return m_socket != nullptr ? m_socket->peerAddress() : QHostAddress();
}

qint64 BoardSocket::backlog() const
{
    return m_socket != nullptr ? m_socket->bytesToWrite() : 0;
}

void BoardSocket::read()
{
    auto *udp = qobject_cast<QUdpSocket *>(m_socket);
    const QAbstractSocket *socket = m_socket;
    do {
        const QByteArray buffer = udp != nullptr ? udp->receiveDatagram().data() : m_socket->readAll();
        if (buffer.isEmpty())
            return;
        // A copy, because Qt leaves room for 32 KiB behind a few bytes, and logs and terminals keep them.
        emit received(QByteArray(buffer.constData(), buffer.size()));
    } while (m_socket == socket && udp != nullptr && udp->hasPendingDatagrams());
}

void BoardSocket::record(Traffic traffic) const
{
    if (!m_tap || m_socket == nullptr)
        return;
    traffic.transport = m_endpoint.transport;
    traffic.local = {m_socket->localAddress(), m_socket->localPort()};
    traffic.remote = {m_socket->peerAddress(), m_endpoint.port};
    traffic.host = m_endpoint.host;
    m_tap->record(std::move(traffic));
}

QString BoardSocket::adviceOr(const QString &otherwise) const
{
    const QString cause = whyUnreachable(QHostAddress(m_endpoint.host), m_endpoint.adapter);
    return cause.isEmpty() ? otherwise : cause;
}

Error BoardSocket::socketError() const
{
    const bool hostAnswered = m_socket->error() == QAbstractSocket::ConnectionRefusedError ||
                              m_socket->error() == QAbstractSocket::RemoteHostClosedError;
    const auto error = [hostAnswered](const QString &message, const QString &advice) {
        return Error{.kind = ErrorKind::Disconnected,
                     .message = message,
                     .advice = advice,
                     .hostIsThere = hostAnswered};
    };
    switch (m_socket->error()) {
    case QAbstractSocket::HostNotFoundError:
        return error(tr("The host name “%1” was not found.").arg(m_endpoint.host),
                     tr("Check its spelling, or use the IP address."));
    case QAbstractSocket::ConnectionRefusedError:
        return error(
            tr("The connection to port %1 was refused.").arg(m_endpoint.port),
            tr("Check the address, the model and the port. A board whose connections are all in use refuses too: close other programs that use it."));
    case QAbstractSocket::RemoteHostClosedError:
        return error(tr("The board closed the connection."),
                     tr("It may have restarted, or all its connections may be in use."));
    default:
        return error(
            tr("The network reports: %1.").arg(m_socket->errorString()),
            adviceOr(tr("Check the cable, and that this computer has an address in the board’s subnet.")));
    }
}

} // namespace pinbench
