#pragma once

#include "protocols/device/history/history.h"
#include "protocols/device/readings.h"
#include "protocols/link/link.h"

#include <QTimer>

namespace pinbench {

/// Reads a board again and again while it is online, and keeps its readings and its history up to date.
class Poller : public QObject
{
    Q_OBJECT

public:
    /// `readChannels` is called with the link's turn held. If it fails, the connection is dropped.
    Poller(Link &link, Readings &readings, History &history, std::function<Task<void>()> readChannels);

    void setOnline(bool online);

    [[nodiscard]] std::chrono::milliseconds interval() const { return m_interval; }
    /// With 0, the board is read only as often as the keep-alive needs.
    void setInterval(std::chrono::milliseconds interval);
    /// Polls at whole multiples of the interval.
    void setInStep(bool on) { m_inStep = on; }
    /// Begins each poll as the last one ends, whatever the interval. The user's requests still go first.
    void setFlatOut(bool on);
    /// Does nothing while a poll is under way.
    void pollNow() { poll(); }

    /// Every channel has been read, from this bench time until now.
    void recordPoll(double started);
    /// Takes over what a request has changed between two polls.
    void recordChanges();

signals:
    void updated();
    void polled();

private:
    Task<void> poll();
    void schedule();
    void pollAgainIfFlatOut();
    /// Seconds between two polls, beyond which the board counts as not read.
    [[nodiscard]] double longestPause() const;
    void markStaleIfOverdue();

    Link &m_link;
    Readings &m_readings;
    History &m_history;
    std::function<Task<void>()> m_readChannels;
    std::chrono::milliseconds m_interval{0};
    double m_lastPoll = 0;
    double m_pollDuration = 0;
    QTimer m_timer;
    bool m_online = false;
    bool m_inStep = false;
    bool m_flatOut = false;
    bool m_polling = false;
};

} // namespace pinbench
