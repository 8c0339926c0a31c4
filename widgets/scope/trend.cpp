#include "widgets/scope/trend.h"

#include "widgets/scope/pixel_columns.h"

#include <QPainter>

#include <cmath>

namespace pinbench {

namespace {

/// Of a channel's range: what still counts as standing still.
constexpr double stillShare = 0.02;

} // namespace

void paintTrend(QPainter &painter, const QRect &area, const History &history, const History::Track &track,
                double start, double end, const QColor &color, bool falling)
{
    const int parts = std::max(1, area.width() / 2);
    PixelColumns columns({start, end}, parts, end);
    const std::vector<PixelColumn> &stretches = columns.of(Series::of(history, track));
    PixelColumn all;
    for (const PixelColumn &stretch : stretches)
        all = {std::min(all.low, stretch.low), std::max(all.high, stretch.high)};
    // Noise must not look like movement.
    const double least =
        track.kind == ChannelKind::Counter ? 1 : 5 * stillShare * (track.range.maximum - track.range.minimum);
    const bool isPin = track.kind == ChannelKind::Pin;
    const double span = isPin ? 1 : std::max({double{all.high - all.low}, least, 1e-9});
    const double middle = isPin ? 0.5 : (all.high + all.low) / 2;
    const auto yOf = [&](double value) {
        return area.top() +
               qRound((area.height() - 2) * (0.5 + (falling ? 1 : -1) * (value - middle) / span));
    };
    for (int part = 0; part < parts; ++part) {
        if (stretches[part].isEmpty())
            continue;
        const auto [top, bottom] = std::minmax({yOf(stretches[part].low), yOf(stretches[part].high)});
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
