#pragma once

#include "app/bench/check/checkout_sheet.h"
#include "app/bench/check/input_watch.h"
#include "app/bench/journal/journal.h"

namespace pinbench {

class Bench;

/// The trial of one signal, for as long as it is the one in hand. Whatever it has switched goes back when it
/// ends.
class SignalTrial : public QObject
{
    Q_OBJECT

public:
    enum class Kind { Unavailable, Input, Output, AnalogInput, AnalogOutput, Counter };
    enum class Event { Moved, OtherMoved, Passed, Failed };

    /// `who` gives the operator's name.
    SignalTrial(Bench &bench, const SignalId &id, std::function<QString()> who);
    ~SignalTrial() override; // NOLINT(bugprone-exception-escape)
    Q_DISABLE_COPY_MOVE(SignalTrial)

    [[nodiscard]] const SheetLine &line() const { return m_line; }
    /// Null once its board has gone.
    [[nodiscard]] Device *device() const { return m_device; }
    [[nodiscard]] Kind kind() const;
    [[nodiscard]] bool isAnalog() const
    {
        return kind() == Kind::AnalogInput || kind() == Kind::AnalogOutput;
    }
    /// What the operator is to do now.
    [[nodiscard]] QString prompt() const;
    /// What else has happened, such as another input moving. Mostly empty.
    [[nodiscard]] QString hint() const;
    [[nodiscard]] bool isSwitched() const { return !m_journal.isNull(); }
    [[nodiscard]] bool canAct() const;
    [[nodiscard]] bool canPass() const;

    /// Switches an output over or back, sets an analog one to the present point, or takes an analog input's
    /// reading.
    void act();
    void judge(SignalVerdict verdict);
    /// Watches an input anew. Its result stays until there is another.
    void tryAgain();
    void setComment(const QString &comment);
    void putBack();

    [[nodiscard]] const SignalResult &result() const { return m_result; }
    [[nodiscard]] qsizetype point() const { return m_point; }
    void setPoint(qsizetype point);
    Result<void> setPoints(const QString &points, const QString &tolerance);
    /// Whether the present point of an analog output has been set, and waits for the operator's reading.
    [[nodiscard]] bool awaitsReading() const { return m_setPoint == m_point && isSwitched(); }
    /// In the signal's unit, or with the board's.
    Result<void> takeReading(const QString &text);

signals:
    void changed();
    void happened(pinbench::SignalTrial::Event event);
    /// It has a verdict that the operator need not dwell on.
    void done();
    void failed(const QString &message);

private:
    /// Whether this input has followed the output of the trial before, and not yet followed it back.
    [[nodiscard]] bool isStillDisplaced() const;
    void watch();
    void write(const Value &value, const std::function<void()> &then);
    void notePoint(double reading);
    void store();
    /// In the signal's unit.
    [[nodiscard]] std::optional<QString> counted() const;
    [[nodiscard]] QString observed() const;

    Bench &m_bench;
    QPointer<Device> m_device;
    SheetLine m_line;
    std::function<QString()> m_who;
    SignalResult m_result;
    double m_since;
    bool m_watching;
    InputFinding m_finding;
    bool m_awaitsReturn = false;
    QPointer<Journal> m_journal;
    bool m_writing = false;
    std::optional<Value> m_switchedTo;
    qsizetype m_point = 0;
    std::optional<qsizetype> m_setPoint;
    QTimer m_timer;
};

} // namespace pinbench
