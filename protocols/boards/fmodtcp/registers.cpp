#include "protocols/boards/fmodtcp/registers.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"

namespace pinbench::fmodtcp {
namespace {

/// Then it is four bytes, of which the first two are the hardware's version, and not two words.
bool hasHardwareVersion(const QByteArray &value)
{
    return byteAt(value, 0) != 0 || byteAt(value, 2) != 0;
}

QString decodeType(const QByteArray &value)
{
    switch (const quint64 type = fromBigEndian(value)) {
    case plainType:
        return u"FMod-TCP"_s;
    case dbType:
        return u"FMod-TCP DB"_s;
    case boxType:
        return u"FMod-TCP BOX"_s;
    case box2Type:
        return u"FMod-TCP BOX 2"_s;
    default:
        return u"FiveCo "_s + hexNumber(type, 8);
    }
}

QString firmwareOf(const QByteArray &value)
{
    if (hasHardwareVersion(value))
        return u"%1.%2"_s.arg(byteAt(value, 2)).arg(byteAt(value, 3));
    return u"%1.%2"_s.arg(bigEndian16(value, 0)).arg(bigEndian16(value, 2));
}

QString decodeVersion(const QByteArray &value)
{
    if (!hasHardwareVersion(value))
        return Tr::tr("Firmware %1").arg(firmwareOf(value));
    return Tr::tr("Hardware %1.%2, firmware %3")
        .arg(byteAt(value, 0))
        .arg(byteAt(value, 1))
        .arg(firmwareOf(value));
}

QString decodeReserved(const QByteArray & /*value*/)
{
    return Tr::tr("Reserved");
}

QString decodeMac(const QByteArray &value)
{
    return Mac(value).toString();
}

QString decodeIp(const QByteArray &value)
{
    return ipFromBytes(value).toString();
}

QString decodeTimeout(const QByteArray &value)
{
    return byteAt(value, 0) == 0 ? Tr::tr("Off") : Tr::tr("%1 s").arg(byteAt(value, 0));
}

QString decodeName(const QByteArray &value)
{
    return boardText(value);
}

QString decodeUart(const QByteArray &value)
{
    const quint8 config = byteAt(value, 0);
    const QString text =
        (config & flowControlBit) != 0 ? Tr::tr("%1 baud, RTS/CTS") : Tr::tr("%1 baud, no flow control");
    return text.arg(baudRateOf(config));
}

QString decodeI2cSpeed(const QByteArray &value)
{
    return Tr::tr("%1 Hz").arg(qRound(i2cSpeedOf(byteAt(value, 0))));
}

QString decodeConnections(const QByteArray &value)
{
    return Tr::tr("%1 of 4").arg(byteAt(value, 0));
}

QString decodeAnalog(const QByteArray &value)
{
    return Tr::tr("%1 of %2").arg(bigEndian16(value, 0) >> adShift).arg(adFullScale);
}

QString listPins(const PortInfo &port, quint64 bits)
{
    QStringList names;
    for (int bit = 0; bit < 8; ++bit) {
        if (bitOf(bits & port.dbPins, bit))
            names.append(pinName(port, bit));
    }
    return names.isEmpty() ? Tr::tr("none") : names.join(u", "_s);
}

template <std::size_t Index>
QString decodeDirection(const QByteArray &value)
{
    return Tr::tr("Outputs: %1").arg(listPins(ports[Index], ~fromBigEndian(value)));
}

template <std::size_t Index>
QString decodeLevels(const QByteArray &value)
{
    return Tr::tr("High: %1").arg(listPins(ports[Index], fromBigEndian(value)));
}

QString decodeVolts(const QByteArray &value)
{
    return displayValue(Range{.decimals = 3, .unit = u"V"_s}, voltsOf(value));
}

QString decodeWarnings(const QByteArray &value)
{
    return warningsText(value).isEmpty() ? Tr::tr("none") : warningsText(value);
}

QString decodeBoxLevels(const QByteArray &value)
{
    QStringList numbers;
    for (int bit = 0; bit < boxChannels; ++bit) {
        if (bitOf(fromBigEndian(value), bit))
            numbers.append(QString::number(bit + 1));
    }
    return Tr::tr("High: %1").arg(numbers.isEmpty() ? Tr::tr("none") : numbers.join(u", "_s));
}

using enum RegisterUse;

constexpr auto allRegisters = std::to_array<RegisterInfo>({
    {Register::Type, 4, "TYPE", ReadOnly, Model::Foreign, decodeType},
    {Register::Version, 4, "VERSION", ReadOnly, Model::Foreign, decodeVersion},
    {Register::ResetCpu, 0, "RESETCPU", RegisterUse::Function, Model::Foreign, nullptr},
    {Register::SaveUser, 0, "SAVEUSERPARAMETERS", RegisterUse::Function, Model::Foreign, nullptr},
    {Register::RestoreUser, 0, "RESTOREUSERPARAMETERS", RegisterUse::Function, Model::Foreign, nullptr},
    {Register::RestoreFactory, 0, "RESTOREFACTORYPARAMETERS", RegisterUse::Function, Model::Foreign, nullptr},
    {Register::SaveFactory, 0, "SAVEFACTORYPARAMETERS", RegisterUse::Function, Model::Foreign, nullptr},
    {Register::ComOptions, 4, "COMOPTIONS", ReadWrite, Model::Foreign, decodeReserved},
    {Register::EthernetMac, 6, "ETHERNETMAC", ReadOnly, Model::Foreign, decodeMac},
    {Register::IpAddress, 4, "IPADDRESS", ReadWrite, Model::Foreign, decodeIp},
    {Register::SubnetMask, 4, "SUBNETMASK", ReadWrite, Model::Foreign, decodeIp},
    {Register::TcpTimeout, 1, "TCPTIMEOUT", ReadWrite, Model::Foreign, decodeTimeout},
    {Register::ModuleName, nameSize, "MODULENAME", ReadWrite, Model::Foreign, decodeName},
    {Register::UartConfig, 1, "UARTCONFIG", ReadWrite, Model::Plain, decodeUart},
    {Register::I2cSpeed, 1, "I2CSPD", ReadWrite, Model::Plain, decodeI2cSpeed},
    {Register::ConnectionsOpened, 1, "TCPCONNECTIONSOPENED", ReadOnly, Model::Plain, decodeConnections},
    {Register::Direction0, 1, "IODIRECTION0", ReadWrite, Model::Plain, decodeDirection<0>},
    {Register::Value0, 1, "IOVALUE0", ReadWrite, Model::Plain, decodeLevels<0>},
    {Register::Ad0, 2, "AD0VALUE", ReadOnly, Model::Plain, decodeAnalog},
    {Register::Ad1, 2, "AD1VALUE", ReadOnly, Model::Db, decodeAnalog},
    {Register::Ad2, 2, "AD2VALUE", ReadOnly, Model::Db, decodeAnalog},
    {Register::Ad3, 2, "AD3VALUE", ReadOnly, Model::Db, decodeAnalog},
    {Register::Ad4, 2, "AD4VALUE", ReadOnly, Model::Db, decodeAnalog},
    {Register::Direction1, 1, "IODIRECTION1", ReadWrite, Model::Plain, decodeDirection<1>},
    {Register::Value1, 1, "IOVALUE1", ReadWrite, Model::Plain, decodeLevels<1>},
    {Register::Direction2, 1, "IODIRECTION2", ReadWrite, Model::Db, decodeDirection<2>},
    {Register::Value2, 1, "IOVALUE2", ReadWrite, Model::Db, decodeLevels<2>},
    {Register::Supply, 4, "VOLTAGE", ReadOnly, Model::Box, decodeVolts},
    {Register::Warnings, 4, "WARNINGS", ReadWrite, Model::Box, decodeWarnings},
    {Register::BoxThreshold, 4, "INPUTSTHRESHOLD", ReadWrite, Model::Box, decodeVolts},
    {Register::BoxOutputs, 2, "OUTPUTS", ReadWrite, Model::Box, decodeBoxLevels},
    {Register::BoxInputs, 2, "INPUTS", ReadOnly, Model::Box, decodeBoxLevels},
    {Register{0x30}, 4, "AD1VOLTAGE", ReadOnly, Model::Box, decodeVolts},
    {Register{0x31}, 4, "AD2VOLTAGE", ReadOnly, Model::Box, decodeVolts},
    {Register{0x32}, 4, "AD3VOLTAGE", ReadOnly, Model::Box, decodeVolts},
    {Register{0x33}, 4, "AD4VOLTAGE", ReadOnly, Model::Box, decodeVolts},
    {Register{0x34}, 4, "AD5VOLTAGE", ReadOnly, Model::Box, decodeVolts},
    {Register{0x35}, 4, "AD6VOLTAGE", ReadOnly, Model::Box, decodeVolts},
    {Register{0x36}, 4, "AD7VOLTAGE", ReadOnly, Model::Box, decodeVolts},
    {Register{0x37}, 4, "AD8VOLTAGE", ReadOnly, Model::Box, decodeVolts},
    {Register{0x38}, 4, "AD9VOLTAGE", ReadOnly, Model::Box, decodeVolts},
    {Register{0x39}, 4, "AD10VOLTAGE", ReadOnly, Model::Box, decodeVolts},
    {Register{0x3A}, 4, "AD11VOLTAGE", ReadOnly, Model::Box, decodeVolts},
    {Register{0x3B}, 4, "AD12VOLTAGE", ReadOnly, Model::Box, decodeVolts},
    {Register{0x3C}, 4, "AD13VOLTAGE", ReadOnly, Model::Box, decodeVolts},
    {Register{0x3D}, 4, "AD14VOLTAGE", ReadOnly, Model::Box, decodeVolts},
    {Register{0x3E}, 4, "AD15VOLTAGE", ReadOnly, Model::Box, decodeVolts},
    {Register{0x3F}, 4, "AD16VOLTAGE", ReadOnly, Model::Box, decodeVolts},
});

} // namespace

std::span<const RegisterInfo> registerMap()
{
    return allRegisters;
}

const RegisterInfo *findRegister(Register address, Model model)
{
    const auto *found = std::ranges::find_if(allRegisters, [&](const RegisterInfo &info) {
        return info.address == address && info.isOn(std::max(model, Model::Db));
    });
    return found == allRegisters.end() ? nullptr : found;
}

Register boxVoltage(int input)
{
    return static_cast<Register>(qToUnderlying(Register::BoxVoltage1) + input);
}

double voltsOf(const QByteArray &fixed)
{
    return static_cast<qint32>(fromBigEndian(fixed)) / 65536.0;
}

QByteArray fixedOf(double volts)
{
    return toBigEndian(static_cast<quint32>(qRound(volts * 65536)), 4);
}

QString warningsText(const QByteArray &value)
{
    const QStringList causes{Tr::tr("output stage too hot"), Tr::tr("output over-current"),
                             Tr::tr("supply too low"), Tr::tr("supply too high")};
    QStringList texts;
    for (int index = 0; index < causes.size(); ++index) {
        if (bitOf(fromBigEndian(value), 2 * index))
            texts.append(causes[index]);
        else if (bitOf(fromBigEndian(value), 2 * index + 1))
            texts.append(Tr::tr("%1 (earlier)").arg(causes[index]));
    }
    return texts.join(u", "_s);
}

bool firmwareIsBefore(const QByteArray &version, int major, int minor)
{
    return version.size() == 4 && !hasHardwareVersion(version) &&
           std::pair<int, int>(bigEndian16(version, 0), bigEndian16(version, 2)) < std::pair(major, minor);
}

QString registerName(Register address, Model model)
{
    const RegisterInfo *info = findRegister(address, model);
    return info != nullptr ? QString::fromLatin1(info->name)
                           : Tr::tr("register %1").arg(hexNumber(qToUnderlying(address), 2));
}

QString pinName(const PortInfo &port, int bit)
{
    return u"io%1"_s.arg(port.firstPin + bit);
}

QStringList pinNames(const PortInfo &port)
{
    return numberedNames(u"io"_s, port.firstPin, 8);
}

Model modelOf(const QByteArray &type)
{
    const quint64 number = fromBigEndian(type);
    if (number == boxType || number == box2Type)
        return Model::Box;
    if (number == dbType)
        return Model::Db;
    return number == plainType ? Model::Plain : Model::Foreign;
}

int baudRateOf(quint8 uartConfig)
{
    return baudRates[std::min<std::size_t>(uartConfig & baudMask, baudRates.size() - 1)];
}

double i2cSpeedOf(quint8 divider)
{
    return i2cClock / (divider + 1);
}

Identity identityOf(const Image &image)
{
    Identity identity{.model = decodeType(image.value(Register::Type))};
    if (image.contains(Register::Version))
        identity.firmware = firmwareOf(image.value(Register::Version));
    if (image.contains(Register::EthernetMac)) {
        identity.mac = Mac(image.value(Register::EthernetMac));
        identity.simulated = identity.mac->isOfSimulator();
    }
    return identity;
}

NetworkConfig networkOf(const Image &image)
{
    const auto ipIn = [&](Register address) {
        return image.contains(address) ? ipFromBytes(image.value(address)) : QHostAddress();
    };
    return {.ip = ipIn(Register::IpAddress), .mask = ipIn(Register::SubnetMask)};
}

AddressSettings addressSettingsOf(const Image &image)
{
    return {.network = networkOf(image), .name = boardText(image.value(Register::ModuleName))};
}

QByteArray nameBytes(const QString &name)
{
    return name.toLatin1().leftJustified(nameSize, ' ', true);
}

} // namespace pinbench::fmodtcp
