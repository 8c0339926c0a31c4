#pragma once

#include "app/bench/document/run_report.h"
#include "app/bench/document/signal_id.h"
#include "app/bench/document/stored_plan.h"
#include "protocols/device/signal.h"

#include <cmath>

namespace pinbench {

enum class SignalVerdict { NotTried, Passed, Failed, Skipped };

/// One point of an analog signal, in the signal's unit.
struct PointResult {
    double expected = 0;
    double tolerance = 0;
    std::optional<double> found; ///< The first reading.
    std::optional<double> left;  ///< The last.

    [[nodiscard]] bool passes() const { return left && std::abs(*left - expected) <= tolerance * (1 + 1e-9); }
    bool operator==(const PointResult &other) const = default;
};

struct SignalResult {
    SignalId id;
    SignalVerdict verdict = SignalVerdict::NotTried;
    QString comment;
    QString who;
    QDateTime when;
    QString measured;
    QList<PointResult> points;
    /// As the user has typed them; empty for the usual ones.
    QString pointsText;
    QString toleranceText;

    // What the signal was then.
    ChannelId place;
    QString name; ///< Its tag, or else its label.
    double scale = 1;
    double offset = 0;
    QString unit;
    Identity board;
    QString source; ///< As WorkspaceBoard::sourceOf() gives it.

    bool operator==(const SignalResult &other) const = default;
};

/// What has been tried. Undo leaves it alone.
struct Results {
    static constexpr qsizetype runsAPlan = 20;

    QList<SignalResult> ofSignals;
    QList<Report> runs; ///< Oldest first.

    /// The oldest of its plan makes room.
    void addRun(const Report &run);
    bool operator==(const Results &other) const = default;
};

/// A run of a plan file belongs to the stored plan of the same name.
bool isRunOf(const Report &run, const StoredPlan &plan);
/// How a result names its signal: by its tag, or else by its label.
QString resultName(const Signal &signal);

/// "not-tried", "pass", "fail" and "skipped", in the order of SignalVerdict.
QStringList signalVerdictKeys();

} // namespace pinbench
