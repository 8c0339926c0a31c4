#pragma once

#include "app/bench/record/checkout_sheet.h"
#include "widgets/controls/theme.h"

#include <QIcon>

namespace pinbench {

Tone toneOf(CheckVerdict verdict);
Tone toneOf(const SheetLine &line);
/// None for a signal that has never been tried.
QIcon iconOf(const SheetLine &line);

} // namespace pinbench
