#include "protocols/network/mac.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"

#include <QRegularExpression>

namespace pinbench {
namespace {

/// Locally administered, so that no vendor's board has it.
QByteArray simulatorMacPrefix()
{
    return bytesOf({0x02, 'P', 'B'});
}

} // namespace

Mac::Mac(QByteArrayView bytes) : m_number(fromBigEndian(bytes)) {}

Result<Mac> Mac::parse(const QString &text)
{
    static const QRegularExpression form(
        uR"(^(?:[0-9a-f]{2}([:. -])(?:[0-9a-f]{2}\1){4}[0-9a-f]{2}|(?:[0-9a-f]{4}[.-]){2}[0-9a-f]{4}|[0-9a-f]{6}[:. -]?[0-9a-f]{6})$)"_s,
        QRegularExpression::CaseInsensitiveOption);
    const QString trimmed = text.trimmed();
    if (!form.match(trimmed).hasMatch())
        return invalid(
            Tr::tr("“%1” is not a MAC address. It has six pairs of digits, such as 00:50:c2:30:81:00.")
                .arg(trimmed));
    return Mac(QByteArray::fromHex(trimmed.toLatin1()));
}

QByteArray Mac::bytes() const
{
    return toBigEndian(m_number, size);
}

QString Mac::toString() const
{
    return QString::fromLatin1(bytes().toHex(':'));
}

Result<void> Mac::checkSingle() const
{
    if (m_number == 0 || bitOf(byteAt(bytes(), 0), 0))
        return invalid(
            Tr::tr("%1 is not the MAC of one board: it is all zeros, or a group address.").arg(toString()));
    return {};
}

Mac Mac::forSimulator(QByteArrayView lastThreeBytes)
{
    return Mac(simulatorMacPrefix() + lastThreeBytes.toByteArray());
}

bool Mac::isOfSimulator() const
{
    return bytes().startsWith(simulatorMacPrefix());
}

} // namespace pinbench
