#include "app/gui/board/board_menu.h"

#include "app/bench/addressing/find_board.h"
#include "app/bench/live/board_identity.h"
#include "app/bench/live/open_board.h"
#include "app/gui/addressing/replace_dialog.h"
#include "app/gui/board/board_edits.h"
#include "app/gui/board/close_guard.h"
#include "app/gui/board/page_stack.h"
#include "app/gui/dialogs/open_dialog.h"
#include "app/gui/fitting/map_dialog.h"
#include "app/gui/network/target_picker.h"
#include "app/gui/profile/profile_dialog.h"
#include "app/gui/profile/save_profile_dialog.h"
#include "protocols/base/text.h"
#include "widgets/board/adapter_menu.h"
#include "widgets/board/board_page.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/questions.h"

#include <QActionGroup>

namespace pinbench {

BoardMenu::BoardMenu(NetworkTools &network, PageStack &pages, CloseGuard &guard, const TargetPicker &targets,
                     QAction *setAddress, QWidget &window)
    : QMenu(tr("&Board"), &window), m_network(network), m_bench(network.bench()), m_pages(pages),
      m_guard(guard), m_targets(targets), m_window(window)
{
    addAction(setAddress);
    m_replace = addForBoard({}, tr("&Replace with…"), {}, [this](Device &device) { askForSpare(device); });
    m_locate = addForBoard({}, tr("L&ocate"), {}, [this](Device &device) { locate(device); });
    m_lock = addForBoard({}, tr("&Lock"), Qt::CTRL | Qt::Key_L,
                         [](Device &device) { device.setLocked(!device.isLocked()); });
    m_lock->setCheckable(true);
    addForBoard({}, tr("Re&name…"), {}, [this](Device &device) {
        askToRenameBoard(m_bench.document(), m_bench.entry(device).key(), device.displayName(), &m_window);
    });
    m_map = addForBoard({}, tr("Re&gister map…"), {},
                        [this](Device &device) { openDialog<MapDialog>(m_bench, device, &m_window); });
    addTiming();
    m_forBoard.append(addMenu(new AdapterMenu([this] { return m_pages.currentBoard(); }, this)));
    addForBoard(u"popout"_s, tr("Own &window"), {}, [this](Device &device) { m_pages.togglePopOut(device); });
    addSeparator();
    addCommissioning();
    addSeparator();
    addConnection();

    connect(this, &QMenu::aboutToShow, this, &BoardMenu::refresh);
    connect(&m_bench, &Bench::boardStateChanged, this, &BoardMenu::refresh);
    connect(&pages, &PageStack::findRequested, this, [this](Device *device) { findBoard(*device); });
    connect(&pages, &PageStack::replacementRequested, this,
            [this](Device *device) { acceptReplacement(*device); });
    connect(&pages, &PageStack::mapRequested, this,
            [this](Device *device) { openDialog<MapDialog>(m_bench, *device, &m_window); });
    connect(&pages, &PageStack::spareRequested, this, [this](Device *device) { askForSpare(*device); });
    connect(&pages, &PageStack::profileRequested, this,
            [this](Device *device) { openDialog<ProfileDialog>(m_bench, *device, &m_window); });
}

QAction *BoardMenu::addForBoard(const QString &icon, const QString &text, const QKeySequence &keys,
                                const std::function<void(Device &)> &run)
{
    return m_forBoard.emplaceBack(
        addAction(icon.isEmpty() ? QIcon() : themedIcon(icon), text, keys, this, [this, run] {
            if (Device *device = m_pages.currentBoard())
                run(*device);
        }));
}

void BoardMenu::addTimeMenu(const QString &title, const QString &what,
                            const QList<std::pair<std::chrono::milliseconds, QString>> &times,
                            const std::function<std::chrono::milliseconds(const Device &)> &present,
                            const std::function<void(WorkspaceBoard &, std::chrono::milliseconds)> &choose)
{
    QMenu *menu = addMenu(title);
    m_forBoard.append(menu->menuAction());
    auto *group = new QActionGroup(menu);
    group->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    for (const auto &each : times) {
        const std::chrono::milliseconds time = each.first;
        QAction *action = group->addAction(menu->addAction(each.second, this, [this, what, choose, time] {
            const Device &device = *m_pages.currentBoard();
            std::ignore =
                m_bench.document().editBoard(what.arg(device.displayName()), m_bench.entry(device).key(),
                                             [choose, time](WorkspaceBoard &board) { choose(board, time); });
        }));
        action->setCheckable(true);
        connect(menu, &QMenu::aboutToShow, action, [this, action, present, time] {
            action->setChecked(present(*m_pages.currentBoard()) == time);
        });
    }
}

void BoardMenu::addTiming()
{
    QList<std::pair<std::chrono::milliseconds, QString>> times;
    for (const std::chrono::milliseconds interval : {500ms, 200ms, 100ms, 50ms, 20ms, 10ms})
        times.append({interval, tr("%1 a second").arg(1s / interval)});
    addTimeMenu(
        tr("Poll r&ate"), tr("Change the poll rate of %1"), times, &Device::pollInterval,
        [](WorkspaceBoard &board, std::chrono::milliseconds interval) { board.pollInterval = interval; });
    times.clear();
    for (const std::chrono::seconds timeout : {1s, 2s, 5s, 10s, 30s})
        times.append({timeout, tr("%1 s").arg(timeout.count())});
    addTimeMenu(
        tr("&Time-out"), tr("Change the time-out of %1"), times,
        [](const Device &device) { return device.linkOptions().timeout; },
        [](WorkspaceBoard &board, std::chrono::milliseconds timeout) { board.timeout = timeout; });
}

void BoardMenu::addCommissioning()
{
    m_commissioning = {
        addForBoard(u"save"_s, tr("&Save profile…"), {},
                    [this](Device &device) {
                        if (isDescribed(device))
                            openDialog<SaveProfileDialog>(device, &m_window);
                    }),
        addForBoard(u"profile"_s, tr("Apply &profile…"), Qt::CTRL | Qt::Key_P,
                    [this](Device &device) { openDialog<ProfileDialog>(m_bench, device, &m_window); }),
        addForBoard(u"check"_s, tr("Chec&k"), Qt::CTRL | Qt::Key_T,
                    [this](Device &device) { emit checkRequested(&device); })};
}

void BoardMenu::addConnection()
{
    m_connect = addForBoard({}, tr("&Connect"), Qt::CTRL | Qt::SHIFT | Qt::Key_W,
                            [](Device &device) { device.open(); });
    m_disconnect = addForBoard({}, tr("D&isconnect"), Qt::CTRL | Qt::Key_W, [this](Device &device) {
        m_guard.guard({&device}, CloseGuard::Act::Disconnect, [board = QPointer(&device)] {
            if (board)
                board->close();
        });
    });
    addForBoard(u"close"_s, tr("Re&move from workspace"), {},
                [this](Device &device) { askToRemove(m_bench.entry(device).key()); });
}

void BoardMenu::askToRemove(const QString &key)
{
    Device *device = m_bench.boardWithKey(key);
    const auto remove = [this, key,
                         name = device != nullptr ? device->displayName()
                                                  : m_bench.workspace().board(key)->title()] {
        if (m_bench.workspace().board(key) != nullptr && removeBoard(m_bench, key) == Document::Outcome::Made)
            emit removed(name);
    };
    if (device != nullptr)
        m_guard.guard({device}, CloseGuard::Act::Remove, remove);
    else
        remove();
}

void BoardMenu::refresh()
{
    const Device *device = m_pages.currentBoard();
    for (QAction *action : std::as_const(m_forBoard))
        action->setEnabled(device != nullptr);
    m_lock->setChecked(device != nullptr && device->isLocked());
    m_connect->setEnabled(device != nullptr && device->state() == ConnectionState::Closed);
    m_disconnect->setEnabled(device != nullptr && device->state() != ConnectionState::Closed);
    m_replace->setEnabled(device != nullptr && !device->isOnline() && device->address().type->takesAddress());
    m_locate->setEnabled(device != nullptr && device->isOnline() && !device->address().type->lamp.isEmpty());
    m_map->setVisible(device != nullptr && device->address().type->takesMap());
}

bool BoardMenu::isDescribed(Device &device)
{
    if (device.isHeld())
        m_pages.pageOf(device)->showUntilOnline(
            tr("%1 is held. Find it, or accept its replacement, first.").arg(device.displayName()));
    else if (device.description().identity.model.isEmpty())
        m_pages.pageOf(device)->showUntilOnline(tr("%1 has not answered yet.").arg(device.displayName()));
    else
        return true;
    return false;
}

void BoardMenu::locate(Device &device)
{
    BoardPage *page = m_pages.pageOf(device);
    page->showNotice(Tone::Info, tr("%1 is blinking…").arg(device.displayName()));
    whenDone(m_network.locator().locate(&device), page, [page](const Result<QString> &blinked) {
        page->showNotice(blinked ? Tone::Good : Tone::Bad, blinked ? *blinked : blinked.error().text());
    });
}

void BoardMenu::askForSpare(Device &device)
{
    const QString own = device.address().endpoint.adapter;
    openDialog<ReplaceDialog>(m_network, device, own.isEmpty() ? m_targets.adapter() : own, &m_window);
}

void BoardMenu::findBoard(Device &device)
{
    BoardPage *page = m_pages.pageOf(device);
    const Result<ScanTargets> targets = m_targets.targets();
    if (!targets)
        return page->showNotice(Tone::Bad, targets.error().text());
    const QString looking = tr("Looking for %1 on %2…").arg(device.displayName(), targets->label());
    whenDone(findAndFollow(m_network, &device, *targets), page, [page](const Result<QString> &found) {
        if (found)
            page->showNotice(Tone::Good, *found);
        else
            page->showUntilOnline(found.error().kind == ErrorKind::Cancelled ? QString()
                                                                             : found.error().text());
    });
    page->showNotice(Tone::Info, looking);
}

void BoardMenu::acceptReplacement(Device &device)
{
    if (!device.otherBoard())
        return;
    const KnownBoard other = *device.otherBoard();
    const QString name = device.displayName();
    QString detail =
        tr("The board at %1 (%2) gets the name, labels and signals of %3, and can be switched from now on. Nothing is written to it now.")
            .arg(device.address().hostAndPort(), other.caption(), name);
    if (const Device *owner = impostorOf(m_bench, device); owner != nullptr && !owner->isOnline())
        detail =
            tr("This workspace knows that board as %1. If the two have only swapped addresses, cancel and choose Find my board.")
                .arg(owner->displayName()) +
            u"\n\n"_s + detail;
    else if (owner != nullptr)
        detail +=
            u' ' + tr("Its other entry in the list is disconnected, or removed if it has no name or labels.");
    askToChoose(&m_window, tr("Take it as the replacement of %1?").arg(name), detail,
                {{tr("Take as replacement"), [this, &device, other] {
                      // A third board may have come while the question was open.
                      if (device.otherBoard() && device.otherBoard()->identity == other.identity)
                          pinbench::acceptReplacement(m_bench, device);
                  }}});
}

} // namespace pinbench
