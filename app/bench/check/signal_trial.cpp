#include "app/bench/check/signal_trial.h"

#include "protocols/base/text.h"
#include "protocols/device/signal_value.h"

namespace pinbench {

SignalTrial::SignalTrial(TrialSetting &setting, const SignalId &id) : TriedSignal(setting, id)
{
    if (line().channel && line().channel->kind == ChannelKind::AnalogInput)
        m_analog = std::make_unique<AnalogInputTrial>(*this);
    else if (line().channel && isOutputKind(line().channel->kind))
        m_analog = std::make_unique<AnalogOutputTrial>(*this);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        if (TrialMethod *present = method())
            present->watch();
        emit changed();
    });
    m_timer.start(100ms);
}

SignalTrial::Kind SignalTrial::kind() const
{
    const Channel *described =
        device() != nullptr && device()->isOnline() ? device()->description().channel(channel()) : nullptr;
    if (described == nullptr)
        return Kind::Unavailable;
    if (described->kind == ChannelKind::Pin)
        return device()->readings().direction(channel()) == PinDirection::Output || m_output->hasSwitched() ||
                       isSwitched()
                   ? Kind::Output
                   : Kind::Input;
    if (described->kind == ChannelKind::Counter)
        return Kind::Counter;
    if (!m_analog || result().points.isEmpty())
        return Kind::Unavailable;
    return isOutputKind(described->kind) ? Kind::AnalogOutput : Kind::AnalogInput;
}

TrialMethod *SignalTrial::method() const
{
    switch (kind()) {
    case Kind::Input:
        return m_input.get();
    case Kind::Output:
        return m_output.get();
    case Kind::Counter:
        return m_counter.get();
    case Kind::AnalogInput:
    case Kind::AnalogOutput:
        return m_analog.get();
    case Kind::Unavailable:
        break;
    }
    return nullptr;
}

QString SignalTrial::prompt() const
{
    if (const TrialMethod *present = method())
        return present->prompt();
    if (!line().hasChannel())
        return tr("It has no channel yet. Give it one on the Signals page.");
    if (device() == nullptr)
        return tr("%1 has no address yet.").arg(line().boardName);
    if (device()->isOnline())
        return tr("Its board has no such channel.");
    return (device()->isHeld() ? tr("%1 is held.") : tr("%1 is not connected.")).arg(device()->displayName());
}

QString SignalTrial::hint() const
{
    if (device() == nullptr || !device()->isOnline())
        return isSwitched() ? tr("It is STILL SWITCHED, and cannot be put back while its board is away.")
                            : QString();
    const bool drives = kind() == Kind::Output || kind() == Kind::AnalogOutput;
    if (drives && device()->isLocked())
        return tr("The board is locked, so it cannot be switched.");
    if (const Reading reading = device()->reading(channel()); drives && (reading.overruled || reading.idle))
        return reading.note;
    const QString own = method() != nullptr ? method()->hint() : QString();
    return own.isEmpty() ? signalValue(*device(), channel()).problem : own;
}

bool SignalTrial::canAct() const
{
    if (kind() == Kind::Unavailable || kind() == Kind::Counter || isWriting())
        return false;
    // Where the board cannot tell, a pin may be either.
    return kind() == Kind::AnalogInput ||
           (device()->readings().direction(channel()) != PinDirection::Input &&
            device()->readings().isWritable(channel()) && device()->accepts(Effect::Write) &&
            !device()->reading(channel()).overruled);
}

void SignalTrial::act()
{
    if (!canAct())
        return;
    if (device()->reading(channel()).freshness != Freshness::Confirmed ||
        (isAnalog() && !line().signal.fits(line().channel->range.unit))) {
        const QString problem = signalValue(*device(), channel()).problem;
        emit failed(problem.isEmpty() ? tr("The board has no reading for this channel at present.")
                                      : problem);
    } else if (isAnalog()) {
        m_analog->act();
    } else {
        m_output->toggle();
    }
}

void SignalTrial::judge(SignalVerdict verdict)
{
    if (verdict == SignalVerdict::Passed && !canPass())
        return;
    // A stray key must not wipe out what was found.
    const bool isTried =
        line().verdict() == SignalVerdict::Passed || line().verdict() == SignalVerdict::Failed;
    const bool stands =
        isTried && !m_input->isJudging() && !m_output->hasSwitched() && verdict != SignalVerdict::Passed;
    if (stands && verdict == SignalVerdict::Skipped) {
        emit failed(tr("It has a result. To skip it all the same, press R first."));
        return;
    }
    if (!stands)
        result().measured =
            verdict == SignalVerdict::Skipped || method() == nullptr ? QString() : method()->observed();
    result().verdict = verdict;
    m_input->stopJudging();
    putBack();
    storeResult();
    if (verdict != SignalVerdict::Failed)
        emit done();
}

void SignalTrial::tryAgain()
{
    putBack();
    m_input->restart();
    m_output->restart();
    m_counter->restart();
    if (m_analog)
        m_analog->setPoint(0);
    emit changed();
}

} // namespace pinbench
