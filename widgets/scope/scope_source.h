#pragma once

#include "protocols/device/device.h"
#include "protocols/device/history/rate_meter.h"
#include "protocols/device/history/recorded_history.h"
#include "widgets/scope/trace.h"

#include <QPointer>

#include <map>

namespace pinbench {

/// One row of a scope: a channel of a board, or a column of a recording.
struct ScopeItem {
    QPointer<Device> device;
    QString channel;
    QString signalId; ///< The workspace's, which stays when the signal moves. Empty for a spare channel.
    qsizetype column = 0;
    bool visible = true;
    bool rate = false; ///< A counter's rate, in place of its count.

    [[nodiscard]] bool isSameSignal(const ScopeItem &other) const
    {
        if (!signalId.isEmpty() && !other.signalId.isEmpty())
            return signalId == other.signalId;
        return device == other.device && channel == other.channel && column == other.column;
    }
    bool operator==(const ScopeItem &other) const = default;
};

/// What a scope shows: the histories of boards, or a recording.
class ScopeSource : public QObject
{
    Q_OBJECT

public:
    /// Without a recording, it is live.
    explicit ScopeSource(std::shared_ptr<const RecordedHistory> recording = nullptr);

    /// Null while it is live.
    [[nodiscard]] const RecordedHistory *recording() const { return m_recording.get(); }
    [[nodiscard]] bool isLive() const { return m_recording == nullptr; }
    [[nodiscard]] const QList<ScopeItem> &items() const { return m_items; }
    void setItems(const QList<ScopeItem> &items);

    /// One for each item, and one for each other unit that its channel had within `view`.
    QList<Trace> traces(TimeSpan view);
    Trace traceOf(qsizetype item);
    /// The board's own value, and what qualifies it.
    [[nodiscard]] QString noteOn(qsizetype item) const;
    [[nodiscard]] bool isCounter(qsizetype item) const;

    [[nodiscard]] TimeSpan extent() const;
    [[nodiscard]] WallClock clock() const;
    /// Seconds between two readings of the slowest signal that is shown.
    [[nodiscard]] double interval() const;
    /// Its boards, with those that are simulated marked, or its file.
    [[nodiscard]] QString origin() const;

signals:
    void itemsChanged();

private:
    struct Rate {
        SampleStore store{1};
        RateMeter meter{4};
        std::optional<double> until;
    };

    Trace liveTrace(const ScopeItem &item, const History::Track *track) const;
    void turnIntoRate(Trace &trace, double modulus);

    std::shared_ptr<const RecordedHistory> m_recording;
    QList<ScopeItem> m_items;
    bool m_manyBoards = false;
    std::map<const StepSeries *, Rate> m_rates;
};

} // namespace pinbench
