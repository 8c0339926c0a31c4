#include "app/bench/traffic/problem_report.h"

#include "app/bench/addressing/network_tools.h"
#include "app/bench/live/bench.h"
#include "app/bench/traffic/traffic_log.h"
#include "app/bench/traffic/traffic_text.h"
#include "protocols/base/text.h"

#include <QSysInfo>

namespace pinbench {
namespace {

constexpr qsizetype reportedOfEachPurpose = 1000;

QString identityLine(const Identity &identity)
{
    const auto known = [](const QString &text) { return text.isEmpty() ? u"-"_s : text; };
    return u"%1, firmware %2, serial %3, MAC %4%5"_s.arg(
        known(identity.model), known(identity.firmware), known(identity.serial),
        identity.mac ? identity.mac->toString() : u"-"_s, identity.simulated ? u", simulated"_s : QString());
}

QStringList boardLines(const Device &device)
{
    const Description &description = device.description();
    QStringList values;
    const auto addValue = [&](const QString &name) {
        if (const std::optional<Value> value = device.reading(name).value)
            values.append(name + u'=' + formatValue(device.readings().domain(name), *value));
    };
    for (const Channel &channel : description.channels)
        addValue(channel.name);
    for (const Setting &setting : description.settings)
        addValue(setting.name);
    const QString state = device.isOnline() ? u"online, round trip %1 µs"_s.arg(device.roundTrip().count())
                                            : joined({u"not connected"_s, device.outage().message}, u": "_s);
    return {device.displayName() + u" at "_s + device.address().toString(),
            u"  Identity: "_s + identityLine(description.identity),
            u"  State: "_s + state + (device.isLocked() ? u", locked"_s : QString()),
            u"  Errors: "_s +
                joined({QString::number(device.errorCount()), device.lastError()}, u", the last: "_s),
            u"  Values: "_s + values.join(u' ')};
}

} // namespace

QString problemReport(const NetworkTools &tools, const TrafficLog &traffic)
{
    const Bench &bench = tools.bench();
    QStringList lines{
        u"Pinbench problem report, "_s + QDateTime::currentDateTimeUtc().toString(Qt::ISODate),
        u"\n== Versions"_s,
        u"Pinbench "_s + QStringLiteral(PINBENCH_VERSION),
        u"Qt %1, built with %2"_s.arg(QString::fromLatin1(qVersion()), QStringLiteral(QT_VERSION_STR)),
        u"%1, %2 %3, %4"_s.arg(QSysInfo::prettyProductName(), QSysInfo::kernelType(),
                               QSysInfo::kernelVersion(), QSysInfo::currentCpuArchitecture()),
        u"Locale "_s + QLocale().name(),
        u"\n== Adapters"_s};
    const QList<Adapter> adapters = allAdapters();
    for (const Adapter &adapter : adapters) {
        lines.append(adapter.label());
        for (const NetworkConfig &network : adapter.networks.mid(1))
            lines.append(u"  "_s + network.toString());
        const QList<Obstacle> obstacles = obstaclesOn(adapter, adapters);
        for (const Obstacle &obstacle : obstacles)
            lines.append(u"  "_s + obstacle.text);
    }

    lines.append(u"\n== Open boards"_s);
    for (const Device *device : bench.boards())
        lines += boardLines(*device);

    lines.append(u"\n== Found by the last scan"_s);
    for (const FoundBoard &board : tools.found())
        lines.append(
            joined({board.settings.toString(), identityLine(board.identity), board.adapter}, u"; "_s));

    lines.append(u"\n== Recent traffic"_s);
    for (const TrafficEntry &entry : traffic.entries(0, reportedOfEachPurpose))
        lines.append(trafficLine(*entry, bench.boards()));
    return lines.join(u'\n') + u'\n';
}

} // namespace pinbench
