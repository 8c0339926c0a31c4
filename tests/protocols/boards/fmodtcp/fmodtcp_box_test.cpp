#include "protocols/i2c/i2c_bus.h"
#include "tests/support/rig.h"

namespace pinbench::test {

class FmodBoxTest : public QObject
{
    Q_OBJECT

private slots:
    void outputsAndVoltages()
    {
        const Rig rig("fmodtcp", "model=box");
        VERIFY_OK(rig.set("do16", "1"));
        VERIFY_OK(rig.set("do3", "1"));
        QVERIFY(rig.heardAt("21 80 04") >= 0);
        QCOMPARE(rig.get("di1") + ' ' + rig.get("ai1") + ' ' + rig.get("supply"), "1 12.000 v 12.00 v");
        rig.board->terminals().hold("ai16", -2.5);
        QCOMPARE(rig.get("ai16") + ' ' + rig.get("di16"), "-2.500 v 0");
        VERIFY_OK(rig.set("inputs.threshold", "-3"));
        QVERIFY(rig.heardAt("20 ff fd 00 00") >= 0);
        QCOMPARE(rig.get("di16"), "1");
        VERIFY_FAILS(rig.set("di1", "1"), Invalid, "di1");
    }

    void warningsStayUntilTheyAreCleared()
    {
        const Rig rig("fmodtcp", "model=box2");
        rig.board->terminals().hold("supply", 5);
        EVENTUALLY(rig.device->driver().caution() == "The board warns: supply too low.");
        rig.board->terminals().hold("supply", 24);
        EVENTUALLY(rig.device->driver().caution().contains("supply too low (earlier)"));
        VERIFY_OK(rig.perform("clear-warnings"));
        QCOMPARE(rig.device->driver().caution(), "");
    }

    void hasABusAndASerialPort()
    {
        const Rig rig("fmodtcp", "model=box");
        QVERIFY(await(scanI2c(*rig.device))->contains(0x48));
        QCOMPARE(rig.device->driver().streamPorts(Topic::Serial).size(), 1);
    }
};

PINBENCH_TEST(FmodBoxTest)

} // namespace pinbench::test

#include "fmodtcp_box_test.moc"
