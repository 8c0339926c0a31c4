#include "protocols/boards/ethdio48/codec.h"
#include "tests/support/rig.h"

namespace pinbench::ethdio48 {

using namespace test;

class DioTest : public QObject
{
    Q_OBJECT

private slots:
    void codecWritesTheManualsBytes()
    {
        QCOMPARE(encode(type::readAll), hex("04 52 41 44 49"));
        QCOMPARE(encode(type::readStatus), hex("04 52 53 74 61"));
        QCOMPARE(writeAll(hex("01 02 04 08 10 20")), hex("0b 57 41 44 4f 06 01 02 04 08 10 20"));
        QCOMPARE(writeMasked(hex("03 00 00 00 00 00"), hex("01 00 00 00 00 00")),
                 hex("11 57 50 44 4f 0c 03 00 00 00 00 00 01 00 00 00 00 00"));
        QCOMPARE(changeNetwork({QHostAddress("192.168.1.174"), QHostAddress("255.255.0.0"),
                                QHostAddress("192.168.1.1")}),
                 hex("10 43 68 4e 57 c0 a8 01 ae ff ff 00 00 c0 a8 01 01"));
    }

    void codecReadsReplies()
    {
        const QByteArray data = hex("0b 52 5f 4f 4b 06 01 02 04 08 10 20");
        QCOMPARE(cut(data + data).size, 12);
        QCOMPARE(cut(data.chopped(1)).kind, Cut::Kind::NeedMore);
        QCOMPARE(decode(data).payload, hex("06 01 02 04 08 10 20"));
        QCOMPARE(cut(hex("04 57 5f 4f 4b")).size, 5);
        QCOMPARE(cut(hex("03")).kind, Cut::Kind::Malformed);
        QCOMPARE(errorText(decode(hex("08 5f 45 72 72 42 00 00 00")).payload),
                 "it is the wrong kind of device for this request (Windows error 66)");
        QCOMPARE(errorText(hex("39 30 00 00")), "Windows error 12345");
    }

    void pinThatDoesNotFollowMayBeAnInput()
    {
        const Rig rig("ethdio48");
        VERIFY_FAILS(rig.set("dio47", "1"), Refused,
                     "dio47 did not change as asked. Its port may be an input.");
        VERIFY_FAILS(rig.perform("write-all", {{"data", QString("01 02")}}), Invalid, "takes 6 bytes");
        VERIFY_FAILS(rig.perform("write-all", {{"data", QString("01 02 04 08 10 20")}}), Refused,
                     "port 4, port 5");
        QCOMPARE(rig.get("dio9") + rig.get("dio32"), "11");
        VERIFY_CONTAINS(rig.perform("status").value(), "12 50 69 6e");
        QVERIFY(!rig.heard.join().contains("ChIO"));
    }

    void sisterBoardsHaveOtherSizes()
    {
        const Rig rig("ethdio48", "bytes=2&inputs=0");
        QCOMPARE(rig.device->description().channels.size(), 16);
        VERIFY_OK(rig.set("dio15", "1"));
        QVERIFY(rig.heardAt("09 57 50 44 4f 04 00 80 00 80") >= 0);
    }

    void aGarbledReplyDoesNotPassASimulatorOffAsReal()
    {
        int reads = 0;
        const ScriptedServer board([&reads](const QByteArray &request) {
            if (request.contains("RSta"))
                return hex("17 52 5f 4f 4b 12") + "Pinbench simulator";
            return hex(++reads == 2 ? "0a 52 5f 4f 4b 06 00 00 00 00 02"
                                    : "0b 52 5f 4f 4b 06 00 00 00 00 02 80");
        });
        Device device(board.addressAs("ethdio48"), {});
        device.open();
        EVENTUALLY(device.isOnline());
        QVERIFY(device.description().identity.simulated);
    }

    void errorsAndSilenceAboutStatusAreSurvived()
    {
        const ScriptedServer board([](const QByteArray &request) {
            if (request.contains("RSta"))
                return QByteArray();
            return hex(request.contains("RADI") ? "0b 52 5f 4f 4b 06 01 02 04 08 10 20"
                                                : "08 5f 45 72 72 05 00 00 00");
        });
        const auto device = connectTo(board.addressAs("ethdio48"), {.link = {.timeout = 400ms}});
        QCOMPARE(device->reading("dio45").value, Value(1.0));
        VERIFY_FAILS(await(device->set("dio1", 1.0)), Refused, "access is denied");
    }
};

PINBENCH_TEST(DioTest)

} // namespace pinbench::ethdio48

#include "ethdio48_test.moc"
