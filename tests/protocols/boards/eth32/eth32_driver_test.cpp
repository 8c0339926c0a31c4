#include "protocols/boards/eth32/sim/simulator.h"
#include "tests/support/rig.h"

#include <QSignalSpy>

namespace pinbench::test {

struct Eth32Rig : Rig {
    explicit Eth32Rig(const QString &options = QString()) : Rig("eth32", options)
    {
        board->terminals().disconnectAll();
        QObject::connect(device.get(), &Device::reported, [this](const BoardEvent &event) {
            events.append((event.channel + ' ' + event.text).trimmed());
        });
    }

    void apply(const QString &terminal, double level) const
    {
        board->terminals().hold(terminal, level);
        dynamic_cast<eth32::Eth32Simulator &>(*board).step();
    }

    void pulses(const QString &pin, int count) const
    {
        for (int edge = 0; edge < 2 * count; ++edge)
            apply(pin, 1 - edge % 2);
    }

    QStringList takeEvents()
    {
        polls(2);
        return std::exchange(events, {});
    }

    QStringList events;
};

class Eth32DriverTest : public QObject
{
    Q_OBJECT

private slots:
    void onePollIsOneSegmentAndSettingsTakeTurns()
    {
        Eth32Rig rig;
        BareClient other(rig.board->address());
        QCOMPARE(other.ask("2a 01 02 00 00  29 01 01 00 00", 5), "29 01 01 02 00");
        rig.polls(1);
        rig.heard.clear();
        rig.polls(25);
        QVERIFY(rig.heard.size() <= 27);
        for (const QByteArray &segment : std::as_const(rig.heard)) {
            QCOMPARE(segment.size(), 24 * 5);
            QByteArray commands;
            for (int at = 0; at < 20 * 5; at += 5)
                commands += segment[at];
            QCOMPARE(commands, hex("03 03 03 03 03 03 04 04 09 09 09 09 09 09 09 09 1f 1f 2b 2b"));
        }
        QCOMPARE(rig.device->reading("pwm1.mode").value, Value(QString("inverted")));
    }

    void smallQueueNarrowsTheBatches()
    {
        const Rig rig("eth32", "queue=13", {.link = {.timeout = 500ms}, .pollInterval = 15ms});
        rig.board->terminals().hold("p5.0", 1);
        const QSignalSpy outages(rig.device.get(), &Device::stateChanged);
        rig.polls(5);
        QCOMPARE(rig.device->reading("p5.0").value, Value(1.0));
        QVERIFY(outages.isEmpty());
    }

    void aPinThatPwmDrivesIsNotPulsed()
    {
        const Rig rig("eth32");
        VERIFY_OK(rig.set("p2.4.direction", "output"));
        VERIFY_OK(rig.perform("pulse", {{"pin", QString("p2.4")}}));
        VERIFY_OK(rig.set("pwm0.mode", "normal"));
        const int writes = rig.board->writeCount();
        VERIFY_FAILS(rig.perform("pulse", {{"pin", QString("p2.4")}}), Invalid, "PWM drives p2.4");
        QCOMPARE(rig.board->writeCount(), writes);
    }

    void pullUpsLedsPulsesAndReset()
    {
        Eth32Rig rig;
        VERIFY_OK(rig.set("p1.3.pullup", "on"));
        QCOMPARE(rig.get("p1.3"), "1");
        VERIFY_FAILS(rig.perform("pulse", {{"pin", QString("p1.3")}}), Invalid, "is an input");
        VERIFY_OK(rig.set("p1.3.direction", "output"));
        QCOMPARE(rig.board->driven("p1.3"), 1.0);
        VERIFY_FAILS(rig.set("p1.3.pullup", "off"), Invalid, "is an output");
        QCOMPARE(rig.perform("read-stable", {{"port", 1.0}}).value(),
                 "Port 1 is 0x08, stable after 2 reads.");

        VERIFY_OK(rig.set("led1", "1"));
        QVERIFY(rig.heardAt("02 07 01 00 00 04") >= 0);
        QVERIFY(!rig.device->readings().contains("led1.direction"));

        rig.board->terminals().wire("p1.3", "p0.6");
        VERIFY_OK(rig.set("cnt0.edge", "falling"));
        VERIFY_OK(
            rig.perform("pulse", {{"pin", QString("p1.3")}, {"edge", QString("falling")}, {"count", 200.0}}));
        QCOMPARE(rig.get("cnt0"), "200");
        VERIFY_OK(rig.perform("reset"));
        QVERIFY(!rig.board->driven("p1.3"));
        QCOMPARE(rig.get("cnt0.rollover") + ' ' + rig.get("cnt1.rollover") + ' ' + rig.get("pwm.frequency"),
                 "65535 255 30.52 hz");
    }

    void analogReadingsNeedTheConverterAndFollowSourceAndReference()
    {
        const Eth32Rig rig;
        rig.apply("ai0", 1.25);
        rig.apply("ai1", 1.2);
        QCOMPARE(rig.get("ai0"), "-");
        VERIFY_OK(rig.set("adc.enabled", "on"));
        QCOMPARE(rig.get("ai0"), "1.250 v");
        VERIFY_CONTAINS(rig.device->reading("ai0").note, "assuming");
        rig.apply("vref", 2.5);
        VERIFY_OK(rig.set("adc.external", "2.5"));
        QCOMPARE(rig.get("ai0"), "1.250 v");
        QCOMPARE(rig.device->reading("ai0").raw, 512);

        VERIFY_CONTAINS(rig.device->readings().warning("adc.reference", QString("2.56v")), "pin 23");
        QCOMPARE(rig.device->readings().warning("adc.reference", QString("external")), "");
        VERIFY_OK(rig.set("adc.reference", "2.56v"));
        QVERIFY(rig.heardAt("12 03 00 00 00") >= 0);
        VERIFY_OK(rig.set("ai5.source", "pin1-pin0x10"));
        QCOMPARE(rig.get("ai5"), "-0.0500 v");
    }

    void analogEventsHaveHysteresis()
    {
        Eth32Rig rig;
        VERIFY_OK(rig.set("adc.enabled", "on"));
        VERIFY_OK(rig.set("ai2.bank1.high", "3.75"));
        VERIFY_OK(rig.set("ai2.bank1.low", "1.25"));
        QVERIFY(rig.heardAt("0e 0a 40 c0 00") >= 0);
        VERIFY_FAILS(rig.set("ai2.bank1.low", "4"), Invalid, "0 to 3.730 V");
        VERIFY_OK(rig.set("ai2.bank1.events", "on"));
        for (const double volts : {3.0, 3.76, 2.0, 4.0, 1.25, 3.0})
            rig.apply("ai2", volts);
        QCOMPARE(rig.takeEvents(),
                 QStringList({"ai2 reached the high mark of bank 1: 3.760 V, from 2.998 V",
                              "ai2 reached the low mark of bank 1: 1.250 V, from 3.999 V"}));
        VERIFY_OK(rig.set("adc.marks.start-high", "on"));
        VERIFY_OK(rig.set("ai2.bank1.low", "1.25"));
        rig.apply("ai2", 1);
        QCOMPARE(rig.takeEvents().size(), 1);
    }

    void countersHaveTheirSpecialCases()
    {
        Eth32Rig rig;
        for (const auto &[name, value] : {std::pair{"cnt0.edge", "rising"},
                                          {"cnt1.edge", "rising"},
                                          {"cnt0.threshold", "9"},
                                          {"cnt1.rollover", "10"},
                                          {"cnt0.threshold.events", "on"},
                                          {"cnt1.rollover.events", "on"}})
            VERIFY_OK(rig.set(name, value));
        VERIFY_FAILS(rig.set("cnt1", "256"), Invalid, "0 to 255");
        rig.pulses("p0.6", 9);
        QCOMPARE(rig.takeEvents(), QStringList());
        rig.pulses("p0.6", 1);
        rig.pulses("p0.7", 12);
        QCOMPARE(rig.takeEvents(), QStringList({"cnt0 passed its threshold", "cnt1 rolled over"}));
        QCOMPARE(rig.get("cnt1"), "1");

        // Preset to exactly the limit, neither fires, and the rollover is missed until the next time round.
        VERIFY_OK(rig.set("cnt0", "9"));
        VERIFY_OK(rig.set("cnt1", "10"));
        rig.pulses("p0.6", 1);
        rig.pulses("p0.7", 246 + 10);
        QCOMPARE(rig.takeEvents(), QStringList());
        QCOMPARE(rig.get("cnt1"), "10");
        rig.pulses("p0.7", 1);
        QCOMPARE(rig.takeEvents(), QStringList("cnt1 rolled over"));
    }

    void pwmKeepsItsDutyAndNeverGoesSolidOnTheWay()
    {
        const Eth32Rig rig;
        VERIFY_OK(rig.set("pwm0", "25"));
        VERIFY_OK(rig.set("pwm1", "33.3"));
        VERIFY_OK(rig.set("pwm.frequency", "20000"));
        QVERIFY(rig.heardAt("2c 00 00 18 00  2c 01 00 20 00  28 00 63 00 00") >= 0);
        QCOMPARE(rig.get("pwm1"), "33.000 %");
        VERIFY_OK(rig.set("pwm.frequency", "1000"));
        QVERIFY(rig.heardAt("28 07 cf 00 00  2c 00 01 f3 00  2c 01 02 99 00") >= 0);
        QCOMPARE(rig.get("pwm1"), "33.300 %");
        VERIFY_OK(rig.set("pwm.frequency", "30.52"));
        VERIFY_OK(rig.set("pwm.frequency", "33000"));
        QCOMPARE(rig.get("pwm.frequency"), "32786.89 hz");
        VERIFY_FAILS(rig.set("pwm.frequency", "40001"), Invalid, "30.52 to 40000 Hz");
    }

    void pwmSaysWhyNothingComesOutAndCanBeTrulyStopped()
    {
        const Eth32Rig rig;
        QCOMPARE(rig.device->reading("pwm0").note,
                 "No pulses: the PWM clock is off, the mode is off, p2.4 is an input.");
        for (const auto &[name, value] : {std::pair{"p2.4", "1"},
                                          {"p2.4.direction", "output"},
                                          {"pwm.clock", "on"},
                                          {"pwm0.mode", "inverted"},
                                          {"pwm0", "100"}})
            VERIFY_OK(rig.set(name, value));
        QCOMPARE(rig.board->driven("p2.4"), 0.0);
        VERIFY_OK(rig.set("pwm0", "0"));
        VERIFY_CONTAINS(rig.device->reading("pwm0").note, "spike");
        VERIFY_OK(rig.perform("pwm-stop", {{"channel", QString("pwm0")}}));
        QCOMPARE(rig.get("pwm0.mode"), "off");
        QCOMPARE(rig.board->driven("p2.4"), 0.0);
    }

    void subscriptionsBelongToOneConnectionAndComeBack()
    {
        Eth32Rig rig;
        BareClient other(rig.board->address());
        rig.device->setLocked(true);
        VERIFY_OK(rig.set("p1.2.events", "on"));
        QCOMPARE(rig.board->writeCount(), 0);
        rig.apply("p1.3", 1);
        rig.pulses("p1.2", 1);
        QCOMPARE(rig.takeEvents(), QStringList({"p1.2 rose to 1", "p1.2 fell to 0"}));

        // The other connection has heard none of that. Its reset ends our subscription.
        QCOMPARE(other.ask("1a 00 00 00 00  01 09 00 00 00", 5), "01 09 00 00 00");
        rig.polls(2);
        rig.pulses("p1.2", 1);
        QCOMPARE(rig.takeEvents().size(), 2);

        rig.board->powerCycle();
        rig.polls(3);
        rig.pulses("p1.2", 1);
        QCOMPARE(rig.takeEvents().size(), 2);
        VERIFY_OK(rig.set("p1.2.events", "off"));
        rig.pulses("p1.2", 1);
        QCOMPARE(rig.takeEvents(), QStringList());
    }

    void droppedEventsAreReportedOnce()
    {
        Eth32Rig rig("queue=30");
        VERIFY_OK(rig.set("p1.0.events", "on"));
        VERIFY_OK(rig.set("p1.0.direction", "output"));
        BareClient(rig.board->address()).ask("1c 01 00 01 64  01 00 00 00 00", 5);
        rig.polls(4);
        QCOMPARE(rig.events.size(), 31);
        QCOMPARE(rig.events.last(), "The board’s queue was full, and it dropped events: digital.");
    }

    void simulatorAnswersLiteralBlocksAndTakesFiveConnections()
    {
        const auto board = simulate("eth32", "mac=02:00:00:00:01:23");
        board->terminals().disconnectAll();
        board->terminals().hold("ai1", 2.505);
        std::array<BareClient, 5> clients{BareClient(board->address()), BareClient(board->address()),
                                          BareClient(board->address()), BareClient(board->address()),
                                          BareClient(board->address())};
        const BareClient sixth(board->address());
        EVENTUALLY(!sixth.isOpen());
        BareClient &client = clients[4];
        client.send("17 01");
        QCOMPARE(client.ask("00 00 00  16 02 00 00 00  18 03 00 00 00", 15),
                 "17 01 69 00 00 16 02 01 23 00 18 03 03 00 00");
        QCOMPARE(client.ask("08 03 01 00 00  07 04 03 00 00  09 05 01 00 00", 10),
                 "07 04 03 01 00 09 05 01 80 40");
        QCOMPARE(client.ask("27 06 00 00 00  23 07 01 00 00  13 08 05 00 00", 15),
                 "27 06 ff ff 00 23 07 01 00 ff 13 08 05 05 00");
        QCOMPARE(client.ask("0a 02 01 00 00  06 02 03 00 00  02 02 03 00 00", 5), "0a 02 03 03 00");
        QCOMPARE(client.ask("30 fe 01 02 03  2e 09 ff 00 00  2e 0a 00 00 00", 10),
                 "2e 09 ff 02 00 2e 0a 00 ff ff");
    }
};

PINBENCH_TEST(Eth32DriverTest)

} // namespace pinbench::test

#include "eth32_driver_test.moc"
