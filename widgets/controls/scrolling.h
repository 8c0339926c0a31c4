#pragma once

#include <QScrollArea>

namespace pinbench {

/// Frameless, and as wide as its content wants to be stretched.
QScrollArea *scrolled(QWidget *content);
/// For content that fills whatever room it gets. It scrolls only below its minimum size.
QScrollArea *scrolledWhenCramped(QWidget *content);
void scrollIntoView(QWidget &widget);

/// Makes a dialog no larger than its screen, nor than the window that it belongs to.
void fitToScreen(QWidget &dialog);

} // namespace pinbench
