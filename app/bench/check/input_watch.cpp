#include "app/bench/check/input_watch.h"

#include <cmath>

namespace pinbench {

namespace {

/// The newest, from that time on. Coming back from a gap is none.
QList<double> edgesOf(const History::Track &track, double since, qsizetype most)
{
    const std::deque<StepSeries::Step> &steps = track.steps.steps();
    QList<double> edges;
    for (std::size_t index = steps.size(); index > 1 && steps[index - 1].time >= since && edges.size() < most;
         --index) {
        if (!std::isnan(steps[index - 1].value + steps[index - 2].value))
            edges.prepend(steps[index - 1].time);
    }
    return edges;
}

double pollSeconds(const Device &device)
{
    return std::chrono::duration<double>(device.pollInterval() + device.roundTrip()).count();
}

bool trackRunsByItself(const History::Track &track, const Device &device, double now)
{
    constexpr qsizetype edgesToJudgeBy = 12;
    return runsByItself(edgesOf(track, 0, edgesToJudgeBy), now, pollSeconds(device));
}

} // namespace

bool runsByItself(const QList<double> &edges, double now, double slack)
{
    const qsizetype count = edges.size();
    const auto pause = [&](qsizetype back) {
        return edges.at(count - 1 - back) - edges.at(count - 2 - back);
    };
    const auto agree = [slack](double one, double other) {
        return std::abs(one - other) <= 1.5 * slack + 0.05 * std::max(one, other);
    };
    if (count < 3 || now - edges.last() > 1.1 * std::max(pause(0), pause(1)) + 3 * slack)
        return false;
    // A wave that is quicker than the polls looks like noise.
    constexpr qsizetype restless = 12;
    return agree(pause(0), pause(1)) || (count > 3 && agree(pause(0), pause(2))) ||
           (count >= restless && edges.last() - edges.at(count - restless) < 40 * slack);
}

InputFinding watchInput(const SignalCatalog &catalog, const Device &board, const QString &channel,
                        double since, double now)
{
    constexpr qsizetype mostEdges = 1000;
    const History::Track *own = board.history().track(channel);
    if (own == nullptr)
        return {};
    const QList<double> edges = edgesOf(*own, since, mostEdges);
    InputFinding finding{.edges = edges.size(),
                         .lastEdge = edges.value(edges.size() - 1),
                         .runsByItself = trackRunsByItself(*own, board, now)};
    double slowest = 0;
    for (const CatalogEntryPtr &entry : catalog.entries()) {
        if (entry->kind != ChannelKind::Pin || !entry->device || !entry->device->isOnline())
            continue;
        const Device &device = *entry->device;
        slowest = std::max(slowest, pollSeconds(device));
        const History::Track *track = device.history().track(entry->place.channel);
        if (track == nullptr || track == own || track->steps.lastChange() < since ||
            device.readings().direction(entry->place.channel) == PinDirection::Output ||
            trackRunsByItself(*track, device, now))
            continue;
        finding.others.append(entry->caption());
        const double slack = 1.5 * std::max(pollSeconds(device), pollSeconds(board));
        if (edges.size() > 1 &&
            std::ranges::equal(edges, edgesOf(*track, since, mostEdges),
                               [slack](double one, double other) { return std::abs(one - other) <= slack; }))
            finding.together.append(entry->caption());
    }
    finding.settled = !edges.isEmpty() && now - edges.last() > std::clamp(3 * slowest, 0.3, 2.0);
    return finding;
}

} // namespace pinbench
