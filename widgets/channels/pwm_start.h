#pragma once

#include <QString>

namespace pinbench {

class BoardControl;

/// Switches on what a PWM channel lacks: its clock, its mode and its pin. It asks first if another channel
/// would start too.
void startPwm(BoardControl &control, const QString &channel);

} // namespace pinbench
