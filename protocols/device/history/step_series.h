#pragma once

#include <QtGlobal>

#include <deque>
#include <optional>

namespace pinbench {

/// A value that is kept as its changes: a pin, a counter or an output. A double holds any count exactly.
class StepSeries
{
public:
    struct Step {
        double time = 0;
        double value = 0; ///< From then on. NaN while it was not read.
    };

    /// Does nothing if the value is as before. `time` never decreases.
    void set(double time, std::optional<double> value);
    /// The value at that time stays, and begins there.
    void dropBefore(double time);

    [[nodiscard]] const std::deque<Step> &steps() const { return m_steps; }
    /// When the present value replaced another, if that was seen.
    [[nodiscard]] std::optional<double> lastChange() const;
    [[nodiscard]] qint64 bytes() const { return std::ssize(m_steps) * qint64{sizeof(Step)}; }

private:
    std::deque<Step> m_steps;
    std::optional<double> m_present;
};

} // namespace pinbench
