#pragma once

class QWidget;

namespace pinbench {

class BoardControl;

// Each is a card for every channel of its kind, between the settings that they share and their actions.

QWidget *makeCountersPanel(BoardControl &control);
QWidget *makePwmPanel(BoardControl &control);
QWidget *makeAnalogOutputPanel(BoardControl &control);

} // namespace pinbench
