#include "widgets/scope/overview_strip.h"

#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"
#include "widgets/scope/scope_chart.h"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace pinbench {

OverviewStrip::OverviewStrip(ScopeChart &chart) : m_chart(chart)
{
    setAccessibleName(tr("All that there is"));
    setToolTip(plainToolTip(tr("All that there is. Click or drag to move the view.")));
    setFixedHeight(fontMetrics().height() + 6);
}

void OverviewStrip::setExtent(TimeSpan extent)
{
    m_extent = {std::min(extent.start, m_chart.frame().span.start),
                std::max(extent.end, m_chart.frame().span.end)};
    update();
}

void OverviewStrip::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    const QColor base = palette().color(QPalette::Base);
    const QColor highlight = palette().color(QPalette::Active, QPalette::Highlight);
    const auto xOf = [this](double time) {
        return qRound((time - m_extent.start) / m_extent.length() * (width() - 1));
    };
    const ScopeFrame &frame = m_chart.frame();
    const QRect view(xOf(frame.span.start), 0, std::max(3, xOf(frame.span.end) - xOf(frame.span.start)),
                     height() - 1);
    painter.fillRect(rect(), blend(base, palette().color(QPalette::Window), 0.6F));
    painter.fillRect(view, blend(base, highlight, 0.12F));

    const QList<Trace> &traces = m_chart.painter().traces();
    const auto trace = std::ranges::find_if(traces, &Trace::visible);
    const auto figures =
        trace != traces.end() ? trace->series.figures(m_extent.start, m_extent.end) : std::nullopt;
    if (figures) {
        PixelColumns pixels(m_extent, width(), frame.until);
        const std::vector<PixelColumn> &columns = pixels.of(trace->series);
        const double span = std::max(figures->maximum - figures->minimum, 1e-9);
        const auto yOf = [&](double value) {
            return 3 + qRound((height() - 7) * std::clamp((figures->maximum - value) / span, 0.0, 1.0));
        };
        for (int x = 0; x < width(); ++x) {
            if (const PixelColumn column = columns.at(x); !column.isEmpty())
                painter.fillRect(x, yOf(column.high), 1, yOf(column.low) - yOf(column.high) + 1,
                                 toneColor(Tone::Muted, palette()));
        }
    }
    for (const double hit : frame.hits)
        painter.fillRect(xOf(hit), 0, 1, height(), toneColor(Tone::Bad, palette()));
    painter.setPen(borderColor(palette()));
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
    painter.setPen(highlight);
    painter.drawRect(view);
}

void OverviewStrip::mousePressEvent(QMouseEvent *event)
{
    mouseMoveEvent(event);
}

void OverviewStrip::mouseMoveEvent(QMouseEvent *event)
{
    const double middle = std::lerp(m_extent.start, m_extent.end, event->position().x() / width());
    const double half = m_chart.frame().span.length() / 2;
    m_chart.showSpan({middle - half, middle + half});
}

} // namespace pinbench
