#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/eth32/driver.h"

namespace pinbench::eth32 {
namespace {

QString connectorOf(quint8 port, int bit)
{
    if (port < adcPort)
        return Tr::tr("Connector A, pin %1").arg(port * 8 + bit + 1);
    return Tr::tr("Connector B, pin %1").arg(port == adcPort ? bit + 1 : port + 5);
}

QList<Query> portQueries(quint8 port)
{
    QList<Query> queries{
        {Command::GetDirection, port}, {Command::ReadOutput, port}, {Command::ReadInput, port}};
    for (quint8 channel = 0; port == pwmPort && channel < pwmChannels; ++channel)
        queries.append({Command::GetPwmMode, channel});
    return queries;
}

} // namespace

void Eth32Driver::describePort(Bindings &bindings, quint8 port)
{
    QList<Channel> pins;
    for (int bit = 0; bit < pinsOn(port); ++bit)
        pins.append({.name = pinName(port, bit), .connector = connectorOf(port, bit)});
    const auto outputs = [this, port] { return m_client.byte(Command::GetDirection, port); };
    const auto pulledUp = [this, port, outputs](int bit) {
        return bitOf(m_client.byte(Command::ReadOutput, port) & ~outputs(), bit);
    };
    const auto observe = [this, port, outputs, pulledUp](int bit) {
        Observation seen{.value = bitOf(m_client.byte(Command::ReadInput, port), bit) ? 1.0 : 0.0};
        seen.overruled = bitOf(outputs() & overriddenByPwm(port), bit);
        if (!bitOf(outputs(), bit))
            seen.preset = pulledUp(bit);
        else if (seen.overruled)
            seen.note = Tr::tr("PWM drives this pin. A level takes effect when PWM is off.");
        return seen;
    };
    bindings.add(
        {.name = u"port%1"_s.arg(port), .label = Tr::tr("Port %1").arg(port)}, pins,
        {.observe = observe,
         .write = [this, port](PinMask mask, PinMask levels) { return writePins(port, mask, levels); },
         .outputs = outputs,
         .setDirection = [this, port](PinMask mask,
                                      bool output) { return writeDirection(port, mask, output); }});
    for (int bit = 0; bit < pinsOn(port); ++bit) {
        const QString pin = pinName(port, bit);
        bindings.add(
            Setting{.name = pin + u".pullup"_s,
                    .label = Tr::tr("Pull-up"),
                    .domain = offOn(),
                    .topic = Topic::Pins,
                    .channel = pin,
                    .role = SettingRole::PullUp},
            {.observe =
                 [pulledUp, outputs, bit] {
                     return Observation{.value = offOrOn(pulledUp(bit)), .overruled = bitOf(outputs(), bit)};
                 },
             .write = [this, port, bit](const Value &value) { return writePullUp(port, bit, isOn(value)); }});
    }
}

void Eth32Driver::describeLeds(Bindings &bindings)
{
    const QList<Channel> leds{{.name = pinName(pinPorts, 0), .connector = Tr::tr("Front panel")},
                              {.name = pinName(pinPorts + 1, 0), .connector = Tr::tr("Front panel")}};
    bindings.add({.name = u"leds"_s, .label = Tr::tr("LEDs"), .direction = PinDirection::Output}, leds,
                 {.observe =
                      [this](int led) {
                          return Observation{
                              m_client.byte(Command::ReadOutput, static_cast<quint8>(pinPorts + led)) != 0
                                  ? 1.0
                                  : 0.0};
                      },
                  .write = [this](PinMask mask, PinMask levels) { return writeLeds(mask, levels); }});
}

void Eth32Driver::describePinActions(Bindings &bindings)
{
    Choices pins;
    QList<std::pair<quint8, quint8>> places;
    for (quint8 port = 0; port < pinPorts; ++port) {
        for (quint8 bit = 0; bit < static_cast<quint8>(pinsOn(port)); ++bit) {
            pins.append({pinName(port, bit), pinName(port, bit)});
            places.append({port, bit});
        }
    }
    const Value rising = u"rising"_s;
    const Choices edges{{rising.word(), Tr::tr("High, then low")}, {u"falling"_s, Tr::tr("Low, then high")}};
    bindings.add(
        Action{.name = u"pulse"_s,
               .label = Tr::tr("Send pulses"),
               .topic = Topic::Pins,
               .parameters = {{u"pin"_s, Tr::tr("Pin"), pins},
                              {u"edge"_s, Tr::tr("Each"), edges, rising},
                              {u"count"_s, Tr::tr("Count"), Range{.minimum = 1, .maximum = 255}, 1.0}},
               .help = Tr::tr("A burst on an output.")},
        [this, pins, places, rising](const Arguments &arguments) {
            const auto [port, bit] = places.at(indexOf(pins, arguments.value(u"pin"_s)));
            return sendPulses(port, bit, arguments.value(u"edge"_s) == rising,
                              static_cast<quint8>(arguments.value(u"count"_s).integer()));
        });
    bindings.add(
        Action{.name = u"read-stable"_s,
               .label = Tr::tr("Read until stable"),
               .topic = Topic::Pins,
               .effect = ActionEffect::OnlyReads,
               .parameters = {{u"port"_s, Tr::tr("Port"), Range{.maximum = pinPorts - 1}, 0.0},
                              {u"reads"_s, Tr::tr("Most reads"), Range{.minimum = 2, .maximum = 255}, 10.0}},
               .help = Tr::tr("Reads a port until two reads agree.")},
        [this](const Arguments &arguments) {
            return readStable(static_cast<quint8>(arguments.value(u"port"_s).integer()),
                              static_cast<quint8>(arguments.value(u"reads"_s).integer()));
        });
}

PinMask Eth32Driver::overriddenByPwm(quint8 port) const
{
    PinMask mask = 0;
    for (quint8 channel = 0; port == pwmPort && channel < pwmChannels; ++channel) {
        if (PwmMode{m_client.byte(Command::GetPwmMode, channel)} != PwmMode::Off)
            mask |= static_cast<PinMask>(1U << (firstPwmBit + channel));
    }
    return mask;
}

Task<void> Eth32Driver::settlePullUps(quint8 port, PinMask mask)
{
    if (port != adcPort ||
        (mask & m_client.byte(Command::ReadOutput, port) & ~m_client.byte(Command::GetDirection, port)) == 0)
        co_return {};
    CO_TRY(co_await link().pause(10ms));
    co_return co_await m_client.askOne(Command::ReadInput, port);
}

Task<void> Eth32Driver::writePins(quint8 port, PinMask mask, PinMask levels)
{
    QList<Block> commands;
    if (mask == 0xFF) {
        commands.append(setPortValue(port, levels));
    } else {
        // Off before on, so that two outputs that swap are never both on.
        if (const auto low = static_cast<PinMask>(mask & ~levels); low != 0)
            commands.append(clearBits(port, low));
        if (levels != 0)
            commands.append(setBits(port, levels));
    }
    CO_TRY(co_await m_client.send(commands, portQueries(port), Effect::Write));
    CO_TRY(co_await settlePullUps(port, mask));
    CO_TRY(checkPinsFollowed(pinNames(port), (m_client.byte(Command::ReadOutput, port) ^ levels) & mask,
                             Tr::tr("Another program may be writing to it.")));
    const auto driven =
        static_cast<PinMask>(mask & m_client.byte(Command::GetDirection, port) & ~overriddenByPwm(port));
    co_return checkPinsFollowed(
        pinNames(port), (m_client.byte(Command::ReadInput, port) ^ levels) & driven,
        Tr::tr("The board drives it, so something outside holds the line. Look for a short circuit."));
}

Task<void> Eth32Driver::writeLeds(PinMask mask, PinMask levels)
{
    for (quint8 port = pinPorts; port < allPorts; ++port) {
        if (!bitOf(mask, port - pinPorts))
            continue;
        const bool on = bitOf(levels, port - pinPorts);
        const Query readBack{Command::ReadOutput, port};
        CO_TRY(co_await m_client.write(setPortValue(port, on), readBack));
        if ((m_client.byte(Command::ReadOutput, port) != 0) != on)
            co_return didNotFollow(pinName(port, 0));
    }
    co_return {};
}

Task<void> Eth32Driver::writeDirection(quint8 port, PinMask mask, bool output)
{
    // The pin has its level already: it is in the output register, and is shown as its preset.
    const QList<Block> commands{setDirection(port, mask, output)};
    CO_TRY(co_await m_client.send(commands, portQueries(port), Effect::Write));
    CO_TRY(co_await settlePullUps(port, mask));
    co_return checkPinsFollowed(
        pinNames(port), (m_client.byte(Command::GetDirection, port) ^ (output ? 0xFF : 0)) & mask, QString());
}

Task<void> Eth32Driver::writePullUp(quint8 port, int bit, bool on)
{
    CO_TRY(co_await m_client.askOne(Command::GetDirection, port));
    if (bitOf(m_client.byte(Command::GetDirection, port), bit))
        co_return invalid(
            Tr::tr("%1 is an output, and only an input has a pull-up.").arg(pinName(port, bit)));
    const auto mask = static_cast<PinMask>(1U << bit);
    const PinMask levels = on ? mask : 0;
    co_return co_await writePins(port, mask, levels);
}

Task<QString> Eth32Driver::sendPulses(quint8 port, quint8 bit, bool rising, quint8 count)
{
    const QList<Query> state{
        {Command::GetDirection, port}, {Command::GetPwmMode, 0}, {Command::GetPwmMode, 1}};
    CO_TRY(co_await m_client.ask(state));
    if (!bitOf(m_client.byte(Command::GetDirection, port), bit))
        co_return invalid(Tr::tr("%1 is an input. Make it an output first.").arg(pinName(port, bit)));
    if (bitOf(overriddenByPwm(port), bit))
        co_return invalid(Tr::tr("PWM drives %1. Switch that channel off first.").arg(pinName(port, bit)));
    const QList<Block> commands{pulse(port, bit, rising, count)};
    CO_TRY(co_await m_client.send(commands, portQueries(port), Effect::Write));
    if (bitOf(m_client.byte(Command::ReadOutput, port), bit) == rising)
        co_return didNotFollow(pinName(port, bit));
    co_return Tr::tr("Pulses sent on %1: %2. It is now %3.")
        .arg(pinName(port, bit))
        .arg(count)
        .arg(rising ? 0 : 1);
}

Task<QString> Eth32Driver::readStable(quint8 port, quint8 mostReads)
{
    const QList<Query> queries{{Command::SuccessiveRead, port, mostReads}};
    CO_TRY(co_await m_client.ask(queries));
    const Block reply = m_client.reply(Command::SuccessiveRead, port);
    const QString value = hexNumber(reply.byte(4), 2);
    if (reply.byte(3) == 0)
        co_return fail(ErrorKind::Refused, Tr::tr("Port %1 did not settle in %2 reads. The last was %3.")
                                               .arg(port)
                                               .arg(mostReads)
                                               .arg(value));
    co_return Tr::tr("Port %1 is %2, stable after %3 reads.").arg(port).arg(value).arg(reply.byte(3));
}

} // namespace pinbench::eth32
