#include "protocols/roeth/discovery.h"

#include "protocols/device/refusals.h"
#include "protocols/link/bytes.h"
#include "protocols/link/text.h"
#include "protocols/roeth/codec.h"
#include "protocols/sim/simulator.h"

namespace pinbench::roeth {
namespace {

constexpr quint32 netRequestMagic = 0x12472201;
constexpr quint32 netReplyMagic = 0x13472201;
constexpr qsizetype netPayloadStart = 11;
constexpr quint8 roEthLcId = 26;

/// The groups of the configuration. Each begins with a byte of 1 when it is valid.
constexpr qsizetype configurationSize = 245;
constexpr qsizetype networkGroup = 0;
constexpr qsizetype protectionGroup = 18;
constexpr qsizetype nameGroup = 26;
constexpr qsizetype moduleGroup = 92;
constexpr qsizetype portGroup = 109;

bool namesNoModule(NetCommand command)
{
    return command == NetCommand::Find || command == NetCommand::FindWithConfig;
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
    if (const quint8 id = byteAt(configuration, moduleGroup + 2); valid(moduleGroup) && id != roEthId)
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
    FoundBoard board{.identity = {.model = u"RO-ETH"_s, .mac = mac, .simulated = isSimulatorMac(mac)}};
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

/// Returns the payload after its error byte. Replies do not name their parameter, so one that is known is
/// asked for by `expected`, and a late reply about another is passed over.
Task<QByteArray> askModule(Datagrams &datagrams, NetRequest request, std::optional<QByteArray> expected)
{
    const QByteArray start = netReply(request.command, request.mac.value(), {});
    const std::function<bool(QByteArrayView)> accepts = [&](QByteArrayView datagram) {
        if (datagram.size() <= start.size() || !datagram.startsWith(start))
            return false;
        return !expected || datagram[start.size()] != 0 ||
               datagram.sliced(start.size() + 1).startsWith(toBigEndian(expected->size(), 1) + *expected);
    };
    CO_LET(answer, co_await datagrams.ask(encodeNetRequest(request), accepts));
    if (const Status status{byteAt(answer, start.size())}; status != Status::Ok)
        co_return refusedBecause(statusText(status));
    co_return answer.sliced(start.size() + 1);
}

/// Nothing if the module does not tell.
Task<std::optional<QString>> readParameter(Datagrams &datagrams, Mac mac, NetParameter parameter)
{
    const NetRequest request{NetCommand::Get, parameter, mac};
    const Result<QByteArray> value = co_await askModule(datagrams, request, std::nullopt);
    if (!value && value.error().kind == ErrorKind::Cancelled)
        co_return Failure(value.error());
    if (!value || value->isEmpty())
        co_return std::optional<QString>();
    co_return std::optional(boardText(value->mid(1, byteAt(*value, 0))));
}

Task<FoundBoard> inspectModule(Datagrams &datagrams, FoundBoard board)
{
    AddressSettings &settings = board.settings;
    const Mac mac = board.identity.mac.value();
    if (settings.network.gateway.isNull()) {
        CO_LET(text, co_await readParameter(datagrams, mac, NetParameter::Gateway));
        settings.network.gateway = parseIp(text.value_or(QString())).value_or(QHostAddress());
    }
    if (settings.network.mask.isNull()) {
        CO_LET(text, co_await readParameter(datagrams, mac, NetParameter::Mask));
        settings.network.mask = parseMask(text.value_or(QString())).value_or(QHostAddress());
    }
    if (!settings.name) {
        CO_LET(text, co_await readParameter(datagrams, mac, NetParameter::Name));
        settings.name = text;
    }
    co_return board;
}

Task<void> storeParameters(Datagrams &datagrams, Mac mac, QMap<NetParameter, QString> parameters)
{
    // The evidence on setting is thin, so everything is read back before anything is applied.
    for (const NetCommand command : {NetCommand::Set, NetCommand::Get}) {
        for (auto each = parameters.cbegin(); each != parameters.cend(); ++each) {
            const bool sets = command == NetCommand::Set;
            const NetRequest request{command, each.key(), mac, sets ? each->toLatin1() : QByteArray()};
            const std::optional<QByteArray> expected = sets ? std::nullopt : std::optional(each->toLatin1());
            const Result<QByteArray> answer = co_await askModule(datagrams, request, expected);
            if (!answer && answer.error().kind == ErrorKind::TimedOut)
                co_return fail(ErrorKind::Refused, Tr::tr("The module did not confirm “%1”.").arg(*each));
            CO_TRY(answer);
        }
    }
    co_return {};
}

Task<void> assignModule(Datagrams &datagrams, FoundBoard board, AddressSettings settings)
{
    QMap<NetParameter, QString> parameters{{NetParameter::Ip, settings.network.ip.toString()},
                                           {NetParameter::Mask, settings.network.mask.toString()}};
    if (!settings.network.gateway.isNull())
        parameters.insert(NetParameter::Gateway, settings.network.gateway.toString());
    if (settings.name)
        parameters.insert(NetParameter::Name, *settings.name);
    Result<void> stored = co_await storeParameters(datagrams, board.identity.mac.value(), parameters);
    if (!stored) {
        stored.error().advice = Tr::tr(
            "Nothing was applied, but part of the new settings may be stored. Set the address again before you switch the module off.");
        co_return std::move(stored);
    }
    const NetRequest apply{.command = NetCommand::Apply, .mac = board.identity.mac};
    CO_TRY(co_await askModule(datagrams, apply, std::nullopt));
    co_return {};
}

} // namespace

DiscoveryProtocol discoveryProtocol()
{
    return {.port = discoveryPort,
            .answersToOwnPort = true,
            .queries = {encodeNetRequest({NetCommand::FindWithConfig}), encodeNetRequest({NetCommand::Find})},
            .parseAnswer = parseFindAnswer,
            .describe = describeDatagram,
            .inspect = inspectModule,
            .assign = assignModule,
            .assignsName = true};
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
    put(moduleGroup, bytesOf({0, roEthId}));
    put(portGroup, toBigEndian(tcpPort, 2));
    return configuration;
}

} // namespace pinbench::roeth
