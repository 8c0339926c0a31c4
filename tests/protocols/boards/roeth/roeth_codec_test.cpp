#include "protocols/boards/roeth/codec.h"
#include "protocols/boards/roeth/register_map.h"
#include "tests/support/testing.h"

namespace pinbench::roeth {

using test::hex;

class RoCodecTest : public QObject
{
    Q_OBJECT

private slots:
    void requests()
    {
        const QList<std::pair<Request, const char *>> expected{
            {{0x08, true, Width::Byte, 0x0012, hex("0f")}, "63 9a 01 08 00 0b 57 42 00 12 0f"},
            {{0x09, true, Width::Word, 0x0006, hex("1b 1a")}, "63 9a 01 09 00 0c 57 57 00 06 1a 1b"},
            {{0x0A, true, Width::Long, 0x0000, hex("04 03 02 01")},
             "63 9a 01 0a 00 0e 57 4c 00 00 01 02 03 04"},
            {{0x0B, true, Width::ExtraLong, 0x0000, hex("08 07 06 05 04 03 02 01")},
             "63 9a 01 0b 00 12 57 58 00 00 01 02 03 04 05 06 07 08"},
            {{0x0D, false, Width::Word, 0x0000}, "63 9a 01 0d 00 0a 52 57 00 00"},
            {{0x11, false, Width::Multiple, 0x0000, {}, 4, 2}, "63 9a 01 11 00 0e 52 4d 00 00 00 04 00 02"},
        };
        for (const auto &[request, bytes] : expected) {
            QCOMPARE(encode(request).toHex(' '), bytes);
            QCOMPARE(decodeRequest(hex(bytes)).value().data, request.data);
        }
        QVERIFY(!decodeRequest(hex("63 9a 01 08 00 0c 57 42 00 12 0f 00")));
    }

    void repliesAreSizedByTheirRequest()
    {
        const QByteArray write = hex("63 9a 01 61 00 0b 57 42 00 12 0f");
        QCOMPARE(cut(hex("63 9a 81 00 61 00 37"), write).size, 7);
        const QByteArray read = hex("63 9a 01 0d 00 0a 52 57 00 00");
        QCOMPARE(cut(hex("63 9a 81 00 0d 00 09 08"), read).kind, Cut::Kind::NeedMore);
        QCOMPARE(replyData(decodeRequest(read).value(), hex("63 9a 81 00 0d 00 09 08 07")).value(),
                 hex("08 07"));
        VERIFY_CONTAINS(cut(hex("63 9a 81 00 0c 00 09 08 07"), read).problem, "job ID");

        const QByteArray blocks = hex("63 9a 01 11 00 0e 52 4d 00 00 00 04 00 02");
        QByteArray reply = hex("63 9a 81 00 11 00 15 23 00 00 08 07 06 05 23 00 01 08 07 06 05");
        const Request request = decodeRequest(blocks).value();
        QCOMPARE(cut(reply, blocks).size, 21);
        QCOMPARE(replyData(request, reply).value(), hex("08 07 06 05 08 07 06 05"));
        QCOMPARE(encodeReply(request, Status::Ok, {hex("08 07 06 05"), hex("08 07 06 05")}), reply);
        reply[14] = 0;
        VERIFY_FAILS(replyData(request, reply), Malformed, "block 1");
    }

    void everyErrorHasWords()
    {
        for (const char code : hex("01 02 10 11 12 13 14 31 32 33 37 80 88 91 92 93 94 ff"))
            VERIFY_CONTAINS(statusText(Status(code)), " (error 0x");
        VERIFY_FAILS(replyData({}, hex("63 9a 81 11 01 00 07")), Refused, "encryption");
    }

    void conversionsGiveTheVendorsResults()
    {
        const auto mode = [](quint8 code) { return *AnalogMode::find(code); };
        QCOMPARE(mode(0x00).inputValue(0x8000), 5.0);
        QCOMPARE(mode(0x40).inputValue(0x8000), 0.0);
        QCOMPARE(mode(0x81).inputValue(0x8000), 12.5);
        QCOMPARE(mode(0x84).inputValue(0x8000), 25.0);
        QCOMPARE(mode(0x43).inputValue(mode(0x43).inputRaw(0x43030000)), 5.0);
        QCOMPARE(mode(0x00).rawOfOutput(1.25), 0x2000);
        QCOMPARE(mode(0x40).rawOfOutput(1.25), 0x9000);
        QCOMPARE(mode(0x81).rawOfOutput(12), 0x8000);
        QCOMPARE(mode(0x00).rawOfOutput(10), 0xFFFF);
        QCOMPARE(temperatureOf(0x000100EB), 23.5);
        QCOMPARE(temperatureOf(0x000280EB), -2.35);
        QVERIFY(!temperatureOf(0x000000EB));
        QCOMPARE(firmwareText("0175"), "1.75");
    }
};

PINBENCH_TEST(RoCodecTest)

} // namespace pinbench::roeth

#include "roeth_codec_test.moc"
