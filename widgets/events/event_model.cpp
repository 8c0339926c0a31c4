#include "widgets/events/event_model.h"

#include "protocols/base/text.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"
#include "widgets/controls/transcript.h"

namespace pinbench {

EventModel::EventModel(const Device &device, QObject *parent)
    : TableModel({tr("Received"), tr("Kind"), tr("Channel"), tr("Event")}, parent), m_device(device),
      m_log(device.history().events()), m_begin(m_log.begin()), m_end(m_log.end())
{
    m_catchUpSoon.setSingleShot(true);
    m_catchUpSoon.setInterval(80ms);
    connect(&m_catchUpSoon, &QTimer::timeout, this, &EventModel::catchUp);
    connect(&device, &Device::reported, this, [this] {
        if (!m_catchUpSoon.isActive())
            m_catchUpSoon.start();
    });
}

void EventModel::catchUp()
{
    if (const qint64 gone = std::min(m_log.begin(), m_end) - m_begin; gone > 0) {
        beginRemoveRows({}, 0, static_cast<int>(gone) - 1);
        m_begin += gone;
        endRemoveRows();
    }
    if (m_begin == m_end)
        m_begin = m_end = m_log.begin();
    if (const qint64 arrived = m_log.end() - m_end; arrived > 0) {
        beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(arrived) - 1);
        m_end += arrived;
        endInsertRows();
    }
}

QVariant EventModel::data(const QModelIndex &index, int role) const
{
    // The history may have dropped it since the last batch.
    if (!index.isValid() || m_begin + index.row() < m_log.begin())
        return {};
    const BoardEvent &event = m_log.at(m_begin + index.row());
    if (role == Qt::DecorationRole && index.column() == Kind && event.kind == BoardEvent::Kind::Loss)
        return toneIcon(Tone::Warning);
    if (role == Qt::ToolTipRole && index.column() == Text)
        return plainToolTip(event.text);
    if (role != Qt::DisplayRole)
        return {};
    switch (index.column()) {
    case Time:
        return clockText(event.time.toLocalTime().time());
    case Kind:
        return QStringList{tr("digital"), tr("analog"), tr("counter"), tr("data"), tr("loss")}.at(
            static_cast<int>(event.kind));
    case Channel:
        return (event.channel + u' ' + m_device.labels().signalOn(event.channel).label).trimmed();
    default:
        return event.text;
    }
}

} // namespace pinbench
