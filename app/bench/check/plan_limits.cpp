#include "app/bench/check/plan_limits.h"

#include "protocols/base/text.h"

#include <QRegularExpression>

#include <cmath>

namespace pinbench {
namespace {

/// The lower and the upper limit, if the text has that form.
std::optional<std::pair<QString, QString>> sidesOf(const QString &text)
{
    static const QRegularExpression form(
        uR"(^(?|(.+?) ?(?:\.{2,3}|…| to | bis | à |(?<=\d) ?[-–] ?(?=\d)) ?(.+)|(?:>=|≥|[Mm]in\.?) ?(.+)()|(?:<=|≤|[Mm]ax\.?) ?()(.+))\z)"_s);
    constexpr qsizetype longest = 200;
    const QRegularExpressionMatch match = form.match(text.left(longest).simplified());
    return match.hasMatch() ? std::optional(std::pair(match.captured(1), match.captured(2))) : std::nullopt;
}

QString withoutPlusMinus(QString text)
{
    static const QRegularExpression sign(uR"(^(?:±|\+ ?/? ?-) ?)"_s);
    return text.remove(sign);
}

QString unitIn(const QString &text, const QString &otherwise)
{
    const QString own = splitQuantity(text).value_or(Quantity()).unit;
    return own.isEmpty() ? otherwise : own;
}

/// A little wider than the channel, for deciding what an ambiguous limit is.
Range aroundRange(Range range)
{
    if (range.decimals > 0) {
        const double margin = (range.maximum - range.minimum) / 2;
        range.minimum -= margin;
        range.maximum += margin;
    }
    return range;
}

Result<double> parseLimit(const Range &range, const QString &text, const Notation &notation)
{
    // A message has to name the channel's own range.
    const Result<double> number = parseNumber(aroundRange(range), text, notation);
    return number ? number : parseNumber(range, text, notation);
}

Result<double> parseTolerance(const Range &range, const PlanStep &step, double nominal)
{
    const QString text = withoutPlusMinus(step.tolerance);
    const QString unit =
        unitIn(text, step.toleranceUnit.isEmpty() ? unitIn(step.value, step.valueUnit) : step.toleranceUnit);
    const Notation notation{.mark = step.mark, .unit = unit};
    if (range.unit == u"%" || !convertUnit(1, unit, u"%"_s))
        return parseNumber(
            {.maximum = range.maximum - range.minimum, .decimals = range.decimals, .unit = range.unit}, text,
            notation);
    TRY_LET(percent, parseNumber({.maximum = 100, .decimals = 3, .unit = u"%"_s}, text, notation));
    return std::abs(nominal) * percent / 100;
}

Result<Limits> limitsAround(const Range &range, const PlanStep &step)
{
    TRY_LET(nominal, parseLimit(range, step.value, {.mark = step.mark, .unit = step.valueUnit}));
    TRY_LET(tolerance, parseTolerance(range, step, nominal));
    return Limits{nominal, nominal - tolerance, nominal + tolerance};
}

Result<Limits> limitsBetween(const Range &range, const PlanStep &step,
                             const std::pair<QString, QString> &sides)
{
    if (!step.tolerance.isEmpty())
        return invalid(Tr::tr("Give either limits, or a value with a tolerance."));
    // In "4 .. 20 mA" the unit is for both.
    const Notation notation{.mark = step.mark,
                            .unit = unitIn(sides.second, unitIn(sides.first, step.valueUnit))};
    Limits limits;
    for (const bool upper : {false, true}) {
        if (const QString &text = upper ? sides.second : sides.first; !text.isEmpty()) {
            TRY_LET(number, parseLimit(range, text, notation));
            (upper ? limits.high : limits.low) = limits.nominal = number;
        }
    }
    if (limits.low && limits.high && limits.low > limits.high)
        return invalid(Tr::tr("In “%1” the lower limit is above the upper one.").arg(step.value));
    return limits;
}

} // namespace

bool hasLimits(const PlanStep &step)
{
    return !step.tolerance.isEmpty() || sidesOf(step.value);
}

QString unitOfLimits(const QString &value)
{
    const auto sides = sidesOf(value).value_or(std::pair(value, value));
    return unitIn(sides.second, unitIn(sides.first, QString()));
}

Result<void> checkTolerance(const PlanStep &step)
{
    const std::optional<Quantity> tolerance = splitQuantity(withoutPlusMinus(step.tolerance));
    if (tolerance && tolerance->unit.contains(u'/'))
        return invalid(
            Tr::tr("“%1” is not the same both ways. Give min and max instead.").arg(step.tolerance));
    if (!tolerance)
        return invalid(Tr::tr("“%1” is not a number.").arg(step.tolerance));
    if (tolerance->number() < 0)
        return invalid(Tr::tr("A tolerance cannot be negative."));
    return {};
}

Result<Limits> parseLimits(const Range &range, const PlanStep &step)
{
    const auto sides = sidesOf(step.value);
    TRY_LET(limits, sides ? limitsBetween(range, step, *sides) : limitsAround(range, step));
    const bool overlaps = limits.low.value_or(range.minimum) <= range.maximum &&
                          limits.high.value_or(range.maximum) >= range.minimum;
    if (!overlaps && !checkValue(range, limits.nominal))
        return invalid(Tr::tr("“%1” is not allowed. Allowed: %2.").arg(step.value, describeDomain(range)));
    return limits;
}

QString limitsText(const QString &low, const QString &high)
{
    if (low.isEmpty() || high.isEmpty())
        return low.isEmpty() ? u"<= "_s + high : u">= "_s + low;
    return low + u" .. "_s + high;
}

} // namespace pinbench
