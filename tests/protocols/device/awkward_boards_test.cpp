#include "protocols/base/whole_file.h"
#include "protocols/boards/lani2c/sim/simulator.h"
#include "protocols/boards/registry.h"
#include "protocols/discovery/finder.h"
#include "protocols/i2c/i2c_bus.h"
#include "tests/support/folder.h"
#include "tests/support/program.h"
#include "tests/support/rig.h"

namespace pinbench::test {

class AwkwardBoardsTest : public QObject
{
    Q_OBJECT

private slots:
    void commandLineConnects_data()
    {
        QTest::addColumn<QString>("scheme");
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("name");
        const auto add = [](const char *scheme, const char *options, const char *name) {
            QTest::addRow("%s %s", scheme, options) << scheme << options << name;
        };
        add("ethdio48", "status=silent", "dio0");
        add("ethdio48", "status=hang-up", "dio0");
        add("ethdio48", "status=pins", "dio0");
        add("lani2c", "queries=refused", "mode");
        add("lani2c", "queries=silent", "mode");
        add("roeth", "faulty=ai", "do0");
        add("roeth", "firmware=old&unknown=ignored", "do0");
        add("eth32", "queue=4", "led0");
        add("fmodtcp", "firmware=5.9&missing=silent", "io1");
    }

    void commandLineConnects()
    {
        QFETCH(QString, scheme);
        QFETCH(QString, options);
        QFETCH(QString, name);
        const auto board = simulate(scheme, options);
        const Ran ran = cli({"get", board->address().toString(), name, "--timeout", "500"});
        VERIFY_EXIT(ran, 0, "");
        QVERIFY(ran.out.startsWith(name + ' ') && !ran.out.contains(" -"));
        QCOMPARE(board->writeCount(), 0);
    }

    void probeFindsAnEthDioWhateverItsStatus()
    {
        const std::array boards{simulate("ethdio48", "status=silent"), simulate("ethdio48", "status=hang-up"),
                                simulate("ethdio48", "status=pins")};
        QList<QHostAddress> hosts;
        for (const auto &board : boards)
            hosts.append(board->address().ip());
        Finder finder(boardTypes(), {});
        VERIFY_OK(await(finder.find({.hosts = hosts}, {})));
        QCOMPARE(finder.boards().size(), 3);
    }

    void unreportedBootOptionsAreNotGuessed()
    {
        const Rig rig("lani2c", "queries=refused");
        VERIFY_FAILS(rig.set("vm.boot.address", "512"), Refused, "does not report its boot options");
        QCOMPARE(rig.board->writeCount(), 0);
        VERIFY_OK(rig.set("irq.mode", "rising"));
        QCOMPARE(rig.get("irq.mode"), "rising edge");
    }

    void slowBusGetsTheTimeThatItNeeds()
    {
        const auto board = simulate("lani2c", "bus=timed");
        const QString at = board->address().toString();
        VERIFY_EXIT(cli({"set", at, "i2c.speed=500"}), 0, "");
        VERIFY_EXIT(cli({"set", at, "mode=slave", "--yes"}), 0, "");
        const auto device = connectTo(board->address(), {.link = {.timeout = 1s}});
        QVERIFY(await(scanI2c(*device)).value().contains(0x50));
        QCOMPARE(device->reading("mode").value, Value(QString("slave")));
        device->close();

        const Folder folder;
        VERIFY_EXIT(cli({"set", at, "mode=master", "i2c.speed=1000", "--yes"}), 0, "");
        VERIFY_EXIT(cli({"memory", at, "read", folder.filePath("chip.bin"), "--chip", "24c02@0x50",
                         "--timeout", "1000"}),
                    0, "");
        QCOMPARE(contentOf(folder.filePath("chip.bin")).size(), 256);
    }

    void codeFitsOneSegmentAtATime()
    {
        const auto board = simulate("lani2c", "window=2048");
        qsizetype longest = 0;
        connect(board.get(), &Simulator::heard,
                [&longest](const QByteArray &bytes) { longest = std::max(longest, bytes.size()); });
        const Folder folder;
        const QByteArray code(1019, '\x22');
        VERIFY_EXIT(cli({"vm", board->address().toString(), "load", folder.write("code.bin", code)}), 0, "");
        QCOMPARE(dynamic_cast<lani2c::LanI2cSimulator &>(*board).vm().code(), code);
        QCOMPARE(longest, 1024);
    }

    void boardWithOneSocketTakesAnAddress_data()
    {
        QTest::addColumn<QString>("scheme");
        QTest::newRow("lani2c") << "lani2c";
        QTest::newRow("ethdio48") << "ethdio48";
    }

    void boardWithOneSocketTakesAnAddress()
    {
        QFETCH(QString, scheme);
        const auto board = simulate(scheme, "sockets=1&relisten=50");
        const QHostAddress ip = freshIp();
        VERIFY_EXIT(cli({"set-ip", board->address().toString(), ip.toString() + "/16", "--yes"}), 0, "");
        QCOMPARE(board->address().ip(), ip);
        const auto holder = connectTo(board->address());
        VERIFY_EXIT(cli({"info", board->address().toString()}), 3, "program");
    }

    void slowStoreIsNotFlooded()
    {
        const auto board = simulate("roeth", "store=600");
        const QHostAddress ip = freshIp();
        VERIFY_EXIT(cli({"set-ip", board->address().toString(), ip.toString() + "/16", "--yes"}), 0, "");
        QCOMPARE(board->address().ip(), ip);
        QVERIFY2(board->writeCount() <= 4, qPrintable(QString::number(board->writeCount())));
    }

    void modulesWithTheDefaultMacStayTwo()
    {
        const std::array boards{simulate("roeth", "mac=00:c0:d5:ff:ff:ff"),
                                simulate("roeth", "mac=00:c0:d5:ff:ff:ff")};
        Finder finder(boardTypes(), {});
        VERIFY_OK(await(finder.find({.hosts = {boards[0]->address().ip(), boards[1]->address().ip()}}, {})));
        QCOMPARE(finder.boards().size(), 2);
        const QHostAddress ip = freshIp();
        VERIFY_EXIT(cli({"set-ip", "00:c0:d5:ff:ff:ff", ip.toString() + "/16", "--interface", "lo", "--yes"}),
                    3, "default MAC");
        VERIFY_EXIT(cli({"set-ip", boards[0]->address().toString(), ip.toString() + "/16", "--yes"}), 0, "");
        QCOMPARE(boards[0]->address().ip(), ip);
        QCOMPARE(boards[1]->writeCount(), 0);
    }

    void eth32GoesBackToDhcp()
    {
        const auto board = simulate("eth32", "dhcp=off");
        VERIFY_EXIT(cli({"set-ip", board->address().toString(), "--dhcp", "--yes"}), 0, "");
        Finder finder(boardTypes(), {});
        VERIFY_OK(await(finder.find({.hosts = {board->address().ip()}}, {})));
        QCOMPARE(finder.boards().first().settings.dhcp, true);
        const auto other = simulate("roeth");
        VERIFY_EXIT(cli({"set-ip", other->address().toString(), "--dhcp", "--yes"}), 2, "DHCP");
    }

    void eth32IsGivenTimeToSettle()
    {
        const Rig rig("eth32", "settle=slow", {.link = {.keepAlive = 1h}, .pollInterval = 0ms});
        rig.board->terminals().disconnectAll();
        VERIFY_OK(rig.set("p3.2.pullup", "on"));
        QCOMPARE(rig.device->reading("p3.2").value, Value(1.0));
        rig.board->terminals().hold("ai0", 5);
        VERIFY_OK(rig.set("adc.enabled", "on"));
        QVERIFY(rig.device->reading("ai0").value->number() > 4.9);
        VERIFY_OK(rig.set("adc.external", "5.5"));
        VERIFY_CONTAINS(rig.device->driver().caution(), "Winford’s limit");
    }

    void oldFmodFirmwareIsNamedAsTheCause()
    {
        const Rig older("fmodtcp", "firmware=5.9");
        VERIFY_FAILS(await(scanI2c(*older.device)), Refused, "firmware, 5.9");
        const Rig old("fmodtcp", "firmware=5.12");
        VERIFY_OK(await(scanI2c(*old.device)));
        VERIFY_FAILS(await(runI2c(*old.device, {.address = 0x48, .readCount = 1})), Refused,
                     "came with 5.13");
    }

    void openCollectorIsNotLatchedByItsNeighbour()
    {
        const Rig rig("fmodtcp");
        rig.board->terminals().disconnectAll();
        for (const QString pin : {"io12", "io9"}) {
            VERIFY_OK(rig.set(pin, "1"));
            VERIFY_OK(rig.set(pin + ".direction", "output"));
        }
        rig.board->terminals().hold("io12", 0);
        QCOMPARE(rig.get("io12"), "0");
        VERIFY_OK(rig.set("io9", "0"));
        rig.board->terminals().hold("io12", 1);
        QCOMPARE(rig.get("io12"), "1");
    }
};

PINBENCH_TEST(AwkwardBoardsTest)

} // namespace pinbench::test

#include "awkward_boards_test.moc"
