#include "app/gui/addressing/assign_dialog.h"
#include "app/gui/addressing/replace_dialog.h"
#include "app/gui/addressing/set_address_dialog.h"
#include "app/gui/dialogs/import_dialog.h"
#include "app/gui/network/network_page.h"
#include "tests/support/folder.h"
#include "tests/support/window_rig.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QTableView>

namespace pinbench::test {

class FieldWindowTest : public QObject
{
    Q_OBJECT

private:
    static QTableView &scanLoopback(MainWindow &window)
    {
        pickFrom(the<QComboBox>(window, "Network adapter"), "lo");
        click(window, "Scan the network");
        EVENTUALLY_OR_ABORT(!the<NetworkPage>(window).isScanning());
        return the<QTableView>(window, "Found boards");
    }

    static int selectIn(QTableView &table, const Simulator &board, Qt::KeyboardModifiers modifiers = {})
    {
        const QModelIndexList rows = table.model()->match(table.model()->index(0, 2), Qt::DisplayRole,
                                                          SimulatorSetup{board.address()}.mac()->toString());
        if (rows.size() != 1)
            qFatal("The board is not listed once.");
        table.scrollTo(rows.first());
        QTest::mouseClick(table.viewport(), Qt::LeftButton, modifiers,
                          table.visualRect(rows.first()).center());
        return rows.first().row();
    }

private slots:
    void listMarksTroublesAndExportsText()
    {
        const Rig named("fmodtcp");
        VERIFY_OK(named.set("name", "=1+2"));
        const auto locked = simulate("eth32", "locked=on");
        WindowRig rig;
        QTableView &table = scanLoopback(rig.window);
        QCOMPARE(cell(table, selectIn(table, *locked), 6), "locked, simulated");
        QCOMPARE(cell(table, selectIn(table, *named.board), 1), "=1+2");
        click(rig.window, "Copy list");
        VERIFY_CONTAINS(QGuiApplication::clipboard()->text(), "FMod-TCP DB\t'=1+2\t");
        const Folder folder;
        click(rig.window, "Export CSV…");
        chooseFile(rig.window, folder.filePath("boards.csv"));
        VERIFY_CONTAINS(contentOf(folder.filePath("boards.csv")), "FMod-TCP DB,'=1+2,");
    }

    void probeListsABoardThatAnswersNoBroadcast()
    {
        const auto board = simulate("ethdio48");
        WindowRig rig;
        pickFrom(the<QComboBox>(rig.window, "Network adapter"), "lo");
        rig.shortcut(Qt::Key_F5);
        auto &subnet = the<QLineEdit>(rig.window, "Subnet to probe");
        enter(subnet, "127.0.0.0/8");
        VERIFY_CONTAINS(barText(the<NetworkPage>(rig.window)), "1,024 hosts");
        enter(subnet, board->address().endpoint.host + "/32");
        EVENTUALLY(!the<NetworkPage>(rig.window).isScanning());
        QCOMPARE(std::ranges::count(rig.workshop.network().found(), board->address(), &FoundBoard::address),
                 1);
        QCOMPARE(board->writeCount(), 0);
    }

    void locateBlinksAndPutsTheLampBack()
    {
        const Rig eth32("eth32");
        const QString lamp = eth32.board->address().type->lamp;
        VERIFY_OK(eth32.set(lamp, "1"));
        const auto roeth = simulate("roeth");
        const auto fmod = simulate("fmodtcp");
        WindowRig rig;
        QTableView &table = scanLoopback(rig.window);
        const auto &page = the<NetworkPage>(rig.window);
        selectIn(table, *fmod);
        QVERIFY(!the<QAbstractButton>(page, "Locate").isEnabled());
        selectIn(table, *roeth);
        click(page, "Locate");
        EVENTUALLY(barText(page).contains("told to blink"));
        selectIn(table, *eth32.board);
        click(page, "Locate");
        EVENTUALLY(eth32.get(lamp) == "0");
        EVENTUALLY(barText(page).contains("as it was"));
        eth32.polls(2);
        QCOMPARE(eth32.get(lamp), "1");

        Device &device = rig.openOnline(*eth32.board);
        triggerAction(rig.window, "Locate");
        EVENTUALLY(eth32.get(lamp) == "0");
        device.setLocked(true);
        EVENTUALLY(barText(rig.window, "notice").contains("as it was"));
        QCOMPARE(device.reading(lamp).value, Value(1.0));
    }

    void spareInheritsTheNameAndNoBoardInServiceIsOffered()
    {
        auto dead = std::make_unique<Rig>("fmodtcp");
        VERIFY_OK(dead->set("name", "Pump"));
        const BoardAddress address = dead->board->address();
        const auto inService = simulate("fmodtcp");
        const auto spare = simulate("fmodtcp");
        WindowRig rig;
        pickFrom(the<QComboBox>(rig.window, "Network adapter"), "lo");
        nameBoard(rig.openOnline(*inService), "Press");
        const Device &device = rig.openOnline(*dead->board);
        dead.reset();
        click(rig.window, "Replace with…");
        auto &dialog = the<ReplaceDialog>(rig.window);
        auto &spares = the<QComboBox>(dialog, "Spare");
        EVENTUALLY(spares.isEnabled());
        QCOMPARE(spares.count(), 1);
        QVERIFY(!the<QAbstractButton>(dialog, "Replace").isEnabled());
        spares.setCurrentIndex(0);
        QCOMPARE(spare->writeCount(), 0);
        click(dialog, "Replace");
        EVENTUALLY(barText(dialog).contains("has been replaced"));
        VERIFY_CONTAINS(barText(dialog), "No profile is kept");
        QCOMPARE(spare->address(), address);
        QCOMPARE(device.reading("name").value, Value(QString("Pump")));
        QCOMPARE(inService->writeCount(), 0);
    }

    void dialogShowsOnlyWhatTheBoardHas_data()
    {
        QTest::addColumn<QString>("scheme");
        QTest::addColumn<QString>("fields");
        QTest::newRow("FMod-TCP") << "fmodtcp"
                                  << "Name";
        QTest::newRow("ETH32") << "eth32"
                               << "Gateway,DHCP";
        QTest::newRow("RO-ETH") << "roeth"
                                << "Gateway,Name";
        QTest::newRow("ETH-DIO-48") << "ethdio48"
                                    << "Gateway";
        QTest::newRow("Coptonix") << "lani2c"
                                  << "Gateway,TCP port,UDP port";
    }
    void dialogShowsOnlyWhatTheBoardHas()
    {
        QFETCH(QString, scheme);
        QFETCH(QString, fields);
        const auto board = simulate(scheme);
        WindowRig rig;
        rig.window.openBoard(board->address());
        const Device &device = *rig.bench.boards().first();
        EVENTUALLY(device.isOnline());
        rig.shortcut(Qt::Key_I, Qt::ControlModifier);
        auto &dialog = the<SetAddressDialog>(rig.window);
        QStringList shown{"Gateway", "DHCP", "Name", "TCP port", "UDP port"};
        shown.removeIf([&](const QString &label) { return lookFor<QLabel>(dialog, label) == nullptr; });
        QCOMPARE(shown.join(','), fields);

        const QHostAddress ip = freshIp();
        typeOver(the<QLineEdit>(dialog, "Subnet mask"), "8");
        enter(the<QLineEdit>(dialog, "IP address"), ip.toString());
        EVENTUALLY(!lookFor<QAbstractButton>(dialog, "Set address"));
        EVENTUALLY(device.isOnline() && device.address().ip() == ip);
        click(dialog, "History…");
        const auto &history = the<QTableView>(dialog, "Address history");
        QCOMPARE(cell(history, 0, 1), "confirmed");
        VERIFY_CONTAINS(cell(history, 0, 6), ip.toString() + "/8");
    }

    void selectedBoardsAreNumberedInTurn()
    {
        const auto first = simulate("eth32");
        const auto second = simulate("roeth");
        WindowRig rig;
        QTableView &found = scanLoopback(rig.window);
        selectIn(found, *first);
        selectIn(found, *second, Qt::ControlModifier);
        click(rig.window, "Address 2 boards…");
        auto &dialog = the<AssignDialog>(rig.window);
        const QHostAddress start = freshIp();
        const QHostAddress next = freshIp();
        typeOver(the<QLineEdit>(dialog, "First address"), start.toString() + "/8");
        QVERIFY(!the<QAbstractButton>(dialog, "Apply plan").isEnabled());
        click(dialog, "Check plan");
        EVENTUALLY(barText(dialog).startsWith("2 boards will be changed."));
        QCOMPARE(first->writeCount() + second->writeCount(), 0);
        click(dialog, "Apply plan");
        EVENTUALLY(barText(dialog) == "Confirmed: 2 of 2.");
        QCOMPARE(first->address().ip(), start);
        QCOMPARE(second->address().ip(), next);
    }

    void loadedListGetsAResultForEachRow()
    {
        const auto locked = simulate("eth32", "locked=on");
        const auto board = simulate("ethdio48");
        const Folder folder;
        WindowRig rig;
        rig.shortcut(Qt::Key_I, Qt::ControlModifier | Qt::ShiftModifier);
        auto &dialog = the<AssignDialog>(rig.window);
        click(dialog, "Load address list…");
        chooseFile(dialog, folder.write("bad.csv", "mac,address\n00:50:c2:30:81:01,192.0.2.4\n"));
        VERIFY_CONTAINS(barText(dialog, "import"), "line 2: 192.0.2.4 has no mask");
        QVERIFY(!the<QAbstractButton>(dialog, "Use these rows").isEnabled());
        click(the<ImportDialog>(dialog), "Cancel");
        QVERIFY(!the<QAbstractButton>(dialog, "Check plan").isEnabled());

        const QString rows = QString("board;address\n%1;%2/8\n%3;%4/8\n")
                                 .arg(locked->address().toString(), freshIp().toString(),
                                      board->address().toString(), freshIp().toString());
        click(dialog, "Load address list…");
        chooseFile(dialog, folder.write("list.csv", rows.toUtf8()));
        click(dialog, "Use these rows");
        click(dialog, "Check plan");
        EVENTUALLY(barText(dialog).startsWith("1 board will be changed. 1 board cannot be changed."));
        click(dialog, "Apply plan");
        EVENTUALLY(barText(dialog).startsWith("Confirmed: 1 of 2."));
        const auto &plan = the<QTableView>(dialog, "Plan");
        VERIFY_CONTAINS(cell(plan, 0, 4), "Allow Config");
        VERIFY_CONTAINS(cell(plan, 1, 4), "now answers at " + board->address().endpoint.host);
    }
};

PINBENCH_TEST(FieldWindowTest)

} // namespace pinbench::test

#include "field_window_test.moc"
