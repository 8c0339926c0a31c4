#include "app/bench/profile/profile_jobs.h"
#include "protocols/memory/memory_jobs.h"
#include "tests/support/folder.h"
#include "tests/support/program.h"
#include "tests/support/rig.h"

namespace pinbench::test {

class ProfileTest : public QObject
{
    Q_OBJECT

private:
    static void setAll(const Rig &rig, const QString &pairs)
    {
        const QStringList each = pairs.split(' ', Qt::SkipEmptyParts);
        for (const QString &pair : each)
            VERIFY_OK(rig.set(pair.section('=', 0, 0), pair.section('=', 1)));
    }

    static Profile capture(const Rig &rig, const ProfileChoice &choice)
    {
        return profileFromJson(
                   profileToJson(
                       await(captureProfile(*rig.device, choice, std::make_shared<Progress>())).value()))
            .value();
    }

    static Result<QStringList> apply(const Rig &rig, const Profile &profile)
    {
        return await(applyProfile(*rig.device, profile, std::make_shared<Progress>()));
    }

private slots:
    void cloneMakesTheBoardsAlike_data()
    {
        QTest::addColumn<QString>("scheme");
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("target");
        QTest::newRow("FMod-TCP") << "fmodtcp"
                                  << "io1=1 io1.direction=output uart.baud=38400 i2c.speed=50000"
                                  << "io2=1 io2.direction=output";
        QTest::newRow("ETH32")
            << "eth32"
            << "p0.0=1 p0.0.direction=output p2.0.pullup=on adc.enabled=on adc.external=3.3 ai1.bank0.high=3 ai1.bank0.low=2.5 "
               "pwm.frequency=500 pwm0=30 pwm0.mode=normal pwm.clock=on p2.4.direction=output cnt0.edge=rising cnt0.rollover=99"
            << "p0.1=1 p0.1.direction=output p0.2.pullup=on ai1.bank0.low=0.5 ai1.bank0.high=1";
        QTest::newRow("RO-ETH") << "roeth"
                                << "do3=1 ao0=2.5 pwm1=40"
                                << "do4=1";
        QTest::newRow("ETH-DIO-48") << "ethdio48"
                                    << "dio1=1"
                                    << "dio2=1";
        QTest::newRow("Coptonix") << "lani2c"
                                  << "i2c.speed=50000 memory.protect=on mode=slave slave.address=0x33"
                                  << "";
    }
    void cloneMakesTheBoardsAlike()
    {
        QFETCH(QString, scheme);
        QFETCH(QString, model);
        QFETCH(QString, target);
        const Rig golden(scheme);
        const Rig other(scheme);
        setAll(golden, model);
        setAll(other, target);
        const ProfileChoice choice{
            .outputs = true, .outputPorts = scheme == "ethdio48" ? QStringList("port0") : QStringList()};
        const Profile profile = capture(golden, choice);
        const int writes = other.board->writeCount();
        QVERIFY(!await(compareProfile(*other.device, profile, std::make_shared<Progress>()))->isEmpty());
        QCOMPARE(other.board->writeCount(), writes);

        VERIFY_OK(apply(other, profile));
        const QStringList pairs = (model + ' ' + target).split(' ', Qt::SkipEmptyParts);
        for (const QString &pair : pairs) {
            if (const QString name = pair.section('=', 0, 0); profile.setup().contains(name))
                QCOMPARE(other.get(name), golden.get(name));
        }
        QCOMPARE(profileToJson(capture(other, choice)), profileToJson(profile));
        const int afterwards = other.board->writeCount();
        QCOMPARE(apply(other, profile).value(), QStringList());
        QCOMPARE(other.board->writeCount(), afterwards);
    }

    void identityAndAddressesAreNeverCloned()
    {
        for (const char *scheme : {"fmodtcp", "lani2c", "roeth"}) {
            const Rig rig(scheme);
            const Profile profile = capture(rig, {});
            for (const QString name : {"name", "net.address", "net.mac", "tcp.port", "udp.port",
                                       "timeout.armed", "ttl.directions0"}) {
                QVERIFY(!profile.settings.contains(name));
                Profile edited = profile;
                edited.settings.insert(name, 1.0);
                VERIFY_FAILS(apply(rig, edited), Invalid, name);
            }
            QCOMPARE(rig.board->writeCount(), 0);
        }
    }

    void pinNeverDrivesTheWrongLevelOnTheWay()
    {
        const Rig rig("eth32");
        setAll(rig, "p0.0.pullup=on p0.1=1 p0.1.direction=output");
        bool wrong = false;
        connect(rig.board.get(), &Simulator::heard, this, [&] {
            wrong = wrong || rig.board->driven("p0.0") == 1.0 ||
                    (rig.board->driven("p0.1") && rig.board->driven("p0.2")) ||
                    rig.board->driven("p0.2") == 0.0;
        });
        const Value output = directionValue(true);
        VERIFY_OK(apply(rig, {"ETH32",
                              {{"p0.0.direction", output},
                               {"p0.1.direction", directionValue(false)},
                               {"p0.2.direction", output}},
                              {{"p0.2", 1.0}}}));
        rig.board->disconnect(this);
        QVERIFY(!wrong);
        QCOMPARE(rig.board->driven("p0.0"), 0.0);
        QCOMPARE(rig.board->driven("p0.2"), 1.0);
    }

    void memoryAndSavedSettingsOutliveAPowerCycle()
    {
        const Rig rig("lani2c");
        setAll(rig, "memory.protect=on");
        Profile profile = capture(rig, {});
        profile.settings.insert("i2c.speed", 50000.0);
        profile.memory = MemoryImage(0x100, "Pinbench");
        VERIFY_OK(apply(rig, profile));
        rig.board->powerCycle();
        const auto again = connectTo(rig.board->address());
        QVERIFY(await(compareProfile(*again, profile, std::make_shared<Progress>()))->isEmpty());
        QVERIFY(isOn(*again->reading("memory.protect").value));
    }

    void unsuitableProfileChangesNothing()
    {
        const Rig rig("fmodtcp");
        const Value output = directionValue(true);
        VERIFY_FAILS(apply(rig, {"ETH32"}), Invalid, "for the model ETH32");
        VERIFY_FAILS(apply(rig, {"FMod-TCP DB", {{"io1.direction", output}, {"tcp.timeout", 300.0}}}),
                     Invalid, "0 to 255");
        VERIFY_FAILS(apply(rig, {"FMod-TCP DB", {{"io1.direction", output}}, {{"io2", 1.0}}}), Invalid,
                     "not an output");
        VERIFY_FAILS(apply(rig, {"FMod-TCP DB", {}, {}, MemoryImage(0, "x")}), Invalid, "cannot take");
        rig.device->setLocked(true);
        VERIFY_FAILS(apply(rig, {"FMod-TCP DB", {{"io1.direction", output}}}), Invalid, "locked");
        QCOMPARE(rig.board->writeCount(), 0);
    }

    void failureStopsAndSaysWhatWasWritten()
    {
        const Rig rig("ethdio48");
        rig.board->terminals().hold("dio46", 0);
        VERIFY_OK(await(rig.device->refresh()));
        const Result<QStringList> applied =
            apply(rig, {rig.device->description().identity.model, {}, {{"dio0", 1.0}, {"dio46", 1.0}}});
        VERIFY_FAILS(applied, Refused, "dio46 was not set");
        VERIFY_FAILS(applied, Refused, "Written: dio0.");
    }

    void commandLineSavesComparesAndApplies()
    {
        const Rig golden("eth32");
        setAll(golden, "led0=1 p0.3=1 p0.3.direction=output");
        VERIFY_OK(await(writeMemory(*golden.device, memoryOf(*golden.device, {}).value(),
                                    MemoryImage(4, "id"), std::make_shared<Progress>())));
        const auto other = simulate("eth32");
        const QString at = other->address().toString();
        const Folder folder;
        const QString path = folder.filePath("rack.json");
        VERIFY_EXIT(
            cli({"profile", golden.board->address().toString(), "save", path, "--outputs", "--memory"}), 0,
            "");
        const Ran differs = cli({"profile", at, "diff", path});
        VERIFY_EXIT(differs, 1, "");
        VERIFY_CONTAINS(differs.out, "memory\tdiffering bytes: 2\t0x0004–0x0005\n");
        VERIFY_CONTAINS(differs.out, "led0\t0\t1\np0.3.direction\tinput\toutput, starting at 1\n");
        QCOMPARE(other->writeCount(), 0);
        VERIFY_EXIT(cli({"profile", at, "apply", path}), 0, "matches");
        VERIFY_EXIT(cli({"profile", at, "diff", path}), 0, "matches");
        QCOMPARE(other->driven("p0.3"), 1.0);
        VERIFY_EXIT(cli({"profile", at, "apply",
                         folder.write("x.json", contentOf(path).replace("\"external\"", "\"5v\""))}),
                    2, "pin 23");
    }

    void editedProfileIsReadAsItIsMeant()
    {
        const auto board = simulate("eth32");
        const Folder folder;
        const auto apply = [&](const QByteArray &fields) {
            return cli(
                {"profile", board->address().toString(), "apply", "--yes",
                 folder.write("p.json", R"({"format": "pinbench-profile", "version": 1, "model": "ETH32",)" +
                                            fields + '}')});
        };
        VERIFY_EXIT(apply(R"("settings": {"cnt1.edge": "off", "cnt1.\u0065dge": "rising"})"), 2,
                    "“cnt1.edge” is given twice");
        VERIFY_EXIT(apply(R"("settings": {}, "outputs": {}, "OUTPUTS": {})"), 2, "given twice");
        QCOMPARE(board->writeCount(), 0);
        const Ran ran = apply(
            R"("Settings": {"adc.enabled": true, "cnt1.edge": "Rising", "pwm.frequency": "2 kHz"}, "OUTPUTS": {"led1": "ein"}, "levels": {"a": "\\"})");
        VERIFY_EXIT(ran, 0, "are not used: “levels”");
        for (const char *line : {"adc.enabled\toff\ton", "cnt1.edge\toff\trising", "\t2000.00", "led1\t0\t1"})
            VERIFY_CONTAINS(ran.out, line);
    }
};

PINBENCH_TEST(ProfileTest)

} // namespace pinbench::test

#include "profile_test.moc"
