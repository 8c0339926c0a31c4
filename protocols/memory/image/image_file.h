#pragma once

#include "protocols/base/result.h"
#include "protocols/memory/image/memory_image.h"

namespace pinbench {

enum class ImageFormat { Binary, IntelHex, SRecord };

struct ImagePlacement {
    qint64 binaryAddress = 0; ///< Where a binary file goes. The other formats carry their addresses.
    AddressRange allowed{0, qint64{1} << 32};
};

struct ImageFile {
    MemoryImage image;
    ImageFormat format = ImageFormat::Binary;
};

/// Tells the format by the content. The name is for messages, and keeps a damaged text file from passing
/// for a binary one. An error names the line and the cause.
Result<ImageFile> parseImage(const QByteArray &content, const QString &name, const ImagePlacement &placement);
Result<ImageFile> readImage(const QString &path, const ImagePlacement &placement);

/// By the extension.
Result<ImageFormat> formatToWrite(const QString &path);
/// A binary file begins at the image's first address, and has the gaps as 0xFF.
Result<void> writeImage(const QString &path, const MemoryImage &image);

} // namespace pinbench
