#include "protocols/device/driver.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"

namespace pinbench {

void Driver::reportEdge(const QString &pin, bool level)
{
    emit reported({QDateTime::currentDateTimeUtc(), BoardEvent::Kind::Digital, pin,
                   level ? Tr::tr("rose to 1") : Tr::tr("fell to 0"), Topic::Events, level});
}

void Driver::report(BoardEvent::Kind kind, const QString &channel, const QString &text, Topic topic)
{
    emit reported({QDateTime::currentDateTimeUtc(), kind, channel, text, topic});
}

void Driver::describePeerAddress(Bindings &bindings) const
{
    bindings.add(addressSetting(AddressPart::Ip),
                 {.observe = [ip = m_link.peer().toString()] { return Observation{ip}; }});
}

QList<Channel> plainPins(const QStringList &names)
{
    QList<Channel> pins;
    for (const QString &name : names)
        pins.append({.name = name});
    return pins;
}

Choices plainChoices(const QStringList &keys)
{
    Choices choices;
    for (const QString &key : keys)
        choices.append({key, key});
    return choices;
}

Setting addressSetting(AddressPart part, Persistence persistence)
{
    const int index = qToUnderlying(part);
    return {.name = QStringList{u"net.address"_s, u"net.mask"_s, u"net.gateway"_s}.at(index),
            .label = QStringList{Tr::tr("IP address"), Tr::tr("Subnet mask"), Tr::tr("Gateway")}.at(index),
            .domain = FreeText{},
            .group = Tr::tr("Network"),
            .role = SettingRole::Address,
            .persistence = persistence};
}

Binding keptIn(std::optional<double> &kept, double fallback)
{
    return {.observe = [&kept, fallback] { return Observation{kept.value_or(fallback)}; },
            .write =
                [&kept](const Value &value) {
                    kept = value.number();
                    return ready<void>({});
                }};
}

Observation notAnswered()
{
    return {.note = Tr::tr("The board refuses or ignores the request for this.")};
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

} // namespace pinbench
