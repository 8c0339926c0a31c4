#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/fmodtcp/driver.h"

namespace pinbench::fmodtcp {
namespace {

constexpr double nominalSupply = 5.0;

/// Connector pins on the FMod-TCP DB, of I/O 1 to 19 and of A/D 0 to 4.
constexpr std::array dbIoPins{25, 26, 27, 28, 29, 30, 31, 32, 2, 5, 9, 10, 20, 21, 22, 24, 34, 35, 36};
constexpr std::array dbAnalogPins{14, 15, 16, 17, 11};

} // namespace

Bindings FmodDriver::describe()
{
    Bindings bindings;
    bindings.setIdentity(identityOf(m_client.image()));
    if (m_model == Model::Box)
        m_box.describe(bindings);
    for (std::size_t index = 0; m_model != Model::Box && index < ports.size(); ++index) {
        if (m_polled.contains(ports[index].direction) && m_polled.contains(ports[index].value))
            describePort(bindings, index);
    }
    describeSettings(bindings);
    describeBusSettings(bindings);
    describeAnalog(bindings);
    describeActions(bindings);
    return bindings;
}

void FmodDriver::describePort(Bindings &bindings, std::size_t index)
{
    const PortInfo &port = ports[index];
    QList<Channel> pins;
    for (int bit = 0; bit < 8; ++bit) {
        Channel &pin = pins.emplaceBack();
        if (!bitOf(port.pinsOn(m_model), bit))
            continue;
        const int number = port.firstPin + bit;
        pin.name = pinName(port, bit);
        // The plain board's connector has I/O 1 to 8, then 13 to 15.
        const int plainPin = number <= 8 ? number : number - 4;
        pin.connector = Tr::tr("Pin %1").arg(m_model == Model::Db ? dbIoPins[number - 1] : plainPin);
        if (number == openCollectorPin)
            pin.help = Tr::tr("Open collector: it needs a pull-up to go high.");
    }
    const auto observe = [this, index](int bit) {
        Observation seen{.value = bitOf(m_client.byte(ports[index].value), bit) ? 1.0 : 0.0};
        if (bitOf(m_presets[index].known & m_client.byte(ports[index].direction), bit)) {
            seen.preset = bitOf(m_presets[index].levels, bit);
            seen.note = Tr::tr("The board cannot report a preset, so it holds for this connection only.");
        }
        if (bitOf(openCollectorOn(ports[index]) & ~m_client.byte(ports[index].direction) &
                      ~m_client.byte(ports[index].value),
                  bit) &&
            m_collectorReleased)
            seen.note = Tr::tr("Pinbench has let it go, and something else holds it low.");
        return seen;
    };
    bindings.add(
        {.name = u"port%1"_s.arg(index), .label = Tr::tr("Port %1").arg(index)}, pins,
        {.observe = observe,
         .write = [this, index](PinMask mask, PinMask levels) { return writePins(index, mask, levels); },
         .outputs = [this, index] { return static_cast<PinMask>(~m_client.byte(ports[index].direction)); },
         .setDirection = [this, index](PinMask mask,
                                       bool output) { return setDirection(index, mask, output); }});
}

void FmodDriver::describeAnalog(Bindings &bindings)
{
    if (!m_polled.contains(Register::Ad0))
        return;
    const QString reference = u"adc.reference"_s;
    const QString assumed = Tr::tr("assuming a 5 V supply");
    const Range volts{.maximum = nominalSupply, .decimals = 3, .unit = u"V"_s};
    for (std::size_t index = 0; index < analogRegisters.size(); ++index) {
        const Register address = analogRegisters[index];
        if (!m_polled.contains(address))
            continue;
        constexpr int plainAnalogPin = 14;
        bindings.add(
            Channel{.name = u"ai%1"_s.arg(index),
                    .kind = ChannelKind::AnalogInput,
                    .range = volts,
                    .connector =
                        Tr::tr("Pin %1").arg(m_model == Model::Db ? dbAnalogPins[index] : plainAnalogPin)},
            {.observe =
                 [this, address, assumed] {
                     const auto raw =
                         static_cast<qint64>(fromBigEndian(m_client.image().value(address)) >> adShift);
                     return Observation{.value = static_cast<double>(raw) *
                                                 m_measuredSupply.value_or(nominalSupply) / adFullScale,
                                        .raw = raw,
                                        .note = m_measuredSupply ? QString() : assumed};
                 },
             .range =
                 [volts, reference](const Lookup &lookup) {
                     Range range = volts;
                     range.maximum = lookup(reference).value_or(nominalSupply).number();
                     return range;
                 }});
    }
    bindings.add(Setting{.name = reference,
                         .label = Tr::tr("Measured supply"),
                         .domain = Range{.minimum = 4, .maximum = 6, .decimals = 3, .unit = u"V"_s},
                         .topic = Topic::Analog,
                         .group = Tr::tr("Analog inputs"),
                         .persistence = Persistence::Application,
                         .help = Tr::tr("Full scale is the board’s supply. Measure it for exact volts."),
                         .individual = true},
                 keptIn(m_measuredSupply, nominalSupply));
}

void FmodDriver::addSetting(Bindings &bindings, Register address, const Setting &setting,
                            Value (*decode)(const QByteArray &),
                            const std::function<Task<void>(const Value &)> &write)
{
    if (m_polled.contains(address))
        bindings.add(setting,
                     {.observe = [this, address,
                                  decode] { return Observation{decode(m_client.image().value(address))}; },
                      .write = write});
}

void FmodDriver::describeSettings(Bindings &bindings)
{
    const auto asNumber = [](const QByteArray &value) -> Value { return byteAt(value, 0); };
    const auto asIp = [](const QByteArray &value) -> Value { return ipFromBytes(value).toString(); };
    const QString network = Tr::tr("Network");
    constexpr Persistence saved = Persistence::AfterSave;

    addSetting(
        bindings, Register::ModuleName,
        {.name = u"name"_s,
         .label = Tr::tr("Name"),
         .domain = FreeText{nameSize},
         .group = Tr::tr("Board"),
         .persistence = saved,
         .individual = true},
        [](const QByteArray &value) -> Value { return boardText(value); },
        [this](const Value &value) {
            return m_client.writeAndVerify(Register::ModuleName, nameBytes(value.word()));
        });
    addSetting(bindings, Register::IpAddress, addressSetting(AddressPart::Ip, saved), asIp);
    addSetting(bindings, Register::SubnetMask, addressSetting(AddressPart::Mask, saved), asIp);
    addSetting(bindings, Register::TcpTimeout,
               {.name = u"tcp.timeout"_s,
                .label = Tr::tr("Idle time-out"),
                .domain = Range{.maximum = 255, .unit = u"s"_s},
                .group = network,
                .persistence = saved,
                .help = Tr::tr("With 0, a crashed client keeps its connection until the board restarts.")},
               asNumber, [this](const Value &value) {
                   return m_client.writeAndVerify(Register::TcpTimeout, toBigEndian(value.integer(), 1));
               });
    addSetting(bindings, Register::ConnectionsOpened,
               {.name = u"tcp.connections"_s,
                .label = Tr::tr("Open connections"),
                .domain = Range{.maximum = 4},
                .group = network},
               asNumber);
}

void FmodDriver::describeBusSettings(Bindings &bindings)
{
    const QString uart = Tr::tr("Serial port");
    constexpr Persistence saved = Persistence::AfterSave;
    Choices bauds;
    for (const int rate : baudRates)
        bauds.append({.key = QString::number(rate), .label = QString::number(rate)});
    addSetting(
        bindings, Register::UartConfig,
        {.name = u"uart.baud"_s,
         .label = Tr::tr("Baud rate"),
         .domain = bauds,
         .topic = Topic::Serial,
         .group = uart,
         .persistence = saved},
        [](const QByteArray &value) -> Value { return QString::number(baudRateOf(byteAt(value, 0))); },
        [this, bauds](const Value &value) {
            return changeUartConfig(baudMask, static_cast<quint8>(indexOf(bauds, value)));
        });
    addSetting(
        bindings, Register::UartConfig,
        {.name = u"uart.flow"_s,
         .label = Tr::tr("RTS/CTS flow control"),
         .domain = offOn(),
         .topic = Topic::Serial,
         .group = uart,
         .persistence = saved},
        [](const QByteArray &value) { return offOrOn((byteAt(value, 0) & flowControlBit) != 0); },
        [this](const Value &value) {
            return changeUartConfig(flowControlBit, isOn(value) ? flowControlBit : 0);
        });

    addSetting(
        bindings, Register::I2cSpeed,
        {.name = u"i2c.speed"_s,
         .label = Tr::tr("Bus speed"),
         .domain = Range{.minimum = std::round(i2cSpeedOf(0xFF)), .maximum = 1'000'000, .unit = u"Hz"_s},
         .topic = Topic::I2c,
         .group = Tr::tr("I2C"),
         .help = Tr::tr("Above 100000 Hz the board does not meet every I2C timing.")},
        [](const QByteArray &value) -> Value { return std::round(i2cSpeedOf(byteAt(value, 0))); },
        [this](const Value &value) {
            // Never faster than asked, allowing for the half hertz that a displayed speed is rounded by.
            const double divider = std::ceil(i2cClock / (value.number() + 0.5)) - 1;
            return m_client.writeAndVerify(Register::I2cSpeed, toBigEndian(static_cast<quint64>(divider), 1));
        });
}

void FmodDriver::describeActions(Bindings &bindings)
{
    const auto call = [this](Register function, const QString &outcome) -> Performer {
        return [this, function, outcome](const Arguments &) { return callFunction(function, outcome); };
    };
    bindings.add(
        Action{.name = u"save"_s,
               .label = Tr::tr("Save to board"),
               .effect = ActionEffect::Synchronises,
               .help = Tr::tr("Keeps name, address, idle time-out and serial settings over a power cycle.")},
        call(Register::SaveUser, Tr::tr("The settings were saved.")));
    // What the others would do to a motor controller is unknown.
    if (m_model == Model::Foreign)
        return;
    bindings.add(
        Action{
            .name = u"restore"_s,
            .label = Tr::tr("Restore saved"),
            .effect = ActionEffect::Synchronises,
            .help = Tr::tr("Goes back to the settings that were saved last."),
            .warning = Tr::tr(
                "Unsaved settings are lost. If another address was saved, the board moves there when its last connection closes.")},
        call(Register::RestoreUser, Tr::tr("The saved settings were restored.")));
    bindings.add(
        Action{
            .name = u"restore-factory"_s,
            .label = Tr::tr("Restore factory settings"),
            .help = Tr::tr("Loads the factory settings, without saving them."),
            .warning = Tr::tr(
                "The board moves to its factory address, normally 169.254.5.5, when its last connection closes.")},
        call(Register::RestoreFactory, Tr::tr("The factory settings were loaded. They are not saved yet.")));
    bindings.add(Action{.name = u"save-factory"_s,
                        .label = Tr::tr("Overwrite factory settings"),
                        .help = Tr::tr("For integrators: makes the present settings the factory settings."),
                        .warning = Tr::tr("The board’s original factory settings are overwritten for good.")},
                 call(Register::SaveFactory, Tr::tr("The present settings are now the factory settings.")));
    bindings.add(
        Action{
            .name = u"reset"_s,
            .label = Tr::tr("Restart"),
            .effect = ActionEffect::Restarts,
            .help = Tr::tr("Restarts the board’s processor."),
            .warning =
                m_model == Model::Box
                    ? Tr::tr("The outputs and unsaved settings are lost, and all connections are closed.")
                    : Tr::tr(
                          "Every pin becomes an input, unsaved settings are lost, and all connections are closed.")},
        [this](const Arguments &) { return restart(); });
}

} // namespace pinbench::fmodtcp
