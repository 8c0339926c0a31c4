#pragma once

#include "tests/support/window_rig.h"

namespace pinbench::test {

/// Takes a new window through its first page, every panel of every demo board, and every dialog, in any
/// language. `look` gets a name such as "eth32-tab2", and the window that shows it.
void tour(WindowRig &rig, const std::function<void(const QString &name, QWidget &shown)> &look);

} // namespace pinbench::test
