#pragma once

#include "app/bench/check/trials/trial_method.h"

namespace pinbench {

/// A counter is made to count, and the operator says whether the count is right.
class CounterTrial : public TrialMethod
{
public:
    explicit CounterTrial(TriedSignal &tried);

    [[nodiscard]] QString prompt() const override;
    [[nodiscard]] bool canPass() const override { return counted().has_value(); }
    [[nodiscard]] QString observed() const override;

    void restart();

private:
    /// In the signal's unit.
    [[nodiscard]] std::optional<QString> counted() const;

    double m_since;
};

} // namespace pinbench
