#pragma once

#include "app/bench/signals/signal_changes.h"

#include <QUndoStack>

namespace pinbench {

class Bench;

/// Changes the signals of a bench in steps that can be undone. It sends nothing to a board.
class SignalEditor
{
public:
    explicit SignalEditor(Bench &bench);

    /// `what` names the step. Boards that it adds stay when it is undone.
    Result<void> apply(const QString &what, SignalChanges edit);
    QUndoStack &steps() { return m_steps; }

private:
    Bench &m_bench;
    QUndoStack m_steps;
};

} // namespace pinbench
