#pragma once

#include "protocols/device/description.h"

#include <deque>

namespace pinbench {

/// The newest events of a board. They are numbered from 0 as they arrive, and keep their number.
class EventLog
{
public:
    static constexpr qsizetype capacity = 20'000;

    void add(double time, const BoardEvent &event);
    void dropBefore(double time);
    void clear();

    [[nodiscard]] qint64 begin() const { return m_first; }
    [[nodiscard]] qint64 end() const { return m_first + std::ssize(m_entries); }
    [[nodiscard]] const BoardEvent &at(qint64 number) const { return m_entries[number - m_first].event; }
    /// Since the last clear(), including those that have made room.
    [[nodiscard]] qint64 total() const { return end() - m_clearedAt; }
    [[nodiscard]] qint64 bytes() const { return m_bytes; }

private:
    struct Entry {
        double time = 0;
        BoardEvent event;

        [[nodiscard]] qint64 bytes() const;
    };

    void dropOldest();

    std::deque<Entry> m_entries;
    qint64 m_first = 0;
    qint64 m_clearedAt = 0;
    qint64 m_bytes = 0;
};

} // namespace pinbench
