#include "app/bench/check/trials/counter_trial.h"

#include "protocols/base/clock.h"
#include "protocols/base/text.h"
#include "protocols/device/history/series.h"

namespace pinbench {

CounterTrial::CounterTrial(TriedSignal &tried) : TrialMethod(tried), m_since(benchTime()) {}

std::optional<QString> CounterTrial::counted() const
{
    const History::Track *track = tried().device()->history().track(tried().channel());
    const auto figures =
        track != nullptr ? Series{.steps = &track->steps}.figures(m_since, benchTime()) : std::nullopt;
    if (!figures || figures->edges == 0)
        return std::nullopt;
    return displayValue(tried().line().range(),
                        (figures->maximum - figures->minimum) * tried().line().signal.scale);
}

QString CounterTrial::prompt() const
{
    return counted() ? Tr::tr("It has counted %1. Is that right?").arg(*counted()) : Tr::tr("Make it count.");
}

QString CounterTrial::observed() const
{
    return counted() ? Tr::tr("counted %1").arg(*counted()) : Tr::tr("did not count");
}

void CounterTrial::restart()
{
    m_since = benchTime();
}

} // namespace pinbench
