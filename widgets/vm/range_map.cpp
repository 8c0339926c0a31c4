#include "widgets/vm/range_map.h"

#include "protocols/base/text.h"
#include "widgets/controls/theme.h"

#include <QPainter>

namespace pinbench {

RangeMap::RangeMap(qint64 size, QWidget *parent) : QWidget(parent), m_size(size)
{
    setAccessibleName(tr("Map of the used ranges"));
    setFixedHeight(2 * fontMetrics().height() + 4);
}

void RangeMap::setRanges(const QList<AddressRange> &ranges)
{
    m_ranges = ranges;
    update();
}

void RangeMap::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    const QRectF bar(0, 0, width() - 1, fontMetrics().height());
    painter.setPen(borderColor(palette()));
    painter.setBrush(palette().color(QPalette::Base));
    painter.drawRect(bar);
    const double scale = (bar.width() - 1) / static_cast<double>(m_size);
    for (const AddressRange &range : std::as_const(m_ranges)) {
        painter.fillRect(QRectF(1 + static_cast<double>(range.first) * scale, 1,
                                std::max(2.0, static_cast<double>(range.size()) * scale), bar.height() - 1),
                         toneColor(Tone::Info, palette()));
    }
    painter.setPen(toneColor(Tone::Muted, palette()));
    painter.drawText(rect(), Qt::AlignBottom | Qt::AlignLeft, hexNumber(0, 4));
    painter.drawText(rect(), Qt::AlignBottom | Qt::AlignRight, hexNumber(m_size - 1, 4));
}

} // namespace pinbench
