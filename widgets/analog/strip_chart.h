#pragma once

#include "widgets/analog/trace_item.h"

#include <QChartView>

class QValueAxis;

namespace pinbench {

/// A chart of a sample store that follows the present, until it is paused, zoomed or dragged.
/// Times are in seconds, on the store's clock.
class StripChart : public QChartView
{
    Q_OBJECT

public:
    explicit StripChart(const SampleStore &store, QWidget *parent = nullptr);

    void setTraces(const QList<Trace> &traces);
    /// Redraws, and moves on to this time unless paused.
    void advanceTo(double now);
    void setSpan(double seconds);
    void setPaused(bool paused);
    /// Back to the present, to the chosen span, and to values that fit.
    void resetView();

    [[nodiscard]] bool isPaused() const { return m_paused; }
    [[nodiscard]] const ChartRange &range() const { return m_range; }
    [[nodiscard]] std::optional<double> cursorTime() const;

signals:
    /// By the user, or by a call above other than advanceTo().
    void viewChanged();

protected:
    void wheelEvent(QWheelEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void changeEvent(QEvent *event) override;

private:
    void applyPalette();
    void fitValues();
    void redraw();
    void changeView();
    /// `anchor` is the fraction of the plot that stays put.
    void zoomTime(double factor, double anchor);
    void zoomValues(double factor, double anchor);
    /// By fractions of the plot.
    void pan(double time, double values);

    const SampleStore &m_store;
    QList<Trace> m_traces;
    QValueAxis *m_timeAxis;
    QValueAxis *m_valueAxis;
    TraceItem *m_item;
    ChartRange m_range;
    double m_span = 30;
    double m_now = 0;
    double m_zero = 0; ///< The time that the axis counts from.
    bool m_paused = false;
    bool m_fitting = true;
    std::optional<double> m_cursor; ///< As a fraction of the plot's width.
    QPointF m_dragFrom;
};

} // namespace pinbench
