#pragma once

#include <QtGlobal>

#include <algorithm>
#include <cmath>
#include <deque>
#include <functional>
#include <limits>
#include <span>
#include <vector>

namespace pinbench {

/// Rows of samples in several columns, with summaries that answer for any stretch in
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

        void add(float sample)
        {
            if (!std::isnan(sample))
                add(Summary{sample, sample, sample, 1});
        }
        void add(const Summary &other)
        {
            minimum = std::min(minimum, other.minimum);
            maximum = std::max(maximum, other.maximum);
            sum += other.sum;
            count += other.count;
        }
    };

    explicit SampleStore(qsizetype columns = 0);

    /// Returns its index. It is NaN in the rows that there are already.
    qsizetype addColumn();
    /// The same, with a sample for each of those rows, which `earlier` is asked for in their order.
    qsizetype addColumn(const std::function<float(double time)> &earlier);
    /// It keeps its samples, and is NaN in every later row.
    void closeColumn(qsizetype column) { m_columns[column].closed = true; }
    /// `time` never decreases. There is a sample for each column; those for closed ones are ignored.
    void append(double time, std::span<const float> samples);
    /// A row in which nothing was read, unless the last one is such a row.
    void appendGap(double time);
    /// Frees the rows before this one.
    void dropBefore(qint64 row);

    [[nodiscard]] qsizetype columnCount() const { return std::ssize(m_columns); }
    [[nodiscard]] qint64 begin() const { return m_times.first; }
    [[nodiscard]] qint64 end() const { return m_times.end(); }
    [[nodiscard]] double time(qint64 row) const { return m_times[row]; }
    [[nodiscard]] float sample(qsizetype column, qint64 row) const
    {
        const Numbered<float> &samples = m_columns[column].samples;
        return row >= samples.first && row < samples.end() ? samples[row]
                                                           : std::numeric_limits<float>::quiet_NaN();
    }
    /// The first row at or after `time`, or end().
    [[nodiscard]] qint64 rowAt(double time) const;
    /// Where each of `parts` equal stretches of time begins, and where the last ends. Among many rows an edge
    /// is moved, by less than a third of a stretch, to where summary() has the least to do.
    [[nodiscard]] std::vector<qint64> divide(double start, double end, int parts) const;
    /// Of the rows from `first` up to, not including, `last`.
    [[nodiscard]] Summary summary(qsizetype column, qint64 first, qint64 last) const;
    /// What the samples and summaries take, without the allocator's overhead.
    [[nodiscard]] qint64 bytes() const;

private:
    /// Items that keep their number when those before them are dropped.
    template <typename T>
    struct Numbered {
        std::deque<T> items;
        qint64 first = 0;
        qint64 count = 0; ///< A deque takes several steps to work its size out.

        [[nodiscard]] qint64 end() const { return first + count; }
        [[nodiscard]] const T &operator[](qint64 number) const { return items[number - first]; }
        [[nodiscard]] qint64 bytes() const { return count * qint64{sizeof(T)}; }
        void append(const T &item);
        void dropBefore(qint64 number);
    };

    struct Column {
        Numbered<float> samples;
        /// Level n has a summary of each whole block of blockSize(n) rows, by the block's number.
        std::vector<Numbered<Summary>> levels;
        bool closed = false;

        void append(float sample);
    };

    /// The same as rowAt(), where the answer is known to be from `low` to `high`.
    [[nodiscard]] qint64 rowBetween(double time, qint64 low, qint64 high) const;
    /// The same, and quicker the closer the guess is.
    [[nodiscard]] qint64 rowNear(double time, qint64 guess) const;

    bool m_inGap = false;
    Numbered<double> m_times;
    std::vector<Column> m_columns;
};

} // namespace pinbench
