#pragma once

#include "widgets/controls/theme.h"

class QPainter;

namespace pinbench {

/// A word in a small frame.
struct Badge {
    QString text;
    Tone tone = Tone::Info;
};

/// Draws them at the right end of `line`, and returns what is left of it. `color` overrules their tones.
QRect paintBadges(QPainter &painter, QRect line, const QList<Badge> &badges, const QColor &color = QColor());

Badge simulatedBadge();

/// On one line, cut short if need be.
void paintLine(QPainter &painter, const QRect &area, const QString &text,
               Qt::Alignment alignment = Qt::AlignLeft);

} // namespace pinbench
