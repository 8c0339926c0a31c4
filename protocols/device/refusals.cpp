#include "protocols/device/refusals.h"
#include "protocols/base/bytes.h"
#include "protocols/base/text.h"

namespace pinbench {

QString codeInWords(const QString &words, const QString &code)
{
    return words.isEmpty() ? code : u"%1 (%2)"_s.arg(words, code);
}

QString refusalMessage(const QString &reason)
{
    return reason.isEmpty() ? QString() : Tr::tr("The board refused: %1.").arg(reason);
}

Failure refusedBecause(const QString &reason)
{
    return fail(ErrorKind::Refused, refusalMessage(reason));
}

Failure didNotFollow(const QString &what, const QString &advice)
{
    return fail(ErrorKind::Refused,
                Tr::tr("The board took the write, but %1 did not change as asked.").arg(what), advice);
}

Result<void> checkPinsFollowed(const QStringList &names, PinMask wrong, const QString &advice)
{
    if (wrong == 0)
        return {};
    QStringList stuck;
    for (int bit = 0; bit < names.size(); ++bit) {
        if (bitOf(wrong, bit))
            stuck.append(names[bit]);
    }
    return didNotFollow(stuck.join(u", "_s), advice);
}

Failure malformedReply(const QString &problem)
{
    return fail(ErrorKind::Malformed, Tr::tr("The reply is not valid: %1.").arg(problem),
                Tr::tr("Check the model and the port: something else may be answering there."));
}

} // namespace pinbench
