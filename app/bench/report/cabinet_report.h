#pragma once

#include "app/bench/document/workspace.h"
#include "app/bench/live/journal_entry.h"
#include "app/bench/report/report_file.h"

namespace pinbench {

/// From the results and runs that the workspace has. Of the `leftovers`, those on its boards are open points.
ReportDocument cabinetReport(const Workspace &workspace, const QList<JournalEntry> &leftovers);

} // namespace pinbench
