#include "app/gui/workspace/step_actions.h"

#include "protocols/base/text.h"
#include "widgets/controls/icons.h"

#include <QAction>
#include <QUndoStack>

namespace pinbench {
namespace {

QAction *stepAction(const QUndoStack &steps, bool undoes, QObject *parent, const std::function<void()> &run)
{
    auto *action = new QAction(themedIcon(undoes ? u"undo"_s : u"redo"_s), QString(), parent);
    action->setObjectName(undoes ? u"undo"_s : u"redo"_s);
    action->setShortcuts(undoes
                             ? QList<QKeySequence>{Qt::CTRL | Qt::Key_Z}
                             : QList<QKeySequence>{Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
    // A key that is held down would race through steps that the user cannot see.
    action->setAutoRepeat(false);
    const auto name = [action, undoes](QString step) {
        action->setEnabled(!step.isEmpty());
        step.replace(u'&', u"&&"_s);
        if (step.isEmpty())
            action->setText(undoes ? Tr::tr("&Undo") : Tr::tr("&Redo"));
        else
            action->setText((undoes ? Tr::tr("&Undo: %1") : Tr::tr("&Redo: %1")).arg(step));
    };
    name(undoes ? steps.undoText() : steps.redoText());
    QObject::connect(&steps, undoes ? &QUndoStack::undoTextChanged : &QUndoStack::redoTextChanged, action,
                     name);
    QObject::connect(action, &QAction::triggered, parent, run);
    return action;
}

} // namespace

QAction *undoAction(const QUndoStack &steps, QObject *parent, const std::function<void()> &run)
{
    return stepAction(steps, true, parent, run);
}

QAction *redoAction(const QUndoStack &steps, QObject *parent, const std::function<void()> &run)
{
    return stepAction(steps, false, parent, run);
}

} // namespace pinbench
