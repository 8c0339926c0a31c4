#include "protocols/device/history/step_series.h"

#include <algorithm>
#include <cmath>

namespace pinbench {

void StepSeries::set(double time, std::optional<double> value)
{
    if (value == m_present)
        return;
    m_present = value;
    m_steps.push_back({time, value.value_or(std::numeric_limits<double>::quiet_NaN())});
}

void StepSeries::dropBefore(double time)
{
    while (m_steps.size() > 1 && m_steps[1].time <= time)
        m_steps.pop_front();
    if (!m_steps.empty())
        m_steps.front().time = std::max(m_steps.front().time, time);
}

std::optional<double> StepSeries::lastChange() const
{
    if (!m_present || m_steps.size() < 2 || std::isnan(m_steps[m_steps.size() - 2].value))
        return std::nullopt;
    return m_steps.back().time;
}

} // namespace pinbench
