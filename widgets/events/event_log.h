#pragma once

#include "protocols/device/annotations.h"
#include "protocols/device/description.h"

#include <QAbstractTableModel>
#include <QTimer>

#include <deque>

namespace pinbench {

/// The newest events of a board. They reach the views in batches, so that a flood cannot stall the window.
class EventLog : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { Time, Kind, Channel, Text, ColumnCount };
    static constexpr qsizetype capacity = 20'000;

    EventLog(const Annotations &annotations, QObject *parent);

    void add(const BoardEvent &event);
    void clear();
    /// Since the last clear(), including those that have made room.
    [[nodiscard]] qint64 total() const { return m_total; }

    [[nodiscard]] int rowCount(const QModelIndex &parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex &parent = {}) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;

private:
    void flush();

    const Annotations &m_annotations;
    std::deque<BoardEvent> m_events;
    std::deque<BoardEvent> m_arriving;
    qint64 m_total = 0;
    QTimer m_flushSoon;
};

} // namespace pinbench
