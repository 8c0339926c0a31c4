#include "protocols/base/text.h"

#include <QTranslator>

namespace pinbench {

namespace {

/// Makes "1 board" or "2 boards" of "%n board(s)" in every program. Another language is installed later, and
/// so goes first.
void installEnglishPlurals()
{
    auto *plurals = new QTranslator(QCoreApplication::instance());
    if (plurals->load(u":/english_plurals.qm"_s))
        QCoreApplication::installTranslator(plurals);
}

} // namespace

Q_COREAPP_STARTUP_FUNCTION(installEnglishPlurals)

QString hexNumber(quint64 number, int digits)
{
    return u"0x"_s + QString::number(number, 16).toUpper().rightJustified(digits, u'0');
}

QString joined(QStringList parts, const QString &separator)
{
    parts.removeAll(QString());
    return parts.join(separator);
}

QString dotted(const QStringList &parts)
{
    return joined(parts, u"  ·  "_s);
}

QString firstFew(const QStringList &names, qsizetype most)
{
    const QString first = names.mid(0, most).join(u", "_s);
    return names.size() > most ? Tr::tr("%1 and %2 more").arg(first, QString::number(names.size() - most))
                               : first;
}

QString excerpt(const QString &text)
{
    constexpr qsizetype longest = 60;
    QString line = text.left(longest).section(u'\n', 0, 0);
    if (!line.isEmpty() && line.back().isHighSurrogate())
        line.chop(1);
    return line.size() < text.size() ? line + u'…' : line;
}

QString withShortQuotes(const QString &message)
{
    QString shortened;
    qsizetype done = 0;
    for (qsizetype open = message.indexOf(u'“'); open >= 0; open = message.indexOf(u'“', done)) {
        const qsizetype close = message.indexOf(u'”', open);
        if (close < 0)
            break;
        shortened +=
            message.sliced(done, open + 1 - done) + excerpt(message.sliced(open + 1, close - open - 1));
        done = close;
    }
    return shortened + message.sliced(done);
}

QString withoutAccents(const QString &text)
{
    return text.normalized(QString::NormalizationForm_D).removeIf([](QChar character) {
        return character.isMark();
    });
}

QString naturalKey(const QString &text)
{
    constexpr qsizetype width = 9;
    QString key;
    for (qsizetype index = 0; index < text.size();) {
        qsizetype end = index;
        while (end < text.size() && text.at(end).isDigit())
            ++end;
        key +=
            end > index ? text.mid(index, end - index).rightJustified(width, u'0') : text.at(index).toLower();
        index = std::max(end, index + 1);
    }
    return key;
}

QString countedUp(const QString &text, qsizetype steps)
{
    constexpr qsizetype mostDigits = 9;
    qsizetype digits = 0;
    while (digits < std::min(text.size(), mostDigits) && text.at(text.size() - digits - 1).isDigit())
        ++digits;
    return digits == 0
               ? text
               : text.chopped(digits) +
                     QString::number(text.last(digits).toLongLong() + steps).rightJustified(digits, u'0');
}

QStringList numberedNames(const QString &prefix, qsizetype first, qsizetype count)
{
    QStringList names;
    for (qsizetype number = first; number < first + count; ++number)
        names.append(prefix + QString::number(number));
    return names;
}

std::optional<int> numberAfter(QStringView prefix, const QString &name)
{
    bool ok = name.startsWith(prefix);
    const int number = ok ? QStringView(name).sliced(prefix.size()).toUShort(&ok) : 0;
    return ok ? std::optional(number) : std::nullopt;
}

QString printableText(QByteArrayView bytes)
{
    QString text;
    for (const char byte : bytes)
        text.append(byte >= ' ' && byte <= '~' ? QChar::fromLatin1(byte) : u'·');
    return text;
}

QString boardText(QByteArrayView bytes)
{
    const qsizetype end = bytes.indexOf('\0');
    QString text = QString::fromLatin1(end < 0 ? bytes : bytes.first(end));
    for (QChar &character : text) {
        if (!character.isPrint())
            character = u'?';
    }
    return text.trimmed();
}

} // namespace pinbench
