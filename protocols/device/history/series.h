#pragma once

#include "protocols/device/history/history.h"

namespace pinbench {

/// One channel's values over time: a column of samples, or steps. It owns neither.
struct Series {
    const SampleStore *store = nullptr;
    qsizetype column = 0;
    const StepSeries *steps = nullptr;

    struct Figures {
        double minimum = 0;
        double maximum = 0;
        double mean = 0;
        qint64 edges = 0; ///< Of steps.
    };

    static Series of(const History &history, const History::Track &track);

    /// What was last read by then. Nothing in a gap.
    [[nodiscard]] std::optional<double> valueAt(double time) const;
    /// Of all that valueAt() gives from `start` to `end`.
    [[nodiscard]] std::optional<Figures> figures(double start, double end) const;
    /// The first sample or step after that time, or the last before it.
    [[nodiscard]] std::optional<double> timeAfter(double time) const;
    [[nodiscard]] std::optional<double> timeBefore(double time) const;
    /// Each sample or step after `start` and up to `end`. A gap is NaN.
    void forEach(double start, double end, const std::function<void(double time, double value)> &take) const;

    bool operator==(const Series &other) const = default;
};

/// A stretch of a series, copied so that it outlives its history.
struct SeriesCopy {
    SeriesCopy(const Series &from, double start, double end);
    ~SeriesCopy() = default;
    Q_DISABLE_COPY_MOVE(SeriesCopy)

    SampleStore store{1};
    StepSeries steps;
    Series series;
};

} // namespace pinbench
