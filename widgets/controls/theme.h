#pragma once

#include <QFont>
#include <QPalette>

namespace pinbench {

/// What a colour says. A shape or a word always says it too.
enum class Tone { Info, Good, Warning, Bad, Muted };

bool isDark(const QPalette &palette);
/// Readable as text on the palette's backgrounds, light or dark.
QColor toneColor(Tone tone, const QPalette &palette);
QColor traceColor(qsizetype index, const QPalette &palette);
QColor borderColor(const QPalette &palette);
/// `amount` of the way from `from` to `to`.
QColor blend(const QColor &from, const QColor &to, float amount);

/// Darkens disabled text, so that the fields of a locked or offline board can still be read.
QPalette readablePalette(QPalette palette);

QFont fixedFont();
QFont scaledFont(QFont font, double factor, bool bold = false);

} // namespace pinbench
