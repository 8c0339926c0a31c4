#include "protocols/discovery/broadcaster.h"

#include <QNetworkDatagram>
#include <QNetworkProxy>
#include <QUdpSocket>

namespace pinbench {
namespace {

using namespace std::chrono_literals;

/// With a fifth lost each way, all of these fail about once in a million times.
constexpr int askAttempts = 14;
constexpr int quickTicks = 10;
constexpr int patientTicks = 55;
constexpr std::chrono::milliseconds askTick = 20ms;
constexpr int tellRepeats = 4;

/// How many this program has open, by the port asked for.
QHash<quint16, int> &ownSockets()
{
    static QHash<quint16, int> counts;
    return counts;
}

QList<QNetworkDatagram> datagramsFor(const ScanTargets &targets, quint16 port, const QByteArray &bytes)
{
    QList<QNetworkDatagram> datagrams;
    // An adapter that has gone must not be stood in for by another.
    const Result<Adapter> via =
        targets.via.isEmpty() || targets.hosts.isEmpty() ? Adapter() : adapterNamed(targets.via);
    for (const QHostAddress &host : targets.hosts) {
        if (via || host.isLoopback())
            datagrams.emplaceBack(bytes, host, port).setInterfaceIndex(host.isLoopback() ? 0 : via->index);
    }
    for (const Adapter &adapter : targets.adapters) {
        // Some boards hear only the general broadcast, and some networks pass only the subnet's.
        QList<QHostAddress> broadcasts;
        for (const NetworkConfig &network : adapter.networks)
            broadcasts.append(network.broadcast());
        if (!adapter.loopback)
            broadcasts.append(QHostAddress::Broadcast);
        for (const QHostAddress &target : std::as_const(broadcasts)) {
            // Left to itself, a broadcast takes one adapter, or none without a default route.
            QNetworkDatagram &datagram = datagrams.emplaceBack(bytes, target, port);
            datagram.setInterfaceIndex(adapter.index);
            if (!adapter.networks.isEmpty())
                datagram.setSender(adapter.networks.first().ip);
        }
    }
    return datagrams;
}

} // namespace

Broadcaster::~Broadcaster()
{
    cancel();
    close();
}

bool Broadcaster::isPortHeldElsewhere(quint16 port, const Adapter &adapter)
{
    if (ownSockets().value(port) > 0)
        return false;
    QUdpSocket trial;
    trial.setProxy(QNetworkProxy::NoProxy);
    const QHostAddress own =
        adapter.networks.isEmpty() ? QHostAddress::Broadcast : adapter.networks.first().ip;
    return !trial.bind(own, port, QAbstractSocket::DontShareAddress) &&
           (trial.error() == QAbstractSocket::AddressInUseError ||
            trial.error() == QAbstractSocket::SocketAccessError);
}

void Broadcaster::cancel()
{
    m_delays.interrupt(cancelled().value());
}

void Broadcaster::close()
{
    for (auto each = m_sockets.cbegin(); each != m_sockets.cend(); ++each) {
        each.value()->close();
        each.value()->deleteLater();
        --ownSockets()[each.key()];
    }
    m_sockets.clear();
}

QUdpSocket *Broadcaster::socketOn(quint16 port)
{
    QUdpSocket *&socket = m_sockets[port];
    if (socket != nullptr)
        return socket;
    socket = new QUdpSocket(this);
    socket->setProxy(QNetworkProxy::NoProxy);
    ++ownSockets()[port];
    // The vendor's own program may be listening on a fixed port too. If binding fails, sending says so.
    socket->bind(QHostAddress::AnyIPv4, port,
                 port == 0 ? QAbstractSocket::DefaultForPlatform
                           : QAbstractSocket::ShareAddress | QAbstractSocket::ReuseAddressHint);
    // A cabinet full of boards answers all at once.
    socket->setSocketOption(QAbstractSocket::ReceiveBufferSizeSocketOption, 4 << 20);
    connect(socket, &QUdpSocket::readyRead, this, [this, udp = socket] {
        while (udp->isValid() && udp->hasPendingDatagrams()) {
            if (const QNetworkDatagram datagram = udp->receiveDatagram(); datagram.isValid()) {
                record(Direction::Received, datagram, udp->localPort());
                emit received(datagram);
            }
        }
    });
    return socket;
}

Result<void> Broadcaster::send(const ScanTargets &targets, const DiscoveryProtocol &protocol,
                               const QByteArray &bytes)
{
    if (protocol.answersToOwnPort && m_listening == Listening::AlsoOnFixedPorts)
        socketOn(protocol.port);
    QUdpSocket *socket = socketOn(0);
    bool sent = false;
    const QList<QNetworkDatagram> datagrams = datagramsFor(targets, protocol.port, bytes);
    for (const QNetworkDatagram &datagram : datagrams) {
        if (socket->writeDatagram(datagram) < 0)
            continue;
        sent = true;
        record(Direction::Sent, datagram, socket->localPort());
    }
    if (sent)
        return {};
    return fail(ErrorKind::Disconnected,
                tr("Nothing could be sent to %1: %2.").arg(targets.label(), socket->errorString()),
                tr("Check the cable and the adapter’s address."));
}

void Broadcaster::record(Direction direction, const QNetworkDatagram &datagram, quint16 localPort)
{
    if (!m_tap)
        return;
    const bool sent = direction == Direction::Sent;
    const SocketAddress from{datagram.senderAddress(),
                             sent ? localPort : static_cast<quint16>(datagram.senderPort())};
    const SocketAddress to{datagram.destinationAddress(),
                           sent ? static_cast<quint16>(datagram.destinationPort()) : localPort};
    m_tap->record({.direction = direction,
                   .transport = Transport::Udp,
                   .local = sent ? from : to,
                   .remote = sent ? to : from,
                   .bytes = datagram.data(),
                   .purpose = Purpose::Discovery,
                   .host = (sent ? to : from).host.toString(),
                   .frames = datagram.data()});
}

Task<QByteArray> RepeatingDatagrams::ask(QByteArray request, std::function<bool(QByteArrayView)> accepts,
                                         Pace pace)
{
    const auto answer = std::make_shared<std::optional<QByteArray>>();
    const QObject listener;
    QObject::connect(&m_broadcaster, &Broadcaster::received, &listener,
                     [answer, accepts](const QNetworkDatagram &datagram) {
                         if (!*answer && accepts(datagram.data()))
                             *answer = datagram.data();
                     });
    const int ticksPerAttempt = pace == Pace::Patient ? patientTicks : quickTicks;
    for (int tick = 0; tick < askAttempts * ticksPerAttempt; ++tick) {
        if (tick % ticksPerAttempt == 0)
            CO_TRY(m_broadcaster.send(m_targets, m_protocol, request));
        CO_TRY(co_await m_broadcaster.wait(askTick));
        if (*answer)
            co_return std::move(**answer);
    }
    co_return fail(ErrorKind::TimedOut, Broadcaster::tr("The board did not answer."));
}

Task<void> RepeatingDatagrams::tell(QByteArray request)
{
    for (int repeat = 0; repeat < tellRepeats; ++repeat) {
        CO_TRY(m_broadcaster.send(m_targets, m_protocol, request));
        CO_TRY(co_await m_broadcaster.wait(3 * askTick));
    }
    co_return {};
}

} // namespace pinbench
