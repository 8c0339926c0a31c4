#pragma once

#include <QLoggingCategory>

// All are off unless QT_LOGGING_RULES switches them on; docs/traffic.md says how. The log is in English.

namespace pinbench {

Q_DECLARE_LOGGING_CATEGORY(logLink)
Q_DECLARE_LOGGING_CATEGORY(logDevice)
Q_DECLARE_LOGGING_CATEGORY(logDiscovery)
Q_DECLARE_LOGGING_CATEGORY(logFiles)

} // namespace pinbench
