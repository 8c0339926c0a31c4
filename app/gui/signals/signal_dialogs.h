#pragma once

#include "app/bench/signals/signal_id.h"

#include <functional>

class QWidget;

namespace pinbench {

class Bench;

/// For a channel of a board that has never answered. `added` follows success.
void askToAddSignal(Bench &bench, const QString &boardKey, QWidget *parent,
                    const std::function<void(const SignalId &)> &added);
/// `copied` gets a sentence on what was done.
void askToCopySignals(Bench &bench, const QString &boardKey, QWidget *parent,
                      const std::function<void(const QString &)> &copied);

} // namespace pinbench
