#pragma once

#include <QDateTime>

namespace pinbench {

/// Seconds on the one clock that all histories share. It never jumps, and runs on while the computer sleeps.
double benchTime();
/// The time of day at a time of that clock, by the present offset between the two.
QDateTime wallTimeAt(double time);

} // namespace pinbench
