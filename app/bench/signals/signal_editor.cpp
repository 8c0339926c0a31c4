#include "app/bench/signals/signal_editor.h"

#include "app/bench/bench.h"

namespace pinbench {

namespace {

/// Takes over only what the step changed, so that an edit made elsewhere meanwhile stays.
Signal steppedSignal(Signal present, const Signal &from, const Signal &to)
{
    for (const auto field : {&Signal::tag, &Signal::label, &Signal::terminal}) {
        if (from.*field != to.*field)
            present.*field = to.*field;
    }
    if (from.momentary != to.momentary)
        present.momentary = to.momentary;
    if (!from.hasScalingOf(to))
        present.takeScalingOf(to);
    return present;
}

class SignalStep : public QUndoCommand
{
public:
    SignalStep(Bench &bench, const QString &what, QList<SignalChange> changes)
        : QUndoCommand(what), m_bench(bench), m_changes(std::move(changes))
    {
    }

    void undo() override { step(&SignalChange::after, &SignalChange::before); }
    void redo() override { step(&SignalChange::before, &SignalChange::after); }

private:
    void step(Signal SignalChange::*from, Signal SignalChange::*to)
    {
        QHash<QString, Device *> touched;
        for (const SignalChange &change : std::as_const(m_changes)) {
            if (!touched.contains(change.id.boardKey))
                touched.insert(change.id.boardKey, m_bench.boardWithKey(change.id.boardKey));
            if (Device *device = touched.value(change.id.boardKey)) {
                Annotations &annotations = device->annotations();
                annotations.setChannel(
                    change.id.channel,
                    steppedSignal(annotations.channel(change.id.channel), change.*from, change.*to));
            }
        }
        // A board that has come back since the step was checked may have brought one of its tags.
        for (Device *device : std::as_const(touched)) {
            if (device != nullptr && m_repeated)
                m_bench.keepTagsUnique(*device);
        }
        m_repeated = true;
    }

    Bench &m_bench;
    QList<SignalChange> m_changes;
    bool m_repeated = false;
};

} // namespace

SignalEditor::SignalEditor(Bench &bench) : m_bench(bench)
{
    QObject::connect(&bench, &Bench::replaced, &m_steps, &QUndoStack::clear);
}

Result<void> SignalEditor::apply(const QString &what, SignalChanges edit)
{
    TRY(checkChanges(m_bench.workspace(), edit));
    for (WorkspaceBoard &board : edit.newBoards) {
        board.address = board.address.via(m_bench.adapter());
        m_bench.add(board);
    }
    for (auto name = edit.boardNames.cbegin(); name != edit.boardNames.cend(); ++name) {
        if (Device *device = m_bench.boardWithKey(name.key()))
            device->annotations().setBoardName(*name);
    }
    edit.changes.removeIf([](const SignalChange &change) { return change.before == change.after; });
    if (!edit.changes.isEmpty())
        m_steps.push(new SignalStep(m_bench, what, edit.changes));
    return {};
}

} // namespace pinbench
