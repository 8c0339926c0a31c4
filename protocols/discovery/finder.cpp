#include "protocols/discovery/finder.h"

#include "protocols/base/text.h"
#include "protocols/discovery/diagnosis.h"

namespace pinbench {

Finder::Finder(BoardTypes types, LinkOptions options)
    : m_types(types), m_scanner(types, options.tap), m_prober(options)
{
    connect(&m_scanner, &Scanner::found, this, &Finder::add);
    connect(&m_prober, &Prober::found, this, &Finder::add);
    connect(&m_prober, &Prober::advanced, this, &Finder::probeAdvanced);
    connect(&m_prober, &Prober::waiting, this, &Finder::waiting);
}

Finder::~Finder()
{
    blockSignals(true);
    cancel();
}

void Finder::cancel()
{
    m_scanner.cancel();
    m_prober.cancel();
    m_neighbours.cancel();
}

Task<void> Finder::senseAtFactoryAddress(Adapter adapter, NetworkConfig factory)
{
    const std::optional<Neighbour> entry = rememberedNeighbour(factory.ip, adapter);
    std::optional<Mac> mac = entry && entry->state == Neighbour::State::Reachable ? entry->mac : std::nullopt;
    if (!mac) {
        CO_LET(answering, co_await m_neighbours.whoAnswers(factory.ip, adapter, startedTimer()));
        mac = answering;
    }
    if (mac)
        m_sensed.append({adapter.name, factory});
    co_return {};
}

Task<void> Finder::find(ScanTargets targets, QList<QHostAddress> probed)
{
    cancel();
    m_boards.clear();
    m_searched = targets;
    m_broadcastIsOver = false;
    m_sensed.clear();
    emit changed();
    QList<BoardAddress> addresses = addressesToProbe(m_types, targets.hosts, targets,
                                                     [](const BoardType &type) { return !type.discovery; }) +
                                    addressesToProbe(m_types, probed, targets);
    std::vector<Task<void>> sensing;
    for (const Adapter &adapter : std::as_const(targets.adapters)) {
        for (const BoardType &type : m_types) {
            if (!targets.factory || adapter.loopback || type.factory.ip.isNull())
                continue;
            const BoardAddress address = BoardAddress::at(type, type.factory.ip).via(adapter.name);
            if (!adapter.reaches(address.ip()))
                sensing.push_back(senseAtFactoryAddress(adapter, type.factory));
            else if (!addresses.contains(address))
                addresses.append(address);
        }
    }
    Task<ProbeResult> probing = m_prober.probe(addresses);
    const Result<QList<FoundBoard>> scanned = co_await m_scanner.scan(targets);
    m_broadcastIsOver = m_broadcastIsOver || scanned;
    const Result<ProbeResult> answers = co_await probing;
    CO_TRY(co_await whenAll(std::move(sensing)));
    CO_TRY(answers);
    CO_TRY(scanned);
    sortByAddress(m_boards);
    emit changed();
    co_return {};
}

QList<Obstacle> Finder::obstaclesOn(const Adapter &adapter) const
{
    if (std::ranges::count(m_searched.adapters, adapter.name, &Adapter::name) == 0)
        return {};
    QList<Obstacle> obstacles = diagnoseAnswers(adapter, m_boards, m_types);
    obstacles.removeIf(
        [this](const Obstacle &each) { return each.kind == Obstacle::Kind::Firewall && !m_broadcastIsOver; });
    for (const Sensed &sensed : m_sensed) {
        const NetworkConfig subnet = sensed.factory.subnet();
        if (sensed.adapter != adapter.name || adapter.reaches(subnet.ip) ||
            std::ranges::count(obstacles, subnet, &Obstacle::subnet) > 0)
            continue;
        QStringList ips;
        for (const Sensed &each : m_sensed) {
            if (each.adapter == adapter.name && subnet.contains(each.factory.ip))
                ips.append(each.factory.ip.toString());
        }
        ips.removeDuplicates();
        ips.sort();
        obstacles.append(
            {Obstacle::Kind::OtherSubnet, adapter.name,
             tr("Something answers at a factory address (%1). To talk to it, %2 needs an address in %3.")
                 .arg(ips.join(u", "_s), adapter.name, subnet.toString()),
             subnet});
    }
    return obstacles;
}

QStringList Finder::obstacleTexts() const
{
    QStringList texts;
    const QList<Adapter> all = allAdapters();
    for (const Adapter &adapter : m_searched.adapters) {
        const QList<Obstacle> obstacles = obstaclesOn(adapter) + diagnose(adapter, all, m_types);
        for (const Obstacle &obstacle : obstacles) {
            if (obstacle.kind != Obstacle::Kind::Overlap || m_searched.via.isEmpty())
                texts.append(obstacle.text);
        }
    }
    texts.removeDuplicates();
    return texts;
}

void Finder::add(const FoundBoard &board)
{
    mergeInto(m_boards, board);
    emit changed();
}

void Finder::forget(const Identity &identity)
{
    m_boards.removeIf(
        [&identity](const FoundBoard &board) { return board.identity.isSame(identity) == true; });
    emit changed();
}

void Finder::judgeSubnetsAgain()
{
    const QList<Adapter> adapters = allAdapters();
    for (FoundBoard &board : m_boards) {
        const auto adapter = std::ranges::find(adapters, board.adapter, &Adapter::name);
        if (adapter != adapters.end() && board.heard != Heard::ByConnection)
            board.foreignSubnet = board.hasAddress() && !adapter->loopback && !adapter->reaches(board.ip());
    }
    emit changed();
}

void Finder::update(const FoundBoard &before, const FoundBoard &after)
{
    for (FoundBoard &board : m_boards) {
        if (board.isSameBoard(before))
            board.merge(after);
    }
    judgeSubnetsAgain();
}

} // namespace pinbench
