#pragma once

namespace pinbench {

enum class Appearance { System, Light, Dark };

/// Sets the application's style and palette. Open windows follow at once.
void applyAppearance(Appearance appearance);

} // namespace pinbench
