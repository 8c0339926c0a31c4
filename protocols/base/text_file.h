#pragma once

#include <QString>

namespace pinbench {

/// Text as people's programs save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else
/// Windows-1252. Line ends become '\n', and a trailing Ctrl-Z is dropped. UTF-8 with a few stray bytes stays
/// UTF-8, with U+FFFD for those.
QString decodeText(QByteArrayView bytes);

/// Whether it is a web page, such as a failed download leaves behind.
bool looksLikeWebPage(QStringView text);

} // namespace pinbench
