#include "protocols/sim/simulator.h"

#include "protocols/base/text.h"

#include <QNetworkProxy>
#include <QPointer>
#include <QTcpServer>
#include <QUdpSocket>

namespace pinbench {
namespace {

bool hasUsualPort(const BoardAddress &address)
{
    return address.endpoint.port == address.type->port(address.endpoint.transport);
}

Failure cannotListen(const QHostAddress &ip, quint16 port, const QString &cause)
{
    return fail(ErrorKind::Disconnected,
                Tr::tr("Cannot listen on %1 port %2: %3.").arg(ip.toString(), QString::number(port), cause));
}

} // namespace

Simulator::Simulator(const BoardAddress &address, int connectionLimit)
    : m_address(address), m_connectionLimit(connectionLimit),
      m_random(QRandomGenerator::global()->generate()),
      m_terminals([this](const QString &name) { return driven(name); })
{
}

Simulator::~Simulator()
{
    // The board's own part is gone already, so it must not hear of sessions ending.
    for (Session *session : std::as_const(m_sessions))
        session->disconnect(this);
}

QList<Simulator::ServedPort> Simulator::servedPorts() const
{
    // A port given in the address serves both transports, so that several boards can share one host.
    const BoardType &type = *m_address.type;
    QList<ServedPort> ports;
    for (const Transport transport : {Transport::Tcp, Transport::Udp}) {
        if (type.port(transport) != 0)
            ports.append({Service::Main, transport,
                          hasUsualPort(m_address) ? type.port(transport) : m_address.endpoint.port});
    }
    if (type.discovery && type.discovery->port != type.udpPort)
        ports.append({Service::Discovery, Transport::Udp, type.discovery->port});
    return ports;
}

Result<std::unique_ptr<Simulator>> Simulator::create(SimulatorSetup setup)
{
    TRY_LET(sockets, setup.option(u"sockets"_s, Range{.minimum = 1, .maximum = 8}, 0.0));
    TRY_LET(relisten, setup.option(u"relisten"_s, Range{.maximum = 5000, .unit = u"ms"_s}, 20.0));
    TRY_LET(answersUnaddressed, setup.flag(u"unaddressed"_s, u"silent"_s, u"broadcast"_s));
    setup.options.remove(u"unaddressed"_s);
    setup.options.remove(u"sockets"_s);
    setup.options.remove(u"relisten"_s);
    TRY_LET(simulator, setup.address.type->makeSimulator(setup));
    if (sockets.integer() > 0)
        simulator->m_sockets = static_cast<int>(sockets.integer());
    simulator->m_answersUnaddressed = answersUnaddressed;
    simulator->m_relistenTime = std::chrono::milliseconds(relisten.integer());
    return std::move(simulator);
}

void Simulator::listenIfFree()
{
    const bool free = std::ranges::count(m_sessions, Service::Main, &Session::service) < *m_sockets;
    const QList<ServedPort> ports = servedPorts();
    const auto main = std::ranges::find_if(ports, [](const ServedPort &served) {
        return served.service == Service::Main && served.transport == Transport::Tcp;
    });
    // The request port's server is the first.
    if (m_servers.isEmpty() || m_servers.constFirst()->isListening() == free)
        return;
    if (free)
        m_servers.constFirst()->listen(m_address.ip(), main->port);
    else
        m_servers.constFirst()->close();
}

void Simulator::takeTime(std::chrono::milliseconds time)
{
    m_busy.setRemainingTime(busyTime() + time, Qt::PreciseTimer);
}

std::chrono::milliseconds Simulator::busyTime() const
{
    return std::chrono::milliseconds(m_busy.remainingTime());
}

Result<void> Simulator::start()
{
    const QList<ServedPort> ports = servedPorts();
    for (const ServedPort &served : ports) {
        // A stream's port may belong to another board on this host, or to some other program.
        if (Result<void> listening = listen(served); !listening && served.service != Service::Stream) {
            stop();
            return listening;
        }
    }
    return {};
}

Result<void> Simulator::listen(const ServedPort &served)
{
    const QHostAddress ip = m_address.ip();
    if (served.transport == Transport::Tcp) {
        QTcpServer *server = m_servers.emplaceBack(new QTcpServer(this));
        server->setProxy(QNetworkProxy::NoProxy);
        connect(server, &QTcpServer::newConnection, this,
                [this, server, served] { accept(*server, served.service); });
        return server->listen(ip, served.port) ? Result<void>()
                                               : cannotListen(ip, served.port, server->errorString());
    }
    TRY_LET(socket, listenForDatagrams(ip, served));
    m_answering.insert(served.service, socket);
    // A board on loopback hears loopback's broadcasts alone. Some systems cannot bind to that address, and
    // there the board is still found by asking its host.
    if (ip.isLoopback())
        std::ignore = listenForDatagrams(QHostAddress(u"127.255.255.255"_s), served);
    else
        TRY(listenForDatagrams(QHostAddress::AnyIPv4, served));
    return {};
}

Result<QUdpSocket *> Simulator::listenForDatagrams(const QHostAddress &ip, const ServedPort &served)
{
    QUdpSocket *socket = m_udpSockets.emplaceBack(new QUdpSocket(this));
    socket->setProxy(QNetworkProxy::NoProxy);
    if (!socket->bind(ip, served.port, QAbstractSocket::ShareAddress | QAbstractSocket::ReuseAddressHint))
        return cannotListen(ip, served.port, socket->errorString());
    connect(socket, &QUdpSocket::readyRead, this, [this, socket, served] {
        while (m_udpSockets.contains(socket) && socket->hasPendingDatagrams()) {
            const QNetworkDatagram datagram = socket->receiveDatagram();
            // The wildcard socket also gets what was meant for other addresses of this computer.
            const QHostAddress to = datagram.destinationAddress();
            if (socket->localAddress() != QHostAddress::AnyIPv4 || (to.toIPv4Address() & 0xFF) == 0xFF)
                onDatagram(datagram, served.service);
        }
    });
    return socket;
}

void Simulator::stop()
{
    const auto closeAll = [](auto &sockets) {
        for (auto *socket : std::as_const(sockets)) {
            socket->close();
            socket->deleteLater();
        }
        sockets.clear();
    };
    closeAll(m_servers);
    closeAll(m_udpSockets);
    m_answering.clear();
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

void Simulator::afterAnswer(const std::function<void()> &step)
{
    QTimer::singleShot(m_faults.delay + busyTime() + std::chrono::milliseconds(10), Qt::PreciseTimer, this,
                       step);
}

void Simulator::powerCycle()
{
    powerUp();
    m_lastDatagram.clear();
    while (!m_sessions.isEmpty())
        m_sessions.constFirst()->hangUp();
}

void Simulator::moveTo(const BoardAddress &address)
{
    // A board that started on loopback never opens a port anywhere else.
    if (m_address.ip().isLoopback() && !address.ip().isLoopback()) {
        emit troubled(tr("The board stays at %1: it cannot leave loopback for %2.")
                          .arg(m_address.endpoint.host, address.endpoint.host));
        return;
    }
    const BoardAddress before = std::exchange(m_address, address);
    if (m_servers.isEmpty())
        return;
    stop();
    if (const Result<void> started = start(); !started) {
        emit troubled(tr("The board stays at %1. %2").arg(before.endpoint.host, started.error().message));
        m_address = before;
        std::ignore = start();
    } else {
        emit moved();
    }
}

void Simulator::moveToIp(const QHostAddress &ip)
{
    if (ip != m_address.ip())
        moveTo(m_address.movedTo(ip));
}

void Simulator::accept(QTcpServer &server, Service service)
{
    while (QTcpSocket *socket = server.nextPendingConnection()) {
        auto *session = new Session(socket, service, m_faults, this);
        const bool streamTaken =
            service == Service::Stream && std::ranges::count(m_sessions, service, &Session::service) > 0;
        if (streamTaken || m_sessions.size() >= m_connectionLimit) {
            session->hangUp();
            continue;
        }
        m_sessions.append(session);
        connect(session, &Session::received, this,
                [this, session](const QByteArray &segment) { onSegment(*session, segment); });
        connect(session, &Session::ended, this, [this, session] {
            m_sessions.removeOne(session);
            sessionEnded(*session);
            if (m_sockets)
                QTimer::singleShot(m_relistenTime, this, &Simulator::listenIfFree);
        });
        sessionStarted(*session);
    }
    if (m_sockets && service == Service::Main)
        listenIfFree();
}

bool Simulator::fires(Trigger &trigger, int writesBefore) const
{
    if (trigger == Trigger::Never || (trigger == Trigger::NextWrite && m_writeCount == writesBefore))
        return false;
    trigger = Trigger::Never;
    return true;
}

bool Simulator::losesDatagram()
{
    return m_faults.silent || m_random.generateDouble() < m_faults.datagramLoss;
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
    if (m_faults.deliver && session.service() == Service::Main) {
        const QPointer<Session> alive(&session);
        m_faults.deliver({.request = segment,
                          .answer = answer,
                          .writes = m_writeCount - writesBefore,
                          .send =
                              [alive](const QByteArray &bytes) {
                                  if (alive)
                                      alive->send(bytes);
                              },
                          .hangUp =
                              [alive] {
                                  if (alive)
                                      alive->hangUp();
                              }});
    } else if (fires(m_faults.hangUp, writesBefore)) {
        session.hangUp();
    } else {
        session.send(disturbed(answer, writesBefore), busyTime());
    }
}

void Simulator::onDatagram(const QNetworkDatagram &datagram, Service service)
{
    if (losesDatagram())
        return;
    emit heard(datagram.data());
    m_lastDatagram.insert(service, datagram);
    const int writesBefore = m_writeCount;
    const QByteArray answer = serveDatagram(datagram.data(), service);
    const auto &deliver = service == Service::Discovery ? m_faults.deliverDiscovery : m_faults.deliver;
    if (deliver && service != Service::Stream) {
        deliver(
            {.request = datagram.data(),
             .answer = answer,
             .writes = m_writeCount - writesBefore,
             .send = [this, datagram, service](const QByteArray &bytes) { reply(datagram, service, bytes); },
             .hangUp = [] {}});
    } else {
        reply(datagram, service, disturbed(answer, writesBefore));
    }
}

void Simulator::sendUnasked(Service service, const QByteArray &bytes)
{
    for (Session *session : std::as_const(m_sessions)) {
        if (session->service() == service)
            session->send(bytes);
    }
    if (m_lastDatagram.contains(service))
        reply(m_lastDatagram.value(service), service, bytes);
}

void Simulator::reply(const QNetworkDatagram &request, Service service, const QByteArray &bytes)
{
    if (bytes.isEmpty() || losesDatagram())
        return;
    const bool fixedPort = service == Service::Discovery && m_discoveryAnswerPort != 0;
    const bool unaddressed = request.senderAddress().toIPv4Address() == 0;
    if (unaddressed && !m_answersUnaddressed)
        return;
    const QNetworkDatagram answer(bytes, unaddressed ? QHostAddress::Broadcast : request.senderAddress(),
                                  fixedPort ? m_discoveryAnswerPort
                                            : static_cast<quint16>(request.senderPort()));
    QTimer::singleShot(m_faults.delay + busyTime(), Qt::PreciseTimer, this,
                       [this, answer, service, adapter = request.interfaceIndex()] {
                           QUdpSocket *socket = m_answering.value(service);
                           if (socket == nullptr || socket->writeDatagram(answer) >= 0)
                               return;
                           // There is no route to a sender in another subnet. Naming the adapter gets past
                           // that, but lets the system choose the source address, so it is not done
                           // otherwise.
                           QNetworkDatagram routed = answer;
                           routed.setInterfaceIndex(adapter);
                           socket->writeDatagram(routed);
                       });
}

} // namespace pinbench
