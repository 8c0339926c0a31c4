#include "app/bench/addressing/address_history.h"
#include "app/bench/document/workspace_file.h"
#include "app/bench/profile/profile_jobs.h"
#include "app/gui/addressing/assign_dialog.h"
#include "app/gui/addressing/replace_dialog.h"
#include "app/gui/network/network_page.h"
#include "app/gui/network/temporary_address_dialog.h"
#include "tests/support/folder.h"
#include "tests/support/window_rig.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QProcess>
#include <QPushButton>
#include <QTableView>
#include <csignal>

namespace pinbench::test {

/// The scripts in tests/network wire up a namespace, and play these in it. CTest does not run them by
/// themselves.
class NetworkScenes : public QObject
{
    Q_OBJECT

private:
    static void ip(const QString &words)
    {
        if (QProcess::execute("ip", words.split(' ')) != 0)
            qFatal("ip %s failed.", qPrintable(words));
    }

    static TemporaryAddressDialog &askForAddress(WindowRig &rig)
    {
        rig.shortcut(Qt::Key_5, Qt::ControlModifier);
        click(rig.window, "Give this computer a temporary address…");
        return the<TemporaryAddressDialog>(rig.window);
    }

    static void addAddress(WindowRig &rig, TemporaryAddressDialog &dialog)
    {
        click(dialog, "Add the address");
        EVENTUALLY_OR_ABORT(barText(dialog).contains("has the address 192.168.1.250"));
        VERIFY_CONTAINS(the<QPlainTextEdit>(dialog).toPlainText(),
                        "ip address replace 192.168.1.249/24 dev cable");
        click(dialog, "Add the address");
        EVENTUALLY_OR_ABORT(!lookFor<TemporaryAddressDialog>(rig.window));
        QVERIFY(adapterNamed("cable")->reaches(QHostAddress("169.254.5.5")));
    }

    static void replaceThird(WindowRig &rig)
    {
        Device &device = *rig.bench.boards().at(2);
        VERIFY_OK(await(device.set("p0.0.direction", directionValue(true))));
        const Result<Profile> profile = await(captureProfile(device, {}, std::make_shared<Progress>()));
        rig.document.noteOnBoard(rig.bench.entry(device).key(), [&profile](WorkspaceBoard &board) {
            board.given = GivenProfile{"Valves", profile.value()};
        });
        ip("link set board3 down");
        ip("link set spare up");
        rig.window.openBoard(device.address());
        click(rig.window, "Replace with…");
        auto &dialog = the<ReplaceDialog>(rig.window);
        EVENTUALLY(the<QAbstractButton>(dialog, "Replace").isEnabled());
        VERIFY_CONTAINS(the<QLabel>(dialog, "summary").text(), "the profile “Valves”");
        QCOMPARE(the<QLineEdit>(dialog, "Subnet mask").text(), "255.255.255.0");
        click(dialog, "Replace");
        QVERIFY(eventually([&] { return !lookFor<QAbstractButton>(dialog, "Stop"); }, 3 * patience));
        VERIFY_CONTAINS(barText(dialog), "“Valves” was applied and read back");
        QVERIFY(device.isOnline());
        QCOMPARE(device.known()->identity.macOrSerial(), "02:00:00:00:00:06");
        QCOMPARE(device.address().hostAndPort(), "10.0.5.43");
        QCOMPARE(device.reading("p0.0.direction").value, directionValue(true));
        QCOMPARE(device.labels().signalOn("p0.0").tag, "Y3");
        const QStringList newest = readAddressHistory()->constFirst();
        QCOMPARE(newest.at(1), "replaced");
        VERIFY_CONTAINS(newest.last(), "Third (ETH32");
    }

private slots:
    void initTestCase()
    {
        QVERIFY2(qEnvironmentVariableIsSet("PINBENCH_IN_NAMESPACE"), "These change adapters.");
    }

    void connectOpensTheBoardOfItsRow()
    {
        WindowRig rig;
        rig.shortcut(Qt::Key_F5);
        EVENTUALLY(!the<NetworkPage>(rig.window).isScanning());
        QVERIFY(lookFor<QAbstractButton>(rig.window, "Use only cable"));
        auto &table = the<QTableView>(rig.window, "Found boards");
        QCOMPARE(cell(table, 1, 5), "cable");
        table.selectRow(1);
        click(the<NetworkPage>(rig.window), "Connect");
        const Device &device = *rig.bench.boards().constFirst();
        EVENTUALLY(device.isOnline());
        QCOMPARE(device.description().identity.macOrSerial(), "00:50:c2:30:81:02");
        VERIFY_OK(saveWorkspace(qEnvironmentVariable("PINBENCH_JOB"), rig.bench.workspace(), std::nullopt));

        ip("link set cable down");
        ip("link set cable name usb0 up");
        rig.bench.boards().constFirst()->reopenAt(device.address().endpoint);
        EVENTUALLY(barText(rig.window, "outage").contains("no adapter “cable”"));
        the<QPushButton>(rig.window, "Other adapter").menu()->popup({});
        pickFromMenu("usb0");
        EVENTUALLY(device.isOnline());
    }

    void refusedRightShowsTheCommand()
    {
        WindowRig rig;
        TemporaryAddressDialog &dialog = askForAddress(rig);
        typeOver(the<QLineEdit>(dialog, "This computer’s address in 192.168.1.0/24"), "192.168.1.9/24");
        click(dialog, "Add the address");
        EVENTUALLY(barText(dialog).contains("Request dismissed"));
        click(dialog, "Copy the command");
        VERIFY_CONTAINS(QGuiApplication::clipboard()->text(), "sudo ip address add 192.168.1.9/24 dev cable");
        VERIFY_CONTAINS(the<QPlainTextEdit>(dialog).toPlainText(),
                        "sudo ip address del 192.168.1.9/24 dev cable");
    }

    void crashWithATemporaryAddress()
    {
        WindowRig rig;
        addAddress(rig, askForAddress(rig));
#ifdef SIGKILL
        if (!QTest::currentTestFailed())
            std::raise(SIGKILL);
#endif
    }

    void newBoardsAreAddressedInTurnAndOneIsReplaced()
    {
        WindowRig rig;
        TemporaryAddressDialog &addressDialog = askForAddress(rig);
        typeOver(the<QLineEdit>(addressDialog, "This computer’s address in Another subnet"), "10.0.5.250/24");
        addAddress(rig, addressDialog);
        const Folder folder;
        rig.window.openFile(folder.write("list.csv", "board,address,channel,tag\n"
                                                     "First,fmodtcp://10.0.5.41,io0,B1\n"
                                                     "Second,lani2c://10.0.5.42,io0,B2\n"
                                                     "Third,eth32://10.0.5.43,p0.0,Y3\n"
                                                     "Fourth,ethdio48://10.0.5.44,dio0,K4\n"
                                                     "Fifth,roeth://10.0.5.45,do0,K5\n"));
        click(rig.window, "Use these rows");
        rig.shortcut(Qt::Key_I, Qt::ControlModifier | Qt::ShiftModifier);
        auto &dialog = the<AssignDialog>(rig.window);
        click(dialog, "Plug in one by one");
        for (int number = 1; number <= 5; ++number) {
            const QString wanted = QString("Plug in the board that is to get 10.0.5.4%1/24").arg(number);
            QVERIFY2(eventually([&] { return barText(dialog).contains(wanted); }),
                     qPrintable(barText(dialog)));
            if (number == 2) {
                // One that comes during a pause is left alone.
                click(dialog, "Stop");
                ip("link set spare up");
                click(dialog, "Plug in one by one");
                QVERIFY(eventually([&] { return barText(dialog).contains(wanted); }));
                QTest::qWait(2000);
                VERIFY_CONTAINS(barText(dialog), wanted);
                ip("link set spare down");
            }
            if (number == 1) {
                ip("link set board5 up");
                EVENTUALLY(barText(dialog).contains("The new board is a DEDITEC RO-ETH"));
                ip("link set board1 up");
                EVENTUALLY(barText(dialog).contains("their order is not clear"));
                ip("link set board5 down");
            }
            ip(QString("link set board%1 up").arg(number));
        }
        QVERIFY2(eventually([&] { return barText(dialog).startsWith("Every board"); }),
                 qPrintable(barText(dialog)));
        click(dialog, "Close");
        EVENTUALLY(std::ranges::all_of(rig.bench.boards(), &Device::isOnline));
        replaceThird(rig);

        // As after a restart, the workspace's own subnet is what is offered.
        click(the<ReplaceDialog>(rig.window), "Close");
        rig.workshop.network().temporaryAddresses().takeAway("cable");
        click(rig.window, "Mend the network…");
        EVENTUALLY(lookFor<QLabel>(
            rig.window, "cable has no address in 10.0.5.0/24, so the boards there cannot be opened."));
        click(rig.window, "Give this computer a temporary address…");
        QVERIFY(the<QAbstractButton>(rig.window, "10.0.5.0/24").isChecked());
    }
};

PINBENCH_TEST(NetworkScenes)

} // namespace pinbench::test

#include "network_scenes.moc"
