#pragma once

#include "protocols/device/device.h"
#include "widgets/controls/table_model.h"

namespace pinbench {

/// The events in a board's history. They reach the views in batches, so that a flood cannot stall the window.
class EventModel : public TableModel
{
    Q_OBJECT

public:
    enum Column { Time, Kind, Channel, Text };

    EventModel(const Device &device, QObject *parent);

    /// Takes in what the history has gained and lost.
    void catchUp();

    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;

protected:
    [[nodiscard]] qsizetype size() const override { return m_end - m_begin; }

private:
    const Device &m_device;
    const EventLog &m_log;
    qint64 m_begin;
    qint64 m_end;
    QTimer m_catchUpSoon;
};

} // namespace pinbench
