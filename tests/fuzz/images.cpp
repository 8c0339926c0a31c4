#include "protocols/memory/image/image_file.h"
#include "protocols/memory/image/records.h"
#include "tests/fuzz/targets.h"

#include <QByteArrayList>

namespace pinbench::fuzz {
namespace {

bool checkImage(const QByteArray &content, const QString &name, const ImagePlacement &placement)
{
    const Result<ImageFile> file = parseImage(content, name, placement);
    if (!accepted(file, name))
        return false;
    const MemoryImage &image = file->image;
    REQUIRE(!image.isEmpty() && image.byteCount() <= content.size());
    qint64 end = -1;
    for (const MemoryImage::Segment &segment : image.segments()) {
        REQUIRE(segment.address > end && !segment.bytes.isEmpty() &&
                placement.allowed.contains(segment.range()));
        end = segment.range().end;
    }
    if (file->format == ImageFormat::Binary) {
        REQUIRE(image == MemoryImage(placement.binaryAddress, content));
        return true;
    }
    for (const QByteArray &written : {encodeIntelHex(image), encodeSRecords(image)}) {
        const Result<ImageFile> again = parseImage(written, "again.bin", placement);
        REQUIRE(again && again->image == image);
    }
    return true;
}

/// Gives each line the length and the checksum that it needs, which a fuzzer would seldom hit.
QByteArray withRecordsMended(const QByteArray &content)
{
    QByteArrayList lines = content.split('\n');
    for (QByteArray &line : lines) {
        const bool intel = line.startsWith(':');
        const qsizetype start = intel ? 1 : 2;
        QByteArray bytes = QByteArray::fromHex(line.mid(start));
        if (bytes.size() < 2)
            continue;
        bytes[0] = static_cast<char>(bytes.size() - (intel ? 5 : 1));
        bytes.back() = static_cast<char>((intel ? 0 : 0xFF) - byteSum(bytes.chopped(1)));
        line = line.left(start) + bytes.toHex();
    }
    return lines.join('\n');
}

} // namespace

bool images(QByteArrayView input)
{
    const QByteArray content = input.toByteArray();
    checkImage(content, "image.bin", {.binaryAddress = 0x100, .allowed = {0x100, 0x200}});
    checkImage(withRecordsMended(content), "image.s19", {});
    return checkImage(content, "image.hex", {});
}

} // namespace pinbench::fuzz
