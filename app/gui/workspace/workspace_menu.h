#pragma once

#include "app/bench/workspace/workspace_keeper.h"

class QMenu;

namespace pinbench {

/// The workspace commands of the File menu, and the window's title.
class WorkspaceMenu : public QObject
{
    Q_OBJECT

public:
    /// Runs its argument once it is settled that the open boards may be closed.
    using Guard = std::function<void(const std::function<void()> &)>;

    WorkspaceMenu(Bench &bench, QMenu &menu, QWidget &window, Guard guard);

    void open(const QString &path);
    void restoreLastState();
    void storeLastState() { m_keeper.storeLastState(); }

signals:
    void boardsReplaced();
    void failed(const QString &message);

private:
    void replaceWith(const Workspace &workspace, const QString &path);
    void saveAs();
    void saveTo(const QString &path);
    void fillRecent();
    void showTitle();

    WorkspaceKeeper m_keeper;
    QWidget &m_window;
    Guard m_guard;
    QMenu *m_recent = nullptr;
};

} // namespace pinbench
