#include "widgets/analog/strip_chart.h"

#include "protocols/base/text.h"
#include "protocols/device/history/sample_store.h"
#include "widgets/controls/theme.h"

#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QValueAxis>

#include <cmath>

namespace pinbench {
namespace {

constexpr double zoomStep = 1.25;
constexpr double shortestSpan = 0.05;
constexpr double longestSpan = 48 * 3600;
constexpr qsizetype mostLegendEntries = 8;

/// 1, 2 or 5 times a power of ten, giving at most `ticks` steps over `span`.
double niceStep(double span, int ticks)
{
    const double power = std::pow(10, std::floor(std::log10(span / ticks)));
    for (const double factor : {1, 2, 5}) {
        if (span / (factor * power) <= ticks)
            return factor * power;
    }
    return 10 * power;
}

void setAxis(QValueAxis &axis, double low, double high, int ticks)
{
    const double step = niceStep(high - low, ticks);
    // The axis lays out its ticks after each of these calls, so the step is never too fine for the range.
    axis.setTickInterval(std::max(step, axis.tickInterval()));
    axis.setRange(low, high);
    axis.setTickInterval(step);
    const QString format = u"%."_s + QString::number(std::max(0, qCeil(-std::log10(step) - 1e-9))) + u'f';
    if (format != axis.labelFormat())
        axis.setLabelFormat(format);
}

} // namespace

StripChart::StripChart(const SampleStore &store, QWidget *parent)
    : QChartView(parent), m_store(store), m_timeAxis(new QValueAxis), m_valueAxis(new QValueAxis),
      m_item(new TraceItem(store, m_traces, chart()))
{
    setAccessibleName(tr("Chart of the analog inputs"));
    setAccessibleDescription(tr("Plus and minus zoom, the arrows pan, Space pauses, Home resets."));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumHeight(170);
    setFrameShape(QFrame::StyledPanel);
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->setMargins({4, 0, 14, 2});
    chart()->setBackgroundRoundness(0);
    chart()->setLocalizeNumbers(true);
    chart()->setLocale(QLocale());
    for (QValueAxis *axis : {m_timeAxis, m_valueAxis}) {
        axis->setTickType(QValueAxis::TicksDynamic);
        axis->setTickInterval(1);
        axis->setTruncateLabels(false);
        axis->setTitleFont(font());
    }
    chart()->addAxis(m_timeAxis, Qt::AlignBottom);
    chart()->addAxis(m_valueAxis, Qt::AlignLeft);
    connect(chart(), &QChart::plotAreaChanged, this, [this](const QRectF &area) {
        m_item->setView(area, m_range, cursorTime(), palette().color(QPalette::Text));
    });
    m_range.start = m_range.end - m_span;
    applyPalette();
}

void StripChart::applyPalette()
{
    const QColor text = palette().color(QPalette::Text);
    const QColor base = palette().color(QPalette::Base);
    chart()->setBackgroundBrush(base);
    chart()->legend()->setLabelColor(text);
    for (QValueAxis *axis : {m_timeAxis, m_valueAxis}) {
        axis->setLabelsColor(text);
        axis->setTitleBrush(toneColor(Tone::Muted, palette()));
        axis->setLinePenColor(borderColor(palette()));
        axis->setGridLineColor(blend(base, text, 0.1F));
    }
}

void StripChart::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange)
        applyPalette();
    QChartView::changeEvent(event);
}

void StripChart::setTraces(const QList<Trace> &traces)
{
    if (traces == m_traces)
        return;
    m_traces = traces;
    // The series stay empty. They are there for the legend and to hold the axes.
    chart()->removeAllSeries();
    QStringList units;
    for (const Trace &trace : traces) {
        if (!trace.visible)
            continue;
        auto *series = new QLineSeries;
        series->setName(
            (trace.annotation.label.isEmpty() ? trace.name : trace.annotation.label).toHtmlEscaped());
        chart()->addSeries(series);
        series->setColor(trace.color);
        series->attachAxis(m_timeAxis);
        series->attachAxis(m_valueAxis);
        units.append(trace.unit);
    }
    chart()->legend()->setVisible(units.size() <= mostLegendEntries);
    units.removeDuplicates();
    m_valueAxis->setTitleText(joined(units, u", "_s).toHtmlEscaped());
}

void StripChart::advanceTo(double now)
{
    m_now = now;
    redraw();
}

void StripChart::setSpan(double seconds)
{
    m_span = seconds;
    m_range.start = m_range.end - seconds;
    changeView();
}

void StripChart::setPaused(bool paused)
{
    m_paused = paused;
    changeView();
}

void StripChart::resetView()
{
    m_paused = false;
    m_fitting = true;
    setSpan(m_span);
}

std::optional<double> StripChart::cursorTime() const
{
    return m_cursor ? std::optional(std::lerp(m_range.start, m_range.end, *m_cursor)) : std::nullopt;
}

void StripChart::changeView()
{
    redraw();
    emit viewChanged();
}

void StripChart::redraw()
{
    const double span = m_range.end - m_range.start;
    if (!m_paused) {
        m_zero = m_range.end = m_now;
        m_range.start = m_now - span;
    }
    if (m_fitting)
        fitValues();
    // Rounded, or the noise of the subtraction would lay the axis out again for every frame.
    const auto fromZero = [this](double time) { return std::round((time - m_zero) * 1e6) / 1e6; };
    setAxis(*m_timeAxis, fromZero(m_range.start), fromZero(m_range.end), 10);
    setAxis(*m_valueAxis, m_range.low, m_range.high, height() < 260 ? 4 : 8);
    const QString title = m_paused ? tr("Seconds from the pause") : tr("Seconds from now");
    if (title != m_timeAxis->titleText())
        m_timeAxis->setTitleText(title);
    m_item->setView(chart()->plotArea(), m_range, cursorTime(), palette().color(QPalette::Text));
}

void StripChart::fitValues()
{
    SampleStore::Summary all;
    const qint64 first = m_store.rowAt(m_range.start);
    const qint64 last = m_store.rowAt(m_range.end) + 1;
    for (const Trace &trace : std::as_const(m_traces)) {
        SampleStore::Summary summary = m_store.summary(trace.column, first, last);
        if (!trace.visible || summary.count == 0)
            continue;
        for (const auto &mark : trace.marks)
            summary.add(static_cast<float>(mark.second));
        all.add(static_cast<float>(trace.annotation.apply(summary.minimum)));
        all.add(static_cast<float>(trace.annotation.apply(summary.maximum)));
    }
    if (all.count == 0)
        return;
    const double margin = std::max({(all.maximum - all.minimum) * 0.02, std::abs(all.maximum) * 1e-3, 0.005});
    const double step = niceStep(all.maximum - all.minimum + 2 * margin, 8);
    const double low = std::floor((all.minimum - margin) / step) * step;
    const double high = std::ceil((all.maximum + margin) / step) * step;
    // The scale stands still for as long as it holds the values and is not far too wide for them.
    if (all.minimum < m_range.low || all.maximum > m_range.high ||
        high - low < (m_range.high - m_range.low) / 2) {
        m_range.low = low;
        m_range.high = high;
    }
}

void StripChart::zoomTime(double factor, double anchor)
{
    const double pivot = std::lerp(m_range.start, m_range.end, anchor);
    const double span = std::clamp((m_range.end - m_range.start) * factor, shortestSpan, longestSpan);
    m_range.start = pivot - span * anchor;
    m_range.end = m_range.start + span;
    changeView();
}

void StripChart::zoomValues(double factor, double anchor)
{
    const double pivot = std::lerp(m_range.low, m_range.high, anchor);
    const double span =
        std::clamp((m_range.high - m_range.low) * factor, 1e-4 + std::abs(pivot) * 1e-6, 1e12);
    m_range.low = pivot - span * anchor;
    m_range.high = m_range.low + span;
    m_fitting = false;
    changeView();
}

void StripChart::pan(double time, double values)
{
    const double seconds = std::min(time * (m_range.end - m_range.start), m_now - m_range.end);
    const double amount = m_fitting ? 0 : values * (m_range.high - m_range.low);
    m_range = {m_range.start + seconds, m_range.end + seconds, m_range.low + amount, m_range.high + amount};
    setPaused(true);
}

void StripChart::wheelEvent(QWheelEvent *event)
{
    const QRectF area = chart()->plotArea();
    const double factor = std::pow(zoomStep, -event->angleDelta().y() / 120.0);
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoomValues(factor, (area.bottom() - event->position().y()) / area.height());
    else
        zoomTime(factor, (event->position().x() - area.left()) / area.width());
}

void StripChart::mousePressEvent(QMouseEvent *event)
{
    m_dragFrom = event->position();
}

void StripChart::mouseMoveEvent(QMouseEvent *event)
{
    const QRectF area = chart()->plotArea();
    const QPointF position = event->position();
    m_cursor =
        area.contains(position) ? std::optional((position.x() - area.left()) / area.width()) : std::nullopt;
    if (event->buttons().testFlag(Qt::LeftButton)) {
        const QPointF moved = position - std::exchange(m_dragFrom, position);
        pan(-moved.x() / area.width(), moved.y() / area.height());
    } else {
        changeView();
    }
}

void StripChart::mouseDoubleClickEvent(QMouseEvent * /*event*/)
{
    resetView();
}

void StripChart::leaveEvent(QEvent * /*event*/)
{
    m_cursor.reset();
    changeView();
}

void StripChart::keyPressEvent(QKeyEvent *event)
{
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal:
    case Qt::Key_Minus:
        zoomTime(event->key() == Qt::Key_Minus ? zoomStep : 1 / zoomStep, 0.5);
        break;
    case Qt::Key_Left:
    case Qt::Key_Right:
        // The cursor stands in the middle, so that the keyboard can read values off too.
        m_cursor = 0.5;
        pan(event->key() == Qt::Key_Left ? -0.05 : 0.05, 0);
        break;
    case Qt::Key_Up:
    case Qt::Key_Down:
        zoomValues(event->key() == Qt::Key_Down ? zoomStep : 1 / zoomStep, 0.5);
        break;
    case Qt::Key_Space:
        setPaused(!m_paused);
        break;
    case Qt::Key_Home:
        m_cursor.reset();
        resetView();
        break;
    default:
        event->ignore();
    }
}

} // namespace pinbench
