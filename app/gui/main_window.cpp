#include "app/gui/main_window.h"

#include "app/bench/traffic/problem_report.h"
#include "app/gui/addressing/assign_dialog.h"
#include "app/gui/addressing/set_address_dialog.h"
#include "app/gui/board/add_board_dialog.h"
#include "app/gui/board/page_stack.h"
#include "app/gui/dialogs/open_dialog.h"
#include "app/gui/network/scan_page.h"
#include "app/gui/network/target_picker.h"
#include "app/gui/preferences/layout_keeper.h"
#include "app/gui/profile/profile_dialog.h"
#include "app/gui/recording/record_dialog.h"
#include "app/gui/sidebar/board_list.h"
#include "app/gui/start/start_page.h"
#include "app/gui/traffic/traffic_panel.h"
#include "app/gui/workspace/workspace_menu.h"
#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"
#include "widgets/controls/board_control.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/message_bar.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDockWidget>
#include <QInputDialog>
#include <QMenuBar>
#include <QScreen>
#include <QSplitter>

namespace pinbench {

MainWindow::MainWindow(Bench &bench)
    : m_bench(bench), m_targets(new TargetPicker(bench)), m_list(new BoardList(bench)),
      m_pages(new PageStack(bench)), m_bar(new MessageBar(MessageBar::Closing::ByUser))
{
    resize(QSize(1320, 720).boundedTo(screen()->availableSize()));
    buildMenus();
    buildCentre();
    connectParts();
    updateActions();
}

void MainWindow::buildCentre()
{
    m_startPage = new StartPage(m_actions.scan, m_actions.add, m_actions.demo);
    m_pages->addWidget(m_startPage);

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
    m_bar->setObjectName(u"window"_s);
    m_layout = new LayoutKeeper(*this, *splitter);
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
        dock->setWidget(new TrafficPanel(m_bench));
        resizeDocks({dock}, {dock->widget()->sizeHint().height()}, Qt::Vertical);
    });
    return toggle;
}

void MainWindow::saveProblemReport(const QString &path)
{
    const Result<void> saved = writeWholeFile(path, problemReport(m_bench).toUtf8());
    m_bar->showOutcome(
        saved,
        tr("The report was saved to %1. It holds addresses, names and all that was sent lately, so read it before you pass it on.")
            .arg(path));
}

void MainWindow::connectParts()
{
    connect(m_list, &BoardList::boardSelected, this, &MainWindow::showBoard);
    connect(m_list, &BoardList::foundSelected, this, [this](const FoundBoard &board) {
        scanPage().select(board);
        m_pages->setCurrentWidget(m_scanPage);
        updateActions();
    });
    connect(m_list, &BoardList::openRequested, this, &MainWindow::openFound);
    connect(m_list, &BoardList::fixRequested, this,
            [this](const FoundBoard &board) { setAddressOf({board}); });
    connect(m_list, &BoardList::menuRequested, m_boardMenu,
            [this](QPoint position) { m_boardMenu->popup(position); });

    connect(m_pages, &PageStack::addressChangeRequested, this,
            [this](const Device *device) { openAddressDialog().pick(*device); });
    connect(m_pages, &PageStack::profileRequested, this,
            [this](Device *device) { openDialog<ProfileDialog>(m_bench, *device, this); });
    const auto showFailure = [this](const QString &message) { m_bar->showMessage(Tone::Bad, message); };
    connect(m_workspace, &WorkspaceMenu::failed, this, showFailure);
    connect(m_workspace, &WorkspaceMenu::boardsReplaced, this, &MainWindow::showAnyBoard);
    connect(&m_bench, &Bench::opened, this, [this, showFailure](const Device *device) {
        connect(&m_bench.job(*device).recorder(), &Recorder::failed, this, showFailure);
    });
    connect(m_boardMenu, &QMenu::aboutToShow, this, &MainWindow::updateActions);
    connect(&m_bench, &Bench::closing, this, &MainWindow::showAnyBoard);
}

ScanPage &MainWindow::scanPage()
{
    if (m_scanPage == nullptr) {
        m_scanPage = new ScanPage(m_bench, *m_targets);
        m_pages->addWidget(m_scanPage);
        connect(m_scanPage, &ScanPage::openRequested, this, &MainWindow::openFound);
        connect(m_scanPage, &ScanPage::addressChangeRequested, this, &MainWindow::setAddressOf);
        connect(m_scanPage, &ScanPage::addRequested, this, &MainWindow::askForBoard);
    }
    return *m_scanPage;
}

QList<FoundBoard> MainWindow::selectedInScan() const
{
    return m_pages->currentWidget() == m_scanPage ? m_scanPage->selected() : QList<FoundBoard>();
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
    m_pages->setCurrentWidget(m_bench.found().isEmpty() ? static_cast<QWidget *>(m_startPage) : &scanPage());
    updateActions();
}

void MainWindow::startDemo()
{
    if (const Result<void> started = m_bench.startDemo(); !started) {
        m_bar->showMessage(Tone::Bad, tr("The demo bench could not start. %1").arg(started.error().text()));
        return;
    }
    m_targets->pickDemo();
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
    m_pages->setCurrentWidget(&scanPage());
    m_scanPage->scan();
    updateActions();
}

void MainWindow::askForBoard()
{
    const auto &dialog = openDialog<AddBoardDialog>(this);
    connect(&dialog, &AddBoardDialog::chosen, this, [this](const BoardAddress &address, const QString &name) {
        Device &device = m_bench.open(address);
        if (!name.isEmpty())
            device.annotations().setBoardName(name);
        showBoard(&device);
    });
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
    auto &dialog = openDialog<SetAddressDialog>(m_bench, *m_targets, this);
    connect(&dialog, &SetAddressDialog::openRequested, this, &MainWindow::openBoard);
    return dialog;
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
    openDialog<AssignDialog>(m_bench, boards, *m_targets, this);
}

bool MainWindow::isKnown(const Device &device)
{
    const bool known = !device.description().identity.model.isEmpty();
    if (!known)
        m_bar->showMessage(Tone::Bad, tr("%1 has not answered yet.").arg(device.displayName()));
    return known;
}

void MainWindow::record(Device &device)
{
    BenchBoard &job = m_bench.job(device);
    if (job.recorder().isRecording())
        m_bar->showMessage(Tone::Info,
                           tr("%1 is being recorded already. Stop that first.").arg(device.displayName()));
    else if (isKnown(device))
        openDialog<RecordDialog>(job, this);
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
    if (!m_mayClose)
        return;
    m_workspace->storeLastState();
    m_layout->store();
    m_pages->closePopOuts();
}

void MainWindow::unlessEditsAreLost(const QList<Device *> &boards, const std::function<void()> &proceed)
{
    QStringList names;
    QStringList losses;
    for (Device *device : boards) {
        const qsizetype before = losses.size();
        if (m_pages->hasUnwrittenEdits(*device))
            losses.append(
                tr("The memory edits of %1 have not been written to the board.").arg(device->displayName()));
        if (m_bench.job(*device).recorder().isRecording())
            losses.append(tr("The recording of %1 would stop.").arg(device->displayName()));
        if (losses.size() > before)
            names.append(device->displayName());
    }
    if (losses.isEmpty())
        proceed();
    else
        askToConfirm(this, tr("Close %1?").arg(names.join(u", "_s)), losses.join(u'\n'), proceed);
}

} // namespace pinbench
