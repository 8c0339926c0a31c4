#include "protocols/discovery/scanner.h"

#include "protocols/base/logging.h"

#include <QNetworkDatagram>

namespace pinbench {
namespace {

using namespace std::chrono_literals;

constexpr std::chrono::milliseconds scanStep = 50ms;
constexpr int scanSteps = 30;
constexpr std::array askingSteps{0, 2, 5, 8, 11, 14, 18, 22};
constexpr std::array directSteps{16, 20, 24};

bool sharesAddress(const FoundBoard &board, const QList<FoundBoard> &all)
{
    // Simulators of several models can live on one loopback address.
    return board.hasAddress() && std::ranges::count_if(all, [&](const FoundBoard &other) {
                                     return other.ip() == board.ip() &&
                                            mayBeSameAdapter(other.adapter, board.adapter) &&
                                            (other.type == board.type || !board.ip().isLoopback());
                                 }) > 1;
}

/// A fixed port also gets the answers to other programs' scans.
bool wasAskedFor(const QNetworkDatagram &datagram, const ScanTargets &targets,
                 const DiscoveryProtocol &protocol)
{
    return datagram.destinationPort() != protocol.port || targets.hosts.contains(datagram.senderAddress()) ||
           std::ranges::count(targets.adapters, static_cast<int>(datagram.interfaceIndex()),
                              &Adapter::index) > 0;
}

} // namespace

Scanner::Scanner(BoardTypes types, TrafficTap *tap)
    : m_types(types), m_broadcaster(tap), m_direct(tap, Broadcaster::Listening::OnlyToReplies)
{
    connect(&m_broadcaster, &Broadcaster::received, this, [this](const QNetworkDatagram &datagram) {
        hear(m_targets.adapters.isEmpty() ? Heard::ByDatagram : Heard::ByBroadcast, datagram);
    });
    connect(&m_direct, &Broadcaster::received, this,
            [this](const QNetworkDatagram &datagram) { hear(Heard::ByDatagram, datagram); });
}

void Scanner::hear(Heard way, const QNetworkDatagram &datagram)
{
    for (const BoardType &type : m_types) {
        if (!type.discovery || !wasAskedFor(datagram, m_targets, *type.discovery))
            continue;
        if (std::optional<FoundBoard> board = type.discovery->parseAnswer(datagram.data())) {
            board->type = &type;
            board->heard = way;
            add(*board, datagram);
        }
    }
}

void Scanner::askSilentNeighbours()
{
    // A board that answers a broadcast first asks for our MAC, and so is in the table whatever is dropped.
    const QList<Neighbour> table = m_targets.adapters.isEmpty() ? QList<Neighbour>() : neighbourTable();
    for (const Adapter &adapter : std::as_const(m_targets.adapters)) {
        ScanTargets silent{.via = adapter.name};
        for (const Neighbour &neighbour : table) {
            const auto isIt = [&](const FoundBoard &board) {
                return board.ip() == neighbour.ip && board.adapter == adapter.name;
            };
            if (neighbour.mac && neighbour.adapter == adapter.index && adapter.reaches(neighbour.ip) &&
                std::ranges::none_of(m_found, isIt))
                silent.hosts.append(neighbour.ip);
        }
        for (const BoardType &type : m_types) {
            for (qsizetype index = 0;
                 type.discovery && !silent.hosts.isEmpty() && index < type.discovery->queries.size(); ++index)
                std::ignore = m_direct.send(silent, *type.discovery, type.discovery->queries.at(index));
        }
    }
}

Scanner::~Scanner()
{
    cancel();
}

Task<QList<FoundBoard>> Scanner::scan(ScanTargets targets, BoardTest wanted)
{
    cancel();
    const auto done = qScopeGuard([this] {
        m_broadcaster.close();
        m_direct.close();
    });
    qCDebug(logDiscovery) << "scanning" << targets.label();
    m_found.clear();
    m_targets = targets;
    m_adapters = allAdapters();
    for (int step = 0; step < scanSteps && !(wanted && std::ranges::any_of(m_found, wanted)); ++step) {
        for (const BoardType &type : m_types) {
            if (!type.discovery || std::ranges::count(askingSteps, step) == 0)
                continue;
            for (const QByteArray &query : type.discovery->queries) {
                // Later on, a host that is not there may have filled the socket's buffer for a moment.
                if (const Result<void> sent = m_broadcaster.send(targets, *type.discovery, query);
                    !sent && step == 0)
                    co_return Failure(sent.error());
            }
        }
        if (std::ranges::count(directSteps, step) > 0)
            askSilentNeighbours();
        CO_TRY(co_await m_broadcaster.wait(scanStep));
    }
    QList<FoundBoard> boards = m_found;
    sortByAddress(boards);
    co_return boards;
}

void Scanner::add(FoundBoard answer, const QNetworkDatagram &datagram)
{
    qCDebug(logDiscovery) << answer.identity.model << answer.identity.macOrSerial() << "answered from"
                          << datagram.senderAddress().toString();
    NetworkConfig &network = answer.settings.network;
    if (answer.type->discovery->trustSender)
        network.ip = datagram.senderAddress();
    const auto known =
        std::ranges::find_if(m_found, [&](const FoundBoard &other) { return other.isSameBoard(answer); });
    const std::optional<FoundBoard> before = known != m_found.end() ? std::optional(*known) : std::nullopt;
    // Until a board reports the settings in use, go by its stored settings and the sender's address.
    if (network.ip.isNull() && !(before && before->settings.dhcp)) {
        network = answer.stored.value_or(network);
        network.ip = datagram.senderAddress();
    }

    FoundBoard &board = mergeInto(m_found, answer);
    const auto adapter =
        std::ranges::find(m_adapters, static_cast<int>(datagram.interfaceIndex()), &Adapter::index);
    // Heard on two adapters, a board belongs to one that can reach it, and else to the one that the system
    // prefers.
    if (adapter != m_adapters.end() &&
        (board.adapter.isEmpty() || board.adapter == adapter->name ||
         (adapter->reaches(board.ip()) &&
          (board.foreignSubnet || routeTo(board.ip()).value_or(Route()).adapter == adapter->index)))) {
        board.adapter = adapter->name;
        board.foreignSubnet = board.hasAddress() && !adapter->loopback && !adapter->reaches(board.ip());
    }
    if (!before || before->identity != board.identity ||
        before->settings.toString() != board.settings.toString() || before->locked != board.locked ||
        before->foreignSubnet != board.foreignSubnet || before->heard != board.heard ||
        before->adapter != board.adapter)
        emit found(board);
}

FoundBoard &mergeInto(QList<FoundBoard> &boards, const FoundBoard &board)
{
    const auto known =
        std::ranges::find_if(boards, [&](const FoundBoard &other) { return other.isSameBoard(board); });
    if (known == boards.end())
        return boards.emplaceBack(board);
    known->merge(board);
    return *known;
}

void sortByAddress(QList<FoundBoard> &boards)
{
    std::ranges::stable_sort(boards, {}, [](const FoundBoard &board) {
        return std::pair(board.ip().toIPv4Address(),
                         board.identity.mac ? board.identity.mac->bytes() : QByteArray());
    });
}

QStringList troublesOf(const FoundBoard &board, const QList<FoundBoard> &all)
{
    QStringList troubles;
    if (!board.hasAddress())
        troubles.append(Scanner::tr("waiting for DHCP"));
    if (board.foreignSubnet)
        troubles.append(Scanner::tr("other subnet"));
    if (sharesAddress(board, all))
        troubles.append(Scanner::tr("shares its address"));
    if (board.hasDefaultMac)
        troubles.append(Scanner::tr("default MAC"));
    if (board.locked.value_or(false))
        troubles.append(Scanner::tr("locked"));
    return troubles;
}

QStringList remarksOn(const FoundBoard &board, const QList<FoundBoard> &all)
{
    return troublesOf(board, all) +
           (board.identity.simulated ? QStringList(Scanner::tr("simulated")) : QStringList());
}

bool needsNewAddress(const FoundBoard &board, const QList<FoundBoard> &all)
{
    return !board.hasAddress() || board.foreignSubnet || sharesAddress(board, all);
}

} // namespace pinbench
