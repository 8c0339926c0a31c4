#include "widgets/channels/waveform.h"

#include "widgets/controls/theme.h"

#include <QPainter>

namespace pinbench {

Waveform::Waveform(QWidget *parent) : QWidget(parent)
{
    setAccessibleName(tr("Waveform"));
    setFixedHeight(fontMetrics().height() * 5);
}

void Waveform::setShape(const Shape &shape)
{
    if (std::exchange(m_shape, shape) != shape)
        update();
}

void Waveform::paintEvent(QPaintEvent * /*event*/)
{
    constexpr int periods = 3;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(borderColor(palette()));
    painter.setBrush(palette().color(QPalette::Base));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);

    const QRectF area = QRectF(rect()).adjusted(26, 13, -10, -13);
    const QColor muted = toneColor(Tone::Muted, palette());
    painter.setPen(muted);
    painter.drawText(QRectF(0, area.top() - 10, 22, 20), Qt::AlignCenter, QStringLiteral("1"));
    painter.drawText(QRectF(0, area.bottom() - 10, 22, 20), Qt::AlignCenter, QStringLiteral("0"));

    const double activeY = m_shape.inverted ? area.bottom() : area.top();
    const double restY = m_shape.inverted ? area.top() : area.bottom();
    const double width = area.width() / periods;
    QPolygonF line;
    for (int period = 0; period < periods; ++period) {
        const double start = area.left() + period * width;
        const double edge = start + m_shape.active * width;
        if (m_shape.active > 0)
            line << QPointF(start, activeY) << QPointF(edge, activeY);
        if (m_shape.active < 1)
            line << QPointF(edge, restY) << QPointF(start + width, restY);
    }
    painter.setPen(m_shape.live ? QPen(toneColor(Tone::Info, palette()), 2) : QPen(muted, 1.5, Qt::DashLine));
    painter.drawPolyline(line);
}

} // namespace pinbench
