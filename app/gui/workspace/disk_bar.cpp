#include "app/gui/workspace/disk_bar.h"

#include "app/bench/document/open_workspace.h"
#include "app/bench/live/bench.h"
#include "protocols/base/text.h"

namespace pinbench {

DiskBar::DiskBar(const OpenWorkspace &file, const Bench &bench)
    : MessageBar(Closing::ByOwner), m_file(file), m_bench(bench)
{
    setObjectName(u"disk"_s);
    connect(&file, &OpenWorkspace::changed, this, &DiskBar::refresh);
    connect(&bench, &Bench::added, this, [this](const Device *device) {
        connect(&m_bench.entry(*device).byHand(), &HandSwitching::troubleChanged, this, &DiskBar::refresh,
                Qt::UniqueConnection);
    });
}

void DiskBar::refresh()
{
    QString journal;
    for (qsizetype index = 0; journal.isEmpty() && index < m_bench.boards().size(); ++index)
        journal = m_bench.entry(*m_bench.boards().at(index)).byHand().trouble();
    if (const QString trouble = joined({m_file.trouble(), journal}, u"\n"_s); trouble != text())
        showMessage(Tone::Bad, trouble);
}

} // namespace pinbench
