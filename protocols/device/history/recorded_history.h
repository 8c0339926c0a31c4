#pragma once

#include "protocols/device/history/series.h"

#include <QDateTime>
#include <QTimeZone>

namespace pinbench {

/// What a recording holds. Times are in seconds from its first row.
struct RecordedHistory {
    struct Column {
        QString name;
        ChannelKind kind = ChannelKind::Pin;
        Range range;
        std::optional<qsizetype> column; ///< In `samples`. The others have steps.
        StepSeries steps;
    };
    /// From this time on, the file's clock is `offset` seconds since 1970 ahead.
    struct ClockSetting {
        double time = 0;
        double offset = 0;
    };

    QString path;
    std::deque<Column> columns;
    SampleStore samples;
    QList<ClockSetting> clock;
    bool isUtc = false;   ///< Otherwise its times are those of a wall clock somewhere.
    bool hasDates = true; ///< A spreadsheet may have dropped them.
    double duration = 0;
    double interval = 0; ///< From row to row, mostly.
    QStringList notices;

    [[nodiscard]] Series seriesOf(const Column &each) const
    {
        return each.column ? Series{&samples, *each.column} : Series{.steps = &each.steps};
    }
    [[nodiscard]] QDateTime timeAt(double time) const
    {
        const auto next = std::ranges::upper_bound(clock, time, {}, &ClockSetting::time);
        const double offset = (next == clock.begin() ? next : std::prev(next))->offset;
        const QDateTime moment =
            QDateTime::fromMSecsSinceEpoch(qRound64((time + offset) * 1000), QTimeZone::utc());
        return isUtc ? moment.toLocalTime() : moment;
    }
};

} // namespace pinbench
