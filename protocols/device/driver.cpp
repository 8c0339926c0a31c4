#include "protocols/device/driver.h"

#include "protocols/link/bytes.h"
#include "protocols/link/text.h"

namespace pinbench {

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
