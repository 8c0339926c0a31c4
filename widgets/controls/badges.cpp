#include "widgets/controls/badges.h"

#include "protocols/base/text.h"

#include <QGuiApplication>
#include <QPainter>

namespace pinbench {

QRect paintBadges(QPainter &painter, QRect line, const QList<Badge> &badges, const QColor &color)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(scaledFont(painter.font(), 0.72, true));
    painter.setBrush(Qt::NoBrush);
    for (const Badge &badge : badges) {
        const QSize size = painter.fontMetrics().size(0, badge.text) + QSize(7, 2);
        const QRect frame({line.right() - size.width() + 1, line.center().y() - size.height() / 2 + 1}, size);
        painter.setPen(color.isValid() ? color : toneColor(badge.tone, QGuiApplication::palette()));
        painter.drawRoundedRect(QRectF(frame).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
        painter.drawText(frame, Qt::AlignCenter, badge.text);
        line.setRight(frame.left() - 4);
    }
    painter.restore();
    return line;
}

Badge simulatedBadge()
{
    return {Tr::tr("SIM"), Tone::Info};
}

void paintLine(QPainter &painter, const QRect &area, const QString &text, Qt::Alignment alignment)
{
    painter.drawText(area, (alignment | Qt::AlignVCenter).toInt() | Qt::TextSingleLine,
                     painter.fontMetrics().elidedText(text, Qt::ElideRight, area.width()));
}

} // namespace pinbench
