#pragma once

#include "protocols/base/task.h"

#include <QObject>

#include <deque>

namespace pinbench {

enum class Priority { User, Poll };

/// Hands out turns on a link, one at a time. A turn may span several exchanges, so that reading, changing
/// and writing a register is one step that nothing else gets into.
class RequestQueue : public QObject
{
    Q_OBJECT

public:
    static constexpr std::size_t capacity = 256;

    struct Release {
        void operator()(RequestQueue *queue) const { queue->release(); }
    };
    /// The link belongs to whoever holds this.
    using Turn = std::unique_ptr<RequestQueue, Release>;

    /// Users' turns come in the order asked. A waiting poll lets one of them go first, and no more, so that
    /// a long job cannot starve polling.
    Task<Turn> take(Priority priority);
    void failWaiting(const Error &error);
    [[nodiscard]] Priority holder() const { return m_holder; }

private:
    void release();
    void grantNext();

    std::deque<Promise<Turn>> m_users;
    std::deque<Promise<Turn>> m_polls;
    bool m_taken = false;
    bool m_pollWasOvertaken = false;
    Priority m_holder = Priority::User;
};

} // namespace pinbench
