#include "protocols/boards/lani2c/net_config.h"
#include "tests/support/testing.h"

namespace pinbench::lani2c {

using test::hex;

class LanI2cCodecTest : public QObject
{
    Q_OBJECT

private slots:
    void requestsWithParameters()
    {
        const QList<std::pair<QByteArray, const char *>> expected{
            {setMode(Mode::Slave, 0x50), "00 00 02 a0"},
            {memoryWrite(0x1234, hex("01")), "00 01 34 12 01"},
            {memoryWrite(0x1234, hex("01 02")), "00 02 34 12 01 02"},
            {memoryWrite(0x1234, hex("01 02 03 04")), "00 03 34 12 01 02 03 04"},
            {memoryWrite(0x1234, hex("01 02 03")), "00 04 34 12 03 00 01 02 03"},
            {memoryRead(0x1234, 1), "00 05 34 12"},
            {memoryRead(0x1234, 2), "00 06 34 12"},
            {memoryRead(0x1234, 4), "00 07 34 12"},
            {memoryRead(0x1234, 1024), "00 08 34 12 00 04"},
            {loadCode(0x400, hex("02 00 06")), "00 56 00 04 03 00 02 00 06"},
            {verifyCode(hex("02 00 06")), "00 57 03 00 f8 ff ff ff"},
            {setBoot(0x100, bootLoads | bootStarts), "00 59 00 01 03"},
            {i2cRequest({0x50, hex("10 20")}), "20 01 a0 00 02 00 10 20"},
            {i2cRequest({0x50, {}, 258}), "20 02 a0 00 02 01"},
            {setFrequency(400000), "20 03 00 00 80 1a 06 00"},
            {i2cRequest({0x50}), "20 07 a0"},
            {i2cRequest({0x50, hex("10"), 2}), "20 08 a0 00 01 00 02 00 10"},
            {writeSlaveBuffer(hex("5a"), true), "30 81 01 00 01 00 5a"},
            {storedProgram(hex("02 00 06")), "03 00 02 00 06 f8 ff ff ff"},
        };
        for (const auto &[bytes, digits] : expected)
            QCOMPARE(bytes.toHex(' '), digits);
    }

    void otherCommands()
    {
        using enum Command;
        QByteArray bytes;
        for (const Command command :
             {GetNetConfig, SaveSettings,  ResetSettings, GetProtection,  GetIrqMode,     VmData,
              VmStart,      VmStop,        VmGetState,    VmIrqRequest,   VmIrqResult,    VmLoadStored,
              VmGetBoot,    VmReset,       VmCodeLoaded,  SetGateway,     SetMask,        SetMac,
              SetIp,        SetTcpPort,    SetUdpPort,    SetVmTcpPort,   SetVmUdpPort,   LoadFactory,
              Reinit,       SetProtection, SetKeepAlive,  SetVmKeepAlive, SetLinkCheck,   GetFrequency,
              I2cScan,      SetIrqMode,    IrqEvent,      SlaveData,      SetSlaveAddress})
            bytes += request(command);
        QCOMPARE(
            bytes,
            hex("0009 000a 000b 000c 000d 0050 0051 0052 0053 0054 0055 0058 005a 005b 005c 1001 1002 1003 1004 1005 1006 "
                "1007 1008 1009 100a 100b 100c 100d 100e 2004 2005 2006 2009 3082 3083"));
    }

    void replies()
    {
        const I2cTransfer transfer{0x50, hex("10"), 2};
        const QByteArray reply = hex("0a 00 20 08 a0 00 02 00 5a 5a");
        QCOMPARE(cut(reply + reply).size, 10);
        QCOMPARE(cut(reply.chopped(1)).kind, Cut::Kind::NeedMore);
        QCOMPARE(parseI2cReply(transfer, decodeReply(reply)).value().data, hex("5a 5a"));
        QCOMPARE(parseI2cReply(transfer, decodeReply(hex("08 00 20 08 a0 27 00 00"))).value().unacknowledged,
                 I2cPhase::WriteData);
        VERIFY_FAILS(parseI2cReply(transfer, decodeReply(hex("08 00 20 08 a0 21 00 00"))), Refused,
                     "another master");
        VERIFY_FAILS(parseI2cReply(transfer, decodeReply(hex("09 00 20 08 a0 00 01 00 5a"))), Malformed,
                     "2 bytes");
        QCOMPARE(parseMemoryRead(decodeReply(hex("0b 00 00 08 00 00 03 00 01 02 03")), 3).value(),
                 hex("01 02 03"));

        const QByteArray asked = hex("20 08 a0 00 01 00 02 00 10");
        for (const char *unasked : {"04 00 20 09", "07 00 00 50 01 00 41", "07 00 30 82 01 00 41"})
            QCOMPARE(match(asked, hex(unasked)), Match::Unrelated);
        for (const auto &[refusal, words] : {std::pair{"04 00 ff fd", "know the command"},
                                             {"04 00 fd ff", "know the command"},
                                             {"04 00 ff fe", "present mode"},
                                             {"04 00 fe ff", "present mode"},
                                             {"04 00 ff ff", "know that mode"}}) {
            QCOMPARE(match(asked, hex(refusal)), Match::Last);
            VERIFY_CONTAINS(refusalText(decodeReply(hex(refusal)).command), words);
        }
        for (const char code :
             hex("01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 0e 20 21 22 23 24 25 26 27 28 29 2a"))
            VERIFY_CONTAINS(codeText(Code(code)), " (result 0x");
    }

    void byteOrderComesFromTheMask()
    {
        const auto config = [](const char *addresses) {
            return hex(addresses) + hex("88 13 b8 0b 89 13 b9 0b 00 50 c2 00 00 01 0c 00 00");
        };
        const QByteArray little = config("01 01 a8 c0  00 ff ff ff  64 01 a8 c0");
        QCOMPARE(cut(hex("1c 00 00 09") + little).size, 33);
        QCOMPARE(cut(hex("21 00 00 09") + little).size, 33);
        const NetConfig usual = NetConfig::parse(little).value();
        QCOMPARE(usual.network().toString(), "192.168.1.100/24");
        QCOMPARE(usual.number(field::vmUdpPort), 3001);
        QCOMPARE(usual.identity().mac->toString(), "00:50:c2:00:00:01");
        const QHostAddress ip("192.168.1.100");
        QCOMPARE(request(Command::SetIp, usual.encodeIp(ip).value()), hex("10 04 64 01 a8 c0"));
        const NetConfig big = NetConfig::parse(config("c0 a8 01 01  ff ff ff 00  c0 a8 01 64")).value();
        QCOMPARE(big.network().gateway.toString(), "192.168.1.1");
        QCOMPARE(big.encodeIp(ip).value(), hex("c0 a8 01 64"));
        for (const char *unclear : {"00000000 00000000 6401a8c0", "00000000 ff0000ff 6401a8c0"})
            VERIFY_FAILS(NetConfig::parse(config(unclear)).value().encodeIp(ip), Refused, "byte order");
    }
};

PINBENCH_TEST(LanI2cCodecTest)

} // namespace pinbench::lani2c

#include "lani2c_codec_test.moc"
