#pragma once

#include <QLabel>
#include <QTimer>

class QUndoStack;

namespace pinbench {

/// Says in the status bar what an undo has done, which may be on another page.
class StepNote : public QLabel
{
    Q_OBJECT

public:
    explicit StepNote(const QUndoStack &steps);

    /// The text goes after a few seconds, or with the next step.
    void say(const QString &text);

private:
    QTimer m_timer;
};

} // namespace pinbench
