#include "protocols/i2c/chips/chip_registers.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/link/link.h"

namespace pinbench {

namespace {

/// Those that only settings are in are read at every so many polls.
constexpr int pollsPerSettings = 10;
constexpr std::chrono::milliseconds conversionLook = 9ms;
constexpr int conversionLooks = 30;

QList<bool> liveRegisters(const ChipDescription &chip)
{
    QList<bool> live(chip.registers.size(), false);
    const auto markAll = [&live](const QList<ChipCondition> &conditions) {
        for (const ChipCondition &condition : conditions)
            live[condition.where.reg] = true;
    };
    markAll(chip.needs);
    for (const ChipValue &value : chip.values) {
        if (value.role == ChipValue::Role::Setting)
            continue;
        live[value.select ? chip.conversion->start.reg : value.where.reg] = true;
        live[value.scaledBy.value_or(value.where).reg] = true;
        markAll(value.needs);
    }
    for (const ChipPort &port : chip.ports) {
        for (const std::optional<qsizetype> &reg :
             {std::optional(port.levels), port.latch, port.inputs, port.inverted})
            live[reg.value_or(port.levels)] = true;
    }
    return live;
}

} // namespace

ChipRegisters::ChipRegisters(I2cBus &bus, Link &link, const FittedChip &chip)
    : m_bus(bus), m_link(link), m_fitted(chip),
      m_description(parseChipDescription(chip.description, chip.name()).value()),
      m_isLive(liveRegisters(m_description)), m_bytes(m_description.registers.size()),
      m_problem(Tr::tr("It has not been read yet."))
{
}

quint8 ChipRegisters::byte(qsizetype reg) const
{
    return static_cast<quint8>(fromBigEndian(m_bytes.at(reg)));
}

QString ChipRegisters::unmet(const QList<ChipCondition> &conditions) const
{
    for (const ChipCondition &condition : conditions) {
        if (condition.where.field.bitsIn(m_bytes.at(condition.where.reg)) != condition.bits)
            return Tr::tr("%1 gives this only while %2 is %3.")
                .arg(m_fitted.name(), condition.name, condition.wanted);
    }
    return {};
}

Task<QByteArray> ChipRegisters::exchange(QByteArray written, qsizetype count)
{
    if (const QString why = m_bus.whyNotMaster(); !why.isEmpty())
        co_return fail(ErrorKind::Refused, why);
    const I2cTransfer transfer{m_fitted.address, written, count};
    CO_LET(outcome, co_await m_bus.transfer(transfer));
    if (outcome.unacknowledged)
        co_return fail(ErrorKind::Refused, Tr::tr("%1 does not answer.").arg(m_fitted.name()),
                       describeUnacknowledged(transfer.address, *outcome.unacknowledged));
    co_return std::move(outcome.data);
}

Task<void> ChipRegisters::fetch(qsizetype reg)
{
    const ChipRegister &described = m_description.registers.at(reg);
    CO_LET(content, co_await exchange(described.pointer, described.size));
    m_bytes[reg] = content;
    co_return {};
}

Task<void> ChipRegisters::send(qsizetype reg, QByteArray content)
{
    CO_TRY(co_await exchange(m_description.registers.at(reg).pointer + content, 0));
    co_return {};
}

Task<void> ChipRegisters::checkHasRegisters()
{
    if (!m_description.sequential || (m_hasRegisters && m_problem.isEmpty()))
        co_return {};
    // More than the registers in a row that can all hold 0xFF.
    constexpr qsizetype sample = 12;
    CO_LET(bytes, co_await exchange(QByteArray(), sample));
    m_hasRegisters = bytes.count(bytes.front()) != bytes.size();
    // Zeros alone are also the right chip, with all its pins as low outputs.
    if (!m_hasRegisters && bytes.front() != 0)
        co_return fail(ErrorKind::Refused,
                       Tr::tr("%1 answers like a PCF8574, whose outputs a register number would switch.")
                           .arg(m_fitted.name()),
                       Tr::tr("Detach it, and look at the chip’s marking."));
    if (!m_hasRegisters && m_locked)
        co_return fail(ErrorKind::Refused, Tr::tr("Reading it takes a write, and the board is locked."));
    co_return {};
}

Task<void> ChipRegisters::fetchAll(bool onlyLive)
{
    CO_TRY(co_await checkHasRegisters());
    // First, because elsewhere the others may be registers that reading clears.
    for (const ChipCondition &condition : std::as_const(m_description.needs))
        CO_TRY(co_await fetch(condition.where.reg));
    if (const QString why = unmet(m_description.needs); !why.isEmpty())
        co_return fail(ErrorKind::Refused, why);
    for (qsizetype reg = 0; reg < m_bytes.size(); ++reg) {
        const bool fetched =
            std::ranges::any_of(std::as_const(m_description.needs),
                                [reg](const ChipCondition &each) { return each.where.reg == reg; });
        if (!fetched && (m_isLive.at(reg) || !onlyLive))
            CO_TRY(co_await fetch(reg));
    }
    co_return {};
}

Task<void> ChipRegisters::convert(const ChipValue *value, QByteArray idle)
{
    const ChipConversion &conversion = *m_description.conversion;
    CO_TRY(co_await send(
        conversion.start.reg,
        conversion.start.field.encode(1, conversion.selector.field.encode(*value->select, idle))));
    for (int look = 0; look < conversionLooks; ++look) {
        CO_TRY(co_await m_link.pause(conversionLook));
        CO_TRY(co_await fetch(conversion.start.reg));
        const QByteArray &now = m_bytes.at(conversion.start.reg);
        // Another master has chosen another input.
        if (conversion.selector.field.bitsIn(now) != *value->select)
            break;
        if (conversion.start.field.bitsIn(now) == 1) {
            CO_TRY(co_await fetch(value->where.reg));
            m_converted.insert(value->name, m_bytes.at(value->where.reg));
            break;
        }
    }
    co_return {};
}

Task<void> ChipRegisters::convertAll()
{
    m_converted.clear();
    if (!m_description.conversion || m_locked)
        co_return {};
    const ChipField &start = m_description.conversion->start;
    // While another master's conversion runs, ours would not begin.
    const bool busy = start.field.bitsIn(m_bytes.at(start.reg)) == 0;
    const QByteArray idle = start.field.encode(0, m_bytes.at(start.reg));
    bool changed = false;
    for (const ChipValue &value : std::as_const(m_description.values)) {
        if (busy || !value.select || !unmet(value.needs).isEmpty())
            continue;
        changed = true;
        CO_TRY(co_await convert(&value, idle));
    }
    if (changed)
        CO_TRY(co_await send(start.reg, idle));
    co_return {};
}

Result<void> ChipRegisters::note(const Result<void> &result)
{
    if (!result && result.error().kind != ErrorKind::Refused)
        return result;
    m_problem = result ? QString() : result.error().text();
    return {};
}

Task<void> ChipRegisters::poll(FittedChannels::Depth depth, bool locked)
{
    m_locked = locked;
    const bool onlyLive =
        depth == FittedChannels::Depth::Poll && m_problem.isEmpty() && ++m_polls % pollsPerSettings != 0;
    Result<void> result = co_await fetchAll(onlyLive);
    if (result)
        result = co_await convertAll();
    co_return note(result);
}

Task<void> ChipRegisters::prepareWrite()
{
    const Result<void> read = co_await fetchAll(false);
    CO_TRY(note(read));
    if (!read)
        co_return fail(ErrorKind::Refused, read.error().text(), Tr::tr("Nothing was written."));
    co_return {};
}

Task<void> ChipRegisters::store(qsizetype reg, QByteArray content)
{
    const ChipRegister &described = m_description.registers.at(reg);
    const RegisterField whole{
        .size = described.size, .order = described.order, .bits = static_cast<int>(8 * described.size)};
    const QByteArray sent =
        whole.encode((whole.bitsIn(content) & ~described.cleared) | described.set, content);
    // What was converted before may have had another scale.
    m_converted.clear();
    CO_TRY(co_await send(reg, sent));
    Result<void> read = co_await fetchAll(false);
    CO_TRY(note(read));
    if (!read)
        read.error().outcomeUnknown = true;
    co_return std::move(read);
}

} // namespace pinbench
