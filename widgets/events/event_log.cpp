#include "widgets/events/event_log.h"

#include "protocols/base/text.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"
#include "widgets/controls/transcript.h"

namespace pinbench {

EventLog::EventLog(const Annotations &annotations, QObject *parent)
    : TableModel({tr("Received"), tr("Kind"), tr("Channel"), tr("Event")}, parent), m_annotations(annotations)
{
    m_flushSoon.setSingleShot(true);
    m_flushSoon.setInterval(80);
    connect(&m_flushSoon, &QTimer::timeout, this, &EventLog::flush);
}

void EventLog::add(const BoardEvent &event)
{
    ++m_total;
    m_arriving.push_back(event);
    if (std::ssize(m_arriving) > capacity)
        m_arriving.pop_front();
    if (!m_flushSoon.isActive())
        m_flushSoon.start();
}

void EventLog::flush()
{
    if (m_arriving.empty())
        return;
    if (const auto surplus = static_cast<int>(std::ssize(m_events) + std::ssize(m_arriving) - capacity);
        surplus > 0) {
        beginRemoveRows({}, 0, surplus - 1);
        m_events.erase(m_events.begin(), m_events.begin() + surplus);
        endRemoveRows();
    }
    beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(m_arriving.size()) - 1);
    std::ranges::move(m_arriving, std::back_inserter(m_events));
    m_arriving.clear();
    endInsertRows();
}

void EventLog::clear()
{
    beginResetModel();
    m_events.clear();
    m_arriving.clear();
    m_total = 0;
    endResetModel();
}

QVariant EventLog::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const BoardEvent &event = m_events[index.row()];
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
        return (event.channel + u' ' + m_annotations.channel(event.channel).label).trimmed();
    default:
        return event.text;
    }
}

} // namespace pinbench
