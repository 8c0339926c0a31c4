#include "protocols/boards/roeth/sim/module.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/sim/terminals.h"

#include <QMap>

namespace pinbench::roeth {
namespace {

/// The offset of an address in a bank, if it lies there.
std::optional<int> inBank(int address, int first, int size)
{
    return address >= first && address < first + size ? std::optional(address - first) : std::nullopt;
}

quint64 numberIn(const QHash<int, quint8> &bytes, int address, int size)
{
    quint64 number = 0;
    for (int i = size - 1; i >= 0; --i)
        number = number << 8 | bytes.value(address + i);
    return number;
}

quint8 byteOf(quint64 number, int index)
{
    return static_cast<quint8>(number >> (8 * index));
}

/// The simulated module lacks the 20 V and 50 mA ranges, as many real ones do.
bool hasMode(quint8 code, bool output)
{
    const AnalogMode *mode = AnalogMode::find(code);
    return mode != nullptr && (code & 0x04) == 0 && !(output && mode->isWide());
}

} // namespace

Module::Module(const Terminals &terminals, const Fitting &fitting, Quirks quirks)
    : m_terminals(terminals), m_fitting(fitting), m_quirks(quirks)
{
    powerUp();
}

void Module::powerUp()
{
    m_state = {.stored = m_saved};
    for (int port = 0; port < bitBankSize; ++port)
        m_state.stored.insert(at::clearMasks + port, 0xFF);
}

bool Module::hasIoError(quint16 address, qsizetype size)
{
    static const QMap<Kind, QList<int>> firstOf{
        {Kind::Outputs, {at::outputs, at::setOutputs, at::clearOutputs}},
        {Kind::Inputs, {at::inputs}},
        {Kind::AnalogInputs, {at::analogInputs}},
        {Kind::AnalogOutputs, {at::analogOutputs}},
        {Kind::Temperatures, {at::temperatures}},
        {Kind::Counters, {at::counters}},
        {Kind::Pwm, {at::pwm}}};
    if (m_state.saving.remove(address)) {
        m_state.stored.insert(address, analogOutputCommandDone);
        return true;
    }
    return m_quirks.faulty && std::ranges::any_of(firstOf.value(*m_quirks.faulty), [&](int first) {
               return inBank(first, address, static_cast<int>(size)).has_value();
           });
}

bool Module::resetsOnReading(int address) const
{
    const auto offset =
        inBank(address, at::wideCounters, m_fitting.count(Kind::WideCounters) * wideCounterStride);
    if (!offset || *offset % wideCounterStride >= wideCounterModeOffset)
        return false;
    const WideCounterMode mode{static_cast<quint16>(
        numberIn(m_state.stored, address - *offset % wideCounterStride + wideCounterModeOffset, 2))};
    return mode.counts() && (mode.variant() == 1 || mode.variant() == 3 || mode.variant() == 9);
}

bool Module::readingChanges(quint16 address, qsizetype size) const
{
    for (int each = address; each < address + size; ++each) {
        if (inBank(each, at::changeFlags, bitBankSize) ||
            inBank(each, at::resettingCounters, counterBankSize) || resetsOnReading(each))
            return true;
    }
    return false;
}

std::optional<double> Module::driven(const QString &channel) const
{
    const auto fitted = [&](QStringView prefix, Kind kind) {
        const std::optional<int> number = numberAfter(prefix, channel);
        return number && *number < m_fitting.count(kind) ? number : std::nullopt;
    };
    const auto bitAt = [](const QHash<int, quint8> &bytes, int bank, int number) {
        return bitOf(bytes.value(bank + number / 8), number % 8);
    };
    if (const auto output = fitted(u"do", Kind::Outputs))
        return bitAt(m_state.stored, at::outputs, *output) ? 1 : 0;
    if (const auto ttl = fitted(u"ttl", Kind::Ttl); ttl && bitAt(m_state.ordered, at::ttlDirections, *ttl))
        return m_fitting.ttlLevelsKnown() && bitAt(m_state.stored, at::outputs, *ttl) ? 1 : 0;
    if (const auto pwm = fitted(u"pwm", Kind::Pwm))
        return m_state.stored.value(at::pwm + *pwm);
    if (const auto analog = fitted(u"ao", Kind::AnalogOutputs)) {
        const int address = at::nth(at::analogOutputs, *analog, analogOutputStride);
        return AnalogMode::find(m_state.stored.value(address + analogOutputModeOffset))
            ->outputValue(static_cast<quint16>(numberIn(m_state.stored, address, 2)));
    }
    return std::nullopt;
}

quint8 Module::inputByte(int port) const
{
    if (port >= m_fitting.bytesOf(Kind::Inputs))
        return 0;
    if (!m_fitting.ttlLevelsKnown())
        return m_terminals.senseByte(u"di"_s, port * 8);
    return withBits(m_terminals.senseByte(u"ttl"_s, port * 8),
                    m_state.ordered.value(at::ttlDirections + port),
                    m_state.stored.value(at::outputs + port));
}

quint32 Module::analogInput(int channel) const
{
    const quint8 code =
        m_state.stored.value(at::nth(at::analogInputs, channel, analogInputStride) + analogInputModeOffset);
    return quint32{code} << 24 |
           AnalogMode::find(code)->rawOfInput(m_terminals.sense(u"ai%1"_s.arg(channel)).value_or(0));
}

quint32 Module::temperature(int channel) const
{
    const std::optional<double> degrees = m_terminals.sense(u"temp%1"_s.arg(channel));
    if (!degrees)
        return 0;
    const bool fine = std::abs(*degrees) < 300;
    return (fine ? 0x20000U : 0x10000U) | (*degrees < 0 ? 0x8000U : 0U) |
           (qRound(std::abs(*degrees) * (fine ? 100 : 10)) & 0x7FFF);
}

quint8 Module::computed(int address) const
{
    // What the vendor's library wants to find when it connects.
    constexpr int protocolInfo = 0xFF34;
    constexpr int moduleCount = 0xFFEC;
    if (const auto port = inBank(address, at::inputs, bitBankSize))
        return m_inputs[*port];
    if (const auto offset = inBank(address, at::resettingCounters, counterBankSize))
        return m_state.stored.value(at::counters + *offset);
    if (const auto offset = inBank(address, at::counts, 2 * kinds))
        return byteOf(m_fitting.counts[*offset / 2], *offset % 2);
    if (const auto offset = inBank(address, at::features, 4))
        return byteOf(m_fitting.features, *offset);
    if (const auto offset = inBank(address, protocolInfo, 4))
        return byteOf(0x01000003, *offset);
    if (const auto offset = inBank(address, at::firmware, 4))
        return byteAt(simulatorFirmware, *offset);
    return address == moduleCount ? 1 : m_state.stored.value(address);
}

QByteArray Module::read(quint16 address, qsizetype size)
{
    // A measurement is taken once for all its bytes.
    QHash<int, quint32> measured;
    const auto measure = [&](int start, const auto &take) {
        return measured.contains(start) ? measured.value(start) : measured[start] = take();
    };
    QByteArray data;
    for (int each = address; each < address + size; ++each) {
        quint8 value = 0;
        if (const auto analog =
                inBank(each, at::analogInputs, m_fitting.count(Kind::AnalogInputs) * analogInputStride)) {
            const int index = *analog % analogInputStride;
            value = byteOf(measure(each - index, [&] { return analogInput(*analog / analogInputStride); }),
                           index);
        } else if (const auto sensor = inBank(each, at::temperatures,
                                              m_fitting.count(Kind::Temperatures) * temperatureStride)) {
            const int index = *sensor % temperatureStride;
            value = byteOf(measure(each - index, [&] { return temperature(*sensor / temperatureStride); }),
                           index);
        } else {
            value = computed(each);
        }
        data.append(static_cast<char>(value));
        if (inBank(each, at::changeFlags, bitBankSize) || resetsOnReading(each))
            m_state.stored.remove(each);
        else if (const auto offset = inBank(each, at::resettingCounters, counterBankSize))
            m_state.stored.remove(at::counters + *offset);
    }
    return data;
}

void Module::write(quint16 address, const QByteArray &data)
{
    if (const auto word = inBank(address, at::ttlGroups, 4)) {
        writeTtlGroups(*word, byteAt(data, 0));
    } else {
        for (int i = 0; i < data.size(); ++i)
            writeByte(address + i, byteAt(data, i));
    }
    if (address == at::timerOutput && data.size() == 2) {
        const bool level = byteAt(data, 0) != 0;
        setOutput(byteAt(data, 1), level);
        m_state.timed.insert(
            byteAt(data, 1),
            {QDeadlineTimer(static_cast<qint64>(numberIn(m_state.ordered, at::timerMilliseconds, 4))),
             !level});
    }
    hearRequest();
}

void Module::writeTtlGroups(int word, quint8 groups)
{
    for (int group = 0; group < 8; ++group)
        m_state.ordered[at::ttlDirections + word * 8 + group] = bitOf(groups, group) ? 0xFF : 0;
    if (m_fitting.has(Feature::TtlReadBack))
        m_state.stored[at::ttlGroupsRead + word] = groups;
}

bool Module::writeAnalogByte(int address, quint8 value)
{
    if (const auto input =
            inBank(address, at::analogInputs, m_fitting.count(Kind::AnalogInputs) * analogInputStride)) {
        if (*input % analogInputStride == analogInputModeOffset && hasMode(value, false))
            m_state.stored[address] = value;
        return true;
    }
    const auto output =
        inBank(address, at::analogOutputs, m_fitting.count(Kind::AnalogOutputs) * analogOutputStride);
    if (!output)
        return false;
    const int index = *output % analogOutputStride;
    if (index < analogOutputModeOffset || (index == analogOutputModeOffset && hasMode(value, true)))
        m_state.stored[address] = value;
    if (index == analogOutputCommandOffset && value == saveAnalogOutput) {
        for (int each = address - index; each <= address - index + analogOutputModeOffset; ++each)
            m_saved.insert(each, m_state.stored.value(each));
        m_state.saving.insert(address);
    }
    return true;
}

bool Module::writeWideCounterByte(int address, quint8 value)
{
    const auto offset =
        inBank(address, at::wideCounters, m_fitting.count(Kind::WideCounters) * wideCounterStride);
    if (!offset)
        return false;
    if (*offset % wideCounterStride >= wideCounterModeOffset)
        m_state.stored[address] = value;
    for (int index = 0; *offset % wideCounterStride == 0 && index < wideCounterModeOffset; ++index)
        m_state.stored.remove(address + index);
    return true;
}

void Module::writeByte(int address, quint8 value)
{
    QHash<int, quint8> &stored = m_state.stored;
    if (writeAnalogByte(address, value) || writeWideCounterByte(address, value))
        return;
    // A module ignores a register that it lacks.
    if (inBank(address, at::ttlDirections, bitBankSize) && !m_fitting.has(Feature::TtlPerPin))
        return;
    const bool secured = timeoutState().hasTripped() && timeoutState().mode() == TimeoutMode::Secure;
    const int outputBytes = secured ? 0 : m_fitting.bytesOf(Kind::Outputs);
    const int maskedBytes = m_fitting.has(Feature::SetClear) ? outputBytes : 0;
    if (inBank(address, at::outputs, outputBytes) || address == at::scratch ||
        inBank(address, at::clearMasks, 2 * bitBankSize) ||
        inBank(address, at::pulseGenerators, m_fitting.count(Kind::PulseGenerators) * pulseGeneratorStride)) {
        stored[address] = value;
    } else if (const auto setPort = inBank(address, at::setOutputs, maskedBytes)) {
        stored[at::outputs + *setPort] |= value;
    } else if (const auto clearPort = inBank(address, at::clearOutputs, maskedBytes)) {
        stored[at::outputs + *clearPort] &= static_cast<quint8>(~value);
    } else if (inBank(address, at::pwm, m_fitting.count(Kind::Pwm))) {
        stored[address] = std::min<quint8>(value, 100);
    } else if (address == at::timeoutSwitch) {
        stored[at::timeoutState] = m_quirks.onlyNormalTimeout ? std::min<quint8>(value, 1) : value;
    } else if (address == at::latchCommand && m_fitting.has(Feature::CounterLatch) &&
               (value == latchAll || value == latchAndResetAll)) {
        for (int offset = 0; offset < counterBankSize; ++offset)
            stored.insert(at::latchedCounters + offset, value == latchAll
                                                            ? stored.value(at::counters + offset)
                                                            : stored.take(at::counters + offset));
    } else {
        m_state.ordered[address] = value;
    }
}

void Module::setOutput(int output, bool level)
{
    const int address = at::outputs + output / 8;
    writeByte(address, withBits(m_state.stored.value(address), 1U << (output % 8), level ? 0xFF : 0));
}

void Module::hearRequest()
{
    const auto tenths = static_cast<qint64>(numberIn(m_state.ordered, at::timeoutTime, 2));
    m_state.timeout = tenths > 0 ? QDeadlineTimer(tenths * 100) : QDeadlineTimer(QDeadlineTimer::Forever);
    step();
}

void Module::trip()
{
    QHash<int, quint8> &stored = m_state.stored;
    stored[at::timeoutState] = qToUnderlying(timeoutState().mode()) + 1;
    for (int port = 0; port < m_fitting.bytesOf(Kind::Outputs); ++port)
        stored.insert(at::outputs + port,
                      withBits(stored.value(at::outputs + port), stored.value(at::clearMasks + port), 0) |
                          stored.value(at::setMasks + port));
}

void Module::countWide()
{
    for (int counter = 0; counter < m_fitting.count(Kind::WideCounters); ++counter) {
        if (!m_terminals.senseBit(u"wcnt%1"_s.arg(counter))) {
            m_highWideInputs.remove(counter);
        } else if (!m_highWideInputs.contains(counter)) {
            m_highWideInputs.insert(counter);
            const int address = at::nth(at::wideCounters, counter, wideCounterStride);
            const quint64 next = numberIn(m_state.stored, address, wideCounterModeOffset) + 1;
            for (int index = 0; index < wideCounterModeOffset; ++index)
                m_state.stored.insert(address + index, byteOf(next, index));
        }
    }
}

void Module::step()
{
    m_state.timed.removeIf([this](QHash<int, Timed>::iterator timed) {
        const bool over = timed->end.hasExpired();
        if (over)
            setOutput(timed.key(), timed->level);
        return over;
    });
    if (timeoutState().isArmed() && m_state.timeout.hasExpired())
        trip();
    countWide();
    for (int port = 0; port < m_fitting.bytesOf(Kind::Inputs); ++port) {
        const quint8 levels = inputByte(port);
        const quint8 changed = levels ^ std::exchange(m_inputs[port], levels);
        m_state.stored[at::changeFlags + port] |= changed;
        for (int bit = 0; bit < 8 && port * 8 + bit < m_fitting.count(Kind::Counters); ++bit) {
            const int address = at::nth(at::counters, port * 8 + bit, 2);
            if (bitOf(changed & levels, bit) && ++m_state.stored[address] == 0)
                ++m_state.stored[address + 1];
        }
    }
}

} // namespace pinbench::roeth
