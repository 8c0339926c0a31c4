#include "protocols/boards/fmodtcp/codec.h"
#include "protocols/i2c/i2c_syntax.h"
#include "tests/support/rig.h"

namespace pinbench::test {

class I2cTest : public QObject
{
    Q_OBJECT

private:
    static QString run(const Rig &rig, const QString &command)
    {
        const I2cTransfer transfer = parseI2cCommand(command).value();
        const Result<I2cOutcome> outcome = await(runI2c(*rig.device, transfer));
        if (!outcome)
            return errorText(outcome);
        return outcome->unacknowledged ? describeUnacknowledged(transfer.address, *outcome->unacknowledged)
                                       : formatI2cBytes(outcome->data);
    }

private slots:
    void commandSyntax()
    {
        const auto read = [](const char *text) { return formatI2cCommand(parseI2cCommand(text).value()); };
        QCOMPARE(read(" w1@80  0  R010@0x50 "), "w1@0x50 0x00 r8");
        QCOMPARE(read("w5@0x50 0x42 0xfe+"), "w5@0x50 0x42 0xfe 0xff 0x00 0x01");
        QCOMPARE(read("w3@0x50 1-"), "w3@0x50 0x01 0x00 0xff");
        QCOMPARE(read("w2@0x50 7="), "w2@0x50 0x07 0x07");
        QCOMPARE(read("w0@0x48"), "w0@0x48");
        for (const char *sequence : {"w1@0x50 0 w1 1", "r1@0x50 r1", "r1@0x50 w1 0", "w1@0x50 0 r1@0x51",
                                     "w1@0x50 0 r1 r1", "w0@0x50 r1"})
            VERIFY_FAILS(parseI2cCommand(sequence), Invalid, "cannot do this as one transaction");
        VERIFY_FAILS(parseI2cCommand("r1@0xa0"), Invalid, "8-bit form of 0x50");
        VERIFY_FAILS(parseI2cCommand("r1@0x78"), Invalid, "8-bit form of 0x3C");
        VERIFY_FAILS(parseI2cCommand("r1"), Invalid, "needs an address");
        VERIFY_FAILS(parseI2cCommand("w2@0x50 0 r1"), Invalid, "needs that many");
        VERIFY_FAILS(parseI2cCommand("w1@0x50 0 1"), Invalid, "“1” does not start a message");
        VERIFY_FAILS(parseI2cCommand("w1@0x50 256"), Invalid, "not a byte");
        VERIFY_FAILS(parseI2cCommand("w1@0x50 5a"), Invalid, "not a byte");
        VERIFY_FAILS(parseI2cCommand("r0@0x50"), Invalid, "at least one");
        VERIFY_FAILS(parseI2cCommand(""), Invalid, "no message");
    }

    void fmodFramesAndAckBits()
    {
        using namespace fmodtcp;
        const I2cTransfer both{0x50, hex("00"), 2};
        QCOMPARE(encode({Function::I2c, 2, i2cParameters(both)}), hex("00 07 00 02 00 04 50 01 00 02 af ef"));
        QCOMPARE(parseI2cAnswer(both, decode(hex("00 08 00 02 00 03 5a 5a 87 1e 98"))).value().data,
                 hex("5a 5a"));
        const auto nak = [](const I2cTransfer &transfer, const char *answer) {
            return parseI2cAnswer(transfer, {Function::I2cAnswer, 0, hex(answer)}).value().unacknowledged;
        };
        QCOMPARE(nak(both, "ff ff 86"), I2cPhase::WriteAddress);
        QCOMPARE(nak(both, "ff ff 81"), I2cPhase::WriteData);
        QCOMPARE(nak(both, "ff ff 83"), I2cPhase::ReadAddress);
        QVERIFY(!nak({0x50, {}, 1}, "5a 84") && !nak({0x50, hex("00")}, "83"));
        VERIFY_FAILS(parseI2cAnswer(both, {Function::I2cError, 0, hex("02")}), Refused, "timed out");
        QCOMPARE(longestI2cRead(0), 79);
        QCOMPARE(longestI2cRead(2), 78);
    }

    void bothBoardsWorkTheBusAlike_data()
    {
        QTest::addColumn<QString>("scheme");
        for (const char *scheme : {"fmodtcp", "fmodtcp+udp", "lani2c", "lani2c+udp"})
            QTest::newRow(scheme) << scheme;
    }

    void bothBoardsWorkTheBusAlike()
    {
        QFETCH(QString, scheme);
        const Rig rig(scheme);
        QCOMPARE(await(scanI2c(*rig.device)).value(), QList<quint8>({0x20, 0x48, 0x50, 0x51}));
        QCOMPARE(run(rig, "w1@0x48 0 r2"), "0x17 0x80");
        QCOMPARE(run(rig, "w1@0x20 0xa5"), "");
        QCOMPARE(run(rig, "r1@0x20"), "0xa5");
        QCOMPARE(run(rig, "w0@0x20"), "");
        VERIFY_CONTAINS(run(rig, "w0@0x21"), "0x21 was not acknowledged for writing");
        VERIFY_CONTAINS(run(rig, "r1@0x21"), "0x21 was not acknowledged for reading");
        VERIFY_CONTAINS(run(rig, "w1@0x48 9"), "not the written data");

        // The 24C02 wraps at the end of its eight-byte page.
        QCOMPARE(run(rig, "w4@0x50 6 1 2 3"), "");
        EVENTUALLY(run(rig, "w1@0x50 0 r9") == "0x03 0xff 0xff 0xff 0xff 0xff 0x01 0x02 0xff");

        const int writes = rig.board->writeCount();
        VERIFY_CONTAINS(run(rig, "w1025@0x50 0="), "It is not split");
        VERIFY_CONTAINS(run(rig, "r1025@0x50"), "It is not split");
        rig.device->setLocked(true);
        VERIFY_CONTAINS(run(rig, "r1@0x20"), "locked");
        QCOMPARE(rig.board->writeCount(), writes);
    }
};

PINBENCH_TEST(I2cTest)

} // namespace pinbench::test

#include "i2c_test.moc"
