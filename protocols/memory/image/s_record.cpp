#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/memory/image/records.h"

namespace pinbench {
namespace {

/// By record type; S4 does not exist. S1 to S3 hold data, S5 and S6 count them, and S7 to S9 end the file.
constexpr std::array sAddressSizes{2, 2, 3, 4, 0, 2, 3, 4, 3, 2};

QByteArray sLine(int type, qint64 address, QByteArrayView data)
{
    QByteArray bytes =
        toBigEndian(sAddressSizes[type] + data.size() + 1, 1) + toBigEndian(address, sAddressSizes[type]);
    bytes.append(data);
    bytes.append(static_cast<char>(~byteSum(bytes)));
    return 'S' + QByteArray::number(type) + bytes.toHex().toUpper() + '\n';
}

} // namespace

Result<void> parseSRecords(const QString &text, RecordCollector &records)
{
    qint64 dataRecords = 0;
    int lastType = 0;
    const auto parseLine = [&](QStringView line) -> Result<void> {
        const int type = line.size() >= 2 && line[0].toUpper() == u'S' ? line[1].unicode() - u'0' : -1;
        if (type < 0 || type > 9 || sAddressSizes[type] == 0)
            return records.error(
                Tr::tr("This is not an S-record, which begins with S and the digit of a known type."));
        TRY_LET(bytes, records.decodeRecord(line.sliced(2), 1, 0xFF));
        if (std::exchange(lastType, type) >= 7)
            return records.error(Tr::tr("A record follows the end record. Two files may have been joined."));
        if (bytes.size() < 2 + sAddressSizes[type])
            return records.error(Tr::tr("The record has the wrong length for its type."));
        const auto address = static_cast<qint64>(fromBigEndian(bytes.sliced(1, sAddressSizes[type])));
        if ((type == 5 || type == 6) && address != dataRecords)
            return records.error(
                Tr::tr("The file should have %1 data records, and has %2.").arg(address).arg(dataRecords));
        if (type < 1 || type > 3)
            return {};
        ++dataRecords;
        return records.add(address, QByteArrayView(bytes).sliced(1 + sAddressSizes[type]).chopped(1));
    };
    TRY(records.forEachLine(text, parseLine));
    // Some tools end with the count where there is no start address.
    return lastType >= 5 ? Result<void>()
                         : records.error(Tr::tr("The file is cut short: it has no end record."));
}

QByteArray encodeSRecords(const MemoryImage &image)
{
    const int type = image.end() <= 0x10000 ? 1 : image.end() <= 0x1000000 ? 2 : 3;
    QByteArray text = sLine(0, 0, {});
    qint64 count = 0;
    forEachRow(image, [&](qint64 address, QByteArrayView bytes) {
        text += sLine(type, address, bytes);
        ++count;
    });
    return text + sLine(count <= 0xFFFF ? 5 : 6, count, {}) + sLine(10 - type, 0, {});
}

} // namespace pinbench
