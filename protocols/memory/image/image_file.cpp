#include "protocols/memory/image/image_file.h"

#include "protocols/base/text.h"
#include "protocols/base/text_file.h"
#include "protocols/base/whole_file.h"
#include "protocols/memory/image/records.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace pinbench {
namespace {

std::optional<ImageFormat> formatByExtension(const QString &path)
{
    const QString extension = QFileInfo(path).suffix().toLower();
    if (extension == u"bin")
        return ImageFormat::Binary;
    if (extension == u"hex" || extension == u"ihx")
        return ImageFormat::IntelHex;
    if (QStringList{u"s19"_s, u"s28"_s, u"s37"_s, u"srec"_s, u"mot"_s}.contains(extension))
        return ImageFormat::SRecord;
    return std::nullopt;
}

/// By a line near the start that looks like a record, so that one with a heading or a damaged first line
/// is refused and not loaded as bytes.
std::optional<ImageFormat> formatByContent(const QString &start)
{
    static const QRegularExpression record(uR"(^[ \t]*(?:(:[0-9a-f]{10,})|s[0-9][0-9a-f]{8,})[ \t]*$)"_s,
                                           QRegularExpression::CaseInsensitiveOption |
                                               QRegularExpression::MultilineOption);
    static const QRegularExpression notText(uR"([\x00-\x08\x0E-\x19])"_s);
    const QRegularExpressionMatch match = record.match(start);
    if (!match.hasMatch() || start.first(match.capturedStart()).contains(notText))
        return std::nullopt;
    return match.capturedLength(1) > 0 ? ImageFormat::IntelHex : ImageFormat::SRecord;
}

} // namespace

Result<ImageFile> parseImage(const QByteArray &content, const QString &name, const ImagePlacement &placement)
{
    if (content.isEmpty())
        return badFile(name, 0, Tr::tr("The file is empty."));
    const QString start = decodeText(content.left(8192));
    if (looksLikeWebPage(start))
        return badFile(name, 1, Tr::tr("This is a web page, not a memory image. Download the raw file."));

    const ImageFormat format =
        formatByContent(start).value_or(formatByExtension(name).value_or(ImageFormat::Binary));
    if (format == ImageFormat::Binary) {
        const AddressRange range{placement.binaryAddress, placement.binaryAddress + content.size()};
        if (!placement.allowed.contains(range))
            return badFile(
                name, 0,
                Tr::tr("Its %1 bytes would take %2, and there is only %3.")
                    .arg(QString::number(content.size()), range.toString(), placement.allowed.toString()));
        return ImageFile{MemoryImage(range.first, content), format};
    }
    RecordCollector records(name, placement.allowed);
    TRY(format == ImageFormat::IntelHex ? parseIntelHex(decodeText(content), records)
                                        : parseSRecords(decodeText(content), records));
    TRY_LET(image, records.finish());
    return ImageFile{image, format};
}

Result<ImageFile> readImage(const QString &path, const ImagePlacement &placement)
{
    TRY_LET(content, readWholeFile(path));
    return parseImage(content, path, placement);
}

Result<ImageFormat> formatToWrite(const QString &path)
{
    if (const std::optional<ImageFormat> format = formatByExtension(path))
        return *format;
    return badFile(path, 0, Tr::tr("The name must end in .bin, .hex or .s19, which chooses the format."));
}

Result<void> writeImage(const QString &path, const MemoryImage &image)
{
    TRY_LET(format, formatToWrite(path));
    if (format != ImageFormat::Binary)
        return writeWholeFile(path, format == ImageFormat::IntelHex ? encodeIntelHex(image)
                                                                    : encodeSRecords(image));
    if (image.end() - image.first() > largestFile)
        return badFile(path, 0,
                       Tr::tr("With its gaps filled, the image is larger than the limit of 16 MiB."));
    return writeWholeFile(path, image.flattened(image.first()));
}

} // namespace pinbench
