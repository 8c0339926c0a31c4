#pragma once

#include "protocols/base/result.h"
#include "protocols/memory/image/memory_image.h"

#include <QStringList>

#include <functional>
#include <vector>

// The two text formats, and what they share.

namespace pinbench {

/// Gathers a file's records, which may come in any order, and knows the line that it is on.
class RecordCollector
{
public:
    RecordCollector(QString fileName, AddressRange allowed)
        : m_fileName(std::move(fileName)), m_allowed(allowed)
    {
    }

    /// Calls `parse` with each line that is neither blank nor a comment, trimmed.
    Result<void> forEachLine(const QString &text, const std::function<Result<void>(QStringView line)> &parse);
    /// Names the file and the present line.
    [[nodiscard]] Failure error(const QString &cause) const;
    /// A record's bytes. `overhead` is how many it has besides those that its first byte counts.
    [[nodiscard]] Result<QByteArray> decodeRecord(QStringView digits, qsizetype overhead,
                                                  quint8 expectedSum) const;

    /// Notes that the present line, or a part of it, gives no bytes.
    void passOver();
    [[nodiscard]] QStringList notices() const;

    Result<void> add(qint64 address, QByteArrayView bytes);
    /// Refuses records that overlap and disagree, and a file without data.
    Result<MemoryImage> finish();

private:
    struct Record {
        AddressRange range;
        qsizetype start = 0; ///< In m_data.
        qsizetype line = 0;
    };

    QString m_fileName;
    AddressRange m_allowed;
    qsizetype m_line = 0;
    QStringList m_passedOver;
    QByteArray m_data;
    std::vector<Record> m_records;
};

Result<void> parseIntelHex(const QString &text, RecordCollector &records);
Result<void> parseSRecords(const QString &text, RecordCollector &records);
bool looksLikeI2cDump(const QString &start);
Result<void> parseI2cDump(const QString &text, RecordCollector &records);
bool looksLikeTiText(const QString &start);
Result<void> parseTiText(const QString &text, RecordCollector &records);
QByteArray encodeIntelHex(const MemoryImage &image);
QByteArray encodeSRecords(const MemoryImage &image);

quint8 byteSum(QByteArrayView bytes);
/// Calls `write` with the image in pieces of up to 16 bytes, none across a multiple of 16.
void forEachRow(const MemoryImage &image,
                const std::function<void(qint64 address, QByteArrayView bytes)> &write);

} // namespace pinbench
