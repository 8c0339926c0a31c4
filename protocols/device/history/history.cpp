#include "protocols/device/history/history.h"

#include "protocols/device/readings.h"

namespace pinbench {
namespace {

/// Counting walks through every track, so it is not done for each poll.
constexpr int additionsPerCount = 16;

std::optional<double> numberOf(const Observation &observation)
{
    return observation.value ? std::optional(observation.value->number()) : std::nullopt;
}

} // namespace

History::History(std::shared_ptr<HistoryBudget> budget) : m_budget(std::move(budget))
{
    if (m_budget)
        m_budget->m_histories.push_back(this);
}

History::~History()
{
    if (!m_budget)
        return;
    std::erase(m_budget->m_histories, this);
    m_budget->m_used -= m_bytes;
}

void History::clearEvents()
{
    m_events.clear();
    countBytes();
}

void History::endTrack(Track &track)
{
    track.ended = m_lastRead.value_or(m_latest);
    if (track.column)
        m_samples.closeColumn(*track.column);
    else
        track.steps.set(*track.ended, std::nullopt);
}

History::Track &History::trackFor(const QString &channel, ChannelKind kind, const Range &range)
{
    Track *&newest = m_newest[channel];
    if (newest != nullptr && !newest->ended) {
        // A channel whose range cannot be read at present has no unit, and no value either.
        if (newest->kind == kind && (newest->range.unit == range.unit || range.unit.isEmpty()))
            return *newest;
        endTrack(*newest);
    }
    newest = &m_tracks.emplace_back(Track{.channel = channel, .kind = kind, .range = range});
    if (kind == ChannelKind::AnalogInput)
        newest->column = m_samples.addColumn();
    return *newest;
}

void History::describe(const Readings &readings)
{
    if (!m_budget)
        return;
    m_sources.clear();
    for (const Channel &channel : readings.description().channels) {
        const auto range = std::get<Range>(readings.domain(channel.name));
        m_sources.push_back(
            {readings.bindings().indexOf(channel.name), &trackFor(channel.name, channel.kind, range)});
    }
    for (Track &track : m_tracks) {
        if (!track.ended && std::ranges::count(m_sources, &track, &Source::track) == 0)
            endTrack(track);
    }
}

void History::followUnits(const Readings &readings)
{
    for (Source &source : m_sources) {
        const Track &track = *source.track;
        if (!readings.bindings().entries().at(source.entry).binding.range)
            continue;
        if (const auto range = std::get<Range>(readings.domain(track.channel));
            range.unit != track.range.unit)
            source.track = &trackFor(track.channel, track.kind, range);
    }
}

void History::setStep(const Source &source, double time, const Readings &readings) const
{
    // An event that came during the last poll, or since, may be newer than what that has read.
    if (source.track->lastEvent < m_pollBegan)
        source.track->steps.set(time, numberOf(readings.observed(source.entry)));
}

void History::addPoll(double time, const Readings &readings, double longestPause, double duration)
{
    m_pollBegan = time - duration;
    if (time - std::exchange(m_lastPoll, time) > longestPause)
        addGap();
    if (m_sources.empty())
        return;
    followUnits(readings);
    constexpr float unread = std::numeric_limits<float>::quiet_NaN();
    m_row.assign(m_samples.columnCount(), unread);
    for (const Source &source : m_sources) {
        const std::optional<double> value = numberOf(readings.observed(source.entry));
        if (source.track->column)
            m_row[*source.track->column] = value ? static_cast<float>(*value) : unread;
        else
            setStep(source, time, readings);
    }
    if (!m_row.empty())
        m_samples.append(time, m_row);
    m_lastRead = time;
    noteGrowth(time);
}

void History::addChanges(double time, const Readings &readings)
{
    if (!m_lastRead)
        return;
    followUnits(readings);
    for (const Source &source : m_sources) {
        if (!source.track->column)
            setStep(source, time, readings);
    }
    m_lastRead = time;
    noteGrowth(time);
}

void History::addGap()
{
    const std::optional<double> since = std::exchange(m_lastRead, std::nullopt);
    if (!since)
        return;
    for (const Source &source : m_sources)
        source.track->steps.set(*since, std::nullopt);
    if (m_samples.columnCount() > 0)
        m_samples.appendGap(*since);
}

void History::addEvent(double time, const BoardEvent &event)
{
    if (!m_budget)
        return;
    m_events.add(time, event);
    if (Track *track = m_newest.value(event.channel); track != nullptr && event.level && m_lastRead) {
        track->steps.set(time, *event.level ? 1 : 0);
        track->lastEvent = time;
        m_lastRead = time;
    }
    noteGrowth(time);
}

void History::noteGrowth(double time)
{
    m_oldest = m_oldest.value_or(time);
    m_latest = time;
    if (++m_uncounted < additionsPerCount)
        return;
    countBytes();
    m_budget->enforce();
}

void History::countBytes()
{
    qint64 bytes = m_samples.bytes() + m_events.bytes();
    for (const Track &track : m_tracks)
        bytes += track.steps.bytes();
    if (m_budget)
        m_budget->m_used += bytes - m_bytes;
    m_bytes = bytes;
    m_uncounted = 0;
}

bool History::dropOldest()
{
    constexpr double leastSeconds = 0.1;
    const double latest = m_lastRead.value_or(m_latest);
    if (!m_oldest || *m_oldest >= latest)
        return false;
    const double cut = std::min(latest, *m_oldest + std::max((latest - *m_oldest) / 16, leastSeconds));
    m_samples.dropBefore(m_samples.rowAt(cut));
    m_events.dropBefore(cut);
    for (Track &track : m_tracks)
        track.steps.dropBefore(cut);
    m_oldest = cut;
    countBytes();
    return true;
}

void HistoryBudget::enforce()
{
    while (m_used > m_limit) {
        if (!(*std::ranges::max_element(m_histories, {}, &History::bytes))->dropOldest())
            return;
    }
}

} // namespace pinbench
