#include "widgets/analog/sample_store.h"

#include <algorithm>
#include <cmath>
#include <ranges>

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
    qint64 low = begin();
    qint64 high = end();
    while (low < high) {
        const qint64 middle = low + (high - low) / 2;
        if (this->time(middle) < time)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

SampleStore::Summary SampleStore::summary(qsizetype channel, qint64 first, qint64 last) const
{
    const std::vector<std::vector<Summary>> &levels = m_channels[channel].levels;
    Summary result;
    last = std::min(last, end());
    for (qint64 row = std::max(first, begin()); row < last;) {
        // The largest block that starts here and fits.
        std::size_t fitting = 0;
        while (fitting < levels.size() && row % blockSize(fitting) == 0 && row + blockSize(fitting) <= last)
            ++fitting;
        if (fitting == 0) {
            result.add(sample(channel, row++));
        } else {
            result.add(levels[fitting - 1][slot(fitting - 1, row)]);
            row += blockSize(fitting - 1);
        }
    }
    return result;
}

} // namespace pinbench
