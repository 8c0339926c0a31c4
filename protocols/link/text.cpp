#include "protocols/link/text.h"

namespace pinbench {

QString hexNumber(quint64 number, int digits)
{
    return u"0x"_s + QString::number(number, 16).toUpper().rightJustified(digits, u'0');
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
