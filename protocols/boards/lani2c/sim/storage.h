#pragma once

#include "protocols/boards/lani2c/codec.h"
#include "protocols/vm/virtual_machine.h"

#include <QDeadlineTimer>

// The EEPROM and the virtual machine of a simulated adapter.

namespace pinbench::lani2c {

class SimulatedEeprom
{
public:
    /// The body of the reply to a memory command.
    QByteArray answer(Command command, QByteArrayView parameters);

    [[nodiscard]] const QByteArray &cells() const { return m_cells; }
    [[nodiscard]] bool isProtected() const { return m_protected; }
    void setProtected(bool on) { m_protected = on; }

private:
    Code write(qsizetype address, QByteArrayView bytes);

    QByteArray m_cells =
        QByteArray(firstUserAddress, '\0') + QByteArray(memorySize - firstUserAddress, '\xFF');
    bool m_protected = false;
};

/// It keeps the states, checks and errors of the real machine, but runs no code: the special function
/// registers that a program would talk to are not documented.
class SimulatedVm
{
public:
    explicit SimulatedVm(const SimulatedEeprom &eeprom) : m_eeprom(eeprom) {}

    void powerUp();
    /// The body of the reply to a VM command.
    QByteArray answer(Command command, QByteArrayView parameters);

    [[nodiscard]] VmState state() const;
    [[nodiscard]] BootOptions boot() const
    {
        return {(m_bootOptions & bootLoads) != 0, (m_bootOptions & bootStarts) != 0, m_bootAddress};
    }
    /// What was loaded and verified.
    [[nodiscard]] QByteArray code() const { return m_code.first(m_verifiedSize); }
    void setSumsWords(bool on) { m_sumsWords = on; }

private:
    [[nodiscard]] quint32 checksumOf(QByteArrayView code) const;
    Code execute(Command command, QByteArrayView parameters);
    Code load(QByteArrayView parameters);
    Code verify(QByteArrayView parameters);
    Code loadStored(qsizetype address);
    void request(bool run);

    const SimulatedEeprom &m_eeprom;
    QByteArray m_code = QByteArray(largestCode + 1, '\0');
    qsizetype m_verifiedSize = 0;
    bool m_runs = false;
    bool m_sumsWords = false;
    QDeadlineTimer m_settled{0};
    quint8 m_bootOptions = 0;
    qsizetype m_bootAddress = firstUserAddress;
};

/// A little-endian field of a request; 0 where the request is too short.
qsizetype fieldOf(QByteArrayView parameters, qsizetype offset, qsizetype size);
QByteArray codeByte(Code code);

} // namespace pinbench::lani2c
