#pragma once

#include <QString>

class QMenu;

namespace pinbench {

class BoardControl;

// What the switch of an output does, on a tile or in a table.

/// The mouse button or the key goes down. Only a switch that is on while held acts on that.
void pressSwitch(BoardControl &control, const QString &pin);
/// It comes up, or the switch is lost from sight. `clicked` is false if the user did not finish the click.
void releaseSwitch(BoardControl &control, const QString &pin, bool clicked);

/// Pulses, the choice of being on while held, and the direction.
void addSwitchItems(QMenu &menu, BoardControl &control, const QString &pin);

} // namespace pinbench
