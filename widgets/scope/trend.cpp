#include "widgets/scope/trend.h"

#include <QPainter>

#include <cmath>

namespace pinbench {

namespace {

/// Of a channel's range: what still counts as standing still.
constexpr double stillShare = 0.02;

using Stretches = std::vector<SampleStore::Summary>;

Stretches stretchesOfSamples(const SampleStore &store, qsizetype column, double start, double end, int parts)
{
    Stretches stretches;
    const std::vector<qint64> edges = store.divide(start, end, parts);
    for (int part = 0; part < parts; ++part) {
        // Where polls are further apart than the stretches, the last one still holds.
        const bool between = edges[part] == edges[part + 1];
        stretches.push_back(store.summary(column, edges[part] - (between ? 1 : 0), edges[part + 1]));
    }
    return stretches;
}

Stretches stretchesOfSteps(const std::deque<StepSeries::Step> &steps, double start, double end, int parts)
{
    Stretches stretches(parts);
    auto next = std::ranges::upper_bound(steps, start, {}, &StepSeries::Step::time);
    for (int part = 0; part < parts; ++part) {
        if (next != steps.begin())
            stretches[part].add(static_cast<float>(std::prev(next)->value));
        for (const double until = std::lerp(start, end, (part + 1.0) / parts);
             next != steps.end() && next->time <= until; ++next)
            stretches[part].add(static_cast<float>(next->value));
    }
    return stretches;
}

} // namespace

void paintTrend(QPainter &painter, const QRect &area, const History &history, const History::Track &track,
                double start, double end, const QColor &color, bool falling)
{
    const int parts = std::max(1, area.width() / 2);
    const Stretches stretches = track.column
                                    ? stretchesOfSamples(history.samples(), *track.column, start, end, parts)
                                    : stretchesOfSteps(track.steps.steps(), start, end, parts);
    SampleStore::Summary all;
    for (const SampleStore::Summary &stretch : stretches)
        all.add(stretch);
    // Noise must not look like movement.
    const double least =
        track.kind == ChannelKind::Counter ? 1 : 5 * stillShare * (track.range.maximum - track.range.minimum);
    const bool isPin = track.kind == ChannelKind::Pin;
    const double span = isPin ? 1 : std::max({double{all.maximum - all.minimum}, least, 1e-9});
    const double middle = isPin ? 0.5 : (all.maximum + all.minimum) / 2;
    const auto yOf = [&](double value) {
        return area.top() +
               qRound((area.height() - 2) * (0.5 + (falling ? 1 : -1) * (value - middle) / span));
    };
    for (int part = 0; part < parts; ++part) {
        SampleStore::Summary bar = stretches[part];
        if (bar.count == 0)
            continue;
        if (part > 0 && stretches[part - 1].count > 0)
            bar.add(std::clamp(bar.minimum, stretches[part - 1].minimum, stretches[part - 1].maximum));
        const auto [top, bottom] = std::minmax({yOf(bar.minimum), yOf(bar.maximum)});
        painter.fillRect(area.left() + 2 * part, top, 2, bottom - top + 2, color);
    }
}

bool hasMovedSince(const History &history, const History::Track &track, double time)
{
    if (!track.column)
        return track.steps.lastChange() >= time;
    const SampleStore &store = history.samples();
    const SampleStore::Summary summary = store.summary(*track.column, store.rowAt(time), store.end());
    return summary.maximum - summary.minimum > stillShare * (track.range.maximum - track.range.minimum);
}

} // namespace pinbench
