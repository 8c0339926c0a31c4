#include "protocols/boards/fmodtcp/registers.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"

namespace pinbench::fmodtcp {
namespace {

constexpr quint32 boxType = 0x00080000;
constexpr quint32 box2Type = 0x00080002;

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
    // With the top byte set, the first half is the hardware's version.
    if (byteAt(value, 0) != 0)
        return u"%1.%2"_s.arg(byteAt(value, 2)).arg(byteAt(value, 3));
    return u"%1.%2"_s.arg(bigEndian16(value, 0)).arg(bigEndian16(value, 2));
}

QString decodeVersion(const QByteArray &value)
{
    if (byteAt(value, 0) == 0)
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
});

} // namespace

std::span<const RegisterInfo> registerMap()
{
    return allRegisters;
}

const RegisterInfo *findRegister(Register address)
{
    const auto *found = std::ranges::find(allRegisters, address, &RegisterInfo::address);
    return found == allRegisters.end() ? nullptr : found;
}

QString registerName(Register address)
{
    const RegisterInfo *info = findRegister(address);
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
