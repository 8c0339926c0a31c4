#include "app/bench/recording/row_file.h"

#include "protocols/base/disk.h"
#include "protocols/base/text.h"

#include <QDir>

namespace pinbench {

Result<void> RowFile::open(const QString &path, bool overwrite, const QByteArray &header)
{
    m_flusher.setMaxThreadCount(1);
    m_firstPath = path;
    m_header = header;
    if (openFile(path, overwrite))
        return {};
    return invalid(Tr::tr("Cannot write %1: %2").arg(path, m_failure));
}

bool RowFile::openFile(const QString &path, bool overwrite)
{
    m_file = std::make_unique<QFile>(path);
    m_path = path;
    m_size = m_rows = 0;
    // The file is emptied only once it is certain that no other recorder has it.
    const bool existed = QFileInfo::exists(path);
    const bool isPipe = existed && !QFileInfo(path).isFile();
    const bool opened =
        m_file->open((isPipe ? QIODevice::WriteOnly : QIODevice::Append) | QIODevice::Unbuffered |
                     (overwrite ? QIODevice::WriteOnly : QIODevice::NewOnly));
    if (opened && !m_file->isSequential() && !claimFile(m_file->handle()))
        m_failure = Tr::tr("Another recording is writing to it.");
    else if (!opened || (!m_file->isSequential() && m_file->size() > 0 && !m_file->resize(0)))
        m_failure = m_file->errorString() + u'.';
    else if (write(m_header))
        return true;
    else if (!existed)
        m_file->remove();
    m_file.reset();
    return false;
}

void RowFile::openNextPart()
{
    close();
    const QFileInfo first(m_firstPath);
    QString path;
    do
        path = first.dir().filePath(joined(
            {u"%1-%2"_s.arg(first.completeBaseName()).arg(++m_part, 3, 10, QChar(u'0')), first.suffix()},
            u"."_s));
    while (QFileInfo::exists(path));
    if (failure().isEmpty())
        openFile(path, false);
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
    // Windows would go on at the old place, and so hide that the file was emptied.
    if (m_file && !m_file->isSequential() && m_file->size() < m_size)
        noteLoss();
    if (m_file && m_failure.isEmpty() && write(row))
        ++m_rows;
}

void RowFile::noteLoss()
{
    if (!m_failure.isEmpty())
        return;
    m_failure =
        Tr::tr("The file was deleted, moved or replaced. If it was moved, it holds the rows until then.");
    m_rows = 0;
}

void RowFile::flushSoon()
{
    // A pipe has no disk.
    if (!m_file || m_file->isSequential())
        return;
    if (!isFileAt(m_file->handle(), m_path) || m_file->size() < m_size)
        noteLoss();
    // On a thread of its own, so that rows do not wait behind it.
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
