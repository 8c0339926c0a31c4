#include "protocols/device/history/sample_store.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace pinbench {
namespace {

constexpr int firstLevelBits = 4;
constexpr int bitsPerLevel = 2;

constexpr int blockBits(std::size_t level)
{
    return firstLevelBits + bitsPerLevel * static_cast<int>(level);
}

constexpr qint64 blockSize(std::size_t level)
{
    return qint64{1} << blockBits(level);
}

} // namespace

template <typename T>
void SampleStore::Numbered<T>::append(const T &item)
{
    items.push_back(item);
    ++count;
}

template <typename T>
void SampleStore::Numbered<T>::dropBefore(qint64 number)
{
    const qint64 dropped = std::clamp<qint64>(number - first, 0, count);
    items.erase(items.begin(), items.begin() + dropped);
    first += dropped;
    count -= dropped;
}

void SampleStore::Column::append(float sample)
{
    samples.append(sample);
    // This row may complete a block of the first level, that one a block of the second, and so on.
    const qint64 end = samples.end();
    for (std::size_t level = 0; end % blockSize(level) == 0; ++level) {
        const qint64 start = end - blockSize(level);
        Summary block;
        if (level == 0) {
            std::for_each(samples.items.end() - (end - std::max(start, samples.first)), samples.items.end(),
                          [&block](float each) { block.add(each); });
        } else {
            const Numbered<Summary> &below = levels[level - 1];
            for (qint64 part = std::max(start >> blockBits(level - 1), below.first); part < below.end();
                 ++part)
                block.add(below[part]);
        }
        if (level == levels.size())
            levels.emplace_back().first = start >> blockBits(level);
        levels[level].append(block);
    }
}

SampleStore::SampleStore(qsizetype columns) : m_columns(columns) {}

qsizetype SampleStore::addColumn()
{
    m_columns.emplace_back().samples.first = end();
    return columnCount() - 1;
}

qsizetype SampleStore::addColumn(const std::function<float(double time)> &earlier)
{
    Column &column = m_columns.emplace_back();
    column.samples.first = begin();
    for (qint64 row = begin(); row < end(); ++row)
        column.append(earlier(time(row)));
    return columnCount() - 1;
}

void SampleStore::append(double time, std::span<const float> samples)
{
    m_times.append(time);
    for (std::size_t index = 0; index < m_columns.size(); ++index) {
        if (!m_columns[index].closed)
            m_columns[index].append(samples[index]);
    }
    m_inGap = false;
}

void SampleStore::appendGap(double time)
{
    if (m_inGap)
        return;
    append(time, std::vector(m_columns.size(), std::numeric_limits<float>::quiet_NaN()));
    m_inGap = true;
}

void SampleStore::dropBefore(qint64 row)
{
    m_times.dropBefore(row);
    for (Column &column : m_columns) {
        column.samples.dropBefore(row);
        for (std::size_t level = 0; level < column.levels.size(); ++level)
            column.levels[level].dropBefore(row >> blockBits(level));
    }
}

qint64 SampleStore::bytes() const
{
    qint64 total = m_times.bytes();
    for (const Column &column : m_columns) {
        total += column.samples.bytes();
        for (const Numbered<Summary> &level : column.levels)
            total += level.bytes();
    }
    return total;
}

qint64 SampleStore::rowAt(double time) const
{
    return rowBetween(time, begin(), end());
}

qint64 SampleStore::rowBetween(double time, qint64 low, qint64 high) const
{
    while (low < high) {
        const qint64 middle = low + (high - low) / 2;
        if (this->time(middle) < time)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

qint64 SampleStore::rowNear(double time, qint64 guess) const
{
    qint64 low = std::clamp(guess, begin(), end());
    qint64 high = low;
    for (qint64 step = 1; low > begin() && this->time(low - 1) >= time; step *= 2) {
        high = low - 1;
        low = std::max(begin(), low - step);
    }
    for (qint64 step = 1; high < end() && this->time(high) < time; step *= 2) {
        low = high + 1;
        high = std::min(end(), high + step);
    }
    return rowBetween(time, low, high);
}

std::vector<qint64> SampleStore::divide(double start, double end, int parts) const
{
    std::vector<qint64> exact{rowAt(start)};
    for (int part = 1; part <= parts; ++part) {
        const qint64 step = part > 1 ? exact[part - 1] - exact[part - 2] : 0;
        exact.push_back(
            rowNear(std::lerp(start, end, static_cast<double>(part) / parts), exact.back() + step));
    }
    std::vector<qint64> edges = exact;
    for (int part = 1; part < parts; ++part) {
        const qint64 rows = std::min(exact[part] - exact[part - 1], exact[part + 1] - exact[part]);
        qint64 block = 1;
        for (std::size_t level = 0; 3 * blockSize(level) <= 2 * rows; ++level)
            block = blockSize(level);
        edges[part] = (exact[part] + block / 2) / block * block;
    }
    return edges;
}

SampleStore::Summary SampleStore::summary(qsizetype column, qint64 first, qint64 last) const
{
    const Column &stored = m_columns[column];
    Summary result;
    last = std::min(last, stored.samples.end());
    for (qint64 row = std::max(first, stored.samples.first); row < last;) {
        // The largest block that starts here and fits.
        const int bits = std::min(std::countr_zero(static_cast<quint64>(row)),
                                  63 - std::countl_zero(static_cast<quint64>(last - row)));
        if (bits < firstLevelBits) {
            result.add(stored.samples[row++]);
        } else {
            const std::size_t level = (bits - firstLevelBits) / bitsPerLevel;
            result.add(stored.levels[level][row >> blockBits(level)]);
            row += blockSize(level);
        }
    }
    return result;
}

} // namespace pinbench
