#pragma once

#include "protocols/device/history/series.h"

namespace pinbench {

struct TriggerRule {
    enum class Slope { Rising, Falling, Either };

    Slope slope = Slope::Rising;
    double level = 0.5; ///< In the signal's unit.
    bool repeats = false;

    bool operator==(const TriggerRule &other) const = default;
};

/// Finds where values cross a level. They are fed to it in the order of their times.
class CrossingFinder
{
public:
    /// After a crossing, the values must go back by `hysteresis`, so that noise gives one hit and not many.
    CrossingFinder(const TriggerRule &rule, double hysteresis) : m_rule(rule), m_hysteresis(hysteresis) {}

    /// Whether this value is a hit. Nothing is found across a gap, which is NaN.
    bool crosses(double value);

private:
    TriggerRule m_rule;
    double m_hysteresis;
    bool m_known = false;
    bool m_wasBelow = false;
    bool m_wasAbove = false;
};

} // namespace pinbench
