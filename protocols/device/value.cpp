#include "protocols/device/value.h"

#include "protocols/base/text.h"

#include <QRegularExpression>

#include <cmath>

namespace pinbench {
namespace {

QString formatNumber(double number, int decimals, QLocale locale)
{
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale.toString(number, 'f', decimals);
}

/// A limit, without the zeros that a reading is padded with.
QString formatLimit(const Range &range, double limit, const QLocale &locale)
{
    if (range.hexDigits > 0)
        return hexNumber(static_cast<quint64>(limit), range.hexDigits);
    return formatNumber(limit, limit == std::round(limit) ? 0 : range.decimals, locale);
}

QString withUnit(const QString &number, const QString &unit)
{
    return unit.isEmpty() ? number : number + u' ' + unit;
}

bool contains(const Domain &domain, const Value &value)
{
    if (const auto *range = std::get_if<Range>(&domain)) {
        // A limit is allowed as it is displayed, too.
        const double rounding = range->decimals == 0 ? 0 : 0.5 * std::pow(10, -range->decimals);
        const double number = value.number();
        return value.isNumber() && number >= range->minimum - rounding &&
               number <= range->maximum + rounding && (range->decimals > 0 || number == std::round(number));
    }
    if (const auto *choices = std::get_if<Choices>(&domain))
        return indexOf(*choices, value) >= 0;
    const QString text = value.word();
    return !value.isNumber() && text.size() <= std::get<FreeText>(domain).maximumLength &&
           std::ranges::all_of(text, [](QChar c) { return c >= u' ' && c <= u'~'; });
}

Failure notAllowed(const Domain &domain, const QString &text, const QLocale &locale)
{
    return invalid(
        Tr::tr("“%1” is not allowed. Allowed: %2.").arg(excerpt(text), describeDomain(domain, locale)));
}

/// Which of an ambiguous number's two readings is meant. `quantity` is in the range's unit.
Result<double> chooseReading(const Range &range, const QString &text, const Quantity &quantity,
                             const Notation &notation)
{
    const bool hasPoint = text.contains(u'.');
    const double asDecimals = hasPoint ? *quantity.withPoint : *quantity.withComma;
    const double asThousands = hasPoint ? *quantity.withComma : *quantity.withPoint;
    if (notation.locale && (notation.locale->decimalPoint() == u".") == hasPoint)
        return asDecimals;
    if (!contains(range, asThousands))
        return asDecimals;
    if (!contains(range, asDecimals))
        return asThousands;
    if (notation.mark != DecimalMark::Unknown)
        return notation.mark == DecimalMark::Point ? *quantity.withPoint : *quantity.withComma;
    return invalid(
        (hasPoint
             ? Tr::tr(
                   "In “%1” the point may mark thousands or decimals. Write it without the point, or with another count of decimals.")
             : Tr::tr(
                   "In “%1” the comma may mark thousands or decimals. Write it without the comma, or with another count of decimals."))
            .arg(text));
}

Value choiceIn(const Choices &choices, const QString &text)
{
    for (const Choice &choice : choices) {
        if (choice.key.compare(text, Qt::CaseInsensitive) == 0)
            return choice.key;
    }
    const std::optional<bool> level = text == u"0" || text == u"1" ? text == u"1" : levelOfWord(text);
    return level && std::ranges::equal(choices, offOn(), {}, &Choice::key, &Choice::key) ? offOrOn(*level)
                                                                                         : text;
}

} // namespace

Choices offOn()
{
    return {{.key = u"off"_s, .label = Tr::tr("Off")}, {.key = u"on"_s, .label = Tr::tr("On")}};
}

Value offOrOn(bool on)
{
    return on ? u"on"_s : u"off"_s;
}

bool isOn(const Value &value)
{
    return value.word() == u"on";
}

int indexOf(const Choices &choices, const Value &value)
{
    const auto found = std::ranges::find(choices, value.word(), &Choice::key);
    return found == choices.end() ? -1 : static_cast<int>(found - choices.begin());
}

Result<void> checkValue(const Domain &domain, const Value &value)
{
    if (contains(domain, value))
        return {};
    return notAllowed(domain, value.isNumber() ? QString::number(value.number()) : value.word(),
                      QLocale::c());
}

Result<double> parseNumber(const Range &range, const QString &text, const Notation &notation)
{
    static const QRegularExpression hex(uR"(^0[xX]([0-9a-fA-F]{1,13}) *(\D*)\z)"_s);
    const bool isLevel = range.decimals == 0 && range.minimum == 0 && range.maximum == 1;
    if (const std::optional<bool> level = isLevel ? levelOfWord(text) : std::nullopt)
        return *level ? 1 : 0;
    const QRegularExpressionMatch digits = hex.match(text);
    std::optional<Quantity> quantity =
        digits.hasMatch()
            ? Quantity{.withPoint = static_cast<double>(digits.capturedView(1).toULongLong(nullptr, 16)),
                       .unit = digits.captured(2)}
            : splitQuantity(text);
    if (!quantity)
        return notAllowed(range, text, notation.locale.value_or(QLocale::c()));
    // A column's unit is not meant for the pins and counts in it.
    const QString unit = quantity->unit.isEmpty() && !range.unit.isEmpty() ? notation.unit : quantity->unit;
    for (std::optional<double> *number : {&quantity->withPoint, &quantity->withComma}) {
        if (!*number || unit.isEmpty())
            continue;
        *number = convertUnit(**number, unit, range.unit);
        if (!*number)
            return invalid(
                Tr::tr("The unit “%1” does not fit. Allowed: %2.")
                    .arg(excerpt(unit), describeDomain(range, notation.locale.value_or(QLocale::c()))));
    }
    return quantity->isAmbiguous() ? chooseReading(range, text, *quantity, notation) : quantity->number();
}

Result<Value> parseValue(const Domain &domain, const QString &text, const QLocale &locale)
{
    return parseValue(domain, text, Notation{.locale = locale});
}

Result<Value> parseValue(const Domain &domain, const QString &text, const Notation &notation)
{
    const QString trimmed = text.trimmed();
    Value value = trimmed;
    if (const auto *range = std::get_if<Range>(&domain)) {
        TRY_LET(number, parseNumber(*range, trimmed, notation));
        value = number;
    } else if (const auto *choices = std::get_if<Choices>(&domain)) {
        value = choiceIn(*choices, trimmed);
    }
    if (!contains(domain, value))
        return notAllowed(domain, trimmed, notation.locale.value_or(QLocale::c()));
    return value;
}

QString formatValue(const Domain &domain, const Value &value, const QLocale &locale)
{
    const auto *range = std::get_if<Range>(&domain);
    if (range == nullptr || !value.isNumber())
        return value.word();
    if (range->hexDigits > 0)
        return hexNumber(static_cast<quint64>(value.integer()), range->hexDigits);
    return formatNumber(value.number(), range->decimals, locale);
}

QString displayValue(const Domain &domain, const Value &value, const QLocale &locale)
{
    if (const auto *choices = std::get_if<Choices>(&domain)) {
        if (const int index = indexOf(*choices, value); index >= 0)
            return choices->at(index).label;
    }
    return withUnit(formatValue(domain, value, locale), unitOf(domain));
}

QString describeDomain(const Domain &domain, const QLocale &locale)
{
    if (const auto *range = std::get_if<Range>(&domain)) {
        const QString low = formatLimit(*range, range->minimum, locale);
        const QString high = withUnit(formatLimit(*range, range->maximum, locale), range->unit);
        if (range->decimals > 0 || range->hexDigits > 0)
            return Tr::tr("%1 to %2").arg(low, high);
        if (range->maximum - range->minimum == 1)
            return Tr::tr("%1 or %2").arg(low, high);
        return Tr::tr("%1 to %2, whole numbers").arg(low, high);
    }
    if (const auto *choices = std::get_if<Choices>(&domain)) {
        QStringList keys;
        for (const Choice &choice : *choices)
            keys.append(choice.key);
        return keys.join(u", "_s);
    }
    return Tr::tr("up to %1 plain ASCII characters").arg(std::get<FreeText>(domain).maximumLength);
}

QString unitOf(const Domain &domain)
{
    const auto *range = std::get_if<Range>(&domain);
    return range != nullptr ? range->unit : QString();
}

} // namespace pinbench
