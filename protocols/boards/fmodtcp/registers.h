#pragma once

#include "protocols/boards/fmodtcp/codec.h"
#include "protocols/device/description.h"

#include <QMap>

#include <array>
#include <span>

namespace pinbench::fmodtcp {

constexpr quint32 plainType = 0x00010000;
constexpr quint32 dbType = 0x00010002;
constexpr quint32 boxType = 0x00080000;
constexpr quint32 box2Type = 0x00080002;
constexpr int boxChannels = 16;

enum class RegisterUse { ReadOnly, ReadWrite, Function };

struct RegisterInfo {
    Register address;
    qsizetype size;
    const char *name;
    RegisterUse use;
    Model from; ///< This model and those after it have the register.
    QString (*decode)(const QByteArray &value);

    /// From 0x20 on, a BOX has only registers of its own.
    [[nodiscard]] bool isOn(Model model) const
    {
        return model == Model::Box && address >= Register::Direction0 ? from == model : from <= model;
    }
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

/// The bit of the open collector, if it is on this port.
constexpr quint8 openCollectorOn(const PortInfo &port)
{
    const int bit = openCollectorPin - port.firstPin;
    return static_cast<quint8>(bit >= 0 && bit < 8 ? 1U << bit : 0U);
}

using Image = QMap<Register, QByteArray>;

std::span<const RegisterInfo> registerMap();
/// As on a BOX, or else as on a DB.
const RegisterInfo *findRegister(Register address, Model model = Model::Db);
QString registerName(Register address, Model model = Model::Db);
Register boxVoltage(int input);
/// A BOX gives volts as signed numbers of 1/65536.
double voltsOf(const QByteArray &fixed);
QByteArray fixedOf(double volts);
/// "supply too low, output over-current (earlier)". Empty if there is none.
QString warningsText(const QByteArray &value);
/// Whether an FMod-TCP's VERSION is before this one. False where it counts in another way.
bool firmwareIsBefore(const QByteArray &version, int major, int minor);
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
