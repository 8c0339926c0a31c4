#include "protocols/base/text.h"
#include "protocols/memory/image/records.h"

#include <QRegularExpression>

// The two formats that list bytes without checksums: what i2cdump prints, and TI-TXT.

namespace pinbench {
namespace {

std::optional<char> byteOfDigits(QStringView digits)
{
    const QByteArray text = digits.toLatin1().toLower();
    const QByteArray byte = QByteArray::fromHex(text);
    return byte.size() == 1 && byte.toHex() == text ? std::optional(byte.front()) : std::nullopt;
}

/// Each byte has three characters. They are blank outside the range that was asked for.
Result<void> parseDumpRow(qint64 address, QStringView cells, RecordCollector &records)
{
    constexpr qsizetype perRow = 16;
    for (qsizetype column = 0; column < perRow && 3 * column < cells.size(); ++column) {
        const QStringView cell = cells.mid(3 * column, 3);
        const std::optional<char> byte = cell.front() == u' ' ? byteOfDigits(cell.sliced(1)) : std::nullopt;
        if (byte)
            TRY(records.add(address + column, QByteArray(1, *byte)));
        else if (cell == u" XX")
            records.passOver();
        else if (cell != u"   ")
            return records.error(
                Tr::tr("This is not a row of bytes, as i2cdump prints them in its byte modes."));
    }
    // The bytes are followed by themselves as text.
    return cells.size() < 3 * perRow ? records.error(Tr::tr("The record is cut short.")) : Result<void>();
}

} // namespace

bool looksLikeI2cDump(const QString &start)
{
    static const QRegularExpression sign(
        uR"(^ *0 +1 +2 +3 +4 +5 +6 +7 +8 +9 +a +b +c +d +e +f\b|^ *0,8 +1,9 |^[0-9a-f]{1,3}0:(?: [0-9a-fX]{2}){16}(?: |$))"_s,
        QRegularExpression::MultilineOption | QRegularExpression::CaseInsensitiveOption);
    return start.contains(sign);
}

Result<void> parseI2cDump(const QString &text, RecordCollector &records)
{
    static const QRegularExpression row(uR"(^([0-9a-fA-F]{2,4}):( .*))"_s);
    return records.forEachLine(
        QString(text).replace(QChar::Nbsp, u' '), [&records](QStringView line) -> Result<void> {
            const QRegularExpressionMatch match = row.match(line.toString());
            if (match.hasMatch())
                return parseDumpRow(match.capturedView(1).toInt(nullptr, 16), match.capturedView(2), records);
            if (!looksLikeI2cDump(line.toString()))
                records.passOver();
            return {};
        });
}

bool looksLikeTiText(const QString &start)
{
    static const QRegularExpression sign(uR"(^[ \t]*@[0-9a-f]{1,8}\s*\n\s*[0-9a-f]{2}(?:\s|$))"_s,
                                         QRegularExpression::MultilineOption |
                                             QRegularExpression::CaseInsensitiveOption);
    return start.contains(sign);
}

Result<void> parseTiText(const QString &text, RecordCollector &records)
{
    std::optional<qint64> address;
    bool ended = false;
    const auto wrong = [&records] {
        return records.error(
            Tr::tr("This is not a line of TI-TXT: an @ with an address, bytes in hexadecimal, or q."));
    };
    TRY(records.forEachLine(text, [&](QStringView line) -> Result<void> {
        if (std::exchange(ended, line.compare(u"q", Qt::CaseInsensitive) == 0))
            return records.error(Tr::tr("A record follows the end record. Two files may have been joined."));
        if (ended)
            return {};
        if (line.startsWith(u'@')) {
            bool ok = false;
            address = line.sliced(1).toUInt(&ok, 16);
            return ok ? Result<void>() : wrong();
        }
        QByteArray bytes;
        const QStringList words = line.toString().simplified().split(u' ');
        for (const QString &word : words) {
            const std::optional<char> byte = byteOfDigits(word);
            if (!byte || !address)
                return wrong();
            bytes.append(*byte);
        }
        return records.add(std::exchange(*address, *address + bytes.size()), bytes);
    }));
    return ended ? Result<void>() : records.error(Tr::tr("The file is cut short: it has no end record."));
}

} // namespace pinbench
