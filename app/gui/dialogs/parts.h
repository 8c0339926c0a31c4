#pragma once

#include "protocols/device/device.h"

class QPushButton;

// Small things that the commissioning dialogs share.

namespace pinbench {

/// A button that Enter does not press, so that typing never starts a machine.
QPushButton *actionButton(const QString &text, QObject *context, const std::function<void()> &run);
/// Name, model and address, and whether it is simulated.
QString boardCaption(const Device &device);
/// Whether the example profile is meant for this board.
bool suitsExamples(const Device &device);

} // namespace pinbench
