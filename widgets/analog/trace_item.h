#pragma once

#include "protocols/device/annotations.h"

#include <QColor>
#include <QGraphicsItem>
#include <QImage>

namespace pinbench {

class SampleStore;

/// How one column of the store is drawn.
struct Trace {
    qsizetype column = 0;
    QString name;
    QString unit;
    QColor color;
    bool visible = true;
    Signal annotation;
    /// Levels to draw as dashed lines, with their captions, in the channel's own unit.
    QList<std::pair<QString, double>> marks;

    bool operator==(const Trace &other) const = default;
};

/// The stretch of time and of values that a chart shows.
struct ChartRange {
    double start = 0;
    double end = 1;
    double low = 0;
    double high = 1;
};

/// Paints the traces inside a chart. A QLineSeries cannot show a gap, and is far too slow for long ones.
class TraceItem : public QGraphicsItem
{
public:
    TraceItem(const SampleStore &store, const QList<Trace> &traces, QGraphicsItem *parent);

    void setView(const QRectF &area, const ChartRange &range, std::optional<double> cursorTime,
                 const QColor &cursorColor);

    [[nodiscard]] QRectF boundingRect() const override { return m_area; }
    void paint(QPainter *painter, const QStyleOptionGraphicsItem *option, QWidget *widget) override;

private:
    [[nodiscard]] double xOf(double time) const;
    [[nodiscard]] double yOf(const Trace &trace, double sample) const;
    void paintLines(QPainter &painter, const Trace &trace, qint64 first, qint64 last) const;
    void paintColumns(QPainter &painter);
    void fillColumns(const Trace &trace, const std::vector<qint64> &edges);
    void paintMarks(QPainter &painter, const Trace &trace) const;

    const SampleStore &m_store;
    const QList<Trace> &m_traces;
    QRectF m_area;
    ChartRange m_range;
    std::optional<double> m_cursorTime;
    QColor m_cursorColor;
    /// Setting its pixels is several times quicker than asking a painter for thousands of thin bars.
    QImage m_canvas;
};

} // namespace pinbench
