#pragma once

#include "app/bench/check/trials/analog_trials.h"
#include "app/bench/check/trials/counter_trial.h"
#include "app/bench/check/trials/input_trial.h"
#include "app/bench/check/trials/output_trial.h"

#include <QTimer>

namespace pinbench {

/// The operator's side of trying one signal. It picks the method that fits the channel as it is at the
/// moment.
class SignalTrial : public TriedSignal
{
    Q_OBJECT

public:
    enum class Kind { Unavailable, Input, Output, AnalogInput, AnalogOutput, Counter };

    SignalTrial(TrialSetting &setting, const SignalId &id);

    [[nodiscard]] Kind kind() const;
    [[nodiscard]] bool isAnalog() const
    {
        return kind() == Kind::AnalogInput || kind() == Kind::AnalogOutput;
    }
    /// Null unless the channel is known to be an analog one.
    [[nodiscard]] AnalogTrial *analog() const { return m_analog.get(); }

    /// What the operator is to do now.
    [[nodiscard]] QString prompt() const;
    /// What else has happened, such as another input moving. Mostly empty.
    [[nodiscard]] QString hint() const;
    [[nodiscard]] bool canAct() const;
    [[nodiscard]] bool canPass() const { return method() != nullptr && method()->canPass(); }

    /// Switches an output over or back, sets an analog one to the present point, or takes an analog input's
    /// reading.
    void act();
    void judge(SignalVerdict verdict);
    /// Begins anew. The result stays until there is another.
    void tryAgain();

private:
    /// Null while the signal is unavailable.
    [[nodiscard]] TrialMethod *method() const;

    std::unique_ptr<InputTrial> m_input = std::make_unique<InputTrial>(*this);
    std::unique_ptr<OutputTrial> m_output = std::make_unique<OutputTrial>(*this);
    std::unique_ptr<CounterTrial> m_counter = std::make_unique<CounterTrial>(*this);
    std::unique_ptr<AnalogTrial> m_analog;
    QTimer m_timer;
};

} // namespace pinbench
