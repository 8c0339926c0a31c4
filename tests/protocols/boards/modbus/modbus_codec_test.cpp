#include "protocols/boards/modbus/codec.h"
#include "protocols/boards/modbus/read_groups.h"
#include "tests/support/maps.h"
#include "tests/support/testing.h"

namespace pinbench::test {

class ModbusCodecTest : public QObject
{
    Q_OBJECT

private slots:
    /// The examples of the Modbus Application Protocol Specification V1.1b3, section 6.
    void requestsAreThoseOfTheSpecification()
    {
        using enum RegisterArea;
        QCOMPARE(modbus::readPdu({Coil, 19, 19}), hex("01 0013 0013"));
        QCOMPARE(modbus::readPdu({Discrete, 196, 22}), hex("02 00c4 0016"));
        QCOMPARE(modbus::readPdu({Holding, 107, 3}), hex("03 006b 0003"));
        QCOMPARE(modbus::readPdu({Input, 8, 1}), hex("04 0008 0001"));
        QCOMPARE(modbus::writePdu({Coil, 172, 1}, hex("01")), hex("05 00ac ff00"));
        QCOMPARE(modbus::writePdu({Holding, 1, 1}, hex("0003")), hex("06 0001 0003"));
        QCOMPARE(modbus::writePdu({Coil, 19, 10}, hex("01 00 01 01 00 00 01 01 01 00")),
                 hex("0f 0013 000a 02 cd01"));
        QCOMPARE(modbus::writePdu({Holding, 1, 2}, hex("000a 0102")), hex("10 0001 0002 04 000a 0102"));
        QCOMPARE(modbus::identityPdu(), hex("2b 0e 01 00"));
        QCOMPARE(modbus::frameOf(0x1501, 0xFF, hex("03 0004 0001")), hex("1501 0000 0006 ff 03 0004 0001"));
    }

    void answersAreReadAndChecked()
    {
        QCOMPARE(modbus::contentIn(hex("01 03 cd 6b 05"), {RegisterArea::Coil, 19, 19}).value(),
                 hex("01 00 01 01 00 00 01 01  01 01 00 01 00 01 01 00  01 00 01"));
        VERIFY_FAILS(modbus::contentIn(hex("03 04 022b 0000"), {RegisterArea::Holding, 107, 3}), Malformed,
                     "as much data");
        VERIFY_FAILS(modbus::checkEcho(hex("05 00ad ff00"), hex("05 00ac ff00")), Malformed, "another write");
        QCOMPARE(modbus::exceptionText(modbus::exceptionIn(hex("81 02"))),
                 "it has no such address (exception 2)");
        const std::optional<Identity> identity = modbus::identityIn(
            hex("2b 0e 01 01 00 00 03  00 04") + "ACME" + hex("01 02") + "IO" + hex("02 05") + "V2.11");
        QCOMPARE(identity->model + '|' + identity->firmware, "ACME IO|V2.11");
        QVERIFY(!identity->simulated);
        QCOMPARE(modbus::describe(Direction::Sent, hex("0001 0000 0006 03 05 00ac ff00"), {}),
                 "Unit 3: Write single coil 172 = ff 00");
    }

    void everyWordOrderIsReadAndWritten_data()
    {
        QTest::addColumn<QByteArray>("row");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<double>("value");
        const auto add = [](const char *row, const char *digits, double value) {
            QTest::newRow(row) << QByteArray(row) << hex(digits) << value;
        };
        add("f32,", "47f1 2000", 123456);
        add("f32,cdab", "2000 47f1", 123456);
        add("f32,badc", "f147 0020", 123456);
        add("f32,DCBA", "0020 f147", 123456);
        add("i32,cdab", "7960 fffe", -100000);
        add("u32,", "ffff ffff", 4294967295);
        add("i16,,0.001", "fb2e", -1.234);
        add("u16,badc,0.5,-40", "0001", 88);
    }
    void everyWordOrderIsReadAndWritten()
    {
        QFETCH(QByteArray, row);
        QFETCH(QByteArray, bytes);
        QFETCH(double, value);
        const RegisterField field = mapOf("x,holding,0," + row).value().constFirst().field;
        QCOMPARE(field.decode(bytes), value);
        QCOMPARE(field.encode(value, QByteArray(bytes.size(), '\0')), bytes);
    }

    void groupsKeepToTheLimitsAndTheMap()
    {
        QByteArray rows = "lone,holding,300,u16\nnext,holding,302,u16\n";
        for (int index = 0; index < 63; ++index)
            rows += QString("f%1,holding,%2,f32\n").arg(index).arg(2 * index).toLatin1();
        for (int index = 0; index < 2001; ++index)
            rows += QString("c%1,coil,%1\n").arg(index).toLatin1();
        QStringList ranges;
        for (const modbus::ReadGroup &group : modbus::readGroupsOf(mapOf(rows).value()))
            ranges.append(group.range.toString());
        QCOMPARE(ranges.join('|'),
                 "coil 0–1999|coil 2000|holding 0–123|holding 124–125|holding 300|holding 302");
    }

    void referencesCountFromOne()
    {
        QStringList places;
        for (const MappedChannel &channel :
             mapOf("a;40101;u16;0,5\nb;400101;u16\nc;00017\nd;10001\ne;365536;i16\n",
                   "Channel;Reference;Type;Scale\n")
                 .value_or(RegisterMap()))
            places.append(channel.place.toString());
        QCOMPARE(places.join('|'), "holding 100|holding 100|coil 16|discrete 0|input 65535");
    }

    void badMapIsRefusedWithItsLine_data()
    {
        QTest::addColumn<QByteArray>("row");
        QTest::addColumn<QString>("words");
        const auto add = [](const char *row, const char *words) {
            QTest::newRow(row) << QByteArray(row) << words;
        };
        add("x,register,0,u16", "column “area”");
        add("x,holding,65536,u16", "not an address");
        add("x,holding,65535,f32", "last register");
        add("x,holding,0,", "column “type”");
        add("x,holding,0,bit", "column “type”");
        add("x,input,0,u16,,,,,rw", "Only coils and holding");
        add("x,holding,0,u16,,0", "must not be 0");
        add("x,holding,0,u16,,,,,yes", "column “access”");
        add("x,holding,11,u16", "overlaps ok");
        add("OK,coil,0", "twice");
        add("a/b,coil,0", "channel’s name");
    }
    void badMapIsRefusedWithItsLine()
    {
        QFETCH(QByteArray, row);
        QFETCH(QString, words);
        const Result<RegisterMap> map = mapOf("ok,holding,10,f32,,,,,rw\n" + row);
        VERIFY_FAILS(map, Invalid, "line 3");
        VERIFY_CONTAINS(errorText(map), words);
    }
};

PINBENCH_TEST(ModbusCodecTest)

} // namespace pinbench::test

#include "modbus_codec_test.moc"
