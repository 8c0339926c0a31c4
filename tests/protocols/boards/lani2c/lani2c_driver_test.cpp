#include "protocols/boards/lani2c/sim/simulator.h"
#include "protocols/i2c/i2c_bus.h"
#include "protocols/vm/vm_jobs.h"
#include "tests/support/rig.h"

namespace pinbench::test {

struct AdapterRig : Rig {
    explicit AdapterRig(const QString &options = QString(), const QString &scheme = "lani2c")
        : Rig(scheme, options)
    {
        QObject::connect(device.get(), &Device::reported, [this](const BoardEvent &event) {
            events.append(event.channel + ' ' + event.text);
        });
    }

    [[nodiscard]] lani2c::LanI2cSimulator &adapter() const
    {
        return dynamic_cast<lani2c::LanI2cSimulator &>(*board);
    }
    [[nodiscard]] Result<QString> upload(const MemoryImage &program, const UploadOptions &options) const
    {
        return await(uploadProgram(*device, program, options, std::make_shared<Progress>()));
    }

    QStringList events;
};

class LanI2cDriverTest : public QObject
{
    Q_OBJECT

private slots:
    void modeIsPutBackAlsoAfterAFailure()
    {
        const AdapterRig rig("mode=slave");
        VERIFY_OK(rig.set("slave.address", "0x21"));
        VERIFY_CONTAINS(rig.device->driver().i2c()->busWarning(), "someone’s bus");
        for (const char *setting : {"i2c.speed", "memory.protect", "tcp.keepalive", "irq.mode", "mode"})
            VERIFY_CONTAINS(rig.device->readings().warning(setting, QString("master")), "someone’s bus");
        QVERIFY(await(runI2c(*rig.device, {0x30, hex("00")})).value().unacknowledged);
        VERIFY_OK(rig.set("memory.protect", "on"));
        VERIFY_OK(rig.set("i2c.speed", "390000"));
        QCOMPARE(rig.get("i2c.speed"), "400000 hz");
        QCOMPARE(rig.adapter().mode(), lani2c::Mode::Slave);
        QCOMPARE(rig.get("slave.address"), "0x21");
        QVERIFY(rig.heardAt("00 00 03 42 10 0b 01 00 0c 00 00 02 42") >= 0);
    }

    void modeIsPutBackAfterAGarbledAnswerToItsChange()
    {
        const AdapterRig rig("mode=slave");
        int garbled = 0;
        rig.board->faults().deliver = [&garbled](const Served &served) {
            // The adapter does become the master, and its answer names a mode that does not exist.
            QByteArray answer = served.answer;
            if (served.request.startsWith(hex("00 00 01")) && ++garbled == 1)
                answer[answer.size() - 2] = 0x7F;
            served.send(answer);
        };
        VERIFY_FAILS(await(scanI2c(*rig.device)), Malformed, "unknown mode 127");
        QCOMPARE(garbled, 1);
        QCOMPARE(rig.adapter().mode(), lani2c::Mode::Slave);
        QCOMPARE(rig.device->driver().caution(), QString());
    }

    void modeThatCouldNotBePutBackIsReported()
    {
        const AdapterRig rig("mode=slave");
        const QObject watcher;
        connect(rig.board.get(), &Simulator::heard, &watcher, [&](const QByteArray &request) {
            if (request == hex("20 05"))
                rig.board->faults().hangUp = Trigger::NextRequest;
        });
        QVERIFY(!await(scanI2c(*rig.device)));
        rig.polls(2);
        VERIFY_CONTAINS(rig.device->driver().caution(), "back into the mode “Slave”");
        VERIFY_OK(rig.set("mode", "slave"));
        QCOMPARE(rig.device->driver().caution(), "");
    }

    void slaveModeIsEnteredAtTheGivenAddress()
    {
        const AdapterRig rig("mode=master");
        VERIFY_OK(rig.perform("slave-mode", {{"address", 0x21 * 1.0}}));
        QVERIFY(rig.heard.contains(hex("00 00 02 42")));
        QVERIFY(!rig.heard.contains(hex("00 00 02 fe")));
        QCOMPARE(rig.get("mode"), "slave");
        QCOMPARE(rig.get("slave.address"), "0x21");
    }

    void factoryResetNamesTheMacThatItKeeps()
    {
        const AdapterRig rig("mode=master");
        VERIFY_OK(rig.set("net.mac", "02:50:42:00:00:77"));
        VERIFY_CONTAINS(rig.perform("restore-factory").value_or(QString()), "02:50:42:00:00:77");
    }

    void interruptsAndSlaveDataArrive_data()
    {
        QTest::addColumn<QString>("scheme");
        QTest::newRow("TCP") << "lani2c";
        QTest::newRow("UDP") << "lani2c+udp";
    }

    void interruptsAndSlaveDataArrive()
    {
        QFETCH(QString, scheme);
        const AdapterRig rig({}, scheme);
        rig.board->terminals().hold("irq", 1);
        VERIFY_OK(rig.set("irq.mode", "falling"));
        rig.polls(3);
        rig.board->terminals().hold("irq", 0);
        EVENTUALLY(rig.events == QStringList("irq the interrupt input fired"));
        VERIFY_FAILS(rig.perform("slave-buffer", {{"data", QString("01")}}), Invalid, "slave mode only");
        VERIFY_FAILS(rig.set("slave.address", "0x21"), Invalid, "slave mode only");
        VERIFY_OK(rig.set("mode", "slave"));
        VERIFY_OK(rig.perform("slave-buffer", {{"data", QString("01 \"A\"")}}));
        QCOMPARE(rig.adapter().slaveBuffer(), hex("01 41"));
        rig.adapter().receiveAsSlave("Hi\n");
        EVENTUALLY(rig.events.last() == "slave 48 69 0a  “Hi·”");
    }

    void settingsAreSavedAndReset()
    {
        const AdapterRig rig;
        VERIFY_OK(rig.set("i2c.speed", "50000"));
        QVERIFY(rig.device->reading("i2c.speed").unsaved);
        VERIFY_OK(rig.perform("save"));
        VERIFY_OK(rig.set("i2c.speed", "10000"));
        rig.board->powerCycle();
        rig.polls(3);
        QCOMPARE(rig.get("i2c.speed"), "50000 hz");
        VERIFY_OK(rig.perform("reset-settings"));
        QCOMPARE(rig.get("i2c.speed"), "100000 hz");
    }

    void networkSettingsWaitForARestart()
    {
        const AdapterRig rig;
        VERIFY_OK(rig.set("vm.tcp.port", "6000"));
        VERIFY_OK(rig.set("vm.keepalive", "58"));
        QVERIFY(rig.heardAt("10 07 70 17") >= 0 && rig.heardAt("10 0d 0c") >= 0);
        VERIFY_FAILS(rig.set("link.check", "0"), Invalid, "5 to 1275 s");
        VERIFY_FAILS(rig.set("net.mac", "01:00:00:00:00:01"), Invalid, "group address");
        VERIFY_CONTAINS(rig.device->driver().caution(), "restarted");
        // The saved mode is master, so the restart alone would not bring slave mode back.
        VERIFY_OK(rig.set("mode", "slave"));
        VERIFY_OK(rig.perform("reinit"));
        QCOMPARE(rig.device->driver().caution(), "");
        QCOMPARE(rig.adapter().mode(), lani2c::Mode::Slave);
        BoardAddress program = rig.board->address();
        program.endpoint.port = 6000;
        QVERIFY(BareClient(program).isOpen());
    }

    void factoryResetOffersTheMacBack()
    {
        const AdapterRig rig("mac=00:50:c2:00:00:07");
        VERIFY_OK(rig.set("tcp.keepalive", "60"));
        VERIFY_OK(rig.perform("restore-factory"));
        QVERIFY(rig.heardAt("10 03 00 50 c2 00 00 07") > rig.heardAt("10 09"));
        QCOMPARE(rig.get("tcp.keepalive"), "0 s");
        VERIFY_CONTAINS(rig.perform("restore-factory", {{"keep-mac", offOrOn(false)}}).value(),
                        "all zeros. It was 00:50:c2:00:00:07");
        QCOMPARE(rig.get("net.mac"), "00:00:00:00:00:00");
        QCOMPARE(rig.adapter().mode(), lani2c::Mode::Master);
    }

    void programIsLoadedWithItsGapsAndRuns()
    {
        const AdapterRig rig;
        VERIFY_FAILS(rig.perform("vm-start"), Refused, "no code is loaded");
        MemoryImage program(3, hex("02 08 00"));
        program.append(0x800, QByteArray(100, 'x'));
        VERIFY_CONTAINS(rig.upload(program, {.start = true}).value(), "2148 bytes");
        QCOMPARE(rig.adapter().vm().code(),
                 hex("ff ff ff 02 08 00") + QByteArray(0x800 - 6, '\xFF') + QByteArray(100, 'x'));
        QCOMPARE(rig.get("vm.state") + ' ' + rig.get("vm.code"), "running loaded and verified");
        VERIFY_OK(rig.perform("vm-irq", {{"data", QString("\"go\"")}}));
        QCOMPARE(rig.events, QStringList("vm 67 6f  “go”"));
        VERIFY_FAILS(rig.perform("vm-reset"), Refused, "is running");

        VERIFY_OK(rig.upload({0, QByteArray(0x3FFF, 'y')}, {}));
        QCOMPARE(rig.get("vm.state"), "stopped");
        VERIFY_FAILS(rig.perform("vm-irq", {{"data", QString("01")}}), Refused, "is stopped");
        VERIFY_OK(rig.perform("vm-reset"));
        QCOMPARE(rig.get("vm.code"), "none");
    }

    void impossibleUploadTouchesNothing()
    {
        const AdapterRig rig;
        VERIFY_FAILS(rig.upload({0x3FFF, hex("00")}, {}), Invalid, "1 to 16383 bytes");
        VERIFY_FAILS(rig.upload({0, hex("00")}, {.storeAt = 0x7FFA}), Invalid, "0x7FFA–0x8000");
        VERIFY_FAILS(rig.upload({0, hex("00")}, {.storeAt = 0}), Invalid, "0x0100–0x7FFF");
        VERIFY_FAILS(rig.upload({0, hex("00")}, {.startAtBoot = true}), Invalid, "Only a stored program");
        QCOMPARE(rig.board->writeCount(), 0);
        VERIFY_OK(rig.set("memory.protect", "on"));
        VERIFY_FAILS(rig.upload({0, hex("00")}, {.storeAt = 0x100}), Refused,
                     "write-protected. Nothing was changed");
    }

    void bootingIsOffWhileItsProgramIsOverwritten()
    {
        AdapterRig rig;
        VERIFY_OK(rig.upload({0, hex("02 00 06")}, {.storeAt = 0x200, .startAtBoot = true}));
        rig.heard.clear();
        VERIFY_CONTAINS(rig.upload({0, hex("02 00 07 08")}, {.storeAt = 0x200}).value(), "It starts at boot");
        const qsizetype firstWrite = rig.heardAt("00 01 00 02 04");
        QVERIFY(rig.heardAt("00 59 00 02 00") >= 0 && rig.heardAt("00 59 00 02 00") < firstWrite &&
                firstWrite < rig.heardAt("00 59 00 02 03"));

        // A program elsewhere leaves booting alone, and one that cuts into it leaves booting off.
        VERIFY_OK(rig.upload({0, hex("11")}, {.storeAt = 0x300}));
        rig.board->powerCycle();
        rig.polls(3);
        QCOMPARE(rig.adapter().vm().code(), hex("02 00 07 08"));
        QCOMPARE(rig.get("vm.state"), "running");
        VERIFY_OK(rig.perform("vm-load-stored", {{"address", 768.0}}));
        QCOMPARE(rig.adapter().vm().code(), hex("11"));
        VERIFY_CONTAINS(rig.upload({0, hex("22")}, {.storeAt = 0x204}).value(),
                        "Loading at boot is switched off");
        VERIFY_FAILS(rig.perform("vm-load-stored", {{"address", 512.0}}), Refused, "checksum");
        QCOMPARE(rig.get("vm.boot"), "nothing");
        VERIFY_OK(rig.set("vm.boot.address", "0x204"));
        VERIFY_OK(rig.set("vm.boot", "load"));
        QVERIFY(rig.heardAt("00 59 04 02 01") >= 0);
    }

    void simulatorAnswersLiteralRequests()
    {
        const auto board = simulate("lani2c");
        BareClient client(board->address());
        QCOMPARE(client.ask("00 00 00 00", 6), "06 00 00 00 01 fe");
        QCOMPARE(client.ask("20 08 90 00 01 00 02 00 00", 10), "0a 00 20 08 90 00 02 00 17 80");
        QCOMPARE(client.ask("10 04 64 01 a8 c0", 4), "04 00 ff fe");
        QCOMPARE(client.ask("00 77", 4), "04 00 ff fd");
        QCOMPARE(client.ask("00 00 04 00", 4), "04 00 ff ff");
        QCOMPARE(client.ask("00 01 ff 00 01", 5), "05 00 00 01 03");
        // A 16-bit write at the end of a page wraps to its start.
        QCOMPARE(client.ask("00 02 3f 01 11 22", 5), "05 00 00 02 00");
        QCOMPARE(client.ask("00 05 00 01", 6), "06 00 00 05 00 22");
        QCOMPARE(client.ask("00 56 00 00 03 00 02 00 06", 5), "05 00 00 56 00");
        QCOMPARE(client.ask("00 57 03 00 f7 ff ff ff", 5), "05 00 00 57 0b");
        QCOMPARE(client.ask("00 57 03 00 f8 ff ff ff", 5), "05 00 00 57 00");
    }
};

PINBENCH_TEST(LanI2cDriverTest)

} // namespace pinbench::test

#include "lani2c_driver_test.moc"
