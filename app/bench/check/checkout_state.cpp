#include "app/bench/check/checkout_state.h"

#include "protocols/base/text.h"

namespace pinbench {

void CheckoutState::addRun(const Report &run)
{
    if (std::ranges::count(runs, run.title, &Report::title) >= runsAPlan)
        runs.removeAt(std::ranges::find(runs, run.title, &Report::title) - runs.begin());
    runs.append(run);
}

QStringList signalVerdictKeys()
{
    return {u"not-tried"_s, u"pass"_s, u"fail"_s, u"skipped"_s};
}

} // namespace pinbench
