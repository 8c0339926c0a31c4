#pragma once

#include "protocols/base/result.h"
#include "protocols/memory/image/memory_image.h"

#include <QStringList>

namespace pinbench {

enum class ImageFormat { Binary, IntelHex, SRecord, I2cDump, TiText };

struct ImagePlacement {
    qint64 binaryAddress = 0; ///< Where a binary file goes. The other formats carry their addresses.
    AddressRange allowed{0, qint64{1} << 32};
};

struct ImageFile {
    MemoryImage image;
    ImageFormat format = ImageFormat::Binary;
    bool isPlainText = false; ///< It is text in no known format, and is not named .bin.
    QStringList notices;
};

/// Tells the format by the content. The name is for messages, and keeps a damaged text file from passing
/// for a binary one. An error names the line and the cause.
Result<ImageFile> parseImage(const QByteArray &content, const QString &name, const ImagePlacement &placement);
Result<ImageFile> readImage(const QString &path, const ImagePlacement &placement);

/// For a memory of `size` bytes that can be written from `firstWritable` on. A full backup goes where it came
/// from, and loses its read-only part if it is `toWrite`.
struct ImageTarget {
    qint64 size = 0;
    qint64 firstWritable = 0;
    bool toWrite = false;
    std::optional<qint64> offset; ///< For a binary file.
};
Result<ImageFile> readImageFor(const QString &path, const ImageTarget &target);

/// By the extension.
Result<ImageFormat> formatToWrite(const QString &path);
/// A binary file begins at the image's first address, and has the gaps as 0xFF.
Result<void> writeImage(const QString &path, const MemoryImage &image);

} // namespace pinbench
