#include "app/bench/document/scaling_text.h"

#include "protocols/base/text.h"

#include <QRegularExpression>

namespace pinbench {

namespace {

QString unitInCell(const QString &cell)
{
    return splitQuantity(cell).value_or(Quantity()).unit;
}

/// The first of these that is not empty.
QString firstGiven(const QStringList &texts)
{
    const auto found = std::ranges::find_if_not(texts, &QString::isEmpty);
    return found == texts.end() ? QString() : *found;
}

Result<double> numberIn(const QString &cell, const QString &unit, const Notation &notation)
{
    if (!splitQuantity(cell))
        return invalid(Tr::tr("“%1” is not a number.").arg(excerpt(cell)));
    if (const QString written = firstGiven({unitInCell(cell), notation.unit});
        !written.isEmpty() && !convertUnit(1, written, unit))
        return invalid(Tr::tr("“%1” is in %2, where %3 is needed.").arg(excerpt(cell), written, unit));
    return parseNumber({-1e12, 1e12, 9, unit}, cell, notation);
}

} // namespace

QString shortNumber(double number, QLocale locale)
{
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    const QString text = locale.toString(number, 'g', 12);
    // With three decimals, a reader could not tell the mark from one that groups thousands.
    return splitQuantity(text).value_or(Quantity()).isAmbiguous() ? text + u'0' : text;
}

QString scalingText(const Signal &signal, const Range &own, const QLocale &locale)
{
    if (!signal.points && !signal.isScaled())
        return signal.unit;
    const ScalePoints points = signal.pointsWithin(own);
    const auto span = [&locale](double from, double to, const QString &unit) {
        return u"%1 … %2 %3"_s.arg(shortNumber(from, locale), shortNumber(to, locale), unit).trimmed();
    };
    return span(points.rawLow, points.rawHigh, firstGiven({points.rawUnit, own.unit})) + u" → "_s +
           span(points.low, points.high, firstGiven({signal.unit, own.unit}));
}

Result<Signal> parseScaling(const QString &text, const QString &ownUnit, const QLocale &locale)
{
    static const QRegularExpression form(
        uR"(^(.+?) ?(?:…|\.\.\.?|(?<=\d)[-–]) ?(.+?) ?(?:→|->|=) ?(.+?) ?(?:…|\.\.\.?|(?<=\d)[-–]) ?(.+)\z)"_s);
    constexpr qsizetype longest = 200;
    constexpr qsizetype longestUnit = 8;
    const QRegularExpressionMatch match = form.match(text.left(longest).simplified());
    if (match.hasMatch())
        return scalingFrom({match.captured(1), match.captured(2), match.captured(3), match.captured(4)},
                           ownUnit, {.locale = locale});
    if (text.size() <= longestUnit && !splitQuantity(text))
        return Signal{.unit = text};
    return invalid(Tr::tr("“%1” is not a scaling. Write it as 4 … 20 mA = 0 … 10 bar.").arg(excerpt(text)));
}

Result<Signal> scalingFrom(const ScalingCells &cells, const QString &ownUnit, Notation notation)
{
    Signal signal{.unit = firstGiven({cells.unit, unitInCell(cells.high), unitInCell(cells.low)})};
    const qsizetype missing =
        QStringList{cells.rawLow, cells.rawHigh, cells.low, cells.high}.count(QString());
    if (missing == 4)
        return signal;
    if (missing > 0)
        return invalid(
            Tr::tr("A scaling needs four numbers: two readings of the board, and what each is shown as."));

    TRY_LET(low, numberIn(cells.low, signal.unit, notation));
    TRY_LET(high, numberIn(cells.high, signal.unit, notation));
    notation.unit = firstGiven({cells.rawUnit, unitInCell(cells.rawHigh), unitInCell(cells.rawLow)});
    // Boards have these two, however a list spells them.
    QString rawUnit = firstGiven({ownUnit, notation.unit});
    for (const QString &usual : {u"V"_s, u"mA"_s}) {
        if (ownUnit.isEmpty() && !rawUnit.isEmpty() && convertUnit(1, rawUnit, usual))
            rawUnit = usual;
    }
    TRY_LET(rawLow, numberIn(cells.rawLow, rawUnit, notation));
    TRY_LET(rawHigh, numberIn(cells.rawHigh, rawUnit, notation));
    const ScalePoints points{rawLow, rawHigh, low, high, rawUnit};
    TRY(points.check());
    signal.setPoints(points);
    return signal;
}

} // namespace pinbench
