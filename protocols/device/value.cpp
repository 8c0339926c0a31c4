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

std::optional<double> parseNumber(const Range &range, QString text, const QLocale &locale)
{
    if (!range.unit.isEmpty() && text.endsWith(range.unit))
        text = text.chopped(range.unit.size()).trimmed();

    if (range.decimals == 0 && range.minimum == 0 && range.maximum == 1) {
        if (const int index = indexOf(offOn(), text.toLower()); index >= 0)
            return index;
    }
    static const QRegularExpression hex(u"^0[xX][0-9a-fA-F]{1,13}$"_s);
    if (hex.match(text).hasMatch())
        return static_cast<double>(text.toULongLong(nullptr, 16));

    // Where the mark is a comma, a point is taken too, unless it could be grouping thousands.
    static const QRegularExpression grouped(uR"(^[+-]?[1-9]\d{0,2}\.\d{3}$)"_s);
    if (locale.decimalPoint() != u"." && grouped.match(text).hasMatch())
        return std::nullopt;
    text.replace(locale.decimalPoint(), u"."_s).replace(locale.negativeSign(), u"-"_s);
    static const QRegularExpression decimal(uR"(^[+-]?(\d++\.?\d*+|\.\d++)([eE][+-]?\d{1,2})?$)"_s);
    if (!decimal.match(text).hasMatch())
        return std::nullopt;
    bool ok = false;
    const double number = text.toDouble(&ok);
    return ok ? std::optional(number) : std::nullopt;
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
    return invalid(Tr::tr("“%1” is not allowed. Allowed: %2.").arg(text, describeDomain(domain, locale)));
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

Result<Value> parseValue(const Domain &domain, const QString &text, const QLocale &locale)
{
    const QString trimmed = text.trimmed();
    Value value = trimmed;
    if (const auto *range = std::get_if<Range>(&domain)) {
        if (const std::optional<double> number = parseNumber(*range, trimmed, locale))
            value = *number;
    } else if (const auto *choices = std::get_if<Choices>(&domain)) {
        for (const Choice &choice : *choices) {
            if (choice.key.compare(trimmed, Qt::CaseInsensitive) == 0)
                value = choice.key;
        }
    }
    if (!contains(domain, value))
        return notAllowed(domain, trimmed, locale);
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
