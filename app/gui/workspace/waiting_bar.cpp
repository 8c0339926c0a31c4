#include "app/gui/workspace/waiting_bar.h"

#include "app/bench/live/bench.h"
#include "app/bench/live/outputs_in_use.h"
#include "app/gui/dialogs/parts.h"
#include "protocols/base/text.h"
#include "widgets/controls/questions.h"

#include <QPushButton>

namespace pinbench {

WaitingBar::WaitingBar(Bench &bench)
    : MessageBar(Closing::ByOwner), m_bench(bench),
      m_leave(actionButton(tr("Go on without…"), this, [this] { askToLeave(); }))
{
    setObjectName(u"waiting"_s);
    addButton(actionButton(tr("Put back and go on"), this, [this] { putBack(); }));
    addButton(m_leave);
    addButton(actionButton(tr("Cancel the step"), this, [this] { m_bench.document().cancelWaiting(); }));
    connect(&bench.document(), &Document::waitingChanged, this, [this] { refresh(QString()); });
}

void WaitingBar::refresh(const QString &problem)
{
    const std::optional<Document::Waiting> &waiting = m_bench.document().waiting();
    if (!waiting)
        return clear();
    // Only an output that cannot be reached may be left, or else the step could never be made.
    m_leave->setVisible(!problem.isEmpty());
    showMessage(problem.isEmpty() ? Tone::Warning : Tone::Bad,
                joined({tr("“%1” has not been done yet. It waits until these are put back: %2.")
                            .arg(waiting->what, firstFew(waiting->outputs.names, 5)),
                        problem},
                       u" "_s));
}

void WaitingBar::putBack()
{
    whenDone(putOutputsBack(m_bench, m_bench.document().waiting()->outputs), this,
             [this](const Result<void> &done) { refresh(done ? QString() : done.error().text()); });
}

void WaitingBar::askToLeave()
{
    const Document::InUse outputs = m_bench.document().waiting()->outputs;
    const auto leave = [this, keys = outputs.byBoard.keys()] {
        for (const QString &key : keys) {
            if (const Device *device = m_bench.boardWithKey(key)) {
                m_bench.entry(*device).giveUpOutputs();
                m_bench.leftovers().stopAwaiting(*device);
            }
        }
    };
    askToChoose(window(), tr("Go on while these may still be on?"),
                firstFew(outputs.names, 12) + u'\n' + tr("Pinbench will remind you of them."),
                {{tr("Go on"), leave}});
}

} // namespace pinbench
