#include "protocols/boards/fmodtcp/box.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/device/driver.h"

namespace pinbench::fmodtcp {
namespace {

constexpr int boxPorts = boxChannels / 8;
constexpr int boxRelays = 2;

} // namespace

QList<Register> Box::withSupply(Register address) const
{
    return has(Register::Supply) ? QList{Register::Supply, address} : QList{address};
}

void Box::describe(Bindings &bindings)
{
    describePins(bindings, true);
    describePins(bindings, false);
    describeVoltages(bindings);
    describeWarnings(bindings);
}

void Box::describePins(Bindings &bindings, bool outputs)
{
    const Register address = outputs ? Register::BoxOutputs : Register::BoxInputs;
    const QString prefix = outputs ? u"do"_s : u"di"_s;
    for (int port = 0; has(address) && port < boxPorts; ++port) {
        QList<Channel> pins = plainPins(numberedNames(prefix, port * 8 + 1, 8));
        for (int relay = 0; outputs && port == 0 && relay < boxRelays; ++relay)
            pins[relay].help = Tr::tr("Relay %1").arg(QChar(u'A' + relay));
        PortBinding binding{.observe = [this, address, port](int bit) {
            return observeBit(fromBigEndian(valueOf(address)), port * 8 + bit);
        }};
        if (outputs)
            binding.write = [this, port](PinMask mask, PinMask levels) {
                return writeOutputs(port, mask, levels);
            };
        bindings.add({.name = prefix + u"-port%1"_s.arg(port),
                      .label = u"%1 %2–%3"_s.arg(outputs ? Tr::tr("Outputs") : Tr::tr("Inputs"))
                                   .arg(port * 8 + 1)
                                   .arg(port * 8 + 8),
                      .direction = outputs ? PinDirection::Output : PinDirection::Input},
                     pins, binding);
    }
}

void Box::describeVoltages(Bindings &bindings)
{
    const auto observer = [this](Register address) {
        return [this, address] { return Observation{voltsOf(valueOf(address))}; };
    };
    constexpr double specified = 12;
    for (int input = 0; input < boxChannels && has(boxVoltage(input)); ++input) {
        bindings.add(Channel{.name = u"ai%1"_s.arg(input + 1),
                             .kind = ChannelKind::AnalogInput,
                             .range = {.minimum = -15.5, .maximum = 24, .decimals = 3, .unit = u"V"_s},
                             .help = Tr::tr("The voltage of di%1.").arg(input + 1)},
                     {.observe = [observe = observer(boxVoltage(input))] {
                         Observation seen = observe();
                         if (std::abs(seen.value->number()) > specified)
                             seen.note = Tr::tr("beyond the ±12 V that the input is specified for");
                         return seen;
                     }});
    }
    if (has(Register::Supply))
        bindings.add(Channel{.name = u"supply"_s,
                             .kind = ChannelKind::AnalogInput,
                             .range = {.maximum = 60, .decimals = 2, .unit = u"V"_s}},
                     {.observe = observer(Register::Supply)});
    if (has(Register::BoxThreshold))
        bindings.add(
            Setting{
                .name = u"inputs.threshold"_s,
                .label = Tr::tr("Input threshold"),
                .domain = Range{.minimum = -specified, .maximum = specified, .decimals = 2, .unit = u"V"_s},
                .topic = Topic::Pins,
                .help = Tr::tr(
                    "One for all inputs: above it they read 1. For TTL, take 1 to 4 V. It may be lost at power-off.")},
            {.observe = observer(Register::BoxThreshold),
             .write = [this](const Value &value) { return writeThreshold(value.number()); }});
}

void Box::describeWarnings(Bindings &bindings)
{
    if (!has(Register::Warnings))
        return;
    bindings.add(Setting{.name = u"warnings"_s,
                         .label = Tr::tr("Warnings"),
                         .domain = Range{.maximum = 0xFFFFFFFF, .hexDigits = 2},
                         .group = Tr::tr("Board")},
                 {.observe = [this] {
                     return Observation{.value =
                                            static_cast<double>(fromBigEndian(valueOf(Register::Warnings))),
                                        .note = warningsText(valueOf(Register::Warnings))};
                 }});
    bindings.add(Action{.name = u"clear-warnings"_s,
                        .label = Tr::tr("Clear warnings"),
                        .help = Tr::tr("Forgets the warnings whose cause has gone.")},
                 [this](const Arguments &) { return clearWarnings(); });
}

QString Box::caution() const
{
    const QString text = warningsText(valueOf(Register::Warnings));
    return text.isEmpty() ? QString() : Tr::tr("The board warns: %1.").arg(text);
}

Task<void> Box::writeOutputs(int port, PinMask mask, PinMask levels)
{
    // All 16 are written together, the first 8 in the second byte.
    const qsizetype index = boxPorts - 1 - port;
    CO_TRY(co_await m_client.read(withSupply(Register::BoxOutputs)));
    QByteArray value = valueOf(Register::BoxOutputs);
    value[index] = static_cast<char>(withBits(byteAt(value, index), mask, levels));
    CO_TRY(co_await m_client.writeOne(Register::BoxOutputs, value));
    CO_TRY(co_await m_client.read(withSupply(Register::BoxOutputs)));
    co_return checkPinsFollowed(numberedNames(u"do"_s, port * 8 + 1, 8),
                                (byteAt(valueOf(Register::BoxOutputs), index) ^ levels) & mask,
                                Tr::tr("Another program may be writing to it."));
}

Task<void> Box::writeThreshold(double volts)
{
    // The board may round it to a step of its converter.
    constexpr double step = 0.05;
    CO_TRY(co_await m_client.writeOne(Register::BoxThreshold, fixedOf(volts)));
    CO_TRY(co_await m_client.read(withSupply(Register::BoxThreshold)));
    if (std::abs(voltsOf(valueOf(Register::BoxThreshold)) - volts) > step)
        co_return didNotFollow(u"inputs.threshold"_s);
    co_return {};
}

Task<QString> Box::clearWarnings()
{
    CO_TRY(co_await m_client.writeOne(Register::Warnings, QByteArray(4, '\0')));
    CO_TRY(co_await m_client.readOne(Register::Warnings));
    co_return caution().isEmpty() ? Tr::tr("The board has no warning now.") : caution();
}

} // namespace pinbench::fmodtcp
