#pragma once

#include "protocols/base/result.h"

#include <QVariantMap>

namespace pinbench {

/// Sets these keys in the file at windowSettingsPath(), or leaves that file as it was.
Result<void> storeWindowSettings(const QVariantMap &values);

} // namespace pinbench
