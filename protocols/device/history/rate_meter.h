#pragma once

#include <deque>
#include <optional>

namespace pinbench {

/// Works out counts a second from the readings of a counter that rolls over.
class RateMeter
{
public:
    /// The rate is the mean of this many seconds.
    explicit RateMeter(double window = 10) : m_window(window) {}

    /// `modulus` is how many values the counter has. It must not go round once between two readings.
    void add(double seconds, double value, double modulus);
    /// For when the counter was written, or not read for a while.
    void restart() { m_totals.clear(); }
    /// Over the last few seconds; nothing until there is enough to go by.
    [[nodiscard]] std::optional<double> rate() const;

private:
    struct Total {
        double seconds = 0;
        double counts = 0;
    };

    std::deque<Total> m_totals;
    double m_window;
    double m_value = 0;
};

} // namespace pinbench
