#pragma once

#include "protocols/i2c/i2c_bus.h"

#include <memory>
#include <vector>

namespace pinbench {

class SimulatedChip
{
public:
    SimulatedChip() = default;
    virtual ~SimulatedChip() = default;
    Q_DISABLE_COPY_MOVE(SimulatedChip)

    [[nodiscard]] virtual bool answers(quint8 address) const = 0;
    /// Returns whether every byte was acknowledged. Without `stops`, a repeated start follows.
    virtual bool write(quint8 address, const QByteArray &bytes, bool stops) = 0;
    virtual QByteArray read(qsizetype count) = 0;
};

/// A port expander at 0x20, a temperature sensor at 0x48, a 24C02 at 0x50 and a 24C256 at 0x51.
class SimulatedI2cBus
{
public:
    /// With a chip's name, that one EEPROM takes the place of both, at 0x50.
    static Result<SimulatedI2cBus> make(const QString &eeprom);

    [[nodiscard]] bool answers(quint8 address) const { return chipAt(address) != nullptr; }
    I2cOutcome transfer(const I2cTransfer &transfer);

private:
    [[nodiscard]] SimulatedChip *chipAt(quint8 address) const;

    std::vector<std::unique_ptr<SimulatedChip>> m_chips;
};

} // namespace pinbench
