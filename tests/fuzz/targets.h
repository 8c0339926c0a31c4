#pragma once

#include "protocols/base/result.h"

#include <QByteArray>
#include <QMap>

/// A property that no input may break. It aborts, which is what a fuzzer notices.
#define REQUIRE(condition)                                                                                   \
    pinbench::fuzz::require(static_cast<bool>(condition), #condition, __FILE__, __LINE__)

namespace pinbench::fuzz {

/// Gives any bytes to some parsers, and returns whether one of them accepted those.
using Target = bool (*)(QByteArrayView input);

/// By the name of their folder in corpus/.
const QMap<QString, Target> &targets();

bool frames(QByteArrayView input);
bool maps(QByteArrayView input);
bool chips(QByteArrayView input);
bool modbusAnswers(QByteArrayView input);
bool ioLists(QByteArrayView input);
bool recordings(QByteArrayView input);
bool workbooks(QByteArrayView input);
bool payloads(QByteArrayView input);
bool discovery(QByteArrayView input);
bool images(QByteArrayView input);
bool tables(QByteArrayView input);
bool addressLists(QByteArrayView input);
bool plans(QByteArrayView input);
bool storedFiles(QByteArrayView input);
bool i2cCommands(QByteArrayView input);
bool typedText(QByteArrayView input);

void require(bool holds, const char *condition, const char *file, int line);

/// Whether it has a value. An error must have a message.
template <typename T>
bool accepted(const Result<T> &result)
{
    REQUIRE(result || !result.error().message.trimmed().isEmpty());
    return result.has_value();
}

/// The same for what was read from a file: an error must begin with its path, and be short enough to read.
template <typename T>
bool accepted(const Result<T> &result, const QString &path)
{
    REQUIRE(result || (result.error().kind == ErrorKind::Invalid && result.error().message.startsWith(path) &&
                       result.error().message.size() < 2 * path.size() + 1000));
    return result.has_value();
}

/// Whether it has only printable characters.
bool isOneLine(const QString &text);

/// Takes the first byte off, or gives 0 if there is none.
quint8 takeByte(QByteArrayView &input);
/// Takes a length byte off, and up to that many bytes.
QByteArrayView takeCounted(QByteArrayView &input);

/// The path of a file with this content, until the next call.
QString fileWith(QByteArrayView content);

} // namespace pinbench::fuzz
