#include "app/bench/workshop/workshop.h"

namespace pinbench {
namespace {

BenchOptions forWindow(DeviceOptions options, TrafficTap &fallback)
{
    options.pollInStep = true;
    if (!options.historyBudget)
        options.historyBudget = std::make_shared<HistoryBudget>();
    if (options.link.tap == nullptr)
        options.link.tap = &fallback;
    return {.device = options};
}

} // namespace

Workshop::Workshop(DeviceOptions options)
    : m_traffic(options.link.tap != nullptr ? *options.link.tap : m_tap),
      m_bench(m_document, forWindow(options, m_tap))
{
}

Workshop::~Workshop() = default;

} // namespace pinbench
