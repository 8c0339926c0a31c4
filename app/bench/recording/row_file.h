#pragma once

#include "protocols/base/result.h"

#include <QFile>
#include <QThreadPool>

namespace pinbench {

/// A file that grows by whole rows. It may block, so one worker thread makes all calls.
class RowFile
{
public:
    Result<void> open(const QString &path, bool overwrite, const QByteArray &header);
    /// Goes on in a new file, named like the first with a number. It overwrites none.
    void openNextPart();
    /// In one write, so that a killed program leaves whole rows. After a failure, nothing more is written.
    void append(const QByteArray &row);
    /// Notices if the file is gone. Then it asks for the rows to be put on the disk, and does not wait for
    /// that.
    void flushSoon();
    void close();

    [[nodiscard]] qint64 rows() const { return m_rows; }
    /// The file that was written last.
    [[nodiscard]] const QString &path() const { return m_path; }
    /// Why rows were lost; empty if none was.
    [[nodiscard]] QString failure() const;

private:
    bool openFile(const QString &path, bool overwrite);
    bool write(const QByteArray &bytes);
    void noteLoss();

    std::unique_ptr<QFile> m_file;
    QString m_firstPath;
    QString m_path;
    QByteArray m_header;
    int m_part = 1;
    qint64 m_size = 0;
    qint64 m_rows = 0;
    QString m_failure;
    std::atomic_bool m_flushFailed = false;
    QThreadPool m_flusher;
};

} // namespace pinbench
