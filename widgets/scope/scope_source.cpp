#include "widgets/scope/scope_source.h"

#include "protocols/base/clock.h"
#include "protocols/base/text.h"
#include "protocols/device/signal_value.h"
#include "widgets/controls/theme.h"

#include <QFileInfo>
#include <QGuiApplication>
#include <QPalette>
#include <QRegularExpression>

#include <cmath>

namespace pinbench {

namespace {

constexpr qint64 mostRateRows = 2'000'000;

/// Signals without a unit share a lane only with those that are named alike, as ai0 and ai1 are.
QString laneOf(ChannelKind kind, const QString &unit, const QString &name)
{
    static const QRegularExpression number(uR"(\d.*)"_s);
    if (kind == ChannelKind::Pin)
        return {};
    return !unit.isEmpty() ? unit
                           : u'/' + (kind == ChannelKind::Counter ? name : QString(name).remove(number));
}

} // namespace

ScopeSource::ScopeSource(std::shared_ptr<const RecordedHistory> recording) : m_recording(std::move(recording))
{
    // Of many columns, those that change are shown.
    constexpr qsizetype mostShown = 24;
    qsizetype shown = 0;
    for (qsizetype index = 0; m_recording && index < std::ssize(m_recording->columns); ++index) {
        const auto figures =
            m_recording->seriesOf(m_recording->columns.at(index)).figures(0, m_recording->duration);
        const bool matters = std::ssize(m_recording->columns) <= mostShown / 2 ||
                             (figures && figures->minimum < figures->maximum);
        m_items.append({.column = index, .visible = matters && ++shown <= mostShown});
    }
}

void ScopeSource::setItems(const QList<ScopeItem> &items)
{
    if (items == m_items)
        return;
    m_items = items;
    m_manyBoards = std::ranges::any_of(
        items, [&items](const ScopeItem &item) { return item.device != items.first().device; });
    // The traces that are on show point into these until the signal has been answered.
    const std::map<const StepSeries *, Rate> rates = std::exchange(m_rates, {});
    emit itemsChanged();
}

Trace ScopeSource::liveTrace(const ScopeItem &item, const History::Track *track) const
{
    const Device &device = *item.device;
    const KnownChannel channel = track != nullptr && track->ended
                                     ? KnownChannel{track->channel, track->kind, track->range}
                                     : channelOf(device, item.channel).value_or(KnownChannel());
    const Signal signal = device.labels().signalOn(item.channel);
    const QString place = m_manyBoards ? device.displayName() + u'/' + item.channel : item.channel;
    Trace trace{.name = signal.tag.isEmpty() ? (place + u' ' + signal.label).trimmed() : signal.caption(),
                .shortName = !signal.tag.isEmpty()    ? signal.tag
                             : signal.label.isEmpty() ? place
                                                      : signal.label};
    // The user's scaling is meant for the present unit, unless it says which.
    const bool applies =
        track == nullptr || !track->ended || (signal.points && signal.points->rawUnit == channel.range.unit);
    trace.scaling.takeScalingOf(applies ? signal.fittedTo(channel.range.unit) : Signal());
    trace.range = trace.scaling.shownRange(channel.range);
    trace.lane = laneOf(channel.kind, trace.range.unit, place);
    if (track != nullptr)
        trace.series = Series::of(device.history(), *track);
    if (channel.kind != ChannelKind::AnalogInput || !applies)
        return trace;
    trace.brokenBelow = trace.scaling.brokenWireLimit(channel.range.unit);
    for (const Setting &setting : device.description().settings) {
        if (setting.role != SettingRole::Mark || setting.channel != item.channel)
            continue;
        if (const Reading mark = device.reading(setting.name); mark.value && !mark.idle)
            trace.marks.append({trace.shortName + u' ' + setting.label, mark.value->number()});
    }
    return trace;
}

void ScopeSource::turnIntoRate(Trace &trace, double modulus)
{
    const Series counts = trace.series;
    trace.name = Tr::tr("%1, rate").arg(trace.name);
    trace.range = {.decimals = 2, .unit = (trace.range.unit.isEmpty() ? u"1"_s : trace.range.unit) + u"/s"_s};
    trace.lane = trace.range.unit;
    trace.scaling = {.scale = trace.scaling.scale};
    if (counts.steps == nullptr || counts.steps->steps().empty())
        return;
    Rate &rate = m_rates[counts.steps];
    const TimeSpan all = extent();
    const double pace = std::max(0.5, isLive() ? 0 : all.length() / mostRateRows);
    for (rate.until = rate.until.value_or(counts.steps->steps().front().time); *rate.until <= all.end;
         *rate.until += pace) {
        // By the time of the last count, while it counts, so that slow pulses do not beat with the pace.
        const auto after =
            std::ranges::upper_bound(counts.steps->steps(), *rate.until, {}, &StepSeries::Step::time);
        const double counted = after == counts.steps->steps().begin() ? *rate.until : std::prev(after)->time;
        if (const std::optional<double> count = counts.valueAt(*rate.until))
            rate.meter.add(*rate.until - counted < 3 ? counted : *rate.until, *count, modulus);
        else
            rate.meter.restart();
        rate.store.append(*rate.until,
                          std::array{static_cast<float>(rate.meter.rate().value_or(std::nan("")))});
    }
    rate.store.dropBefore(rate.store.end() - mostRateRows - 1);
    trace.series = {&rate.store};
}

Trace ScopeSource::traceOf(qsizetype index)
{
    const ScopeItem &item = m_items.at(index);
    Trace trace;
    double modulus = 0;
    if (m_recording) {
        const RecordedHistory::Column &column = m_recording->columns.at(item.column);
        trace = {.series = m_recording->seriesOf(column),
                 .name = column.name,
                 .shortName = column.name,
                 .lane = laneOf(column.kind, column.range.unit, column.name),
                 .range = column.range};
        modulus = std::exp2(std::ceil(std::log2(std::max(column.range.maximum, 1.0) + 1)));
    } else if (item.device) {
        const History::Track *track = item.device->history().track(item.channel);
        trace = liveTrace(item, track);
        modulus = track != nullptr ? track->range.maximum + 1 : 0;
    }
    if (item.rate && isCounter(index))
        turnIntoRate(trace, modulus);
    const QPalette palette = QGuiApplication::palette();
    trace.item = index;
    trace.visible = item.visible;
    trace.color = trace.isPin() ? toneColor(Tone::Good, palette) : traceColor(index, palette);
    return trace;
}

QList<Trace> ScopeSource::traces(TimeSpan view)
{
    QList<Trace> all;
    for (qsizetype index = 0; index < m_items.size(); ++index) {
        const ScopeItem &item = m_items.at(index);
        const Trace present = all.emplaceBack(traceOf(index));
        if (!item.device)
            continue;
        const History &history = item.device->history();
        for (const History::Track &track : history.tracks()) {
            if (!track.ended || track.channel != item.channel || &track == history.track(item.channel) ||
                !Series::of(history, track).figures(view.start, view.end))
                continue;
            Trace &earlier = all.emplaceBack(liveTrace(item, &track));
            earlier.name = Tr::tr("%1, earlier").arg(earlier.name);
            std::tie(earlier.item, earlier.visible, earlier.color) =
                std::tie(present.item, present.visible, present.color);
            earlier.earlier = true;
        }
    }
    return all;
}

bool ScopeSource::isCounter(qsizetype item) const
{
    const ScopeItem &each = m_items.at(item);
    if (m_recording)
        return m_recording->columns.at(each.column).kind == ChannelKind::Counter;
    return each.device &&
           channelOf(*each.device, each.channel).value_or(KnownChannel()).kind == ChannelKind::Counter;
}

QString ScopeSource::noteOn(qsizetype item) const
{
    const ScopeItem &each = m_items.at(item);
    if (!each.device)
        return {};
    const Device &device = *each.device;
    const Reading reading = device.reading(each.channel);
    if (!device.isOnline())
        return Tr::tr("%1 is not connected.").arg(device.displayName());
    const bool scaled = reading.value && device.labels().signalOn(each.channel).isScaled();
    return dotted({scaled ? Tr::tr("on the board %1")
                                .arg(displayValue(device.readings().domain(each.channel), *reading.value))
                          : QString(),
                   reading.raw ? Tr::tr("raw %1").arg(*reading.raw) : QString(), reading.note});
}

TimeSpan ScopeSource::extent() const
{
    if (m_recording)
        return {0, m_recording->duration};
    TimeSpan span{benchTime(), benchTime()};
    for (const ScopeItem &item : m_items) {
        if (item.device)
            span.start = std::min(span.start, item.device->history().oldest().value_or(span.start));
    }
    return span;
}

WallClock ScopeSource::clock() const
{
    if (m_recording)
        return [recording = m_recording](double time) { return recording->timeAt(time); };
    return wallTimeAt;
}

double ScopeSource::interval() const
{
    double longest = m_recording ? m_recording->interval : 0;
    for (const ScopeItem &item : m_items) {
        if (item.device && item.visible)
            longest = std::max({longest, std::chrono::duration<double>(item.device->pollInterval()).count(),
                                std::chrono::duration<double>(item.device->roundTrip()).count()});
    }
    return longest;
}

QString ScopeSource::origin() const
{
    QStringList names;
    for (const ScopeItem &item : m_items) {
        if (item.device && item.visible)
            names.append(item.device->isSimulated() ? Tr::tr("%1 (simulated)").arg(item.device->displayName())
                                                    : item.device->displayName());
    }
    names.removeDuplicates();
    return m_recording ? QFileInfo(m_recording->path).fileName() : names.join(u", "_s);
}

} // namespace pinbench
