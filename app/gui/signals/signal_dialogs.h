#pragma once

#include "app/bench/document/signal_id.h"

#include <functional>

class QWidget;

namespace pinbench {

class Document;

/// For a signal that has no channel yet, or whose board has never answered. `added` follows success.
void askToAddSignal(Document &document, const QString &boardKey, QWidget *parent,
                    const std::function<void(const SignalRef &)> &added);
/// `copied` gets a sentence on what was done.
void askToCopySignals(Document &document, const QString &boardKey, QWidget *parent,
                      const std::function<void(const QString &)> &copied);

} // namespace pinbench
