#include "protocols/device/board_type.h"

#include "protocols/base/text.h"
#include "protocols/network/adapters.h"

#include <QRegularExpression>

namespace pinbench {

QString BoardType::schemeFor(Transport transport) const
{
    return transport == Transport::Tcp ? scheme : scheme + u"+udp"_s;
}

QString BoardType::factoryAddress() const
{
    return factoryRemark.isEmpty() ? factory.ip.toString() : factoryRemark.arg(factory.ip.toString());
}

Result<int> parseUnit(const QString &text)
{
    const Result<Value> unit = parseValue(Range{.maximum = 255}, text);
    if (!unit)
        return invalid(Tr::tr("“%1” is not a unit. Use a number from 0 to 255.").arg(text));
    return static_cast<int>(unit->integer());
}

Result<BoardAddress> BoardAddress::fromHost(const BoardType &type, Transport transport, const QString &host)
{
    Endpoint endpoint{.transport = transport, .host = host.trimmed().toLower(), .port = type.port(transport)};
    int unit = 1;
    if (const qsizetype slash = endpoint.host.indexOf(u'/'); slash >= 0 && type.takesMap()) {
        TRY_LET(number, parseUnit(endpoint.host.mid(slash + 1)));
        unit = number;
        endpoint.host.truncate(slash);
    }
    if (const qsizetype colon = endpoint.host.lastIndexOf(u':'); colon >= 0) {
        const QString port = endpoint.host.mid(colon + 1);
        endpoint.port = port.toUShort();
        if (endpoint.port == 0)
            return invalid(Tr::tr("“%1” is not a port. Use a number from 1 to 65535.").arg(port));
        endpoint.host.truncate(colon);
    }
    if (endpoint.host.isEmpty())
        return invalid(Tr::tr("The host is missing. Give the board’s IP address or its host name."));

    // The resolver would read "10.1" or "0x7f.1" as some other address.
    static const QRegularExpression numeric(uR"(^(0x[0-9a-f]*|\d*)(\.(0x[0-9a-f]*|\d*))*\z)"_s);
    static const QRegularExpression hostName(uR"(^\w[\w-]*(\.\w[\w-]*)*\.?\z)"_s);
    if (numeric.match(endpoint.host).hasMatch()) {
        TRY_LET(ip, parseIp(endpoint.host));
        if (ip.isBroadcast() || ip.isMulticast() || ip.toIPv4Address() == 0)
            return invalid(Tr::tr("%1 is not the address of a single board.").arg(ip.toString()));
        endpoint.host = ip.toString();
    } else if (!hostName.match(endpoint.host).hasMatch()) {
        return invalid(Tr::tr("“%1” is neither an IP address nor a host name.").arg(endpoint.host));
    }
    return BoardAddress{.type = &type, .endpoint = endpoint, .unit = unit};
}

BoardAddress BoardAddress::at(const BoardType &type, const QHostAddress &ip)
{
    return {.type = &type, .endpoint = {.host = ip.toString(), .port = type.tcpPort}};
}

QString BoardAddress::toString() const
{
    return type->schemeFor(endpoint.transport) + u"://"_s + hostAndPort();
}

QString BoardAddress::hostAndPort() const
{
    const QString port =
        endpoint.port == type->port(endpoint.transport) ? QString() : u":%1"_s.arg(endpoint.port);
    return endpoint.host + port + (unit == 1 ? QString() : u"/%1"_s.arg(unit));
}

BoardAddress BoardAddress::movedTo(const QHostAddress &newIp) const
{
    BoardAddress moved = *this;
    moved.endpoint.host = newIp.toString();
    return moved;
}

BoardAddress BoardAddress::via(const QString &adapter) const
{
    BoardAddress bound = *this;
    bound.endpoint.adapter = ip().isLoopback() || endpoint.host == u"localhost" ? QString() : adapter;
    return bound;
}

bool BoardAddress::operator==(const BoardAddress &other) const
{
    if (type == nullptr || other.type == nullptr)
        return type == other.type;
    return toString() == other.toString() && mayBeSameAdapter(endpoint.adapter, other.endpoint.adapter);
}

BoardAddress FoundBoard::address() const
{
    BoardAddress address = BoardAddress::at(*type, ip()).via(adapter);
    address.endpoint.port = settings.tcpPort.value_or(type->tcpPort);
    return address;
}

QString FoundBoard::title() const
{
    return settings.name && !settings.name->isEmpty() ? *settings.name : identity.model;
}

bool FoundBoard::isSameBoard(const FoundBoard &other) const
{
    return type == other.type &&
           identity.isSame(other.identity)
               .value_or(ip() == other.ip() && mayBeSameAdapter(adapter, other.adapter));
}

void FoundBoard::merge(const FoundBoard &newer)
{
    // An answer that tells little must not replace the exact model that a fuller one gave.
    if (identity.model.isEmpty() || newer.identity.model.size() > identity.model.size())
        identity.model = newer.identity.model;
    takeIfGiven(identity.firmware, newer.identity.firmware);
    takeIfGiven(identity.serial, newer.identity.serial);
    takeIfGiven(identity.mac, newer.identity.mac);
    takeIfGiven(identity.simulated, newer.identity.simulated);
    takeIfGiven(identity.macFromWire, newer.identity.macFromWire);
    settings.merge(newer.settings);
    heard = std::max(heard, newer.heard);
    takeIfGiven(stored, newer.stored);
    takeIfGiven(locked, newer.locked);
    takeIfGiven(key, newer.key);
    takeIfGiven(hasDefaultMac, newer.hasDefaultMac);
    if (!newer.adapter.isEmpty()) {
        adapter = newer.adapter;
        foreignSubnet = newer.foreignSubnet;
    }
}

} // namespace pinbench
