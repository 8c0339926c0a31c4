#include "widgets/scope/scope_chart.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

#include <cmath>
#include <numeric>

namespace pinbench {

namespace {

constexpr double zoomStep = 1.25;
constexpr double shortestView = 0.05;
constexpr double longestView = 400 * 86400.0;
constexpr double grabPixels = 8;

} // namespace

ScopeChart::ScopeChart(const WallClock &clock, bool live) : m_painter(clock), m_live(live), m_paused(!live)
{
    setAccessibleName(tr("Chart"));
    setAccessibleDescription(
        tr("Plus and minus zoom, the arrows pan, Space pauses, A and B set the cursors, and Home resets."));
    setFocusPolicy(Qt::StrongFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumHeight(120);
    viewport()->setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    m_frame.span = {-m_length, 0};
    takeLook();
}

void ScopeChart::takeLook()
{
    m_pixelRatio = devicePixelRatio();
    m_painter.setLook(viewport()->size(), font(), palette(), m_pixelRatio);
    redraw();
    viewport()->update();
}

void ScopeChart::setTraces(const QList<Trace> &traces)
{
    m_painter.setTraces(traces);
}

void ScopeChart::advance(TimeSpan extent)
{
    m_extent = extent;
    m_frame.until = extent.end;
    redraw();
}

void ScopeChart::redraw()
{
    if (!m_paused)
        m_frame.span = {m_extent.end - m_frame.span.length(), m_extent.end};
    const QRect plot = m_painter.plotRect();
    verticalScrollBar()->setRange(0, std::max(0, m_painter.lanesHeight() - plot.height()));
    verticalScrollBar()->setPageStep(plot.height());
    verticalScrollBar()->setSingleStep(fontMetrics().height());
    viewport()->update(m_painter.fit(m_frame.span) ? viewport()->rect()
                                                   : viewport()->rect().adjusted(plot.left(), 0, 0, 0));
}

void ScopeChart::changeView()
{
    redraw();
    emit viewChanged();
}

void ScopeChart::setHits(const QList<double> &hits)
{
    m_frame.hits = hits;
    redraw();
}

void ScopeChart::setLength(double seconds)
{
    m_length = seconds;
    const double end =
        m_paused ? std::min(std::midpoint(m_frame.span.start, m_frame.span.end) + seconds / 2, m_extent.end)
                 : m_extent.end;
    m_frame.span = {end - seconds, end};
    changeView();
}

void ScopeChart::setPaused(bool paused)
{
    m_paused = paused || !m_live;
    if (!m_paused)
        m_frame.cursors = {};
    changeView();
}

void ScopeChart::showSpan(TimeSpan span)
{
    // It cannot be pushed out of all that there is.
    const double length = span.length();
    const double end = std::clamp(
        span.end, std::min(m_extent.start + length * (m_live ? 0.1 : 1), m_extent.end), m_extent.end);
    m_frame.span = {end - length, end};
    setPaused(true);
}

void ScopeChart::resetView()
{
    m_painter.resetScales();
    m_frame.cursors = {};
    m_frame.span = {m_extent.end - (m_live ? m_length : std::max(m_extent.length(), shortestView)),
                    m_extent.end};
    setPaused(false);
}

void ScopeChart::setCursorTime(std::size_t which, std::optional<double> time)
{
    m_frame.cursors.at(which) = time ? std::optional(std::min(*time, m_extent.end)) : std::nullopt;
    m_lastCursor = which;
    m_paused = m_paused || time.has_value();
    changeView();
}

double ScopeChart::xOf(double time) const
{
    const QRect plot = m_painter.plotRect();
    return plot.left() + (time - m_frame.span.start) / m_frame.span.length() * plot.width();
}

double ScopeChart::timeAt(double x) const
{
    const QRect plot = m_painter.plotRect();
    return std::lerp(m_frame.span.start, m_frame.span.end,
                     std::clamp((x - plot.left()) / plot.width(), 0.0, 1.0));
}

double ScopeChart::snappedTime(QPointF position)
{
    const double time = timeAt(position.x());
    const Lane *under = m_painter.laneAt(position.y());
    std::pair best(std::pair(true, grabPixels), time);
    for (const Lane &lane : m_painter.lanes()) {
        const Series &series = m_painter.traces().at(lane.traces.first()).series;
        if (series.steps == nullptr || (!lane.isPin() && &lane != under))
            continue;
        for (const std::optional<double> edge :
             {series.timeBefore(time), series.timeAfter(std::nextafter(time, time - 1))}) {
            if (const double distance = edge ? std::abs(xOf(*edge) - position.x()) : grabPixels;
                distance < grabPixels)
                best = std::min(best, std::pair(std::pair(&lane != under, distance), *edge));
        }
    }
    return best.second;
}

std::optional<std::size_t> ScopeChart::cursorAt(double x) const
{
    for (const std::size_t which : {m_lastCursor, 1 - m_lastCursor}) {
        if (const std::optional<double> cursor = m_frame.cursors.at(which);
            cursor && std::abs(xOf(*cursor) - x) < grabPixels)
            return which;
    }
    return std::nullopt;
}

void ScopeChart::zoom(double factor, double pivot)
{
    const double before = m_frame.span.length();
    const double length = std::clamp(before * factor, shortestView,
                                     m_live ? longestView : std::max(m_extent.length(), shortestView));
    const double start = pivot - (pivot - m_frame.span.start) * length / before;
    m_frame.span = {start, start + length};
    if (m_paused)
        showSpan(m_frame.span);
    else
        changeView();
}

void ScopeChart::stepCursor(bool forwards)
{
    const double from =
        m_frame.cursors.at(m_lastCursor).value_or(std::midpoint(m_frame.span.start, m_frame.span.end));
    const bool hasPins = std::ranges::any_of(m_painter.lanes(), &Lane::isPin);
    std::optional<double> nearest;
    for (const Trace &trace : m_painter.traces()) {
        const std::optional<double> next =
            forwards ? trace.series.timeAfter(from) : trace.series.timeBefore(from);
        if (trace.visible && trace.isPin() == hasPins && next &&
            (!nearest || std::abs(*next - from) < std::abs(*nearest - from)))
            nearest = next;
    }
    if (!nearest)
        return;
    if (*nearest < m_frame.span.start || *nearest > m_frame.span.end)
        showSpan({*nearest - m_frame.span.length() / 2, *nearest + m_frame.span.length() / 2});
    setCursorTime(m_lastCursor, nearest);
}

void ScopeChart::paintEvent(QPaintEvent *event)
{
    if (m_pixelRatio != devicePixelRatio())
        takeLook();
    QPainter painter(viewport());
    m_painter.paint(painter, event->rect(), m_frame);
}

void ScopeChart::resizeEvent(QResizeEvent * /*event*/)
{
    takeLook();
}

void ScopeChart::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        takeLook();
    QAbstractScrollArea::changeEvent(event);
}

void ScopeChart::scrollContentsBy(int /*dx*/, int /*dy*/)
{
    m_painter.setScroll(verticalScrollBar()->value());
    m_painter.fit(m_frame.span);
    viewport()->update();
}

void ScopeChart::wheelEvent(QWheelEvent *event)
{
    const double factor = std::pow(zoomStep, -event->angleDelta().y() / 120.0);
    const QPointF position = event->position();
    if (Lane *lane = m_painter.laneAt(position.y());
        lane != nullptr && event->modifiers().testFlag(Qt::ControlModifier)) {
        lane->zoom(factor, position.y() + verticalScrollBar()->value());
        changeView();
    } else if (position.x() < m_painter.plotRect().left()) {
        QAbstractScrollArea::wheelEvent(event);
    } else {
        zoom(factor, timeAt(position.x()));
    }
}

void ScopeChart::mousePressEvent(QMouseEvent *event)
{
    m_pressed = event->position();
    m_dragged = cursorAt(m_pressed.x());
    m_panning = false;
}

void ScopeChart::mouseMoveEvent(QMouseEvent *event)
{
    const QPointF position = event->position();
    if (!event->buttons().testFlag(Qt::LeftButton))
        return viewport()->setCursor(cursorAt(position.x()) ? Qt::SizeHorCursor : Qt::ArrowCursor);
    if (m_dragged)
        return setCursorTime(*m_dragged, snappedTime(position));
    m_panning = m_panning || std::abs(position.x() - m_pressed.x()) > grabPixels / 2;
    if (!m_panning)
        return;
    const double moved = (std::exchange(m_pressed, position).x() - position.x()) /
                         m_painter.plotRect().width() * m_frame.span.length();
    showSpan({m_frame.span.start + moved, m_frame.span.end + moved});
}

void ScopeChart::mouseReleaseEvent(QMouseEvent *event)
{
    if (m_dragged || m_panning || event->button() != Qt::LeftButton ||
        !m_painter.plotRect().contains(event->pos()))
        return;
    // A click sets the cursor that is missing, or else moves the nearer one.
    const auto &[first, second] = m_frame.cursors;
    const double time = snappedTime(event->position());
    setCursorTime(first && (!second || std::abs(*second - time) < std::abs(*first - time)) ? 1 : 0, time);
}

void ScopeChart::keyPressEvent(QKeyEvent *event)
{
    const int key = event->key();
    const TimeSpan span = m_frame.span;
    const double middle = std::midpoint(span.start, span.end);
    if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoom(key == Qt::Key_Minus ? zoomStep : 1 / zoomStep,
             std::clamp(m_frame.cursors.at(m_lastCursor).value_or(middle), span.start, span.end));
    } else if ((key == Qt::Key_Left || key == Qt::Key_Right) &&
               event->modifiers().testFlag(Qt::ControlModifier)) {
        stepCursor(key == Qt::Key_Right);
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        const double moved = span.length() * (key == Qt::Key_Left ? -0.05 : 0.05);
        showSpan({span.start + moved, span.end + moved});
    } else if (key == Qt::Key_A || key == Qt::Key_B) {
        const std::size_t which = key == Qt::Key_A ? 0 : 1;
        setCursorTime(which,
                      m_frame.cursors.at(which).value_or(m_frame.cursors.at(1 - which).value_or(middle)));
    } else if (key == Qt::Key_Escape) {
        m_frame.cursors = {};
        changeView();
    } else if (key == Qt::Key_Space) {
        setPaused(!m_paused);
    } else if (key == Qt::Key_Home) {
        resetView();
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

} // namespace pinbench
