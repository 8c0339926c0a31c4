#pragma once

#include "app/bench/check/report.h"
#include "widgets/controls/theme.h"

class QPushButton;
class QStandardItem;

// Small things that the commissioning dialogs share.

namespace pinbench {

/// A button that Enter does not press, so that typing never starts a machine.
QPushButton *actionButton(const QString &text, QObject *context, const std::function<void()> &run);
/// Name, model and address, and whether it is simulated.
QString boardCaption(const Device &device);
Tone toneOf(CheckVerdict verdict);
void setVerdictCell(QStandardItem *item, const ReportStep &step);
/// Whether the example profile and plan are meant for this board.
bool suitsExamples(const Device &device);

} // namespace pinbench
