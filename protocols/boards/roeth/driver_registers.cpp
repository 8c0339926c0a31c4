#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/roeth/driver.h"

namespace pinbench::roeth {
namespace {

bool touches(RegisterSpan span, int first, int size)
{
    return span.address < first + size && span.address + span.size > first;
}

Result<void> checkSpan(RegisterSpan span)
{
    if (!widthOfSize(span.size))
        return invalid(Tr::tr("An access has 1, 2, 4 or 8 bytes, not %1.").arg(span.size));
    if (span.address + span.size > 0x10000)
        return invalid(Tr::tr("The access runs past the last register, 0xFFFF."));
    return {};
}

QString decimalText(const RegisterValue &value)
{
    return QString::number(fromBigEndian(value));
}

QString bitsText(const RegisterValue &value)
{
    return QString::number(fromBigEndian(value), 2).rightJustified(8, u'0');
}

QString featuresText(const RegisterValue &value)
{
    const Fitting fitting{.features = static_cast<quint32>(fromBigEndian(value))};
    if (!fitting.knowsFeatures())
        return Tr::tr("Not valid: old firmware");
    QStringList names;
    for (const auto &[feature, name] : {std::pair{Feature::SetClear, Tr::tr("set and clear")},
                                        {Feature::TimedOutput, Tr::tr("timed output")},
                                        {Feature::CounterLatch, Tr::tr("counter latch")},
                                        {Feature::Timeout, Tr::tr("output time-out")}}) {
        if (fitting.has(feature))
            names.append(name);
    }
    return names.join(u", "_s);
}

/// Of steppers and pulse generators. What their parameters mean is not known well enough for a panel.
QList<NamedRegister> motionRegisters(const Fitting &fitting)
{
    QList<NamedRegister> named;
    const auto signedText = [](const RegisterValue &value) {
        return QString::number(static_cast<qint32>(fromBigEndian(value)));
    };
    for (int motor = 0; motor < std::min(fitting.count(Kind::Steppers), mostSteppers); ++motor) {
        const quint16 base = at::nth(at::steppers, motor, stepperStride);
        named.append(
            {Tr::tr("Stepper %1: position").arg(motor), {at::nth(base, 0x28), 4}, false, signedText});
        named.append({Tr::tr("Stepper %1: activity").arg(motor), {at::nth(base, 0x2E), 1}, false, bitsText});
        named.append({Tr::tr("Stepper %1: switches").arg(motor), {at::nth(base, 0x2F), 1}, false, bitsText});
    }
    for (int index = 0; index < std::min(fitting.count(Kind::PulseGenerators), mostPulseGenerators);
         ++index) {
        const quint16 base = at::nth(at::pulseGenerators, index, pulseGeneratorStride);
        named.append({Tr::tr("Pulse generator %1: mode").arg(index), {base, 4}, true, decimalText});
        for (int parameter = 1; parameter <= 3; ++parameter)
            named.append({Tr::tr("Pulse generator %1: parameter %2").arg(index).arg(parameter),
                          {at::nth(base, parameter, 4), 4},
                          true,
                          decimalText});
    }
    return named;
}

} // namespace

RegisterAccess::Layout RoDriver::registerLayout() const
{
    Layout layout{.addressDigits = 4, .sizes = {1, 2, 4, 8}};
    for (int port = 0; port < m_fitting.bytesOf(Kind::Outputs); ++port)
        layout.named.append({Tr::tr("Outputs %1 to %2").arg(port * 8 + 7).arg(port * 8),
                             {at::nth(at::outputs, port), 1},
                             true,
                             bitsText});
    for (int port = 0; port < m_fitting.bytesOf(Kind::Inputs); ++port)
        layout.named.append({Tr::tr("Inputs %1 to %2").arg(port * 8 + 7).arg(port * 8),
                             {at::nth(at::inputs, port), 1},
                             false,
                             bitsText});
    if (m_timeout.isFitted())
        layout.named.append(
            {Tr::tr("Output time-out"), {at::timeoutState, 1}, false, [](const RegisterValue &value) {
                 return OutputTimeout::stateText({byteAt(value, 0)});
             }});
    layout.named += motionRegisters(m_fitting);
    for (int kind = 0; kind < kinds; ++kind)
        layout.named.append({Tr::tr("Fitted: %1").arg(kindText(static_cast<Kind>(kind))),
                             {at::nth(at::counts, kind, 2), 2},
                             false,
                             decimalText});
    layout.named.append({Tr::tr("Features"), {at::features, 4}, false, featuresText});
    layout.named.append({Tr::tr("Firmware"), {at::firmware, 4}, false, [](const RegisterValue &value) {
                             return firmwareText(reversed(value));
                         }});
    layout.named.append({Tr::tr("Scratch byte"), {at::scratch, 1}, true, decimalText});
    return layout;
}

QString RoDriver::readWarning(RegisterSpan span) const
{
    if (touches(span, at::changeFlags, bitBankSize))
        return Tr::tr("Reading the change flags clears them, also for every other program.");
    if (touches(span, at::resettingCounters, counterBankSize))
        return Tr::tr("Reading here resets the counter, also for every other program.");
    for (int counter = 0; counter < count(Kind::WideCounters); ++counter) {
        if (touches(span, at::nth(at::wideCounters, counter, wideCounterStride), wideCounterModeOffset))
            return Tr::tr(
                "In some of its modes, reading resets this 48-bit counter, also for every other program.");
    }
    return {};
}

QString RoDriver::writeWarning(RegisterSpan span) const
{
    const auto within = [span](int first, int size) {
        return span.address >= first && span.address + span.size <= first + size;
    };
    if (within(at::outputs, bitBankSize) || within(at::setOutputs, 2 * bitBankSize) || within(at::scratch, 1))
        return {};
    if (touches(span, at::steppers, mostSteppers * stepperStride))
        return Tr::tr(
            "These are a stepper’s parameters, and at the offset 0x1C its command. A write can start the motor.");
    if (touches(span, at::pulseGenerators, mostPulseGenerators * pulseGeneratorStride))
        return Tr::tr(
            "This sets a pulse generator, and can start it. What the values mean is not documented.");
    if (touches(span, at::ttlGroups, 2 * bitBankSize))
        return Tr::tr(
            "Writing here sets the directions of TTL pins, not a counter, and cannot be read back.");
    return Tr::tr(
        "Pinbench cannot tell what this does, and does not read it back. Many registers mean one thing when read and another when written.");
}

Task<RegisterValue> RoDriver::readRegister(RegisterSpan span)
{
    CO_TRY(checkSpan(span));
    const Effect effect = readWarning(span).isEmpty() ? Effect::Read : Effect::Write;
    CO_LET(value, co_await m_client.read(span.address, span.size, effect));
    co_return toBigEndian(value, span.size);
}

Task<void> RoDriver::writeRegister(quint16 address, RegisterValue value)
{
    CO_TRY(checkSpan({address, value.size()}));
    co_return co_await m_client.write(address, value.size(), fromBigEndian(value));
}

} // namespace pinbench::roeth
