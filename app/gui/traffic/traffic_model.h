#pragma once

#include "app/bench/traffic/traffic_log.h"
#include "protocols/device/device.h"
#include "widgets/controls/table_model.h"

namespace pinbench {

class Workshop;

struct TrafficFilter {
    QPointer<Device> board; ///< Null for all.
    QString text;           ///< Looked for in the board's name, the meaning and the bytes.
    bool polling = false;
};

/// The part of a bench's traffic log that passes a filter. It takes rows in small batches, so that neither a
/// flood nor a search through a full log stalls the window.
class TrafficModel : public TableModel
{
    Q_OBJECT

public:
    enum Column { Time, Board, Sign, Meaning, Bytes };
    static constexpr qsizetype mostRows = TrafficLog::purposes * TrafficLog::mostEntries;
    static constexpr qsizetype mostBytes = TrafficLog::purposes * TrafficLog::mostBytes;

    TrafficModel(Workshop &workshop, QObject *parent);

    void setFilter(const TrafficFilter &filter);
    /// While paused, it shows and filters the log as it was. The log itself goes on.
    void setPaused(bool paused);
    /// An inactive model costs nothing.
    void setActive(bool active);
    void clear();

    /// All that the filter chooses from.
    [[nodiscard]] TrafficEntries unfiltered() const;
    [[nodiscard]] const Traffic &traffic(int row) const { return *m_rows.at(row); }
    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;

protected:
    [[nodiscard]] qsizetype size() const override { return std::ssize(m_rows); }

private:
    void startOver();
    void takeSome();
    void append(const TrafficEntries &entries);
    [[nodiscard]] bool passes(const Traffic &traffic) const;

    Workshop &m_workshop;
    TrafficFilter m_filter;
    std::optional<TrafficEntries> m_frozen;
    TrafficEntries m_unseen; ///< Not yet held against the filter.
    TrafficEntries m_rows;
    qsizetype m_bytes = 0;
    qint64 m_next = 0;
    QTimer m_timer;
};

} // namespace pinbench
