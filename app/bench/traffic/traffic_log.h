#pragma once

#include "protocols/link/traffic.h"

#include <array>
#include <deque>
#include <memory>

namespace pinbench {

struct LoggedTraffic : Traffic {
    qint64 number = 0; ///< Its place in the order of all.

    [[nodiscard]] qsizetype weight() const { return std::max(bytes.size(), frames.size()) + request.size(); }
};

using TrafficEntry = std::shared_ptr<const LoggedTraffic>;
using TrafficEntries = std::deque<TrafficEntry>;

/// The newest traffic. Each purpose has room of its own, so that polling or a flood of events never pushes
/// out the write that one is looking for.
class TrafficLog : public QObject
{
    Q_OBJECT

public:
    static constexpr qsizetype purposes = qToUnderlying(Purpose::Discovery) + 1;
    /// Both for each purpose.
    static constexpr qsizetype mostEntries = 10'000;
    static constexpr qsizetype mostBytes = 4 << 20;

    explicit TrafficLog(TrafficTap &tap);

    /// In their order: those from this number on, but no more than the last `most` of each purpose.
    [[nodiscard]] TrafficEntries entries(qint64 first = 0, qsizetype most = mostEntries) const;
    [[nodiscard]] qint64 nextNumber() const { return m_next; }
    void clear();

private:
    struct Buffer {
        TrafficEntries entries;
        qsizetype bytes = 0;
    };

    void add(const Traffic &traffic);

    std::array<Buffer, purposes> m_buffers;
    qint64 m_next = 0;
};

/// A whole pcapng file.
QByteArray toPcapng(const TrafficEntries &entries);

} // namespace pinbench
