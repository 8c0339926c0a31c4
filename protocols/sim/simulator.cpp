#include "protocols/sim/simulator.h"

#include "protocols/link/text.h"
#include "protocols/sim/session.h"

#include <QNetworkDatagram>
#include <QNetworkProxy>
#include <QTcpServer>
#include <QUdpSocket>

namespace pinbench {
namespace {

/// A port given in the address serves both transports, so that several boards can share one host.
quint16 servedPort(const BoardAddress &address, Transport transport)
{
    const Endpoint &given = address.endpoint;
    const quint16 usual = address.type->port(transport);
    return usual == 0 || given.port == address.type->port(given.transport) ? usual : given.port;
}

Failure cannotListen(const QHostAddress &ip, quint16 port, const QString &cause)
{
    return fail(ErrorKind::Disconnected,
                Tr::tr("Cannot listen on %1 port %2: %3.").arg(ip.toString(), QString::number(port), cause));
}

} // namespace

Simulator::Simulator(const BoardAddress &address, int connectionLimit)
    : m_address(address), m_connectionLimit(connectionLimit),
      m_terminals([this](const QString &name) { return driven(name); }), m_server(new QTcpServer(this))
{
    m_server->setProxy(QNetworkProxy::NoProxy);
    connect(m_server, &QTcpServer::newConnection, this, &Simulator::accept);
}

Simulator::~Simulator()
{
    // The board's own part is gone already, so it must not hear of sessions ending.
    for (Session *session : std::as_const(m_sessions))
        session->disconnect(this);
}

Result<void> Simulator::start()
{
    const QHostAddress ip = m_address.ip();
    const quint16 tcpPort = servedPort(m_address, Transport::Tcp);
    const quint16 udpPort = servedPort(m_address, Transport::Udp);
    if (!m_server->listen(ip, tcpPort))
        return cannotListen(ip, tcpPort, m_server->errorString());
    if (udpPort == 0)
        return {};
    TRY(listenForDatagrams(ip, udpPort));
    // A board on loopback hears loopback's broadcasts alone. Some systems cannot bind to that address, and
    // there the board is still found by asking its host.
    if (ip.isLoopback()) {
        std::ignore = listenForDatagrams(QHostAddress(u"127.255.255.255"_s), udpPort);
        return {};
    }
    return listenForDatagrams(QHostAddress::AnyIPv4, udpPort);
}

Result<void> Simulator::listenForDatagrams(const QHostAddress &ip, quint16 port)
{
    auto socket = std::make_unique<QUdpSocket>(this);
    socket->setProxy(QNetworkProxy::NoProxy);
    if (!socket->bind(ip, port, QAbstractSocket::ShareAddress | QAbstractSocket::ReuseAddressHint))
        return cannotListen(ip, port, socket->errorString());
    connect(socket.get(), &QUdpSocket::readyRead, this, [this, udp = socket.get()] {
        while (m_udpSockets.contains(udp) && udp->hasPendingDatagrams()) {
            const QNetworkDatagram datagram = udp->receiveDatagram();
            // The wildcard socket also gets what was meant for other addresses of this computer.
            const QHostAddress to = datagram.destinationAddress();
            if (udp->localAddress() != QHostAddress::AnyIPv4 || (to.toIPv4Address() & 0xFF) == 0xFF)
                onDatagram(datagram);
        }
    });
    m_udpSockets.append(socket.release());
    return {};
}

void Simulator::stop()
{
    m_server->close();
    const QList<QUdpSocket *> sockets = std::exchange(m_udpSockets, {});
    for (QUdpSocket *socket : sockets) {
        socket->close();
        socket->deleteLater();
    }
    while (!m_sessions.isEmpty())
        m_sessions.constFirst()->hangUp();
}

void Simulator::everyTick(const std::function<void()> &step)
{
    constexpr int tickMilliseconds = 10;
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, step);
    timer->start(tickMilliseconds);
}

void Simulator::powerCycle()
{
    powerUp();
    while (!m_sessions.isEmpty())
        m_sessions.constFirst()->hangUp();
}

void Simulator::moveTo(const QHostAddress &ip)
{
    if (ip == m_address.ip())
        return;
    // A board that started on loopback never opens a port anywhere else.
    if (m_address.ip().isLoopback() && !ip.isLoopback()) {
        emit troubled(tr("The board stays at %1: it cannot leave loopback for %2.")
                          .arg(m_address.endpoint.host, ip.toString()));
        return;
    }
    const BoardAddress before = std::exchange(m_address, m_address.movedTo(ip));
    if (!m_server->isListening())
        return;
    stop();
    if (const Result<void> started = start(); !started) {
        emit troubled(tr("The board stays at %1. %2").arg(before.endpoint.host, started.error().message));
        stop();
        m_address = before;
        std::ignore = start();
    }
}

void Simulator::accept()
{
    while (QTcpSocket *socket = m_server->nextPendingConnection()) {
        auto *session = new Session(socket, m_faults, this);
        if (m_sessions.size() >= m_connectionLimit) {
            session->hangUp();
            continue;
        }
        m_sessions.append(session);
        connect(session, &Session::received, this,
                [this, session](const QByteArray &segment) { onSegment(*session, segment); });
        connect(session, &Session::ended, this, [this, session] {
            m_sessions.removeOne(session);
            sessionEnded(*session);
        });
        sessionStarted(*session);
    }
}

bool Simulator::fires(Trigger &trigger, int writesBefore) const
{
    if (trigger == Trigger::Never || (trigger == Trigger::NextWrite && m_writeCount == writesBefore))
        return false;
    trigger = Trigger::Never;
    return true;
}

QByteArray Simulator::disturbed(QByteArray answer, int writesBefore)
{
    if (fires(m_faults.loseAnswer, writesBefore) || answer.isEmpty())
        return {};
    if (m_faults.corrupt)
        answer.back() = static_cast<char>(~answer.back());
    return std::exchange(m_faults.noise, {}) + answer;
}

void Simulator::onSegment(Session &session, const QByteArray &segment)
{
    emit heard(segment);
    const int writesBefore = m_writeCount;
    const QByteArray answer = serve(session);
    if (fires(m_faults.hangUp, writesBefore))
        session.hangUp();
    else
        session.send(disturbed(answer, writesBefore));
}

void Simulator::onDatagram(const QNetworkDatagram &datagram)
{
    if (m_faults.silent)
        return;
    emit heard(datagram.data());
    const int writesBefore = m_writeCount;
    const QByteArray answer = disturbed(serveDatagram(datagram.data()), writesBefore);
    if (answer.isEmpty())
        return;
    QTimer::singleShot(m_faults.delay, Qt::PreciseTimer, this, [this, answer, datagram] {
        QNetworkDatagram reply(answer, datagram.senderAddress(), static_cast<quint16>(datagram.senderPort()));
        if (m_udpSockets.isEmpty() || m_udpSockets.constFirst()->writeDatagram(reply) >= 0)
            return;
        // There is no route to a sender in another subnet. Naming the adapter gets past that, but lets
        // the system choose the source address, so it is not done otherwise.
        reply.setInterfaceIndex(datagram.interfaceIndex());
        m_udpSockets.constFirst()->writeDatagram(reply);
    });
}

} // namespace pinbench
