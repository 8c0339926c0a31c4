#include "protocols/base/bytes.h"
#include "tests/support/rig.h"

namespace pinbench::test {

class RoModulesTest : public QObject
{
    Q_OBJECT

private:
    static void trip(const Rig &rig)
    {
        VERIFY_OK(rig.set("do0", "1"));
        rig.device->close();
        EVENTUALLY(rig.board->driven("do0") == 0.0);
        rig.device->open();
        rig.polls(1);
    }

private slots:
    void macAndNameComeOverTcp()
    {
        const Rig rig("roeth", "mac=02:50:42:00:00:07");
        QCOMPARE(rig.device->description().identity.mac->toString(), "02:50:42:00:00:07");
        QCOMPARE(rig.get("name"), "ro-eth");
        VERIFY_OK(rig.perform("identify"));
        for (const char *tail : {"00 0a 5a 43 00 08", "00 0a 5a 43 00 06", "00 0a 5a 43 00 03"})
            QCOMPARE(rig.heard.join().mid(rig.heardAt(tail) - 4, 3), hex("63 9a 04"));

        const Rig old("roeth", "firmware=old");
        QVERIFY(!old.device->description().identity.isUnique());
        VERIFY_FAILS(old.perform("identify"), Refused, "Nothing was sent");
        QVERIFY(!Rig("roeth", "mac=00:c0:d5:ff:ff:ff").device->description().identity.isUnique());
    }

    void faultySubmoduleLeavesTheOthersWorking()
    {
        const Rig rig("roeth", "faulty=ai");
        rig.board->terminals().hold("ai1", 5);
        QCOMPARE(rig.get("ai0") + rig.get("ai1"), "-5.0000 v");
        VERIFY_CONTAINS(rig.device->reading("ai0").note, "0x32");
        VERIFY_OK(rig.set("do0", "1"));
    }

    void newerTimeoutModesAreShownAndWarnedOf_data()
    {
        QTest::addColumn<QString>("mode");
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("auto-reactivate") << "auto-reactivate" << QByteArray("57 42 fd 00 03");
        QTest::newRow("secure") << "secure" << QByteArray("57 42 fd 00 05");
    }

    void newerTimeoutModesAreShownAndWarnedOf()
    {
        QFETCH(QString, mode);
        QFETCH(QByteArray, bytes);
        const Rig rig("roeth");
        VERIFY_OK(rig.set("timeout.time", "1"));
        VERIFY_OK(rig.set("timeout.mode", mode));
        QVERIFY(rig.heardAt(bytes.constData()) >= 0);
        const auto other = connectTo(rig.board->address());
        VERIFY_CONTAINS(other->driver().caution(), "polling feeds it");
        other->close();
        trip(rig);
        QCOMPARE(rig.get("timeout.state") + ' ' + rig.get("timeout.armed"), "tripped on");
        QCOMPARE(rig.set("do0", "1").has_value(), mode != "secure");
        VERIFY_FAILS(Rig("roeth", "timeout=normal").set("timeout.mode", mode), Refused,
                     "only the normal mode");
    }

    void timeoutMasksAreShown()
    {
        const Rig rig("roeth");
        BareClient(rig.board->address()).ask("63 9a 01 01 00 0b 57 42 07 20 04", 7);
        QCOMPARE(rig.get("timeout.clear0") + ' ' + rig.get("timeout.set0"), "0xffffffff 0x00000004");
        VERIFY_OK(rig.set("timeout.armed", "on"));
        VERIFY_CONTAINS(rig.device->driver().caution(), "can switch outputs on");
    }

    void ttlDirectionsFollowTheFeatureBits()
    {
        const Rig rig("roeth", "do=0&di=0&ttl=32&directions=readable-groups");
        VERIFY_FAILS(rig.set("ttl.directions0", "0x0f"), Invalid, "00 or FF");
        VERIFY_CONTAINS(rig.device->readings().warning("ttl.groups0", 13.0), "afterwards: ttl0–7, ttl16–31.");
        VERIFY_OK(rig.set("ttl.directions0", "0x00ff00ff"));
        QVERIFY(rig.heardAt("57 4c 01 00 00 00 00 05") >= 0);
        QCOMPARE(rig.heardAt("57 4c 01 20"), -1);
        QCOMPARE(rig.get("ttl.groups0"), "0x05");
        QVERIFY(rig.board->driven("ttl16") && !rig.board->driven("ttl8"));

        const Rig blind("roeth", "do=0&di=0&ttl=64&directions=groups");
        VERIFY_FAILS(blind.set("ttl.directions0", "0xff"), Invalid, "cannot report the others");
        VERIFY_OK(blind.set("ttl.groups0", "0x81"));
        QVERIFY(blind.board->driven("ttl63"));
    }

    void wideCounterThatResetsOnReadingIsNeverPolled()
    {
        const Rig rig("roeth", "wcnt=10");
        VERIFY_OK(rig.set("wcnt9.filter", "1us"));
        VERIFY_OK(rig.set("wcnt9.function", "frequency"));
        QVERIFY(rig.heardAt("57 57 50 4e 40 0e") >= 0);
        VERIFY_OK(rig.set("wcnt1.mode", "0x0010"));
        const int writes = rig.board->writeCount();
        for (const double level : {1, 0, 1, 0}) {
            rig.board->terminals().hold("wcnt0", level);
            rig.board->terminals().hold("wcnt1", level);
            rig.polls(2);
        }
        QCOMPARE(rig.get("wcnt0") + rig.get("wcnt1"), "2-");
        QCOMPARE(rig.board->writeCount(), writes);
        QCOMPARE(rig.perform("read-wide-counter", {{"counter", QString("wcnt1")}}).value(),
                 "wcnt1 stood at 2.");
        VERIFY_OK(rig.perform("reset-wide-counter", {{"counter", QString("wcnt0")}}));
        QCOMPARE(rig.get("wcnt0"), "0");
    }

    void savedOutputOutlivesAPowerCycle()
    {
        const Rig rig("roeth");
        VERIFY_CONTAINS(rig.device->readings().warning("ao0.range", QString("0-50ma")), "refuses");
        VERIFY_OK(rig.set("ao0", "5"));
        VERIFY_OK(rig.set("ao1", "5"));
        VERIFY_OK(rig.perform("save-output", {{"output", QString("ao1")}}));
        QVERIFY(rig.heardAt("57 42 20 0f 10") >= 0);
        rig.board->powerCycle();
        QCOMPARE(rig.board->driven("ao0"), 0.0);
        QCOMPARE(rig.board->driven("ao1"), 5.0);
    }

    void steppersAndPulseGeneratorsAreNamedAndWarnedOf()
    {
        const Rig rig("roeth", "steppers=2&pulse=1");
        const RegisterAccess &registers = *rig.device->driver().registers();
        const QList<NamedRegister> named = registers.registerLayout().named;
        const auto position = std::ranges::find(named, "Stepper 1: position", &NamedRegister::name);
        QVERIFY(position != named.end());
        QCOMPARE(position->span.address, 0x3068);
        VERIFY_CONTAINS(registers.writeWarning({0x301C, 1}), "start the motor");
        VERIFY_CONTAINS(registers.writeWarning({0x5800, 4}), "pulse generator");
    }
};

PINBENCH_TEST(RoModulesTest)

} // namespace pinbench::test

#include "roeth_modules_test.moc"
