#include "protocols/base/quantity.h"

#include "protocols/base/text.h"

#include <QHash>
#include <QRegularExpression>

#include <cmath>

namespace pinbench {
namespace {

/// `digits` may hold the decimal mark once, and one other separator between groups of three.
std::optional<double> readWithMark(const QString &digits, QChar mark, const QString &exponent)
{
    static const QRegularExpression whole(uR"(^(?:\d*+|[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*+)\z)"_s);
    static const QRegularExpression fraction(uR"(^\d*+\z)"_s);
    QString before = digits.section(mark, 0, 0);
    const QString after = digits.section(mark, 1);
    if (!whole.match(before).hasMatch() || !fraction.match(after).hasMatch())
        return std::nullopt;
    const qsizetype written = before.size();
    // Nobody groups the digits before an exponent.
    if (before.removeIf([](QChar character) { return !character.isDigit(); }).size() < written &&
        !exponent.isEmpty())
        return std::nullopt;
    bool ok = false;
    const double number = (u'0' + before + u'.' + after + u'0' + exponent).toDouble(&ok);
    return ok && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

struct ScaledUnit {
    QString base;
    double factor = 1;
};

/// The boards' own units, in which letter case decides nothing that a board could mean.
std::optional<ScaledUnit> commonUnit(const QString &unit)
{
    static const QHash<QString, ScaledUnit> units = [] {
        const QList<std::pair<QString, ScaledUnit>> spellings{
            {u"v volt volts vdc"_s, {u"V"_s}},
            {u"mv millivolt millivolts"_s, {u"V"_s, 1e-3}},
            {u"a ampere"_s, {u"A"_s}},
            {u"ma milliampere"_s, {u"A"_s, 1e-3}},
            {u"s sec sek second seconds sekunde sekunden seconde secondes"_s, {u"s"_s}},
            {u"ms msec"_s, {u"s"_s, 1e-3}},
            {u"min minute minutes minuten"_s, {u"s"_s, 60}},
            {u"h"_s, {u"s"_s, 3600}},
            {u"hz hertz"_s, {u"Hz"_s}},
            {u"khz"_s, {u"Hz"_s, 1e3}},
            {u"% percent prozent pourcent"_s, {u"%"_s}},
            {u"°c ºc ℃ c degc"_s, {u"°C"_s}}};
        QHash<QString, ScaledUnit> all;
        for (const auto &each : spellings) {
            const QStringList words = each.first.split(u' ');
            for (const QString &word : words)
                all.insert(word, each.second);
        }
        return all;
    }();
    const auto found = units.constFind(unit.toLower().remove(u' '));
    return found == units.cend() ? std::nullopt : std::optional(*found);
}

/// A unit of the user's own, such as "mbar", may or may not begin with a prefix.
QList<ScaledUnit> readingsOfUnit(const QString &unit)
{
    if (const std::optional<ScaledUnit> common = commonUnit(unit))
        return {*common};
    constexpr QStringView prefixes = u"nuµμmchkM";
    constexpr std::array factors{1e-9, 1e-6, 1e-6, 1e-6, 1e-3, 1e-2, 1e2, 1e3, 1e6};
    QList<ScaledUnit> readings{{unit}};
    if (const qsizetype prefix = unit.size() > 1 ? prefixes.indexOf(unit.front()) : -1; prefix >= 0)
        readings.append({unit.sliced(1), factors.at(prefix)});
    return readings;
}

} // namespace

DecimalMark Quantity::mark() const
{
    if (withPoint.has_value() == withComma.has_value())
        return DecimalMark::Unknown;
    return withPoint ? DecimalMark::Point : DecimalMark::Comma;
}

std::optional<Quantity> splitQuantity(const QString &text)
{
    static const QRegularExpression form(
        uR"(^([+-]?) ?([.,]?\d(?:[\d.,]|[' ](?=\d))*+)([eE][+-]?\d{1,3})? ?([^\d\s.,+-][^\n]{0,24})?\z)"_s);
    constexpr qsizetype longest = 400;
    if (text.size() > longest)
        return std::nullopt;
    const QRegularExpressionMatch match =
        form.match(text.simplified().replace(u'−', u'-').replace(u'–', u'-').replace(u'’', u'\''));
    if (!match.hasMatch())
        return std::nullopt;
    Quantity quantity{readWithMark(match.captured(2), u'.', match.captured(3)),
                      readWithMark(match.captured(2), u',', match.captured(3)), match.captured(4)};
    if (!quantity.withPoint && !quantity.withComma)
        return std::nullopt;
    for (std::optional<double> *number : {&quantity.withPoint, &quantity.withComma}) {
        if (*number && match.capturedView(1) == u"-")
            **number = -**number;
    }
    return quantity;
}

std::optional<double> convertUnit(double number, const QString &from, const QString &to)
{
    if (from == to)
        return number;
    const QList<ScaledUnit> sources = readingsOfUnit(from);
    const QList<ScaledUnit> targets = readingsOfUnit(to);
    // "mW" is not "MW", so letter case is ignored only if no prefix explains the difference.
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        for (const ScaledUnit &source : sources) {
            for (const ScaledUnit &target : targets) {
                // Rounded, so that 0.1 s is a whole number of milliseconds.
                if (source.base.compare(target.base, sensitivity) == 0)
                    return QString::number(number * source.factor / target.factor, 'g', 15).toDouble();
            }
        }
    }
    return std::nullopt;
}

std::optional<bool> levelOfWord(const QString &word)
{
    static const QStringList high =
        u"on high hi h true yes ein an hoch wahr ja marche haut vrai oui"_s.split(u' ');
    static const QStringList low =
        u"off low lo l false no aus tief niedrig falsch nein arret bas faux non"_s.split(u' ');
    const QString plain = withoutAccents(word).toLower();
    return high.contains(plain) || low.contains(plain) ? std::optional(high.contains(plain)) : std::nullopt;
}

} // namespace pinbench
