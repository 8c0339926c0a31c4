#include "protocols/memory/image/image_file.h"

#include "protocols/base/text.h"
#include "protocols/base/text_file.h"
#include "protocols/base/whole_file.h"
#include "protocols/memory/image/records.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QStringConverter>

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
    if (match.hasMatch() && !start.first(match.capturedStart()).contains(notText))
        return match.capturedLength(1) > 0 ? ImageFormat::IntelHex : ImageFormat::SRecord;
    const QString text = start.section(notText, 0, 0).replace(QChar::Nbsp, u' ');
    if (looksLikeTiText(text))
        return ImageFormat::TiText;
    return looksLikeI2cDump(text) ? std::optional(ImageFormat::I2cDump) : std::nullopt;
}

/// What a file is that nobody means to put into a memory as it stands. Empty for any other.
QString containerOf(const QByteArray &content)
{
    if (content.startsWith("\x7F"
                           "ELF"))
        return Tr::tr(
            "This is an ELF program, not a memory image. Convert it to Intel HEX, as objcopy does.");
    if (content.startsWith("PK\x03\x04"))
        return Tr::tr("This is a ZIP archive or an office document, not a memory image.");
    if (content.startsWith("version https://git-lfs"))
        return Tr::tr("This is a Git LFS pointer, not the file itself. Fetch that with git lfs pull.");
    return {};
}

bool isOnlyText(const QByteArray &content)
{
    // Blank memory is 0xFF, which is a letter in Windows-1252.
    if (!QStringConverter::encodingForData(content) && content.contains('\xFF'))
        return false;
    const QString text = decodeText(content);
    return std::ranges::all_of(text, [](QChar each) { return each.isPrint() || each.isSpace(); });
}

Result<ImageFile> binaryImage(const QByteArray &content, const QString &name, const ImagePlacement &placement)
{
    const bool isMeantAsBytes = formatByExtension(name) == ImageFormat::Binary;
    if (const QString container = containerOf(content); !container.isEmpty() && !isMeantAsBytes)
        return badFile(name, 0, container + u' ' + Tr::tr("To take its bytes as they are, name it .bin."));
    const AddressRange range{placement.binaryAddress, placement.binaryAddress + content.size()};
    if (!placement.allowed.contains(range))
        return badFile(name, 0,
                       Tr::tr("Its %n byte(s) would take %1, and there is only %2.", nullptr,
                              static_cast<int>(content.size()))
                           .arg(range.toString(), placement.allowed.toString()));
    ImageFile file{MemoryImage(range.first, content), ImageFormat::Binary,
                   !isMeantAsBytes && isOnlyText(content)};
    if (file.isPlainText)
        file.notices.append(
            Tr::tr("%1 is text in no image format, so its characters are taken as the bytes.").arg(name));
    return file;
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
    if (format == ImageFormat::Binary)
        return binaryImage(content, name, placement);
    constexpr std::array parsers{parseIntelHex, parseSRecords, parseI2cDump, parseTiText};
    RecordCollector records(name, placement.allowed);
    TRY(parsers.at(qToUnderlying(format) - 1)(decodeText(content), records));
    TRY_LET(image, records.finish());
    return ImageFile{.image = image, .format = format, .notices = records.notices()};
}

Result<ImageFile> readImage(const QString &path, const ImagePlacement &placement)
{
    TRY_LET(content, readWholeFile(path));
    return parseImage(content, path, placement);
}

Result<ImageFile> readImageFor(const QString &path, const ImageTarget &target)
{
    TRY_LET(content, readWholeFile(path));
    const AddressRange whole{0, target.size};
    const AddressRange writable{target.firstWritable, target.size};
    if (target.firstWritable > 0 && target.offset.value_or(0) == 0) {
        if (Result<ImageFile> backup = parseImage(content, path, {0, whole});
            backup && backup->image.ranges() == QList{whole}) {
            if (!target.toWrite)
                return backup;
            backup->image = MemoryImage(writable.first, backup->image.flattened(0).sliced(writable.first));
            backup->notices.append(
                Tr::tr("%1 is a full backup. Its part %2 is read-only on the board, and is left out.")
                    .arg(path, AddressRange{0, writable.first}.toString()));
            return backup;
        }
    }
    return parseImage(content, path,
                      {target.offset.value_or(target.firstWritable), target.toWrite ? writable : whole});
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
