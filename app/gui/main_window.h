#pragma once

#include "app/bench/bench.h"

#include <QMainWindow>

namespace pinbench {

class BoardList;
class LayoutKeeper;
class MessageBar;
class PageStack;
class TargetPicker;
class ScanPage;
class SetAddressDialog;
class StartPage;
class WorkspaceMenu;

/// Wires the menus, the board list and the pages to a bench, which must be empty and outlive it.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(Bench &bench);

    void startDemo();
    void openBoard(const BoardAddress &address);
    WorkspaceMenu &workspace() { return *m_workspace; }

protected:
    void closeEvent(QCloseEvent *event) override;

private:
    struct Actions {
        QAction *scan = nullptr;
        QAction *add = nullptr;
        QAction *demo = nullptr;
        QAction *setAddress = nullptr;
        QAction *lock = nullptr;
        QList<QAction *> commissioning;
        /// Those that need a board to be shown.
        QList<QAction *> forBoard;
    };

    void buildMenus();
    QAction *addBoardAction(const QString &icon, const QString &text, const QKeySequence &keys,
                            const std::function<void(Device &)> &run);
    void buildBoardMenu();
    void buildPollMenu();
    void buildCentre();
    /// Returns the action that shows and hides it.
    QAction *buildTrafficDock();
    void saveProblemReport(const QString &path);
    void connectParts();
    /// Made when it is first needed, for a quick start.
    ScanPage &scanPage();
    [[nodiscard]] QList<FoundBoard> selectedInScan() const;
    void updateActions();
    void showBoard(Device *device);
    void showAnyBoard();
    void openFound(const FoundBoard &board);
    void scan();
    void askForBoard();
    void askForName();
    SetAddressDialog &openAddressDialog();
    void setAddressOf(const QList<FoundBoard> &boards);
    void addressMany(const QList<FoundBoard> &boards);
    void record(Device &device);
    /// For a dialog that is made from what the board has.
    bool isKnown(const Device &device);
    /// Runs `proceed`, after asking if closing these boards would lose edits or end a recording.
    void unlessEditsAreLost(const QList<Device *> &boards, const std::function<void()> &proceed);

    Bench &m_bench;
    Actions m_actions;
    QMenu *m_boardMenu = nullptr;
    TargetPicker *m_targets;
    BoardList *m_list;
    PageStack *m_pages;
    ScanPage *m_scanPage = nullptr;
    StartPage *m_startPage = nullptr;
    MessageBar *m_bar;
    WorkspaceMenu *m_workspace = nullptr;
    LayoutKeeper *m_layout = nullptr;
    bool m_mayClose = false;
};

} // namespace pinbench
