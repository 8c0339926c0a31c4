#include "protocols/device/history/rate_meter.h"

namespace pinbench {
namespace {

constexpr double shortestRateWindow = 0.5;

} // namespace

void RateMeter::add(double seconds, double value, double modulus)
{
    double step = value - m_value;
    m_value = value;
    if (step < 0) {
        step += modulus;
        // Either a rollover or a reset by someone else. A step far beyond the pace so far is the latter.
        const double expected =
            m_totals.empty() ? 0 : rate().value_or(0) * (seconds - m_totals.back().seconds);
        if (step < 0 || step > 3 * expected + 10)
            restart();
    }
    m_totals.push_back({seconds, m_totals.empty() ? 0 : m_totals.back().counts + step});
    while (m_totals.size() > 2 && seconds - m_totals[1].seconds >= m_window)
        m_totals.pop_front();
}

std::optional<double> RateMeter::rate() const
{
    if (m_totals.empty() || m_totals.back().seconds - m_totals.front().seconds < shortestRateWindow)
        return std::nullopt;
    return (m_totals.back().counts - m_totals.front().counts) /
           (m_totals.back().seconds - m_totals.front().seconds);
}

} // namespace pinbench
