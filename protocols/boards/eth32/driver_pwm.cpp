#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/eth32/driver.h"

namespace pinbench::eth32 {
namespace {

QString pwmName(quint8 channel)
{
    return u"pwm%1"_s.arg(channel);
}

} // namespace

void Eth32Driver::describePwm(Bindings &bindings)
{
    const Choices modes{
        {u"off"_s, Tr::tr("Off")}, {u"normal"_s, Tr::tr("Normal")}, {u"inverted"_s, Tr::tr("Inverted")}};
    Choices channels;
    for (quint8 channel = 0; channel < pwmChannels; ++channel) {
        const QString name = pwmName(channel);
        channels.append({name, name});
        bindings.add(
            Channel{.name = name,
                    .kind = ChannelKind::Pwm,
                    .range = {.maximum = 100, .decimals = 3, .unit = u"%"_s},
                    .connector = Tr::tr("Connector A, pin %1").arg(pwmPort * 8 + firstPwmBit + channel + 1),
                    .pin = pinName(pwmPort, firstPwmBit + channel)},
            {.observe = [this, channel] { return observePwm(channel); },
             .write = [this, channel](const Value &value) { return writeDuty(channel, value.number()); }});
        const Setting mode{.name = name + u".mode"_s,
                           .label = Tr::tr("Mode"),
                           .domain = modes,
                           .topic = Topic::Pwm,
                           .channel = name,
                           .role = SettingRole::Waveform};
        bindings.add(mode, choiceBinding(mode, {Command::GetPwmMode, channel}, [channel](quint8 code) {
                         return setPwmMode(channel, PwmMode{code});
                     }));
    }

    const Setting clock{.name = u"pwm.clock"_s,
                        .label = Tr::tr("PWM clock"),
                        .domain = offOn(),
                        .topic = Topic::Pwm,
                        .group = Tr::tr("PWM"),
                        .role = SettingRole::Enable};
    bindings.add(clock, choiceBinding(clock, {Command::GetPwmClock},
                                      [](quint8 code) { return setPwmClock(code != 0); }));
    bindings.add(Setting{.name = u"pwm.frequency"_s,
                         .label = Tr::tr("Frequency"),
                         .domain = Range{.minimum = pwmClock / 0x10000,
                                         .maximum = pwmClock / (shortestPeriod + 1),
                                         .decimals = 2,
                                         .unit = u"Hz"_s},
                         .topic = Topic::Pwm,
                         .group = Tr::tr("PWM"),
                         .role = SettingRole::Frequency,
                         .help = Tr::tr("For both channels, which keep their duty.")},
                 {.observe =
                      [this] {
                          const quint16 period = m_client.word(Command::GetPeriod);
                          return Observation{.value = pwmClock / (period + 1), .raw = period};
                      },
                  .write = [this](const Value &value) { return writeFrequency(value.number()); }});
    bindings.add(Action{.name = u"pwm-stop"_s,
                        .label = Tr::tr("Stop and hold low"),
                        .topic = Topic::Pwm,
                        .parameters = {{u"channel"_s, Tr::tr("Channel"), channels}},
                        .help = Tr::tr("A true 0 %: sets the pin low, and switches the channel off.")},
                 [this, channels](const Arguments &arguments) {
                     return stopPwm(static_cast<quint8>(indexOf(channels, arguments.value(u"channel"_s))));
                 });
}

Observation Eth32Driver::observePwm(quint8 channel) const
{
    const quint16 duty = m_client.word(Command::GetDuty, channel);
    Observation seen{.value = dutyPercent(duty, m_client.word(Command::GetPeriod)), .raw = duty};
    QStringList missing;
    if (m_client.byte(Command::GetPwmClock) == 0)
        missing.append(Tr::tr("the PWM clock is off"));
    if (PwmMode{m_client.byte(Command::GetPwmMode, channel)} == PwmMode::Off)
        missing.append(Tr::tr("the mode is off"));
    if (!bitOf(m_client.byte(Command::GetDirection, pwmPort), firstPwmBit + channel))
        missing.append(Tr::tr("%1 is an input").arg(pinName(pwmPort, firstPwmBit + channel)));
    seen.idle = !missing.isEmpty();
    if (seen.idle)
        seen.note = Tr::tr("No pulses: %1.").arg(missing.join(u", "_s));
    else if (duty == 0)
        seen.note = Tr::tr(
            "The least that the board can make is a spike of 0.5 µs. For none, use “Stop and hold low” (pwm-stop).");
    return seen;
}

Task<void> Eth32Driver::writeDuty(quint8 channel, double percent)
{
    CO_TRY(co_await m_client.askOne(Command::GetPeriod, 0));
    const quint16 duty = dutyCounts(percent, m_client.word(Command::GetPeriod));
    const Query readBack{Command::GetDuty, channel};
    m_askedDuty[channel] = percent;
    co_return co_await writeWord(setWord(Command::SetDuty, channel, duty), readBack, duty, pwmName(channel));
}

Task<void> Eth32Driver::writeFrequency(double hertz)
{
    const QList<Query> queries{{Command::GetPeriod}, {Command::GetDuty, 0}, {Command::GetDuty, 1}};
    CO_TRY(co_await m_client.ask(queries));
    const quint16 before = m_client.word(Command::GetPeriod);
    const auto period =
        static_cast<quint16>(std::clamp<int>(qRound(pwmClock / hertz) - 1, shortestPeriod, 0xFFFF));

    QList<Block> commands;
    std::array<quint16, pwmChannels> duties{};
    for (quint8 channel = 0; channel < pwmChannels; ++channel) {
        const quint16 duty = m_client.word(Command::GetDuty, channel);
        std::optional<double> &asked = m_askedDuty[channel];
        if (!asked || dutyCounts(*asked, before) != duty)
            asked = duty == 0 ? 0 : dutyPercent(duty, before);
        duties[channel] = dutyCounts(*asked, period);
        commands.append(setWord(Command::SetDuty, channel, duties[channel]));
    }
    // A duty at or above the period is solid on, so whichever shrinks goes first.
    commands.insert(period < before ? commands.size() : 0, setPeriod(period));
    CO_TRY(co_await m_client.send(commands, queries, Effect::Write));

    if (m_client.word(Command::GetPeriod) != period)
        co_return didNotFollow(u"pwm.frequency"_s);
    for (quint8 channel = 0; channel < pwmChannels; ++channel) {
        if (m_client.word(Command::GetDuty, channel) != duties[channel])
            co_return didNotFollow(pwmName(channel));
    }
    co_return {};
}

Task<QString> Eth32Driver::stopPwm(quint8 channel)
{
    CO_TRY(co_await writePins(pwmPort, static_cast<PinMask>(1U << (firstPwmBit + channel)), 0));
    const Query readBack{Command::GetPwmMode, channel};
    CO_TRY(co_await writeByte(setPwmMode(channel, PwmMode::Off), readBack, qToUnderlying(PwmMode::Off),
                              pwmName(channel)));
    co_return Tr::tr("%1 is off, and %2 is set low.")
        .arg(pwmName(channel), pinName(pwmPort, firstPwmBit + channel));
}

} // namespace pinbench::eth32
