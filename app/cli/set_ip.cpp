#include "app/bench/addressing/addressing.h"
#include "app/bench/program/interrupts.h"
#include "app/cli/commands.h"
#include "protocols/boards/registry.h"

#include <QJsonObject>

namespace pinbench::cli {
namespace {

Result<Assignment> assignmentFrom(const Context &context)
{
    const bool dhcp = context.options().isSet(u"dhcp"_s);
    Assignment assignment{.ignoresConflict = context.options().isSet(u"ignore-conflict"_s)};
    NetworkConfig &network = assignment.settings.network;
    if (context.arguments().size() > 1) {
        TRY_LET(given, NetworkConfig::parse(context.arguments().at(1)));
        network = given;
    } else if (!dhcp) {
        return invalid(Tr::tr("An argument is missing.") + u' ' +
                       Tr::tr("Give the new address as IP/PREFIX, or --dhcp."));
    }
    if (context.options().isSet(u"gateway"_s)) {
        TRY_LET(gateway, parseIp(context.options().value(u"gateway"_s)));
        network.gateway = gateway;
    }
    if (dhcp)
        assignment.settings.dhcp = true;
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

/// The packet that switches DHCP on also carries the static settings, so the board's own are sent back.
Task<NetworkConfig> storedNetworkOf(Context &context, Assignment assignment, ScanTargets targets)
{
    if (assignment.type != nullptr)
        CO_TRY(checkAgainstType(assignment, *assignment.type));
    if (assignment.direct && assignment.direct->ip().isNull())
        co_return invalid(Tr::tr("With --dhcp, name the board by its MAC or its IP address."));
    if (assignment.direct)
        targets = {.hosts = {assignment.direct->ip()}, .via = targets.via};
    auto *scanner = new Scanner(boardTypes(), context.linkOptions().tap);
    scanner->setParent(&context);
    CO_LET(boards, co_await scanner->scan(targets));
    for (const FoundBoard &board : std::as_const(boards)) {
        if (assignment.direct ? board.type != assignment.type : board.identity.mac != assignment.mac)
            continue;
        CO_TRY(checkAgainstType(assignment, *board.type));
        co_return board.stored.value_or(board.settings.network);
    }
    co_return fail(ErrorKind::TimedOut, Tr::tr("The board did not answer the scan."),
                   Tr::tr("Check its MAC or address, its power, and the firewall."));
}

Task<ExitStatus> runSetIp(Context &context)
{
    context.setSubject(context.arguments().at(0));
    CO_LET(assignment, assignmentFrom(context));
    CO_LET(targets, broadcastTargets(context));
    if (assignment.settings.network.ip.isNull()) {
        CO_LET(stored, co_await storedNetworkOf(context, assignment, targets));
        assignment.settings.network = stored;
    }
    Addressing &addressing = addressingFor(context);
    QObject::connect(&addressing, &Addressing::progressed, &context, &Context::tell);
    const QList<Assignment> assignments{assignment};
    CO_LET(plan, co_await addressing.prepare(assignments, targets));

    const AddressStep &step = plan.steps.constFirst();
    if (step.problem && step.occupant)
        co_return fail(step.problem->kind, step.problem->message,
                       Tr::tr("Choose a free address, or add --ignore-conflict."));
    if (step.problem)
        co_return Failure(*step.problem);
    for (const QString &warning : step.warnings)
        context.tell(warning);
    if (!step.nothingToDo)
        CO_TRY(co_await context.confirm(Tr::tr("The board moves from %1 to %2.")
                                            .arg(step.board.settings.toString(), step.settings.toString())));
    stopAtInterrupt(context, addressing);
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
    QObject::connect(addressing, &Addressing::waiting, &context, &Context::tellCountdown);
    return *addressing;
}

void stopAtInterrupt(Context &context, Addressing &addressing)
{
    onInterrupt(addressing, [&context, &addressing] {
        context.tell(Tr::tr("Stopping after the board that is being changed."));
        addressing.stopAfterStep();
        QTimer::singleShot(8s, &addressing, &Addressing::cancel);
    });
}

QCommandLineOption ignoreConflictOption()
{
    return {u"ignore-conflict"_s, Tr::tr("Give an address although another device answers for it.")};
}

Command setIpCommand()
{
    return {
        .name = u"set-ip"_s,
        .usage = u"ADDRESS|MAC IP/PREFIX|--dhcp [--gateway IP] [--ignore-conflict]"_s,
        .summary = Tr::tr("Give a board a new address, and look for it there."),
        .leastArguments = 1,
        .mostArguments = 2,
        .options = {{u"gateway"_s,
                     Tr::tr("The new gateway; 0.0.0.0 for none. Otherwise the old one is kept if it suits."),
                     u"IP"_s},
                    {u"dhcp"_s,
                     Tr::tr("Switch an ETH32 to DHCP. IP/PREFIX is then only stored, and may be left out.")},
                    ignoreConflictOption()},
        .run = runSetIp,
        .takesSeveralAdapters = true};
}

} // namespace pinbench::cli
