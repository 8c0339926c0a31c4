#include "widgets/scope/trace.h"

#include "protocols/base/text.h"

#include <cmath>

namespace pinbench {

QString Trace::text(std::optional<double> reading, bool withUnit) const
{
    if (!reading)
        return u"–"_s;
    if (isBroken(*reading))
        return Tr::tr("broken wire");
    const double shown = scaling.apply(*reading);
    return withUnit ? displayValue(range, shown) : formatValue(range, shown, QLocale());
}

QList<Trace> copiedTraces(QList<Trace> traces, TimeSpan span)
{
    for (Trace &trace : traces) {
        trace.copy = std::make_shared<SeriesCopy>(trace.series, span.start, span.end);
        trace.series = trace.copy->series;
    }
    return traces;
}

QString durationText(double seconds)
{
    const QString sign = seconds < 0 ? u"−"_s : QString();
    seconds = std::abs(seconds);
    const qint64 whole = qRound64(seconds);
    if (seconds < 0.9995)
        return sign + u"%1 ms"_s.arg(qRound(seconds * 1000));
    if (seconds < 120)
        return sign +
               u"%1 s"_s.arg(QLocale().toString(seconds, 'f', seconds == static_cast<double>(whole) ? 0 : 2));
    return sign + (whole < 3600 ? u"%1 min %2 s"_s.arg(whole / 60).arg(whole % 60)
                                : u"%1 h %2 min"_s.arg(whole / 3600).arg(whole / 60 % 60));
}

} // namespace pinbench
