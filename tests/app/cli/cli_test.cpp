#include "tests/support/program.h"
#include "tests/support/rig.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace pinbench::test {

class CliTest : public QObject
{
    Q_OBJECT

private slots:
    void getSetAndInfo()
    {
        const auto board = simulate("fmodtcp");
        const QString at = board->address().toString();
        board->terminals().hold("ai0", 2.503);
        QCOMPARE(cli({"get", at, "AI0", "io1.direction", "name"}).out,
                 "ai0 2.502 V\nio1.direction input\nname FMod-TCP DB\n");
        QCOMPARE(cli({"get", at}).out.count('\n'), 24 + 19 + 9);
        QCOMPARE(cli({"--json", "get", at, "ai0"}).json()["ai0"]["raw"], 512);
        const QJsonDocument info = cli({"info", at, "--json"}).json();
        QCOMPARE(info["model"], "FMod-TCP DB");
        QCOMPARE(info["simulated"], true);
        QCOMPARE(info["actions"].toArray().size(), 5);
        VERIFY_CONTAINS(cli({"info", at}).out, "4800, 9600, 19200");
        QCOMPARE(board->writeCount(), 0);

        VERIFY_EXIT(cli({"set", at, "io2=1", "IO2.direction=Output", "name=a=b"}), 0,
                    "name is lost at power-off");
        QCOMPARE(cli({"get", at, "io10", "name"}).out, "io10 1\nname a=b\n");
    }

    void logIsOffUnlessSwitchedOn()
    {
        const auto board = simulate("fmodtcp");
        const QStringList get{"get", board->address().toString(), "io1"};
        QCOMPARE(cli(get).err, QString());
        qputenv("QT_LOGGING_RULES", "pinbench.link.debug=true");
        const Ran logged = cli(get);
        qunsetenv("QT_LOGGING_RULES");
        VERIFY_CONTAINS(logged.err, "pinbench.link: \"" + board->address().endpoint.host + "\" is up");
        QVERIFY(!logged.err.contains("pinbench.device"));
    }

    void badInputExitsWith2AndWritesNothing()
    {
        const auto board = simulate("fmodtcp");
        const QString at = board->address().toString();
        VERIFY_EXIT(cli({"set", at, "io1=1", "uart.baud=300"}), 2,
                    at + ": uart.baud: “300” is not allowed. Allowed: 4800");
        VERIFY_EXIT(cli({"set", at, "io1=1", "io20=1"}), 2, "io20");
        VERIFY_EXIT(cli({"set", at, "ai0=1"}), 2, "can only be read");
        VERIFY_EXIT(cli({"set", at, "io1"}), 2, "NAME=VALUE");
        VERIFY_EXIT(cli({"get", at, "nosuch"}), 2, "nosuch");
        VERIFY_EXIT(cli({"do", at, "explode"}), 2, "It has: save");
        VERIFY_EXIT(cli({"do", at, "reset"}), 2, "--yes");
        VERIFY_EXIT(cli({"set-ip", at, freshIp().toString() + "/8"}), 2, "--yes");
        VERIFY_EXIT(cli({"set-ip", at, "127.0.0.0/8", "--yes"}), 2, "network address");
        VERIFY_EXIT(cli({"get", at, "--timeout", "soon"}), 2, "--timeout");
        VERIFY_EXIT(cli({"get", at, "--gateway", "1.2.3.4"}), 2, "does not take --gateway");
        VERIFY_EXIT(cli({"get", at, "--capture", "/no/such/folder/x.pcapng"}), 2, "Cannot write");
        VERIFY_EXIT(cli({"get"}), 2, "Usage");
        VERIFY_EXIT(cli({"--nonsense"}), 2, "nonsense");
        VERIFY_EXIT(cli({"frobnicate"}), 2, "no command");
        VERIFY_EXIT(cli({"scan", "--interface", "nosuch0"}), 2, "nosuch0");
        QCOMPARE(board->writeCount(), 0);
        VERIFY_EXIT(cli({"do", at, "reset", "--yes"}), 0, "");
        QCOMPARE(board->writeCount(), 1);
    }

    void boardFaultsExitWith3()
    {
        const auto board = simulate("fmodtcp");
        const QString at = board->address().toString();
        board->faults().hangUp = Trigger::NextWrite;
        VERIFY_EXIT(cli({"set", at, "tcp.timeout=9", "name=never"}), 3, "now reports tcp.timeout = 9");
        QCOMPARE(board->writeCount(), 1);
        board->faults().corrupt = true;
        VERIFY_EXIT(cli({"get", at}), 3, at + ": The reply is not valid: its checksum is wrong");
        board->faults().silent = true;
        VERIFY_EXIT(cli({"get", at, "--timeout", "200"}), 3, "within 200 ms");
        board->stop();
        VERIFY_EXIT(cli({"get", at}), 3, "refused");
    }

    void scanAndSetIp()
    {
        const auto board = simulate("fmodtcp", "mac=00:50:c2:30:81:00");
        const QString host = board->address().endpoint.host;
        QCOMPARE(cli({"scan", "--target", host}).out,
                 "fmodtcp://" + host + "\t00:50:c2:30:81:00\tFMod-TCP DB\t7.2\tFMod-TCP DB\n");
        const QString moved = freshIp().toString();
        const Ran ran = cli({"set-ip", "fmodtcp://" + host, moved + "/8", "--yes"});
        VERIFY_EXIT(ran, 0, "Confirmed");
        QCOMPARE(ran.out, "confirmed fmodtcp://" + moved + '\n');
        VERIFY_EXIT(cli({"scan", "--target", host}), 0, "No board answered");
    }

    void captureHoldsTheFrames()
    {
        const auto board = simulate("fmodtcp");
        const QTemporaryDir folder;
        QFile file(folder.filePath("traffic.pcapng"));
        VERIFY_EXIT(cli({"get", board->address().toString(), "io1", "--capture", file.fileName()}), 0, "");
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QByteArray bytes = file.readAll();
        QVERIFY(bytes.startsWith(hex("0a0d0d0a 1c000000 4d3c2b1a 01000000")));
        QVERIFY(bytes.contains(hex("00 21 00 01 00 01 00 ff dc")));
        QVERIFY(bytes.contains(hex("00 23 00 01 00 05 00 00 01 00 02")));
    }

    void simulatorProgramServesAndRefuses()
    {
        const QString at = "fmodtcp://" + freshIp().toString();
        QProcess sim;
        sim.start(PROGRAM_FOLDER "/pinbench-sim", {"--delay", "400", at},
                  QIODevice::ReadOnly | QIODevice::Text);
        QVERIFY(sim.waitForReadyRead(patience));
        QCOMPARE(sim.readLine(), "ready " + at.toUtf8() + '\n');
        QCOMPARE(cli({"get", at, "uart.baud"}).out, "uart.baud 9600\n");
        VERIFY_EXIT(cli({"get", at, "--timeout", "200"}), 3, "within 200 ms");
        QCOMPARE(QProcess::execute(sim.program(), {at}), 3);
        QCOMPARE(QProcess::execute(sim.program(), {at + "?colour=red"}), 2);
        sim.kill();
        sim.waitForFinished();
    }
};

PINBENCH_TEST(CliTest)

} // namespace pinbench::test

#include "cli_test.moc"
