#include "app/bench/check/analog_points.h"

#include "protocols/base/text.h"

#include <QRegularExpression>

namespace pinbench {

namespace {

/// Nothing if the text is not in per cent.
std::optional<double> shareIn(const QString &text, const Notation &notation)
{
    if (splitQuantity(text).value_or(Quantity()).unit != u"%")
        return std::nullopt;
    const Result<double> percent = parseNumber({-1000, 1000, 3, u"%"_s}, text, notation);
    return percent ? std::optional(*percent / 100) : std::nullopt;
}

Result<double> amountIn(const QString &text, const Range &range, const Notation &notation)
{
    if (!splitQuantity(text))
        return invalid(Tr::tr("“%1” is not a number.").arg(excerpt(text)));
    return parseNumber(range, text, notation);
}

} // namespace

QString usualPoints()
{
    return u"0 %; 50 %; 100 %"_s;
}

QString usualTolerance()
{
    return u"1 %"_s;
}

Result<QList<PointResult>> parsePoints(const SheetLine &line, const QString &points, const QString &tolerance,
                                       const QList<PointResult> &earlier)
{
    constexpr qsizetype mostPoints = 21;
    static const QRegularExpression separator(uR"(\s*(?:;|,\s)\s*)"_s);
    const Notation notation{.locale = QLocale()};
    const Range range = line.range();
    const ScalePoints ends = line.signal.pointsWithin(line.channel ? line.channel->range : Range());
    const std::optional<double> share = shareIn(tolerance.trimmed(), notation);
    TRY_LET(allowed,
            share ? *share * std::abs(ends.high - ends.low) : amountIn(tolerance.trimmed(), range, notation));
    if (allowed <= 0)
        return invalid(Tr::tr("The tolerance must be more than 0."));

    QList<PointResult> list;
    const QStringList texts = points.trimmed().split(separator, Qt::SkipEmptyParts);
    for (const QString &text : texts) {
        const std::optional<double> part = shareIn(text, notation);
        TRY_LET(expected, part ? std::lerp(ends.low, ends.high, *part) : amountIn(text, range, notation));
        if (expected < range.minimum - allowed || expected > range.maximum + allowed)
            return invalid(
                Tr::tr("“%1” is not allowed. Allowed: %2.").arg(text, describeDomain(range, QLocale())));
        const auto before = std::ranges::find(earlier, expected, &PointResult::expected);
        PointResult &point = list.emplaceBack(
            before != earlier.end() && std::ranges::count(list, expected, &PointResult::expected) == 0
                ? *before
                : PointResult{expected});
        point.tolerance = allowed;
    }
    if (list.isEmpty() || list.size() > mostPoints)
        return invalid(Tr::tr("Give from 1 to %1 points, with semicolons between them.").arg(mostPoints));
    return list;
}

SignalVerdict verdictOfPoints(const QList<PointResult> &points)
{
    if (std::ranges::any_of(points, [](const PointResult &point) { return point.left && !point.passes(); }))
        return SignalVerdict::Failed;
    return std::ranges::all_of(points, &PointResult::passes) ? SignalVerdict::Passed
                                                             : SignalVerdict::NotTried;
}

QStringList pointLines(const QList<PointResult> &points, const Range &range, const QLocale &locale)
{
    QStringList lines;
    for (const PointResult &point : points) {
        if (!point.left)
            continue;
        const auto text = [&](double number) { return formatValue(range, number, locale); };
        lines.append(
            joined({u"%1: %2"_s.arg(displayValue(range, point.expected, locale), text(*point.left)),
                    point.found && point.found != point.left ? Tr::tr("(as found %1)").arg(text(*point.found))
                                                             : QString(),
                    point.passes() ? QString() : Tr::tr("out of tolerance")},
                   u" "_s));
    }
    return lines;
}

} // namespace pinbench
