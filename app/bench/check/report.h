#pragma once

#include "protocols/device/device.h"

namespace pinbench {

/// From best to worst.
enum class CheckVerdict { Passed, NotRun, Failed, Error };

/// "pass", "not-run", "fail" or "error".
QString checkVerdictKey(CheckVerdict verdict);
QString checkVerdictText(CheckVerdict verdict);

struct ReportStep {
    QString action; ///< As in a plan; or "input" or "output" in a wiring check.
    QString target;
    QString label; ///< The user's, for the target.
    QString limits;
    QString measured;
    QString note;
    CheckVerdict verdict = CheckVerdict::NotRun;
    QString remark; ///< Why it failed, or what qualifies the measurement.
    std::optional<double> low;
    std::optional<double> high;
    std::optional<Value> value;
};

struct Report {
    QString title;
    QString operatorName;
    QString boardName;
    QString address;
    Identity identity;
    QDateTime started;
    QDateTime finished;
    QList<ReportStep> steps;
    QString interruption;   ///< How the board was lost, if it was.
    QString restoreProblem; ///< Why the board is not as it was before, if it is not.

    /// The worst of the steps; an error if the board was lost or not put back.
    [[nodiscard]] CheckVerdict verdict() const;
    /// "pass", "incomplete", "fail" or "error".
    [[nodiscard]] QString verdictKey() const;
    [[nodiscard]] QString headline() const;
    /// How many steps passed, and what became of the board.
    [[nodiscard]] QString summary() const;
};

Report beginReport(const Device &device, const QString &title, const QString &operatorName);
/// Puts the board back to `before`, if it is the same board and can be reached, and notes how that went.
Task<Report> concludeReport(Device &device, Report report, Arguments before);

} // namespace pinbench
