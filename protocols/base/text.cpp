#include "protocols/base/text.h"

namespace pinbench {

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
