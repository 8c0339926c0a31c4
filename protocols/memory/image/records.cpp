#include "protocols/memory/image/records.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"

#include <QStringTokenizer>

namespace pinbench {

quint8 byteSum(QByteArrayView bytes)
{
    return static_cast<quint8>(std::accumulate(bytes.begin(), bytes.end(), 0));
}

void forEachRow(const MemoryImage &image, const std::function<void(qint64, QByteArrayView)> &write)
{
    constexpr qsizetype rowSize = 16;
    for (const MemoryImage::Segment &segment : image.segments()) {
        for (qsizetype at = 0; at < segment.bytes.size();) {
            const qsizetype size =
                std::min(segment.bytes.size() - at, rowSize - (segment.address + at) % rowSize);
            write(segment.address + at, QByteArrayView(segment.bytes).sliced(at, size));
            at += size;
        }
    }
}

Result<void> RecordCollector::forEachLine(const QString &text,
                                          const std::function<Result<void>(QStringView)> &parse)
{
    for (const QStringView line : qTokenize(text, u'\n')) {
        ++m_line;
        const QStringView trimmed = line.trimmed();
        if (trimmed.startsWith(u';') || trimmed.startsWith(u'#') || trimmed.startsWith(u"//"))
            passOver();
        else if (!trimmed.isEmpty())
            TRY(parse(trimmed));
    }
    return {};
}

void RecordCollector::passOver()
{
    if (const QString line = QString::number(m_line);
        m_passedOver.isEmpty() || m_passedOver.constLast() != line)
        m_passedOver.append(line);
}

QStringList RecordCollector::notices() const
{
    constexpr qsizetype mostLines = 20;
    if (m_passedOver.isEmpty())
        return {};
    return {Tr::tr("%1: Comments, other text or unread bytes are passed over in these lines: %2.")
                .arg(m_fileName, firstFew(m_passedOver, mostLines))};
}

Failure RecordCollector::error(const QString &cause) const
{
    return badFile(m_fileName, m_line, cause);
}

Result<QByteArray> RecordCollector::decodeRecord(QStringView digits, qsizetype overhead,
                                                 quint8 expectedSum) const
{
    for (const QChar digit : digits) {
        if (digit.unicode() > 0x7F || std::isxdigit(digit.unicode()) == 0)
            return error(Tr::tr("“%1” is not a hexadecimal digit.")
                             .arg(digit.isPrint() ? QString(digit) : hexNumber(digit.unicode(), 2)));
    }
    const QByteArray bytes = QByteArray::fromHex(digits.first(digits.size() / 2 * 2).toLatin1());
    const qsizetype announced = 2 * (overhead + (bytes.isEmpty() ? 0 : byteAt(bytes, 0)));
    if (digits.size() != announced)
        return error(digits.size() < announced ? Tr::tr("The record is cut short.")
                                               : Tr::tr("The record is longer than its length byte says."));
    if (byteSum(bytes) != expectedSum) {
        const auto right = static_cast<quint8>(expectedSum - byteSum(bytes.chopped(1)));
        return error(Tr::tr("The checksum is wrong: it is %1, and the record needs %2.")
                         .arg(hexNumber(byteAt(bytes, bytes.size() - 1), 2), hexNumber(right, 2)));
    }
    return bytes;
}

Result<void> RecordCollector::add(qint64 address, QByteArrayView bytes)
{
    const AddressRange range{address, address + bytes.size()};
    if (bytes.isEmpty())
        return {};
    if (!m_allowed.contains(range))
        return error(Tr::tr("The data at %1 lies outside the target, %2.")
                         .arg(range.toString(), m_allowed.toString()));
    m_records.push_back({range, m_data.size(), m_line});
    m_data.append(bytes);
    return {};
}

Result<MemoryImage> RecordCollector::finish()
{
    if (m_records.empty())
        return badFile(m_fileName, 0, Tr::tr("The file holds no data."));
    std::ranges::stable_sort(m_records, {}, [](const Record &record) { return record.range.first; });
    MemoryImage image;
    qsizetype furthestLine = 0;
    for (const Record &record : m_records) {
        const QByteArrayView bytes = QByteArrayView(m_data).sliced(record.start, record.range.size());
        const qsizetype shared = std::clamp<qint64>(image.end() - record.range.first, 0, bytes.size());
        for (qsizetype index = 0; index < shared; ++index) {
            if (image.at(record.range.first + index) != bytes[index]) {
                return badFile(m_fileName, std::max(record.line, furthestLine),
                               Tr::tr("The record overlaps line %1, which gives %2 another value.")
                                   .arg(std::min(record.line, furthestLine))
                                   .arg(hexNumber(record.range.first + index, 4)));
            }
        }
        if (shared < bytes.size()) {
            image.append(record.range.first + shared, bytes.sliced(shared));
            furthestLine = record.line;
        }
    }
    return image;
}

} // namespace pinbench
