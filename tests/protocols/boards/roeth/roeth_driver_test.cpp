#include "protocols/base/bytes.h"
#include "protocols/boards/roeth/codec.h"
#include "tests/support/rig.h"

namespace pinbench::test {

class RoDriverTest : public QObject
{
    Q_OBJECT

private:
    static void pulse(const Rig &rig, const QString &input)
    {
        for (const double level : {1, 0}) {
            rig.board->terminals().hold(input, level);
            rig.polls(2);
        }
    }

private slots:
    void channelsAreWhatIsFitted()
    {
        const Rig rig("roeth", "do=3&di=0&ttl=0&ai=1&ao=0&temp=2&cnt=0&pwm=1");
        QStringList names;
        for (const Channel &channel : rig.device->description().channels)
            names.append(channel.name);
        QCOMPARE(names.join(' '), "do0 do1 do2 ai0 temp0 temp1 pwm0");
        rig.board->terminals().hold("temp0", -2.35);
        QCOMPARE(rig.get("temp0"), "-2.35 °c");
        QCOMPARE(rig.get("temp1"), "-");
        VERIFY_OK(rig.set("pwm0", "40"));
        QVERIFY(rig.heardAt("57 42 08 00 28") >= 0);
        VERIFY_FAILS(rig.set("pwm0", "40.5"), Invalid, "whole numbers");
    }

    void setAndClearAreUsedOnlyWhereOffered()
    {
        const Rig modern("roeth");
        VERIFY_OK(modern.set("do9", "1"));
        VERIFY_OK(modern.set("do9", "0"));
        QVERIFY(modern.heardAt("57 42 00 81 02") >= 0 && modern.heardAt("57 42 00 a1 02") >= 0);

        const Rig old("roeth", "firmware=old&ai=5");
        VERIFY_OK(old.set("do9", "1"));
        QVERIFY(old.heardAt("57 42 00 01 02") >= 0);
        old.board->terminals().hold("ai4", 5);
        QCOMPARE(old.get("ai4"), "5.0000 v");
        QCOMPARE(old.heard.join().count("RM"), 0);
        QVERIFY(!old.device->description().action("latch-counters"));
    }

    void oddModulesStillWork_data()
    {
        QTest::addColumn<bool>("padded");
        QTest::newRow("errors without data") << false;
        QTest::newRow("errors with data") << true;
    }

    void oddModulesStillWork()
    {
        // It has 8 outputs and 65535 inputs, refuses all else, and gets every length field wrong.
        QFETCH(bool, padded);
        const ScriptedServer odd([padded](const QByteArray &bytes) {
            const roeth::Request request =
                roeth::decodeRequest(bytes).value_or(roeth::Request{.job = byteAt(bytes, 3), .address = 1});
            const QHash<quint16, quint64> known{{0xFF00, 8}, {0xFF02, 0xFFFF}, {0x0000, 0x04}};
            const bool ok = known.contains(request.address);
            return hex("63 9a 81") + bytesOf({quint8(ok ? 0x00 : 0x31), request.job, 0x00, 0x37}) +
                   (ok || padded ? toLittleEndian(known.value(request.address), roeth::dataSize(request))
                                 : QByteArray());
        });
        const auto device = connectTo(odd.addressAs("roeth"));
        QCOMPARE(device->description().channels.size(), 8);
        QCOMPARE(device->reading("do2").value, Value(1.0));
        VERIFY_CONTAINS(device->driver().caution(), "more than 256");
    }

    void refusalIsReportedInWords()
    {
        const Rig rig("roeth", "protected=on");
        VERIFY_FAILS(rig.set("do0", "1"), Refused, "write-protected (error 0x80)");
    }

    void flagsAndCountsAreTakenOnlyWhenAsked()
    {
        const Rig rig("roeth");
        rig.board->terminals().disconnectAll();
        rig.polls(2);
        VERIFY_OK(rig.perform("take-change-flags"));
        VERIFY_OK(rig.perform("latch-reset-counters"));
        pulse(rig, "di1");
        pulse(rig, "di1");
        pulse(rig, "di14");
        QCOMPARE(rig.perform("take-change-flags").value(), "Changed: di1, di14.");
        QCOMPARE(rig.perform("take-change-flags").value(), "No input has changed.");
        VERIFY_CONTAINS(rig.perform("latch-counters").value(), "cnt1 = 2");
        QCOMPARE(rig.perform("reset-counter", {{"counter", QString("cnt1")}}).value(),
                 "cnt1 stood at 2, and was reset.");
        QCOMPARE(rig.get("cnt1") + rig.get("cnt1.latched"), "02");
        QVERIFY(rig.heardAt("57 42 fe 12 19") >= 0 && rig.heardAt("57 42 fe 12 1a") >= 0);
        const RegisterAccess &registers = *rig.device->driver().registers();
        VERIFY_CONTAINS(registers.readWarning({0x003C, 8}), "clears");
        VERIFY_CONTAINS(registers.readWarning({0x0202, 2}), "resets");
        QCOMPARE(registers.readWarning({0x0038, 8}), "");
    }

    void timedOutputSwitchesBack()
    {
        const Rig rig("roeth");
        VERIFY_OK(rig.perform("timed-output", {{"output", QString("do10")}, {"time", 1000.0}}));
        QVERIFY(rig.heardAt("57 4c 02 00 00 00 03 e8") < rig.heardAt("57 57 02 04 0a 01"));
        QCOMPARE(rig.board->driven("do10"), 1.0);
        EVENTUALLY(rig.board->driven("do10") == 0.0);
    }

    void analogOutputKeepsItsValueThroughANewRange()
    {
        const Rig rig("roeth");
        VERIFY_OK(rig.set("ao1", "10"));
        QVERIFY(rig.heardAt("57 57 20 08 ff ff") >= 0);
        VERIFY_FAILS(rig.set("ao1", "-1"), Invalid, "0 to 10 V");
        QVERIFY(rig.device->readings().parse("ao1", "-1", {{"ao1.range", QString("+-10v")}}));
        VERIFY_OK(rig.set("ao1", "1.25"));
        VERIFY_CONTAINS(rig.device->readings().warning("ao1.range", QString("+-10v")), "jumps");
        VERIFY_OK(rig.set("ao1.range", "+-10V"));
        QVERIFY(rig.heardAt("57 57 20 08 90 00") > rig.heardAt("57 42 20 0a 40"));
        QCOMPARE(rig.board->driven("ao1"), 1.25);
        VERIFY_FAILS(rig.set("ao1.range", "0-20v"), Refused, "lacks the new one");
        QCOMPARE(rig.board->driven("ao1"), 1.25);
        VERIFY_OK(rig.set("ao1.range", "4-20ma"));
        QCOMPARE(rig.get("ao1"), "4.0000 ma");
    }

    void analogInputFollowsItsRange()
    {
        const Rig rig("roeth");
        rig.board->terminals().hold("ai2", 12.5);
        VERIFY_OK(rig.set("ai2.range", "4-20ma"));
        QVERIFY(rig.heardAt("57 42 10 0b 81") >= 0);
        QCOMPARE(rig.get("ai2"), "12.5000 ma");
        VERIFY_FAILS(rig.set("ai2.range", "0-50ma"), Refused, "lacks the new one");
    }

    void ttlDirectionsAreAWholeConfirmedWordAndStayUnknown()
    {
        const Rig rig("roeth", "do=0&di=0&ttl=40");
        VERIFY_OK(rig.set("ttl33", "1"));
        VERIFY_CONTAINS(rig.device->reading("ttl33").note, "may be an input");
        VERIFY_CONTAINS(rig.device->readings().warning("ttl.directions1", 2.0), "cannot be read back");
        VERIFY_OK(rig.set("ttl.directions1", "0x02"));
        QVERIFY(rig.heardAt("57 4c 01 24 00 00 00 02") >= 0);
        QCOMPARE(rig.get("ttl33") + rig.get("ttl.directions1"), "1-");
        // Beside outputs, a write to a TTL pin could land on a relay.
        VERIFY_FAILS(Rig("roeth").set("ttl0", "1"), Invalid, "ttl0");
    }

    void armedTimeoutIsFedByUsAndTripsWithoutUs()
    {
        const Rig rig("roeth");
        VERIFY_OK(rig.set("do0", "1"));
        VERIFY_OK(rig.set("timeout.time", "1.5"));
        QVERIFY(rig.heardAt("57 57 fd 02 00 0f") >= 0);
        VERIFY_CONTAINS(rig.device->readings().warning("timeout.armed", offOrOn(true)), "dead controller");
        VERIFY_OK(rig.set("timeout.armed", "on"));
        VERIFY_CONTAINS(rig.device->driver().caution(), "is armed");
        rig.device->close();
        EVENTUALLY(rig.board->driven("do0") == 0.0);
        rig.device->open();
        rig.polls(1);
        QCOMPARE(rig.get("timeout.state"), "tripped");
        QCOMPARE(rig.get("timeout.armed"), "off");
        VERIFY_CONTAINS(rig.device->driver().caution(), "protects nothing");
        VERIFY_OK(rig.set("do0", "1"));
        VERIFY_OK(rig.set("timeout.armed", "off"));
        QCOMPARE(rig.device->driver().caution(), "");
    }

    void rawRegistersInAllFourWidths()
    {
        const Rig rig("roeth", "do=64");
        RegisterAccess &registers = *rig.device->driver().registers();
        VERIFY_CONTAINS(registers.writeWarning({0x0120, 4}), "directions of TTL pins");
        VERIFY_CONTAINS(registers.writeWarning({0x0100, 2}), "not a counter");
        for (const char *digits : {"a5", "1a1b", "01020304", "0102030405060708"}) {
            const QByteArray value = hex(digits);
            VERIFY_OK(await(
                rig.device->run<void>(Effect::Write, [&] { return registers.writeRegister(0, value); })));
            const auto read = [&](qsizetype size) {
                return await(rig.device->run<RegisterValue>(Effect::Read, [&] {
                    return registers.readRegister({0, size});
                }));
            };
            QCOMPARE(read(value.size()).value(), value);
            QCOMPARE(read(1).value(), value.last(1));
            VERIFY_FAILS(read(3), Invalid, "1, 2, 4 or 8");
        }
    }

    void simulatorAnswersTheLiteralFrames()
    {
        const auto board = simulate("roeth", "do=32");
        BareClient client(board->address());
        QCOMPARE(client.ask("63 9a 01 08 00 0b 57 42 00 12 0f", 7), "63 9a 81 00 08 00 07");
        QCOMPARE(client.ask("63 9a 01 0a 00 0e 57 4c 00 00 05 06 07 08", 7), "63 9a 81 00 0a 00 07");
        QCOMPARE(client.ask("63 9a 01 0d 00 0a 52 57 00 00", 9), "63 9a 81 00 0d 00 09 08 07");
        QCOMPARE(client.ask("63 9a 01 11 00 0e 52 4d 00 00 00 04 00 02", 21),
                 "63 9a 81 00 11 00 15 23 00 00 08 07 06 05 23 00 01 08 07 06 05");
        QCOMPARE(client.ask("63 9a 01 12 00 0a 52 4c ff 34", 11), "63 9a 81 00 12 00 0b 03 00 00 01");
        QCOMPARE(client.ask("63 9a 01 13 00 0a 52 4c ff ec", 11), "63 9a 81 00 13 00 0b 01 00 00 00");
        QCOMPARE(client.ask("63 9a 01 14 00 0a 51 42 00 00", 7), "63 9a 81 01 14 00 07");
        EVENTUALLY(!client.isOpen());
    }
};

PINBENCH_TEST(RoDriverTest)

} // namespace pinbench::test

#include "roeth_driver_test.moc"
