#pragma once

#include "protocols/device/description.h"

namespace pinbench {

/// From best to worst.
enum class CheckVerdict { Passed, NotRun, Failed, Error };

/// "pass", "not-run", "fail" or "error".
QString checkVerdictKey(CheckVerdict verdict);
QString checkVerdictText(CheckVerdict verdict);

struct ReportStep {
    QString action; ///< As in a plan.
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
    QString board;                 ///< In a plan of several boards.
    std::optional<double> seconds; ///< How long `wait-until` has waited.

    bool operator==(const ReportStep &other) const = default;
};

struct ReportBoard {
    QString name;
    QString address;
    Identity identity;

    bool operator==(const ReportBoard &other) const = default;
};

struct Report {
    QString title;
    QString operatorName;
    QList<ReportBoard> boards;
    QDateTime started;
    QDateTime finished;
    QList<ReportStep> steps;
    QString interruption;   ///< How the board was lost, if it was.
    QString restoreProblem; ///< Why the board is not as it was before, if it is not.
    QString leftover;       ///< What an earlier job had left changed, and still is.
    /// Both are empty unless the workspace keeps the plan that ran.
    QString planId;
    QString planFingerprint;

    /// The worst of the steps; an error if the board was lost or not put back.
    [[nodiscard]] CheckVerdict verdict() const;
    /// "pass", "incomplete", "fail" or "error".
    [[nodiscard]] QString verdictKey() const;
    [[nodiscard]] QString headline() const;
    /// How many steps passed, and what became of the board.
    [[nodiscard]] QString summary() const;
    /// The same without the leftover, which may have been seen to since.
    [[nodiscard]] QString ownSummary() const;
    [[nodiscard]] bool isSimulated() const;

    bool operator==(const Report &other) const = default;
};

/// "Passed", "Incomplete", "Failed" or "Ended in an error".
QString headlineOf(CheckVerdict verdict);
/// "pass", "incomplete", "fail" or "error".
QString overallKey(CheckVerdict verdict);

} // namespace pinbench
