#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/roeth/codec.h"
#include "protocols/boards/roeth/discovery.h"
#include "protocols/device/refusals.h"

#include <QMap>

namespace pinbench::roeth {

namespace {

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
    const Datagrams::Pace pace =
        request.command == NetCommand::Get ? Datagrams::Pace::Quick : Datagrams::Pace::Patient;
    CO_LET(answer, co_await datagrams.ask(encodeNetRequest(request), accepts, pace));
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
    const Mac mac = board.identity.mac.value_or(defaultMac());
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
    Result<void> stored =
        co_await storeParameters(datagrams, board.identity.mac.value_or(defaultMac()), parameters);
    if (!stored) {
        stored.error().partlyDone = true;
        stored.error().advice = Tr::tr(
            "Nothing was applied, but part of the new settings may be stored. Set the address again before you switch the module off.");
        co_return std::move(stored);
    }
    const NetRequest apply{.command = NetCommand::Apply, .mac = board.identity.mac.value_or(defaultMac())};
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
            .assignsName = true,
            .defaultMac = defaultMac()};
}

} // namespace pinbench::roeth
