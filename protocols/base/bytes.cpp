#include "protocols/base/bytes.h"

#include "protocols/base/text.h"

#include <QRegularExpression>

namespace pinbench {

quint64 fromBigEndian(QByteArrayView bytes)
{
    quint64 number = 0;
    for (qsizetype i = 0; i < bytes.size(); ++i)
        number = (number << 8) | byteAt(bytes, i);
    return number;
}

quint64 fromLittleEndian(QByteArrayView bytes)
{
    quint64 number = 0;
    for (qsizetype i = bytes.size() - 1; i >= 0; --i)
        number = (number << 8) | byteAt(bytes, i);
    return number;
}

QByteArray toLittleEndian(quint64 number, qsizetype size)
{
    QByteArray bytes;
    for (qsizetype i = 0; i < size; ++i, number >>= 8)
        bytes.append(static_cast<char>(number & 0xFF));
    return bytes;
}

QByteArray reversed(QByteArray bytes)
{
    std::reverse(bytes.begin(), bytes.end());
    return bytes;
}

QByteArray toBigEndian(quint64 number, qsizetype size)
{
    return reversed(toLittleEndian(number, size));
}

quint16 internetChecksum(QByteArrayView bytes)
{
    quint64 sum = 0;
    for (qsizetype i = 0; i < bytes.size(); ++i)
        sum += quint64{byteAt(bytes, i)} << (i % 2 == 0 ? 8 : 0);
    while (sum > 0xFFFF)
        sum = (sum & 0xFFFFU) + (sum >> 16);
    return static_cast<quint16>(~sum);
}

QString hexDump(QByteArrayView bytes)
{
    return QString::fromLatin1(bytes.toByteArray().toHex(' '));
}

Result<quint64> parseHexNumber(const QString &text, int digits)
{
    static const QRegularExpression form(uR"(^\s*(?:0[xX])?([0-9a-fA-F]{1,15})\s*$)"_s);
    const QRegularExpressionMatch match = form.match(text);
    const quint64 number = match.capturedView(1).toULongLong(nullptr, 16);
    const quint64 most = (quint64{1} << (4 * digits)) - 1;
    if (!match.hasMatch() || number > most)
        return invalid(Tr::tr("“%1” is not a hexadecimal number from %2 to %3.")
                           .arg(text, hexNumber(0, digits), hexNumber(most, digits)));
    return number;
}

Result<QByteArray> parseHexBytes(QStringView text)
{
    static const QRegularExpression token(u"\"[^\"]*\"|[^\\s,:]+"_s);
    static const QRegularExpression ascii(u"^\"([ -~]*)\"$"_s);
    static const QRegularExpression digits(u"^(?:0[xX])?([0-9a-fA-F]|(?:[0-9a-fA-F]{2})+)$"_s);

    QByteArray bytes;
    for (const QRegularExpressionMatch &match : token.globalMatch(text.toString())) {
        const QString word = match.captured();
        if (const QRegularExpressionMatch quoted = ascii.match(word); quoted.hasMatch())
            bytes += quoted.captured(1).toLatin1();
        else if (const QRegularExpressionMatch hex = digits.match(word); hex.hasMatch())
            bytes += QByteArray::fromHex(hex.captured(1).toLatin1());
        else
            return invalid(
                Tr::tr("“%1” is not hexadecimal bytes. Write two digits a byte, such as 00 a5.").arg(word));
    }
    return bytes;
}

} // namespace pinbench
