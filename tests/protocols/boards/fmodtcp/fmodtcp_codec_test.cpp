#include "protocols/boards/fmodtcp/board.h"
#include "protocols/boards/fmodtcp/registers.h"
#include "tests/support/testing.h"

namespace pinbench::fmodtcp {

using test::hex;

class FmodCodecTest : public QObject
{
    Q_OBJECT

private slots:
    void frames_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<Function>("function");
        QTest::addColumn<int>("transaction");
        QTest::addColumn<QByteArray>("parameters");
        const auto row = [](const char *name, const char *bytes, Function function, int transaction,
                            const QByteArray &parameters) {
            QTest::newRow(name) << hex(bytes) << function << transaction << parameters;
        };
        row("checksum example", "00 21 12 34 00 03 0a 10 02 e1 97", Function::Read, 0x1234, hex("0a 10 02"));
        row("checksum ffff", "00 24 ff db 00 00 ff ff", Function::WriteAnswer, 0xFFDB, {});
        row("read AD0", "00 21 00 06 00 01 22 dd d7", Function::Read, 6, addressList({Register::Ad0}));
        row("512 counts", "00 23 00 06 00 03 22 80 00 dd 53", Function::ReadAnswer, 6,
            entryList({{Register::Ad0, hex("8000")}}));
        row("IOVALUE0", "00 22 00 04 00 02 21 a5 de 32", Function::Write, 4,
            entryList({{Register::Value0, hex("a5")}}));
        row("save", "00 22 00 05 00 01 03 fc d7", Function::Write, 5, entryList({{Register::SaveUser, {}}}));
        row("I2C", "00 07 00 02 00 04 50 01 00 02 af ef", Function::I2c, 2, hex("50 01 00 02"));
        row("I2C answer", "00 08 00 02 00 03 5a 5a 87 1e 98", Function::I2cAnswer, 2, hex("5a 5a 87"));
        row("Easy IP", "00 2a 00 03 00 0e 00 50 c2 30 81 00 7f 00 00 02 ff 00 00 00 3e 40", Function::EasyIp,
            3,
            easyIpParameters(Mac::parse("00:50:c2:30:81:00").value(),
                             NetworkConfig::parse("127.0.0.2/8").value()));
    }

    void frames()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(Function, function);
        QFETCH(int, transaction);
        QFETCH(QByteArray, parameters);
        QCOMPARE(encode({function, static_cast<quint16>(transaction), parameters}).toHex(' '),
                 bytes.toHex(' '));
        const Frame frame = decode(bytes);
        QCOMPARE(frame.function, function);
        QCOMPARE(frame.transaction, transaction);
        QCOMPARE(frame.parameters, parameters);
        QCOMPARE(cut(bytes + bytes).size, bytes.size());
        for (qsizetype size = 0; size < bytes.size(); ++size)
            QCOMPARE(cut(bytes.first(size)).kind, Cut::Kind::NeedMore);
    }

    void malformedFrames()
    {
        VERIFY_CONTAINS(cut(hex("00 24 ff db 00 00 00 00")).problem, "checksum");
        VERIFY_CONTAINS(cut(hex("00 23 00 06 00 ad")).problem, "173 bytes");
        VERIFY_CONTAINS(cut("H").problem, "not a FiveCo frame");
        VERIFY_FAILS(parseEntries(hex("21 a5 22 80")), Malformed, "AD0VALUE is cut short");
    }

    void repliesAreMatchedByTransaction()
    {
        const QByteArray request = hex("00 21 00 06 00 01 22 dd d7");
        QCOMPARE(match(request, hex("00 23 00 06 00 03 22 80 00 dd 53")), Match::Last);
        QCOMPARE(match(request, hex("00 24 ff db 00 00 ff ff")), Match::Unrelated);
    }

    void registersAreDecoded()
    {
        const auto decoded = [](quint8 address, const char *value) {
            return findRegister(Register{address})->decode(hex(value));
        };
        QCOMPARE(decoded(0x00, "00010000"), "FMod-TCP");
        QCOMPARE(decoded(0x00, "00010002"), "FMod-TCP DB");
        QCOMPARE(decoded(0x00, "00080002"), "FMod-TCP BOX 2");
        QCOMPARE(decoded(0x01, "0001000a"), "Firmware 1.10");
        QCOMPARE(decoded(0x01, "0201030c"), "Hardware 2.1, firmware 3.12");
        QCOMPARE(decoded(0x12, "c0a8100e"), "192.168.16.14");
        QCOMPARE(decoded(0x15, "48656c6c6f204d6f64756c6520202020"), "Hello Module");
        QCOMPARE(decoded(0x16, "01"), "9600 baud, no flow control");
        QCOMPARE(decoded(0x16, "87"), "115200 baud, RTS/CTS");
        QCOMPARE(decoded(0x18, "18"), "400000 Hz");
        QCOMPARE(decoded(0x20, "07"), "Outputs: io4, io5, io6, io7, io8");
        QCOMPARE(decoded(0x29, "05"), "Outputs: io18");
        QCOMPARE(decoded(0x22, "803f"), "512 of 1023");
    }

    void scanOnlyReads()
    {
        const DiscoveryProtocol discovery = boardType().discovery.value();
        QCOMPARE(discovery.port, 7010);
        QCOMPARE(discovery.queries.size(), 1);
        QCOMPARE(discovery.queries.first().chopped(2), hex("00 21 00 00 00 07 00 01 11 12 13 15 1a"));
        QVERIFY(!discovery.parseAnswer(discovery.queries.first()));
        QVERIFY(!discovery.parseAnswer(hex("00 23 00 06 00 03 22 80 00 dd 53")));
    }
};

PINBENCH_TEST(FmodCodecTest)

} // namespace pinbench::fmodtcp

#include "fmodtcp_codec_test.moc"
