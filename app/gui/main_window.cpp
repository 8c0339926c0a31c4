#include "app/gui/main_window.h"

#include "app/bench/live/open_board.h"
#include "app/bench/recording/recording_reader.h"
#include "app/bench/traffic/problem_report.h"
#include "app/gui/addressing/address_dialogs.h"
#include "app/gui/addressing/history_dialog.h"
#include "app/gui/board/add_board_dialog.h"
#include "app/gui/board/awaited_board_page.h"
#include "app/gui/board/board_menu.h"
#include "app/gui/board/close_guard.h"
#include "app/gui/board/page_stack.h"
#include "app/gui/cabinet/cabinet_pages.h"
#include "app/gui/check/checkout_page.h"
#include "app/gui/dialogs/open_dialog.h"
#include "app/gui/dialogs/parts.h"
#include "app/gui/journal/leftover_bar.h"
#include "app/gui/journal/switched_status.h"
#include "app/gui/manual/about_box.h"
#include "app/gui/manual/manual.h"
#include "app/gui/network/network_page.h"
#include "app/gui/network/target_picker.h"
#include "app/gui/preferences/layout_keeper.h"
#include "app/gui/preferences/preferences.h"
#include "app/gui/recording/recording_status.h"
#include "app/gui/scope/scope_page.h"
#include "app/gui/sidebar/sidebar.h"
#include "app/gui/signals/signals_page.h"
#include "app/gui/start/start_page.h"
#include "app/gui/traffic/traffic_panel.h"
#include "app/gui/workspace/disk_bar.h"
#include "app/gui/workspace/edit_menu.h"
#include "app/gui/workspace/step_messages.h"
#include "app/gui/workspace/waiting_bar.h"
#include "app/gui/workspace/workspace_menu.h"
#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"
#include "widgets/board/board_page.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/files.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/message_area.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/scrolling.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QDockWidget>
#include <QLabel>
#include <QMenuBar>
#include <QPushButton>
#include <QScreen>
#include <QSplitter>
#include <QStatusBar>
#include <QToolBar>
#include <QToolButton>

namespace pinbench {
namespace {

QAction *addTo(QMenu *menu, const QString &icon, const QString &text, const QKeySequence &keys,
               const std::function<void()> &run)
{
    QAction *action = menu->addAction(icon.isEmpty() ? QIcon() : themedIcon(icon), text, keys);
    QObject::connect(action, &QAction::triggered, menu, run);
    return action;
}

} // namespace

MainWindow::MainWindow(Workshop &workshop)
    : m_workshop(workshop), m_bench(workshop.bench()), m_targets(new TargetPicker(workshop.demo())),
      m_sidebar(new Sidebar(workshop)), m_pages(new PageStack(m_bench)),
      m_cabinet(new CabinetPages(workshop, *m_pages, *m_targets)),
      m_addressing(new AddressDialogs(workshop.network(), *m_targets, *this)),
      m_bar(new MessageBar(MessageBar::Closing::ByUser)),

      m_guard(new CloseGuard(workshop, *m_pages, *this))
{
    resize(1320, 720);
    fitToScreen(*this);
    buildMenus();
    buildCentre();
    connectParts();
    connectDocument();
    connectNetwork();
    updateActions();
}

void MainWindow::buildMenus()
{
    QMenu *file = menuBar()->addMenu(tr("&File"));
    m_actions.add = addTo(file, u"add"_s, tr("&Add board…"), QKeySequence::New, [this] { askForBoard(); });
    m_actions.demo = addTo(file, u"demo"_s, tr("Open &demo bench"), {}, [this] { startDemo(); });
    file->addSeparator();
    m_workspace = new WorkspaceMenu(m_workshop, *file, *m_guard, *this);
    file->addSeparator();
    m_actions.import = addTo(file, u"import"_s, tr("&Import an I/O list…"), {},
                             [this] { m_cabinet->signalsPage().askToImport(); });
    addTo(file, u"scope"_s, tr("Open a re&cording…"), {}, [this] { m_cabinet->scopePage().askToOpen(); });
    addTo(file, u"export"_s, tr("&Export the I/O list…"), {},
          [this] { m_cabinet->signalsPage().askToExport(); });
    file->addSeparator();
    addTo(file, {}, tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] { close(); });
    m_editMenu = new EditMenu(m_bench, *m_guard, *this);
    m_editMenu->addSeparator();
    addTo(m_editMenu, u"swap"_s, tr("S&wap channels"), {},
          [this] { m_cabinet->signalsPage().swapChannels(); });
    menuBar()->addMenu(m_editMenu);
    m_stepMessages = new StepMessages(m_workshop.document(), m_workshop.record(), *m_editMenu);

    m_actions.setAddress = new QAction(themedIcon(u"address"_s), tr("Set a&ddress…"), this);
    m_actions.setAddress->setShortcut(Qt::CTRL | Qt::Key_I);
    connect(m_actions.setAddress, &QAction::triggered, this, &MainWindow::setAddressOfShown);
    m_boardMenu =
        new BoardMenu(m_workshop.network(), *m_pages, *m_guard, *m_targets, m_actions.setAddress, *this);
    menuBar()->addMenu(m_boardMenu);

    QMenu *tools = menuBar()->addMenu(tr("&Tools"));
    m_actions.scan =
        addTo(tools, u"scan"_s, tr("&Scan"), Qt::Key_F5, [this] { m_cabinet->networkPage().scan(); });
    addTo(tools, {}, tr("Address &many boards…"), Qt::CTRL | Qt::SHIFT | Qt::Key_I,
          [this] { m_addressing->addressMany(m_cabinet->selectedFound()); });
    m_actions.record = addTo(tools, u"record"_s, tr("&Record…"), Qt::CTRL | Qt::Key_R,
                             [this] { m_cabinet->askToRecord(m_pages->currentBoard()); });
    addTo(tools, {}, tr("Address &history"), {}, [this] { showAddressHistory(this); });

    QMenu *view = menuBar()->addMenu(tr("&View"));
    addTo(view, u"overview"_s, tr("&Overview"), Qt::CTRL | Qt::Key_1,
          [this] { m_cabinet->show(CabinetPage::Overview); });
    addTo(view, u"signals"_s, tr("&Signals"), Qt::CTRL | Qt::Key_2,
          [this] { m_cabinet->show(CabinetPage::Signals); });
    addTo(view, u"scope"_s, tr("Sco&pe"), Qt::CTRL | Qt::Key_3,
          [this] { m_cabinet->show(CabinetPage::Scope); });
    addTo(view, u"check"_s, tr("C&heckout"), Qt::CTRL | Qt::Key_4,
          [this] { m_cabinet->checkoutPage().takeKeyboard(); });
    addTo(view, u"network"_s, tr("&Network"), Qt::CTRL | Qt::Key_5,
          [this] { m_cabinet->show(CabinetPage::Network); });
    addTo(view, {}, tr("S&earch"), Qt::CTRL | Qt::Key_K, [this] { m_sidebar->focusSearch(); });
    view->addSeparator();

    QAction *traffic = buildTrafficDock();
    view->addAction(traffic);

    QMenu *help = menuBar()->addMenu(tr("&Help"));
    addTo(help, {}, tr("&Manual"), Qt::Key_F1, [this, manual = new Manual(this)] { manual->openFor(*this); });
    addTo(help, {}, tr("Save a &problem report…"), {}, [this] {
        askFileToSave(this, tr("Save a problem report"), tr("Text files (*.txt)"), u"pinbench-problem.txt"_s,
                      std::bind_front(&MainWindow::saveProblemReport, this));
    });
    addTo(help, {}, tr("&About Pinbench"), {}, [this] { showAbout(this); });

    QToolBar *toolBar = buildToolBar(traffic);
    view->addAction(toolBar->toggleViewAction());
    view->addSeparator();
    addPreferenceMenus(*view, *m_bar);
    followSystemColours(*this);
}

QToolBar *MainWindow::buildToolBar(QAction *traffic)
{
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
    toolBar->addActions(m_boardMenu->commissioning());
    toolBar->addAction(m_actions.record);
    toolBar->addSeparator();
    toolBar->addAction(traffic);
    return toolBar;
}

void MainWindow::buildCentre()
{
    m_startPage = new StartPage(m_actions.import, m_actions.scan, m_actions.add, m_actions.demo);
    m_pages->addWidget(m_startPage);

    auto *splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_sidebar);
    splitter->addWidget(m_pages);
    splitter->setStretchFactor(1, 1);
    m_sidebar->setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 29);
    splitter->setSizes({m_sidebar->minimumWidth(), 1});

    // These bars stay for long, so they must not cover a page's buttons.
    auto *centre = new QWidget;
    auto *column = new QVBoxLayout(centre);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(splitter, 1);
    column->addWidget(new WaitingBar(m_bench));
    column->addWidget(new DiskBar(m_workspace->workspace(), m_bench));
    column->addWidget(new LeftoverBar(m_bench));
    setCentralWidget(centre);
    auto *messages = new MessageArea(*m_pages);
    messages->setFixedHeight(0);
    auto *recording = new RecordingStatus(m_workshop.recordings());
    connect(recording, &RecordingStatus::openRequested, this,
            [this](const QString &path) { m_cabinet->scopePage().openRecording(path); });
    statusBar()->addPermanentWidget(recording);
    takeDroppedFile(*this, std::bind_front(&MainWindow::openFile, this));
    const QList<MessageBar *> bars = m_workspace->bars()
                                     << m_bar << m_stepMessages->bars() << recording->bar();
    for (MessageBar *bar : bars)
        messages->add(bar);
    buildStatusBar();
    m_bar->setObjectName(u"window"_s);
    m_layout = new LayoutKeeper(*this, *splitter);
}

void MainWindow::buildStatusBar()
{
    auto *switched = new SwitchedStatus(m_bench);
    connect(switched, &SwitchedStatus::failed, this, &MainWindow::showFailure);
    QToolButton *plan = toolButton(u"play"_s, tr("A plan is running"));
    plan->hide();
    connect(plan, &QToolButton::clicked, this, [this] { m_cabinet->checkoutPage().takeKeyboard(); });
    connect(m_cabinet, &CabinetPages::askingChanged, plan, [this, plan](bool asking) {
        plan->setVisible(m_workshop.planRunner().control() != nullptr);
        plan->setText(asking ? tr("The plan waits for your answer") : tr("A plan is running"));
        plan->setIcon(asking ? toneIcon(Tone::Warning) : themedIcon(u"play"_s));
    });
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addWidget(switched);
    statusBar()->addWidget(plan);
    statusBar()->addWidget(m_stepMessages->note(), 1);
    statusBar()->addPermanentWidget(m_workspace->stateLabel());
}

QAction *MainWindow::buildTrafficDock()
{
    auto *dock = new QDockWidget(tr("Traffic"), this);
    dock->setObjectName(u"traffic"_s);
    dock->setAllowedAreas(Qt::TopDockWidgetArea | Qt::BottomDockWidgetArea);
    dock->hide();
    addDockWidget(Qt::BottomDockWidgetArea, dock);
    QAction *toggle = dock->toggleViewAction();
    toggle->setText(tr("T&raffic"));
    toggle->setIcon(themedIcon(u"traffic"_s));
    toggle->setShortcut(Qt::CTRL | Qt::Key_J);
    // The log is always kept, but its panel would slow down every start.
    connect(toggle, &QAction::toggled, this, [this, dock] {
        if (dock->widget() != nullptr)
            return;
        dock->setWidget(new TrafficPanel(m_workshop));
        resizeDocks({dock}, {dock->widget()->sizeHint().height()}, Qt::Vertical);
    });
    return toggle;
}

void MainWindow::saveProblemReport(const QString &path)
{
    const Result<void> saved =
        writeWholeFile(path, problemReport(m_workshop.network(), m_workshop.traffic()).toUtf8());
    m_bar->showOutcome(
        saved,
        tr("The report was saved to %1. It holds addresses, names and all that was sent lately, so read it before you pass it on.")
            .arg(path));
}

void MainWindow::connectParts()
{
    connect(m_sidebar, &Sidebar::pageSelected, m_cabinet, &CabinetPages::show);
    connect(m_sidebar, &Sidebar::signalSelected, this,
            [this](const SignalRef &signal) { m_cabinet->signalsPage().showSignal(signal); });
    connect(m_sidebar, &Sidebar::searchRequested, this,
            [this](const QString &text) { m_cabinet->signalsPage().search(text); });
    connect(m_cabinet, &CabinetPages::boardRequested, this, &MainWindow::showBoard);
    connect(m_cabinet, &CabinetPages::shown, this, [this](CabinetPage page) {
        m_sidebar->select(page);
        updateActions();
    });
    connect(m_sidebar, &Sidebar::boardSelected, this, &MainWindow::showBoard);
    connect(m_sidebar, &Sidebar::awaitedBoardSelected, this, &MainWindow::showAwaitedBoard);
    connect(m_sidebar, &Sidebar::menuRequested, m_boardMenu,
            [this](QPoint position) { m_boardMenu->popup(position); });

    connect(m_workspace, &WorkspaceMenu::failed, this, &MainWindow::showFailure);
    connect(m_workspace, &WorkspaceMenu::boardsReplaced, this, &MainWindow::showAnyBoard);
    connect(m_boardMenu, &BoardMenu::checkRequested, this,
            [this](const Device *device) { m_cabinet->checkoutPage().showBoard(*device); });
    connect(&m_bench, &Bench::troubled, this, &MainWindow::showFailure);
    connect(&m_workshop.recordings(), &Recordings::failed, this, &MainWindow::showFailure);
    connect(m_pages, &PageStack::signalRequested, this,
            [this](const SignalRef &signal) { m_cabinet->signalsPage().showSignal(signal); });
    connect(m_pages, &PageStack::scopeRequested, this,
            [this](const SignalRef &signal) { m_cabinet->scopePage().addSignals({signal}); });
}

void MainWindow::connectDocument()
{
    const Document *document = &m_workshop.document();
    connect(m_pages, &PageStack::shownBoardRemoved, this, [this] { m_pageIsGone = true; });
    connect(document, &Document::changed, this, &MainWindow::leaveEmptyPage);
    connect(m_editMenu, &EditMenu::boardReturned, this, [this](Device *device) {
        // Leaving the Checkout page would put the output of its trial back.
        if (qobject_cast<CheckoutPage *>(m_pages->currentWidget()) == nullptr)
            showBoard(device);
    });
    connect(document, &Document::steppedBackOrForth, this, [this] {
        if (m_pages->currentWidget() == m_startPage)
            showAnyBoard();
    });
    connect(m_boardMenu, &BoardMenu::removed, m_stepMessages, &StepMessages::tellOfRemoval);
    connect(&m_workshop.returningBoards(), &ReturningBoards::returned, this, [this](Device *device) {
        if (BoardPage *page = m_pages->pageOf(*device))
            page->showNotice(Tone::Info, tr("This board was removed earlier. Its name and labels are back."));
    });
}

void MainWindow::connectNetwork()
{
    connect(m_sidebar, &Sidebar::foundSelected, this,
            [this](const FoundBoard &board) { m_cabinet->networkPage().select(board); });
    connect(m_sidebar, &Sidebar::openRequested, this, &MainWindow::openFound);
    connect(m_sidebar, &Sidebar::fixRequested, this,
            [this](const FoundBoard &board) { m_addressing->setAddressOf({board}); });
    connect(m_pages, &PageStack::addressChangeRequested, this,
            [this](Device *device) { setAddressOfOpen(*device); });
    connect(m_pages, &PageStack::networkRequested, this, [this] { m_cabinet->show(CabinetPage::Network); });
    connect(m_addressing, &AddressDialogs::openRequested, this, &MainWindow::openBoard);
    connect(m_cabinet, &CabinetPages::networkPageMade, this, [this](const NetworkPage *page) {
        connect(page, &NetworkPage::openRequested, this, &MainWindow::openFound);
        connect(page, &NetworkPage::addressChangeRequested, m_addressing, &AddressDialogs::setAddressOf);
        connect(page, &NetworkPage::addRequested, this, [this] { askForBoard(); });
    });
}

void MainWindow::showFailure(const QString &message)
{
    m_bar->showMessage(Tone::Bad, message);
}

void MainWindow::updateActions()
{
    m_boardMenu->refresh();
    m_sidebar->setHidden(m_pages->currentWidget() == m_startPage);
}

void MainWindow::showBoard(Device *device)
{
    m_sidebar->select(device);
    m_pages->showBoard(*device);
    updateActions();
}

void MainWindow::showAwaitedBoard(const QString &key)
{
    if (m_awaitedPage == nullptr) {
        m_pages->addWidget(m_awaitedPage = new AwaitedBoardPage(m_bench));
        connect(m_awaitedPage, &AwaitedBoardPage::addressRequested, this, &MainWindow::askForBoard);
        connect(m_awaitedPage, &AwaitedBoardPage::removeRequested, m_boardMenu, &BoardMenu::askToRemove);
    }
    m_awaitedPage->showBoard(key);
    m_sidebar->select(AwaitedBoard{key});
    m_pages->setCurrentWidget(m_awaitedPage);
    updateActions();
}

void MainWindow::showAnyBoard()
{
    const Workspace &workspace = m_workshop.workspace();
    if (m_bench.boards().size() > 1)
        return m_cabinet->show(CabinetPage::Overview);
    if (!m_bench.boards().isEmpty())
        return showBoard(m_bench.boards().constFirst());
    if (!workspace.boards.isEmpty() || !workspace.signalSet.all().isEmpty())
        return m_cabinet->show(CabinetPage::Signals);
    if (!m_workshop.network().found().isEmpty())
        return m_cabinet->show(CabinetPage::Network);
    m_pages->setCurrentWidget(m_startPage);
    updateActions();
}

void MainWindow::leaveEmptyPage(const DocumentChange &change)
{
    // Whoever opens a workspace chooses the page.
    const bool wasGone = std::exchange(m_pageIsGone, false);
    if (change.opened)
        return;
    if (m_pages->currentWidget() == m_awaitedPage && m_awaitedPage != nullptr && !wasGone) {
        if (Device *device = m_bench.boardWithKey(m_awaitedPage->key()))
            showBoard(device);
        else if (m_workshop.workspace().board(m_awaitedPage->key()) == nullptr)
            showAnyBoard();
    } else if (wasGone) {
        showAnyBoard();
    }
}

void MainWindow::startDemo()
{
    OpenWorkspace &file = m_workspace->workspace();
    const bool wasEmpty =
        file.path().isEmpty() && !file.isModified() && m_workshop.document().steps().count() == 0;
    if (const Result<void> started = m_workshop.demo().start(); !started) {
        m_bar->showMessage(Tone::Bad, tr("The demo bench could not start. %1").arg(started.error().text()));
        return;
    }
    if (wasEmpty)
        file.takeAsUnmodified();
    m_targets->pickDemo();
    m_cabinet->show(CabinetPage::Signals);
}

void MainWindow::openBoard(const BoardAddress &address)
{
    showBoard(&pinbench::openBoard(m_bench, viaChosenAdapter(address)));
}

void MainWindow::openFile(const QString &path)
{
    if (isRecordingFile(path))
        m_cabinet->scopePage().openRecording(path);
    else if (path.endsWith(u".pinbench"_s, Qt::CaseInsensitive))
        m_workspace->open(path);
    else
        m_cabinet->signalsPage().importFile(path);
}

void MainWindow::openFound(const FoundBoard &board)
{
    showBoard(&pinbench::openBoard(m_bench, board));
}

BoardAddress MainWindow::viaChosenAdapter(const BoardAddress &address) const
{
    return address.endpoint.adapter.isEmpty() ? address.via(m_targets->adapter()) : address;
}

void MainWindow::askForBoard(const QString &name)
{
    const auto open = [this](const BoardAddress &address, const QString &typedName) {
        return openBoardAs(m_bench, viaChosenAdapter(address), typedName).map([this](Device *device) {
            showBoard(device);
        });
    };
    openDialog<AddBoardDialog>(m_targets->adapter(), name, open, this);
}

void MainWindow::setAddressOfOpen(Device &device)
{
    if (const Result<void> opened = m_addressing->setAddressOfOpen(device); !opened)
        m_pages->pageOf(device)->showUntilOnline(opened.error().text());
}

void MainWindow::setAddressOfShown()
{
    if (Device *device = m_pages->currentBoard())
        setAddressOfOpen(*device);
    else
        m_addressing->setAddressOf(m_cabinet->selectedFound());
}

void MainWindow::resizeEvent(QResizeEvent *event)
{
    QMainWindow::resizeEvent(event);
    // From the right, the toolbar's buttons give up their words until all fit.
    const auto *toolBar = findChild<QToolBar *>(u"toolbar"_s);
    QList<QAction *> actions = toolBar->actions();
    for (QAction *action : std::as_const(actions))
        action->setPriority(QAction::NormalPriority);
    while (!actions.isEmpty() && toolBar->sizeHint().width() > width())
        actions.takeLast()->setPriority(QAction::LowPriority);
}

void MainWindow::quitUnasked()
{
    finishTyping(*this);
    m_guard->endUnasked([this] {
        m_workspace->workspace().finish(false);
        m_layout->store();
        emit ended();
    });
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    if (!m_mayClose) {
        m_workspace->prepareToQuit([this] {
            m_mayClose = true;
            QTimer::singleShot(0, this, &QWidget::close);
        });
    }
    event->setAccepted(m_mayClose);
    if (!m_mayClose)
        return;
    m_layout->store();
    m_pages->closePopOuts();
}

} // namespace pinbench
