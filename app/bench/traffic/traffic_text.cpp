#include "app/bench/traffic/traffic_text.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/registry.h"
#include "protocols/device/device.h"

namespace pinbench {
namespace {

QString meaningOfDatagram(const Traffic &traffic)
{
    const bool sent = traffic.direction == Direction::Sent;
    for (const BoardType &type : boardTypes()) {
        if (!type.discovery)
            continue;
        if (const std::optional<FoundBoard> board =
                sent ? std::nullopt : type.discovery->parseAnswer(traffic.bytes)) {
            const Identity &identity = board->identity;
            return joined({u"Here is"_s, identity.model, identity.mac ? identity.mac->toString() : QString()},
                          u" "_s);
        }
        if (traffic.remote.port != type.discovery->port && traffic.local.port != type.discovery->port)
            continue;
        if (const QString meaning = type.discovery->describe(traffic.direction, traffic.bytes, {});
            !meaning.isEmpty())
            return type.name + u": "_s + meaning;
    }
    return {};
}

} // namespace

QString meaningOf(const Traffic &traffic)
{
    if (!traffic.problem.isEmpty())
        return traffic.problem;
    if (traffic.purpose == Purpose::Stream)
        return u"Port %1: "_s.arg(traffic.remote.port) + printableText(traffic.bytes);
    if (traffic.frames.isEmpty())
        return Tr::tr("Not a whole frame");
    QString meaning;
    if (traffic.purpose == Purpose::Discovery)
        meaning = meaningOfDatagram(traffic);
    else if (traffic.describe != nullptr)
        meaning = traffic.describe(traffic.direction, traffic.frames, traffic.request);
    return meaning.isEmpty() ? Tr::tr("Not understood") : meaning;
}

QString signOf(const Traffic &traffic)
{
    if (!traffic.problem.isEmpty())
        return u"✕"_s;
    return traffic.direction == Direction::Sent ? u"→"_s : u"←"_s;
}

QString bytesText(const Traffic &traffic)
{
    return hexDump(traffic.frames.isEmpty() ? traffic.bytes : traffic.frames);
}

bool belongsTo(const Traffic &traffic, const Device &device)
{
    const Endpoint &endpoint = device.address().endpoint;
    if (traffic.purpose == Purpose::Stream || traffic.purpose == Purpose::Discovery)
        return traffic.host == endpoint.host || (device.isOnline() && traffic.remote.host == device.peer());
    return traffic.remote.port == endpoint.port && traffic.transport == endpoint.transport &&
           traffic.host == endpoint.host;
}

QString partnerOf(const Traffic &traffic, const QList<Device *> &boards)
{
    for (const Device *device : boards) {
        if (belongsTo(traffic, *device))
            return device->displayName();
    }
    return traffic.host + u':' + QString::number(traffic.remote.port);
}

QString trafficLine(const Traffic &traffic, const QList<Device *> &boards)
{
    return QStringList{traffic.time.toString(Qt::ISODateWithMs), partnerOf(traffic, boards), signOf(traffic),
                       meaningOf(traffic), bytesText(traffic)}
        .join(u'\t');
}

} // namespace pinbench
