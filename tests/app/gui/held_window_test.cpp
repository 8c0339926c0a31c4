#include "app/bench/addressing/find_board.h"
#include "app/bench/document/workspace_file.h"
#include "app/bench/live/open_board.h"
#include "app/gui/workspace/workspace_menu.h"
#include "tests/support/folder.h"
#include "tests/support/window_rig.h"
#include "widgets/io/pin_tile.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QMessageBox>

namespace pinbench::test {

class HeldWindowTest : public QObject
{
    Q_OBJECT

private:
    static constexpr auto firstMac = "mac=02:50:42:00:00:01";
    static constexpr auto secondMac = "mac=02:50:42:00:00:02";

    /// Two presses in a saved workspace, whose boards are then switched off.
    struct Presses {
        Presses()
        {
            const std::array boards{simulate("eth32", firstMac), simulate("eth32", secondMac)};
            Workshop workshop;
            Bench &bench = workshop.bench();
            for (const auto &board : boards) {
                addresses.append(board->address());
                nameBoard(openBoard(bench, board->address()), "Press " + QString::number(addresses.size()));
            }
            putLabel(*bench.boards().first(), "led0", "Clamp");
            EVENTUALLY_OR_ABORT(std::ranges::all_of(bench.boards(), &Device::isOnline));
            if (!saveWorkspace(path, bench.workspace(), std::nullopt))
                qFatal("The workspace was not saved.");
        }

        Folder folder;
        QString path = folder.filePath("presses.pinbench");
        QList<BoardAddress> addresses;
    };

    static QString listed(const WindowRig &rig, int row)
    {
        const QAbstractItemModel &rows = *the<QListView>(rig.window, "Boards").model();
        return rows.index(rows.match(rows.index(0, 0), Qt::DisplayRole, "BOARDS").value(0).row() + row, 0)
            .data(Qt::AccessibleTextRole)
            .toString();
    }

private slots:
    void swappedBoardsAreHeldAndFound()
    {
        const Presses presses;
        const auto first = simulateAt(presses.addresses[1], firstMac);
        const auto second = simulateAt(presses.addresses[0], secondMac);
        WindowRig rig;
        rig.window.workspace().open(presses.path);
        rig.window.openBoard(presses.addresses.first());
        // The second one's page has never been shown.
        EVENTUALLY(listed(rig, 1).contains("Held") && listed(rig, 2).contains("Held"));
        VERIFY_CONTAINS(barText(rig.window, "outage"), "Press 1 is held. Another board answers at");
        VERIFY_CONTAINS(barText(rig.window, "outage"), "This workspace knows it as Press 2.");
        QVERIFY(lookFor<PinTile>(rig.window) == nullptr);
        rig.shortcut(Qt::Key_I, Qt::ControlModifier);
        VERIFY_CONTAINS(barText(rig.window, "notice"), "Press 1 is held");
        click(rig.window, "This is its replacement…");
        VERIFY_CONTAINS(the<QMessageBox>(rig.window).text(), "knows that board as Press 2");
        click(the<QMessageBox>(rig.window), "Cancel");

        pickFrom(the<QComboBox>(rig.window, "Network adapter"), "lo");
        click(rig.window, "Find my board");
        EVENTUALLY(std::ranges::all_of(rig.bench.boards(), &Device::isOnline));
        QCOMPARE(first->writeCount() + second->writeCount(), 0);
        clickSwitch(the<PinTile>(rig.window, "led0 Clamp"));
        EVENTUALLY(first->writeCount() > 0);
        QCOMPARE(second->writeCount(), 0);
    }

    void boardThatMovedIsFoundByAScan()
    {
        const Presses presses;
        WindowRig rig;
        rig.window.workspace().open(presses.path);
        rig.window.openBoard(presses.addresses.first());
        pickFrom(the<QComboBox>(rig.window, "Network adapter"), "lo");
        click(rig.window, "Find my board");
        EVENTUALLY(barText(rig.window, "notice").contains("did not answer a scan"));
        const auto moved = simulate("eth32", firstMac);
        click(rig.window, "Find my board");
        EVENTUALLY(rig.bench.boards().first()->isOnline());
        QCOMPARE(rig.bench.boards().first()->address(), moved->address());
    }

    void replacementGetsTheLabels()
    {
        const Presses presses;
        const auto spare = simulateAt(presses.addresses[0], "mac=02:50:42:00:00:03");
        WindowRig rig;
        rig.window.workspace().open(presses.path);
        rig.window.openBoard(presses.addresses.first());
        click(rig.window, "This is its replacement…");
        click(the<QMessageBox>(rig.window), "Take as replacement");
        QVERIFY(the<PinTile>(rig.window, "led0 Clamp").isVisible());
        QCOMPARE(spare->writeCount(), 0);
        const QString before = readWorkspace(presses.path)->boards.first().known->identity.serial;
        rig.shortcut(Qt::Key_S, Qt::ControlModifier);
        EVENTUALLY(readWorkspace(presses.path)->boards.first().known->identity.serial != before);
    }

    void wrongReplacementPutsNoSecondNameOnABoardAndCanBeUndone()
    {
        const Presses presses;
        const auto first = simulateAt(presses.addresses[1], firstMac);
        const auto second = simulateAt(presses.addresses[0], secondMac);
        WindowRig rig;
        rig.window.workspace().open(presses.path);
        rig.window.openBoard(presses.addresses.first());
        click(rig.window, "This is its replacement…");
        click(the<QMessageBox>(rig.window), "Take as replacement");
        Device &one = *rig.bench.boards().first();
        Device &two = *rig.bench.boards().last();
        EVENTUALLY(one.isOnline() && two.isHeld());
        const ScanTargets targets{.hosts = {presses.addresses[0].ip(), presses.addresses[1].ip()}};
        const Result<QString> refused = await(findAndFollow(rig.workshop.network(), &two, targets));
        QVERIFY(!refused);
        VERIFY_CONTAINS(refused.error().message, "in use there as Press 1");

        click(rig.window, "Undo replacement");
        EVENTUALLY(one.isHeld());
        VERIFY_OK(await(findAndFollow(rig.workshop.network(), &two, targets)));
        EVENTUALLY(one.isOnline() && two.isOnline());
        QCOMPARE(one.address(), first->address());
    }

    void spareThatWasConnectedMeanwhileIsNotListedTwice()
    {
        const Presses presses;
        const auto spare = simulateAt(presses.addresses[0], "mac=02:50:42:00:00:03");
        WindowRig rig;
        rig.window.workspace().open(presses.path);
        rig.window.openBoard(presses.addresses.first());
        pickFrom(the<QComboBox>(rig.window, "Network adapter"), "lo");
        EVENTUALLY(rig.bench.boards().first()->isHeld());
        click(rig.window, "Find my board");
        EVENTUALLY(barText(rig.window, "notice").contains("did not answer a scan"));
        const auto found =
            std::ranges::find(rig.workshop.network().found(), spare->address(), &FoundBoard::address);
        QVERIFY(found != rig.workshop.network().found().end());
        const Device &extra = openBoard(rig.bench, *found);
        EVENTUALLY(extra.isOnline());
        click(rig.window, "This is its replacement…");
        click(the<QMessageBox>(rig.window), "Take as replacement");
        EVENTUALLY(rig.bench.boards().first()->isOnline());
        QCOMPARE(rig.bench.boards().size(), 2);
        QCOMPARE(barText(rig.window, "notice"), QString());
    }

    void findingOneBoardBringsBackTheOthersThatMoved()
    {
        const Presses presses;
        const std::array moved{simulate("eth32", firstMac), simulate("eth32", secondMac)};
        Workshop workshop;
        Bench &bench = workshop.bench();
        workshop.document().open(*readWorkspace(presses.path));
        EVENTUALLY(bench.boards().last()->state() == ConnectionState::Offline);
        VERIFY_OK(await(findAndFollow(workshop.network(), bench.boards().first(),
                                      {.hosts = {moved[0]->address().ip(), moved[1]->address().ip()}})));
        QCOMPARE(bench.boards().last()->address(), moved[1]->address());
    }

    void connectingFromAScanRowChecksTheBoard()
    {
        auto board = simulate("fmodtcp", firstMac);
        const BoardAddress address = board->address();
        Workshop workshop;
        Bench &bench = workshop.bench();
        VERIFY_OK(await(workshop.network().finder().find({.hosts = {address.ip()}}, {})));
        board.reset();
        board = simulateAt(address, secondMac);
        const Device &device = openBoard(bench, workshop.network().found().first());
        EVENTUALLY(device.isHeld());

        // The board that is there now is another entry, although the address is the same.
        VERIFY_OK(await(workshop.network().finder().find({.hosts = {address.ip()}}, {})));
        const Device &other = openBoard(bench, workshop.network().found().first());
        EVENTUALLY(other.isOnline());
        QVERIFY(&other != &device && !device.isOnline());
    }

    void setAddressDoesNotFollowAStaleMacToAnotherBoard()
    {
        auto here = simulate("roeth", QString("firmware=old&") + firstMac);
        const BoardAddress address = here->address();
        WindowRig rig;
        pickFrom(the<QComboBox>(rig.window, "Network adapter"), "lo");
        rig.shortcut(Qt::Key_F5);
        EVENTUALLY(lookFor<QLabel>(rig.window, "status") &&
                   the<QLabel>(rig.window, "status").text().startsWith("Found "));
        here.reset();
        here = simulateAt(address, QString("firmware=old&") + secondMac);
        const auto elsewhere = simulate("roeth", QString("firmware=old&") + firstMac);
        rig.openOnline(*here);
        rig.shortcut(Qt::Key_I, Qt::ControlModifier);
        auto &dialog = the<QDialog>(rig.window);
        typeOver(the<QLineEdit>(dialog, "IP address"), freshIp().toString());
        click(dialog, "Set address");
        EVENTUALLY(barText(dialog).contains("02:50:42:00:00:01"));
        QCOMPARE(here->writeCount() + elsewhere->writeCount(), 0);
    }

    void armedOutputTimeOutIsAskedAboutBeforeDisconnecting()
    {
        const auto board = simulate("roeth");
        WindowRig rig;
        Device &device = rig.openOnline(*board);
        VERIFY_OK(await(device.set("timeout.armed", offOrOn(true))));
        rig.shortcut(Qt::Key_W, Qt::ControlModifier);
        VERIFY_CONTAINS(the<QMessageBox>(rig.window).text(), "output time-out is armed");
        QVERIFY(device.isOnline());
    }

    void newAddressIsNotShownAsUnsaved()
    {
        const auto board = simulate("fmodtcp", "model=box");
        WindowRig rig;
        const Device &device = rig.openOnline(*board);
        const QHostAddress ip = freshIp();
        rig.shortcut(Qt::Key_I, Qt::ControlModifier);
        typeOver(the<QLineEdit>(the<QDialog>(rig.window), "IP address"), ip.toString());
        click(the<QDialog>(rig.window), "Set address");
        EVENTUALLY(device.isOnline() && device.peer() == ip);
        QVERIFY(!device.reading("net.address").unsaved);
    }

    void timeOutIsKeptInTheWorkspace()
    {
        const auto board = simulate("eth32");
        WindowRig rig;
        const Device &device = rig.openOnline(*board);
        triggerAction(rig.window, "10 s");
        QCOMPARE(device.linkOptions().timeout, 10s);
        const Folder folder;
        VERIFY_OK(saveWorkspace(folder.filePath("a.pinbench"), rig.bench.workspace(), std::nullopt));
        Workshop again;
        again.document().open(*readWorkspace(folder.filePath("a.pinbench")));
        QCOMPARE(again.bench().boards().first()->linkOptions().timeout, 10s);
    }

    void boardWithoutIdentitySaysSo()
    {
        const auto board = simulate("ethdio48");
        WindowRig rig;
        rig.openOnline(*board);
        const QList<QLabel *> labels = the<BoardPage>(rig.window).findChildren<QLabel *>();
        QVERIFY(std::ranges::any_of(labels, [](const QLabel *label) {
            return label->text().endsWith("identity cannot be checked");
        }));
    }
};

PINBENCH_TEST(HeldWindowTest)

} // namespace pinbench::test

#include "held_window_test.moc"
