#pragma once

#include "app/bench/check/input_watch.h"
#include "app/bench/check/trials/trial_method.h"

namespace pinbench {

/// An input passes by itself once it has moved both ways, unless another input moved with it each time.
class InputTrial : public TrialMethod
{
public:
    explicit InputTrial(TriedSignal &tried);

    [[nodiscard]] QString prompt() const override;
    [[nodiscard]] QString hint() const override;
    [[nodiscard]] bool canPass() const override { return m_finding.edges > 1 || m_finding.runsByItself; }
    [[nodiscard]] QString observed() const override;
    void watch() override;

    /// Whether it still waits to judge the signal.
    [[nodiscard]] bool isJudging() const { return m_judging; }
    void stopJudging() { m_judging = false; }
    void restart();

private:
    [[nodiscard]] InputFinding findingSince(double time) const;
    /// Whether this input has followed the output of the trial before, and not yet followed it back.
    [[nodiscard]] bool isStillDisplaced() const;
    void judge();

    double m_since;
    bool m_judging;
    bool m_awaitsReturn;
    InputFinding m_finding;
};

} // namespace pinbench
