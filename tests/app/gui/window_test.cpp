#include "app/gui/addressing/set_address_dialog.h"
#include "app/gui/board/add_board_dialog.h"
#include "app/gui/network/network_page.h"
#include "app/gui/preferences/language.h"
#include "protocols/boards/registry.h"
#include "tests/support/window_rig.h"
#include "widgets/io/pin_tile.h"
#include "widgets/scope/scope_chart.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QMenuBar>
#include <QMessageBox>
#include <QTableView>

namespace pinbench::test {

class WindowTest : public QObject
{
    Q_OBJECT

private slots:
    void commissionABoardFromScanToChart()
    {
        const auto board = simulate("fmodtcp");
        const QString mac = SimulatorSetup{board->address()}.mac()->toString();
        WindowRig rig;
        MainWindow &window = rig.window;

        // Scan, on loopback only.
        pickFrom(the<QComboBox>(window, "Network adapter"), "lo");
        click(window, "Scan the network");
        EVENTUALLY(!the<NetworkPage>(window).isScanning());
        auto &found = the<QTableView>(window, "Found boards");
        const QModelIndexList rows = found.model()->match(found.model()->index(0, 2), Qt::DisplayRole, mac);
        QCOMPARE(rows.size(), 1);
        found.scrollTo(rows.first());
        QTest::mouseClick(found.viewport(), Qt::LeftButton, {}, found.visualRect(rows.first()).center());

        // Set an address, and connect.
        click(the<NetworkPage>(window), "Set address…");
        auto &dialog = the<SetAddressDialog>(window);
        const QHostAddress ip = freshIp();
        typeOver(the<QLineEdit>(dialog, "IP address"), "127.255.255.255");
        VERIFY_CONTAINS(barText(dialog), "broadcast address");
        QVERIFY(!the<QAbstractButton>(dialog, "Set address").isEnabled());
        enter(the<QLineEdit>(dialog, "IP address"), ip.toString());
        EVENTUALLY(barText(dialog).startsWith("Confirmed"));
        QCOMPARE(board->address().ip(), ip);
        click(dialog, "Connect");

        // Make a pin an output, switch it, and see the wired input follow.
        auto &pump = the<PinTile>(window, "io1");
        auto &feedback = the<PinTile>(window, "io9");
        QVERIFY(lookFor<QLabel>(window, "Simulated"));
        QTest::mouseClick(&pump, Qt::LeftButton, {}, pump.directionRect().center());
        pickFromMenu("Make output, starting off");
        EVENTUALLY(pump.state().switchable);
        QCOMPARE(feedback.state().level, false);
        clickSwitch(pump);
        EVENTUALLY(feedback.state().level == true);

        // The chart moves.
        openTab(window, "Analog");
        auto &chart = the<ScopeChart>(window);
        const SampleStore &store = rig.bench.boards().first()->history().samples();
        const QImage before = chart.grab().toImage();
        const qint64 first = store.end();
        EVENTUALLY(store.summary(0, first, store.end()).maximum -
                       store.summary(0, first, store.end()).minimum >
                   0.2);
        QVERIFY(chart.grab().toImage() != before);

        // Lose the board, and get it back.
        openTab(window, "I/O");
        const int writes = board->writeCount();
        board->faults().silent = true;
        EVENTUALLY(pump.state().freshness == Freshness::Stale);
        EVENTUALLY(barText(window, "outage").contains(ip.toString() + " is offline"));
        QVERIFY(std::isnan(store.sample(0, store.end() - 1)));
        clickSwitch(pump);
        board->faults().silent = false;
        EVENTUALLY(pump.state().freshness == Freshness::Confirmed);
        QCOMPARE(barText(window, "outage"), "");
        QCOMPARE(pump.state().level, true);
        QCOMPARE(board->writeCount(), writes);
    }

    void nothingIsSentUntilAskedAndTheDemoStaysOnLoopback()
    {
        WindowRig rig;
        QTest::qWait(200);
        QVERIFY(rig.traffic.isEmpty());
        click(rig.window, "Try the demo bench");
        EVENTUALLY(std::ranges::all_of(rig.bench.boards(), &Device::isOnline));
        QCOMPARE(rig.bench.boards().size(), boardTypes().size());
        rig.shortcut(Qt::Key_F5);
        EVENTUALLY(!the<NetworkPage>(rig.window).isScanning());
        QVERIFY(!rig.workshop.network().found().isEmpty());
        for (const Traffic &traffic : std::as_const(rig.traffic))
            QVERIFY(traffic.direction == Direction::Received ||
                    rig.workshop.demo().targets().hosts.contains(traffic.remote.host));
    }

    void addingABoardExplainsWhatIsWrong()
    {
        WindowRig rig;
        click(rig.window, "Add a board by address");
        auto &dialog = the<AddBoardDialog>(rig.window);
        enter(the<QLineEdit>(dialog, "Host"), "192.168.1.300");
        VERIFY_CONTAINS(barText(dialog), "is not an IP address");
        typeOver(the<QLineEdit>(dialog, "Name"), "Relay box");
        enter(the<QLineEdit>(dialog, "Host"), freshIp().toString());
        EVENTUALLY(barText(rig.window, "outage").contains("port 8010 was refused"));
        QVERIFY(barText(rig.window, "outage").startsWith("Relay box"));
        triggerAction(rig.window, "Remove from workspace");
        QVERIFY(lookFor<QAbstractButton>(rig.window, "Scan the network"));
    }

    void openBoardFollowsToItsNewAddress()
    {
        const auto board = simulate("fmodtcp");
        WindowRig rig;
        rig.window.openBoard(board->address());
        Device &device = *rig.bench.boards().first();
        openTab(rig.window, "Settings");
        click(the<BoardPage>(rig.window), "Set address…");
        auto &dialog = the<SetAddressDialog>(rig.window);
        const QHostAddress ip = freshIp();
        device.setLocked(true);
        enter(the<QLineEdit>(dialog, "IP address"), ip.toString());
        EVENTUALLY(barText(dialog).contains("locked"));
        device.setLocked(false);
        click(dialog, "Set address");
        EVENTUALLY(barText(dialog).startsWith("Confirmed"));
        EVENTUALLY(device.isOnline());
        QCOMPARE(device.address().ip(), ip);
    }

    void addressIsSetByATypedMac()
    {
        const auto board = simulate("fmodtcp", "mac=00:50:c2:30:81:07");
        WindowRig rig;
        rig.shortcut(Qt::Key_I, Qt::ControlModifier);
        auto &dialog = the<SetAddressDialog>(rig.window);
        pickFrom(the<QComboBox>(dialog, "Board"), "Another FiveCo");
        pickFrom(the<QComboBox>(dialog, "Network adapter"), "lo");
        const QHostAddress ip = freshIp();
        typeOver(the<QLineEdit>(dialog, "MAC"), "0050.C230.8107");
        typeOver(the<QLineEdit>(dialog, "Subnet mask"), "8");
        typeOver(the<QLineEdit>(dialog, "IP address"), ip.toString());
        click(dialog, "Set address");
        EVENTUALLY(barText(dialog).startsWith("Confirmed"));
        QCOMPARE(board->address().ip(), ip);
    }

    void listFiltersAndBoardsPopOut()
    {
        const auto first = simulate("fmodtcp");
        const auto second = simulate("fmodtcp", "model=plain");
        WindowRig rig;
        rig.window.openBoard(first->address());
        auto &page = the<BoardPage>(rig.window);
        click(page, "Own window");
        QVERIFY(page.isWindow());
        rig.window.openBoard(second->address());
        QVERIFY(page.isVisible());
        page.close();
        EVENTUALLY(!page.isWindow());

        auto &list = the<QListView>(rig.window, "Boards");
        typeOver(the<QLineEdit>(rig.window, "Search"), first->address().endpoint.host + " tcp db");
        EVENTUALLY(list.model()->rowCount() == 2 && cell(list, 0, 0) == "BOARDS");
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                          list.visualRect(list.model()->index(1, 0)).center());
        QVERIFY(page.isVisible());
    }

    void closingInMidRequestIsSafe()
    {
        const auto board = simulate("fmodtcp");
        for (const bool wholeWindow : {false, true}) {
            board->faults().delay = 0ms;
            int ended = 0;
            auto rig = std::make_unique<WindowRig>();
            rig->window.openBoard(board->address());
            openTab(rig->window, "Registers");
            board->faults().delay = 500ms;
            whenDone(rig->bench.boards().first()->set("io1", 1.0), this,
                     [&](const Result<void> &result) { ended += result ? 0 : 1; });
            if (wholeWindow) {
                whenDone(rig->workshop.network().finder().find({.hosts = {board->address().ip()}}, {}), this,
                         [&](const Result<void> &) { ++ended; });
                rig.reset();
            } else {
                rig->shortcut(Qt::Key_W, Qt::ControlModifier);
            }
            QCOMPARE(ended, wholeWindow ? 2 : 1);
            EVENTUALLY(board->connectionCount() == 0);
        }
    }

    void memoryEditsAreNotDiscardedUnasked()
    {
        const auto board = simulate("eth32");
        WindowRig rig;
        rig.window.openBoard(board->address());
        openTab(rig.window, "Memory");
        QTest::keyClicks(&the<QWidget>(rig.window, "Memory contents"), "12");
        triggerAction(rig.window, "Remove from workspace");
        click(the<QMessageBox>(rig.window), "Cancel");
        QCOMPARE(rig.bench.boards().size(), 1);
        QVERIFY(!rig.window.close());
        click(rig.window, "Quit");
        EVENTUALLY(!rig.window.isVisible());
    }

    void fitsASmallLaptop()
    {
        WindowRig rig;
        rig.window.startDemo();
        for (const std::unique_ptr<Simulator> &board : rig.workshop.demo().simulators()) {
            rig.window.openBoard(board->address());
            openTab(rig.window, "Settings");
        }
        const QSize least = rig.window.minimumSizeHint();
        QVERIFY2(least.width() <= 1300 && least.height() <= 680, qPrintable(QDebug::toString(least)));
    }

    void translationsAreBuiltIn()
    {
        QObject owner;
        VERIFY_FAILS(installLanguage("xx", &owner), Invalid, "en, de, fr");
        VERIFY_OK(installLanguage("de", &owner));
        const WindowRig rig;
        QCOMPARE(rig.window.menuBar()->actions().constFirst()->text(), "&Datei");
    }
};

PINBENCH_TEST(WindowTest)

} // namespace pinbench::test

#include "window_test.moc"
