#include "app/gui/main_window.h"

#include "app/gui/add_board_dialog.h"
#include "app/gui/assign_dialog.h"
#include "app/gui/board_list.h"
#include "app/gui/history_dialog.h"
#include "app/gui/page_stack.h"
#include "app/gui/reach_picker.h"
#include "app/gui/scan_page.h"
#include "app/gui/set_address_dialog.h"
#include "app/gui/start_page.h"
#include "protocols/link/text.h"
#include "widgets/controls/board_control.h"
#include "widgets/controls/message_bar.h"

#include <QApplication>
#include <QBoxLayout>
#include <QInputDialog>
#include <QMenuBar>
#include <QMessageBox>
#include <QScreen>
#include <QSplitter>
#include <QToolBar>

namespace pinbench {

MainWindow::MainWindow(Bench &bench)
    : m_bench(bench), m_reach(new ReachPicker(bench)), m_list(new BoardList(bench)),
      m_pages(new PageStack(bench)), m_scanPage(new ScanPage(bench, *m_reach)),
      m_bar(new MessageBar(MessageBar::Closing::ByUser))
{
    buildMenus();
    buildCentre();
    connectParts();
    updateActions();
    resize(QSize(1320, 720).boundedTo(screen()->availableSize()));
}

void MainWindow::buildMenus()
{
    const auto add = [this](QMenu *menu, const QString &icon, const QString &text, const QKeySequence &keys,
                            const std::function<void()> &run) {
        QAction *action = menu->addAction(icon.isEmpty() ? QIcon() : themedIcon(icon), text, keys);
        connect(action, &QAction::triggered, this, run);
        return action;
    };
    const auto addForBoard = [&](const QString &icon, const QString &text, const QKeySequence &keys,
                                 const std::function<void(Device &)> &run) {
        return m_actions.forBoard.emplaceBack(add(m_boardMenu, icon, text, keys, [this, run] {
            if (Device *device = m_pages->currentBoard())
                run(*device);
        }));
    };

    QMenu *file = menuBar()->addMenu(tr("&File"));
    m_actions.add = add(file, u"add"_s, tr("&Add board…"), QKeySequence::New, [this] { askForBoard(); });
    m_actions.demo = add(file, u"demo"_s, tr("Open &demo bench"), {}, [this] { startDemo(); });
    file->addSeparator();
    add(file, {}, tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] { close(); });

    m_boardMenu = menuBar()->addMenu(tr("&Board"));
    m_actions.setAddress = add(m_boardMenu, u"address"_s, tr("Set &address…"), Qt::CTRL | Qt::Key_I, [this] {
        if (const Device *device = m_pages->currentBoard())
            openAddressDialog().pick(*device);
        else
            setAddressOf(m_scanPage->selected());
    });
    m_actions.lock = addForBoard({}, tr("&Lock"), Qt::CTRL | Qt::Key_L,
                                 [](Device &device) { device.setLocked(!device.isLocked()); });
    m_actions.lock->setCheckable(true);
    addForBoard({}, tr("&Rename…"), {}, [this](Device &) { askForName(); });
    addForBoard(u"popout"_s, tr("Own &window"), {},
                [this](Device &device) { m_pages->togglePopOut(device); });
    m_boardMenu->addSeparator();
    addForBoard(u"close"_s, tr("&Close board"), Qt::CTRL | Qt::Key_W, [this](Device &device) {
        unlessEditsAreLost({&device}, [this, &device] { m_bench.close(device); });
    });

    QMenu *tools = menuBar()->addMenu(tr("&Tools"));
    m_actions.scan = add(tools, u"scan"_s, tr("&Scan"), Qt::Key_F5, [this] { scan(); });
    add(tools, {}, tr("Address &many boards…"), Qt::CTRL | Qt::SHIFT | Qt::Key_I, [this] {
        addressMany(m_pages->currentWidget() == m_scanPage ? m_scanPage->selected() : QList<FoundBoard>());
    });
    add(tools, {}, tr("Address &history"), {}, [this] { showAddressHistory(this); });

    QMenu *view = menuBar()->addMenu(tr("&View"));
    add(view, {}, tr("&Filter boards"), Qt::CTRL | Qt::Key_K, [this] { m_list->focusFilter(); });

    QMenu *help = menuBar()->addMenu(tr("&Help"));
    add(help, {}, tr("&About Pinbench"), {}, [this] { showAbout(); });

    QToolBar *toolBar = addToolBar(tr("&Toolbar"));
    toolBar->setMovable(false);
    toolBar->setIconSize({20, 20});
    toolBar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_actions.scan->setIconText(tr("Scan (F5)"));
    toolBar->addAction(m_actions.scan);
    toolBar->addWidget(m_reach);
    toolBar->addSeparator();
    toolBar->addActions({m_actions.add, m_actions.setAddress});
    view->addAction(toolBar->toggleViewAction());
}

void MainWindow::buildCentre()
{
    m_startPage = new StartPage(m_actions.scan, m_actions.add, m_actions.demo);
    m_pages->addWidget(m_startPage);
    m_pages->addWidget(m_scanPage);
    auto *splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_list);
    splitter->addWidget(m_pages);
    splitter->setStretchFactor(1, 1);
    m_list->setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 32);
    splitter->setSizes({m_list->minimumWidth(), 1});

    auto *centre = new QWidget;
    auto *layout = new QVBoxLayout(centre);
    layout->setContentsMargins({});
    layout->addWidget(m_bar);
    layout->addWidget(splitter, 1);
    setCentralWidget(centre);
}

void MainWindow::connectParts()
{
    connect(m_list, &BoardList::boardSelected, this, &MainWindow::showBoard);
    connect(m_list, &BoardList::foundSelected, this, [this](const FoundBoard &board) {
        m_scanPage->select(board);
        m_pages->setCurrentWidget(m_scanPage);
        updateActions();
    });
    connect(m_list, &BoardList::openRequested, this, &MainWindow::openFound);
    connect(m_list, &BoardList::fixRequested, this,
            [this](const FoundBoard &board) { setAddressOf({board}); });
    connect(m_list, &BoardList::menuRequested, m_boardMenu,
            [this](QPoint position) { m_boardMenu->popup(position); });
    connect(m_scanPage, &ScanPage::openRequested, this, &MainWindow::openFound);
    connect(m_scanPage, &ScanPage::addressChangeRequested, this, &MainWindow::setAddressOf);
    connect(m_scanPage, &ScanPage::addRequested, this, &MainWindow::askForBoard);
    connect(m_pages, &PageStack::addressChangeRequested, this,
            [this](const Device *device) { openAddressDialog().pick(*device); });
    connect(m_boardMenu, &QMenu::aboutToShow, this, &MainWindow::updateActions);
    connect(&m_bench, &Bench::closing, this, &MainWindow::showAnyBoard);
}

void MainWindow::updateActions()
{
    const Device *device = m_pages->currentBoard();
    for (QAction *action : std::as_const(m_actions.forBoard))
        action->setEnabled(device != nullptr);
    m_actions.lock->setChecked(device != nullptr && device->isLocked());
    m_list->setHidden(m_pages->currentWidget() == m_startPage);
}

void MainWindow::showBoard(Device *device)
{
    m_list->select(device);
    m_pages->showBoard(*device);
    updateActions();
}

void MainWindow::showAnyBoard()
{
    if (!m_bench.boards().isEmpty()) {
        showBoard(m_bench.boards().constFirst());
        return;
    }
    m_pages->setCurrentWidget(m_bench.found().isEmpty() ? static_cast<QWidget *>(m_startPage) : m_scanPage);
    updateActions();
}

void MainWindow::startDemo()
{
    if (const Result<void> started = m_bench.startDemo(); !started) {
        m_bar->showMessage(Tone::Bad, tr("The demo bench could not start. %1").arg(started.error().text()));
        return;
    }
    m_reach->pickDemo();
    openBoard(m_bench.demo().front()->address());
}

void MainWindow::openBoard(const BoardAddress &address)
{
    showBoard(&m_bench.open(address));
}

void MainWindow::openFound(const FoundBoard &board)
{
    Device *open = m_bench.boardFor(board);
    if (open != nullptr && !open->isOnline() && open->address().ip() != board.ip())
        open->reopenAt(addressAfter(open->address(), board.settings).endpoint);
    showBoard(open != nullptr ? open : &m_bench.open(board.address()));
}

void MainWindow::scan()
{
    m_list->select(nullptr);
    m_pages->setCurrentWidget(m_scanPage);
    m_scanPage->scan();
    updateActions();
}

void MainWindow::askForBoard()
{
    auto *dialog = new AddBoardDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &AddBoardDialog::chosen, this, [this](const BoardAddress &address, const QString &name) {
        Device &device = m_bench.open(address);
        if (!name.isEmpty())
            device.annotations().setBoardName(name);
        showBoard(&device);
    });
    dialog->open();
}

void MainWindow::askForName()
{
    Annotations *annotations = &m_pages->currentBoard()->annotations();
    auto *dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Rename"));
    dialog->setLabelText(tr("Your name for this board. It is not written to the board."));
    dialog->setTextValue(annotations->boardName());
    connect(dialog, &QInputDialog::textValueSelected, annotations,
            [annotations](const QString &name) { annotations->setBoardName(name.trimmed()); });
    dialog->open();
}

SetAddressDialog &MainWindow::openAddressDialog()
{
    auto *dialog = new SetAddressDialog(m_bench, *m_reach, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &SetAddressDialog::openRequested, this, &MainWindow::openBoard);
    dialog->open();
    return *dialog;
}

void MainWindow::setAddressOf(const QList<FoundBoard> &boards)
{
    if (boards.size() > 1)
        return addressMany(boards);
    SetAddressDialog &dialog = openAddressDialog();
    if (!boards.isEmpty())
        dialog.pick(boards.first());
}

void MainWindow::addressMany(const QList<FoundBoard> &boards)
{
    auto *dialog = new AssignDialog(m_bench, boards, *m_reach, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void MainWindow::showAbout()
{
    auto *box = new QMessageBox(this);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setWindowTitle(tr("About Pinbench"));
    box->setIconPixmap(themedIcon(u"pinbench"_s).pixmap({64, 64}, devicePixelRatio()));
    box->setText(
        tr("Pinbench %1, a control panel for Ethernet I/O boards.").arg(QStringLiteral(PINBENCH_VERSION)));
    box->setInformativeText(
        tr("It follows the vendors’ manuals, and has been tried against simulators only, never on a real board.\n\nBuilt with Qt %1. Qt Charts is under the GPL 3.0 or a commercial licence.")
            .arg(QString::fromLatin1(qVersion())));
    box->open();
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    if (!m_mayClose) {
        unlessEditsAreLost(m_bench.boards(), [this] {
            m_mayClose = true;
            QTimer::singleShot(0, this, &QWidget::close);
        });
    }
    event->setAccepted(m_mayClose);
    if (m_mayClose)
        m_pages->closePopOuts();
}

void MainWindow::unlessEditsAreLost(const QList<Device *> &boards, const std::function<void()> &proceed)
{
    QStringList names;
    for (Device *device : boards) {
        if (m_pages->hasUnwrittenEdits(*device))
            names.append(device->displayName());
    }
    if (names.isEmpty())
        proceed();
    else
        askToConfirm(this, tr("Discard the memory edits of %1?").arg(names.join(u", "_s)),
                     tr("They have not been written to the board."), proceed);
}

} // namespace pinbench
