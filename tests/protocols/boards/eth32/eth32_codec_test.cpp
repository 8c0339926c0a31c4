#include "protocols/boards/eth32/codec.h"
#include "protocols/boards/eth32/hardware.h"
#include "tests/support/testing.h"

namespace pinbench::eth32 {

using test::hex;

class Eth32CodecTest : public QObject
{
    Q_OBJECT

private slots:
    void commands()
    {
        const QList<std::pair<Block, const char *>> expected{
            {setPortValue(1, 0xA5), "02 01 a5 00 00"},
            {setDirection(2, 0x10, true), "06 02 10 01 00"},
            {setDirection(2, 0x10, false), "06 02 ef 02 00"},
            {setAdcState(true), "08 03 01 00 00"},
            {enableEvents(5, 0x04), "0a 05 04 00 00"},
            {disableEvents(7, 0x01), "0b 07 fe 00 00"},
            {setMarks(marksIndex(1, 5), 0x40, 0xC0, true), "0e 8d 40 c0 00"},
            {setBits(0, 0x81), "0f 00 81 00 00"},
            {clearBits(0, 0x81), "10 00 7e 00 00"},
            {setReference(3), "12 03 00 00 00"},
            {setSource(7, 0x1E), "14 07 1e 00 00"},
            {resetPorts(), "1a 00 00 00 00"},
            {pulse(1, 6, true, 200), "1c 01 06 01 c8"},
            {setCounterState(1, Edge::Rising), "1e 01 02 00 00"},
            {setWord(Command::WriteCounter, 0, 0x1234), "20 00 12 34 00"},
            {setWord(Command::SetThreshold, 0, 9), "22 00 00 09 00"},
            {setWord(Command::SetRollover, 1, 0x35), "24 01 00 35 00"},
            {setPwmClock(true), "26 01 00 00 00"},
            {setPeriod(1999), "28 07 cf 00 00"},
            {setPwmMode(1, PwmMode::Inverted), "2a 01 02 00 00"},
            {setWord(Command::SetDuty, 1, 499), "2c 01 01 f3 00"},
            {writeEeprom(0xFF, hex("5a")), "2f ff 5a 00 00"},
            {writeEeprom(0x10, hex("010203")), "30 10 01 02 03"},
        };
        for (const auto &[block, bytes] : expected) {
            QCOMPARE(block.bytes().toHex(' '), bytes);
            QVERIFY(!isQuery(block.command));
        }
    }

    void queries()
    {
        using enum Command;
        const QList<std::pair<Query, const char *>> expected{
            {{Ping}, "01 7e 00 00 00"},
            {{ReadInput, 5}, "03 7e 05 00 00"},
            {{ReadOutput, 7}, "04 7e 07 00 00"},
            {{GetDirection, 2}, "05 7e 02 00 00"},
            {{GetAdcState, 3}, "07 7e 03 00 00"},
            {{ReadAnalog, 7}, "09 7e 07 00 00"},
            {{GetMarks, 0x0D}, "0c 7e 0d 00 00"},
            {{GetReference}, "11 7e 00 00 00"},
            {{GetSource, 4}, "13 7e 04 00 00"},
            {{GetBatch}, "15 7e 00 00 00"},
            {{GetUnit}, "16 7e 00 00 00"},
            {{GetProduct}, "17 7e 00 00 00"},
            {{GetFirmware}, "18 7e 00 00 00"},
            {{SuccessiveRead, 1, 10}, "1b 7e 01 0a 00"},
            {{GetCounterState, 1}, "1d 7e 01 00 00"},
            {{ReadCounter, 1}, "1f 7e 01 00 00"},
            {{GetThreshold, 0}, "21 7e 00 00 00"},
            {{GetRollover, 1}, "23 7e 01 00 00"},
            {{GetPwmClock}, "25 7e 00 00 00"},
            {{GetPeriod}, "27 7e 00 00 00"},
            {{GetPwmMode, 1}, "29 7e 01 00 00"},
            {{GetDuty, 1}, "2b 7e 01 00 00"},
            {{GetFlags, 1}, "2d 7e 01 00 00"},
            {{ReadEeprom, 0xFE}, "2e 7e fe 00 00"},
        };
        for (const auto &[query, bytes] : expected) {
            QCOMPARE(query.block(0x7E).bytes().toHex(' '), bytes);
            QVERIFY(isQuery(query.command));
            QCOMPARE(cut(hex(bytes)).size, 5);
        }
    }

    void repliesAreMatchedOnCommandAndSequence()
    {
        const QByteArray request = hex("0a 01 ff 00 00  03 01 00 00 00  09 02 00 00 00");
        QCOMPARE(match(request, hex("03 01 00 55 00")), Match::Part);
        QCOMPARE(match(request, hex("09 02 00 80 40")), Match::Last);
        for (const char *other :
             {"09 01 00 80 40", "0a 01 ff 01 00", "0e 02 00 00 00", "19 00 00 00 00", "22 00 01 01 00"}) {
            QCOMPARE(cut(hex(other)).size, 5);
            QCOMPARE(match(request, hex(other)), Match::Unrelated);
        }
        QCOMPARE(cut(hex("03 01 00 55")).kind, Cut::Kind::NeedMore);
        QCOMPARE(cut(hex("02")).kind, Cut::Kind::Malformed);
        QCOMPARE(analogCount(Block::from(hex("09 02 00 80 7f"))), 513);
    }

    void identityText()
    {
        QCOMPARE(serialText(105, 1, 291), "105-AB291");
        QCOMPARE(serialText(105, 26, 7), "105-BA007");
        QCOMPARE(firmwareText(2, 1), "2.001");
    }

    void allThirtyTwoSources()
    {
        QCOMPARE(
            describeDomain(AnalogSource::choices()),
            "pin0, pin1, pin2, pin3, pin4, pin5, pin6, pin7, "
            "pin0-pin0x10, pin1-pin0x10, pin0-pin0x200, pin1-pin0x200, pin2-pin2x10, pin3-pin2x10, pin2-pin2x200, pin3-pin2x200, "
            "pin0-pin1, pin1-pin1, pin2-pin1, pin3-pin1, pin4-pin1, pin5-pin1, pin6-pin1, pin7-pin1, "
            "pin0-pin2, pin1-pin2, pin2-pin2, pin3-pin2, pin4-pin2, pin5-pin2, 1.22v, ground");
        QCOMPARE(AnalogSource::fromCode(0x03).volts(512, 5), 2.5);
        QCOMPARE(AnalogSource::fromCode(0x09).volts(768, 5), 0.25);
        QCOMPARE(AnalogSource::fromCode(0x0F).volts(0, 2.56), -0.0128);
        QCOMPARE(AnalogSource::fromCode(0x1D).volts(256, 5), -2.5);
        QCOMPARE(AnalogSource::fromCode(0x1E).volts(250, 5), 1.220703125);
    }
};

PINBENCH_TEST(Eth32CodecTest)

} // namespace pinbench::eth32

#include "eth32_codec_test.moc"
