#include "app/bench/document/stored_plan.h"

#include "protocols/base/text.h"

namespace pinbench {

QStringList planColumns()
{
    return {u"action"_s, u"target"_s, u"value"_s, u"tolerance"_s, u"unit"_s, u"timeout"_s, u"note"_s};
}

bool isBlankRow(const QStringList &cells)
{
    return std::ranges::all_of(cells, &QString::isEmpty);
}

} // namespace pinbench
