#include "app/bench/document/known_board_json.h"

#include "app/bench/files/json_file.h"
#include "protocols/base/text.h"

#include <QJsonArray>

namespace pinbench {
namespace {

/// In the order of ChannelKind.
Choices channelKindKeys()
{
    return {{u"pin"_s}, {u"analog-input"_s}, {u"analog-output"_s}, {u"counter"_s}, {u"pwm"_s}};
}

Result<QHostAddress> ipField(const QJsonValue &value)
{
    return value.isUndefined() ? QHostAddress() : parseIp(value.toString());
}

Result<std::optional<quint16>> portField(const QJsonValue &value)
{
    if (value.isUndefined())
        return std::nullopt;
    TRY(checkValue(Range{.maximum = 0xFFFF}, value.toDouble()));
    return static_cast<quint16>(value.toInt());
}

Result<AddressSettings> networkFromJson(const QJsonValue &value)
{
    TRY_LET(ip, ipField(value[u"address"]));
    TRY_LET(mask, ipField(value[u"mask"]));
    TRY_LET(gateway, ipField(value[u"gateway"]));
    TRY_LET(tcpPort, portField(value[u"tcp_port"]));
    TRY_LET(udpPort, portField(value[u"udp_port"]));
    AddressSettings settings{.network = {ip, mask, gateway}, .tcpPort = tcpPort, .udpPort = udpPort};
    if (value[u"dhcp"].isBool())
        settings.dhcp = value[u"dhcp"].toBool();
    if (value[u"name"].isString())
        settings.name = value[u"name"].toString();
    return settings;
}

} // namespace

QJsonObject knownBoardToJson(const KnownBoard &board)
{
    const Identity &identity = board.identity;
    const AddressSettings &settings = board.network;
    QJsonObject object{{u"model"_s, identity.model}};
    insertUnlessEmpty(object, u"firmware", identity.firmware);
    insertUnlessEmpty(object, u"serial", identity.serial);
    insertUnlessEmpty(object, u"mac", identity.mac ? identity.mac->toString() : QString());
    if (settings.network.ip.protocol() == QAbstractSocket::IPv4Protocol)
        object.insert(u"address", settings.network.ip.toString());
    insertUnlessEmpty(object, u"mask", settings.network.mask.toString());
    insertUnlessEmpty(object, u"gateway", settings.network.gateway.toString());
    if (identity.simulated)
        object.insert(u"simulated", true);
    if (identity.macFromWire)
        object.insert(u"mac_from_wire", true);
    if (board.onlyScanned)
        object.insert(u"only_scanned", true);
    if (settings.dhcp)
        object.insert(u"dhcp", *settings.dhcp);
    if (settings.name)
        object.insert(u"name", *settings.name);
    if (settings.tcpPort)
        object.insert(u"tcp_port", *settings.tcpPort);
    if (settings.udpPort)
        object.insert(u"udp_port", *settings.udpPort);
    const Choices kinds = channelKindKeys();
    QJsonArray channels;
    for (const KnownChannel &channel : board.channels) {
        QJsonObject entry{{u"name"_s, channel.name}, {u"kind"_s, kinds.at(qToUnderlying(channel.kind)).key}};
        insertUnlessEmpty(entry, u"unit", channel.range.unit);
        if (channel.kind != ChannelKind::Pin) {
            entry.insert(u"min", channel.range.minimum);
            entry.insert(u"max", channel.range.maximum);
            entry.insert(u"decimals", channel.range.decimals);
        }
        channels.append(entry);
    }
    object.insert(u"channels", channels);
    return object;
}

Result<KnownBoard> knownBoardFromJson(const QJsonValue &value)
{
    TRY(objectWith(value, {{u"model"_s, QJsonValue::String, true},
                           {u"firmware"_s},
                           {u"serial"_s},
                           {u"mac"_s},
                           {u"simulated"_s, QJsonValue::Bool},
                           {u"only_scanned"_s, QJsonValue::Bool},
                           {u"mac_from_wire"_s, QJsonValue::Bool},
                           {u"address"_s},
                           {u"mask"_s},
                           {u"gateway"_s},
                           {u"dhcp"_s, QJsonValue::Bool},
                           {u"name"_s},
                           {u"tcp_port"_s, QJsonValue::Double},
                           {u"udp_port"_s, QJsonValue::Double},
                           {u"channels"_s, QJsonValue::Array}}));
    TRY_LET(network, networkFromJson(value));
    KnownBoard board{.identity = {.model = value[u"model"].toString(),
                                  .firmware = value[u"firmware"].toString(),
                                  .serial = value[u"serial"].toString(),
                                  .simulated = value[u"simulated"].toBool(),
                                  .macFromWire = value[u"mac_from_wire"].toBool()},
                     .network = network,
                     .onlyScanned = value[u"only_scanned"].toBool()};
    if (value[u"mac"].isString()) {
        TRY_LET(mac, Mac::parse(value[u"mac"].toString()));
        board.identity.mac = mac;
    }
    const Choices kinds = channelKindKeys();
    const QJsonArray channels = value[u"channels"].toArray();
    for (const auto &entry : channels) {
        TRY_LET(channel, objectWith(entry, {{u"name"_s, QJsonValue::String, true},
                                            {u"kind"_s, QJsonValue::String, true},
                                            {u"unit"_s},
                                            {u"min"_s, QJsonValue::Double},
                                            {u"max"_s, QJsonValue::Double},
                                            {u"decimals"_s, QJsonValue::Double}}));
        TRY_LET(kind, parseValue(kinds, channel.value(u"kind").toString()));
        board.channels.append(
            {channel.value(u"name").toString().toLower(),
             static_cast<ChannelKind>(indexOf(kinds, kind)),
             {channel.value(u"min").toDouble(), channel.value(u"max").toDouble(1),
              std::clamp(channel.value(u"decimals").toInt(), 0, 9), channel.value(u"unit").toString()}});
    }
    return board;
}

} // namespace pinbench
