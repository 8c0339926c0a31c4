#include "protocols/base/whole_file.h"

#include "protocols/base/disk.h"
#include "protocols/base/logging.h"
#include "protocols/base/text.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

namespace pinbench {

Failure badFile(const QString &path, qsizetype line, const QString &cause)
{
    // A cause may quote a cell of megabytes. Its words are at both ends.
    constexpr qsizetype kept = 300;
    QString brief = withShortQuotes(cause).replace(u'\n', u' ');
    if (brief.size() > 2 * kept)
        brief = brief.first(kept) + u'…' + brief.last(kept);
    return invalid(line > 0 ? Tr::tr("%1, line %2: %3").arg(path, QString::number(line), brief)
                            : Tr::tr("%1: %2").arg(path, brief));
}

Result<QByteArray> readWholeFile(const QString &path)
{
    qCDebug(logFiles) << "reading" << path;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return invalid(Tr::tr("Cannot read %1: %2.").arg(path, file.errorString()));
    // A pipe or a device has no size, so the reading is limited too.
    QByteArray content;
    for (QByteArray piece; file.size() <= largestFile && content.size() <= largestFile &&
                           !(piece = file.read(0x10000)).isEmpty();)
        content += piece;
    if (std::max<qint64>(file.size(), content.size()) > largestFile)
        return badFile(path, 0, Tr::tr("The file is larger than the limit of 16 MiB."));
    if (file.error() != QFile::NoError)
        return invalid(Tr::tr("Cannot read %1: %2.").arg(path, file.errorString()));
    return content;
}

Result<void> checkNotInUse(const QString &path)
{
    QFile file(path);
    if (QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && !claimFile(file.handle()))
        return invalid(Tr::tr("Cannot write %1: %2").arg(path, Tr::tr("A recording is writing to it.")));
    file.close();
    if (isHeldOpen(path))
        return invalid(
            Tr::tr("Cannot write %1: %2")
                .arg(path, Tr::tr("Another program has it open. Close it there, or choose another name.")));
    return {};
}

WholeFileWriter::WholeFileWriter(const QString &path) : m_file(std::make_unique<QSaveFile>(path)) {}

WholeFileWriter::~WholeFileWriter() = default;

Failure WholeFileWriter::failure() const
{
    const QString cause = m_file->error() == QFile::NoError ? Tr::tr("The disk reports an error.")
                                                            : m_file->errorString() + u'.';
    return invalid(Tr::tr("Cannot write %1: %2").arg(m_file->fileName(), cause));
}

Result<void> WholeFileWriter::open()
{
    TRY(checkNotInUse(m_file->fileName()));
    return m_file->open(QIODevice::WriteOnly) ? Result<void>() : failure();
}

Result<void> WholeFileWriter::write(const QByteArray &bytes)
{
    if (m_file->write(bytes) == bytes.size())
        return {};
    const Failure failed = failure();
    m_file->cancelWriting();
    return failed;
}

Result<void> WholeFileWriter::commit()
{
    // QSaveFile::commit() overlooks a failure to write what is still in its buffer, or in the system's.
    return m_file->flush() && syncToDisk(m_file->handle()) && m_file->commit() ? Result<void>() : failure();
}

bool WholeFileWriter::wasBlocked() const
{
    return m_file->error() == QFile::RenameError;
}

Result<void> writeWholeFile(const QString &path, const QByteArray &content)
{
    qCDebug(logFiles) << "writing" << content.size() << "bytes to" << path;
    for (int attemptsLeft = 5;; --attemptsLeft) {
        WholeFileWriter writer(path);
        TRY(writer.open());
        TRY(writer.write(content));
        if (Result<void> committed = writer.commit(); committed || !writer.wasBlocked() || attemptsLeft == 0)
            return committed;
    }
}

} // namespace pinbench
