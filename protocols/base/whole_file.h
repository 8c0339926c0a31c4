#pragma once

#include "protocols/base/result.h"

namespace pinbench {

constexpr qint64 largestFile = 16 * 1024 * 1024;

/// Refuses a file that is larger than largestFile without reading it.
Result<QByteArray> readWholeFile(const QString &path);
/// Replaces the file, or leaves it as it was.
Result<void> writeWholeFile(const QString &path, const QByteArray &content);

/// "list.csv, line 3: …". Line 0 means the file as a whole. What the cause quotes is cut to a line.
Failure badFile(const QString &path, qsizetype line, const QString &cause);

/// Refuses a file that a recorder of this or another program has open, or on Windows any program.
Result<void> checkNotInUse(const QString &path);

} // namespace pinbench
