#include "app/bench/recording/row_file.h"

#include "protocols/base/disk.h"
#include "protocols/base/text.h"

namespace pinbench {

Result<void> RowFile::open(const QString &path, bool overwrite, const QByteArray &header)
{
    m_flusher.setMaxThreadCount(1);
    m_file = std::make_unique<QFile>(path);
    m_size = m_rows = 0;
    m_failure.clear();
    m_flushFailed = false;
    if (!m_file->open(QIODevice::WriteOnly | QIODevice::Unbuffered |
                      (overwrite ? QIODevice::Truncate : QIODevice::NewOnly)))
        m_failure = m_file->errorString() + u'.';
    else if (write(header))
        return {};
    m_file.reset();
    return invalid(Tr::tr("Cannot write %1: %2").arg(path, m_failure));
}

bool RowFile::write(const QByteArray &bytes)
{
    if (m_file->write(bytes) == bytes.size()) {
        m_size += bytes.size();
        return true;
    }
    m_failure =
        (m_file->error() == QFile::NoError ? Tr::tr("The disk is full") : m_file->errorString()) + u'.';
    m_file->resize(m_size);
    return false;
}

void RowFile::append(const QByteArray &row)
{
    if (m_file && m_failure.isEmpty() && write(row))
        ++m_rows;
}

void RowFile::flushSoon()
{
    // On a thread of its own, so that rows do not wait behind it. A pipe has no disk.
    if (m_file && !m_file->isSequential())
        m_flusher.tryStart(
            [this, handle = m_file->handle()] { m_flushFailed = m_flushFailed || !syncToDisk(handle); });
}

void RowFile::close()
{
    m_flusher.waitForDone();
    flushSoon();
    m_flusher.waitForDone();
    m_file.reset();
}

QString RowFile::failure() const
{
    return m_failure.isEmpty() && m_flushFailed ? Tr::tr("The disk reports an error.") : m_failure;
}

} // namespace pinbench
