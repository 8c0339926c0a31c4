#pragma once

#include "protocols/i2c/i2c_bus.h"
#include "protocols/sim/terminals.h"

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
    [[nodiscard]] virtual std::optional<double> driven(const QString & /*channel*/) const
    {
        return std::nullopt;
    }

    const Terminals *terminals = nullptr;
};

/// A PCF8574 at 0x20, an LM75 at 0x48, a 24C02 at 0x50 and a 24C256 at 0x51.
class SimulatedI2cBus
{
public:
    /// With a chip's name, that one EEPROM takes the place of both, at 0x50. `allChips` adds the other kinds.
    static Result<SimulatedI2cBus> make(const QString &eeprom, bool allChips);
    /// The chips' inputs are there by their channels' names. One whose "i2c@0x48" is held at 0 is unplugged.
    void wireTo(const Terminals &terminals);

    [[nodiscard]] bool answers(quint8 address) const { return chipAt(address) != nullptr; }
    I2cOutcome transfer(const I2cTransfer &transfer);
    [[nodiscard]] std::optional<double> driven(const QString &channel) const;

private:
    [[nodiscard]] SimulatedChip *chipAt(quint8 address) const;

    std::vector<std::unique_ptr<SimulatedChip>> m_chips;
    const Terminals *m_terminals = nullptr;
};

} // namespace pinbench
