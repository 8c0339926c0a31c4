#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/roeth/driver.h"

namespace pinbench::roeth {
namespace {

QStringList portPins(const QString &prefix, int port, int total)
{
    return numberedNames(prefix, port * 8, std::min(8, total - port * 8));
}

Port portOf(const QString &prefix, const QString &title, PinDirection direction, int port, int total)
{
    return {.name = prefix + u"-port%1"_s.arg(port),
            .label = u"%1 %2–%3"_s.arg(title).arg(port * 8).arg(std::min(total, port * 8 + 8) - 1),
            .direction = direction};
}

} // namespace

void RoDriver::describePorts(Bindings &bindings)
{
    const auto observer = [this](quint16 bank, int port) {
        return [this, address = at::nth(bank, port)](int bit) {
            return m_client.unlessRefused(address, observeBit(m_client.value(address, 1), bit));
        };
    };
    for (int port = 0; port * 8 < count(Kind::Outputs); ++port) {
        const QStringList names = portPins(u"do"_s, port, count(Kind::Outputs));
        bindings.add(
            portOf(u"do"_s, kindText(Kind::Outputs), PinDirection::Output, port, count(Kind::Outputs)),
            plainPins(names),
            {.observe = observer(at::outputs, port),
             .write = [this, port, names](PinMask mask, PinMask levels) {
                 return writeOutputs(port, mask, levels, names);
             }});
    }
    for (int port = 0; port * 8 < count(Kind::Inputs); ++port) {
        bindings.add(portOf(u"di"_s, kindText(Kind::Inputs), PinDirection::Input, port, count(Kind::Inputs)),
                     plainPins(portPins(u"di"_s, port, count(Kind::Inputs))),
                     {.observe = observer(at::inputs, port)});
    }
}

void RoDriver::describeTtl(Bindings &bindings)
{
    const int total = count(Kind::Ttl);
    for (int index = 0; index * 8 < total; ++index) {
        const QStringList names = portPins(u"ttl"_s, index, total);
        Port port = portOf(u"ttl"_s, kindText(Kind::Ttl), PinDirection::Unknown, index, total);
        if (!m_fitting.ttlLevelsKnown()) {
            port.help = Tr::tr(
                "This module counts them among its outputs and inputs, probably under the same numbers. Work them there.");
            bindings.add(port, plainPins(names),
                         {.observe = [note = port.help](int) { return Observation{.note = note}; }});
            continue;
        }
        port.help = Tr::tr("direction unknown");
        const auto observe = [this, index](int bit) {
            Observation seen = observeBit(m_client.value(at::nth(at::inputs, index), 1), bit);
            if (const bool written = bitOf(m_client.value(at::nth(at::outputs, index), 1), bit);
                written != (seen.value == Value(1.0))) {
                seen.preset = written;
                seen.note = Tr::tr("It does not read as it was written, so it may be an input.");
            }
            return m_client.unlessRefused(at::nth(at::inputs, index), seen);
        };
        bindings.add(
            port, plainPins(names),
            {.observe = observe,
             .write = [this, index, names](
                          PinMask mask, PinMask levels) { return writeOutputs(index, mask, levels, names); },
             .state = [this, index] { return m_ttl.stateOf(index); }});
    }
    m_ttl.describe(bindings);
}

Task<void> RoDriver::writeOutputs(int port, PinMask mask, PinMask levels, QStringList names)
{
    const quint16 address = at::nth(at::outputs, port);
    if (m_fitting.has(Feature::SetClear)) {
        // Off before on, so that two outputs that swap are never both on.
        if (const auto low = static_cast<PinMask>(mask & ~levels); low != 0)
            CO_TRY(co_await m_client.write(at::nth(at::clearOutputs, port), 1, low));
        if (levels != 0)
            CO_TRY(co_await m_client.write(at::nth(at::setOutputs, port), 1, levels));
    } else {
        CO_LET(present, co_await m_client.read(address, 1));
        CO_TRY(co_await m_client.write(address, 1, withBits(present, mask, levels)));
    }
    CO_LET(stored, co_await m_client.read(address, 1));
    if (m_fitting.ttlLevelsKnown())
        CO_TRY(co_await m_client.read(at::nth(at::inputs, port), 1));
    co_return checkPinsFollowed(
        names, static_cast<PinMask>((stored ^ levels) & mask),
        Tr::tr("The output time-out may have secured the outputs, or another program may be writing to it."));
}

void RoDriver::describePinActions(Bindings &bindings)
{
    if ((m_fitting.has(Feature::TimedOutput) || !m_fitting.knowsFeatures()) && count(Kind::Outputs) > 0) {
        const Choices outputs = plainChoices(numberedNames(u"do"_s, 0, count(Kind::Outputs)));
        bindings.add(
            Action{.name = u"timed-output"_s,
                   .label = Tr::tr("Switch for a time"),
                   .topic = Topic::Pins,
                   .parameters = {{u"output"_s, Tr::tr("Output"), outputs},
                                  {u"level"_s, Tr::tr("Level"), offOn(), offOrOn(true)},
                                  {u"time"_s, Tr::tr("Time"),
                                   Range{.minimum = 1, .maximum = 0xFFFFFFFF, .unit = u"ms"_s}, 1000.0}},
                   .help = Tr::tr("The module switches it back by itself.")},
            [this, outputs](const Arguments &arguments) {
                return switchTimed(indexOf(outputs, arguments.value(u"output"_s)),
                                   isOn(arguments.value(u"level"_s)),
                                   static_cast<quint32>(arguments.value(u"time"_s).integer()));
            });
    }
    if (count(Kind::ChangeFlags) > 0) {
        bindings.add(
            Action{
                .name = u"take-change-flags"_s,
                .label = Tr::tr("Take change flags"),
                .topic = Topic::Pins,
                .help = Tr::tr("Lists the inputs that changed since the flags were last read."),
                .warning = Tr::tr(
                    "Reading the flags clears them, so a controller that relies on them misses these changes.")},
            [this](const Arguments &) { return takeChangeFlags(); });
    }
}

Task<QString> RoDriver::switchTimed(int output, bool on, quint32 milliseconds)
{
    CO_TRY(co_await m_client.write(at::timerMilliseconds, 4, milliseconds));
    CO_TRY(co_await m_client.write(at::timerOutput, 2, output << 8 | static_cast<int>(on)));
    CO_LET(stored, co_await m_client.read(at::nth(at::outputs, output / 8), 1));
    // A short pulse may be over before it can be read.
    const QString name = u"do%1"_s.arg(output);
    if (bitOf(stored, output % 8) != on && std::chrono::milliseconds(milliseconds) > link().options().timeout)
        co_return didNotFollow(name);
    co_return Tr::tr("The module took the order to hold %1 at %2 for %3 ms.")
        .arg(name)
        .arg(on ? 1 : 0)
        .arg(milliseconds);
}

Task<QString> RoDriver::takeChangeFlags()
{
    QStringList changed;
    for (int first = 0; first < count(Kind::ChangeFlags); first += pinsPerWord) {
        CO_LET(flags, co_await m_client.read(at::nth(at::changeFlags, first / 8), 4, Effect::Write));
        for (int bit = 0; bit < std::min(pinsPerWord, count(Kind::ChangeFlags) - first); ++bit) {
            if (bitOf(flags, bit))
                changed.append(u"di%1"_s.arg(first + bit));
        }
    }
    co_return changed.isEmpty() ? Tr::tr("No input has changed.")
                                : Tr::tr("Changed: %1.").arg(changed.join(u", "_s));
}

} // namespace pinbench::roeth
