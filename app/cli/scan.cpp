#include "app/cli/commands.h"
#include "protocols/boards/registry.h"
#include "protocols/discovery/diagnosis.h"
#include "protocols/discovery/finder.h"

#include <QHostInfo>
#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>

namespace pinbench::cli {
namespace {

Task<QHostAddress> resolveTarget(QString host, QObject *context)
{
    static const QRegularExpression letter(u"[A-Za-z]"_s);
    if (!host.contains(letter))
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

Task<ScanTargets> scanTargets(Context &context)
{
    const QStringList hosts = context.options().values(u"target"_s);
    const bool factory = context.options().isSet(u"factory"_s);
    if (hosts.isEmpty()) {
        CO_LET(broadcast, broadcastTargets(context));
        broadcast.factory = factory;
        co_return std::move(broadcast);
    }
    if (factory)
        co_return invalid(Tr::tr("--target asks those hosts alone, so it does not go with --factory."));
    CO_LET(via, context.adapter());
    ScanTargets targets{.via = via};
    for (const QString &target : hosts) {
        CO_LET(ip, co_await resolveTarget(target, &context));
        targets.hosts.append(ip);
    }
    co_return targets;
}

void printFound(const Context &context, const QList<FoundBoard> &boards)
{
    QStringList lines;
    QJsonArray json;
    for (const FoundBoard &board : boards) {
        const Identity &identity = board.identity;
        const QString address = board.address().toString();
        const QString mac = identity.mac ? identity.mac->toString() : QString();
        const QString name = board.settings.name.value_or(QString());
        const QStringList troubles = troublesOf(board, boards);
        // Tabs, because models and names have spaces in them.
        lines.append(
            QStringList{address, orDash(mac), orDash(identity.model), orDash(identity.firmware), orDash(name)}
                .join(u'\t'));
        json.append(QJsonObject{{u"address"_s, address},
                                {u"mac"_s, orNull(mac)},
                                {u"model"_s, orNull(identity.model)},
                                {u"firmware"_s, orNull(identity.firmware)},
                                {u"name"_s, orNull(name)},
                                {u"serial"_s, orNull(identity.serial)},
                                {u"mask"_s, orNull(board.settings.network.mask.toString())},
                                {u"gateway"_s, orNull(board.settings.network.gateway.toString())},
                                {u"adapter"_s, orNull(board.adapter)},
                                {u"remarks"_s, QJsonArray::fromStringList(troubles)},
                                {u"simulated"_s, identity.simulated}});
        const QStringList remarks = remarksOn(board, boards);
        if (!remarks.isEmpty())
            context.tell(u"%1 %2: %3"_s.arg(address, orDash(mac), remarks.join(u", "_s)));
    }
    context.print(lines, json);
}

Task<ExitStatus> runScan(Context &context)
{
    QList<QHostAddress> probed;
    if (context.options().isSet(u"probe"_s)) {
        CO_LET(hosts, hostsToProbe(context.options().value(u"probe"_s)));
        probed = hosts;
    }
    CO_LET(targets, co_await scanTargets(context));
    targets.mapped = context.options().isSet(u"modbus"_s);
    if (targets.mapped && probed.isEmpty() && targets.hosts.isEmpty())
        co_return invalid(Tr::tr("Modbus modules answer no broadcast. Add --probe or --target."));
    auto *finder = new Finder(boardTypes(), context.linkOptions());
    finder->setParent(&context);
    QObject::connect(finder, &Finder::waiting, &context, &Context::tellCountdown);
    const Result<void> searched = co_await finder->find(targets, probed);
    // Where nothing was found, the cable may be in an adapter that was left out for having no link.
    QStringList obstacles = finder->obstacleTexts();
    const QList<Adapter> adapters = allAdapters();
    for (const Adapter &adapter : adapters) {
        if (adapter.state == AdapterState::NoLink && finder->boards().isEmpty() && targets.hosts.isEmpty() &&
            mayBeSameAdapter(targets.via, adapter.name))
            obstacles.append(obstaclesOn(adapter, adapters).value(0).text);
    }
    obstacles.removeDuplicates();
    for (const QString &obstacle : std::as_const(obstacles))
        context.tell(obstacle);
    CO_TRY(searched);
    printFound(context, finder->boards());
    if (finder->boards().isEmpty())
        context.tell(joined({Tr::tr("No board answered on %1.").arg(targets.label()),
                             targets.hosts.isEmpty() ? limitsOfScan() : QString()},
                            u" "_s));
    co_return ExitStatus::Done;
}

} // namespace

Result<ScanTargets> broadcastTargets(const Context &context)
{
    return ScanTargets::on(context.options().values(u"interface"_s));
}

Command scanCommand()
{
    return {.name = u"scan"_s,
            .usage =
                u"[--interface NAME]... [--target HOST]... [--probe NETWORK/PREFIX] [--factory] [--modbus]"_s,
            .summary = Tr::tr("Find boards. Prints address, MAC, model, firmware and name."),
            .mostArguments = 0,
            .options = {{u"factory"_s, Tr::tr("Also ask each model’s factory address, and only read.")},
                        {u"modbus"_s, Tr::tr("Also try port 502 on the hosts that are probed.")},
                        {u"target"_s, Tr::tr("Ask this host, and broadcast nothing."), u"HOST"_s},
                        {u"probe"_s, Tr::tr("Also connect to every host of this subnet, and only read."),
                         u"NETWORK/PREFIX"_s}},
            .run = runScan,
            .takesSeveralAdapters = true};
}

} // namespace pinbench::cli
