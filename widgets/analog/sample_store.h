#pragma once

#include <QtGlobal>

#include <limits>
#include <span>
#include <vector>

namespace pinbench {

/// The newest rows of samples of several channels, with summaries that answer for any stretch in
/// logarithmic time. That keeps the cost of a chart frame independent of how much it shows.
///
/// Rows are numbered from 0 as they arrive, and keep their number. NaN stands for "not read".
class SampleStore
{
public:
    struct Summary {
        float minimum = std::numeric_limits<float>::infinity();
        float maximum = -std::numeric_limits<float>::infinity();
        double sum = 0;
        qint64 count = 0; ///< Of the samples that are not NaN.

        void add(float sample);
        void add(const Summary &other);
    };

    /// Memory grows with the rows, up to `capacity` of them.
    SampleStore(qsizetype channels, qint64 capacity);

    /// `time` never decreases. The oldest row makes room when the store is full.
    void append(double time, std::span<const float> samples);
    /// A row in which nothing was read, unless the last one is such a row.
    void appendGap(double time);
    void clear();

    [[nodiscard]] qint64 begin() const { return std::max<qint64>(0, m_end - m_capacity); }
    [[nodiscard]] qint64 end() const { return m_end; }
    [[nodiscard]] double time(qint64 row) const { return m_times[row % m_capacity]; }
    [[nodiscard]] float sample(qsizetype channel, qint64 row) const
    {
        return m_channels[channel].samples[row % m_capacity];
    }
    /// The first row at or after `time`, or end().
    [[nodiscard]] qint64 rowAt(double time) const;
    /// Where each of `parts` equal stretches of time begins, and where the last ends. Among many rows an edge
    /// is moved, by less than a third of a stretch, to where summary() has the least to do.
    [[nodiscard]] std::vector<qint64> divide(double start, double end, int parts) const;
    /// Of the rows from `first` up to, not including, `last`.
    [[nodiscard]] Summary summary(qsizetype channel, qint64 first, qint64 last) const;

private:
    struct Channel {
        std::vector<float> samples;
        /// Level n is a ring of summaries of blocks of blockSize(n) rows.
        std::vector<std::vector<Summary>> levels;
    };

    [[nodiscard]] qint64 slot(std::size_t level, qint64 row) const;
    /// The same as rowAt(), where the answer is known to be from `low` to `high`.
    [[nodiscard]] qint64 rowBetween(double time, qint64 low, qint64 high) const;
    /// The same, and quicker the closer the guess is.
    [[nodiscard]] qint64 rowNear(double time, qint64 guess) const;

    qint64 m_capacity;
    qint64 m_end = 0;
    bool m_inGap = false;
    std::vector<double> m_times;
    std::vector<Channel> m_channels;
};

} // namespace pinbench
