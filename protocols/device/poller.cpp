#include "protocols/device/poller.h"

#include "protocols/base/clock.h"

#include <QScopeGuard>

namespace pinbench {

Poller::Poller(Link &link, Readings &readings, History &history, std::function<Task<void>()> readChannels)
    : m_link(link), m_readings(readings), m_history(history), m_readChannels(std::move(readChannels))
{
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&link, &Link::idle, this, &Poller::pollNow);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        if (m_inStep)
            schedule();
        markStaleIfOverdue();
        poll();
    });
}

void Poller::setOnline(bool online)
{
    m_online = online;
    m_readings.setLive(online);
    if (!online)
        m_history.addGap();
    schedule();
    pollAgainIfFlatOut();
}

void Poller::setInterval(std::chrono::milliseconds interval)
{
    m_interval = interval;
    schedule();
}

void Poller::setFlatOut(bool on)
{
    m_flatOut = on;
    if (on)
        poll();
}

void Poller::schedule()
{
    if (!m_online || m_interval <= 0ms)
        return m_timer.stop();
    const auto now =
        std::chrono::floor<std::chrono::milliseconds>(std::chrono::steady_clock::now().time_since_epoch());
    m_timer.start(m_interval - (m_inStep ? now % m_interval : 0ms));
}

void Poller::pollAgainIfFlatOut()
{
    if (m_flatOut && m_online)
        QMetaObject::invokeMethod(this, &Poller::pollNow, Qt::QueuedConnection);
}

Task<void> Poller::poll()
{
    if (m_polling || !m_online)
        co_return {};
    m_polling = true;
    const auto done = qScopeGuard([this] { m_polling = false; });
    CO_LET(turn, co_await m_link.takeTurn(Priority::Poll));
    const double started = benchTime();
    const Result<void> result = co_await m_readChannels();
    turn.reset();
    if (!result) {
        // A board that cannot be read must not look as if it could.
        m_link.drop(result.error());
        co_return Failure(result.error());
    }
    if (m_online) {
        m_readings.observe();
        m_readings.setLive(true);
        recordPoll(started);
    }
    emit updated();
    pollAgainIfFlatOut();
    emit polled();
    co_return {};
}

void Poller::recordPoll(double started)
{
    m_lastPoll = benchTime();
    m_history.addPoll(m_lastPoll, m_readings, longestPause(), m_lastPoll - started);
    m_pollDuration = m_lastPoll - started;
}

void Poller::recordChanges()
{
    // Offline, the driver's image may be half replaced; what was shown last stays, as stale.
    if (m_online) {
        m_readings.observe();
        if (const double now = benchTime(); now - m_lastPoll <= longestPause())
            m_history.addChanges(now, m_readings);
    }
    emit updated();
}

double Poller::longestPause() const
{
    const std::chrono::duration<double> interval = m_interval > 0ms ? m_interval : m_link.options().keepAlive;
    return 1 + 2 * std::max(interval.count(), m_pollDuration);
}

void Poller::markStaleIfOverdue()
{
    if (!m_polling || benchTime() - m_lastPoll <= longestPause())
        return;
    m_readings.setLive(false);
    m_history.addGap();
    emit updated();
}

} // namespace pinbench
