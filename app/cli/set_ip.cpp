#include "app/bench/addressing/addressing.h"
#include "app/cli/commands.h"
#include "protocols/boards/registry.h"

#include <QJsonObject>

namespace pinbench::cli {
namespace {

Result<Assignment> assignmentFrom(const Context &context)
{
    TRY_LET(network, NetworkConfig::parse(context.arguments().at(1)));
    if (context.options().isSet(u"gateway"_s)) {
        TRY_LET(gateway, parseIp(context.options().value(u"gateway"_s)));
        network.gateway = gateway;
    }
    Assignment assignment{.settings = {network}};
    if (const QString board = context.arguments().at(0); board.contains(u"://"_s)) {
        TRY_LET(address, parseAddress(board));
        assignment.direct = address;
        assignment.type = address.type;
    } else {
        TRY_LET(mac, Mac::parse(board));
        assignment.mac = mac;
    }
    return assignment;
}

Task<ExitStatus> runSetIp(Context &context)
{
    context.setSubject(context.arguments().at(0));
    CO_LET(assignment, assignmentFrom(context));
    CO_LET(targets, broadcastTargets(context));
    Addressing &addressing = addressingFor(context);
    QObject::connect(&addressing, &Addressing::progressed, &context, &Context::tell);
    const QList<Assignment> assignments{assignment};
    CO_LET(plan, co_await addressing.prepare(assignments, targets));

    const AddressStep &step = plan.steps.constFirst();
    if (step.problem)
        co_return Failure(*step.problem);
    for (const QString &warning : step.warnings)
        context.tell(warning);
    if (!step.nothingToDo)
        CO_TRY(co_await context.confirm(Tr::tr("The board moves from %1 to %2.")
                                            .arg(step.board.settings.toString(), step.settings.toString())));
    CO_LET(outcomes, co_await addressing.apply(plan));
    CO_LET(outcome, outcomes.constFirst());
    const QString address = (step.asked.direct ? addressAfter(*step.asked.direct, outcome.board.settings)
                                               : outcome.board.address())
                                .toString();
    context.tell(outcome.message);
    context.print({verdictKey(outcome) + u' ' + address}, QJsonObject{{u"result"_s, verdictKey(outcome)},
                                                                      {u"address"_s, address},
                                                                      {u"message"_s, outcome.message}});
    co_return isConfirmed(outcome) ? ExitStatus::Done : ExitStatus::BoardFailed;
}

} // namespace

Addressing &addressingFor(Context &context)
{
    auto *addressing = new Addressing(context.linkOptions());
    addressing->setParent(&context);
    return *addressing;
}

Command setIpCommand()
{
    return {
        .name = u"set-ip"_s,
        .usage = u"ADDRESS|MAC IP/PREFIX [--gateway IP] [--interface NAME]"_s,
        .summary = Tr::tr("Give a board a new address, and look for it there."),
        .leastArguments = 2,
        .mostArguments = 2,
        .options = {{u"gateway"_s,
                     Tr::tr("The new gateway; 0.0.0.0 for none. Otherwise the old one is kept if it suits."),
                     u"IP"_s},
                    interfaceOption()},
        .run = runSetIp};
}

} // namespace pinbench::cli
