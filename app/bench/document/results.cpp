#include "app/bench/document/results.h"

#include "protocols/base/text.h"

namespace pinbench {

void Results::addRun(const Report &run)
{
    const auto isOfSamePlan = [&run](const Report &other) {
        return other.planId == run.planId && (!run.planId.isEmpty() || other.title == run.title);
    };
    if (std::ranges::count_if(runs, isOfSamePlan) >= runsAPlan)
        runs.removeAt(std::ranges::find_if(runs, isOfSamePlan) - runs.begin());
    runs.append(run);
}

bool isRunOf(const Report &run, const StoredPlan &plan)
{
    return run.planId.isEmpty() ? run.title == plan.name : run.planId == plan.id;
}

QString resultName(const Signal &signal)
{
    return signal.tag.isEmpty() ? signal.label : signal.tag;
}

QStringList signalVerdictKeys()
{
    return {u"not-tried"_s, u"pass"_s, u"fail"_s, u"skipped"_s};
}

} // namespace pinbench
