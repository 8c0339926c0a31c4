#include "app/bench/recording/time_stamps.h"

#include "app/bench/recording/short_number.h"

#include <QDate>
#include <QLocale>

#include <array>
#include <charconv>
#include <cmath>

namespace pinbench {

namespace {

constexpr double secondsADay = 86400;

bool isAsciiDigit(char character)
{
    return character >= '0' && character <= '9';
}

/// Takes the digits from the front, and says how many they were.
std::pair<int, int> takeNumber(std::string_view &text)
{
    constexpr int mostDigits = 9;
    int number = 0;
    int digits = 0;
    for (; !text.empty() && isAsciiDigit(text.front()) && digits < mostDigits;
         text.remove_prefix(1), ++digits)
        number = number * 10 + (text.front() - '0');
    return {number, digits};
}

bool takeOneOf(std::string_view &text, std::string_view characters)
{
    const bool there = !text.empty() && characters.find(text.front()) != std::string_view::npos;
    text.remove_prefix(there ? 1 : 0);
    return there;
}

std::optional<double> midnightOf(int year, int month, int day)
{
    const QDate date(year < 100 ? year + 2000 : year, month, day);
    if (!date.isValid() || date.year() > 9999)
        return std::nullopt;
    return static_cast<double>(QDate(1970, 1, 1).daysTo(date)) * secondsADay;
}

double anyNumber(std::string_view cell)
{
    std::string text(cell);
    std::ranges::replace(text, ',', '.');
    double number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    constexpr double largest = 1e30;
    return error == std::errc() && end == text.data() + text.size() && std::abs(number) < largest
               ? number
               : std::nan("");
}

} // namespace

double plainNumber(std::string_view cell, int *decimals)
{
    const ShortNumber number = shortNumberAt(cell, '\0');
    const bool usual = number.length > 0 && number.length == cell.size();
    if (decimals != nullptr)
        *decimals = usual ? number.decimals : 6;
    return usual ? number.value : anyNumber(cell);
}

std::optional<double> TimeStamps::readDate(std::string_view date)
{
    if (date == std::string_view(m_date.constData(), m_date.size()))
        return m_midnight;
    std::string_view rest = date;
    std::array<std::pair<int, int>, 3> parts{};
    for (std::size_t part = 0; part < parts.size(); ++part) {
        parts.at(part) = takeNumber(rest);
        if (parts.at(part).second == 0 || (part < 2 && !takeOneOf(rest, "-./")))
            return std::nullopt;
    }
    const auto [one, two, three] = std::tuple(parts[0].first, parts[1].first, parts[2].first);
    std::optional<double> midnight =
        parts[0].second == 4 ? midnightOf(one, two, three) : midnightOf(three, two, one);
    if (parts[0].second != 4 && date.find('/') != std::string_view::npos) {
        const std::optional<double> dayFirst = midnight;
        const std::optional<double> monthFirst = midnightOf(three, one, two);
        const bool guess =
            !QLocale().dateFormat(QLocale::ShortFormat).startsWith(u'M') && QLocale() != QLocale::c();
        if (!m_dayFirst && !m_date.isEmpty()) {
            const bool wrong = (guess ? monthFirst : dayFirst) == m_otherMidnight + secondsADay;
            m_dayFirst = guess != wrong;
            m_correction = wrong ? m_otherMidnight - m_midnight : 0;
        } else if (!dayFirst || !monthFirst) {
            m_dayFirst = dayFirst.has_value();
        }
        midnight = m_dayFirst.value_or(guess) ? dayFirst : monthFirst;
        m_otherMidnight = (guess ? monthFirst : dayFirst).value_or(0);
    }
    if (!midnight || !rest.empty())
        return std::nullopt;
    m_date = QByteArray(date.data(), static_cast<qsizetype>(date.size()));
    return m_midnight = *midnight;
}

std::optional<double> TimeStamps::readTimeOfDay(std::string_view time)
{
    const auto [hours, hourDigits] = takeNumber(time);
    if (hourDigits == 0 || !takeOneOf(time, ":"))
        return std::nullopt;
    const auto [minutes, minuteDigits] = takeNumber(time);
    double seconds = hours * 3600.0 + minutes * 60.0;
    double resolution = 60;
    if (takeOneOf(time, ":")) {
        seconds += takeNumber(time).first;
        resolution = 1;
        if (takeOneOf(time, ".,")) {
            const auto [fraction, digits] = takeNumber(time);
            resolution = digits == 3 ? 1e-3 : std::pow(10, -digits);
            seconds += fraction * resolution;
        }
    }
    takeOneOf(time, " ");
    if (time == "AM" || time == "PM") {
        seconds += 12 * 3600 * ((time == "PM" ? 1 : 0) - (hours == 12 ? 1 : 0));
    } else if (const bool behind = time.starts_with('-'); takeOneOf(time, "+-")) {
        const int zoneHours = takeNumber(time).first;
        takeOneOf(time, ":");
        seconds += (behind ? 1 : -1) * (zoneHours * 3600.0 + takeNumber(time).first * 60.0);
        m_utc = true;
    } else if (time == "Z") {
        m_utc = true;
    } else if (!time.empty()) {
        return std::nullopt;
    }
    if (minuteDigits != 2 || hours > 24)
        return std::nullopt;
    m_resolution = std::min(m_resolution, resolution);
    return seconds;
}

std::optional<double> TimeStamps::withoutDate(std::string_view time)
{
    // Excel shows a time with decimals as "14:03.2", which are its minutes and seconds, and saves it so.
    const bool hasHours =
        std::ranges::count(time, ':') > 1 || time.find_first_of(".,") == std::string_view::npos;
    const std::optional<double> seconds =
        hasHours ? readTimeOfDay(time) : readTimeOfDay("0:" + std::string(time));
    if (!seconds)
        return std::nullopt;
    m_hasDates = false;
    const double round = hasHours ? secondsADay : 3600;
    if (*seconds + m_midnight < m_last - round / 2)
        m_midnight += round;
    return m_last = *seconds + m_midnight;
}

std::optional<double> TimeStamps::read(std::string_view cell)
{
    const std::size_t colon = cell.find(':');
    if (colon == std::string_view::npos) {
        // A spreadsheet's own count of days, from the end of 1899.
        constexpr double daysTo1970 = 25569;
        const double days = plainNumber(cell);
        if (std::isnan(days) || days < daysTo1970 || days > 4 * daysTo1970)
            return std::nullopt;
        m_resolution = std::min(m_resolution, 1.0);
        return std::round((days - daysTo1970) * secondsADay * 1000) / 1000;
    }
    const std::size_t split = cell.find_last_of("T ", colon);
    if (split == std::string_view::npos || split == 0)
        return withoutDate(cell);
    const std::optional<double> time = readTimeOfDay(cell.substr(split + 1));
    const std::optional<double> midnight = time ? readDate(cell.substr(0, split)) : std::nullopt;
    return midnight ? std::optional(*midnight + *time) : std::nullopt;
}

} // namespace pinbench
