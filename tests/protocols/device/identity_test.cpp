#include "protocols/i2c/i2c_bus.h"
#include "tests/support/rig.h"

#include <QSignalSpy>

namespace pinbench::test {

class IdentityTest : public QObject
{
    Q_OBJECT

private:
    static constexpr auto rightMac = "mac=02:50:42:00:00:01";
    static constexpr auto wrongMac = "mac=02:50:42:00:00:02";

    static void exchange(Rig &rig, const QString &options)
    {
        const BoardAddress address = rig.board->address();
        rig.board.reset();
        rig.board = simulateAt(address, options);
    }

private slots:
    void anotherBoardIsHeld_data()
    {
        QTest::addColumn<QString>("scheme");
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("text");
        for (const char *scheme : {"fmodtcp", "fmodtcp+udp"})
            QTest::newRow(scheme) << scheme << "io1"
                                  << "1";
        QTest::newRow("eth32") << "eth32"
                               << "led0"
                               << "1";
        QTest::newRow("roeth") << "roeth"
                               << "do0"
                               << "1";
        for (const char *scheme : {"lani2c", "lani2c+udp"})
            QTest::newRow(scheme) << scheme << "irq.mode"
                                  << "rising";
    }

    void anotherBoardIsHeld()
    {
        QFETCH(QString, scheme);
        QFETCH(QString, name);
        QFETCH(QString, text);
        Rig rig(scheme, rightMac);
        Device &device = *rig.device;
        const Identity right = device.description().identity;
        exchange(rig, wrongMac);
        EVENTUALLY(device.isHeld());
        VERIFY_FAILS(rig.set(name, text), WrongBoard, "Another board answers at");
        VERIFY_FAILS(await(device.refresh()), WrongBoard, right.macOrSerial());
        if (device.driver().i2c() != nullptr)
            VERIFY_FAILS(await(scanI2c(device)), WrongBoard, "Nothing was sent");
        QCOMPARE(rig.board->writeCount(), 0);
        QVERIFY(device.description().identity == right && device.reading(name).freshness == Freshness::Stale);

        device.expect(KnownBoard(*device.otherBoard()));
        EVENTUALLY(device.isOnline());
        VERIFY_OK(rig.set(name, text));
    }

    void wrongBoardGetsNoSubscriptionAndLeavesNoValue()
    {
        Rig rig("eth32", rightMac);
        rig.board->terminals().hold("p2.1", 0);
        VERIFY_OK(rig.set("p2.1.events", "on"));
        const QByteArray subscription = hex("0a 02 02");
        QVERIFY(rig.heard.join().contains(subscription));
        rig.polls(2);
        exchange(rig, wrongMac);
        rig.board->terminals().hold("p2.1", 1);
        const QSignalSpy heard(rig.board.get(), &Simulator::heard);
        EVENTUALLY(rig.device->isHeld());
        for (const QVariantList &segment : heard)
            QVERIFY(!segment.first().toByteArray().startsWith(subscription));
        QCOMPARE(rig.device->reading("p2.1").value, Value(0.0));
        QVERIFY(std::isnan(rig.device->history().track("p2.1")->steps.steps().back().value));

        // The right one comes back by itself, and reports again.
        exchange(rig, rightMac);
        rig.board->terminals().hold("p2.1", 0);
        EVENTUALLY(rig.device->isOnline());
        const QSignalSpy events(rig.device.get(), &Device::reported);
        rig.board->terminals().hold("p2.1", 1);
        EVENTUALLY(!events.isEmpty());
    }

    void macThatPinbenchHasSetIsNoOtherBoard()
    {
        const Rig rig("lani2c", rightMac);
        VERIFY_OK(rig.set("net.mac", "02:50:42:00:00:07"));
        VERIFY_OK(rig.perform("reinit"));
        EVENTUALLY(rig.device->isOnline());
        QCOMPARE(rig.device->known()->identity.macOrSerial(), "02:50:42:00:00:07");
    }

    void withoutAnIdentityOnlyADifferenceHolds()
    {
        Rig rig("ethdio48");
        exchange(rig, "");
        EVENTUALLY(!rig.device->isOnline());
        EVENTUALLY(rig.device->isOnline());
        exchange(rig, "bytes=4");
        EVENTUALLY(rig.device->isHeld());
        VERIFY_CONTAINS(rig.device->outage().message, "other channels");
    }

    void otherNetworkSettingsOnTheRightBoardAreToldAndDoNotHoldIt()
    {
        const Rig rig("fmodtcp");
        KnownBoard before = *rig.device->known();
        before.network.network.mask = maskOfPrefix(24);
        rig.device->close();
        rig.device->expect(before);
        rig.device->open();
        EVENTUALLY(rig.device->isOnline());
        QCOMPARE(rig.device->networkChange(), "Subnet mask 255.255.255.0 → 255.0.0.0");
    }
};

PINBENCH_TEST(IdentityTest)

} // namespace pinbench::test

#include "identity_test.moc"
