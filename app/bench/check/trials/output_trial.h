#pragma once

#include "app/bench/check/trials/trial_method.h"

namespace pinbench {

/// An output is switched over, and the operator says whether the right thing responded.
class OutputTrial : public TrialMethod
{
public:
    using TrialMethod::TrialMethod;

    [[nodiscard]] QString prompt() const override;
    [[nodiscard]] QString hint() const override;
    [[nodiscard]] bool canPass() const override { return hasSwitched(); }
    [[nodiscard]] QString observed() const override;
    void watch() override;

    /// Switches the output over, or back.
    void toggle();
    /// Also once the output has gone back.
    [[nodiscard]] bool hasSwitched() const { return m_switchedOn.has_value(); }
    void restart();

private:
    double m_since = 0;
    std::optional<bool> m_switchedOn;
    QStringList m_movedInputs;
};

} // namespace pinbench
