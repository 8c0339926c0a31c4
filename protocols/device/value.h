#pragma once

#include "protocols/base/quantity.h"
#include "protocols/base/result.h"

#include <QList>
#include <QLocale>

#include <variant>

namespace pinbench {

/// What a channel or a setting holds: a number, or a word (a choice's key, or free text).
class Value
{
public:
    Value() = default;
    Value(double number) : m_content(number) {}         // NOLINT(google-explicit-constructor)
    Value(QString word) : m_content(std::move(word)) {} // NOLINT(google-explicit-constructor)

    [[nodiscard]] bool isNumber() const { return std::holds_alternative<double>(m_content); }
    /// 0 for a word.
    [[nodiscard]] double number() const { return isNumber() ? std::get<double>(m_content) : 0; }
    [[nodiscard]] qint64 integer() const { return qRound64(number()); }
    /// Empty for a number.
    [[nodiscard]] QString word() const { return isNumber() ? QString() : std::get<QString>(m_content); }

    bool operator==(const Value &other) const = default;

private:
    std::variant<double, QString> m_content;
};

struct Range {
    double minimum = 0;
    double maximum = 1;
    int decimals = 0; ///< For display. With 0, only whole numbers are taken.
    QString unit;
    int hexDigits = 0; ///< Shown in hexadecimal when set.

    bool operator==(const Range &other) const = default;
};

struct Choice {
    QString key; ///< What scripts and files use.
    QString label;
    QString warning; ///< Why choosing this can do harm.
};

/// Drivers list choices in the order of the board's codes where they can.
using Choices = QList<Choice>;

/// Printable ASCII.
struct FreeText {
    qsizetype maximumLength = 0;
};

/// The values that something can take.
using Domain = std::variant<Range, Choices, FreeText>;

/// What is known of how a number was written.
struct Notation {
    /// Of the one who types. Its own decimal mark is never taken for grouping. A file has none.
    std::optional<QLocale> locale;
    DecimalMark mark = DecimalMark::Unknown; ///< Of a file's other numbers.
    QString unit;                            ///< For a number without one.
};

/// "off" and "on", in that order.
Choices offOn();
Value offOrOn(bool on);
bool isOn(const Value &value);
/// -1 if it is none of them.
int indexOf(const Choices &choices, const Value &value);

/// Refuses a value outside the domain, saying what is allowed.
Result<void> checkValue(const Domain &domain, const Value &value);
/// Reads and checks typed text. A number may have a unit with a prefix, and a level may be a word.
Result<Value> parseValue(const Domain &domain, const QString &text, const QLocale &locale = QLocale::c());
Result<Value> parseValue(const Domain &domain, const QString &text, const Notation &notation);
/// In the range's unit, but not held to the range, which only decides what "1.000" is.
Result<double> parseNumber(const Range &range, const QString &text, const Notation &notation);
/// Without the unit; parseValue() reads it back.
QString formatValue(const Domain &domain, const Value &value, const QLocale &locale = QLocale::c());
/// For people: with the unit, and a choice by its label.
QString displayValue(const Domain &domain, const Value &value, const QLocale &locale = QLocale());
/// "0 to 255 s", or "input, output".
QString describeDomain(const Domain &domain, const QLocale &locale = QLocale::c());
QString unitOf(const Domain &domain);

} // namespace pinbench
