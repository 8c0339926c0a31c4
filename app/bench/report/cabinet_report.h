#pragma once

#include "app/bench/journal/journal_entry.h"
#include "app/bench/report/report_file.h"
#include "app/bench/workspace/workspace.h"

namespace pinbench {

/// From the results and runs that the workspace has. Of the `leftovers`, those on its boards are open points.
ReportDocument cabinetReport(const Workspace &workspace, const QList<JournalEntry> &leftovers);

} // namespace pinbench
