#pragma once

#include "protocols/device/history/history.h"

class QColor;
class QPainter;
class QRect;

namespace pinbench {

/// Draws a track from `start` to `end` as a line without axes. With `falling`, larger readings lie lower.
void paintTrend(QPainter &painter, const QRect &area, const History &history, const History::Track &track,
                double start, double end, const QColor &color, bool falling);

/// Whether it has changed since that time: an analog input by more than its noise is likely to be.
bool hasMovedSince(const History &history, const History::Track &track, double time);

} // namespace pinbench
