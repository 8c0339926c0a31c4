#include "protocols/network/ip_settings.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"

#include <QRegularExpression>

#include <bit>

namespace pinbench {
namespace {

constexpr int addressBits = 32;
constexpr int longestUsablePrefix = 30;
constexpr quint32 firstMulticastOctet = 224;

} // namespace

Result<QHostAddress> parseIp(const QString &text)
{
    static const QRegularExpression form(uR"(^(\d{1,3})\.(\d{1,3})\.(\d{1,3})\.(\d{1,3})$)"_s);
    const QString trimmed = text.trimmed();
    const QRegularExpressionMatch match = form.match(trimmed);
    bool valid = match.hasMatch();
    quint32 number = 0;
    for (int i = 1; valid && i <= 4; ++i) {
        const uint octet = match.capturedView(i).toUInt();
        valid = octet <= 255;
        number = (number << 8) | octet;
    }
    if (!valid)
        return invalid(
            Tr::tr("“%1” is not an IP address. It has four numbers from 0 to 255, such as 192.168.1.40.")
                .arg(trimmed));
    return QHostAddress(number);
}

QHostAddress ipFromBytes(QByteArrayView bigEndian)
{
    return QHostAddress(static_cast<quint32>(fromBigEndian(bigEndian)));
}

QByteArray ipBytes(const QHostAddress &ip)
{
    return toBigEndian(ip.toIPv4Address(), 4);
}

QHostAddress maskOfPrefix(int prefix)
{
    return QHostAddress(static_cast<quint32>(~quint64{0} << (addressBits - prefix)));
}

std::optional<int> prefixOfMask(const QHostAddress &mask)
{
    const int prefix = std::countl_one(mask.toIPv4Address());
    return mask == maskOfPrefix(prefix) ? std::optional(prefix) : std::nullopt;
}

Result<QHostAddress> parseMask(const QString &text)
{
    QString trimmed = text.trimmed();
    if (trimmed.startsWith(u'/'))
        trimmed.remove(0, 1);
    bool isPrefix = false;
    const int prefix = trimmed.toInt(&isPrefix);
    if (isPrefix && prefix >= 0 && prefix <= addressBits)
        return maskOfPrefix(prefix);
    Result<QHostAddress> mask = parseIp(trimmed);
    if (!mask)
        return invalid(Tr::tr("“%1” is not a subnet mask. Write it as 255.255.255.0 or as 24.").arg(trimmed));
    return mask;
}

Result<NetworkConfig> NetworkConfig::parse(const QString &text)
{
    const qsizetype slash = text.indexOf(u'/');
    TRY_LET(address, parseIp(text.left(slash)));
    if (slash < 0)
        return invalid(Tr::tr("“%1” has no mask. Add the prefix length, such as %1/24.").arg(text));
    TRY_LET(subnetMask, parseMask(text.mid(slash + 1)));
    return NetworkConfig{.ip = address, .mask = subnetMask};
}

QString NetworkConfig::toString() const
{
    if (mask.isNull())
        return ip.toString();
    const std::optional<int> prefix = prefixOfMask(mask);
    return ip.toString() + u'/' + (prefix ? QString::number(*prefix) : mask.toString());
}

bool NetworkConfig::contains(const QHostAddress &other) const
{
    return ((ip.toIPv4Address() ^ other.toIPv4Address()) & mask.toIPv4Address()) == 0;
}

QHostAddress NetworkConfig::broadcast() const
{
    return QHostAddress(ip.toIPv4Address() | ~mask.toIPv4Address());
}

Result<void> NetworkConfig::check() const
{
    const std::optional<int> prefix = prefixOfMask(mask);
    if (!prefix)
        return invalid(Tr::tr("The mask %1 has holes: its 1 bits must all come first.").arg(mask.toString()));
    if (*prefix == 0 || *prefix > longestUsablePrefix)
        return invalid(
            Tr::tr("The prefix length %1 cannot work. Use 1 to 30; 24 is the most common.").arg(*prefix));

    const auto checkHost = [this](const QHostAddress &host) -> Result<void> {
        const quint32 number = host.toIPv4Address();
        if (number >> 24 == 0 || number >> 24 >= firstMulticastOctet)
            return invalid(Tr::tr("%1 is a multicast or reserved address, which no board can have.")
                               .arg(host.toString()));
        if ((number & ~mask.toIPv4Address()) == 0)
            return invalid(Tr::tr("%1 is the network address of its subnet.").arg(host.toString()));
        if (host == broadcast())
            return invalid(Tr::tr("%1 is the broadcast address of its subnet.").arg(host.toString()));
        return {};
    };
    TRY(checkHost(ip));
    if (!hasGateway())
        return {};
    if (!contains(gateway))
        return invalid(
            Tr::tr("The gateway %1 is outside the subnet of %2.").arg(gateway.toString(), toString()));
    if (gateway == ip)
        return invalid(Tr::tr("The board cannot be its own gateway."));
    return checkHost(gateway);
}

bool AddressSettings::fulfils(const AddressSettings &wanted) const
{
    const auto agree = [](const auto &seen, const auto &asked) {
        const std::remove_cvref_t<decltype(seen)> absent{};
        return seen == absent || asked == absent || seen == asked;
    };
    // With DHCP the address is the server's choice.
    const bool placed = wanted.dhcp.value_or(false)
                            ? dhcp.value_or(false)
                            : network.ip == wanted.network.ip && agree(network.mask, wanted.network.mask) &&
                                  agree(network.gateway, wanted.network.gateway);
    return placed && agree(dhcp, wanted.dhcp) && agree(name, wanted.name) && agree(tcpPort, wanted.tcpPort) &&
           agree(udpPort, wanted.udpPort);
}

void AddressSettings::merge(const AddressSettings &newer)
{
    takeIfGiven(network.ip, newer.network.ip);
    takeIfGiven(network.mask, newer.network.mask);
    takeIfGiven(network.gateway, newer.network.gateway);
    takeIfGiven(dhcp, newer.dhcp);
    takeIfGiven(name, newer.name);
    takeIfGiven(tcpPort, newer.tcpPort);
    takeIfGiven(udpPort, newer.udpPort);
}

QString AddressSettings::toString() const
{
    QStringList parts{network.ip.isNull() ? Tr::tr("unknown") : network.toString()};
    if (network.hasGateway())
        parts.append(Tr::tr("gateway %1").arg(network.gateway.toString()));
    if (dhcp.value_or(false))
        parts.append(u"DHCP"_s);
    if (tcpPort)
        parts.append(u"TCP %1"_s.arg(*tcpPort));
    if (udpPort)
        parts.append(u"UDP %1"_s.arg(*udpPort));
    if (name && !name->isEmpty())
        parts.append(Tr::tr("name %1").arg(*name));
    return parts.join(u", "_s);
}

} // namespace pinbench
