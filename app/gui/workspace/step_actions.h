#pragma once

#include <functional>

class QAction;
class QObject;
class QUndoStack;

namespace pinbench {

// Undo and Redo with their usual keys. Each names its step, and is enabled while the stack has one.

QAction *undoAction(const QUndoStack &steps, QObject *parent, const std::function<void()> &run);
QAction *redoAction(const QUndoStack &steps, QObject *parent, const std::function<void()> &run);

} // namespace pinbench
