#include "widgets/scope/pixel_columns.h"

#include <cmath>

namespace pinbench {

PixelColumns::PixelColumns(TimeSpan span, int width, double until)
    : m_span(span), m_width(std::max(width, 1)), m_until(until), m_scale(m_width / span.length())
{
}

const std::vector<PixelColumn> &PixelColumns::of(const Series &series)
{
    m_columns.assign(m_width, {});
    if (series.steps != nullptr)
        addSteps(*series.steps);
    if (series.store == nullptr)
        return m_columns;
    if (std::exchange(m_store, series.store) != series.store) {
        m_edges.clear();
        m_places.clear();
    }
    const qint64 first = std::max(m_store->rowAt(m_span.start) - 1, m_store->begin());
    const qint64 last = std::min(m_store->rowAt(m_span.end) + 1, m_store->end());
    if (last - first > m_width)
        addBars(series);
    else
        addLines(series, first, last);
    return m_columns;
}

void PixelColumns::addLines(const Series &series, qint64 first, qint64 last)
{
    for (qint64 row = first + std::ssize(m_places); row < last; ++row)
        m_places.push_back(xOf(m_store->time(row)));
    float before = std::nanf("");
    for (qint64 row = first; row < last; ++row) {
        const float value = m_store->sample(series.column, row);
        const double x = m_places[row - first];
        if (x >= 0 && x <= m_width)
            m_columns[std::min(static_cast<int>(x), m_width - 1)].add(value);
        const float from = std::exchange(before, value);
        if (std::isnan(from) || std::isnan(value))
            continue;
        // Where the line passes from one column to the next, it belongs to both.
        const double left = m_places[row - first - 1];
        // Far apart, a reading holds until the next, as a pin's does. A slope would seem to come before it.
        const bool holds = x - left > 8;
        if (holds && x >= 0 && x <= m_width)
            m_columns[std::min(static_cast<int>(x), m_width - 1)].add(from);
        const double slope = holds ? 0 : (value - from) / std::max(x - left, 1e-9);
        const int end = static_cast<int>(std::clamp<double>(x, -1, m_width));
        for (int edge = static_cast<int>(std::clamp<double>(std::floor(left) + 1, 0, m_width + 1));
             edge <= end; ++edge) {
            const auto level = static_cast<float>(from + slope * (edge - left));
            m_columns[std::max(edge - 1, 0)].add(level);
            m_columns[std::min(edge, m_width - 1)].add(level);
        }
    }
}

void PixelColumns::addBars(const Series &series)
{
    if (m_edges.empty())
        m_edges = m_store->divide(m_span.start, m_span.end, m_width);
    const auto isRead = [&](qint64 row) { return !std::isnan(m_store->sample(series.column, row)); };
    for (int x = 0; x < m_width; ++x) {
        const qint64 first = m_edges[x];
        const bool between = first == m_edges[x + 1];
        if (between && !(isRead(first - 1) && isRead(first)))
            continue;
        const SampleStore::Summary bar =
            m_store->summary(series.column, between ? first - 1 : first, m_edges[x + 1]);
        PixelColumn &column = m_columns[x] = {bar.minimum, bar.maximum};
        const PixelColumn left = x > 0 ? m_columns[x - 1] : PixelColumn();
        if (!column.isEmpty() && !left.isEmpty() && (left.high < column.low || left.low > column.high) &&
            isRead(first - 1) && isRead(first))
            column.add(std::clamp(column.low, left.low, left.high));
    }
}

void PixelColumns::addSteps(const StepSeries &series)
{
    const std::deque<StepSeries::Step> &steps = series.steps();
    auto next = std::ranges::upper_bound(steps, m_span.start, {}, &StepSeries::Step::time);
    const auto last = steps.end();
    float value = next == steps.begin() ? std::nanf("") : static_cast<float>(std::prev(next)->value);
    const int columns = static_cast<int>(std::clamp<double>(xOf(m_until) + 1, 0, m_width));
    for (int x = 0; x < columns; ++x) {
        PixelColumn &column = m_columns[x];
        column.add(value);
        for (const double end = m_span.start + (x + 1) / m_scale; next != last && next->time <= end; ++next) {
            value = static_cast<float>(next->value);
            column.add(value);
        }
    }
}

} // namespace pinbench
