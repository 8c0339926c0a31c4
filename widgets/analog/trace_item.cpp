#include "widgets/analog/trace_item.h"

#include "widgets/analog/sample_store.h"

#include <QPainter>

#include <cmath>

namespace pinbench {

TraceItem::TraceItem(const SampleStore &store, const QList<Trace> &traces, QGraphicsItem *parent)
    : QGraphicsItem(parent), m_store(store), m_traces(traces)
{
    // Above the grid and the axes.
    setZValue(10);
}

void TraceItem::setView(const QRectF &area, const ChartRange &range, std::optional<double> cursorTime,
                        const QColor &cursorColor)
{
    if (area != m_area)
        prepareGeometryChange();
    m_area = area;
    m_range = range;
    m_cursorTime = cursorTime;
    m_cursorColor = cursorColor;
    update();
}

double TraceItem::xOf(double time) const
{
    return m_area.left() + (time - m_range.start) / (m_range.end - m_range.start) * m_area.width();
}

double TraceItem::yOf(const Trace &trace, double sample) const
{
    const double fraction = (trace.annotation.apply(sample) - m_range.low) / (m_range.high - m_range.low);
    // Far outside the plot is as good as any further, and keeps the painter's numbers sane.
    return m_area.bottom() - std::clamp(fraction, -50.0, 50.0) * m_area.height();
}

void TraceItem::paint(QPainter *painter, const QStyleOptionGraphicsItem * /*option*/, QWidget * /*widget*/)
{
    painter->setClipRect(m_area, Qt::IntersectClip);
    const qint64 first = m_store.rowAt(m_range.start);
    const qint64 last = m_store.rowAt(m_range.end);
    const auto columns = static_cast<int>(m_area.width());
    std::vector<qint64> edges;
    if (last - first > columns) {
        for (int column = 0; column <= columns; ++column)
            edges.push_back(m_store.rowAt(std::lerp(m_range.start, m_range.end, column / m_area.width())));
    }

    painter->setRenderHint(QPainter::Antialiasing, edges.empty());
    for (qsizetype channel = 0; channel < m_traces.size(); ++channel) {
        if (!m_traces[channel].visible)
            continue;
        if (edges.empty())
            paintLines(*painter, channel, std::max(first - 1, m_store.begin()),
                       std::min(last + 1, m_store.end()));
        else
            paintColumns(*painter, channel, edges);
        paintMarks(*painter, m_traces[channel]);
    }
    if (m_cursorTime) {
        painter->setPen(QPen(m_cursorColor, 1));
        painter->drawLine(QLineF(xOf(*m_cursorTime), m_area.top(), xOf(*m_cursorTime), m_area.bottom()));
    }
}

void TraceItem::paintLines(QPainter &painter, qsizetype channel, qint64 first, qint64 last) const
{
    const Trace &trace = m_traces[channel];
    QList<QLineF> lines;
    std::optional<QPointF> previous;
    for (qint64 row = first; row < last; ++row) {
        const float sample = m_store.sample(channel, row);
        if (std::isnan(sample)) {
            previous.reset();
            continue;
        }
        const QPointF point(xOf(m_store.time(row)), yOf(trace, sample));
        lines.append({previous.value_or(point), point});
        previous = point;
    }
    painter.setPen(QPen(trace.color, 1.6));
    painter.drawLines(lines);
}

void TraceItem::paintColumns(QPainter &painter, qsizetype channel, const std::vector<qint64> &edges) const
{
    // A bar from the least to the greatest sample of each pixel column, so that no spike is lost. Each
    // takes in the sample before it, which joins it to its neighbour unless that sample is a gap.
    const Trace &trace = m_traces[channel];
    for (std::size_t column = 0; column + 1 < edges.size(); ++column) {
        const qint64 first = edges[column];
        const qint64 last = edges[column + 1];
        const bool between = first == last;
        if (between && (first == m_store.begin() || first == m_store.end() ||
                        std::isnan(m_store.sample(channel, first))))
            continue;
        const SampleStore::Summary summary = m_store.summary(channel, first - 1, last);
        if (summary.count == 0)
            continue;
        const auto [top, bottom] = std::minmax({yOf(trace, summary.minimum), yOf(trace, summary.maximum)});
        painter.fillRect(
            QRectF(m_area.left() + static_cast<double>(column), top - 0.75, 1, bottom - top + 1.5),
            trace.color);
    }
}

void TraceItem::paintMarks(QPainter &painter, const Trace &trace) const
{
    painter.setPen(QPen(trace.color, 1, Qt::DashLine));
    for (const auto &[caption, level] : trace.marks) {
        const double y = yOf(trace, level);
        painter.drawLine(QLineF(m_area.left(), y, m_area.right(), y));
        const bool roomAbove = y - m_area.top() > painter.fontMetrics().height();
        painter.drawText(
            QPointF(m_area.left() + 6, roomAbove ? y - 3 : y + painter.fontMetrics().ascent() + 1), caption);
    }
}

} // namespace pinbench
