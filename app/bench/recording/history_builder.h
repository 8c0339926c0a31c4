#pragma once

#include "protocols/device/history/recorded_history.h"

namespace pinbench {

/// Makes a history of a recording's rows. It finds out what each column is, and where the gaps are.
class HistoryBuilder
{
public:
    /// "PT101 Line pressure [bar]"
    explicit HistoryBuilder(const QStringList &headings);

    /// `stamp` is the row's time by the file's clock, and `elapsed` by one that cannot jump. NaN is an empty
    /// cell.
    void addRow(double stamp, std::optional<double> elapsed, std::span<const double> values);
    void noteDecimals(qsizetype column, int decimals)
    {
        m_decimals[column] = std::max(m_decimals[column], decimals);
    }
    /// For all rows so far.
    void shiftClock(double seconds);

    [[nodiscard]] qint64 bytes() const;
    [[nodiscard]] qint64 rows() const { return m_rows; }
    /// How often the clock has gone backwards.
    [[nodiscard]] qint64 stepsBack() const { return m_stepsBack; }
    /// It needs a row.
    std::shared_ptr<RecordedHistory> finish();

private:
    double placeRow(double stamp, std::optional<double> elapsed);
    void addGap(double time);
    void turnIntoSamples(RecordedHistory::Column &column);

    std::shared_ptr<RecordedHistory> m_history = std::make_shared<RecordedHistory>();
    std::vector<RecordedHistory::Column *> m_columns;
    std::vector<int> m_decimals;
    std::vector<float> m_row;
    qint64 m_rows = 0;
    qint64 m_stepsBack = 0;
    double m_firstElapsed = 0;
    double m_last = 0;
    bool m_afterPause = false;
};

} // namespace pinbench
