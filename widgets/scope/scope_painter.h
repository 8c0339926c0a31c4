#pragma once

#include "widgets/scope/trace_canvas.h"

#include <QPalette>

class QPainter;

namespace pinbench {

/// What is in view, beside the traces.
struct ScopeFrame {
    TimeSpan span;
    double until = 0; ///< Nothing is known beyond it.
    std::array<std::optional<double>, 2> cursors;
    QList<double> hits;
};

/// Lays the scope's lanes out and paints them, on the screen or into a picture.
class ScopePainter
{
public:
    explicit ScopePainter(WallClock clock) : m_clock(std::move(clock)) {}

    void setLook(QSize size, const QFont &font, const QPalette &palette, double pixelRatio);
    void setTraces(const QList<Trace> &traces);
    void setScroll(int scroll) { m_scroll = scroll; }
    /// Fits the scales. Returns whether the names and axes beside the plot must be painted again.
    bool fit(TimeSpan span);
    void paint(QPainter &painter, const QRect &exposed, const ScopeFrame &frame);

    [[nodiscard]] const QList<Trace> &traces() const { return m_traces; }
    [[nodiscard]] const QList<Lane> &lanes() const { return m_lanes; }
    /// Null if there is none at that height of the plot.
    Lane *laneAt(double y);
    void resetScales();
    [[nodiscard]] QRect plotRect() const;
    [[nodiscard]] int lanesHeight() const { return m_lanes.isEmpty() ? 0 : m_lanes.last().bottom(); }

private:
    void layOut();
    void paintGutter(QPainter &painter);
    void paintTimeAxis(QPainter &painter, TimeSpan span);
    void paintPlot(QPainter &painter, const ScopeFrame &frame);
    void paintOverlays(QPainter &painter, const ScopeFrame &frame) const;
    [[nodiscard]] bool isInView(const Lane &lane) const;
    [[nodiscard]] double xOf(double time, TimeSpan span) const;
    [[nodiscard]] AxisStyle axisStyle() const;

    WallClock m_clock;
    QSize m_size;
    QFont m_font;
    QPalette m_palette;
    double m_pixelRatio = 1;
    int m_lineHeight = 0;
    int m_gutter = 0;
    int m_scroll = 0;
    QList<Trace> m_traces;
    QList<Lane> m_lanes;
    QList<Lane> m_paintedLanes;
    TraceCanvas m_canvas;
    QHash<QString, std::pair<ValueScale, QImage>> m_valueAxes;
    /// The time axis is drawn for three times the view, and moved along.
    QImage m_timeAxis;
    TimeSpan m_axisSpan;
    QList<TimeTick> m_ticks;
};

} // namespace pinbench
