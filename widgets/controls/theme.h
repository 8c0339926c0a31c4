#pragma once

#include <QIcon>
#include <QPalette>

class QLabel;
class QScrollArea;
class QToolButton;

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

/// One of resources/icons, drawn in the text colour, or in a tone.
QIcon themedIcon(const QString &name, std::optional<Tone> tone = std::nullopt);
QIcon toneIcon(Tone tone);
QFont fixedFont();
QFont scaledFont(QFont font, double factor, bool bold = false);

// Text from boards and users is never rich text. Labels and tool tips are made only by these.
QLabel *plainLabel(const QString &text = QString());
QLabel *wrappedLabel(const QString &text = QString());
/// Wrapped, and quieter than normal text.
QLabel *hintLabel(const QString &text = QString());
/// Wide enough that the fields of neighbouring forms line up.
QLabel *formLabel(const QString &text);
QLabel *headingLabel(const QString &text, double scale = 1);
QString plainToolTip(const QString &text);

QToolButton *toolButton(const QString &icon, const QString &text);
/// Frameless, and as wide as its content wants to be stretched.
QScrollArea *scrolled(QWidget *content);
/// For content that fills whatever room it gets. It scrolls only below its minimum size.
QScrollArea *scrolledWhenCramped(QWidget *content);

} // namespace pinbench
