#pragma once

#include "protocols/boards/lani2c/codec.h"
#include "protocols/link/link.h"

namespace pinbench::lani2c {

/// Asks the adapter one thing at a time, and keeps track of its mode.
class Client
{
public:
    explicit Client(Link &link) : m_link(link) {}

    /// Sends a request once, and returns a reply that cannot be a second copy of the one before.
    Task<QByteArray> exchange(QByteArray request, Effect effect, std::chrono::milliseconds work = {});
    /// Turns the three refusals into errors.
    Task<Reply> ask(QByteArray request, Effect effect, std::chrono::milliseconds work = {});
    /// The body of a reply that must have `size` bytes.
    Task<QByteArray> askFor(QByteArray request, qsizetype size, Effect effect);
    /// The same for a query that the adapter need not know. Nothing if it refuses or ignores it. Empty if it
    /// gives a result code other than OK in place of a longer body.
    Task<std::optional<QByteArray>> askIfKnown(Command command, qsizetype size);
    /// For a reply that is only a result code.
    Task<Code> askCode(QByteArray request, Effect effect);
    /// The same, where anything but OK is an error.
    Task<void> order(QByteArray request);

    Task<void> readMode();
    Task<void> switchMode(Mode mode, quint8 slaveAddress);
    [[nodiscard]] Mode mode() const { return m_mode; }
    /// Seven bits.
    [[nodiscard]] quint8 slaveAddress() const { return m_slaveAddress; }

    /// Switches to a mode for a job. Each one that succeeds is followed by one giveBack().
    Task<void> borrow(Mode mode);
    Task<void> giveBack();
    /// The mode goes back also when the job fails.
    Task<void> inMode(Mode mode, std::function<Task<void>()> job);
    /// The connection is new: what was borrowed on the old one can no longer be given back.
    void abandonBorrowed();
    /// The job has restarted the adapter, and whoever ran it sees to the mode.
    void keepMode() { m_borrowed.clear(); }
    /// The mode that a broken job should have put back, for as long as the adapter is in another.
    [[nodiscard]] std::optional<Mode> displacedMode() const;

private:
    struct Borrowed {
        Mode mode;
        quint8 slaveAddress;
    };

    /// `body` outlives the task.
    Task<void> askInto(Command command, qsizetype size, std::optional<QByteArray> &body);
    Task<void> exchangeMode(Mode mode, quint8 slaveAddress);

    Link &m_link;
    QByteArray m_lastCommand;
    bool m_lastWasRefused = false;
    Mode m_mode = Mode::Master;
    quint8 m_slaveAddress = 0x7F;
    QList<Borrowed> m_borrowed;
    std::optional<Mode> m_displaced;
};

} // namespace pinbench::lani2c
