#pragma once

#include "protocols/link/result.h"

class QObject;

namespace pinbench {

/// Translates Pinbench and Qt's own dialogs for as long as `owner` lives. Call it before making widgets.
Result<void> installLanguage(const QString &code, QObject *owner);

} // namespace pinbench
