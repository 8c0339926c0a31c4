#include "app/gui/journal/leftover_bar.h"

#include "app/bench/live/bench.h"
#include "app/gui/dialogs/parts.h"
#include "protocols/base/text.h"
#include "widgets/controls/questions.h"

#include <QPushButton>

namespace pinbench {

LeftoverBar::LeftoverBar(Bench &bench)
    : MessageBar(Closing::ByOwner), m_bench(bench),
      m_restore(actionButton(tr("Put back"), this, [this] { restore(); }))
{
    setObjectName(u"leftovers"_s);
    addButton(m_restore);
    addButton(actionButton(tr("Dismiss…"), this, [this] { askToDismiss(); }));
    connect(&bench.leftovers(), &Leftovers::changed, this, &LeftoverBar::refresh);
    // An edit may have removed what stood in the way.
    connect(&bench.document().steps(), &QUndoStack::indexChanged, this, [this] {
        m_problem.clear();
        refresh();
    });
    bench.leftovers().watch();
    refresh();
}

void LeftoverBar::refresh()
{
    const QList<JournalEntry> &entries = m_bench.leftovers().entries();
    if (!m_shown || !entries.contains(*m_shown)) {
        m_shown = entries.isEmpty() ? std::nullopt : std::optional(entries.first());
        m_problem.clear();
    }
    if (!m_shown)
        return clear();
    m_restore->setVisible(m_shown->unreadable.isEmpty());
    showMessage(Tone::Bad,
                joined({m_shown->account(), m_problem,
                        entries.size() > 1 ? tr("More of these: %1.").arg(entries.size() - 1) : QString()},
                       u" "_s));
}

void LeftoverBar::restore()
{
    // The next one must not get the second half of a double click.
    m_restore->setEnabled(false);
    whenDone(m_bench.leftovers().restore(*m_shown), this, [this](const Result<void> &restored) {
        QTimer::singleShot(500ms, this, [this] { m_restore->setEnabled(true); });
        const QList<JournalEntry> &entries = m_bench.leftovers().entries();
        if (restored || !m_shown)
            return;
        m_problem = tr("%1 could not be put back. %2").arg(m_shown->boardName, restored.error().text());
        // A board that cannot be reached must not stand in the way of the others.
        m_shown = entries.value((entries.indexOf(*m_shown) + 1) % std::max<qsizetype>(1, entries.size()));
        refresh();
    });
}

void LeftoverBar::askToDismiss()
{
    askToChoose(window(), tr("Leave %1 as it is?").arg(m_shown->boardName),
                m_shown->account() + u' ' + tr("Pinbench will forget how it was before."),
                {{tr("Leave it"), [this, entry = *m_shown] { m_bench.leftovers().dismiss(entry); }}});
}

} // namespace pinbench
