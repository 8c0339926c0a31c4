#include "protocols/device/history/event_log.h"

namespace pinbench {

qint64 EventLog::Entry::bytes() const
{
    // The heads of two strings and of a time.
    constexpr qint64 onHeap = 120;
    return qint64{sizeof(Entry)} + onHeap +
           (event.channel.size() + event.text.size()) * qint64{sizeof(QChar)};
}

void EventLog::add(double time, const BoardEvent &event)
{
    m_entries.push_back({time, event});
    m_bytes += m_entries.back().bytes();
    if (std::ssize(m_entries) > capacity)
        dropOldest();
}

void EventLog::dropOldest()
{
    m_bytes -= m_entries.front().bytes();
    m_entries.pop_front();
    ++m_first;
}

void EventLog::dropBefore(double time)
{
    while (!m_entries.empty() && m_entries.front().time < time)
        dropOldest();
}

void EventLog::clear()
{
    dropBefore(std::numeric_limits<double>::infinity());
    m_clearedAt = end();
}

} // namespace pinbench
