#pragma once

#include "app/bench/workshop/workshop.h"

#include <QMainWindow>

namespace pinbench {

class Sidebar;
class AwaitedBoardPage;
class BoardMenu;
class EditMenu;
class CabinetPages;
class CloseGuard;
class LayoutKeeper;
class MessageBar;
class PageStack;
class TargetPicker;
class AddressDialogs;
class StartPage;
class StepMessages;
class WorkspaceMenu;

/// Wires the menus, the board list and the pages to a workshop, which must be empty and outlive it.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(Workshop &workshop);

    void startDemo();
    void openBoard(const BoardAddress &address);
    /// A workspace, a recording, or else an I/O list.
    void openFile(const QString &path);
    /// For when the system ends the program: asks nothing, and puts back what checks have switched.
    void quitUnasked();
    CabinetPages &cabinet() { return *m_cabinet; }
    WorkspaceMenu &workspace() { return *m_workspace; }

signals:
    /// After quitUnasked(), whatever dialogs are open.
    void ended();

protected:
    void closeEvent(QCloseEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    struct Actions {
        QAction *scan = nullptr;
        QAction *add = nullptr;
        QAction *import = nullptr;
        QAction *demo = nullptr;
        QAction *record = nullptr;
        QAction *setAddress = nullptr;
    };

    void buildMenus();
    QToolBar *buildToolBar(QAction *traffic);
    void buildCentre();
    void buildStatusBar();
    /// Returns the action that shows and hides it.
    QAction *buildTrafficDock();
    void saveProblemReport(const QString &path);
    void connectParts();
    void connectDocument();
    void connectNetwork();
    void showFailure(const QString &message);
    void updateActions();
    void showBoard(Device *device);
    void showAwaitedBoard(const QString &key);
    void showAnyBoard();
    /// Leaves a page whose subject the change has taken away.
    void leaveEmptyPage(const DocumentChange &change);
    void openFound(const FoundBoard &board);
    [[nodiscard]] BoardAddress viaChosenAdapter(const BoardAddress &address) const;
    void askForBoard(const QString &name = QString());
    void setAddressOfShown();
    void setAddressOfOpen(Device &device);

    Workshop &m_workshop;
    Bench &m_bench;
    Actions m_actions;
    BoardMenu *m_boardMenu = nullptr;
    EditMenu *m_editMenu = nullptr;
    TargetPicker *m_targets;
    Sidebar *m_sidebar;
    PageStack *m_pages;
    CabinetPages *m_cabinet;
    AddressDialogs *m_addressing;
    StartPage *m_startPage = nullptr;
    AwaitedBoardPage *m_awaitedPage = nullptr;
    MessageBar *m_bar;

    StepMessages *m_stepMessages = nullptr;
    CloseGuard *m_guard;
    WorkspaceMenu *m_workspace = nullptr;
    LayoutKeeper *m_layout = nullptr;
    bool m_pageIsGone = false;
    bool m_mayClose = false;
};

} // namespace pinbench
