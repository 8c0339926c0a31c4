#pragma once

#include "protocols/device/value.h"
#include "protocols/i2c/i2c_bus.h"
#include "protocols/link/dialect.h"

// Fields are little-endian, and so are the commands. I2C addresses are 8-bit on the wire, and 7-bit above
// this codec.

namespace pinbench::lani2c {

/// The low byte says which mode a command needs.
enum class Command : quint16 {
    SetMode = 0x0000,
    WriteMemory8 = 0x0100,
    WriteMemory16 = 0x0200,
    WriteMemory32 = 0x0300,
    WriteMemoryBlock = 0x0400,
    ReadMemory8 = 0x0500,
    ReadMemory16 = 0x0600,
    ReadMemory32 = 0x0700,
    ReadMemoryBlock = 0x0800,
    GetNetConfig = 0x0900,
    SaveSettings = 0x0A00,
    ResetSettings = 0x0B00,
    GetProtection = 0x0C00,
    GetIrqMode = 0x0D00,
    VmData = 0x5000,
    VmStart = 0x5100,
    VmStop = 0x5200,
    VmGetState = 0x5300,
    VmIrqRequest = 0x5400,
    VmIrqResult = 0x5500,
    VmLoadCode = 0x5600,
    VmVerifyCode = 0x5700,
    VmLoadStored = 0x5800,
    VmSetBoot = 0x5900,
    VmGetBoot = 0x5A00,
    VmReset = 0x5B00,
    VmCodeLoaded = 0x5C00,

    SetGateway = 0x0110,
    SetMask = 0x0210,
    SetMac = 0x0310,
    SetIp = 0x0410,
    SetTcpPort = 0x0510,
    SetUdpPort = 0x0610,
    SetVmTcpPort = 0x0710,
    SetVmUdpPort = 0x0810,
    LoadFactory = 0x0910,
    Reinit = 0x0A10,
    SetProtection = 0x0B10,
    SetKeepAlive = 0x0C10,
    SetVmKeepAlive = 0x0D10,
    SetLinkCheck = 0x0E10,

    I2cWrite = 0x0120,
    I2cRead = 0x0220,
    SetFrequency = 0x0320,
    GetFrequency = 0x0420,
    I2cScan = 0x0520,
    SetIrqMode = 0x0620,
    I2cCheck = 0x0720,
    I2cWriteRead = 0x0820,
    IrqEvent = 0x0920,

    WriteSlaveBuffer = 0x8130,
    SlaveData = 0x8230,
    SetSlaveAddress = 0x8330,

    UnknownCommand = 0xFDFF,
    Denied = 0xFEFF,
    UnknownMode = 0xFFFF,
};

enum class Mode : quint8 { Query, Master, Slave, Prog };

enum class Code : quint8 {
    Ok = 0x00,
    MemoryWrite = 0x01,
    MemoryRead = 0x02,
    MemoryRestricted = 0x03,
    MemoryProtected = 0x04,
    MemoryAddress = 0x05,
    MemorySize = 0x06,
    VmRunning = 0x07,
    VmStopped = 0x08,
    VmCodeAddress = 0x09,
    VmCodeSize = 0x0A,
    VmChecksum = 0x0B,
    VmNotLoaded = 0x0C,
    VmIrqSize = 0x0D,
    VmIrqPending = 0x0E,
    I2cError = 0x20,
    I2cArbitration = 0x21,
    I2cBusError = 0x22,
    I2cWriteLength = 0x23,
    I2cReadLength = 0x24,
    I2cWriteAddressNak = 0x25,
    I2cReadAddressNak = 0x26,
    I2cDataNak = 0x27,
    I2cTimeout = 0x28,
    I2cBusy = 0x29,
    NotConnected = 0x2A,
};

constexpr qsizetype longestData = 1024;
/// Requests have no length, so each must arrive in one piece. Towards a window of 2,048 bytes, Linux sends a
/// longer one as two segments.
constexpr qsizetype longestSegment = 1024;
constexpr qsizetype memorySize = 0x8000;
constexpr qsizetype firstUserAddress = 0x100;
constexpr qsizetype memoryPage = 64;
/// The manual gives both 32 and 64 as the most that one write takes.
constexpr qsizetype longestMemoryWrite = 32;
constexpr qsizetype largestCode = 0x3FFF;
constexpr qsizetype longestIrqData = 255;
constexpr quint32 lowestFrequency = 500;
constexpr quint32 highestFrequency = 400'000;
constexpr quint8 bootLoads = 0x01;
constexpr quint8 bootStarts = 0x02;

struct Reply {
    Command command = Command::SetMode;
    QByteArray body;
};

/// In the order of their codes, from Master on.
Choices modeChoices();
/// Nothing for a command that works in every mode.
std::optional<Mode> modeFor(Command command);
bool isUnasked(Command command);

QByteArray request(Command command, QByteArrayView parameters = {});
QByteArray setMode(Mode mode, quint8 slaveAddress);
/// These two take the 8, 16 or 32-bit command where it fits.
QByteArray memoryRead(qint64 address, qsizetype size);
QByteArray memoryWrite(qint64 address, QByteArrayView bytes);
QByteArray i2cRequest(const I2cTransfer &transfer);
QByteArray setFrequency(quint32 hertz);
QByteArray writeSlaveBuffer(QByteArrayView bytes, bool interrupt);
QByteArray loadCode(qsizetype address, QByteArrayView block);
QByteArray verifyCode(QByteArrayView code);
QByteArray setBoot(qint64 address, quint8 options);

quint32 codeChecksum(QByteArrayView code);
/// Size, code and checksum.
QByteArray storedProgram(QByteArrayView code);

QByteArray encodeReply(Command command, QByteArrayView body = {});
/// `bytes` has passed cut(). A refusal comes out under its name in either byte order.
Reply decodeReply(QByteArrayView bytes);
Cut cut(QByteArrayView stream, QByteArrayView request = {});
Match match(QByteArrayView request, QByteArrayView frame);

QString codeText(Code code);
/// Why a reply is one of the three refusals; empty if it is none.
QString refusalText(Command command);
/// Of a reply to memoryRead().
Result<QByteArray> parseMemoryRead(const Reply &reply, qsizetype size);
/// Of a reply to i2cRequest().
Result<I2cOutcome> parseI2cReply(const I2cTransfer &transfer, const Reply &reply);

} // namespace pinbench::lani2c
