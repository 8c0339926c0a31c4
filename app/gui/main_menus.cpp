#include "app/gui/addressing/history_dialog.h"
#include "app/gui/board/page_stack.h"
#include "app/gui/check/check_dialog.h"
#include "app/gui/dialogs/open_dialog.h"
#include "app/gui/main_window.h"
#include "app/gui/network/target_picker.h"
#include "app/gui/preferences/preferences.h"
#include "app/gui/profile/profile_dialog.h"
#include "app/gui/profile/save_profile_dialog.h"
#include "app/gui/sidebar/board_list.h"

#include "app/gui/addressing/set_address_dialog.h"
#include "app/gui/workspace/workspace_menu.h"
#include "protocols/base/text.h"
#include "widgets/controls/files.h"
#include "widgets/controls/icons.h"

#include <QActionGroup>
#include <QMenuBar>
#include <QMessageBox>
#include <QToolBar>

// The menus and the toolbar of MainWindow.

namespace pinbench {
namespace {

QAction *addTo(QMenu *menu, const QString &icon, const QString &text, const QKeySequence &keys,
               const std::function<void()> &run)
{
    QAction *action = menu->addAction(icon.isEmpty() ? QIcon() : themedIcon(icon), text, keys);
    QObject::connect(action, &QAction::triggered, menu, run);
    return action;
}

void showAbout(QWidget *window)
{
    auto *box = new QMessageBox(window);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setWindowTitle(MainWindow::tr("About Pinbench"));
    box->setIconPixmap(themedIcon(u"pinbench"_s).pixmap({64, 64}, window->devicePixelRatio()));
    box->setText(MainWindow::tr("Pinbench %1, a control panel for Ethernet I/O boards.")
                     .arg(QStringLiteral(PINBENCH_VERSION)));
    box->setInformativeText(
        MainWindow::tr(
            "It follows the vendors’ manuals, and has been tried against simulators only, never on a real board.\n\nBuilt with Qt %1. Qt Charts is under the GPL 3.0 or a commercial licence.")
            .arg(QString::fromLatin1(qVersion())));
    box->open();
}

} // namespace

QAction *MainWindow::addBoardAction(const QString &icon, const QString &text, const QKeySequence &keys,
                                    const std::function<void(Device &)> &run)
{
    return m_actions.forBoard.emplaceBack(addTo(m_boardMenu, icon, text, keys, [this, run] {
        if (Device *device = m_pages->currentBoard())
            run(*device);
    }));
}

void MainWindow::buildPollMenu()
{
    QMenu *menu = m_boardMenu->addMenu(tr("Poll r&ate"));
    m_actions.forBoard.append(menu->menuAction());
    auto *group = new QActionGroup(menu);
    group->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    for (const std::chrono::milliseconds interval : {500ms, 200ms, 100ms, 50ms, 20ms, 10ms}) {
        QAction *action =
            group->addAction(addTo(menu, {}, tr("%1 a second").arg(1s / interval), {},
                                   [this, interval] { m_pages->currentBoard()->setPollInterval(interval); }));
        action->setCheckable(true);
        connect(menu, &QMenu::aboutToShow, action, [this, action, interval] {
            action->setChecked(m_pages->currentBoard()->pollInterval() == interval);
        });
    }
}

void MainWindow::buildBoardMenu()
{
    m_boardMenu = menuBar()->addMenu(tr("&Board"));
    m_actions.setAddress =
        addTo(m_boardMenu, u"address"_s, tr("Set a&ddress…"), Qt::CTRL | Qt::Key_I, [this] {
            if (const Device *device = m_pages->currentBoard())
                openAddressDialog().pick(*device);
            else
                setAddressOf(selectedInScan());
        });
    m_actions.lock = addBoardAction({}, tr("&Lock"), Qt::CTRL | Qt::Key_L,
                                    [](Device &device) { device.setLocked(!device.isLocked()); });
    m_actions.lock->setCheckable(true);
    addBoardAction({}, tr("Re&name…"), {}, [this](Device &) { askForName(); });
    buildPollMenu();
    addBoardAction(u"popout"_s, tr("Own &window"), {},
                   [this](Device &device) { m_pages->togglePopOut(device); });
    m_boardMenu->addSeparator();
    m_actions.commissioning = {
        addBoardAction(u"save"_s, tr("&Save profile…"), {},
                       [this](Device &device) {
                           if (isKnown(device))
                               openDialog<SaveProfileDialog>(device, this);
                       }),
        addBoardAction(u"profile"_s, tr("Apply &profile…"), Qt::CTRL | Qt::Key_P,
                       [this](Device &device) { openDialog<ProfileDialog>(m_bench, device, this); }),
        addBoardAction(u"check"_s, tr("Run chec&k…"), Qt::CTRL | Qt::Key_T,
                       [this](Device &device) {
                           if (isKnown(device))
                               openDialog<CheckDialog>(device, this);
                       }),
        addBoardAction(u"record"_s, tr("&Record…"), Qt::CTRL | Qt::Key_R,
                       [this](Device &device) { record(device); })};
    m_boardMenu->addSeparator();
    addBoardAction(u"close"_s, tr("&Close board"), Qt::CTRL | Qt::Key_W, [this](Device &device) {
        unlessEditsAreLost({&device}, [this, &device] { m_bench.close(device); });
    });
}

void MainWindow::buildMenus()
{
    QMenu *file = menuBar()->addMenu(tr("&File"));
    m_actions.add = addTo(file, u"add"_s, tr("&Add board…"), QKeySequence::New, [this] { askForBoard(); });
    m_actions.demo = addTo(file, u"demo"_s, tr("Open &demo bench"), {}, [this] { startDemo(); });
    file->addSeparator();
    m_workspace = new WorkspaceMenu(m_bench, *file, *this, [this](const std::function<void()> &proceed) {
        unlessEditsAreLost(m_bench.boards(), proceed);
    });
    file->addSeparator();
    addTo(file, {}, tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] { close(); });
    buildBoardMenu();

    QMenu *tools = menuBar()->addMenu(tr("&Tools"));
    m_actions.scan = addTo(tools, u"scan"_s, tr("&Scan"), Qt::Key_F5, [this] { scan(); });
    addTo(tools, {}, tr("Address &many boards…"), Qt::CTRL | Qt::SHIFT | Qt::Key_I,
          [this] { addressMany(selectedInScan()); });
    addTo(tools, {}, tr("Address &history"), {}, [this] { showAddressHistory(this); });

    QMenu *view = menuBar()->addMenu(tr("&View"));
    addTo(view, {}, tr("&Filter boards"), Qt::CTRL | Qt::Key_K, [this] { m_list->focusFilter(); });

    QAction *traffic = buildTrafficDock();
    view->addAction(traffic);

    QMenu *help = menuBar()->addMenu(tr("&Help"));
    addTo(help, {}, tr("Save a &problem report…"), {}, [this] {
        askFileToSave(this, tr("Save a problem report"), tr("Text files (*.txt)"), u"pinbench-problem.txt"_s,
                      std::bind_front(&MainWindow::saveProblemReport, this));
    });
    addTo(help, {}, tr("&About Pinbench"), {}, [this] { showAbout(this); });

    QToolBar *toolBar = addToolBar(tr("&Toolbar"));
    toolBar->setObjectName(u"toolbar"_s);
    toolBar->setMovable(false);
    toolBar->setIconSize({20, 20});
    toolBar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_actions.scan->setIconText(tr("Scan (F5)"));
    toolBar->addAction(m_actions.scan);
    toolBar->addWidget(m_targets);
    toolBar->addSeparator();
    toolBar->addActions({m_actions.add, m_actions.setAddress});
    toolBar->addSeparator();
    toolBar->addActions(m_actions.commissioning);
    toolBar->addSeparator();
    toolBar->addAction(traffic);
    view->addAction(toolBar->toggleViewAction());
    view->addSeparator();
    addPreferenceMenus(*view, *m_bar);
}

} // namespace pinbench
