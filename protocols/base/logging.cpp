#include "protocols/base/logging.h"

namespace pinbench {

Q_LOGGING_CATEGORY(logLink, "pinbench.link", QtWarningMsg)
Q_LOGGING_CATEGORY(logDevice, "pinbench.device", QtWarningMsg)
Q_LOGGING_CATEGORY(logDiscovery, "pinbench.discovery", QtWarningMsg)
Q_LOGGING_CATEGORY(logFiles, "pinbench.files", QtWarningMsg)

} // namespace pinbench
