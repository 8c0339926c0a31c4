#pragma once

#include "widgets/scope/trace.h"

namespace pinbench {

/// What a series covers in one column of pixels. It is empty in a gap.
struct PixelColumn {
    float low = std::numeric_limits<float>::infinity();
    float high = -std::numeric_limits<float>::infinity();

    [[nodiscard]] bool isEmpty() const { return low > high; }
    /// NaN changes nothing.
    void add(float value)
    {
        low = value < low ? value : low;
        high = value > high ? value : high;
    }
};

/// Boils series down to a column for each pixel, in time that hardly depends on how many samples are in view.
/// No spike is lost, and each column reaches to the one before it unless a gap lies between.
class PixelColumns
{
public:
    /// Steps are not drawn beyond `until`.
    PixelColumns(TimeSpan span, int width, double until);

    /// Valid until the next call.
    const std::vector<PixelColumn> &of(const Series &series);

private:
    [[nodiscard]] double xOf(double time) const { return (time - m_span.start) * m_scale; }
    void addLines(const Series &series, qint64 first, qint64 last);
    void addBars(const Series &series);
    void addSteps(const StepSeries &series);

    TimeSpan m_span;
    int m_width;
    double m_until;
    double m_scale;
    std::vector<PixelColumn> m_columns;
    /// These are kept for the next series, which is mostly of the same store.
    const SampleStore *m_store = nullptr;
    std::vector<qint64> m_edges;
    std::vector<double> m_places;
};

} // namespace pinbench
