#pragma once

#include "app/bench/check/signal_trial.h"

namespace pinbench {

/// A short tune for each event, as a WAV file.
QByteArray chimeOf(SignalTrial::Event event);
/// Plays it with the system's own player, and beeps where there is none.
void playChime(SignalTrial::Event event);

} // namespace pinbench
