#pragma once

#include "protocols/boards/roeth/register_map.h"

#include <QDeadlineTimer>
#include <QHash>

namespace pinbench {
class Terminals;
}

namespace pinbench::roeth {

/// The registers of a simulated RO-ETH, with what reading and writing them sets off.
class Module
{
public:
    Module(const Terminals &terminals, const Fitting &fitting);

    void powerUp() { m_state = {}; }
    /// Feeds the output time-out.
    void hearRequest();
    QByteArray read(quint16 address, qsizetype size);
    void write(quint16 address, const QByteArray &data);
    /// Looks at the inputs, and lets time pass.
    void step();

    [[nodiscard]] std::optional<double> driven(const QString &channel) const;
    [[nodiscard]] const Fitting &fitting() const { return m_fitting; }
    static bool readingChanges(quint16 address, qsizetype size);

private:
    struct Timed {
        QDeadlineTimer end;
        bool level = false;
    };
    struct State {
        QHash<int, quint8> stored;  ///< What reading gives, where that is not computed.
        QHash<int, quint8> ordered; ///< What was written where reading means something else.
        QHash<int, Timed> timed;
        QDeadlineTimer timeout;
    };

    [[nodiscard]] quint8 computed(int address) const;
    [[nodiscard]] quint8 inputByte(int port) const;
    [[nodiscard]] quint32 analogInput(int channel) const;
    [[nodiscard]] quint32 temperature(int channel) const;
    void writeByte(int address, quint8 value);
    void setOutput(int output, bool level);
    [[nodiscard]] TimeoutState timeoutState() const
    {
        return TimeoutState{m_state.stored.value(at::timeoutState)};
    }

    const Terminals &m_terminals;
    Fitting m_fitting;
    State m_state;
    std::array<quint8, bitBankSize> m_inputs{};
};

} // namespace pinbench::roeth
