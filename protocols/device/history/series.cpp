#include "protocols/device/history/series.h"

#include <array>
#include <cmath>

namespace pinbench {

namespace {

using StepIterator = std::deque<StepSeries::Step>::const_iterator;

constexpr double endOfTime = std::numeric_limits<double>::infinity();

StepIterator stepAfter(const StepSeries &series, double time)
{
    return std::ranges::upper_bound(series.steps(), time, {}, &StepSeries::Step::time);
}

qint64 rowAfter(const SampleStore &store, double time)
{
    return store.rowAt(std::nextafter(time, endOfTime));
}

std::optional<double> unlessGap(double value)
{
    return std::isnan(value) ? std::nullopt : std::optional(value);
}

std::optional<Series::Figures> figuresOfSteps(const StepSeries &series, double start, double end)
{
    Series::Figures figures{endOfTime, -endOfTime};
    double covered = 0;
    double before = std::numeric_limits<double>::quiet_NaN();
    auto step = stepAfter(series, start);
    step -= step == series.steps().begin() ? 0 : 1;
    for (const auto last = stepAfter(series, end); step < last; ++step) {
        const double value = step->value;
        figures.edges += std::isnan(std::exchange(before, value)) || std::isnan(value) ? 0 : 1;
        if (std::isnan(value))
            continue;
        const double length = (step + 1 == last ? end : (step + 1)->time) - std::max(step->time, start);
        figures.minimum = std::min(figures.minimum, value);
        figures.maximum = std::max(figures.maximum, value);
        figures.mean += value * length;
        covered += length;
    }
    if (figures.minimum > figures.maximum)
        return std::nullopt;
    figures.mean = covered > 0 ? figures.mean / covered : figures.maximum;
    return figures;
}

} // namespace

Series Series::of(const History &history, const History::Track &track)
{
    return track.column ? Series{&history.samples(), *track.column} : Series{.steps = &track.steps};
}

std::optional<double> Series::valueAt(double time) const
{
    if (store != nullptr)
        return unlessGap(store->sample(column, rowAfter(*store, time) - 1));
    if (steps == nullptr)
        return std::nullopt;
    const auto next = stepAfter(*steps, time);
    return next == steps->steps().begin() ? std::nullopt : unlessGap(std::prev(next)->value);
}

std::optional<Series::Figures> Series::figures(double start, double end) const
{
    if (store == nullptr)
        return steps != nullptr ? figuresOfSteps(*steps, start, end) : std::nullopt;
    const SampleStore::Summary summary =
        store->summary(column, rowAfter(*store, start) - 1, rowAfter(*store, end));
    if (summary.count == 0)
        return std::nullopt;
    return Figures{summary.minimum, summary.maximum, summary.sum / static_cast<double>(summary.count)};
}

std::optional<double> Series::timeAfter(double time) const
{
    if (store != nullptr) {
        const qint64 row = rowAfter(*store, time);
        return row < store->end() ? std::optional(store->time(row)) : std::nullopt;
    }
    if (steps == nullptr)
        return std::nullopt;
    const auto next = stepAfter(*steps, time);
    return next == steps->steps().end() ? std::nullopt : std::optional(next->time);
}

std::optional<double> Series::timeBefore(double time) const
{
    if (store != nullptr) {
        const qint64 row = store->rowAt(time) - 1;
        return row >= store->begin() ? std::optional(store->time(row)) : std::nullopt;
    }
    if (steps == nullptr)
        return std::nullopt;
    const auto next = stepAfter(*steps, std::nextafter(time, -endOfTime));
    return next == steps->steps().begin() ? std::nullopt : std::optional(std::prev(next)->time);
}

void Series::forEach(double start, double end,
                     const std::function<void(double time, double value)> &take) const
{
    if (store != nullptr) {
        for (qint64 row = rowAfter(*store, start), last = rowAfter(*store, end); row < last; ++row)
            take(store->time(row), store->sample(column, row));
    } else if (steps != nullptr) {
        for (auto step = stepAfter(*steps, start), last = stepAfter(*steps, end); step < last; ++step)
            take(step->time, step->value);
    }
}

SeriesCopy::SeriesCopy(const Series &from, double start, double end)
    : series(from.store != nullptr ? Series{&store} : Series{.steps = &steps})
{
    const auto add = [this](double time, double value) {
        if (series.store != nullptr)
            store.append(time, std::array{static_cast<float>(value)});
        else
            steps.set(time, unlessGap(value));
    };
    if (const std::optional<double> first = from.valueAt(start))
        add(from.timeBefore(std::nextafter(start, endOfTime)).value_or(start), *first);
    from.forEach(start, end, add);
}

} // namespace pinbench
