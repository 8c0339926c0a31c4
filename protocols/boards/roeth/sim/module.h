#pragma once

#include "protocols/boards/roeth/register_map.h"

#include <QDeadlineTimer>
#include <QHash>
#include <QSet>

namespace pinbench {
class Terminals;
}

namespace pinbench::roeth {

/// The registers of a simulated RO-ETH, with what reading and writing them sets off.
class Module
{
public:
    struct Quirks {
        std::optional<Kind> faulty; ///< The first channel or port of this kind gives an I/O error.
        bool onlyNormalTimeout = false;
    };

    Module(const Terminals &terminals, const Fitting &fitting, Quirks quirks);

    void powerUp();
    /// Whether an access is answered with an I/O error. That takes a save one step further.
    bool hasIoError(quint16 address, qsizetype size);
    /// Feeds the output time-out.
    void hearRequest();
    QByteArray read(quint16 address, qsizetype size);
    void write(quint16 address, const QByteArray &data);
    /// Looks at the inputs, and lets time pass.
    void step();

    [[nodiscard]] std::optional<double> driven(const QString &channel) const;
    [[nodiscard]] const Fitting &fitting() const { return m_fitting; }
    [[nodiscard]] bool readingChanges(quint16 address, qsizetype size) const;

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
        QSet<int> saving; ///< The command registers of D/A channels that are busy.
    };

    [[nodiscard]] quint8 computed(int address) const;
    [[nodiscard]] quint8 inputByte(int port) const;
    [[nodiscard]] quint32 analogInput(int channel) const;
    [[nodiscard]] quint32 temperature(int channel) const;
    void writeByte(int address, quint8 value);
    /// These two return whether the address was theirs.
    bool writeAnalogByte(int address, quint8 value);
    bool writeWideCounterByte(int address, quint8 value);
    void writeTtlGroups(int word, quint8 groups);
    void trip();
    void countWide();
    [[nodiscard]] bool resetsOnReading(int address) const;
    void setOutput(int output, bool level);
    [[nodiscard]] TimeoutState timeoutState() const { return {m_state.stored.value(at::timeoutState)}; }

    const Terminals &m_terminals;
    Fitting m_fitting;
    Quirks m_quirks;
    State m_state;
    QHash<int, quint8> m_saved; ///< Of the D/A channels.
    QSet<int> m_highWideInputs;
    std::array<quint8, bitBankSize> m_inputs{};
};

} // namespace pinbench::roeth
