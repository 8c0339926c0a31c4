#include "app/bench/check/trials/analog_trials.h"

#include "app/bench/check/analog_points.h"
#include "protocols/base/text.h"
#include "protocols/device/signal_value.h"

namespace pinbench {

AnalogTrial::AnalogTrial(TriedSignal &tried) : TrialMethod(tried)
{
    QList<PointResult> &points = tried.result().points;
    if (points.isEmpty())
        points = parsePoints(tried.line(), usualPoints(), usualTolerance(), {}).value_or(points);
    if (const auto open = std::ranges::find_if_not(points, &PointResult::passes); open != points.end())
        m_point = open - points.begin();
}

QString AnalogTrial::hint() const
{
    const PointResult &point = tried().result().points.at(m_point);
    return point.left && !point.passes()
               ? Tr::tr("Adjust it and take it again, or go on with the right arrow.")
               : QString();
}

void AnalogTrial::setPoint(qsizetype point)
{
    if (point >= 0 && point < tried().result().points.size())
        m_point = point;
    emit tried().changed();
}

Result<void> AnalogTrial::setPoints(const QString &points, const QString &tolerance)
{
    SignalResult &result = tried().result();
    TRY_LET(parsed, parsePoints(tried().line(), points, tolerance, result.points));
    if (parsed == result.points)
        return {};
    std::tie(result.points, result.pointsText, result.toleranceText) = std::tie(parsed, points, tolerance);
    result.verdict = verdictOfPoints(parsed);
    m_point = 0;
    forgetSetPoint();
    tried().storeResult();
    return {};
}

Result<void> AnalogTrial::takeReading(const QString &text)
{
    const std::optional<Quantity> quantity = splitQuantity(text);
    if (!awaitsReading() || !quantity)
        return invalid(quantity ? Tr::tr("Set the output first.")
                                : Tr::tr("“%1” is not a number.").arg(excerpt(text)));
    const SheetLine &line = tried().line();
    const Range own = line.channel->range;
    const bool isShown = isInUsersUnit(line.signal, own, quantity->unit, BareNumber::InUsersUnit);
    TRY_LET(number, parseNumber(isShown ? line.range() : own, text.trimmed(), {.locale = QLocale()}));
    notePoint(isShown ? number : line.signal.apply(number), QString());
    return {};
}

void AnalogTrial::notePoint(double reading, const QString &remark)
{
    SignalResult &result = tried().result();
    PointResult &point = result.points[m_point];
    point.found = point.found.value_or(reading);
    point.left = reading;
    const bool passes = point.passes();
    result.verdict = verdictOfPoints(result.points);
    result.measured = remark;
    forgetSetPoint();
    const bool complete = result.verdict == SignalVerdict::Passed;
    // A point that fails stays the present one, to be adjusted and taken again.
    if (const auto open = std::ranges::find_if_not(result.points, &PointResult::passes);
        passes && !complete) {
        const auto later = std::find_if_not(result.points.begin() + m_point, result.points.end(),
                                            std::mem_fn(&PointResult::passes));
        m_point = (later != result.points.end() ? later : open) - result.points.begin();
    }
    if (complete)
        tried().putBack();
    tried().storeResult();
    using enum TriedSignal::Event;
    emit tried().happened(!passes ? Failed : complete ? Passed : Moved);
    if (complete)
        emit tried().done();
}

QString AnalogInputTrial::prompt() const
{
    return Tr::tr("Apply %1, and then take the reading.")
        .arg(displayValue(tried().line().range(), expected()));
}

void AnalogInputTrial::act()
{
    const Device &device = *tried().device();
    notePoint(tried().line().signal.apply(device.reading(tried().channel()).value->number()),
              signalValue(device, tried().channel()).brokenWire ? Tr::tr("broken wire") : QString());
}

QString AnalogOutputTrial::prompt() const
{
    return (awaitsReading()
                ? Tr::tr("It is set to %1. Type what you measure, with its unit if that is another.")
                : Tr::tr("Set it to %1, and measure it."))
        .arg(displayValue(tried().line().range(), expected()));
}

void AnalogOutputTrial::act()
{
    const Range own = tried().line().channel->range;
    const double raw = std::clamp(tried().line().signal.invert(expected()), own.minimum, own.maximum);
    forgetSetPoint();
    tried().switchTo(own.decimals == 0 ? std::round(raw) : raw, [this, set = point()] { m_setPoint = set; });
}

} // namespace pinbench
