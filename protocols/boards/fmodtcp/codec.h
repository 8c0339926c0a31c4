#pragma once

#include "protocols/base/result.h"
#include "protocols/i2c/i2c_bus.h"
#include "protocols/link/dialect.h"
#include "protocols/network/mac.h"

#include <QByteArray>
#include <QList>

#include <optional>

namespace pinbench::fmodtcp {

enum class Function : quint16 {
    I2cScan = 0x0005,
    I2cScanAnswer = 0x0006,
    I2c = 0x0007,
    I2cAnswer = 0x0008,
    I2cError = 0x0009,
    Read = 0x0021,
    Write = 0x0022,
    ReadAnswer = 0x0023,
    WriteAnswer = 0x0024,
    EasyIp = 0x002A,
    EasyIpAnswer = 0x002B,
};

enum class Register : quint8 {
    Type = 0x00,
    Version = 0x01,
    ResetCpu = 0x02,
    SaveUser = 0x03,
    RestoreUser = 0x04,
    RestoreFactory = 0x05,
    SaveFactory = 0x06,
    Supply = 0x07,
    Warnings = 0x08,
    ComOptions = 0x10,
    EthernetMac = 0x11,
    IpAddress = 0x12,
    SubnetMask = 0x13,
    TcpTimeout = 0x14,
    ModuleName = 0x15,
    UartConfig = 0x16,
    I2cSpeed = 0x18,
    ConnectionsOpened = 0x1A,
    Direction0 = 0x20,
    Value0 = 0x21,
    Ad0 = 0x22,
    Ad1 = 0x23,
    Ad2 = 0x24,
    Ad3 = 0x25,
    Ad4 = 0x26,
    Direction1 = 0x27,
    Value1 = 0x28,
    Direction2 = 0x29,
    Value2 = 0x2A,
    // On a BOX, in place of those from 0x20 on.
    BoxThreshold = 0x20,
    BoxOutputs = 0x21,
    BoxInputs = 0x23,
    BoxVoltage1 = 0x30,
};

/// Which registers a device has. FiveCo's motor controllers speak the same frames, but above 0x15 their
/// registers mean other things: on one, 0x21 is a motor's set point.
enum class Model { Foreign, Plain, Db, Box };

constexpr qsizetype maxParameters = 172;
constexpr quint16 uartPort = 8000;
constexpr quint8 i2cTooLong = 3;
/// Twice the bytes written and three times those read must stay under this.
constexpr qsizetype i2cBudget = 240;

struct Frame {
    Function function = Function::Read;
    quint16 transaction = 0;
    QByteArray parameters;
};

struct Entry {
    Register address = Register::Type;
    QByteArray value; ///< Empty for a function.

    bool operator==(const Entry &other) const = default;
};

/// Unlike the IP checksum it can be 0xFFFF and is never 0x0000.
quint16 checksum(QByteArrayView bytes);
QByteArray encode(const Frame &frame);
/// `bytes` has passed cut().
Frame decode(QByteArrayView bytes);
Cut cut(QByteArrayView stream, QByteArrayView request = {});
Match match(QByteArrayView request, QByteArrayView frame);

QByteArray addressList(const QList<Register> &addresses);
QByteArray entryList(const QList<Entry> &entries);
/// Splits the parameters of a write or of a read answer. A register of unknown size ends the list and takes
/// all the rest.
Result<QList<Entry>> parseEntries(QByteArrayView parameters, Model model = Model::Db);
QByteArray easyIpParameters(const Mac &mac, const NetworkConfig &config);

/// Negative where the write alone is too long.
qsizetype longestI2cRead(qsizetype written);
QByteArray i2cParameters(const I2cTransfer &transfer);
std::optional<QList<I2cTransfer>> parseI2cParameters(QByteArrayView parameters);
QByteArray i2cAnswerParameters(const I2cTransfer &transfer, const I2cOutcome &outcome);
/// Of an I2cAnswer or an I2cError.
Result<I2cOutcome> parseI2cAnswer(const I2cTransfer &transfer, const Frame &answer);

} // namespace pinbench::fmodtcp
