#pragma once

#include "app/bench/check/plan.h"
#include "app/bench/document/run_report.h"
#include "protocols/base/delays.h"

namespace pinbench {

/// Lets the operator answer and stop a running plan. Both sides share it, so either may be destroyed first.
class PlanControl : public QObject
{
    Q_OBJECT

public:
    struct Answer {
        bool yes = false;
        QString remark;
        double number = 0;
    };

    /// Ends a wait or a question at once, and the plan before its next step.
    void stop() { interrupt(cancelled().value()); }
    void answer(bool yes, const QString &remark = QString());
    /// For a reading that was asked for. After a refusal the question is still open.
    Result<void> answerWith(const QString &text, const QLocale &locale);

    // The running plan calls these.
    void interrupt(const Error &reason);
    [[nodiscard]] const std::optional<Error> &interruption() const { return m_interruption; }
    /// Like ask(), it fails at once when the plan has been interrupted, however long ago.
    Task<void> wait(std::chrono::milliseconds time);
    /// With a range, for a reading.
    Task<Answer> ask(const QString &question, const std::optional<Range> &range = std::nullopt);

signals:
    void stepBegan(qsizetype index);
    void stepEnded(qsizetype index, const pinbench::ReportStep &step);
    void asked(const QString &question);
    void askedForValue(const QString &question);
    void warned(const QString &message);

private:
    Delays m_delays;
    Promise<Answer> m_answer;
    std::optional<Range> m_asked;
    std::optional<Error> m_interruption;
};

using PlanControlPtr = std::shared_ptr<PlanControl>;

struct CheckOptions {
    QString title;
    QString operatorName;
    bool keepGoing = false; ///< After a failed step. An error always ends the plan.
};

/// Runs the steps, and then puts back all that they changed. It fails only if it cannot begin.
Task<Report> runPlan(BoundPlan plan, CheckOptions options, PlanControlPtr control);

/// What a step sets, waits or expects, as the report gives it.
QString limitsOf(const BoundStep &bound, const QLocale &locale = QLocale::c());

} // namespace pinbench
