#pragma once

#include "protocols/base/result.h"

#include <chrono>
#include <memory>

class QSaveFile;

namespace pinbench {

constexpr qint64 largestFile = 16 * 1024 * 1024;
/// How soon a file that Pinbench keeps by itself is written again after a failure.
constexpr std::chrono::seconds retryInterval(2);

/// Refuses a file that is larger than largestFile without reading it.
Result<QByteArray> readWholeFile(const QString &path);

/// Replaces a file with content that comes in pieces. Until commit() has succeeded, the old file stays whole.
/// Every file that Pinbench replaces goes through this class.
class WholeFileWriter
{
public:
    explicit WholeFileWriter(const QString &path);
    ~WholeFileWriter();
    Q_DISABLE_COPY_MOVE(WholeFileWriter)

    /// Also tells whether the file could be written, without changing it.
    Result<void> open();
    Result<void> write(const QByteArray &bytes);
    /// Returns once the new file is on the disk.
    Result<void> commit();
    /// Whether commit() failed only because Windows does not replace a file that another program is reading.
    [[nodiscard]] bool wasBlocked() const;

private:
    [[nodiscard]] Failure failure() const;

    std::unique_ptr<QSaveFile> m_file;
};

/// Replaces the file, or leaves it as it was.
Result<void> writeWholeFile(const QString &path, const QByteArray &content);

/// "list.csv, line 3: …". Line 0 means the file as a whole. What the cause quotes is cut to a line.
Failure badFile(const QString &path, qsizetype line, const QString &cause);

/// Refuses a file that a recorder of this or another program has open, or on Windows any program.
Result<void> checkNotInUse(const QString &path);

} // namespace pinbench
