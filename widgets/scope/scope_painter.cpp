#include "widgets/scope/scope_painter.h"

#include "protocols/base/text.h"
#include "widgets/controls/badges.h"

#include <QFontMetrics>
#include <QPainter>

#include <cmath>

namespace pinbench {

namespace {

constexpr int axisViews = 3;

} // namespace

void ScopePainter::setLook(QSize size, const QFont &font, const QPalette &palette, double pixelRatio)
{
    m_size = size;
    m_font = font;
    m_palette = palette;
    m_pixelRatio = pixelRatio;
    m_lineHeight = QFontMetrics(font).height();
    m_timeAxis = {};
    layOut();
}

void ScopePainter::setTraces(const QList<Trace> &traces)
{
    if (traces == m_traces)
        return;
    m_traces = traces;
    layOut();
}

void ScopePainter::layOut()
{
    const QFontMetrics metrics(m_font);
    const int digit = metrics.horizontalAdvance(u'0');
    int gutter = 14 * digit;
    for (const Trace &trace : std::as_const(m_traces)) {
        if (trace.visible)
            gutter =
                std::max(gutter, metrics.horizontalAdvance(trace.name) + digit * (trace.isPin() ? 2 : 10));
    }
    if (gutter = std::min(gutter, std::max(14 * digit, m_size.width() / 5));
        std::exchange(m_gutter, gutter) != gutter)
        m_timeAxis = {};
    m_lanes = layOutLanes(m_traces, plotRect().height(), m_lineHeight, m_lanes);
    m_paintedLanes.clear();
    m_valueAxes.clear();
}

QRect ScopePainter::plotRect() const
{
    return {m_gutter, 0, std::max(1, m_size.width() - m_gutter - 4),
            std::max(1, m_size.height() - m_lineHeight - 12)};
}

Lane *ScopePainter::laneAt(double y)
{
    const auto found =
        std::ranges::find_if(m_lanes, [&](const Lane &lane) { return y + m_scroll < lane.bottom(); });
    return found == m_lanes.end() ? nullptr : &*found;
}

void ScopePainter::resetScales()
{
    for (Lane &lane : m_lanes)
        lane.zoomed = false;
}

bool ScopePainter::isInView(const Lane &lane) const
{
    return lane.bottom() > m_scroll && lane.top < m_scroll + plotRect().height();
}

bool ScopePainter::fit(TimeSpan span)
{
    for (Lane &lane : m_lanes) {
        if (isInView(lane))
            lane.fit(m_traces, span);
    }
    return m_lanes != m_paintedLanes || m_lanes.isEmpty();
}

double ScopePainter::xOf(double time, TimeSpan span) const
{
    return (time - span.start) / span.length() * plotRect().width();
}

AxisStyle ScopePainter::axisStyle() const
{
    return {m_font, m_palette.color(QPalette::Text), borderColor(m_palette), m_pixelRatio};
}

void ScopePainter::paint(QPainter &painter, const QRect &exposed, const ScopeFrame &frame)
{
    painter.setFont(m_font);
    const QRect plot = plotRect();
    for (const QRect &rest : QRegion(exposed) - plot)
        painter.fillRect(rest, m_palette.color(QPalette::Base));
    if (exposed.left() < m_gutter)
        paintGutter(painter);
    paintTimeAxis(painter, frame.span);
    paintPlot(painter, frame);
    paintOverlays(painter, frame);
}

void ScopePainter::paintGutter(QPainter &painter)
{
    m_paintedLanes = m_lanes;
    const int axisWidth = painter.fontMetrics().horizontalAdvance(u'0') * 7;
    painter.save();
    painter.setClipRect(0, 0, m_gutter, plotRect().height());
    painter.translate(0, -m_scroll);
    for (const Lane &lane : std::as_const(m_lanes)) {
        if (!isInView(lane))
            continue;
        painter.fillRect(0, lane.bottom() - 1, m_gutter, 1, borderColor(m_palette));
        QRect line(6, lane.top + (lane.isPin() ? 0 : 3), m_gutter - 10,
                   lane.isPin() ? lane.height : m_lineHeight);
        if (!lane.isPin()) {
            auto &[scale, image] = m_valueAxes[lane.key];
            if (std::exchange(scale, lane.scale) != lane.scale || image.isNull())
                image = valueAxisImage({m_gutter, lane.height}, lane.margin(), scale, axisStyle());
            painter.drawImage(0, lane.top, image);
            line.setRight(m_gutter - axisWidth);
            painter.setPen(m_palette.color(QPalette::Text));
            painter.setFont(scaledFont(m_font, 1, true));
            if (const QString unit = m_traces.at(lane.traces.first()).range.unit; !unit.isEmpty()) {
                paintLine(painter, line, unit);
                line.translate(0, m_lineHeight);
            }
            painter.setFont(m_font);
        }
        for (qsizetype place = 0; place < lane.traces.size() && line.bottom() <= lane.bottom(); ++place) {
            const Trace &trace = m_traces.at(lane.traces.at(place));
            const bool isLast =
                line.bottom() + m_lineHeight > lane.bottom() && place + 1 < lane.traces.size();
            painter.setPen(isLast          ? toneColor(Tone::Muted, m_palette)
                           : trace.isPin() ? m_palette.color(QPalette::Text)
                                           : trace.color);
            const bool fits = painter.fontMetrics().horizontalAdvance(trace.name) <= line.width();
            paintLine(painter, line,
                      isLast ? Tr::tr("%1 more").arg(lane.traces.size() - place)
                      : fits ? trace.name
                             : trace.shortName);
            line.translate(0, m_lineHeight);
        }
    }
    painter.restore();
}

void ScopePainter::paintTimeAxis(QPainter &painter, TimeSpan span)
{
    const QRect plot = plotRect();
    const QRect strip(plot.left(), plot.bottom() + 1, plot.width(), m_size.height() - plot.height());
    const double length = span.length();
    if (m_timeAxis.isNull() || std::abs(m_axisSpan.length() / axisViews - length) > length * 1e-6 ||
        span.start < m_axisSpan.start + 0.1 * length || span.end > m_axisSpan.end - 0.1 * length) {
        m_axisSpan = {span.start - 0.4 * length, span.start + (axisViews - 0.4) * length};
        m_ticks = timeTicks(
            m_axisSpan, length * painter.fontMetrics().horizontalAdvance(u'0') * 14 / plot.width(), m_clock);
        m_timeAxis =
            timeAxisImage({axisViews * strip.width(), strip.height()}, m_axisSpan, m_ticks, axisStyle());
    }
    painter.save();
    // Half a label would read as another time.
    QRect whole = strip;
    const int half =
        m_ticks.isEmpty() ? 0 : painter.fontMetrics().horizontalAdvance(m_ticks.constFirst().label) / 2 + 2;
    for (const TimeTick &tick : std::as_const(m_ticks)) {
        const int x = strip.left() + static_cast<int>(xOf(tick.time, span));
        if (std::abs(x - strip.left()) < half)
            whole.setLeft(x + half);
        if (std::abs(x - strip.right()) < half)
            whole.setRight(x - half);
    }
    painter.setClipRegion(QRegion(whole) + QRect(strip.topLeft(), QSize(strip.width(), 5)),
                          Qt::IntersectClip);
    painter.drawImage(strip.left() + static_cast<int>(std::floor(xOf(m_axisSpan.start, span))), strip.top(),
                      m_timeAxis);
    painter.restore();
}

void ScopePainter::paintPlot(QPainter &painter, const ScopeFrame &frame)
{
    const QColor base = m_palette.color(QPalette::Base);
    const QColor grid = blend(base, m_palette.color(QPalette::Text), 0.08F);
    m_canvas.begin(plotRect().size(), m_pixelRatio, m_scroll, base);
    QList<double> places;
    for (const TimeTick &tick : std::as_const(m_ticks))
        places.append(xOf(tick.time, frame.span));
    m_canvas.addUprights(places, grid);
    PixelColumns columns(frame.span, m_canvas.image().width(), frame.until);
    for (const Lane &lane : std::as_const(m_lanes)) {
        if (!isInView(lane))
            continue;
        const ValueScale &scale = lane.scale;
        for (qint64 tick = qRound64(std::ceil(scale.low / scale.step - 1e-6));
             !lane.isPin() && static_cast<double>(tick) <= scale.high / scale.step + 1e-6; ++tick)
            m_canvas.addLevel(lane.yOf(static_cast<double>(tick) * scale.step), grid);
        m_canvas.addLevel(lane.bottom() - 1, borderColor(m_palette));
        for (const qsizetype index : lane.traces) {
            const Trace &trace = m_traces.at(index);
            m_canvas.addTrace(lane, trace, columns.of(trace.series), toneColor(Tone::Warning, m_palette));
        }
    }
    painter.drawImage(plotRect().topLeft(), m_canvas.image());
}

void ScopePainter::paintOverlays(QPainter &painter, const ScopeFrame &frame) const
{
    const QRect plot = plotRect();
    painter.save();
    painter.setClipRect(plot, Qt::IntersectClip);
    for (const Lane &lane : m_lanes) {
        for (const qsizetype index : lane.traces) {
            const Trace &trace = m_traces.at(index);
            for (const auto &[caption, level] : trace.marks) {
                const double y =
                    std::clamp<double>(lane.yOf(trace.scaling.apply(level)), lane.top, lane.bottom()) -
                    m_scroll;
                painter.setPen(QPen(trace.color, 1, Qt::DashLine));
                painter.drawLine(QLineF(plot.left(), y, plot.right(), y));
                painter.drawText(QPointF(plot.left() + 6,
                                         y + m_scroll - lane.top > m_lineHeight ? y - 3 : y + m_lineHeight),
                                 caption);
            }
        }
    }
    const auto flag = [&](double time, const QString &letter, const QColor &color, Qt::PenStyle style) {
        if (time < frame.span.start || time > frame.span.end)
            return;
        const int x = std::min(plot.left() + static_cast<int>(xOf(time, frame.span)), plot.right());
        painter.setPen(QPen(color, 1, style));
        painter.drawLine(x, 0, x, plot.bottom());
        const QRect box(std::min(x, plot.right() - m_lineHeight), 0, m_lineHeight + 1, m_lineHeight + 1);
        painter.fillRect(box, color);
        painter.setPen(m_palette.color(QPalette::Base));
        painter.drawText(box, Qt::AlignCenter, letter);
    };
    for (const double hit : frame.hits)
        flag(hit, u"T"_s, toneColor(Tone::Bad, m_palette), Qt::DashLine);
    for (std::size_t index = 0; index < frame.cursors.size(); ++index) {
        if (const std::optional<double> cursor = frame.cursors.at(index))
            flag(*cursor, index == 0 ? u"A"_s : u"B"_s, m_palette.color(QPalette::Text), Qt::SolidLine);
    }
    if (m_lanes.isEmpty()) {
        painter.setPen(toneColor(Tone::Muted, m_palette));
        painter.drawText(plot, Qt::AlignCenter | Qt::TextWordWrap,
                         Tr::tr("No signal is shown. Add one, or tick one in the table."));
    }
    painter.restore();
}

} // namespace pinbench
