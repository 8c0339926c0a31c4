#include "widgets/scope/lanes.h"

#include <cmath>

namespace pinbench {

namespace {

int ticksOf(const Lane &lane)
{
    constexpr int pixelsATick = 26;
    return std::clamp((lane.height - 2 * lane.margin()) / pixelsATick, 2, 8);
}

} // namespace

void Lane::fit(const QList<Trace> &all, TimeSpan span)
{
    if (isPin() || zoomed)
        return;
    double least = std::numeric_limits<double>::infinity();
    double most = -least;
    double resolution = 1e-6;
    for (const qsizetype index : std::as_const(traces)) {
        const Trace &trace = all.at(index);
        const std::optional<Series::Figures> figures = trace.series.figures(span.start, span.end);
        if (!figures || trace.isBroken(figures->maximum))
            continue;
        QList<double> readings{std::max(figures->minimum, trace.brokenBelow.value_or(figures->minimum)),
                               figures->maximum};
        for (const auto &mark : trace.marks)
            readings.append(mark.second);
        for (const double reading : std::as_const(readings)) {
            least = std::min(least, trace.scaling.apply(reading));
            most = std::max(most, trace.scaling.apply(reading));
        }
        resolution = std::max(resolution, std::pow(10, -trace.range.decimals));
    }
    if (least > most)
        return;
    // Noise must not fill the lane.
    const double wanted = std::max({most - least, 10 * resolution, std::abs(most) * 0.01});
    const double step = niceStep(wanted * 1.2, ticksOf(*this));
    const double spare = (wanted - (most - least)) / 2;
    const double low = std::floor((least >= 0 ? std::max(0.0, least - spare) : least - spare) / step) * step;
    const double high = std::ceil((most + spare) / step) * step;
    const double ticks = (scale.high - scale.low) / scale.step;
    if (least < scale.low || most > scale.high || high - low < (scale.high - scale.low) / 2 ||
        ticks > ticksOf(*this) + 2.5)
        scale = {low, high, step};
}

void Lane::zoom(double factor, double y)
{
    if (isPin())
        return;
    const double share = std::clamp((bottom() - margin() - y) / (height - 2 * margin()), 0.0, 1.0);
    const double pivot = std::lerp(scale.low, scale.high, share);
    const double span = std::clamp((scale.high - scale.low) * factor, 1e-4 + std::abs(pivot) * 1e-6, 1e12);
    scale = {pivot - span * share, pivot + span * (1 - share), niceStep(span, ticksOf(*this))};
    zoomed = true;
}

QList<Lane> layOutLanes(const QList<Trace> &traces, int height, int lineHeight, const QList<Lane> &before)
{
    QList<Lane> lanes;
    for (qsizetype index = 0; index < traces.size(); ++index) {
        const Trace &trace = traces.at(index);
        if (!trace.visible)
            continue;
        const auto shared = trace.isPin() ? lanes.end() : std::ranges::find(lanes, trace.lane, &Lane::key);
        const auto earlier = trace.isPin() ? before.end() : std::ranges::find(before, trace.lane, &Lane::key);
        if (shared != lanes.end())
            shared->traces.append(index);
        else if (earlier != before.end())
            lanes.append(
                {.key = trace.lane, .traces = {index}, .scale = earlier->scale, .zoomed = earlier->zoomed});
        else
            lanes.append({trace.lane, {index}});
    }
    const auto pins = static_cast<int>(std::ranges::count_if(lanes, &Lane::isPin));
    const int others = static_cast<int>(lanes.size()) - pins;
    const int leastOther = 4 * lineHeight;
    const int pinHeight = std::clamp((height - 2 * others * leastOther) / std::max(pins, 1), lineHeight + 2,
                                     lineHeight * (others > 0 ? 5 : 8) / 3);
    const int otherHeight = std::max(leastOther, (height - pins * pinHeight) / std::max(others, 1));
    int top = 0;
    for (Lane &lane : lanes) {
        lane.top = top;
        lane.height = lane.isPin() ? pinHeight : otherHeight;
        top = lane.bottom();
    }
    return lanes;
}

} // namespace pinbench
