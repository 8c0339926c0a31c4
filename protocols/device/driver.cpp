#include "protocols/device/driver.h"

#include "protocols/link/bytes.h"
#include "protocols/link/text.h"

namespace pinbench {

void Driver::report(BoardEvent::Kind kind, const QString &channel, const QString &text, Topic topic)
{
    emit reported({QDateTime::currentDateTimeUtc(), kind, channel, text, topic});
}

void Driver::describePeerAddress(Table &table) const
{
    table.add(Setting{.name = u"net.address"_s,
                      .label = Tr::tr("IP address"),
                      .domain = FreeText{},
                      .group = Tr::tr("Network"),
                      .role = SettingRole::Address,
                      .persistence = Persistence::Permanent},
              {.observe = [ip = m_link.peer().toString()] { return Observation{ip}; }});
}

QList<Channel> plainPins(const QStringList &names)
{
    QList<Channel> pins;
    for (const QString &name : names)
        pins.append({.name = name});
    return pins;
}

Observation observeBit(quint64 bits, int bit)
{
    return {bitOf(bits, bit) ? 1.0 : 0.0};
}

Observation observeChoice(const Choices &choices, qsizetype index)
{
    if (index < 0 || index >= choices.size())
        return {.note = Tr::tr("The board reports a value that Pinbench does not know.")};
    return {choices[index].key};
}

Failure refusedBecause(const QString &reason)
{
    return fail(ErrorKind::Refused, Tr::tr("The board refused: %1.").arg(reason));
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
