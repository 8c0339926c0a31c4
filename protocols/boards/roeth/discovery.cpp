#include "protocols/boards/roeth/discovery.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/roeth/codec.h"

namespace pinbench::roeth {
namespace {

constexpr quint32 netRequestMagic = 0x12472201;
constexpr quint32 netReplyMagic = 0x13472201;
constexpr qsizetype netPayloadStart = 11;
constexpr quint8 roEthLcId = 26;

/// The groups of the configuration. Each begins with a byte of 1 when it is valid.
constexpr quint8 runsFirmware = 2; ///< And not the bootloader, which has no module ID.
constexpr qsizetype networkGroup = 0;
constexpr qsizetype protectionGroup = 18;
constexpr qsizetype nameGroup = 26;
constexpr qsizetype moduleGroup = 92;
constexpr qsizetype portGroup = 109;

bool namesNoModule(NetCommand command)
{
    return command == NetCommand::Find || command == NetCommand::FindWithConfig;
}

} // namespace

Mac defaultMac()
{
    return Mac(bytesOf({0x00, 0xC0, 0xD5, 0xFF, 0xFF, 0xFF}));
}

void readConfiguration(QByteArrayView configuration, FoundBoard &board)
{
    const auto valid = [&](qsizetype group) { return byteAt(configuration, group) == 1; };
    AddressSettings &settings = board.settings;
    if (valid(networkGroup)) {
        settings.network = {.ip = ipFromBytes(configuration.sliced(1, 4)),
                            .mask = ipFromBytes(configuration.sliced(5, 4))};
        // Firmware 1.75 gives 0.0.0.0 whatever the gateway is.
        if (const QHostAddress gateway = ipFromBytes(configuration.sliced(9, 4));
            gateway.toIPv4Address() != 0)
            settings.network.gateway = gateway;
        settings.dhcp = byteAt(configuration, 13) != 0;
    }
    if (valid(protectionGroup))
        board.locked = byteAt(configuration, protectionGroup + 1) != 0;
    if (valid(nameGroup))
        settings.name = boardText(configuration.sliced(nameGroup + 1, nameSize));
    if (const quint8 id = byteAt(configuration, moduleGroup + 2);
        valid(moduleGroup) && byteAt(configuration, moduleGroup + 1) == runsFirmware && id != roEthId)
        board.identity.model = id == roEthLcId ? u"RO-ETH/LC"_s : Tr::tr("DEDITEC module %1").arg(id);
    if (valid(portGroup) && bigEndian16(configuration, portGroup + 1) != 0)
        settings.tcpPort = bigEndian16(configuration, portGroup + 1);
}

std::optional<FoundBoard> parseFindAnswer(QByteArrayView datagram)
{
    if (datagram.size() < netPayloadStart || fromBigEndian(datagram.first(4)) != netReplyMagic ||
        !namesNoModule(NetCommand{byteAt(datagram, 4)}))
        return std::nullopt;
    const Mac mac(datagram.sliced(5, Mac::size));
    FoundBoard board{.identity = {.model = u"RO-ETH"_s, .mac = mac, .simulated = mac.isOfSimulator()}};
    board.hasDefaultMac = mac == defaultMac();
    if (board.hasDefaultMac)
        board.identity.mac.reset();
    if (datagram.size() >= netPayloadStart + configurationSize)
        readConfiguration(datagram.sliced(netPayloadStart), board);
    return board;
}

QString describeDatagram(Direction /*direction*/, QByteArrayView datagram, QByteArrayView /*request*/)
{
    static const QStringList commands{u"?"_s,   u"Find"_s,  u"Get"_s,
                                      u"Set"_s, u"Apply"_s, u"Find with configuration"_s};
    static const QStringList parameters{QString(), u"name"_s, u"address"_s, u"mask"_s, u"gateway"_s};
    if (const std::optional<NetRequest> request = decodeNetRequest(datagram)) {
        return joined({commands.value(qToUnderlying(request->command)),
                       parameters.value(qToUnderlying(request->parameter)),
                       request->mac ? u"of "_s + request->mac->toString() : QString(),
                       request->data.isEmpty() ? QString() : u"to "_s + boardText(request->data)},
                      u" "_s);
    }
    if (datagram.size() <= netPayloadStart || fromBigEndian(datagram.first(4)) != netReplyMagic)
        return {};
    const Status status{byteAt(datagram, netPayloadStart)};
    return joined({commands.value(byteAt(datagram, 4)) + u':',
                   status == Status::Ok ? u"OK"_s : statusText(status),
                   boardText(datagram.sliced(std::min(datagram.size(), netPayloadStart + 2)))},
                  u" "_s);
}

QByteArray encodeNetRequest(const NetRequest &request)
{
    return toBigEndian(netRequestMagic, 4) +
           bytesOf({qToUnderlying(request.command), qToUnderlying(request.parameter)}) +
           (request.mac ? request.mac->bytes() : QByteArray()) + toBigEndian(request.data.size(), 1) +
           request.data;
}

std::optional<NetRequest> decodeNetRequest(QByteArrayView datagram)
{
    constexpr qsizetype headSize = 6;
    if (datagram.size() < headSize || fromBigEndian(datagram.first(4)) != netRequestMagic)
        return std::nullopt;
    NetRequest request{NetCommand{byteAt(datagram, 4)}, NetParameter{byteAt(datagram, 5)}};
    if (namesNoModule(request.command))
        return request;
    const QByteArrayView rest = datagram.sliced(headSize);
    if (rest.size() <= Mac::size || rest.size() <= Mac::size + byteAt(rest, Mac::size))
        return std::nullopt;
    request.mac = Mac(rest.first(Mac::size));
    request.data = rest.sliced(Mac::size + 1, byteAt(rest, Mac::size)).toByteArray();
    return request;
}

QByteArray netReply(NetCommand command, const Mac &mac, const QByteArray &payload)
{
    return toBigEndian(netReplyMagic, 4) + bytesOf({qToUnderlying(command)}) + mac.bytes() + payload;
}

QByteArray encodeConfiguration(const NetworkConfig &network, const QByteArray &name, bool writeProtected,
                               quint16 tcpPort)
{
    QByteArray configuration(configurationSize, '\0');
    const auto put = [&](qsizetype group, const QByteArray &bytes) {
        configuration.replace(group, 1 + bytes.size(), '\1' + bytes);
    };
    put(networkGroup, ipBytes(network.ip) + ipBytes(network.mask) + ipBytes(network.gateway));
    put(protectionGroup, bytesOf({writeProtected}));
    put(nameGroup, name.left(nameSize));
    put(moduleGroup, bytesOf({runsFirmware, roEthId}));
    put(portGroup, toBigEndian(tcpPort, 2));
    return configuration;
}

} // namespace pinbench::roeth
