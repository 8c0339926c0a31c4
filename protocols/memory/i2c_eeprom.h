#pragma once

#include "protocols/i2c/i2c_bus.h"
#include "protocols/memory/memory.h"

#include <span>

namespace pinbench {

struct EepromChip {
    const char *name;
    qsizetype size;
    qsizetype page; ///< The smallest that the common makers use.
    qsizetype addressBytes;

    static std::span<const EepromChip> all();
    /// How many I2C addresses it takes: the address bits that its address bytes lack go there.
    [[nodiscard]] int blocks() const { return std::max(1, static_cast<int>(size >> (8 * addressBytes))); }
};

/// The user says which chip is there. It is never probed for: a one-byte chip takes the second byte of a
/// two-byte address for data. An EEPROM drops that for want of a STOP, but an FRAM stores it at once.
struct EepromChoice {
    EepromChip chip;
    quint8 address = 0x50;

    static Result<EepromChoice> at(const EepromChip &chip, quint8 address);
    /// "24c256@0x50", or with a maker's name such as "AT24C02D"; the address may be left out.
    static Result<EepromChoice> parse(const QString &text);
};

/// A smaller chip than was chosen repeats itself. Empty unless the halves of a whole dump are the same.
QString mirrorWarning(const MemoryLayout &layout, const MemoryImage &dump);

class I2cEeprom final : public Memory
{
public:
    I2cEeprom(I2cBus &bus, const EepromChoice &choice) : m_bus(bus), m_choice(choice) {}

    [[nodiscard]] MemoryLayout memoryLayout() const override;
    [[nodiscard]] qsizetype longestReadAt(qint64 offset) const override;
    [[nodiscard]] qsizetype longestWriteAt(qint64 offset) const override;
    Task<QByteArray> readMemory(qint64 offset, qsizetype size) override;
    Task<void> writeMemory(qint64 offset, QByteArray bytes) override;

private:
    [[nodiscard]] I2cTransfer addressing(qint64 offset) const;
    /// Asks again for as long as a write cycle can keep the chip deaf.
    Task<QByteArray> transferPatiently(I2cTransfer transfer);

    I2cBus &m_bus;
    EepromChoice m_choice;
};

} // namespace pinbench
