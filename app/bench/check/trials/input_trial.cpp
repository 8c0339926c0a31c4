#include "app/bench/check/trials/input_trial.h"

#include "app/bench/live/bench.h"
#include "protocols/base/clock.h"
#include "protocols/base/text.h"

namespace pinbench {

InputTrial::InputTrial(TriedSignal &tried)
    : TrialMethod(tried), m_since(benchTime()), m_judging(tried.line().isOpen()),
      m_awaitsReturn(isStillDisplaced())
{
}

InputFinding InputTrial::findingSince(double time) const
{
    return watchInput(tried().setting().bench.catalog(), *tried().device(), tried().channel(), time,
                      benchTime());
}

bool InputTrial::isStillDisplaced() const
{
    const std::optional<SwitchedSpan> &switched = tried().setting().lastSwitched;
    if (!switched || tried().device() == nullptr)
        return false;
    const InputFinding meanwhile = findingSince(switched->from);
    return meanwhile.edges % 2 == 1 && meanwhile.lastEdge <= switched->until.value_or(benchTime());
}

QString InputTrial::prompt() const
{
    if (m_finding.runsByItself)
        return Tr::tr("It runs by itself. Is that as it should be?");
    if (!m_judging)
        return Tr::tr("It has been tried.");
    return m_finding.edges % 2 == 1 ? Tr::tr("It has moved. Now work it back.")
                                    : Tr::tr("Work it on and off.");
}

QString InputTrial::hint() const
{
    if (!m_judging || m_finding.others.isEmpty())
        return {};
    const SheetLine &line = tried().line();
    return (m_finding.edges == 0 ? Tr::tr("You are testing %1, but %2 moved.")
                                 : Tr::tr("You are testing %1, and %2 moved too."))
        .arg(line.signal.tag.isEmpty() ? line.caption() : line.signal.tag, firstFew(m_finding.others, 3));
}

QString InputTrial::observed() const
{
    return joined(
        {m_finding.runsByItself ? Tr::tr("runs by itself")
         : m_finding.edges > 1  ? Tr::tr("moved both ways")
         : m_finding.edges == 1 ? Tr::tr("moved one way only")
                                : Tr::tr("did not move"),
         m_finding.others.isEmpty() ? QString() : Tr::tr("%1 moved").arg(firstFew(m_finding.others, 3))},
        u"; "_s);
}

void InputTrial::watch()
{
    // The edge by which the input follows that output back is Pinbench's doing, and not the operator's.
    if (const InputFinding back = m_awaitsReturn ? findingSince(m_since) : InputFinding(); back.edges > 0) {
        m_since = back.edges == 1 ? benchTime() : back.lastEdge;
        m_awaitsReturn = false;
    }
    const InputFinding before = std::exchange(m_finding, findingSince(m_since));
    if (!m_judging || m_finding.runsByItself)
        return;
    if (m_finding.edges > before.edges)
        emit tried().happened(TriedSignal::Event::Moved);
    else if (m_finding.others.size() > before.others.size())
        emit tried().happened(TriedSignal::Event::OtherMoved);
    if (m_finding.edges > 1 && m_finding.settled)
        judge();
}

void InputTrial::judge()
{
    const bool alone = m_finding.together.isEmpty();
    m_judging = false;
    tried().result().verdict = alone ? SignalVerdict::Passed : SignalVerdict::Failed;
    tried().result().measured =
        alone ? Tr::tr("moved both ways")
              : Tr::tr("moves together with %1: bridged?").arg(firstFew(m_finding.together, 3));
    tried().storeResult();
    emit tried().happened(alone ? TriedSignal::Event::Passed : TriedSignal::Event::Failed);
    if (alone)
        emit tried().done();
}

void InputTrial::restart()
{
    m_since = benchTime();
    m_judging = true;
    m_finding = {};
}

} // namespace pinbench
