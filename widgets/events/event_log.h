#pragma once

#include "protocols/device/annotations.h"
#include "protocols/device/description.h"
#include "widgets/controls/table_model.h"

#include <QTimer>

#include <deque>

namespace pinbench {

/// The newest events of a board. They reach the views in batches, so that a flood cannot stall the window.
class EventLog : public TableModel
{
    Q_OBJECT

public:
    enum Column { Time, Kind, Channel, Text };
    static constexpr qsizetype capacity = 20'000;

    EventLog(const Annotations &annotations, QObject *parent);

    void add(const BoardEvent &event);
    void clear();
    /// Since the last clear(), including those that have made room.
    [[nodiscard]] qint64 total() const { return m_total; }

    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;

protected:
    [[nodiscard]] qsizetype size() const override { return std::ssize(m_events); }

private:
    void flush();

    const Annotations &m_annotations;
    std::deque<BoardEvent> m_events;
    std::deque<BoardEvent> m_arriving;
    qint64 m_total = 0;
    QTimer m_flushSoon;
};

} // namespace pinbench
