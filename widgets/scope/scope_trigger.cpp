#include "widgets/scope/scope_trigger.h"

#include "protocols/base/text.h"

#include <cmath>

namespace pinbench {

namespace {

constexpr double longestCopy = 120;
constexpr qint64 mostCopiedBytes = qint64{32} << 20;

} // namespace

ScopeTrigger::ScopeTrigger(ScopeSource &source) : m_source(source)
{
    m_timer.setInterval(200ms);
    connect(&m_timer, &QTimer::timeout, this, &ScopeTrigger::scan);
}

void ScopeTrigger::arm(const ScopeItem &item, const TriggerRule &rule, double length)
{
    const QList<ScopeItem> &items = m_source.items();
    const Trace trace = m_source.traceOf(
        std::ranges::find_if(items, std::bind_front(&ScopeItem::isSameSignal, &item)) - items.begin());
    m_item = item;
    m_rule = rule;
    m_length = std::min(length, longestCopy);
    const bool isSmooth = trace.series.steps == nullptr && !trace.isPin();
    m_finder.emplace(rule, isSmooth ? 0.005 * (trace.range.maximum - trace.range.minimum) : 0);
    if (m_source.isLive()) {
        m_scanned = m_source.extent().end;
        if (const std::optional<double> present = trace.series.valueAt(m_scanned))
            m_finder->crosses(trace.scaling.apply(*present));
        m_awake.emplace(tr("A trigger is armed."));
        m_timer.start();
    } else {
        clear();
        m_scanned = -1;
        scan();
        m_finder.reset();
    }
    emit changed();
}

void ScopeTrigger::disarm()
{
    m_finder.reset();
    m_awake.reset();
    emit changed();
}

void ScopeTrigger::clear()
{
    m_hits.clear();
    m_finished = m_count = m_copiedBytes = 0;
    emit changed();
}

void ScopeTrigger::scan()
{
    const double now = m_source.extent().end;
    const QList<ScopeItem> &items = m_source.items();
    const auto watched = std::ranges::find_if(items, std::bind_front(&ScopeItem::isSameSignal, &m_item));
    if (isArmed() && watched == items.end()) {
        disarm();
        emit lost();
    }
    // The step from one channel's level to another's is no edge of the signal.
    if (isArmed() && (watched->device != m_item.device || watched->channel != m_item.channel))
        arm(*watched, m_rule, m_length);
    else if (isArmed())
        m_item = *watched;
    const qint64 before = m_count;
    if (isArmed()) {
        const Trace trace = m_source.traceOf(watched - items.begin());
        trace.series.forEach(m_scanned, now, [&](double time, double reading) {
            m_scanned = time;
            const double shown = trace.scaling.apply(reading);
            if ((m_count > before && !m_rule.repeats) || !m_finder->crosses(shown) || ++m_count > mostHits)
                return;
            const bool rose = m_rule.slope == TriggerRule::Slope::Either
                                  ? shown >= m_rule.level
                                  : m_rule.slope == TriggerRule::Slope::Rising;
            m_hits.append({time, m_source.clock()(time),
                           (rose ? tr("%1 rose to %2") : tr("%1 fell to %2"))
                               .arg(trace.shortName, trace.text(reading))});
        });
    }
    if (m_count > before && !m_rule.repeats)
        disarm();
    else if (m_count > before)
        emit changed();
    finishHits(now);
    if (!isArmed() && m_finished == m_hits.size())
        m_timer.stop();
}

void ScopeTrigger::finishHits(double now)
{
    if (!m_source.isLive()) {
        m_finished = m_hits.size();
        if (!m_hits.isEmpty())
            emit caught(0);
    }
    for (; m_finished < m_hits.size() && around(m_hits.at(m_finished).time, m_length).end <= now;
         ++m_finished) {
        TriggerHit &hit = m_hits[m_finished];
        if (m_copiedBytes < mostCopiedBytes) {
            hit.copied = around(hit.time, m_length);
            hit.copies = copiedTraces(m_source.traces(hit.copied), hit.copied);
        }
        // With what even an empty copy takes.
        for (const Trace &trace : std::as_const(hit.copies))
            m_copiedBytes += trace.copy->store.bytes() + trace.copy->steps.bytes() + 3000;
        emit caught(m_finished);
    }
}

} // namespace pinbench
