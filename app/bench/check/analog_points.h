#pragma once

#include "app/bench/record/checkout_sheet.h"

namespace pinbench {

QString usualPoints();
QString usualTolerance();

/// Reads "0 %; 50 %; 8 bar" and "1 %" for this signal. A percentage is of its span, and a bare number is in
/// its unit. The readings of `earlier` points with the same value are kept.
Result<QList<PointResult>> parsePoints(const SheetLine &line, const QString &points, const QString &tolerance,
                                       const QList<PointResult> &earlier);

/// Failed as soon as one fails, and passed once all pass.
SignalVerdict verdictOfPoints(const QList<PointResult> &points);
/// "5.000 bar: 5.012 (as found 5.400)", for each that has a reading.
QStringList pointLines(const QList<PointResult> &points, const Range &range, const QLocale &locale);

} // namespace pinbench
