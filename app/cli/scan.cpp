#include "app/cli/commands.h"
#include "protocols/discovery/scanner.h"

#include <QHostInfo>
#include <QJsonArray>
#include <QJsonObject>

namespace pinbench::cli {
namespace {

Task<QHostAddress> resolveTarget(QString host, QObject *context)
{
    if (!host.contains(QRegularExpression(u"[A-Za-z]"_s)))
        return ready(parseIp(host));
    const Promise<QHostAddress> promise;
    QHostInfo::lookupHost(host, context, [promise, host](const QHostInfo &info) {
        const QList<QHostAddress> addresses = info.addresses();
        const auto ip = std::ranges::find(addresses, QAbstractSocket::IPv4Protocol, &QHostAddress::protocol);
        if (ip != addresses.end())
            promise.resolve(*ip);
        else
            promise.resolve(
                fail(ErrorKind::Disconnected, Tr::tr("The host name “%1” was not found.").arg(host)));
    });
    return promise.task();
}

Task<Reach> scanReach(Context &context)
{
    const QStringList targets = context.options().values(u"target"_s);
    const QStringList interfaces = context.options().values(u"interface"_s);
    Reach reach;
    if (targets.isEmpty()) {
        CO_LET(adapters, chooseAdapters(interfaces));
        reach.adapters = adapters;
    } else if (!interfaces.isEmpty()) {
        co_return invalid(Tr::tr("--target broadcasts nothing, so it does not go with --interface."));
    }
    for (const QString &target : targets) {
        CO_LET(ip, co_await resolveTarget(target, &context));
        reach.hosts.append(ip);
    }
    co_return reach;
}

void printFound(const Context &context, const QList<FoundBoard> &boards)
{
    QStringList lines;
    QJsonArray json;
    for (const FoundBoard &board : boards) {
        const Identity &identity = board.identity;
        const QString address = board.address().toString();
        const QString mac = identity.mac ? identity.mac->toString() : QString();
        // Tabs, because models and names have spaces in them.
        lines.append(QStringList{address, orDash(mac), orDash(identity.model), orDash(identity.firmware),
                                 orDash(board.name)}
                         .join(u'\t'));
        json.append(QJsonObject{{u"address"_s, address},
                                {u"mac"_s, orNull(mac)},
                                {u"model"_s, orNull(identity.model)},
                                {u"firmware"_s, orNull(identity.firmware)},
                                {u"name"_s, orNull(board.name)},
                                {u"mask"_s, orNull(board.network.mask.toString())},
                                {u"adapter"_s, orNull(board.adapter)},
                                {u"foreignSubnet"_s, board.foreignSubnet},
                                {u"simulated"_s, identity.simulated}});
        if (board.foreignSubnet)
            context.tell(Tr::tr("%1 is outside the subnet of %2. Give it an address with set-ip and its MAC.")
                             .arg(address, board.adapter));
        if (identity.simulated)
            context.tell(Tr::tr("%1 is simulated.").arg(address));
    }
    context.print(lines, json);
}

Task<ExitStatus> runScan(Context &context)
{
    CO_LET(reach, co_await scanReach(context));
    auto *scanner = new Scanner(context.linkOptions().tap, &context);
    CO_LET(boards, co_await scanner->scan(reach));
    printFound(context, boards);
    if (boards.isEmpty())
        context.tell(Tr::tr("No board answered on %1.").arg(reach.label()) + u"\n- "_s +
                     emptyScanAdvice().join(u"\n- "_s));
    co_return ExitStatus::Done;
}

} // namespace

QCommandLineOption interfaceOption()
{
    return {u"interface"_s, Tr::tr("Broadcast on this adapter only."), u"NAME"_s};
}

Command scanCommand()
{
    return {.name = u"scan"_s,
            .usage = u"[--interface NAME]... [--target HOST]..."_s,
            .summary = Tr::tr("Find boards. Prints address, MAC, model, firmware and name."),
            .mostArguments = 0,
            .options = {interfaceOption(),
                        {u"target"_s, Tr::tr("Ask this host, and broadcast nothing."), u"HOST"_s}},
            .run = runScan};
}

} // namespace pinbench::cli
