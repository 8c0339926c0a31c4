#include "protocols/sim/i2c_chips.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/memory/i2c_eeprom.h"
#include "protocols/sim/io_chips.h"

#include <QDeadlineTimer>

namespace pinbench {
namespace {

/// A write wraps at the end of its page. As the data sheets have it, only a STOP stores it, and the chip is
/// deaf until that is done.
class EepromSimulation : public SimulatedChip
{
public:
    EepromSimulation(const EepromChip &chip, quint8 address)
        : m_chip(chip), m_address(address), m_cells(chip.size, '\xFF')
    {
    }

    [[nodiscard]] bool answers(quint8 address) const override
    {
        return address >= m_address && address < m_address + m_chip.blocks() && m_busy.hasExpired();
    }

    bool write(quint8 address, const QByteArray &bytes, bool stops) override
    {
        if (bytes.size() < m_chip.addressBytes)
            return true;
        m_pointer = static_cast<qsizetype>(
                        (quint64{static_cast<quint8>(address - m_address)} << (8 * m_chip.addressBytes)) +
                        fromBigEndian(bytes.first(m_chip.addressBytes))) %
                    m_chip.size;
        const qsizetype page = m_pointer - m_pointer % m_chip.page;
        for (const char byte : QByteArrayView(bytes).sliced(m_chip.addressBytes)) {
            if (stops) {
                m_cells[m_pointer] = byte;
                m_busy = QDeadlineTimer(std::chrono::milliseconds(5), Qt::PreciseTimer);
            }
            m_pointer = page + (m_pointer + 1) % m_chip.page;
        }
        return true;
    }

    QByteArray read(qsizetype count) override
    {
        QByteArray bytes;
        for (; bytes.size() < count; m_pointer = (m_pointer + 1) % m_chip.size)
            bytes.append(m_cells.at(m_pointer));
        return bytes;
    }

private:
    EepromChip m_chip;
    quint8 m_address;
    QByteArray m_cells;
    qsizetype m_pointer = 0;
    QDeadlineTimer m_busy{0};
};

} // namespace

Result<SimulatedI2cBus> SimulatedI2cBus::make(const QString &eeprom, bool allChips)
{
    SimulatedI2cBus bus;
    bus.m_chips = makeIoChips(allChips);
    const QStringList names =
        eeprom.isEmpty() ? QStringList{u"24c02@0x50"_s, u"24c256@0x51"_s} : QStringList{eeprom};
    for (const QString &name : names) {
        TRY_LET(choice, EepromChoice::parse(name));
        bus.m_chips.push_back(std::make_unique<EepromSimulation>(choice.chip, choice.address));
    }
    return bus;
}

void SimulatedI2cBus::wireTo(const Terminals &terminals)
{
    m_terminals = &terminals;
    for (const std::unique_ptr<SimulatedChip> &chip : m_chips)
        chip->terminals = m_terminals;
}

std::optional<double> SimulatedI2cBus::driven(const QString &channel) const
{
    for (const std::unique_ptr<SimulatedChip> &chip : m_chips) {
        if (const std::optional<double> level = chip->driven(channel))
            return level;
    }
    return std::nullopt;
}

SimulatedChip *SimulatedI2cBus::chipAt(quint8 address) const
{
    if (!m_terminals->senseBit(u"i2c@"_s + hexNumber(address, 2).toLower(), true))
        return nullptr;
    const auto found =
        std::ranges::find_if(m_chips, [address](const auto &chip) { return chip->answers(address); });
    return found == m_chips.end() ? nullptr : found->get();
}

I2cOutcome SimulatedI2cBus::transfer(const I2cTransfer &transfer)
{
    SimulatedChip *chip = chipAt(transfer.address);
    if (chip == nullptr)
        return {.unacknowledged = transfer.write.isEmpty() && transfer.readCount > 0
                                      ? I2cPhase::ReadAddress
                                      : I2cPhase::WriteAddress};
    if (!transfer.write.isEmpty() && !chip->write(transfer.address, transfer.write, transfer.readCount == 0))
        return {.unacknowledged = I2cPhase::WriteData};
    return {chip->read(transfer.readCount)};
}

} // namespace pinbench
