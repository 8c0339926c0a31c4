#include "protocols/memory/i2c_eeprom.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/i2c/i2c_syntax.h"

#include <QDeadlineTimer>
#include <QRegularExpression>

namespace pinbench {
namespace {

constexpr auto eepromChips = std::to_array<EepromChip>({
    {"24C01", 128, 8, 1},
    {"24C02", 256, 8, 1},
    {"24C04", 512, 16, 1},
    {"24C08", 1024, 16, 1},
    {"24C16", 2048, 16, 1},
    {"24C32", 4096, 32, 2},
    {"24C64", 8192, 32, 2},
    {"24C128", 16384, 64, 2},
    {"24C256", 32768, 64, 2},
    {"24C512", 65536, 128, 2},
    {"24C1024", 131072, 256, 2},
    {"24M02", 262144, 256, 2},
});

/// Data sheets give 5 to 10 ms.
constexpr std::chrono::milliseconds longestWriteCycle(100);
constexpr qsizetype eepromReadBlock = 256;
/// Polls wait for a block, so a slow bus gets smaller ones.
constexpr double secondsPerBlock = 0.04;
constexpr qsizetype leastReadBlock = 16;

/// "AT24C02D-SSHM", "24LC256" and "M24M01-R" lose what is the maker's own.
QString genericChipName(const QString &name)
{
    static const QRegularExpression form(uR"(^[A-Z]{0,3}24([A-Z]{0,2})(\d{2,4})(?:[A-Z/ -].*)?\z)"_s);
    const QRegularExpressionMatch match = form.match(name);
    if (!match.capturedView(1).endsWith(u'M'))
        return u"24C"_s + match.captured(2);
    return match.capturedView(2) == u"01" ? u"24C1024"_s : u"24M"_s + match.captured(2);
}

} // namespace

QString mirrorWarning(const MemoryLayout &layout, const MemoryImage &dump)
{
    if (!layout.onI2c || dump.byteCount() != layout.size)
        return {};
    const QByteArray bytes = dump.flattened(0);
    qsizetype period = bytes.size();
    while (period > 1 && bytes.first(period / 2) == bytes.sliced(period / 2, period / 2))
        period /= 2;
    // A short pattern, or a blank chip, is no sign of a smaller one.
    if (period == bytes.size() || period < eepromChips.front().size)
        return {};
    return Tr::
        tr("The contents repeat every %1 bytes, so the chip may be smaller than the one that was chosen. Writing past its end would overwrite its start.")
            .arg(period);
}

std::span<const EepromChip> EepromChip::all()
{
    return eepromChips;
}

Result<EepromChoice> EepromChoice::parse(const QString &text)
{
    const QString name = text.section(u'@', 0, 0).trimmed().toUpper();
    const QString generic = genericChipName(name);
    const auto *chip = std::ranges::find_if(
        eepromChips, [&](const EepromChip &each) { return generic == QLatin1StringView(each.name); });
    if (chip == eepromChips.end())
        return invalid(
            Tr::tr(
                "“%1” is not a chip that Pinbench knows. It knows 24C01, 24C02, 24C04 and so on up to 24C1024, 24M01 and 24M02, also by their makers’ names.")
                .arg(name));
    if (!text.contains(u'@'))
        return EepromChoice{*chip};
    TRY_LET(given, parseI2cAddress(text.section(u'@', 1)));
    return at(*chip, given);
}

Result<EepromChoice> EepromChoice::at(const EepromChip &chip, quint8 address)
{
    if (address % chip.blocks() == 0)
        return EepromChoice{chip, address};
    return invalid(Tr::tr("A %1 takes %2 addresses, so give the first of them: %3.")
                       .arg(QLatin1StringView(chip.name), QString::number(chip.blocks()),
                            hexNumber(address - address % chip.blocks(), 2)));
}

MemoryLayout I2cEeprom::memoryLayout() const
{
    return {.name =
                Tr::tr("%1 at %2").arg(QLatin1StringView(m_choice.chip.name), hexNumber(m_choice.address, 2)),
            .size = m_choice.chip.size,
            .onI2c = true};
}

qsizetype I2cEeprom::longestReadAt(qint64 offset) const
{
    const auto inTime =
        std::max(leastReadBlock, static_cast<qsizetype>(m_bus.busHertz() / 9 * secondsPerBlock));
    return std::min(
        {roomInBlock(offset, eepromReadBlock), inTime, m_bus.longestRead(m_choice.chip.addressBytes)});
}

qsizetype I2cEeprom::longestWriteAt(qint64 offset) const
{
    return std::min(roomInBlock(offset, m_choice.chip.page),
                    m_bus.longestWrite() - m_choice.chip.addressBytes);
}

I2cTransfer I2cEeprom::addressing(qint64 offset) const
{
    const qsizetype bytes = m_choice.chip.addressBytes;
    return {static_cast<quint8>(m_choice.address + (offset >> (8 * bytes))), toBigEndian(offset, bytes)};
}

Task<QByteArray> I2cEeprom::transferPatiently(I2cTransfer transfer)
{
    // A transfer whose address was not acknowledged has done nothing, so this repeats no write.
    const QDeadlineTimer deadline(longestWriteCycle);
    for (;;) {
        const bool lastTry = deadline.hasExpired();
        CO_LET(outcome, co_await m_bus.transfer(transfer));
        if (!outcome.unacknowledged)
            co_return std::move(outcome.data);
        if (lastTry || outcome.unacknowledged != I2cPhase::WriteAddress) {
            co_return fail(ErrorKind::Refused,
                           describeUnacknowledged(transfer.address, *outcome.unacknowledged),
                           Tr::tr("Check the chip’s type, its address and its write-protect pin."));
        }
    }
}

Task<QByteArray> I2cEeprom::readMemory(qint64 offset, qsizetype size)
{
    I2cTransfer transfer = addressing(offset);
    transfer.readCount = size;
    return transferPatiently(transfer);
}

Task<void> I2cEeprom::writeMemory(qint64 offset, QByteArray bytes)
{
    I2cTransfer transfer = addressing(offset);
    transfer.write += bytes;
    CO_TRY(co_await transferPatiently(transfer));
    CO_TRY(co_await readMemory(offset, 1));
    co_return {};
}

} // namespace pinbench
