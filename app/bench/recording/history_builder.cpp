#include "app/bench/recording/history_builder.h"

#include "protocols/base/text.h"

#include <QRegularExpression>

#include <cmath>
#include <numeric>

namespace pinbench {

HistoryBuilder::HistoryBuilder(const QStringList &headings) : m_decimals(headings.size())
{
    static const QRegularExpression withUnit(uR"(^(.*?) ?\[([^\[\]]*)\]\z)"_s);
    for (const QString &heading : headings) {
        const QRegularExpressionMatch match = withUnit.match(heading);
        RecordedHistory::Column &column = m_history->columns.emplace_back();
        column.name = match.hasMatch() ? match.captured(1) : heading;
        column.range.unit = match.captured(2);
        m_columns.push_back(&column);
    }
}

void HistoryBuilder::shiftClock(double seconds)
{
    for (RecordedHistory::ClockSetting &setting : m_history->clock)
        setting.offset += seconds;
}

double HistoryBuilder::placeRow(double stamp, std::optional<double> elapsed)
{
    QList<RecordedHistory::ClockSetting> &clock = m_history->clock;
    if (m_rows == 0) {
        m_firstElapsed = elapsed.value_or(0);
        clock.append({0, stamp});
        return 0;
    }
    double &usual = m_history->interval;
    double time = elapsed ? *elapsed - m_firstElapsed : stamp - clock.constLast().offset;
    if (time < m_last - 1e-4) {
        // The rows stay in their order, and the axis says what the clock said.
        time = m_last + std::max(usual, 1e-3);
        m_firstElapsed = elapsed.value_or(time) - time;
        clock.append({time, stamp - time});
        addGap(std::midpoint(m_last, time));
        ++m_stepsBack;
        return time;
    }
    time = std::max(time, m_last);
    if (elapsed && std::abs(stamp - time - clock.constLast().offset) > 120)
        clock.append({time, stamp - time});
    // Release 0.1.0 wrote no empty row when the computer slept. Two long pauses running are a slower rate.
    const bool pause = usual > 0 && time - m_last > 3 * usual + 1.5;
    if (std::exchange(m_afterPause, pause) && pause)
        usual = time - m_last;
    else if (pause)
        addGap(m_last + usual);
    else
        usual = usual > 0 ? std::lerp(usual, time - m_last, 0.05) : time - m_last;
    return time;
}

void HistoryBuilder::addGap(double time)
{
    for (RecordedHistory::Column *column : m_columns)
        column->steps.set(time, std::nullopt);
    m_history->samples.appendGap(time);
}

void HistoryBuilder::turnIntoSamples(RecordedHistory::Column &column)
{
    const std::deque<StepSeries::Step> &steps = column.steps.steps();
    auto next = steps.begin();
    column.column = m_history->samples.addColumn([&](double time) {
        while (next != steps.end() && next->time <= time)
            ++next;
        return next == steps.begin() ? std::nanf("") : static_cast<float>(std::prev(next)->value);
    });
    column.kind = ChannelKind::AnalogInput;
    column.steps = {};
    m_row.push_back(0);
}

void HistoryBuilder::addRow(double stamp, std::optional<double> elapsed, std::span<const double> values)
{
    const double time = m_last = placeRow(stamp, elapsed);
    for (std::size_t index = 0; index < m_columns.size(); ++index) {
        RecordedHistory::Column &column = *m_columns[index];
        const double value = values[index];
        // The file does not say what a column is. Whole numbers are kept exactly, as steps.
        if (!column.column && !std::isnan(value) && (m_decimals[index] > 0 || !column.range.unit.isEmpty()))
            turnIntoSamples(column);
        if (column.column) {
            m_row[*column.column] = static_cast<float>(value);
        } else {
            column.steps.set(time, std::isnan(value) ? std::nullopt : std::optional(value));
            if (value < 0 || value > 1)
                column.kind = ChannelKind::Counter;
        }
    }
    m_history->samples.append(time, m_row);
    ++m_rows;
}

qint64 HistoryBuilder::bytes() const
{
    qint64 total =
        m_history->samples.bytes() + m_history->clock.size() * qint64{sizeof(RecordedHistory::ClockSetting)};
    for (const RecordedHistory::Column *column : m_columns)
        total += column->steps.bytes();
    return total;
}

std::shared_ptr<RecordedHistory> HistoryBuilder::finish()
{
    m_history->duration = m_last;
    for (std::size_t index = 0; index < m_columns.size(); ++index) {
        RecordedHistory::Column &column = *m_columns[index];
        const std::optional<Series::Figures> figures = m_history->seriesOf(column).figures(0, m_last);
        if (column.kind == ChannelKind::Pin || !figures)
            continue;
        // Digits that a scaling has left beyond the fifth say nothing.
        const double size = std::max({std::abs(figures->minimum), std::abs(figures->maximum), 1e-6});
        const int useful = std::clamp(4 - static_cast<int>(std::floor(std::log10(size))), 1, 9);
        column.range = {figures->minimum, figures->maximum, std::min(m_decimals[index], useful),
                        column.range.unit};
    }
    return m_history;
}

} // namespace pinbench
