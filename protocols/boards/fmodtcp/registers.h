#pragma once

#include "protocols/boards/fmodtcp/codec.h"
#include "protocols/device/description.h"

#include <QMap>

#include <array>
#include <span>

namespace pinbench::fmodtcp {

/// Which registers a device has. FiveCo's motor controllers and BOX models speak the same frames, but above
/// 0x15 their registers mean other things: on one, 0x21 is a motor's set point.
enum class Model { Foreign, Plain, Db };

constexpr quint32 plainType = 0x00010000;
constexpr quint32 dbType = 0x00010002;

enum class RegisterUse { ReadOnly, ReadWrite, Function };

struct RegisterInfo {
    Register address;
    qsizetype size;
    const char *name;
    RegisterUse use;
    Model from; ///< This model and those after it have the register.
    QString (*decode)(const QByteArray &value);
};

struct PortInfo {
    Register direction; ///< A bit of 1 is an input.
    Register value;
    int firstPin;
    quint8 plainPins;
    quint8 dbPins;

    [[nodiscard]] quint8 pinsOn(Model model) const { return model == Model::Db ? dbPins : plainPins; }
};

inline constexpr std::array<PortInfo, 3> ports{{
    {.direction = Register::Direction0,
     .value = Register::Value0,
     .firstPin = 1,
     .plainPins = 0xFF,
     .dbPins = 0xFF},
    {.direction = Register::Direction1,
     .value = Register::Value1,
     .firstPin = 9,
     .plainPins = 0x70,
     .dbPins = 0xFF},
    {.direction = Register::Direction2,
     .value = Register::Value2,
     .firstPin = 17,
     .plainPins = 0x00,
     .dbPins = 0x07},
}};
inline constexpr std::array analogRegisters{Register::Ad0, Register::Ad1, Register::Ad2, Register::Ad3,
                                            Register::Ad4};
inline constexpr std::array savedRegisters{Register::IpAddress, Register::SubnetMask, Register::TcpTimeout,
                                           Register::ModuleName, Register::UartConfig};
/// By bits 0 to 2 of UARTCONFIG; 6 and 7 are the last one too.
inline constexpr std::array baudRates{4800, 9600, 19200, 38400, 57600, 115200};

constexpr quint8 baudMask = 0x07;
constexpr quint8 flowControlBit = 0x80;
constexpr int adShift = 6;
constexpr int adFullScale = 1023;
constexpr int openCollectorPin = 12;
constexpr qsizetype nameSize = 16;
constexpr double i2cClock = 10'000'000;

using Image = QMap<Register, QByteArray>;

std::span<const RegisterInfo> registerMap();
const RegisterInfo *findRegister(Register address);
QString registerName(Register address);
QString pinName(const PortInfo &port, int bit);
/// By bit.
QStringList pinNames(const PortInfo &port);

Model modelOf(const QByteArray &type);
int baudRateOf(quint8 uartConfig);
double i2cSpeedOf(quint8 divider);
Identity identityOf(const Image &image);
NetworkConfig networkOf(const Image &image);
AddressSettings addressSettingsOf(const Image &image);
QByteArray nameBytes(const QString &name);

} // namespace pinbench::fmodtcp
