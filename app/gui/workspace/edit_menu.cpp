#include "app/gui/workspace/edit_menu.h"

#include "app/bench/live/bench.h"
#include "app/bench/live/outputs_in_use.h"
#include "app/gui/board/close_guard.h"
#include "app/gui/workspace/step_actions.h"
#include "widgets/controls/fields.h"

namespace pinbench {

EditMenu::EditMenu(Bench &bench, CloseGuard &guard, QWidget &window)
    : QMenu(tr("&Edit"), &window), m_bench(bench), m_guard(guard), m_window(window)
{
    const QUndoStack &steps = bench.document().steps();
    addAction(undoAction(steps, this, [this] { go(Document::Direction::Undo); }));
    addAction(redoAction(steps, this, [this] { go(Document::Direction::Redo); }));
    // What is being typed becomes the step that the menu names.
    connect(this, &QMenu::aboutToShow, this, [this] { finishTyping(m_window); });
}

void EditMenu::go(Document::Direction direction)
{
    const Result<Workspace> after = m_bench.document().preview(direction);
    if (!after) {
        emit failed(after.error().text());
        return;
    }
    if (isAnyJobSwitching(m_bench) && after->plans != m_bench.workspace().plans &&
        after->signalSet == m_bench.workspace().signalSet) {
        emit failed(tr("A plan is running. Nothing was changed."));
        return;
    }
    QSet<QString> staying;
    for (const WorkspaceBoard &board : after->boards) {
        if (board.address)
            staying.insert(board.key);
    }
    QList<Device *> leaving = m_bench.boards();
    leaving.removeIf([&](const Device *device) { return staying.contains(m_bench.entry(*device).key()); });
    if (leaving.isEmpty())
        return step(direction);
    m_guard.guard(leaving, CloseGuard::Act::Remove,
                  [this, direction, leaving, index = m_bench.document().steps().index()] {
                      if (index != m_bench.document().steps().index())
                          return;
                      for (Device *device : leaving) {
                          if (m_bench.boards().contains(device))
                              m_bench.entry(*device).giveUpOutputs();
                      }
                      step(direction);
                  });
}

void EditMenu::step(Document::Direction direction)
{
    const QSet<Device *> before(m_bench.boards().begin(), m_bench.boards().end());
    if (const Result<Document::Outcome> outcome = m_bench.document().go(direction); !outcome)
        emit failed(outcome.error().text());
    QList<Device *> returned = m_bench.boards();
    returned.removeIf([&before](Device *device) { return before.contains(device); });
    if (returned.size() == 1)
        emit boardReturned(returned.constFirst());
}

} // namespace pinbench
