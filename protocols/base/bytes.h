#pragma once

#include "protocols/base/result.h"

#include <QByteArray>

#include <initializer_list>

namespace pinbench {

/// The caller has checked that the bytes are there.
inline quint8 byteAt(QByteArrayView bytes, qsizetype index)
{
    return static_cast<quint8>(bytes[index]);
}

inline QByteArray bytesOf(std::initializer_list<quint8> values)
{
    QByteArray bytes;
    for (const quint8 value : values)
        bytes.append(static_cast<char>(value));
    return bytes;
}

constexpr bool bitOf(quint64 bits, int index)
{
    return ((bits >> index) & 1U) != 0;
}

/// `bits` with the positions in `mask` taken from `levels`.
template <typename T>
constexpr T withBits(T bits, quint64 mask, quint64 levels)
{
    return static_cast<T>((bits & ~mask) | (levels & mask));
}

QByteArray reversed(QByteArray bytes);

/// All of `bytes`, at most eight, as one number.
quint64 fromBigEndian(QByteArrayView bytes);
quint64 fromLittleEndian(QByteArrayView bytes);
QByteArray toBigEndian(quint64 number, qsizetype size);
QByteArray toLittleEndian(quint64 number, qsizetype size);

inline quint16 bigEndian16(QByteArrayView bytes, qsizetype index)
{
    return static_cast<quint16>(fromBigEndian(bytes.sliced(index, 2)));
}

/// RFC 1071, as in an IP header.
quint16 internetChecksum(QByteArrayView bytes);

/// "00 21 ff"
QString hexDump(QByteArrayView bytes);

/// Reads up to `digits` hexadecimal digits, with or without 0x.
Result<quint64> parseHexNumber(const QString &text, int digits);

/// Reads bytes as people type them: "00 21", "0021", "0x00, 0x21", and ASCII in double quotes.
Result<QByteArray> parseHexBytes(QStringView text);

} // namespace pinbench
