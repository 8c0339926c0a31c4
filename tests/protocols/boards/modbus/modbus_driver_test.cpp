#include "protocols/base/bytes.h"
#include "protocols/boards/registry.h"
#include "protocols/discovery/finder.h"
#include "tests/support/faults/fault_injector.h"
#include "tests/support/maps.h"
#include "tests/support/program.h"
#include "tests/support/rig.h"

#include <QProcess>
#include <QStandardPaths>

namespace pinbench::test {

class ModbusDriverTest : public QObject
{
    Q_OBJECT

private:
    /// Returns what it has printed.
    static QString mbpoll(const BoardAddress &address, const QString &options,
                          const QString &values = QString())
    {
        QProcess process;
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start("mbpoll", QString("-1 -0 -q -o 10 -p %1 %2 %3 %4")
                                    .arg(address.endpoint.port)
                                    .arg(options, address.endpoint.host, values)
                                    .split(' ', Qt::SkipEmptyParts));
        EVENTUALLY_OR_ABORT(process.state() == QProcess::NotRunning);
        return QString(process.readAll()).simplified();
    }

private slots:
    void writesAreThoseThatTheMapAllows()
    {
        Rig rig("modbus");
        VERIFY_OK(rig.set("do1", "1"));
        QVERIFY(rig.heardAt("0006 01 05 0011 ff00") >= 0);
        VERIFY_OK(rig.set("setpoint", "4.25 bar"));
        QVERIFY(rig.heardAt("01 10 0064 0002 04 0000 4088") >= 0);
        VERIFY_OK(rig.set("ao0", "2500 mV"));
        EVENTUALLY(rig.get("ai3") == "2.500 v");
        // Pins that are not meant are in no request.
        VERIFY_OK(await(rig.device->setPins("port3", 0b1011, 0b1110)));
        QVERIFY(rig.heardAt("01 0f 0018 0002 01 02") >= 0 && rig.heardAt("01 05 001b ff00") >= 0);
        QCOMPARE(rig.board->driven("do10"), 0.0);

        const int writes = rig.board->writeCount();
        VERIFY_FAILS(rig.set("ao0", "11"), Invalid, "0 to 10 V");
        VERIFY_OK(
            await(rig.device->setFitting({.map = mapOf("do1,coil,17\nwide,holding,0,u16,,,,,rw").value()})));
        VERIFY_FAILS(rig.set("do1", "0"), Invalid, "only be read");
        QCOMPARE(rig.board->writeCount(), writes);
        VERIFY_FAILS(rig.set("wide", "20000"), Refused, "did not change as asked");
        QCOMPARE(rig.get("wide"), "10000");
    }

    void exceptionOnOneChannelLeavesTheOthersLive()
    {
        Rig rig("modbus");
        VERIFY_OK(await(rig.device->setFitting(
            {.map =
                 mapOf("a,input,2,i16\nb,input,3,i16\nbeyond,input,4,i16\nbad,coil,15,,,,,,rw\ngood,coil,16")
                     .value()})));
        rig.board->terminals().hold("ai3", -1.5);
        EVENTUALLY(rig.get("b") == "-1500");
        QCOMPARE(rig.get("good"), "0");
        QVERIFY(!rig.device->reading("beyond").value);
        QCOMPARE(rig.device->reading("beyond").note,
                 "The module refuses to read input 4: it has no such address (exception 2).");
        VERIFY_FAILS(rig.set("bad", "1"), Refused, "no such address");
        QVERIFY(rig.device->isOnline());
    }

    void deadUnitLeavesTheOthersOnline()
    {
        const auto gateway = simulate("modbus", "units=3");
        const auto second =
            connectTo(parseAddress(gateway->address().toString() + "/2").value(), briskOptions());
        const auto third =
            connectTo(parseAddress(gateway->address().toString() + "/3").value(), briskOptions());
        QVERIFY(second->address() != third->address());
        gateway->terminals().hold("2/power", 0);
        EVENTUALLY(!second->isOnline());
        VERIFY_CONTAINS(second->outage().text(),
                        "Unit 2 cannot be reached: the unit behind the gateway does not answer");
        VERIFY_OK(await(third->set("do0", 1.0)));
        QCOMPARE(gateway->driven("3/do0"), 1.0);
        QCOMPARE(gateway->driven("2/do0"), 0.0);
        QCOMPARE(third->errorCount(), 0);
        gateway->terminals().hold("2/power", 1);
        EVENTUALLY(second->isOnline());
    }

    void moduleThatWasFullIsStillAskedWhoItIs()
    {
        const auto board = simulate("modbus");
        auto crowd = crowdOut(*board);
        Device device(board->address(), briskOptions());
        device.open();
        EVENTUALLY(device.state() == ConnectionState::Offline);
        crowd.clear();
        EVENTUALLY(device.isOnline());
        QCOMPARE(device.description().identity.model, "Pinbench Modbus I/O");
    }

    void probeFindsItOnlyOnRequest()
    {
        QList<BoardType> types{*parseAddress("modbus://x")->type};
        types.first().tcpPort = 5020;
        const auto board = simulate("modbus");
        Finder finder(types, {});
        VERIFY_OK(await(finder.find({}, {board->address().ip()})));
        QVERIFY(finder.boards().isEmpty());
        VERIFY_OK(await(finder.find({.mapped = true}, {board->address().ip()})));
        QCOMPARE(finder.boards().value(0).identity.model, "Pinbench Modbus I/O");
        QCOMPARE(board->writeCount(), 0);
        VERIFY_EXIT(cli({"set-ip", board->address().toString(), freshIp().toString() + "/8", "--yes"}), 2,
                    "does not set the address");
    }

    void commandLineTakesAMapAndAWorkspaceKeepsIt()
    {
        const auto gateway = simulate("modbus", "units=2");
        const QString at = gateway->address().toString();
        const Folder folder;
        const QString map = folder.write(
            "map.csv",
            "channel,area,address,type,order,scale,offset,unit,access\ndi0,discrete,0,bit,,,,,\ndo0,coil,16,bit,,,,,rw\nsetpoint,holding,100,f32,cdab,,,bar,rw\n");
        VERIFY_EXIT(cli({"get", at}), 2, "--map");
        QCOMPARE(cli({"set", at, "--map", map, "--unit", "2", "do0=1", "setpoint=2.5"}).out,
                 "do0 1\nsetpoint 2.500 bar\n");
        QCOMPARE(cli({"get", at, "--map", map, "di0"}).out, "di0 0\n");
        const QString job = folder.filePath("job.pinbench");
        VERIFY_EXIT(cli({"signals", job, "import",
                         folder.write("list.csv", "board,address,channel,tag\nDosing," + at.toLatin1() +
                                                      ",setpoint,PC1\n")}),
                    0, "");
        VERIFY_EXIT(cli({"accept", job, "Dosing", "--map", map, "--unit", "2"}), 0, "");
        QCOMPARE(cli({"get", job}).out, "PC1 2.500 bar\n");
        VERIFY_EXIT(cli({"get", job, "--unit", "1"}), 2, "keeps its own");
    }

    void driverWorksWithLibmodbus()
    {
        const QString program = QStandardPaths::findExecutable("libmodbus-server", {PROGRAM_FOLDER});
        if (program.isEmpty())
            QSKIP("libmodbus is not installed.");
        const BoardAddress address = simulatorAddress("modbus", freshIp());
        QProcess server;
        const auto ending = qScopeGuard([&server] { server.kill(), server.waitForFinished(); });
        server.start(program, {address.endpoint.host, QString::number(address.endpoint.port)});
        QVERIFY(server.waitForReadyRead(patience));
        QByteArray rows =
            "t,input,0,i16,,0.01,,°C\ngap,input,1,u16\ncount,input,2,i32\nmissing,input,10,u16\nlast,input,9,u16\nf,holding,290,f32,,,,,rw\n";
        for (int index = 0; index < 2100; ++index)
            rows += QString("di%1,discrete,%1\n").arg(index).toLatin1();
        for (int index = 0; index < 130; ++index)
            rows += QString("do%1,coil,%1,,,,,,rw\nhr%1,holding,%1,u16,,,,,rw\n").arg(index).toLatin1();
        Device device(address, {.link = {.timeout = 10s}});
        device.setFitting({.map = mapOf(rows).value()});
        device.open();
        VERIFY_OK(await(device.whenOnline()));
        QCOMPARE(device.description().identity.model, "Modbus TCP");
        QCOMPARE(device.reading("t").value->number(), -12.34);
        QCOMPARE(device.reading("count").value, Value(-100000.0));
        QCOMPARE(device.reading("di2099").value, Value(1.0));
        QCOMPARE(device.reading("last").value, Value(0.0));
        VERIFY_CONTAINS(device.reading("missing").note, "no such address");
        VERIFY_OK(await(device.set("do129", 1.0)));
        VERIFY_OK(await(device.setPins(device.description().ports.at(263).name, 0xFF, 0xA5)));
        VERIFY_OK(await(device.set("hr127", 51966.0)));
        VERIFY_OK(await(device.set("f", -2.5)));
        device.close();
        if (!QStandardPaths::findExecutable("mbpoll").isEmpty()) {
            VERIFY_CONTAINS(mbpoll(address, "-t 4:float -B -r 290"), "[290]: -2.5");
            VERIFY_CONTAINS(mbpoll(address, "-t 4:hex -r 127"), "[127]: 0xCAFE");
            VERIFY_CONTAINS(mbpoll(address, "-t 0 -r 0 -c 3"), "[0]: 1 [1]: 0 [2]: 1");
        }
    }

    void simulatorWorksWithMbpoll()
    {
        if (QStandardPaths::findExecutable("mbpoll").isEmpty())
            QSKIP("mbpoll is not installed.");
        Rig rig("modbus", "units=2");
        const BoardAddress &address = rig.board->address();
        rig.board->terminals().hold("ai1", -2);
        VERIFY_CONTAINS(mbpoll(address, "-t 0 -r 17", "1"), "Written 1");
        VERIFY_CONTAINS(mbpoll(address, "-t 0 -r 18", "1 0 1 1 0 0 0 0 1"), "Written 9");
        VERIFY_CONTAINS(mbpoll(address, "-t 4 -r 0", "1500"), "Written 1");
        VERIFY_CONTAINS(mbpoll(address, "-t 4:float -r 100", "3.5"), "Written 1");
        VERIFY_CONTAINS(mbpoll(address, "-t 1 -r 0 -c 4"), "[0]: 0 [1]: 1 [2]: 1 [3]: 0");
        VERIFY_CONTAINS(mbpoll(address, "-t 0 -r 25 -c 2"), "[25]: 0 [26]: 1");
        VERIFY_CONTAINS(mbpoll(address, "-t 3:hex -r 1"), "[1]: 0xF830");
        VERIFY_CONTAINS(mbpoll(address, "-t 4 -r 0"), "[0]: 1500");
        VERIFY_CONTAINS(mbpoll(address, "-t 4 -r 50"), "Illegal data address");
        VERIFY_CONTAINS(mbpoll(address, "-a 3 -t 4 -r 0"), "Target device failed to respond");
        EVENTUALLY(rig.get("setpoint") == "3.500 bar");
    }
};

PINBENCH_TEST(ModbusDriverTest)

} // namespace pinbench::test

#include "modbus_driver_test.moc"
