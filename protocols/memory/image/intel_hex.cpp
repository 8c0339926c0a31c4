#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/memory/image/records.h"

namespace pinbench {
namespace {

enum class HexRecord : quint8 { Data, End, SegmentBase, SegmentStart, LinearBase, LinearStart };

/// Length, address, type and checksum.
constexpr qsizetype hexOverhead = 5;
constexpr qint64 segmentSize = 0x10000;

QByteArray hexLine(HexRecord type, qint64 address, QByteArrayView data)
{
    QByteArray bytes = toBigEndian(data.size(), 1) + toBigEndian(address, 2) + bytesOf({qToUnderlying(type)});
    bytes.append(data);
    bytes.append(static_cast<char>(-byteSum(bytes)));
    return ':' + bytes.toHex().toUpper() + '\n';
}

} // namespace

Result<void> parseIntelHex(const QString &text, RecordCollector &records)
{
    qint64 base = 0;
    bool segmented = false;
    bool ended = false;
    // The first tools ended a file with a record of no data.
    bool endsEmpty = false;
    const auto parseLine = [&](QStringView line) -> Result<void> {
        if (!line.startsWith(u':'))
            return records.error(Tr::tr("This is not an Intel HEX record, which begins with a colon."));
        TRY_LET(bytes, records.decodeRecord(line.sliced(1), hexOverhead, 0x00));
        const HexRecord type{byteAt(bytes, 3)};
        const QByteArrayView data = QByteArrayView(bytes).sliced(4).chopped(1);
        if (ended && type != HexRecord::End)
            return records.error(Tr::tr("A record follows the end record. Two files may have been joined."));
        if (type > HexRecord::LinearStart)
            return records.error(
                Tr::tr("The record type %1 is unknown.").arg(hexNumber(qToUnderlying(type), 2)));
        constexpr std::array sizes{0, 0, 2, 4, 2, 4};
        if (type != HexRecord::Data && data.size() != sizes[qToUnderlying(type)])
            return records.error(Tr::tr("The record has the wrong length for its type."));

        ended = type == HexRecord::End;
        endsEmpty = type == HexRecord::Data && data.isEmpty();
        if (type == HexRecord::SegmentBase || type == HexRecord::LinearBase) {
            segmented = type == HexRecord::SegmentBase;
            base = qint64{bigEndian16(data, 0)} << (segmented ? 4 : 16);
        }
        if (type != HexRecord::Data)
            return {};
        // Within a segment, and only there, the format has addresses wrap.
        const qint64 offset = bigEndian16(bytes, 1);
        const qsizetype unwrapped =
            segmented ? std::min<qint64>(data.size(), segmentSize - offset) : data.size();
        TRY(records.add(base + offset, data.first(unwrapped)));
        return records.add(base, data.sliced(unwrapped));
    };
    TRY(records.forEachLine(text, parseLine));
    return ended || endsEmpty ? Result<void>()
                              : records.error(Tr::tr("The file is cut short: it has no end record."));
}

QByteArray encodeIntelHex(const MemoryImage &image)
{
    QByteArray text;
    qint64 upper = 0;
    forEachRow(image, [&](qint64 address, QByteArrayView bytes) {
        if (std::exchange(upper, address / segmentSize) != address / segmentSize)
            text += hexLine(HexRecord::LinearBase, 0, toBigEndian(upper, 2));
        text += hexLine(HexRecord::Data, address, bytes);
    });
    return text + hexLine(HexRecord::End, 0, {});
}

} // namespace pinbench
