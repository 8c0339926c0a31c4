#pragma once

#include "protocols/device/device.h"
#include "tests/support/faults/fault_injector.h"

namespace pinbench::test {

/// What a board holds, by name: its readings, and with an @ in front, what outlives a reboot.
using BoardState = QMap<QString, QString>;

/// What a procedure runs on.
struct TrialRig {
    std::unique_ptr<Simulator> board;
    std::unique_ptr<Device> device;
    QHostAddress spareIp;
    /// For a procedure that makes connections of its own: closes those.
    std::function<void()> cancel;
};

/// Something that takes one or more requests, on one kind of board.
struct Procedure {
    QString name;
    QString scheme;
    QString options;
    /// Undisturbed, on the connected device. May be absent.
    std::function<Task<void>(Device &)> prepare;
    /// Returns its result in words that are the same on every run.
    std::function<Task<QString>(TrialRig &)> run;
    /// A part of the right result.
    QString expected;
    /// What the board holds besides its readings. May be absent.
    std::function<Task<BoardState>(Device &)> inspect;
    /// The holdings that are neither as before nor as after while it runs.
    QStringList passing;
    /// Its result tells of levels that a reboot changes.
    bool readsVolatile = false;
    /// It waits between requests, where closing is tried too.
    bool pauses = false;
    /// Judges what an error says of the board; returns what is untrue. May be absent.
    std::function<QString(const QString &error, const BoardState &now)> checkClaims;
};

/// All that was seen in one run of a procedure.
struct TrialRecord {
    Result<QString> result = invalid("It did not run.");
    bool injected = false;
    bool outlivedClose = false;
    int steps = 0;
    QString account;
    QMap<QByteArray, int> writes;
    QString caution;
    BoardState before;   ///< Only in an undisturbed run.
    BoardState believed; ///< By the same device, once it has read the board again.
    BoardState actual;   ///< As read over another connection.
};

/// The readings of a device that do not change by themselves.
BoardState readingsOf(const Device &device);

/// One run of a procedure on a board of its own, with one fault. Many share an event loop.
class Trial
{
public:
    Trial(const Procedure &procedure, Injection injection, std::chrono::milliseconds timeout,
          const std::array<QHostAddress, 2> &ips);

    /// The trial must not be destroyed before this has ended, nor from inside it.
    Task<TrialRecord> run();

private:
    void close();
    Task<void> settle(Device &device);
    Task<BoardState> witness();

    const Procedure &m_procedure;
    Injection m_injection;
    std::chrono::milliseconds m_timeout;
    TrialRig m_rig;
    Fitting m_fitting;
    Delays m_delays;
    std::unique_ptr<FaultInjector> m_injector;
    TrialRecord m_seen;
    bool m_running = false;
};

} // namespace pinbench::test
