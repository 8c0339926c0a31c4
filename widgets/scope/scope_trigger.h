#pragma once

#include "protocols/base/stay_awake.h"
#include "protocols/device/history/trigger.h"
#include "widgets/scope/scope_source.h"

namespace pinbench {

struct TriggerHit {
    double time = 0;
    QDateTime wallTime;
    QString what; ///< "-B12 fell to 0"
    /// Of all traces around it. A history may have let that go by the time that somebody looks.
    QList<Trace> copies;
    TimeSpan copied;
};

/// Watches one signal of a scope, whether or not that is shown, and keeps what it has caught.
class ScopeTrigger : public QObject
{
    Q_OBJECT

public:
    static constexpr qsizetype mostHits = 1000;

    explicit ScopeTrigger(ScopeSource &source);

    /// In a recording, it searches the whole of it at once. `length` is how much is held around a hit.
    void arm(const ScopeItem &item, const TriggerRule &rule, double length);
    void disarm();
    void clear();

    [[nodiscard]] bool isArmed() const { return m_finder.has_value(); }
    /// The first so many.
    [[nodiscard]] const QList<TriggerHit> &hits() const { return m_hits; }
    [[nodiscard]] qint64 hitCount() const { return m_count; }
    /// With three quarters of it before the hit.
    [[nodiscard]] static TimeSpan around(double time, double length)
    {
        return {time - 0.75 * length, time + 0.25 * length};
    }

signals:
    /// It was armed on a signal that has gone.
    void lost();
    void changed();
    /// What follows this hit is there too, so it can be shown.
    void caught(qsizetype hit);

private:
    void scan();
    void finishHits(double now);

    ScopeSource &m_source;
    ScopeItem m_item;
    TriggerRule m_rule;
    std::optional<CrossingFinder> m_finder;
    double m_length = 0;
    double m_scanned = 0;
    QList<TriggerHit> m_hits;
    qsizetype m_finished = 0;
    qint64 m_count = 0;
    qint64 m_copiedBytes = 0;
    QTimer m_timer;
    std::optional<StayAwake> m_awake;
};

} // namespace pinbench
