#include "protocols/device/signal.h"

#include "protocols/base/text.h"

#include <cmath>

namespace pinbench {

Result<void> ScalePoints::check() const
{
    if (rawLow == rawHigh)
        return invalid(Tr::tr("The two points need different readings on the board."));
    if (low == high)
        return invalid(Tr::tr("The two points need different shown values."));
    constexpr double limit = 1e12;
    const double slope = std::abs((high - low) / (rawHigh - rawLow));
    if (std::ranges::any_of(std::array{rawLow, rawHigh, low, high, slope, 1 / slope},
                            [](double number) { return std::isnan(number) || std::abs(number) > limit; }))
        return invalid(Tr::tr("The points of the scaling are too large, or too close together."));
    return {};
}

void Signal::setPoints(const std::optional<ScalePoints> &newPoints)
{
    points = newPoints;
    const ScalePoints line = points.value_or(ScalePoints());
    scale = (line.high - line.low) / (line.rawHigh - line.rawLow);
    offset = line.low - line.rawLow * scale;
}

void Signal::takeScalingOf(const Signal &other)
{
    std::tie(scale, offset, unit, points) = std::tie(other.scale, other.offset, other.unit, other.points);
}

bool Signal::hasScalingOf(const Signal &other) const
{
    return std::tie(scale, offset, unit, points) ==
           std::tie(other.scale, other.offset, other.unit, other.points);
}

ScalePoints Signal::pointsWithin(const Range &own) const
{
    const double end = own.maximum > own.minimum ? own.maximum : own.minimum + 1;
    return points.value_or(ScalePoints{own.minimum, end, apply(own.minimum), apply(end), own.unit});
}

bool Signal::fits(const QString &ownUnit) const
{
    return !points || points->rawUnit.isEmpty() || ownUnit.isEmpty() || points->rawUnit == ownUnit;
}

Signal Signal::fittedTo(const QString &ownUnit) const
{
    Signal fitted = *this;
    if (!fits(ownUnit))
        fitted.takeScalingOf({});
    return fitted;
}

Range Signal::shownRange(Range own) const
{
    if (!unit.isEmpty())
        own.unit = unit;
    if (!isScaled())
        return own;
    const auto [least, most] = std::minmax({apply(own.minimum), apply(own.maximum)});
    int decimals = own.decimals - static_cast<int>(std::floor(std::log10(std::abs(scale))));
    // A ten-thousandth of the span is more than any sensor gives.
    if (points)
        decimals = std::min(
            decimals, 4 - static_cast<int>(std::ceil(std::log10(std::abs(points->high - points->low)))));
    // Without decimals, a range takes whole numbers only.
    const bool whole = own.decimals == 0 && scale == std::round(scale) && offset == std::round(offset);
    return {least, most, whole ? 0 : std::clamp(decimals, 1, 9), own.unit};
}

std::optional<double> Signal::brokenWireLimit(const QString &ownUnit) const
{
    if (!points || !fits(ownUnit) || (ownUnit != u"V" && ownUnit != u"mA"))
        return std::nullopt;
    // 4 to 20 mA, 1 to 5 V, 2 to 10 V and 0.5 to 4.5 V, also as calibrated. A line through zero is none.
    const auto [least, most] = std::minmax(points->rawLow, points->rawHigh);
    const bool liveZero = least > 0.08 * most && least < 0.23 * most &&
                          std::abs(offset) > 0.01 * std::abs(points->high - points->low);
    // For 4 to 20 mA this is the 3.6 mA of NAMUR NE 43.
    return liveZero ? std::optional(least - 0.025 * (most - least)) : std::nullopt;
}

} // namespace pinbench
