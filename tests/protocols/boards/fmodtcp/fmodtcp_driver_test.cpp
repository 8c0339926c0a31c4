#include "protocols/boards/fmodtcp/sim/simulator.h"
#include "tests/support/rig.h"

#include <QSignalSpy>

namespace pinbench::test {

class FmodDriverTest : public QObject
{
    Q_OBJECT

private:
    static Result<RegisterValue> readRegister(const Rig &rig, quint16 address)
    {
        return await(rig.device->run<RegisterValue>(
            Effect::Read, [&] { return rig.device->driver().registers()->readRegister({address}); }));
    }

    static Result<void> writeRegister(const Rig &rig, quint16 address, const char *value)
    {
        return await(rig.device->run<void>(Effect::Write, [&] {
            return rig.device->driver().registers()->writeRegister(address, hex(value));
        }));
    }

private slots:
    void modelsHaveTheirOwnChannels()
    {
        const auto names = [](const Rig &rig) {
            QStringList list;
            for (const Channel &channel : rig.device->description().channels)
                list.append(channel.name);
            return list;
        };
        QCOMPARE(names(Rig("fmodtcp")).size(), 19 + 5);
        QCOMPARE(names(Rig("fmodtcp", "model=plain")).join(' '),
                 "io1 io2 io3 io4 io5 io6 io7 io8 io13 io14 io15 ai0");
    }

    void foreignDeviceIsNeverTouchedAbove0x15()
    {
        const Rig rig("fmodtcp", "model=motor");
        rig.polls(2);
        QVERIFY(rig.device->description().channels.isEmpty());
        VERIFY_OK(rig.set("name", "Axis 1"));
        VERIFY_OK(rig.perform("save"));
        VERIFY_FAILS(rig.perform("reset"), Invalid, "no action");
        VERIFY_FAILS(writeRegister(rig, 0x21, "01"), Invalid, "no FMod-TCP");
        VERIFY_FAILS(readRegister(rig, 0x21), Invalid, "no FMod-TCP");
        for (const QByteArray &frame : rig.heard) {
            if (frame[1] == 0x21)
                QVERIFY2(std::ranges::max(frame.sliced(6).chopped(2)) <= 0x15, frame.toHex(' '));
        }
    }

    void pinGetsItsLevelBeforeItBecomesAnOutput()
    {
        const Rig rig("fmodtcp");
        VERIFY_OK(rig.set("io3", "1"));
        QVERIFY(!rig.board->driven("io3"));
        // A write to its neighbour must not undo the preset.
        VERIFY_OK(rig.set("io1", "0"));
        VERIFY_OK(rig.set("io3.direction", "output"));
        QVERIFY(rig.heardAt("00 04 21 04 20 fb") >= 0);
        QCOMPARE(rig.board->driven("io3"), 1.0);
        QCOMPARE(rig.get("io11"), "1");
        VERIFY_OK(rig.set("io3.direction", "input"));
        QVERIFY(!rig.board->driven("io3"));
    }

    void pinWithoutAPresetKeepsTheLevelItHad()
    {
        const Rig rig("fmodtcp");
        rig.board->terminals().hold("io17", 1);
        VERIFY_OK(rig.set("io17.direction", "output"));
        VERIFY_OK(rig.set("io18.direction", "output"));
        QCOMPARE(rig.board->driven("io17"), 1.0);
        QCOMPARE(rig.board->driven("io18"), 0.0);
    }

    void voltsFollowTheMeasuredSupply()
    {
        const Rig rig("fmodtcp");
        rig.board->terminals().hold("ai4", 5);
        rig.board->terminals().hold("ai0", 2.503);
        QCOMPARE(rig.get("ai4"), "5.000 v");
        QCOMPARE(rig.device->reading("ai0").raw, 512);
        VERIFY_CONTAINS(rig.device->reading("ai0").note, "assuming");
        rig.device->setLocked(true);
        VERIFY_OK(rig.set("adc.reference", "4.9"));
        QCOMPARE(rig.get("ai4"), "4.900 v");
        QCOMPARE(rig.board->writeCount(), 0);
    }

    void settingsUseTheManualsBytes()
    {
        const Rig rig("fmodtcp");
        VERIFY_OK(rig.set("name", "Hello Module"));
        QVERIFY(rig.heardAt("15 48656c6c 6f204d6f 64756c65 20202020") >= 0);
        VERIFY_OK(rig.set("uart.flow", "on"));
        VERIFY_OK(rig.set("uart.baud", "57600"));
        QCOMPARE(readRegister(rig, 0x16).value(), hex("84"));
        for (const auto &[hertz, divider] : {std::pair{"100000", "63"},
                                             {"400000", "18"},
                                             {"1000000", "09"},
                                             {"39063", "ff"},
                                             {"390000", "19"},
                                             {"384615", "19"}}) {
            VERIFY_OK(rig.set("i2c.speed", hertz));
            QCOMPARE(readRegister(rig, 0x18).value(), hex(divider));
        }
        VERIFY_FAILS(rig.set("i2c.speed", "39000"), Invalid, "39063 to 1000000 Hz");
        VERIFY_FAILS(rig.set("tcp.timeout", "256"), Invalid, "0 to 255 s");
        VERIFY_FAILS(rig.set("net.address", "10.0.0.1"), Invalid, "set-ip");
    }

    void savedUserAndFactorySettings()
    {
        const Rig rig("fmodtcp");
        VERIFY_OK(rig.set("name", "User"));
        QVERIFY(rig.device->reading("name").unsaved);
        VERIFY_OK(rig.perform("save"));
        QVERIFY(!rig.device->reading("name").unsaved);
        VERIFY_OK(rig.perform("restore-factory"));
        QCOMPARE(rig.get("name"), "fmod-tcp db");
        QVERIFY(rig.device->reading("name").unsaved);
        VERIFY_OK(rig.perform("restore"));
        QCOMPARE(rig.get("name"), "user");
        VERIFY_OK(rig.set("name", "Maker"));
        VERIFY_OK(rig.perform("save-factory"));
        VERIFY_OK(rig.set("io1.direction", "output"));
        VERIFY_OK(rig.perform("reset"));
        rig.polls(3);
        QCOMPARE(rig.get("name"), "user");
        QCOMPARE(rig.get("io1.direction"), "input");
        VERIFY_OK(rig.perform("restore-factory"));
        QCOMPARE(rig.get("name"), "maker");
        for (const char *function : {"00 01 02", "00 01 03", "00 01 04", "00 01 05", "00 01 06"})
            QVERIFY(std::ranges::any_of(rig.heard, [&](const QByteArray &frame) {
                return frame[1] == 0x22 && frame.mid(4, 3) == hex(function);
            }));
    }

    void shortAnswersAreCompleted()
    {
        const Rig rig("fmodtcp");
        dynamic_cast<fmodtcp::FmodSimulator &>(*rig.board).limitAnswers(20);
        rig.board->terminals().hold("io19", 1);
        QCOMPARE(rig.get("io19"), "1");
    }

    void lostDatagramOfAReadIsAskedAgain()
    {
        const Rig rig("fmodtcp+udp");
        const QSignalSpy outages(rig.device.get(), &Device::stateChanged);
        rig.board->faults().loseAnswer = Trigger::NextRequest;
        rig.polls(3);
        QVERIFY(outages.isEmpty());
    }

    void badChecksumIsNamed()
    {
        const Rig rig("fmodtcp");
        rig.board->faults().corrupt = true;
        EVENTUALLY(!rig.device->isOnline());
        VERIFY_CONTAINS(rig.device->outage().text(), "checksum is wrong");
    }

    void writeThatDoesNotStickIsReported()
    {
        // This board acknowledges writes and ignores them.
        const ScriptedServer stubborn([](const QByteArray &bytes) {
            const fmodtcp::Frame request = fmodtcp::decode(bytes);
            if (request.function == fmodtcp::Function::Write)
                return fmodtcp::encode({fmodtcp::Function::WriteAnswer, request.transaction});
            QByteArray values;
            for (const char address : request.parameters)
                values +=
                    address + (address == 0
                                   ? hex("00010002")
                                   : QByteArray(fmodtcp::findRegister(fmodtcp::Register(address))->size, 0));
            return fmodtcp::encode({fmodtcp::Function::ReadAnswer, request.transaction, values});
        });
        const auto device = connectTo(stubborn.addressAs("fmodtcp"));
        QVERIFY(!device->description().identity.simulated);
        VERIFY_FAILS(await(device->set("io2", 1.0)), Refused, "io2 did not change");
        VERIFY_FAILS(await(device->set("io2.direction", QString("input"))), Refused,
                     "IODIRECTION0 did not change");
        VERIFY_FAILS(await(device->set("tcp.timeout", 9.0)), Refused, "TCPTIMEOUT did not change");
    }

    void rawRegistersNeverSpillIntoOthers()
    {
        const Rig rig("fmodtcp");
        VERIFY_FAILS(writeRegister(rig, 0x14, "1e 02"), Invalid, "is 1, not 2");
        VERIFY_FAILS(writeRegister(rig, 0x11, "000000000000"), Invalid, "can only be read");
        VERIFY_FAILS(writeRegister(rig, 0x40, "01 02"), Refused, "no value");
        VERIFY_FAILS(readRegister(rig, 0x02), Invalid, "is a function");
        QCOMPARE(rig.board->writeCount(), 0);
        VERIFY_OK(writeRegister(rig, 0x10, "01020304"));
    }

    void simulatorAnswersTheLiteralFrames()
    {
        const auto board = simulate("fmodtcp");
        board->terminals().hold("ai0", 2.503);
        BareClient client(board->address());
        QCOMPARE(client.ask("00 21 00 06 00 01 22 dd d7", 11), "00 23 00 06 00 03 22 80 00 dd 53");
        // Neither a wrong checksum nor a request in two segments is answered.
        const QSignalSpy heard(board.get(), &Simulator::heard);
        for (const char *segment : {"00 22 00 04 00 02 21 a5 de 33", "00 22 00 04 00", "02 21 a5 de 32"}) {
            const qsizetype before = heard.size();
            client.send(segment);
            EVENTUALLY(heard.size() > before);
        }
        QCOMPARE(client.ask("00 22 00 05 00 01 03 fc d7", 8), "00 24 00 05 00 00 ff d6");
        QCOMPARE(board->writeCount(), 1);
    }

    void simulatorTakesFourConnectionsAndDropsIdleOnes()
    {
        const Rig rig("fmodtcp", {}, {.pollInterval = 0ms});
        const std::array<BareClient, 3> others{BareClient(rig.board->address()),
                                               BareClient(rig.board->address()),
                                               BareClient(rig.board->address())};
        const BareClient fifth(rig.board->address());
        EVENTUALLY(!fifth.isOpen());
        QCOMPARE(rig.get("tcp.connections"), "4");
        const QSignalSpy outages(rig.device.get(), &Device::stateChanged);
        VERIFY_OK(rig.set("tcp.timeout", "2"));
        EVENTUALLY(std::ranges::none_of(others, &BareClient::isOpen));
        // The keep-alive has saved our own connection, although nothing polls it.
        rig.polls(2);
        QVERIFY(outages.isEmpty());
    }

    void writtenAddressWaitsForTheLastConnectionAndIsLostUnsaved()
    {
        const Rig rig("fmodtcp");
        const QHostAddress before = rig.board->address().ip();
        const QHostAddress after = freshIp();
        VERIFY_OK(writeRegister(rig, 0x12, ipBytes(after).toHex()));
        rig.polls(5);
        QCOMPARE(rig.board->address().ip(), before);
        rig.device->close();
        EVENTUALLY(rig.board->address().ip() == after);
        rig.board->powerCycle();
        EVENTUALLY(rig.board->address().ip() == before);
    }
};

PINBENCH_TEST(FmodDriverTest)

} // namespace pinbench::test

#include "fmodtcp_driver_test.moc"
