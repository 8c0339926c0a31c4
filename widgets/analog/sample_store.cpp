#include "widgets/analog/sample_store.h"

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

template <typename T>
T &grownTo(std::vector<T> &ring, qint64 index)
{
    if (index >= std::ssize(ring))
        ring.resize(index + 1);
    return ring[index];
}

} // namespace

void SampleStore::Summary::add(float sample)
{
    if (!std::isnan(sample))
        add(Summary{sample, sample, sample, 1});
}

void SampleStore::Summary::add(const Summary &other)
{
    minimum = std::min(minimum, other.minimum);
    maximum = std::max(maximum, other.maximum);
    sum += other.sum;
    count += other.count;
}

SampleStore::SampleStore(qsizetype channels, qint64 capacity) : m_capacity(capacity), m_channels(channels)
{
    std::size_t levels = 0;
    while (blockSize(levels) <= capacity)
        ++levels;
    for (Channel &channel : m_channels)
        channel.levels.resize(levels);
}

qint64 SampleStore::slot(std::size_t level, qint64 row) const
{
    // The stored rows may begin and end inside a block, hence the two more.
    return (row >> blockBits(level)) % ((m_capacity >> blockBits(level)) + 2);
}

void SampleStore::append(double time, std::span<const float> samples)
{
    grownTo(m_times, m_end % m_capacity) = time;
    for (std::size_t index = 0; index < m_channels.size(); ++index) {
        Channel &channel = m_channels[index];
        grownTo(channel.samples, m_end % m_capacity) = samples[index];
        for (std::size_t level = 0; level < channel.levels.size(); ++level) {
            Summary &block = grownTo(channel.levels[level], slot(level, m_end));
            if (m_end % blockSize(level) == 0)
                block = {};
            block.add(samples[index]);
        }
    }
    ++m_end;
    m_inGap = false;
}

void SampleStore::appendGap(double time)
{
    if (m_inGap)
        return;
    append(time, std::vector(m_channels.size(), std::numeric_limits<float>::quiet_NaN()));
    m_inGap = true;
}

void SampleStore::clear()
{
    *this = SampleStore(std::ssize(m_channels), m_capacity);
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

SampleStore::Summary SampleStore::summary(qsizetype channel, qint64 first, qint64 last) const
{
    const std::vector<std::vector<Summary>> &levels = m_channels[channel].levels;
    Summary result;
    last = std::min(last, end());
    for (qint64 row = std::max(first, begin()); row < last;) {
        // The largest block that starts here and fits.
        const int bits = std::min(std::countr_zero(static_cast<quint64>(row)),
                                  63 - std::countl_zero(static_cast<quint64>(last - row)));
        if (bits < firstLevelBits) {
            result.add(sample(channel, row++));
        } else {
            const std::size_t level = (bits - firstLevelBits) / bitsPerLevel;
            result.add(levels[level][slot(level, row)]);
            row += blockSize(level);
        }
    }
    return result;
}

} // namespace pinbench
