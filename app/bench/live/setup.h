#pragma once

#include "protocols/base/progress.h"
#include "protocols/device/device.h"

// A set-up is a number of settings and output levels, by name. Profiles carry one from board to board, and
// checks put one back.

namespace pinbench {

/// Whether a program may write this setting from a profile or a plan.
bool isRepeatable(const Device &device, const Setting &setting);
/// For a pin, as it will be once `planned` is written. Other channels are outputs or inputs by their kind.
PinDirection directionOf(const Device &device, const QString &channel, const Arguments &planned = {});
/// Those of the named values that are known and could be written back. The level of an input is left out.
Arguments presentValues(const Device &device, const QStringList &names);
/// To the precision in which it is shown.
bool hasValue(const Device &device, const QString &name, const Value &value);

/// Outputs become inputs first, and inputs become outputs last. Levels go to 0 before others go to 1.
QStringList safeOrder(const Device &device, const Arguments &setup);

enum class OnFailure { Stop, GoOn };

/// Writes, in the safe order, what the board does not have already. A pin that becomes an output gets its
/// level first, which is 0 unless the set-up has one. Returns the names written; an error lists them too.
Task<QStringList> writeSetup(Device &device, Arguments setup, OnFailure onFailure, ProgressPtr progress);

} // namespace pinbench
