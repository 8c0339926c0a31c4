#include "protocols/device/annotations.h"

#include <cmath>

namespace pinbench {

Range Signal::shownRange(Range own) const
{
    if (!unit.isEmpty())
        own.unit = unit;
    if (!isScaled())
        return own;
    const auto [least, most] = std::minmax({apply(own.minimum), apply(own.maximum)});
    const int decimals = own.decimals - static_cast<int>(std::floor(std::log10(std::abs(scale))));
    // Without decimals, a range takes whole numbers only.
    const bool whole = own.decimals == 0 && scale == std::round(scale) && offset == std::round(offset);
    return {least, most, whole ? 0 : std::clamp(decimals, 1, 9), own.unit};
}

} // namespace pinbench
