#pragma once

#include <QString>

#include <optional>

// Numbers with units, as people write them in any country.

namespace pinbench {

enum class DecimalMark { Point, Comma, Unknown };

struct Quantity {
    /// What it is if the decimal mark is a point, and if it is a comma. At least one is there.
    std::optional<double> withPoint;
    std::optional<double> withComma;
    QString unit;

    /// As "1.000" and "1,250" are.
    [[nodiscard]] bool isAmbiguous() const { return withPoint && withComma && withPoint != withComma; }
    /// For one that is not ambiguous.
    [[nodiscard]] double number() const { return withPoint.value_or(withComma.value_or(0)); }
    /// What it shows of its writer's habit.
    [[nodiscard]] DecimalMark mark() const;
};

/// "2,5 V", "1 000 ms", "-1.2e-3". Nothing if it does not begin with a number.
std::optional<Quantity> splitQuantity(const QString &text);

/// 5 mV are 0.005 V. Nothing if the two units measure different things.
std::optional<double> convertUnit(double number, const QString &from, const QString &to);

/// "high", "AUS", "vrai", and so on.
std::optional<bool> levelOfWord(const QString &word);

} // namespace pinbench
