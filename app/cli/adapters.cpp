#include "app/cli/commands.h"
#include "protocols/boards/registry.h"
#include "protocols/discovery/diagnosis.h"

#include <QJsonArray>
#include <QJsonObject>

namespace pinbench::cli {
namespace {

Task<ExitStatus> runAdapters(Context &context)
{
    const QStringList states{u"up"_s, u"no-address"_s, u"no-link"_s, u"off"_s};
    const QStringList named = context.options().values(u"interface"_s);
    for (const QString &name : named)
        CO_TRY(adapterNamed(name));
    const QList<Adapter> adapters = allAdapters();
    QStringList lines;
    QJsonArray json;
    for (const Adapter &adapter : adapters) {
        if (!named.isEmpty() && !named.contains(adapter.name))
            continue;
        QStringList addresses;
        for (const NetworkConfig &network : adapter.networks)
            addresses.append(network.toString());
        QStringList problems;
        const QList<Obstacle> obstacles = diagnose(adapter, adapters, boardTypes());
        for (const Obstacle &obstacle : obstacles)
            problems.append(obstacle.text);
        const QString &state = states.at(qToUnderlying(adapter.state));
        lines.append(
            QStringList{adapter.name, state, orDash(addresses.join(u',')), orDash(problems.join(u' '))}.join(
                u'\t'));
        json.append(QJsonObject{{u"name"_s, adapter.name},
                                {u"state"_s, state},
                                {u"addresses"_s, QJsonArray::fromStringList(addresses)},
                                {u"problems"_s, QJsonArray::fromStringList(problems)}});
    }
    context.print(lines, json);
    co_return ExitStatus::Done;
}

} // namespace

Command adaptersCommand()
{
    return {.name = u"adapters"_s,
            .summary = Tr::tr("List this computer’s adapters: name, state, addresses, and any problem."),
            .mostArguments = 0,
            .run = runAdapters,
            .takesSeveralAdapters = true};
}

} // namespace pinbench::cli
