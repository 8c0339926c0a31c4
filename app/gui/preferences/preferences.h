#pragma once

#include "app/gui/preferences/appearance.h"
#include "protocols/base/disk.h"

#include <QString>

class QMenu;

namespace pinbench {

class MessageBar;

/// What the user has chosen in the View menu. It outlives the program.
struct Preferences {
    Appearance appearance = Appearance::System;
    QString language; ///< Empty for the system's.

    static Preferences load();
    void store() const;
};

void addPreferenceMenus(QMenu &view, MessageBar &bar);

} // namespace pinbench
