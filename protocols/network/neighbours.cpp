#include "protocols/network/neighbours.h"

#include "protocols/base/text.h"

#include <QDeadlineTimer>
#include <QNetworkProxy>
#include <QUdpSocket>

namespace pinbench {

namespace {

using namespace std::chrono_literals;

// Linux and Windows both follow RFC 4861 here.
constexpr std::chrono::seconds longestTrust = 45s;
constexpr std::chrono::seconds longestDoubt = 9s;
/// The system asks once a second, so one question or answer may be lost.
constexpr std::chrono::milliseconds answerTime = 1200ms;
constexpr std::chrono::milliseconds lookInterval = 100ms;
constexpr int looksPerDatagram = 3;
constexpr quint16 discardPort = 9;

} // namespace

QElapsedTimer startedTimer()
{
    QElapsedTimer timer;
    timer.start();
    return timer;
}

std::optional<Neighbour> rememberedNeighbour(const QHostAddress &ip, const Adapter &adapter)
{
    const QList<Neighbour> table = neighbourTable();
    const auto found = std::ranges::find_if(table, [&](const Neighbour &each) {
        return each.ip == ip && each.adapter == adapter.index && each.mac;
    });
    return found == table.end() ? std::nullopt : std::optional(*found);
}

QHostAddress movedNeighbour(const QHostAddress &ip, const Adapter &adapter)
{
    const std::optional<Neighbour> old = rememberedNeighbour(ip, adapter);
    if (!old || old->state == Neighbour::State::Fixed)
        return {};
    const QList<Neighbour> table = neighbourTable();
    const auto newer = std::ranges::find_if(table, [&](const Neighbour &each) {
        return each.mac == old->mac && each.ip != ip && each.sinceAnswer < old->sinceAnswer;
    });
    return newer == table.end() ? QHostAddress() : newer->ip;
}

std::chrono::seconds timeToForget(const Neighbour &neighbour)
{
    const auto trust = longestTrust - std::chrono::floor<std::chrono::seconds>(neighbour.sinceAnswer);
    return longestDoubt + (neighbour.state == Neighbour::State::Reachable ? std::max(0s, trust) : 0s);
}

std::optional<Mac> macOnWire(const QHostAddress &ip, const QString &adapterName, bool firstContact)
{
    const std::optional<Adapter> adapter = wireOf(ip, adapterName);
    const std::optional<Neighbour> host = adapter ? rememberedNeighbour(ip, *adapter) : std::nullopt;
    if (!host)
        return std::nullopt;
    const QList<Route> routes = routeTable();
    const bool ofRouter = std::ranges::any_of(neighbourTable(), [&](const Neighbour &other) {
        const auto leadsThere = [&](const Route &route) {
            return route.adapter == other.adapter && route.network.gateway == other.ip;
        };
        const bool shared = firstContact && other.ip != ip && other.state == Neighbour::State::Reachable;
        return other.mac == host->mac && (shared || std::ranges::any_of(routes, leadsThere));
    });
    return ofRouter ? std::nullopt : host->mac;
}

NeighbourCheck::~NeighbourCheck()
{
    cancel();
}

Task<std::optional<Mac>> NeighbourCheck::whoAnswers(QHostAddress ip, Adapter adapter, QElapsedTimer since)
{
    const std::optional<Mac> nobody;
    QUdpSocket socket;
    socket.setProxy(QNetworkProxy::NoProxy);
    CO_TRY(bindToAdapter(socket, adapter.name));
    bypassGateways(socket.socketDescriptor());
    QElapsedTimer unanswered = startedTimer();
    QDeadlineTimer forgotten(longestTrust + longestDoubt);
    std::chrono::seconds told{};
    for (int look = 0; !unanswered.hasExpired(answerTime.count()); ++look) {
        if (look % looksPerDatagram == 0)
            socket.writeDatagram(QByteArray(), ip, discardPort);
        CO_TRY(co_await m_delays.wait(lookInterval));
        const std::optional<Neighbour> entry = rememberedNeighbour(ip, adapter);
        if (!entry || entry->state == Neighbour::State::Fixed)
            continue;
        // The table counts in steps of 10 ms.
        if (entry->state == Neighbour::State::Reachable && entry->sinceAnswer.count() <= since.elapsed() + 10)
            co_return std::optional(entry->mac);
        if (forgotten.hasExpired())
            break;
        unanswered.start();
        forgotten = std::min(forgotten, QDeadlineTimer(timeToForget(*entry) + 1s));
        const auto left = std::chrono::ceil<std::chrono::seconds>(forgotten.remainingTimeAsDuration());
        if (std::exchange(told, left) != left)
            emit waiting(
                tr("This computer still remembers the device %1 at %2. Waiting until it asks again: at most %3 s…")
                    .arg(entry->mac->toString(), ip.toString(), QString::number(left.count())));
    }
    co_return std::optional(nobody);
}

} // namespace pinbench
