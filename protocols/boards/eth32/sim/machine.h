#pragma once

#include "protocols/boards/eth32/codec.h"
#include "protocols/boards/eth32/hardware.h"

#include <QDeadlineTimer>

#include <functional>

namespace pinbench {
class Terminals;
}

namespace pinbench::eth32 {

/// The insides of a simulated ETH32, which all its connections share: ports, converter, counters and PWM.
class Machine
{
public:
    /// Gets each notification, with the event type and the bits of it that one must be subscribed to.
    using Notify = std::function<void(quint8 type, quint8 mask, const Block &notification)>;

    struct Quirks {
        bool settlesSlowly = false; ///< Pull-ups on port 3 take 5 ms, and a new conversion 3 ms.
        bool zeroMarks = false;     ///< A reset leaves both marks at 0.
    };

    Machine(const Terminals &terminals, Quirks quirks, Notify notify);

    void reset();
    void execute(const Block &command);
    /// Nothing for a query that is not about the machine.
    [[nodiscard]] std::optional<Block> answer(const Block &query) const;
    /// Looks at the terminals, counts edges and fires events.
    void step();
    [[nodiscard]] std::optional<double> driven(quint8 port, int bit) const;

private:
    struct Counter {
        Edge edge = Edge::Off;
        quint16 value = 0;
        quint16 rollover = 0;
        quint16 threshold = 0;
        bool justWritten = false; ///< The hardware skips its comparisons for one count after a write.
    };
    struct Marks {
        quint8 low = 0;
        quint8 high = 0xFF;
        bool above = false;
    };
    struct Pwm {
        PwmMode mode = PwmMode::Off;
        quint16 duty = 0;
    };
    struct State {
        std::array<quint8, allPorts> outputs{};
        std::array<quint8, pinPorts> directions{};
        bool adcOn = false;
        Reference reference = Reference::External;
        std::array<quint8, analogChannels> sources{0, 1, 2, 3, 4, 5, 6, 7};
        std::array<Marks, banks * analogChannels> marks{};
        std::array<Counter, eth32::counters> counters{
            {{.rollover = counterMaximum(0)}, {.rollover = counterMaximum(1)}}};
        bool pwmRunning = false;
        quint16 period = 0xFFFF;
        std::array<Pwm, pwmChannels> pwm{};
    };

    void beginSettling(const Block &command);
    void executeOnPort(const Block &command);
    void executeOnTimers(const Block &command);
    [[nodiscard]] quint8 readPort(quint8 port) const;
    [[nodiscard]] int convert(quint8 channel) const;
    void count(quint8 index);
    void compareMarks(quint8 channel);

    const Terminals &m_terminals;
    Quirks m_quirks;
    Notify m_notify;
    QDeadlineTimer m_charging;
    QDeadlineTimer m_converting;
    quint8 m_pullUpsBefore = 0;
    std::array<int, analogChannels> m_countsBefore{};
    State m_state;
    std::array<QStringList, pinPorts> m_names;
    std::array<quint8, widePorts> m_levels{};
    std::array<int, analogChannels> m_counts{};
};

} // namespace pinbench::eth32
