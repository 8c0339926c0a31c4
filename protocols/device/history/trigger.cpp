#include "protocols/device/history/trigger.h"

#include <cmath>

namespace pinbench {

bool CrossingFinder::crosses(double value)
{
    const bool first = !std::exchange(m_known, !std::isnan(value));
    if (!m_known) {
        m_wasBelow = m_wasAbove = false;
        return false;
    }
    const bool rose = value >= m_rule.level && std::exchange(m_wasBelow, false);
    const bool fell = value <= m_rule.level && std::exchange(m_wasAbove, false);
    const double margin = first ? 0 : m_hysteresis;
    m_wasBelow = m_wasBelow || value < m_rule.level - margin;
    m_wasAbove = m_wasAbove || value > m_rule.level + margin;
    return (rose && m_rule.slope != TriggerRule::Slope::Falling) ||
           (fell && m_rule.slope != TriggerRule::Slope::Rising);
}

} // namespace pinbench
