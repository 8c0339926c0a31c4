#pragma once

#include "widgets/scope/trace.h"

#include <QFont>
#include <QImage>

namespace pinbench {

// Qt Charts draws the scope's axes, but too slowly for every frame. So it draws them into images that are
// kept.

struct AxisStyle {
    QFont font;
    QColor text;
    QColor line;
    double pixelRatio = 1;
};

struct ValueScale {
    double low = 0;
    double high = 1;
    double step = 0.5;

    bool operator==(const ValueScale &other) const = default;
};

struct TimeTick {
    double time = 0;
    QString label;
};

/// 1, 2 or 5 times a power of ten, giving at most `ticks` steps over `span`.
double niceStep(double span, int ticks);
/// At round times of day, at least `spacing` seconds apart.
QList<TimeTick> timeTicks(TimeSpan span, double spacing, const WallClock &clock);

/// The axis runs along the right edge of the image, but for `margin` at either end.
QImage valueAxisImage(QSize size, int margin, const ValueScale &scale, const AxisStyle &style);
/// The axis runs along the whole top edge.
QImage timeAxisImage(QSize size, TimeSpan span, const QList<TimeTick> &ticks, const AxisStyle &style);

} // namespace pinbench
