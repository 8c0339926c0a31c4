#include "app/cli/commands.h"
#include "protocols/boards.h"
#include "protocols/discovery/address_change.h"

#include <QJsonObject>

namespace pinbench::cli {
namespace {

Result<AddressRequest> addressRequestFrom(const Context &context)
{
    const QString board = context.arguments().at(0);
    TRY_LET(config, NetworkConfig::parse(context.arguments().at(1)));
    if (context.options().isSet(u"gateway"_s)) {
        TRY_LET(gateway, parseIp(context.options().value(u"gateway"_s)));
        config.gateway = gateway;
    }
    AddressRequest request{.config = config};
    if (board.contains(u"://"_s)) {
        TRY_LET(address, parseAddress(board));
        request.type = address.type;
        request.direct = address;
    } else {
        TRY_LET(mac, Mac::parse(board));
        TRY_LET(adapters, chooseAdapters(context.options().values(u"interface"_s)));
        request.type = &*std::ranges::find_if(
            boardTypes(), [](const BoardType &type) { return type.discovery.has_value(); });
        request.mac = mac;
        request.reach.adapters = adapters;
    }
    TRY(checkAddressRequest(request));
    return request;
}

Task<ExitStatus> runSetIp(Context &context)
{
    context.setSubject(context.arguments().at(0));
    CO_LET(request, addressRequestFrom(context));
    const QStringList warnings = addressWarnings(request);
    for (const QString &warning : warnings)
        context.tell(warning);
    CO_TRY(co_await context.confirm(
        Tr::tr("The board moves to %1, and keeps that address.").arg(request.config.toString())));

    auto *change = new AddressChange(context.linkOptions(), &context);
    QObject::connect(change, &AddressChange::progressed, &context, &Context::tell);
    CO_LET(outcome, co_await change->run(request));
    static const QStringList verdicts{u"confirmed"_s, u"still-at-old-address"_s, u"not-confirmed"_s};
    const QString &verdict = verdicts.at(static_cast<int>(outcome.verdict));
    context.tell(outcome.message);
    context.print({verdict + u' ' + outcome.address.toString()},
                  QJsonObject{{u"result"_s, verdict},
                              {u"address"_s, outcome.address.toString()},
                              {u"message"_s, outcome.message}});
    co_return outcome.verdict == AddressOutcome::Verdict::Confirmed ? ExitStatus::Done
                                                                    : ExitStatus::BoardFailed;
}

} // namespace

Command setIpCommand()
{
    return {.name = u"set-ip"_s,
            .usage = u"ADDRESS|MAC IP/PREFIX [--gateway IP] [--interface NAME]"_s,
            .summary = Tr::tr("Give a board a new address, and look for it there."),
            .leastArguments = 2,
            .mostArguments = 2,
            .options = {{u"gateway"_s, Tr::tr("The new gateway, for boards that have one."), u"IP"_s},
                        interfaceOption()},
            .run = runSetIp};
}

} // namespace pinbench::cli
