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
    Buffer &buffer = m_buffers.at(qToUnderlying(traffic.purpose));
    buffer.entries.push_back(std::make_shared<const LoggedTraffic>(LoggedTraffic{traffic, m_next++}));
    buffer.bytes += buffer.entries.back()->weight();
    while (std::ssize(buffer.entries) > mostEntries || buffer.bytes > mostBytes) {
        buffer.bytes -= buffer.entries.front()->weight();
        buffer.entries.pop_front();
    }
}

TrafficEntries TrafficLog::entries(qint64 first, qsizetype most) const
{
    TrafficEntries all;
    for (const Buffer &buffer : m_buffers) {
        const auto end = buffer.entries.end();
        const auto begin =
            std::partition_point(end - std::min<qsizetype>(most, std::ssize(buffer.entries)), end,
                                 [first](const TrafficEntry &entry) { return entry->number < first; });
        all.insert(all.end(), begin, end);
        std::inplace_merge(all.begin(), all.end() - (end - begin), all.end(), cameBefore);
    }
    return all;
}

void TrafficLog::clear()
{
    m_buffers = {};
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
