#pragma once

#include "protocols/link/result.h"

namespace pinbench {

/// Replaces the file, or leaves it as it was.
Result<void> writeWholeFile(const QString &path, const QByteArray &content);

} // namespace pinbench
