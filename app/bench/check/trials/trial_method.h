#pragma once

#include "app/bench/check/trials/tried_signal.h"

namespace pinbench {

/// How one kind of signal is tried. It is asked only while the board is online and has the channel.
class TrialMethod
{
public:
    explicit TrialMethod(TriedSignal &tried) : m_tried(tried) {}
    virtual ~TrialMethod() = default;
    Q_DISABLE_COPY_MOVE(TrialMethod)

    /// What the operator is to do now.
    [[nodiscard]] virtual QString prompt() const = 0;
    /// What else has happened. Mostly empty.
    [[nodiscard]] virtual QString hint() const { return {}; }
    /// Whether enough has been seen for the operator to pass the signal.
    [[nodiscard]] virtual bool canPass() const { return false; }
    /// What has been seen, in the words of the report.
    [[nodiscard]] virtual QString observed() const { return {}; }
    /// Called ten times a second.
    virtual void watch() {}

protected:
    [[nodiscard]] TriedSignal &tried() const { return m_tried; }

private:
    TriedSignal &m_tried;
};

} // namespace pinbench
