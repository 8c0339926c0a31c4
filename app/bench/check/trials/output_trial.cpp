#include "app/bench/check/trials/output_trial.h"

#include "app/bench/check/input_watch.h"
#include "app/bench/live/bench.h"
#include "protocols/base/clock.h"
#include "protocols/base/text.h"

namespace pinbench {

QString OutputTrial::prompt() const
{
    return hasSwitched() ? Tr::tr("Did the right thing respond?")
                         : Tr::tr("Switch it, and watch what responds.");
}

QString OutputTrial::hint() const
{
    return joined({tried().isSwitched() && m_switchedOn == false
                       ? Tr::tr("It goes back ON when you judge it or move on.")
                       : QString(),
                   m_movedInputs.isEmpty()
                       ? QString()
                       : Tr::tr("Inputs that moved meanwhile: %1.").arg(firstFew(m_movedInputs, 3))},
                  u"\n"_s);
}

QString OutputTrial::observed() const
{
    if (!m_switchedOn)
        return Tr::tr("was not switched");
    return joined({*m_switchedOn ? Tr::tr("switched on") : Tr::tr("switched off"),
                   m_movedInputs.isEmpty() ? QString() : Tr::tr("%1 moved").arg(firstFew(m_movedInputs, 3))},
                  u"; "_s);
}

void OutputTrial::watch()
{
    if (hasSwitched())
        m_movedInputs = watchInput(tried().setting().bench.catalog(), *tried().device(), tried().channel(),
                                   m_since, benchTime())
                            .others;
}

void OutputTrial::toggle()
{
    if (tried().isSwitched())
        return tried().putBack();
    if (!hasSwitched())
        m_since = benchTime();
    const bool on = tried().device()->reading(tried().channel()).value->number() == 0;
    tried().switchTo(on ? 1.0 : 0.0, [this, on] {
        m_switchedOn = on;
        // An output that is on only while its switch is held is not left on here either.
        if (tried().line().signal.momentary)
            tried().putBackAfter(1s);
    });
}

void OutputTrial::restart()
{
    m_switchedOn.reset();
    m_movedInputs.clear();
}

} // namespace pinbench
