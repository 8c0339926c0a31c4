#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/eth32/driver.h"

namespace pinbench::eth32 {

void Eth32Driver::describeEvents(Bindings &bindings)
{
    const auto add = [&](quint8 type, int bit, const QString &channel, const QString &suffix,
                         const QString &group, const QString &label) {
        bindings.add(
            Setting{.name = channel + suffix,
                    .label = label,
                    .domain = offOn(),
                    .topic = Topic::Events,
                    .channel = channel,
                    .group = group,
                    .role = SettingRole::Subscription,
                    .persistence = Persistence::Connection},
            {.observe = [this, type, bit] { return Observation{offOrOn(bitOf(m_subscribed[type], bit))}; },
             .write =
                 [this, type, bit](const Value &value) {
                     return subscribe(type, static_cast<quint8>(1U << bit), isOn(value));
                 }});
    };
    for (quint8 port = 0; port < widePorts; ++port) {
        for (int bit = 0; bit < pinsOn(port); ++bit)
            add(port, bit, pinName(port, bit), u".events"_s, Tr::tr("Port %1").arg(port),
                QString::number(bit));
    }
    for (quint8 bank = 0; bank < banks; ++bank) {
        for (int channel = 0; channel < analogChannels; ++channel)
            add(firstBankEvents + bank, channel, u"ai%1"_s.arg(channel), u".bank%1.events"_s.arg(bank),
                Tr::tr("Analog bank %1").arg(bank), QString::number(channel));
    }
    for (int counter = 0; counter < counters; ++counter)
        add(rolloverEvents, counter, u"cnt%1"_s.arg(counter), u".rollover.events"_s,
            Tr::tr("Counter rollover"), QString::number(counter));
    add(thresholdEvents, 0, u"cnt0"_s, u".threshold.events"_s, Tr::tr("Counter threshold"), u"0"_s);
}

Task<void> Eth32Driver::subscribe(quint8 type, quint8 mask, bool on)
{
    m_subscribed[type] = withBits(m_subscribed[type], mask, on ? 0xFF : 0);
    return m_client.write(on ? enableEvents(type, mask) : disableEvents(type, mask), {Command::Ping});
}

void Eth32Driver::onNotification(const Block &block)
{
    using Kind = BoardEvent::Kind;
    if (block.command == Command::DigitalEvent && block.byte(1) < widePorts) {
        const quint8 port = block.byte(1);
        for (int bit = 0; bit < pinsOn(port); ++bit) {
            if (bitOf(block.byte(3) & m_subscribed[port], bit))
                reportEdge(pinName(port, bit), bitOf(block.byte(2), bit));
        }
    } else if (block.command == Command::AnalogEvent) {
        const auto channel = static_cast<quint8>(block.byte(1) & 0x07);
        const auto reading = [&](int raw) {
            const std::optional<double> full = reference();
            return full ? displayValue(Range{.decimals = 3, .unit = u"V"_s},
                                       sourceOf(channel).volts(raw, *full))
                        : QString::number(raw);
        };
        const int before = block.byte(2) << 2 | (block.byte(4) & 0x03);
        const QString text = bitOf(block.byte(1), 7) ? Tr::tr("reached the high mark of bank %1: %2, from %3")
                                                     : Tr::tr("reached the low mark of bank %1: %2, from %3");
        report(Kind::Analog, u"ai%1"_s.arg(channel),
               text.arg(QString::number(bitOf(block.byte(1), 3) ? 1 : 0), reading(analogCount(block)),
                        reading(before)));
    } else if (block.command == Command::CounterEvent) {
        const QString text = block.byte(2) == 0 ? Tr::tr("rolled over") : Tr::tr("passed its threshold");
        report(Kind::Counter, u"cnt%1"_s.arg(block.byte(1)),
               block.byte(3) > 1 ? Tr::tr("%1, %2 times").arg(text).arg(block.byte(3)) : text);
    }
}

Task<void> Eth32Driver::checkFlags()
{
    // A poll only looks at the flags. They are cleared when there is something in them.
    constexpr quint8 andClear = 1;
    if (m_client.byte(Command::GetFlags) == 0)
        co_return {};
    CO_TRY(co_await m_client.askOne(Command::GetFlags, andClear));
    const quint8 flags = m_client.byte(Command::GetFlags, andClear) | m_client.byte(Command::GetFlags);

    QStringList lost;
    if ((flags & digitalEventsDropped) != 0)
        lost.append(Tr::tr("digital"));
    if ((flags & analogEventsDropped) != 0)
        lost.append(Tr::tr("analog"));
    if ((flags & counterEventsDropped) != 0)
        lost.append(Tr::tr("counter"));
    if (!lost.isEmpty())
        report(BoardEvent::Kind::Loss, QString(),
               Tr::tr("The board’s queue was full, and it dropped events: %1.").arg(lost.join(u", "_s)));
    co_return {};
}

} // namespace pinbench::eth32
