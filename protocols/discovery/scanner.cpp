#include "protocols/discovery/scanner.h"

#include "protocols/boards.h"

#include <QNetworkDatagram>
#include <QNetworkProxy>
#include <QUdpSocket>

namespace pinbench {
namespace {

using namespace std::chrono_literals;

constexpr std::chrono::milliseconds scanStep = 50ms;
constexpr int scanSteps = 30;
constexpr std::array askingSteps{0, 4, 10, 18};

} // namespace

Scanner::Scanner(TrafficTap *tap, QObject *parent)
    : QObject(parent), m_tap(tap), m_socket(new QUdpSocket(this))
{
    m_socket->setProxy(QNetworkProxy::NoProxy);
    connect(m_socket, &QUdpSocket::readyRead, this, &Scanner::receive);
}

Scanner::~Scanner()
{
    cancel();
}

void Scanner::cancel()
{
    m_delays.interrupt(cancelled().value());
}

Task<QList<FoundBoard>> Scanner::scan(Reach reach, std::function<bool(const FoundBoard &)> wanted)
{
    cancel();
    m_scanning = true;
    const auto done = qScopeGuard([this] {
        m_scanning = false;
        // The next scan gets another port, so that it cannot hear late answers to this one.
        m_socket->close();
    });
    m_found.clear();
    m_adapters = allAdapters();

    for (int step = 0; step < scanSteps && !(wanted && std::ranges::any_of(m_found, wanted)); ++step) {
        for (const BoardType &type : boardTypes()) {
            if (type.discovery && std::ranges::count(askingSteps, step) > 0)
                CO_TRY(send(reach, type.discovery->port, type.discovery->query()));
        }
        CO_TRY(co_await m_delays.wait(scanStep));
    }
    QList<FoundBoard> boards = m_found;
    std::ranges::stable_sort(boards, {},
                             [](const FoundBoard &board) { return board.network.ip.toIPv4Address(); });
    co_return boards;
}

Result<void> Scanner::send(const Reach &reach, quint16 port, const QByteArray &bytes)
{
    const bool bound =
        m_socket->state() == QAbstractSocket::BoundState || m_socket->bind(QHostAddress::AnyIPv4);
    QList<QNetworkDatagram> datagrams;
    for (const QHostAddress &host : reach.hosts)
        datagrams.emplaceBack(bytes, host, port);
    for (const Adapter &adapter : reach.adapters) {
        for (const NetworkConfig &network : adapter.networks) {
            // Some boards hear only the general broadcast, and some networks pass only the subnet's.
            QList<QHostAddress> targets{network.broadcast()};
            if (!adapter.loopback)
                targets.append(QHostAddress::Broadcast);
            for (const QHostAddress &target : std::as_const(targets)) {
                // Left to itself, a broadcast takes one adapter, or none without a default route.
                QNetworkDatagram &datagram = datagrams.emplaceBack(bytes, target, port);
                datagram.setInterfaceIndex(adapter.index);
                datagram.setSender(network.ip);
            }
        }
    }
    if (bound && std::ranges::count_if(
                     datagrams, [this](const QNetworkDatagram &datagram) { return sendOne(datagram); }) > 0)
        return {};
    return fail(ErrorKind::Disconnected,
                tr("Nothing could be sent to %1: %2.").arg(reach.label(), m_socket->errorString()),
                tr("Check the cable and the adapter’s address."));
}

bool Scanner::sendOne(const QNetworkDatagram &datagram)
{
    if (m_socket->writeDatagram(datagram) < 0)
        return false;
    if (m_tap) {
        m_tap->record(
            {.direction = Direction::Sent,
             .transport = Transport::Udp,
             .local = {datagram.senderAddress(), m_socket->localPort()},
             .remote = {datagram.destinationAddress(), static_cast<quint16>(datagram.destinationPort())},
             .bytes = datagram.data()});
    }
    return true;
}

void Scanner::receive()
{
    while (m_socket->isValid() && m_socket->hasPendingDatagrams()) {
        const QNetworkDatagram datagram = m_socket->receiveDatagram();
        if (m_tap && datagram.isValid()) {
            m_tap->record({.direction = Direction::Received,
                           .transport = Transport::Udp,
                           .local = {datagram.destinationAddress(), m_socket->localPort()},
                           .remote = {datagram.senderAddress(), static_cast<quint16>(datagram.senderPort())},
                           .bytes = datagram.data()});
        }
        for (const BoardType &type : boardTypes()) {
            if (!m_scanning || !type.discovery)
                continue;
            if (std::optional<FoundBoard> board = type.discovery->parseAnswer(datagram.data())) {
                board->type = &type;
                add(*board, datagram);
            }
        }
    }
}

void Scanner::add(FoundBoard board, const QNetworkDatagram &datagram)
{
    // A board may report an address that it has been given and does not use yet. Where it spoke from counts.
    if (datagram.senderAddress().toIPv4Address() != 0)
        board.network.ip = datagram.senderAddress();
    const auto adapter =
        std::ranges::find(m_adapters, static_cast<int>(datagram.interfaceIndex()), &Adapter::index);
    if (adapter != m_adapters.end()) {
        board.adapter = adapter->name;
        board.foreignSubnet = !adapter->loopback && !adapter->reaches(board.network.ip);
    }

    const auto known =
        std::ranges::find_if(m_found, [&](const FoundBoard &other) { return other.isSameBoard(board); });
    if (known == m_found.end()) {
        m_found.append(board);
    } else {
        // Heard on two adapters, a board belongs to the one that can reach it.
        const bool moved = known->network.ip != board.network.ip;
        if (!moved && (board.foreignSubnet || !known->foreignSubnet))
            return;
        *known = board;
    }
    emit found(board);
}

QStringList emptyScanAdvice()
{
    return {
        Scanner::tr("Check the board’s power and its link light."),
        Scanner::tr("A firewall on this computer may drop the answers, which come by UDP."),
        Scanner::tr(
            "Broadcasts do not cross a router. Plug into the board’s own switch, or add it by address."),
        Scanner::tr(
            "Linux drops answers from another subnet while its reverse-path filter is on (sysctl net.ipv4.conf.all.rp_filter, and the adapter’s own). Such a board can still be given an address by the MAC on its label."),
    };
}

} // namespace pinbench
