#pragma once

#include "app/bench/live/journal.h"
#include "app/bench/record/record.h"

namespace pinbench {

class Bench;

/// From when to when a trial last had an output switched, in bench time. One trial hands it on to the next.
struct SwitchedSpan {
    double from = 0;
    std::optional<double> until; ///< Nothing while the output is still switched.
};

/// What the trials of one checkout have in common.
struct TrialSetting {
    Bench &bench;
    Record &record;
    std::function<QString()> operatorName;
    std::optional<SwitchedSpan> lastSwitched;
};

/// A signal while it is being tried: its board, its result so far, and what has been switched for it.
/// Whatever it has switched goes back when it ends.
class TriedSignal : public QObject
{
    Q_OBJECT

public:
    enum class Event { Moved, OtherMoved, Passed, Failed };

    TriedSignal(TrialSetting &setting, const SignalId &id);
    ~TriedSignal() override; // NOLINT(bugprone-exception-escape)
    Q_DISABLE_COPY_MOVE(TriedSignal)

    [[nodiscard]] TrialSetting &setting() const { return m_setting; }
    [[nodiscard]] const SheetLine &line() const { return m_line; }
    [[nodiscard]] const QString &channel() const { return m_line.place.channel; }
    /// Null if the signal has no channel, or its board has no address or has gone.
    [[nodiscard]] Device *device() const { return m_device; }

    /// Takes over new names. Returns false if the signal is no longer the one that this has been trying.
    bool followSheet();

    [[nodiscard]] const SignalResult &result() const { return m_result; }
    SignalResult &result() { return m_result; }
    /// Signs the result, and adds it to the record.
    void storeResult();
    void setComment(const QString &comment);

    /// Notes the present value in the journal first. `then` follows success.
    void switchTo(const Value &value, const std::function<void()> &then);
    void putBack();
    /// Puts back after this long, unless that has been done by then.
    void putBackAfter(std::chrono::milliseconds time);
    [[nodiscard]] bool isSwitched() const { return !m_journal.isNull(); }
    [[nodiscard]] bool isWriting() const { return m_writing; }

signals:
    void changed();
    void happened(pinbench::TriedSignal::Event event);
    /// The signal has passed or been skipped, so the checkout can go on to the next.
    void done();
    void failed(const QString &message);
    /// Why the journal cannot be written. Empty once it has been.
    void journalTroubled(const QString &message);

private:
    TrialSetting &m_setting;
    SheetLine m_line;
    QPointer<Device> m_device;
    SignalResult m_result;
    QPointer<Journal> m_journal;
    bool m_writing = false;
};

} // namespace pinbench
