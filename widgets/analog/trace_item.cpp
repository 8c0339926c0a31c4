#include "widgets/analog/trace_item.h"

#include "protocols/device/history/sample_store.h"

#include <QPainter>

#include <cmath>

namespace pinbench {
namespace {

constexpr double lineWidth = 1.6;

} // namespace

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
    const bool dense = static_cast<double>(last - first) > m_area.width();
    if (dense)
        paintColumns(*painter);
    for (const Trace &trace : m_traces) {
        if (!trace.visible)
            continue;
        if (!dense)
            paintLines(*painter, trace, std::max(first - 1, m_store.begin()),
                       std::min(last + 1, m_store.end()));
        paintMarks(*painter, trace);
    }
    if (m_cursorTime) {
        painter->setPen(QPen(m_cursorColor, 1));
        painter->drawLine(QLineF(xOf(*m_cursorTime), m_area.top(), xOf(*m_cursorTime), m_area.bottom()));
    }
}

void TraceItem::paintLines(QPainter &painter, const Trace &trace, qint64 first, qint64 last) const
{
    QList<QLineF> lines;
    std::optional<QPointF> previous;
    for (qint64 row = first; row < last; ++row) {
        const float sample = m_store.sample(trace.column, row);
        if (std::isnan(sample)) {
            previous.reset();
            continue;
        }
        const QPointF point(xOf(m_store.time(row)), yOf(trace, sample));
        lines.append({previous.value_or(point), point});
        previous = point;
    }
    // Qt draws hairlines many times quicker than wide ones, so several side by side stand in for one.
    const double ratio = painter.device()->devicePixelRatio();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(trace.color, 0));
    const int hairlines = qCeil(lineWidth * ratio);
    const double step = (lineWidth - 1 / ratio) / std::max(1, hairlines - 1);
    painter.translate(0, -step * (hairlines - 1) / 2);
    for (int line = 0; line < hairlines; ++line) {
        painter.drawLines(lines);
        painter.translate(step / 2, step);
    }
    painter.restore();
}

void TraceItem::paintColumns(QPainter &painter)
{
    const double ratio = painter.device()->devicePixelRatio();
    if (const QSize size = (m_area.size() * ratio).toSize(); size != m_canvas.size())
        m_canvas = QImage(size, QImage::Format_ARGB32_Premultiplied);
    if (m_canvas.isNull())
        return;
    m_canvas.setDevicePixelRatio(ratio);
    m_canvas.fill(Qt::transparent);
    const std::vector<qint64> edges = m_store.divide(m_range.start, m_range.end, m_canvas.width());
    for (const Trace &trace : m_traces) {
        if (trace.visible)
            fillColumns(trace, edges);
    }
    painter.drawImage(m_area.topLeft().toPoint(), m_canvas);
}

void TraceItem::fillColumns(const Trace &trace, const std::vector<qint64> &edges)
{
    // A bar from the least to the greatest sample of each pixel column, so that no spike is lost. Where it
    // does not touch the bar before it, it reaches over to that, unless a gap lies between them.
    const double ratio = m_canvas.devicePixelRatio();
    const QRgb color = trace.color.rgb();
    const qsizetype stride = m_canvas.bytesPerLine() / qsizetype{sizeof(QRgb)};
    auto *pixels = reinterpret_cast<QRgb *>(m_canvas.bits());
    const auto isRead = [&](qint64 row) { return !std::isnan(m_store.sample(trace.column, row)); };
    SampleStore::Summary before;
    for (std::size_t column = 0; column + 1 < edges.size(); ++column) {
        const qint64 first = edges[column];
        const bool between = first == edges[column + 1];
        if (between && !(isRead(first - 1) && isRead(first)))
            continue;
        SampleStore::Summary bar =
            m_store.summary(trace.column, between ? first - 1 : first, edges[column + 1]);
        const SampleStore::Summary left = std::exchange(before, bar);
        if (bar.count == 0)
            continue;
        if (left.count > 0 && (left.maximum < bar.minimum || left.minimum > bar.maximum) &&
            isRead(first - 1) && isRead(first))
            bar.add(std::clamp(bar.minimum, left.minimum, left.maximum));
        const auto [top, bottom] = std::minmax({yOf(trace, bar.minimum), yOf(trace, bar.maximum)});
        const int end = std::min(qRound((bottom - m_area.top() + lineWidth / 2) * ratio), m_canvas.height());
        for (int y = std::max(qRound((top - m_area.top() - lineWidth / 2) * ratio), 0); y < end; ++y)
            pixels[y * stride + static_cast<qsizetype>(column)] = color;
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
