#pragma once

class QWidget;

namespace pinbench {

enum class Appearance { System, Light, Dark };

/// Sets the application's style and palette. Open windows follow at once.
void applyAppearance(Appearance appearance);
/// Applies it again whenever the system tells this window that its own colours have changed.
void followSystemColours(QWidget &window);

} // namespace pinbench
