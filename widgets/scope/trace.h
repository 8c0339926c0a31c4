#pragma once

#include "protocols/device/history/series.h"
#include "protocols/device/signal.h"

#include <QColor>
#include <QDateTime>

namespace pinbench {

struct TimeSpan {
    double start = 0;
    double end = 1;

    [[nodiscard]] double length() const { return end - start; }
    bool operator==(const TimeSpan &other) const = default;
};

/// The time of day at a time of the scope.
using WallClock = std::function<QDateTime(double time)>;

/// A signal as the scope draws it.
struct Trace {
    Series series;
    qsizetype item = 0; ///< Its place in its source.
    QString name;
    QString shortName;
    /// Those with the same share a lane. A pin has none, and gets a slim lane of its own.
    QString lane;
    Signal scaling;
    Range range; ///< In the user's unit.
    QColor color;
    bool visible = true;
    bool earlier = false; ///< What the channel read while it had another unit.
    std::optional<double> brokenBelow;
    /// Levels to draw as dashed lines, with their captions, in the channel's own unit.
    QList<std::pair<QString, double>> marks;
    std::shared_ptr<const SeriesCopy> copy; ///< Behind `series`, where that is no history's.

    [[nodiscard]] bool isPin() const { return lane.isEmpty(); }
    [[nodiscard]] bool isBroken(double reading) const { return reading < brokenBelow; }
    /// In the user's unit, or "broken wire", or a dash.
    [[nodiscard]] QString text(std::optional<double> reading, bool withUnit = true) const;
    bool operator==(const Trace &other) const = default;
};

/// The same traces with their own copies of that stretch.
QList<Trace> copiedTraces(QList<Trace> traces, TimeSpan span);

/// "250 ms", "1.30 s", "2 min 5 s", "3 h 20 min"
QString durationText(double seconds);

} // namespace pinbench
