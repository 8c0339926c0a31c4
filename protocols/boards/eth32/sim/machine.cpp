#include "protocols/boards/eth32/sim/machine.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/sim/terminals.h"

#include <cmath>

namespace pinbench::eth32 {
namespace {

constexpr double logicVolts = 5;

Block replyTo(const Block &query, quint8 third, quint8 fourth = 0)
{
    if (isIndexed(query.command))
        return {query.command, {query.byte(1), query.byte(2), third, fourth}};
    return {query.command, {query.byte(1), third, fourth}};
}

Block wordReplyTo(const Block &query, int word)
{
    return replyTo(query, static_cast<quint8>(word >> 8), static_cast<quint8>(word));
}

} // namespace

Machine::Machine(const Terminals &terminals, Quirks quirks, Notify notify)
    : m_terminals(terminals), m_quirks(quirks), m_notify(std::move(notify))
{
    reset();
    for (quint8 port = 0; port < pinPorts; ++port)
        m_names[port] = pinNames(port);
}

std::optional<double> Machine::driven(quint8 port, int bit) const
{
    if (port < pinPorts && !bitOf(m_state.directions[port], bit))
        return std::nullopt;
    const int channel = bit - firstPwmBit;
    if (port != pwmPort || channel < 0 || channel >= pwmChannels || m_state.pwm[channel].mode == PwmMode::Off)
        return bitOf(m_state.outputs[port], bit) ? 1 : 0;
    const Pwm &pwm = m_state.pwm[channel];
    const double phase = std::fmod(m_terminals.seconds() * pwmClock, m_state.period + 1);
    const bool active = m_state.pwmRunning && phase < pwm.duty + 1;
    return active != (pwm.mode == PwmMode::Inverted) ? 1 : 0;
}

quint8 Machine::readPort(quint8 port) const
{
    const quint8 pullUps =
        m_state.outputs[port] & (port != adcPort || m_charging.hasExpired() ? 0xFF : m_pullUpsBefore);
    quint8 levels = 0;
    for (int bit = 0; bit < pinsOn(port); ++bit) {
        const std::optional<double> own = driven(port, bit);
        if (own ? *own > 0 : m_terminals.senseBit(m_names[port][bit], bitOf(pullUps, bit)))
            levels |= static_cast<quint8>(1U << bit);
    }
    return levels;
}

int Machine::convert(quint8 channel) const
{
    if (!m_state.adcOn)
        return 0;
    const auto pinVolts = [this](int pin) {
        const std::optional<double> own = driven(adcPort, pin);
        return own ? *own * logicVolts : m_terminals.sense(u"ai%1"_s.arg(pin)).value_or(0);
    };
    const quint8 code = m_state.sources[channel];
    const AnalogSource source = AnalogSource::fromCode(code);
    double volts = code == AnalogSource::bandGapCode ? AnalogSource::bandGapVolts : 0;
    if (source.plus)
        volts = pinVolts(*source.plus) - (source.minus ? pinVolts(*source.minus) : 0);
    const double reference =
        referenceVolts(m_state.reference, m_terminals.sense(u"vref"_s).value_or(logicVolts))
            .value_or(logicVolts);
    return qRound(std::clamp(source.raw(volts, reference), 0.0, adcSteps - 1.0));
}

void Machine::reset()
{
    m_state = {};
    if (m_quirks.zeroMarks)
        m_state.marks.fill({.high = 0});
}

void Machine::beginSettling(const Block &command)
{
    using enum Command;
    if (command.command == SetSource || command.command == SetReference || command.command == SetAdcState) {
        for (quint8 channel = 0; channel < analogChannels; ++channel)
            m_countsBefore[channel] = convert(channel);
        m_converting.setRemainingTime(3, Qt::PreciseTimer);
    } else if ((command.command == SetBits || command.command == SetPortValue) &&
               command.byte(1) == adcPort) {
        m_pullUpsBefore = m_state.outputs[adcPort];
        m_charging.setRemainingTime(5, Qt::PreciseTimer);
    }
}

void Machine::execute(const Block &command)
{
    if (m_quirks.settlesSlowly)
        beginSettling(command);
    const quint8 index = command.byte(1);
    switch (command.command) {
    case Command::SetPortValue:
    case Command::SetBits:
    case Command::ClearBits:
    case Command::SetDirection:
    case Command::Pulse:
        executeOnPort(command);
        break;
    case Command::SetAdcState:
        m_state.adcOn = index == adcPort ? command.byte(2) != 0 : m_state.adcOn;
        break;
    case Command::SetReference:
        m_state.reference = Reference{static_cast<quint8>(index & 0x03)};
        break;
    case Command::SetSource:
        m_state.sources[index % analogChannels] = command.byte(2) % AnalogSource::count;
        break;
    case Command::SetMarks: {
        const int level = convert(index % analogChannels) >> 2;
        const bool between = level > command.byte(2) && level < command.byte(3);
        m_state.marks[index & 0x0F] = {command.byte(2), command.byte(3),
                                       between ? bitOf(index, 7) : level >= command.byte(3)};
        break;
    }
    default:
        executeOnTimers(command);
    }
    step();
}

void Machine::executeOnPort(const Block &command)
{
    const quint8 port = command.byte(1);
    const quint8 value = command.byte(2);
    if (port >= allPorts)
        return;
    const auto all = static_cast<quint8>((1U << pinsOn(port)) - 1);
    quint8 &output = m_state.outputs[port];
    if (command.command == Command::SetPortValue) {
        output = value & all;
    } else if (command.command == Command::SetBits) {
        output |= value & all;
    } else if (command.command == Command::ClearBits) {
        output &= value;
    } else if (command.command == Command::SetDirection && port < pinPorts) {
        quint8 &direction = m_state.directions[port];
        const DirectionMode mode{command.byte(3)};
        direction = (mode == DirectionMode::Or    ? direction | value
                     : mode == DirectionMode::And ? direction & value
                                                  : value) &
                    all;
    } else if (command.command == Command::Pulse && value < pinsOn(port) && driven(port, value)) {
        for (int edge = 0; edge < 2 * command.byte(4); ++edge) {
            const bool high = (edge % 2 == 0) == (command.byte(3) != 0);
            output = withBits(output, 1U << value, high ? 0xFF : 0);
            step();
        }
    }
}

void Machine::executeOnTimers(const Block &command)
{
    const quint8 index = command.byte(1);
    if (command.command == Command::SetPwmClock)
        m_state.pwmRunning = index != 0;
    if (command.command == Command::SetPeriod)
        m_state.period = std::max(command.word(1), shortestPeriod);
    if (index >= counters)
        return;
    Counter &counter = m_state.counters[index];
    const quint16 word = command.word(2) & counterMaximum(index);
    switch (command.command) {
    case Command::SetCounterState:
        counter.edge = Edge{command.byte(2)};
        break;
    case Command::WriteCounter:
        counter.value = word;
        counter.justWritten = true;
        break;
    case Command::SetThreshold:
        counter.threshold = index == 0 ? word : 0;
        break;
    case Command::SetRollover:
        counter.rollover = word;
        break;
    case Command::SetPwmMode:
        m_state.pwm[index].mode = PwmMode{command.byte(2)};
        break;
    case Command::SetDuty:
        m_state.pwm[index].duty = command.word(2);
        break;
    default:
        break;
    }
}

std::optional<Block> Machine::answer(const Block &query) const
{
    const quint8 index = query.byte(2);
    const quint8 port = index % allPorts;
    const Counter &counter = m_state.counters[index % counters];
    const Pwm &pwm = m_state.pwm[index % pwmChannels];
    switch (query.command) {
    case Command::ReadInput:
        return replyTo(query, readPort(port));
    case Command::SuccessiveRead:
        return replyTo(query, 2, readPort(port));
    case Command::ReadOutput:
        return replyTo(query, m_state.outputs[port]);
    case Command::GetDirection:
        return replyTo(query, port < pinPorts ? m_state.directions[port] : 1);
    case Command::GetAdcState:
        return replyTo(query, index == adcPort && m_state.adcOn);
    case Command::ReadAnalog:
        return wordReplyTo(query, (m_converting.hasExpired() ? convert(index % analogChannels)
                                                             : m_countsBefore[index % analogChannels])
                                      << 6);
    case Command::GetMarks:
        return replyTo(query, m_state.marks[index & 0x0F].low, m_state.marks[index & 0x0F].high);
    case Command::GetReference:
        return replyTo(query, qToUnderlying(m_state.reference));
    case Command::GetSource:
        return replyTo(query, m_state.sources[index % analogChannels]);
    case Command::GetCounterState:
        return replyTo(query, qToUnderlying(counter.edge));
    case Command::ReadCounter:
        return wordReplyTo(query, counter.value);
    case Command::GetThreshold:
        return wordReplyTo(query, counter.threshold);
    case Command::GetRollover:
        return wordReplyTo(query, counter.rollover);
    case Command::GetPwmClock:
        return replyTo(query, m_state.pwmRunning);
    case Command::GetPeriod:
        return wordReplyTo(query, m_state.period);
    case Command::GetPwmMode:
        return replyTo(query, qToUnderlying(pwm.mode));
    case Command::GetDuty:
        return wordReplyTo(query, pwm.duty);
    default:
        return std::nullopt;
    }
}

void Machine::step()
{
    for (quint8 port = 0; port < widePorts; ++port) {
        const quint8 levels = readPort(port);
        const quint8 changed = levels ^ std::exchange(m_levels[port], levels);
        if (changed != 0)
            m_notify(port, changed, {Command::DigitalEvent, {port, levels, changed}});
        for (quint8 index = 0; port == counterPort && index < counters; ++index) {
            const int bit = firstCounterBit + index;
            if (bitOf(changed, bit) &&
                m_state.counters[index].edge == (bitOf(levels, bit) ? Edge::Rising : Edge::Falling))
                count(index);
        }
    }
    for (quint8 channel = 0; m_state.adcOn && channel < analogChannels; ++channel)
        compareMarks(channel);
}

void Machine::count(quint8 index)
{
    Counter &counter = m_state.counters[index];
    const bool compares = !std::exchange(counter.justWritten, false);
    const auto mask = static_cast<quint8>(1U << index);
    if (compares && index == 0 && counter.value == counter.threshold)
        m_notify(thresholdEvents, mask, {Command::CounterEvent, {index, 1, 1}});
    if (compares && counter.value == counter.rollover) {
        counter.value = 0;
        m_notify(rolloverEvents, mask, {Command::CounterEvent, {index, 0, 1}});
    } else {
        counter.value = (counter.value + 1) & counterMaximum(index);
    }
}

void Machine::compareMarks(quint8 channel)
{
    const int now = convert(channel);
    const int before = std::exchange(m_counts[channel], now);
    for (quint8 bank = 0; bank < banks; ++bank) {
        const quint8 index = marksIndex(bank, channel);
        Marks &marks = m_state.marks[index];
        if (marks.above ? now >> 2 > marks.low : now >> 2 < marks.high)
            continue;
        marks.above = !marks.above;
        m_notify(firstBankEvents + bank, static_cast<quint8>(1U << channel),
                 {Command::AnalogEvent,
                  {static_cast<quint8>(marks.above ? index | 0x80 : index), static_cast<quint8>(before >> 2),
                   static_cast<quint8>(now >> 2), static_cast<quint8>((now & 0x03) << 6 | (before & 0x03))}});
    }
}

} // namespace pinbench::eth32
