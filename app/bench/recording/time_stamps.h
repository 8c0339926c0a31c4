#pragma once

#include <QByteArray>

#include <optional>
#include <string_view>
#include <utility>

namespace pinbench {

/// Reads the times in a recording's first column: ours, and what spreadsheets make of them.
class TimeStamps
{
public:
    /// Seconds since 1970, by the file's own clock. Nothing if the cell is no time.
    std::optional<double> read(std::string_view cell);

    [[nodiscard]] bool isUtc() const { return m_utc; }
    [[nodiscard]] bool hasDates() const { return m_hasDates; }
    /// In seconds: the finest step that the times can show.
    [[nodiscard]] double resolution() const { return m_resolution; }
    /// Where day and month could be either way round, the first change of date decides. This is what must
    /// then be added to the times before it, once.
    double takeCorrection() { return std::exchange(m_correction, 0); }

private:
    std::optional<double> readDate(std::string_view date);
    std::optional<double> readTimeOfDay(std::string_view time);
    std::optional<double> withoutDate(std::string_view time);

    QByteArray m_date; ///< As it was last written.
    double m_midnight = 0;
    std::optional<bool> m_dayFirst;
    double m_otherMidnight = 0; ///< With day and month the other way round.
    double m_correction = 0;
    double m_last = 0;
    double m_resolution = 60;
    bool m_utc = false;
    bool m_hasDates = true;
};

/// A number with a point or a comma, and nothing else. NaN if it is none.
double plainNumber(std::string_view cell, int *decimals = nullptr);

} // namespace pinbench
