#pragma once

#include "app/bench/live/bench.h"

#include <QMenu>

namespace pinbench {

class CloseGuard;
class NetworkTools;
class PageStack;
class TargetPicker;

/// What can be done with the board that is shown.
class BoardMenu : public QMenu
{
    Q_OBJECT

public:
    /// `setAddress` heads the menu. It also works without a board, so the window makes it.
    BoardMenu(NetworkTools &network, PageStack &pages, CloseGuard &guard, const TargetPicker &targets,
              QAction *setAddress, QWidget &window);

    /// Those that the toolbar has too.
    [[nodiscard]] const QList<QAction *> &commissioning() const { return m_commissioning; }

    void refresh();
    /// Asks first if that would end something.
    void askToRemove(const QString &key);

signals:
    void checkRequested(pinbench::Device *device);
    void removed(const QString &name);

private:
    QAction *addForBoard(const QString &icon, const QString &text, const QKeySequence &keys,
                         const std::function<void(Device &)> &run);
    /// A submenu of times, of which the shown board has one. `what` names the step, with %1 for the board.
    void addTimeMenu(const QString &title, const QString &what,
                     const QList<std::pair<std::chrono::milliseconds, QString>> &times,
                     const std::function<std::chrono::milliseconds(const Device &)> &present,
                     const std::function<void(WorkspaceBoard &, std::chrono::milliseconds)> &choose);
    void addTiming();
    void addCommissioning();
    void addConnection();
    /// For a dialog that is made from what the board has.
    bool isDescribed(Device &device);

    void locate(Device &device);
    void askForSpare(Device &device);
    void findBoard(Device &device);
    void acceptReplacement(Device &device);

    NetworkTools &m_network;
    Bench &m_bench;
    PageStack &m_pages;
    CloseGuard &m_guard;
    const TargetPicker &m_targets;
    QWidget &m_window;
    QList<QAction *> m_forBoard;
    QList<QAction *> m_commissioning;
    QAction *m_replace = nullptr;
    QAction *m_locate = nullptr;
    QAction *m_map = nullptr;
    QAction *m_lock = nullptr;
    QAction *m_connect = nullptr;
    QAction *m_disconnect = nullptr;
};

} // namespace pinbench
