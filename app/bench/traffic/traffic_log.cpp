#include "app/bench/traffic/traffic_log.h"

#include "app/bench/traffic/capture.h"

namespace pinbench {
namespace {

bool cameBefore(const TrafficEntry &one, const TrafficEntry &other)
{
    return one->number < other->number;
}

} // namespace

TrafficLog::TrafficLog(TrafficTap &tap)
{
    connect(&tap, &TrafficTap::passed, this, &TrafficLog::add);
    connect(&tap, &TrafficTap::ended, this, &TrafficLog::add);
}

void TrafficLog::add(const Traffic &traffic)
{
    Shelf &shelf = m_shelves.at(qToUnderlying(traffic.purpose));
    shelf.entries.push_back(std::make_shared<const LoggedTraffic>(LoggedTraffic{traffic, m_next++}));
    shelf.bytes += shelf.entries.back()->weight();
    while (std::ssize(shelf.entries) > mostEntries || shelf.bytes > mostBytes) {
        shelf.bytes -= shelf.entries.front()->weight();
        shelf.entries.pop_front();
    }
}

TrafficEntries TrafficLog::entries(qint64 first, qsizetype most) const
{
    TrafficEntries all;
    for (const Shelf &shelf : m_shelves) {
        const auto end = shelf.entries.end();
        const auto begin =
            std::partition_point(end - std::min<qsizetype>(most, std::ssize(shelf.entries)), end,
                                 [first](const TrafficEntry &entry) { return entry->number < first; });
        all.insert(all.end(), begin, end);
        std::inplace_merge(all.begin(), all.end() - (end - begin), all.end(), cameBefore);
    }
    return all;
}

void TrafficLog::clear()
{
    m_shelves = {};
}

QByteArray toPcapng(const TrafficEntries &entries)
{
    PcapngEncoder encoder;
    QByteArray file = PcapngEncoder::header();
    for (const TrafficEntry &entry : entries)
        file += encoder.packets(*entry);
    return file;
}

} // namespace pinbench
