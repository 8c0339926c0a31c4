#include "app/bench/workspace/workspace_file.h"
#include "app/gui/workspace/workspace_menu.h"
#include "tests/support/folder.h"
#include "tests/support/window_rig.h"
#include "widgets/io/pin_tile.h"

#include <QComboBox>
#include <QLabel>
#include <QListWidget>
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
            Bench bench;
            for (const auto &board : boards) {
                addresses.append(board->address());
                bench.open(board->address())
                    .annotations()
                    .setBoardName("Press " + QString::number(addresses.size()));
            }
            bench.boards().first()->annotations().setLabel("led0", "Clamp");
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
        return the<QListWidget>(rig.window, "Boards").item(row)->data(Qt::AccessibleTextRole).toString();
    }

private slots:
    void swappedBoardsAreHeldAndFound()
    {
        const Presses presses;
        const auto first = simulateAt(presses.addresses[1], firstMac);
        const auto second = simulateAt(presses.addresses[0], secondMac);
        WindowRig rig;
        rig.window.workspace().open(presses.path);
        // The second one's page has never been shown.
        EVENTUALLY(listed(rig, 1).contains("held") && listed(rig, 2).contains("held"));
        VERIFY_CONTAINS(barText(rig.window, "outage"), "Press 1 is held. Another board answers at");
        QVERIFY(lookFor<PinTile>(rig.window) == nullptr);
        rig.shortcut(Qt::Key_I, Qt::ControlModifier);
        VERIFY_CONTAINS(barText(rig.window, "window"), "Press 1 is held");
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
        click(rig.window, "This is its replacement…");
        click(the<QMessageBox>(rig.window), "Take as replacement");
        QVERIFY(the<PinTile>(rig.window, "led0 Clamp").isVisible());
        QCOMPARE(spare->writeCount(), 0);
        const QString before = readWorkspace(presses.path)->boards.first().known->identity.serial;
        rig.shortcut(Qt::Key_S, Qt::ControlModifier);
        EVENTUALLY(readWorkspace(presses.path)->boards.first().known->identity.serial != before);
    }

    void connectingFromAScanRowChecksTheBoard()
    {
        auto board = simulate("fmodtcp", firstMac);
        const BoardAddress address = board->address();
        Bench bench;
        VERIFY_OK(await(bench.finder().find({.hosts = {address.ip()}}, {})));
        board.reset();
        board = simulateAt(address, secondMac);
        const Device &device = bench.open(bench.found().first());
        EVENTUALLY(device.isHeld());

        // The board that is there now is another entry, although the address is the same.
        VERIFY_OK(await(bench.finder().find({.hosts = {address.ip()}}, {})));
        const Device &other = bench.open(bench.found().first());
        EVENTUALLY(other.isOnline());
        QVERIFY(&other != &device && !device.isOnline());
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
