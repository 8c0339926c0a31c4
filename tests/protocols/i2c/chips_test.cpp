#include "protocols/i2c/chips/chip_description.h"
#include "protocols/i2c/chips/chip_library.h"
#include "protocols/i2c/i2c_syntax.h"
#include "tests/support/folder.h"
#include "tests/support/program.h"
#include "tests/support/rig.h"

#include <QDir>

namespace pinbench::test {

class ChipsTest : public QObject
{
    Q_OBJECT

private:
    struct ChipRig : Rig {
        explicit ChipRig(const QString &chips, const QString &scheme = "lani2c",
                         const QString &options = "chips=all")
            : Rig(scheme, options)
        {
            Fitting fitting;
            for (const QString &name : chips.split(' ', Qt::SkipEmptyParts))
                fitting.chips.append(chipNamed(name).value());
            VERIFY_OK(await(device->setFitting(fitting)));
        }

        /// As the console would.
        [[nodiscard]] QString raw(const QString &command) const
        {
            return await(runI2c(*device, parseI2cCommand(command).value())).value().data.toHex();
        }
    };

private slots:
    /// The bytes are the data sheets' own examples.
    void dataSheetValuesAreRead_data()
    {
        QTest::addColumn<QString>("channel");
        QTest::addColumn<QString>("setting");
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("examples");
        const auto add = [](const char *channel, const char *setting, const char *command,
                            const char *examples) {
            QTest::addRow("%s %s", channel, setting) << channel << setting << command << examples;
        };
        add("lm75@0x48.temp", "", "w1@0x48 0 r2",
            "125.0=7d00 25.0=1900 0.5=0080 0.0=0000 -0.5=ff80 -25.0=e700 -55.0=c900");
        add("tmp102@0x49.temp", "", "w1@0x49 0 r2",
            "127.9375=7ff0 100=6400 0.25=0040 -0.25=ffc0 -25=e700 -55=c900");
        add("tmp102@0x49.temp", "extended=on", "w1@0x49 0 r2", "150=4b01 128=4001 -0.25=ffe1 -55=e481");
        add("ina219@0x40.shunt", "", "w1@0x40 1 r2",
            "320=7d00 20=07d0 0.01=0001 -0.01=ffff -40=f060 -320=8300");
        add("ina219@0x40.bus", "", "w1@0x40 2 r2", "11.98=5d9a 32=fa02");
        add("ads1115@0x4a.ain3", "", "w1@0x4a 0 r2",
            "2.0479375=7fff 0.0000625=0001 -0.0000625=ffff -2.048=8000");
        add("ads1115@0x4a.ain3", "range=6.144v", "w1@0x4a 0 r2", "3.072=4000 -0.0001875=ffff");
    }
    void dataSheetValuesAreRead()
    {
        QFETCH(QString, channel);
        QFETCH(QString, setting);
        QFETCH(QString, command);
        QFETCH(QString, examples);
        const QString chip = channel.section('.', 0, 0);
        for (const char *scheme : {"lani2c", "fmodtcp"}) {
            const ChipRig rig(chip, scheme);
            if (!setting.isEmpty())
                VERIFY_OK(rig.set(chip + '.' + setting.section('=', 0, 0), setting.section('=', 1)));
            for (const QString &example : examples.split(' ')) {
                const double value = example.section('=', 0, 0).toDouble();
                rig.board->terminals().hold(channel, value);
                VERIFY_OK(await(rig.device->refresh()));
                QCOMPARE(rig.device->reading(channel).value.value_or(999.0).number() + 1000, value + 1000);
                QCOMPARE(rig.raw(command), example.section('=', 1));
            }
        }
    }

    void attachingChangesNoOutputOrConfiguration()
    {
        const ChipRig rig("");
        const QStringList writes{"w1@0x20 0x5a",        "w2@0x21 0x00 0x0f", "w2@0x22 0x14 0x33",
                                 "w3@0x4a 1 0x53 0xe3", "w2@0x60 0x01 0x23", "w3@0x40 0 0x01 0x9f"};
        const QStringList reads{"r1@0x20", "w1@0x21 0 r11", "w1@0x22 0 r22", "w1@0x4a 1 r2",
                                "r5@0x60", "w1@0x40 0 r2",  "w1@0x48 1 r1",  "w1@0x49 1 r2"};
        for (const QString &command : writes)
            QCOMPARE(rig.raw(command), "");
        const auto state = [&] {
            QStringList all;
            for (const QString &command : reads)
                all.append(rig.raw(command));
            return all;
        };
        const QStringList before = state();
        Fitting fitting;
        for (const char *name : {"pcf8574@0x20", "mcp23008@0x21", "mcp23017@0x22", "ads1115@0x4a",
                                 "mcp4725@0x60", "ina219@0x40", "lm75@0x48", "tmp102@0x49"})
            fitting.chips.append(chipNamed(name).value());
        QCOMPARE(fitting.chips.size(), ChipLibrary::load().kinds.size());
        VERIFY_OK(await(rig.device->setFitting(fitting)));
        rig.polls(3);
        QCOMPARE(rig.get("ads1115@0x4a.ain1"), "1.000000 v");
        QCOMPARE(state(), before);
    }

    void lockStopsOnlyTheReadingThatWrites()
    {
        ChipRig rig("lm75@0x48 ads1115@0x4a");
        QVERIFY(attachWarning(rig.device->fitting().chips.first()).isEmpty());
        rig.device->setLocked(true);
        rig.polls(2);
        rig.heard.clear();
        rig.board->terminals().hold("lm75@0x48.temp", -3);
        rig.polls(3);
        QCOMPARE(rig.get("lm75@0x48.temp"), "-3.0 °c");
        VERIFY_CONTAINS(rig.device->reading("ads1115@0x4a.ain0").note, "locked");
        QCOMPARE(rig.heardAt("01 c5 83"), -1);
        rig.device->setLocked(false);
        EVENTUALLY(rig.heardAt("01 c5 83") >= 0);
    }

    void pcf8574IsNotSentTheRegisterNumbersOfAnotherChip()
    {
        for (const char *name : {"mcp23008@0x20", "mcp23017@0x20"}) {
            const ChipRig rig(name);
            rig.polls(3);
            VERIFY_CONTAINS(attachWarning(rig.device->fitting().chips.first()), "really a PCF8574");
            VERIFY_CONTAINS(rig.device->reading(rig.device->description().channels.first().name).note,
                            "answers like a PCF8574");
            QCOMPARE(rig.raw("r1@0x20"), "ff");
        }
        const ChipRig low("");
        QCOMPARE(low.raw("w1@0x20 0") + low.raw("w2@0x21 0 0"), "");
        low.device->setLocked(true);
        VERIFY_OK(await(low.device->setFitting({.chips = {chipNamed("mcp23008@0x20").value()}})));
        low.polls(2);
        VERIFY_OK(await(low.device->setFitting({.chips = {chipNamed("mcp23008@0x21").value()}})));
        low.device->setLocked(false);
        QCOMPARE(low.raw("r1@0x20"), "00");
        EVENTUALLY(low.get("mcp23008@0x21.gp0") == "0");
    }

    void rememberedRangeFollowsAParameter()
    {
        const ChipRig rig("ina219@0x40");
        VERIFY_OK(rig.set("ina219@0x40.resistance", "0.1"));
        QCOMPARE(rig.device->known()->channels.constLast().range.maximum, 3200.0);
    }

    void silentChipTakesOnlyItsOwnChannels()
    {
        const ChipRig rig("lm75@0x48 mcp23008@0x21", "fmodtcp");
        rig.board->terminals().hold("i2c@0x21", 0);
        EVENTUALLY(!rig.device->reading("mcp23008@0x21.gp0").value);
        VERIFY_CONTAINS(rig.device->reading("mcp23008@0x21.gp0").note, "mcp23008@0x21 does not answer");
        VERIFY_FAILS(rig.set("mcp23008@0x21.gp0", "1"), Refused, "Nothing was written");
        QCOMPARE(rig.get("lm75@0x48.temp"), "23.5 °c");
        QCOMPARE(rig.device->reading("io1").freshness, Freshness::Confirmed);
        rig.board->terminals().hold("i2c@0x21", 1);
        EVENTUALLY(rig.get("mcp23008@0x21.gp0") == "0");
    }

    void slaveIsLeftASlave()
    {
        const ChipRig rig("lm75@0x48 pcf8574@0x20", "lani2c", "mode=slave");
        rig.polls(3);
        VERIFY_CONTAINS(rig.device->reading("lm75@0x48.temp").note, "not in master mode");
        VERIFY_FAILS(rig.set("pcf8574@0x20.p0", "0"), Refused, "not in master mode");
        QCOMPARE(rig.board->writeCount(), 0);
    }

    void pcf8574NeverLatchesAnInputLow()
    {
        const ChipRig rig("pcf8574@0x20");
        VERIFY_OK(rig.set("pcf8574@0x20.p0", "0"));
        rig.board->terminals().hold("pcf8574@0x20.p7", 0);
        VERIFY_FAILS(rig.set("pcf8574@0x20.p1", "0"), Invalid, "pcf8574@0x20.p7.direction");
        VERIFY_OK(rig.set("pcf8574@0x20.p7.direction", "input"));
        VERIFY_OK(rig.set("pcf8574@0x20.p1", "0"));
        VERIFY_FAILS(rig.set("pcf8574@0x20.p7", "0"), Invalid, "marked as an input");
        rig.board->terminals().disconnect("pcf8574@0x20.p7");
        QCOMPARE(rig.raw("r1@0x20"), "fc");
    }

    void expanderPinGetsItsLevelAloneAndInversionIsUndone()
    {
        const ChipRig rig("mcp23017@0x22");
        QCOMPARE(rig.raw("w2@0x22 0x15 0x80") + rig.raw("w2@0x22 0x03 0x01"), "");
        VERIFY_OK(rig.set("mcp23017@0x22.gpb2", "1"));
        QCOMPARE(rig.device->reading("mcp23017@0x22.gpb2").preset, true);
        VERIFY_OK(rig.set("mcp23017@0x22.gpb2.direction", "output"));
        VERIFY_OK(rig.set("mcp23017@0x22.gpa5.pullup", "on"));
        QCOMPARE(rig.raw("w1@0x22 0x14 r2") + rig.raw("w1@0x22 0x00 r2") + rig.raw("w1@0x22 0x0c r2"),
                 "0084fffb2000");
        QCOMPARE(rig.get("mcp23017@0x22.gpb0") + rig.get("mcp23017@0x22.gpa5"), "01");
        // With BANK set, the same addresses are other registers.
        QCOMPARE(rig.raw("w2@0x22 0x0a 0x80"), "");
        VERIFY_FAILS(rig.set("mcp23017@0x22.gpb2", "0"), Refused, "bank[7] is 0");
        QCOMPARE(rig.board->driven("mcp23017@0x22.gpb2"), 1.0);
    }

    void settingsAndOutputsAreWrittenAsTheDataSheetsSay()
    {
        const ChipRig rig("mcp4725@0x60 lm75@0x48 ina219@0x40");
        VERIFY_OK(rig.set("mcp4725@0x60.out", "25 %"));
        QVERIFY(rig.heardAt("40 40 00") >= 0);
        QCOMPARE(rig.raw("r5@0x60"), "c040000800");
        VERIFY_OK(rig.set("lm75@0x48.tos", "-25"));
        QCOMPARE(rig.raw("w1@0x48 3 r2"), "e700");
        VERIFY_OK(rig.set("lm75@0x48.shutdown", "on"));
        VERIFY_CONTAINS(rig.device->reading("lm75@0x48.temp").note, "only while shutdown is off");
        VERIFY_CONTAINS(rig.device->reading("ina219@0x40.current").note, "ina219@0x40.resistance");
        VERIFY_OK(rig.set("ina219@0x40.resistance", "0.002"));
        QCOMPARE(rig.get("ina219@0x40.current"), "10000.00 ma");
    }

    void badDescriptionIsRefusedWithItsLine_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("words");
        const auto add = [](const char *line, const char *words) { QTest::newRow(line) << line << words; };
        add("inptu x t", "“inptu” is not allowed");
        add("input x other", "register “other”");
        add("input x t[16:8]", "does not lie in");
        add("input x t scael=2", "“scael” has no meaning");
        add("input x t scale=1 scale=2", "has no meaning");
        add("input x t scale=1,2", "one scale");
        add("setting x t[1:0] choices=a,b", "one choice for each");
        add("register t at=2", "given twice");
        add("port p levels=t", "one byte");
        add("addresses 0x90", "8-bit form of 0x48");
    }
    void badDescriptionIsRefusedWithItsLine()
    {
        QFETCH(QString, line);
        QFETCH(QString, words);
        const Result<ChipDescription> chip =
            parseChipDescription("addresses 0x48 # A remark\nregister t at=0 bytes=2\n" + line, "my.chip");
        VERIFY_FAILS(chip, Invalid, "my.chip, line 3");
        VERIFY_CONTAINS(errorText(chip), words);
    }

    void commandLineTakesChipsAlsoTheUsersOwn()
    {
        const auto board = simulate("fmodtcp", "chips=all");
        const QString at = board->address().toString();
        QCOMPARE(cli({"get", at, "--chip", "lm75@0x48", "LM75@0x48.temp"}).out, "lm75@0x48.temp 23.5 °C\n");
        QCOMPARE(cli({"set", at, "--chip", "pcf8574@0x20", "pcf8574@0x20.p0=0"}).out, "pcf8574@0x20.p0 0\n");
        const int writes = board->writeCount();
        VERIFY_EXIT(cli({"get", at, "--chip", "ads1115@0x4a"}), 2, "takes writes");
        VERIFY_EXIT(cli({"get", at, "--chip", "lm75@0x20"}), 2, "cannot have the address");
        VERIFY_EXIT(cli({"get", at, "--chip", "lm75@0x48", "--chip", "tmp102@0x48"}), 2,
                    "at that address already");
        QCOMPARE(board->writeCount(), writes);

        const Folder folder;
        const QString own = folder.write(
            "fahrenheit.chip",
            "addresses 0x48\r\nregister t at=0 bytes=2\r\ninput t t[15:7] signed scale=0.9 offset=32 unit=°F\r\n");
        const QString job = folder.filePath("job.pinbench");
        VERIFY_EXIT(cli({"signals", job, "import",
                         folder.write("list.csv", "board,address,channel,tag\nSkid," + at.toLatin1() +
                                                      ",fahrenheit@0x48.t,TT1\n")}),
                    0, "");
        VERIFY_EXIT(cli({"accept", job, "Skid", "--chip", own + "@0x48"}), 0, "");
        QVERIFY(QFile::remove(own));
        QCOMPARE(cli({"get", job}).out, "TT1 74.3 °F\n");
        const QString plan = folder.write(
            "plan.csv",
            "action,target,value,tolerance\nset,pcf8574@0x20.p1,0,\nexpect,lm75@0x48.temp,23.5,0.5\n");
        VERIFY_EXIT(cli({"set", at, "--chip", "pcf8574@0x20", "pcf8574@0x20.p0=1"}), 0, "");
        VERIFY_EXIT(cli({"check", at, plan, "--chip", "lm75@0x48", "--chip", "pcf8574@0x20"}), 0, "");
        QCOMPARE(board->driven("pcf8574@0x20.p1"), 1.0);
    }
};

PINBENCH_TEST(ChipsTest)

} // namespace pinbench::test

#include "chips_test.moc"
