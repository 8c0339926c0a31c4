#include "protocols/link/request_queue.h"

#include "protocols/base/text.h"

namespace pinbench {

Task<RequestQueue::Turn> RequestQueue::take(Priority priority)
{
    const std::size_t waiting = m_users.size() + m_polls.size();
    if (!m_taken && waiting == 0) {
        m_taken = true;
        m_holder = priority;
        return ready<Turn>(Turn(this));
    }
    if (waiting >= capacity)
        return ready<Turn>(
            invalid(tr("Too many requests are waiting for the board. This one was not sent.")));
    return (priority == Priority::User ? m_users : m_polls).emplace_back().task();
}

void RequestQueue::failWaiting(const Error &error)
{
    const std::array queues{std::exchange(m_users, {}), std::exchange(m_polls, {})};
    for (const auto &queue : queues) {
        for (const Promise<Turn> &promise : queue)
            promise.resolve(Failure(error));
    }
}

void RequestQueue::release()
{
    m_taken = false;
    // Through the event loop, so that the procedure that held the turn ends before the next begins.
    if (!m_users.empty() || !m_polls.empty())
        QMetaObject::invokeMethod(this, &RequestQueue::grantNext, Qt::QueuedConnection);
}

void RequestQueue::grantNext()
{
    const bool pollIsNext = m_users.empty() || (m_pollWasOvertaken && !m_polls.empty());
    auto &queue = pollIsNext ? m_polls : m_users;
    if (m_taken || queue.empty())
        return;
    const Promise<Turn> next = queue.front();
    m_holder = pollIsNext ? Priority::Poll : Priority::User;
    m_pollWasOvertaken = !pollIsNext && !m_polls.empty();
    queue.pop_front();
    m_taken = true;
    next.resolve(Turn(this));
}

} // namespace pinbench
