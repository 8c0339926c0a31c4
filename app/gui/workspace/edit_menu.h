#pragma once

#include "app/bench/document/document.h"

#include <QMenu>

namespace pinbench {

class Bench;
class CloseGuard;
class Device;

/// Undo and Redo for the whole document. A step that takes boards away asks what removing them would ask.
class EditMenu : public QMenu
{
    Q_OBJECT

public:
    EditMenu(Bench &bench, CloseGuard &guard, QWidget &window);

    void go(Document::Direction direction);

signals:
    /// The step has brought this one board back.
    void boardReturned(pinbench::Device *device);
    void failed(const QString &message);

private:
    void step(Document::Direction direction);

    Bench &m_bench;
    CloseGuard &m_guard;
    QWidget &m_window;
};

} // namespace pinbench
