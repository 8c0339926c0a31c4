#pragma once

#include <QtGlobal>

#include <array>
#include <string_view>

namespace pinbench {

struct ShortNumber {
    double value = 0;
    int decimals = 0;
    std::size_t length = 0; ///< 0 if there is none.
};

/// The digits that `text` begins with, up to 15 characters with a sign and a point or a comma. That is exact,
/// and several times quicker than the general way. It never reads over `separator`.
inline ShortNumber shortNumberAt(std::string_view text, char separator)
{
    static constexpr std::array<double, 16> powers{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                   1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    text = text.substr(0, powers.size() - 1);
    const bool negative = text.starts_with('-');
    std::size_t index = negative ? 1 : 0;
    qint64 digits = 0;
    const auto readDigits = [&] {
        const std::size_t start = index;
        for (; index < text.size() && text[index] >= '0' && text[index] <= '9'; ++index)
            digits = digits * 10 + (text[index] - '0');
        return index - start;
    };
    std::size_t last = readDigits();
    std::size_t places = 0;
    if (index < text.size() && (text[index] == '.' || text[index] == ',') && text[index] != separator) {
        ++index;
        last = places = readDigits();
    }
    return {static_cast<double>(negative ? -digits : digits) / powers[places], static_cast<int>(places),
            last > 0 ? index : 0};
}

} // namespace pinbench
