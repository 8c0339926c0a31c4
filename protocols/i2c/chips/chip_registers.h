#pragma once

#include "protocols/device/fitting/fitting.h"
#include "protocols/i2c/chips/chip_description.h"
#include "protocols/i2c/i2c_bus.h"

namespace pinbench {

class Link;

/// The registers of one chip as they were last read, and the ways to change them. Whatever returns a task
/// is called with the link's turn held.
class ChipRegisters
{
public:
    ChipRegisters(I2cBus &bus, Link &link, const FittedChip &chip);

    [[nodiscard]] const FittedChip &fitted() const { return m_fitted; }
    [[nodiscard]] const ChipDescription &description() const { return m_description; }
    /// Why the chip has no values. Empty if it has.
    [[nodiscard]] const QString &problem() const { return m_problem; }
    /// Empty while it is unknown.
    [[nodiscard]] QByteArray bytes(qsizetype reg) const
    {
        return m_problem.isEmpty() ? m_bytes.at(reg) : QByteArray();
    }
    [[nodiscard]] quint8 byte(qsizetype reg) const;
    /// The result register after that value's own conversion; empty if there was none.
    [[nodiscard]] QByteArray converted(const QString &value) const { return m_converted.value(value); }
    [[nodiscard]] bool wasLocked() const { return m_locked; }
    /// The first that does not hold, in words. Empty if all do.
    [[nodiscard]] QString unmet(const QList<ChipCondition> &conditions) const;

    /// A chip that does not answer is no failure: it has a problem().
    Task<void> poll(FittedChannels::Depth depth, bool locked);
    /// Reads all registers afresh, and refuses a chip that has a problem.
    Task<void> prepareWrite();
    /// Writes the register, and reads all back.
    Task<void> store(qsizetype reg, QByteArray content);

private:
    Task<QByteArray> exchange(QByteArray written, qsizetype count);
    Task<void> fetch(qsizetype reg);
    Task<void> send(qsizetype reg, QByteArray content);
    /// By a read alone.
    Task<void> checkHasRegisters();
    Task<void> fetchAll(bool onlyLive);
    Task<void> convert(const ChipValue *value, QByteArray idle);
    Task<void> convertAll();
    /// Makes a refusal the chip's problem, and passes on what has broken the link.
    Result<void> note(const Result<void> &result);

    I2cBus &m_bus;
    Link &m_link;
    FittedChip m_fitted;
    ChipDescription m_description;
    QList<bool> m_isLive; ///< By register: whether a channel depends on it.
    QList<QByteArray> m_bytes;
    QHash<QString, QByteArray> m_converted;
    QString m_problem;
    bool m_locked = false;
    bool m_hasRegisters = false;
    int m_polls = 0;
};

} // namespace pinbench
