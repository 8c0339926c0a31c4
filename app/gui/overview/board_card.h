#pragma once

#include <QStringList>

class QFontMetrics;
class QPainter;
class QPalette;
class QRect;
class QSize;

namespace pinbench {

class Workshop;
class Device;

/// The least that a card needs.
QSize boardCardSize(const QFontMetrics &metrics);
/// Who a board is, a miniature of its pins and values, and what needs attention.
void paintBoardCard(QPainter &painter, const QRect &area, const QPalette &palette, Workshop &workshop,
                    const Device &device, bool current);
/// The same in words.
QStringList boardCardLines(Workshop &workshop, const Device &device);

} // namespace pinbench
