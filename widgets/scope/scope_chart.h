#pragma once

#include "widgets/scope/scope_painter.h"

#include <QAbstractScrollArea>

namespace pinbench {

/// Traces on one time axis. It follows the present until it is paused, dragged, or given a cursor.
class ScopeChart : public QAbstractScrollArea
{
    Q_OBJECT

public:
    /// One that is not `live` has no present to follow.
    ScopeChart(const WallClock &clock, bool live);

    void setTraces(const QList<Trace> &traces);
    /// Says for what times there may be data, moves on unless paused, and paints.
    void advance(TimeSpan extent);
    void setHits(const QList<double> &hits);

    /// How much time Reset brings into view.
    void setLength(double seconds);
    void setPaused(bool paused);
    /// Pauses there.
    void showSpan(TimeSpan span);
    /// Back to the present or to the whole recording, to values that fit, and without cursors.
    void resetView();
    void setCursorTime(std::size_t which, std::optional<double> time);

    [[nodiscard]] bool isPaused() const { return m_paused; }
    [[nodiscard]] double length() const { return m_length; }
    [[nodiscard]] const ScopeFrame &frame() const { return m_frame; }
    [[nodiscard]] const ScopePainter &painter() const { return m_painter; }
    /// In the viewport.
    [[nodiscard]] double xOf(double time) const;

signals:
    /// By the user, or by a call above other than advance().
    void viewChanged();

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void changeEvent(QEvent *event) override;
    void scrollContentsBy(int dx, int dy) override;
    void wheelEvent(QWheelEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    void takeLook();
    void redraw();
    void changeView();
    [[nodiscard]] double timeAt(double x) const;
    /// The edge that is within a few pixels, in the lane under the pointer first.
    [[nodiscard]] double snappedTime(QPointF position);
    /// The cursor that is within a few pixels.
    [[nodiscard]] std::optional<std::size_t> cursorAt(double x) const;
    void zoom(double factor, double pivot);
    void stepCursor(bool forwards);

    ScopePainter m_painter;
    ScopeFrame m_frame;
    TimeSpan m_extent;
    bool m_live;
    bool m_paused;
    double m_length = 30;
    double m_pixelRatio = 0;
    std::size_t m_lastCursor = 0;
    std::optional<std::size_t> m_dragged;
    QPointF m_pressed;
    bool m_panning = false;
};

} // namespace pinbench
