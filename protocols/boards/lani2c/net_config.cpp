#include "protocols/boards/lani2c/net_config.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/device/driver.h"

namespace pinbench::lani2c {

Result<NetConfig> NetConfig::parse(const QByteArray &body)
{
    if (body.size() != size)
        return malformedReply(
            Tr::tr("the network configuration has %1 bytes, not %2").arg(body.size()).arg(size));
    NetConfig config;
    config.m_body = body;
    return config;
}

quint16 NetConfig::number(NetField field) const
{
    return static_cast<quint16>(fromLittleEndian(bytes(field)));
}

std::optional<bool> NetConfig::lowByteFirst() const
{
    const bool low = prefixOfMask(ipFromBytes(reversed(bytes(field::mask)))).has_value();
    const bool high = prefixOfMask(ipFromBytes(bytes(field::mask))).has_value();
    return low != high ? std::optional(low) : std::nullopt;
}

Result<QByteArray> NetConfig::encodeIp(const QHostAddress &ip) const
{
    if (const std::optional<bool> low = lowByteFirst())
        return *low ? reversed(ipBytes(ip)) : ipBytes(ip);
    return fail(
        ErrorKind::Refused,
        Tr::tr(
            "The adapter’s present mask, %1, does not show in which byte order it takes addresses. Nothing was changed.")
            .arg(hexDump(bytes(field::mask))),
        Tr::tr("Loading its factory network settings gives it a mask that does."));
}

NetworkConfig NetConfig::network() const
{
    const auto address = [this](NetField field) {
        return ipFromBytes(lowByteFirst().value_or(true) ? reversed(bytes(field)) : bytes(field));
    };
    return {address(field::ip), address(field::mask), address(field::gateway)};
}

Identity NetConfig::identity() const
{
    Identity identity{.model = u"LAN I2C VM"_s};
    if (fromBigEndian(bytes(field::mac)) != 0) {
        identity.mac = Mac(bytes(field::mac));
        identity.simulated = identity.mac->isOfSimulator();
    }
    return identity;
}

} // namespace pinbench::lani2c
