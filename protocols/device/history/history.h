#pragma once

#include "protocols/device/history/event_log.h"
#include "protocols/device/history/sample_store.h"
#include "protocols/device/history/step_series.h"

#include <memory>

namespace pinbench {

class HistoryBudget;
class Readings;

/// What one board has read and reported since it first connected, with gaps where it was not read.
/// Times are benchTime()'s, and values are in the board's units.
class History
{
public:
    /// One channel for as long as it had one unit. A change of unit ends a track and begins another.
    struct Track {
        QString channel;
        ChannelKind kind = ChannelKind::Pin;
        Range range;
        std::optional<qsizetype> column; ///< In samples(), for an analog input. The others have steps.
        StepSeries steps;
        std::optional<double> ended;
        double lastEvent = -1; ///< When the board last reported its level unasked.
    };

    /// Without a budget, it keeps nothing.
    explicit History(std::shared_ptr<HistoryBudget> budget);
    ~History();
    Q_DISABLE_COPY_MOVE(History)

    /// Oldest first. None is ever removed.
    [[nodiscard]] const std::deque<Track> &tracks() const { return m_tracks; }
    /// The channel's newest track; null if it never had one.
    [[nodiscard]] const Track *track(const QString &channel) const { return m_newest.value(channel); }
    [[nodiscard]] const SampleStore &samples() const { return m_samples; }
    [[nodiscard]] const EventLog &events() const { return m_events; }
    /// Nothing is kept from before that time.
    [[nodiscard]] std::optional<double> oldest() const { return m_oldest; }
    [[nodiscard]] qint64 bytes() const { return m_bytes; }

    void clearEvents();

    // For whatever reads the board.
    /// At each connection, before the first poll.
    void describe(const Readings &readings);
    /// All channels have been read. If that was last done more than `longestPause` before, a gap lies
    /// between.
    void addPoll(double time, const Readings &readings, double longestPause, double duration = 0);
    /// A write has been read back, which may show a change that is over before the next poll.
    void addChanges(double time, const Readings &readings);
    /// Nothing is known since the last reading.
    void addGap();
    void addEvent(double time, const BoardEvent &event);

    /// For the budget: frees a sixteenth of the time that it covers. False if there is nothing left to free.
    bool dropOldest();

private:
    struct Source {
        qsizetype entry = 0; ///< In the driver's bindings.
        Track *track = nullptr;
    };

    Track &trackFor(const QString &channel, ChannelKind kind, const Range &range);
    void endTrack(Track &track);
    void setStep(const Source &source, double time, const Readings &readings) const;
    void followUnits(const Readings &readings);
    void noteGrowth(double time);
    void countBytes();

    std::shared_ptr<HistoryBudget> m_budget;
    std::deque<Track> m_tracks;
    QHash<QString, Track *> m_newest;
    std::vector<Source> m_sources;
    SampleStore m_samples;
    std::vector<float> m_row;
    EventLog m_events;
    std::optional<double> m_oldest;
    double m_latest = 0;
    std::optional<double> m_lastRead; ///< Nothing in a gap.
    double m_lastPoll = 0;
    double m_pollBegan = 0;
    qint64 m_bytes = 0;
    int m_uncounted = 0;
};

/// The memory that the histories of a bench share. When it is used up, the largest loses its oldest part.
class HistoryBudget
{
public:
    static constexpr qint64 usualLimit = qint64{192} << 20;

    explicit HistoryBudget(qint64 limit = usualLimit) : m_limit(limit) {}

    [[nodiscard]] qint64 used() const { return m_used; }

private:
    friend class History;

    void enforce();

    qint64 m_limit;
    qint64 m_used = 0;
    std::vector<History *> m_histories;
};

} // namespace pinbench
