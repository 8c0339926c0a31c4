#pragma once

#include "app/bench/bench.h"

#include <QMenu>

namespace pinbench {

class CloseGuard;
class PageStack;
class TargetPicker;

/// What can be done with the board that is shown.
class BoardMenu : public QMenu
{
    Q_OBJECT

public:
    /// `setAddress` heads the menu. It also works without a board, so the window makes it.
    BoardMenu(Bench &bench, PageStack &pages, CloseGuard &guard, const TargetPicker &targets,
              QAction *setAddress, QWidget &window);

    /// Those that the toolbar has too.
    [[nodiscard]] const QList<QAction *> &commissioning() const { return m_commissioning; }
    [[nodiscard]] QAction *undoRemove() const { return m_undoRemove; }
    void refresh();

signals:
    void checkRequested(pinbench::Device *device);
    void removed(const QString &name);
    void returned(pinbench::Device *device);

private:
    QAction *addForBoard(const QString &icon, const QString &text, const QKeySequence &keys,
                         const std::function<void(Device &)> &run);
    /// A submenu of times, of which the shown board has one.
    void addTimeMenu(const QString &title, const QList<std::pair<std::chrono::milliseconds, QString>> &times,
                     const std::function<std::chrono::milliseconds(const Device &)> &present,
                     const std::function<void(Device &, std::chrono::milliseconds)> &choose);
    void addTiming();
    void addCommissioning();
    void addConnection();
    /// For a dialog that is made from what the board has.
    bool isDescribed(Device &device);
    void askForName(Device &device);
    void locate(Device &device);
    void askForSpare(Device &device);
    void findBoard(Device &device);
    void acceptReplacement(Device &device);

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
    QAction *m_undoRemove = nullptr;
};

} // namespace pinbench
