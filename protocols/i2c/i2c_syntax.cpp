#include "protocols/i2c/i2c_syntax.h"

#include "protocols/base/text.h"
#include "protocols/device/fitting/register_field.h"

#include <QRegularExpression>

namespace pinbench {
namespace {

struct I2cMessage {
    bool read = false;
    qsizetype length = 0;
    quint8 address = 0;
    QByteArray data;
};

std::optional<uint> parseCNumber(const QString &text)
{
    static const QRegularExpression form(u"^(0[xX][0-9a-fA-F]+|[0-9]+)$"_s);
    bool ok = form.match(text).hasMatch();
    const uint number = ok ? text.toUInt(&ok, 0) : 0;
    return ok ? std::optional(number) : std::nullopt;
}

Result<void> takeData(I2cMessage &message, QStringList &words)
{
    while (message.data.size() < message.length) {
        if (words.isEmpty() || words.constFirst().startsWith(u'r', Qt::CaseInsensitive) ||
            words.constFirst().startsWith(u'w', Qt::CaseInsensitive))
            return invalid(Tr::tr("w%1 needs that many data bytes, and has %2.")
                               .arg(message.length)
                               .arg(message.data.size()));
        const QString word = words.takeFirst();
        const qsizetype suffix = u"-=+"_s.indexOf(word.back());
        const std::optional<uint> byte = parseCNumber(suffix < 0 ? word : word.chopped(1));
        if (!byte || *byte > 0xFF)
            return invalid(
                Tr::tr("“%1” is not a byte. Write it as 0x5a or as 90; it may end in =, + or -.").arg(word));
        qsizetype next = *byte;
        do {
            message.data.append(static_cast<char>(next & 0xFF));
            next += suffix - 1;
        } while (suffix >= 0 && message.data.size() < message.length);
    }
    return {};
}

Result<QList<I2cMessage>> parseMessages(const QString &text)
{
    static const QRegularExpression blanks(uR"(\s+)"_s);
    static const QRegularExpression header(u"^([rw])([^@]+)(?:@(.*))?$"_s,
                                           QRegularExpression::CaseInsensitiveOption);
    constexpr uint longestMessage = 0xFFFF;
    QStringList words = text.split(blanks, Qt::SkipEmptyParts);
    QList<I2cMessage> messages;
    // Three are enough to know that it is not one transfer.
    while (!words.isEmpty() && messages.size() < 3) {
        const QString word = words.takeFirst();
        const QRegularExpressionMatch match = header.match(word);
        const std::optional<uint> length = parseCNumber(match.captured(2));
        if (!length || *length > longestMessage)
            return invalid(
                Tr::tr("“%1” does not start a message. Write, for example: w1@0x50 0x00 r8").arg(word));
        I2cMessage message{.read = match.captured(1).toLower() == u"r", .length = *length};
        if (match.capturedStart(3) >= 0) {
            TRY_LET(address, parseI2cAddress(match.captured(3)));
            message.address = address;
        } else if (messages.isEmpty()) {
            return invalid(Tr::tr("The first message needs an address, such as %1@0x50.").arg(word));
        } else {
            message.address = messages.constLast().address;
        }
        if (!message.read)
            TRY(takeData(message, words));
        messages.append(message);
    }
    return messages;
}

} // namespace

Result<quint8> parseI2cAddress(const QString &text)
{
    const std::optional<uint> address = parseCNumber(text.trimmed());
    if (address && *address >= firstI2cAddress && *address <= lastI2cAddress)
        return static_cast<quint8>(*address);
    const QString message = Tr::tr("“%1” is not a 7-bit I2C address, 0x03 to 0x77.").arg(text);
    if (address && *address > lastI2cAddress && *address / 2 <= lastI2cAddress)
        return fail(ErrorKind::Invalid, message,
                    Tr::tr("It may be the 8-bit form of %1.").arg(hexNumber(*address / 2, 2)));
    return invalid(message);
}

Result<quint8> parseHexI2cAddress(const QString &text)
{
    const QString trimmed = text.trimmed();
    return parseI2cAddress(
        trimmed.isEmpty() || trimmed.startsWith(u"0x"_s, Qt::CaseInsensitive) ? trimmed : u"0x"_s + trimmed);
}

Result<I2cTransfer> parseI2cCommand(const QString &text)
{
    TRY_LET(messages, parseMessages(text));
    if (messages.isEmpty())
        return invalid(Tr::tr("There is no message. Write, for example: w1@0x50 0x00 r8"));
    const I2cMessage &first = messages.constFirst();
    const I2cMessage &last = messages.constLast();
    if (last.read && last.length == 0)
        return invalid(Tr::tr("A read takes at least one byte. To see whether a chip answers, use w0."));
    const bool writeThenRead =
        messages.size() == 2 && !first.read && first.length > 0 && last.read && first.address == last.address;
    if (messages.size() > 1 && !writeThenRead) {
        return fail(
            ErrorKind::Invalid,
            Tr::tr(
                "The adapter cannot do this as one transaction. It can write, read, or write and then read the same address."),
            Tr::tr("Send the messages one by one if a stop between them is all right."));
    }
    return I2cTransfer{first.address, first.data, last.read ? last.length : 0};
}

QString formatI2cCommand(const I2cTransfer &transfer)
{
    const QString at = u'@' + formatI2cBytes(QByteArray(1, static_cast<char>(transfer.address)));
    if (transfer.write.isEmpty())
        return transfer.readCount > 0 ? u"r%1"_s.arg(transfer.readCount) + at : u"w0"_s + at;
    const QString write =
        u"w%1%2 %3"_s.arg(QString::number(transfer.write.size()), at, formatI2cBytes(transfer.write));
    return transfer.readCount > 0 ? write + u" r%1"_s.arg(transfer.readCount) : write;
}

QStringList readingsOfReply(const QByteArray &bytes)
{
    constexpr qsizetype mostShown = 16;
    const QByteArray shown = bytes.left(mostShown);
    const QString more = shown.size() < bytes.size() ? u" …"_s : QString();
    const auto numbers = [&shown](qsizetype size, WordOrder order, RegisterField::Kind kind) {
        const RegisterField field{
            .size = size, .order = order, .bits = static_cast<int>(8 * size), .kind = kind};
        QStringList texts;
        for (qsizetype at = 0; at + size <= shown.size(); at += size)
            texts.append(QString::number(field.countIn(shown.sliced(at, size))));
        return texts.join(u' ');
    };
    QStringList bits;
    for (const char byte : shown)
        bits.append(QString::number(static_cast<quint8>(byte), 2).rightJustified(8, u'0'));
    using enum RegisterField::Kind;
    const auto both = [&](const QString &sentence, qsizetype size, WordOrder order) {
        return sentence.arg(numbers(size, order, Unsigned) + more, numbers(size, order, Signed) + more);
    };
    QStringList lines{both(Tr::tr("decimal %1, signed %2"), 1, WordOrder::Abcd)};
    if (shown.size() > 1)
        lines << both(Tr::tr("16 bits, high byte first %1, signed %2"), 2, WordOrder::Abcd)
              << both(Tr::tr("16 bits, low byte first %1, signed %2"), 2, WordOrder::Dcba);
    return lines << Tr::tr("bits %1").arg(bits.join(u' ') + more)
                 << Tr::tr("text “%1”").arg(printableText(shown) + more);
}

QString formatI2cBytes(const QByteArray &bytes)
{
    return bytes.isEmpty() ? QString() : u"0x"_s + QString::fromLatin1(bytes.toHex(' ').replace(' ', " 0x"));
}

} // namespace pinbench
