#include "protocols/base/whole_file.h"
#include "protocols/boards/lani2c/sim/simulator.h"
#include "tests/support/folder.h"
#include "tests/support/program.h"
#include "tests/support/rig.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace pinbench::test {

class CliBusTest : public QObject
{
    Q_OBJECT

private slots:
    void i2c()
    {
        const auto board = simulate("lani2c", "mode=slave");
        const QString at = board->address().toString();
        VERIFY_EXIT(cli({"i2c", at, "scan"}), 2, "someone’s bus");
        VERIFY_EXIT(cli({"i2c", at, "r1@0xa0", "--yes"}), 2, "8-bit form of 0x50");
        QCOMPARE(board->writeCount(), 0);
        QCOMPARE(cli({"i2c", at, "scan", "--yes"}).out, "0x20\n0x48\n0x50\n0x51\n");
        QCOMPARE(cli({"i2c", at, "w1@0x48", "0x00", "r2", "--yes"}).out, "0x17 0x80\n");
        QCOMPARE(cli({"i2c", at, "r2@0x48", "--yes", "--json"}).json()[1], 0x80);
        VERIFY_EXIT(cli({"i2c", at, "r1@0x49", "--yes"}), 3, "not acknowledged for reading");
        QCOMPARE(cli({"get", at, "mode"}).out, "mode slave\n");
    }

    void memory()
    {
        const auto board = simulate("lani2c");
        const QString at = board->address().toString();
        const QTemporaryDir folder;
        const QString data = folder.filePath("data.bin");
        const QString low = folder.filePath("low.hex");
        VERIFY_OK(writeWholeFile(data, "abc"));
        VERIFY_OK(writeWholeFile(low, ":02001000A55AEF\n:00000001FF\n"));
        VERIFY_EXIT(cli({"memory", at, "write", low}), 2,
                    "low.hex, line 1: The data at 0x0010–0x0011 lies outside");
        VERIFY_EXIT(cli({"memory", at, "write", data, "--offset", "0x7ffe"}), 2,
                    "there is only 0x0100–0x7FFF");
        VERIFY_EXIT(cli({"memory", at, "verify", low, "--offset", "1"}), 2, "carries its own addresses");
        VERIFY_EXIT(cli({"memory", at, "read", folder.filePath("x.txt")}), 2, ".bin, .hex or .s19");
        VERIFY_EXIT(cli({"memory", at, "verify", data}), 1, "");
        QCOMPARE(board->writeCount(), 0);

        QCOMPARE(cli({"memory", at, "write", data}).out, "written 3 0x0100–0x0102\n");
        VERIFY_EXIT(cli({"memory", at, "verify", data}), 0, "");
        for (const char *name : {"all.bin", "all.hex", "all.s19"}) {
            VERIFY_EXIT(cli({"memory", at, "read", folder.filePath(name)}), 0, "");
            QCOMPARE(cli({"memory", at, "write", folder.filePath(name)}).out, "written 0\n");
        }
        VERIFY_EXIT(cli({"memory", at, "write", low, "--chip", "24c256@0x51"}), 0, "");
        QCOMPARE(cli({"i2c", at, "w2@0x51", "0", "0x0f", "r4"}).out, "0xff 0xa5 0x5a 0xff\n");
    }

    void fullBackupGoesBack()
    {
        const auto board = simulate("lani2c");
        const QString at = board->address().toString();
        const Folder folder;
        for (const QString name : {"all.bin", "all.hex"}) {
            VERIFY_EXIT(cli({"memory", at, "read", folder.filePath(name), "--offset", "0"}), 0, "");
            VERIFY_EXIT(cli({"memory", at, "write", folder.write("one.bin", "x")}), 0, "");
            const Ran back = cli({"memory", at, "write", folder.filePath(name)});
            VERIFY_EXIT(back, 0, "0x0000–0x00FF is read-only");
            QCOMPARE(back.out, "written 1 0x0100\n");
            VERIFY_EXIT(cli({"memory", at, "verify", folder.filePath(name)}), 0, "");
        }
        VERIFY_EXIT(cli({"memory", at, "read", folder.filePath("all.bin")}), 0, "");
        VERIFY_EXIT(cli({"vm", at, "load", EXAMPLE_FOLDER "/count.c"}), 2, "a program’s source");
    }

    void sdccProgramArrivesAsSrecCatReadsIt()
    {
        if (QStandardPaths::findExecutable("sdcc").isEmpty() ||
            QStandardPaths::findExecutable("srec_cat").isEmpty())
            QSKIP("sdcc and srec_cat are needed.");
        const QTemporaryDir folder;
        const QString built = folder.filePath("count.ihx");
        // The second program has a gap below its code.
        QCOMPARE(QProcess::execute("sdcc", {"-mmcs51", "--code-loc", "0x0500", "-o", built,
                                            QString(EXAMPLE_FOLDER) + "/count.c"}),
                 0);
        const auto board = simulate("lani2c");
        const QString at = board->address().toString();
        for (const QString &program : {QString(EXAMPLE_FOLDER "/count.hex"), built}) {
            const QString flat = folder.filePath("flat.bin");
            QCOMPARE(QProcess::execute("srec_cat",
                                       {"-disable-sequence-warnings", program, "-intel", "-fill", "0xFF", "0",
                                        "-maximum-address", program, "-intel", "-o", flat, "-binary"}),
                     0);
            QCOMPARE(cli({"vm", at, "load", program, "--start"}).out, "running\n");
            QVERIFY(readWholeFile(flat).value().size() > 100);
            QCOMPARE(dynamic_cast<lani2c::LanI2cSimulator &>(*board).vm().code(),
                     readWholeFile(flat).value());
        }
        VERIFY_EXIT(cli({"vm", at, "reset"}), 3, "Stop it first");
        QCOMPARE(cli({"vm", at, "stop"}).out, "stopped\n");
        VERIFY_EXIT(cli({"vm", at, "load", built, "--autostart"}), 2, "Only a stored program");
        VERIFY_EXIT(cli({"vm", at, "load", built, "--store", "0x100", "--autostart"}), 0,
                    "It starts at boot");
        board->powerCycle();
        QCOMPARE(cli({"vm", at, "state"}).out, "running\n");
    }
};

PINBENCH_TEST(CliBusTest)

} // namespace pinbench::test

#include "cli_bus_test.moc"
