#pragma once

#include "protocols/device/signal.h"

namespace pinbench {

/// "4 … 20 mA → 0 … 10 bar", the unit alone, or nothing. `own` is the channel's range.
QString scalingText(const Signal &signal, const Range &own, const QLocale &locale = QLocale());
/// Reads that, as a signal that has nothing else. `ownUnit` is empty where it is not known.
Result<Signal> parseScaling(const QString &text, const QString &ownUnit, const QLocale &locale = QLocale());

/// The four numbers of a scaling and its unit, as they were written.
struct ScalingCells {
    QString rawLow;
    QString rawHigh;
    QString low;
    QString high;
    QString unit;
    QString rawUnit; ///< For raw numbers that have none.
};

Result<Signal> scalingFrom(const ScalingCells &cells, const QString &ownUnit, Notation notation);

/// With no more digits than it needs.
QString shortNumber(double number, QLocale locale = QLocale::c());

} // namespace pinbench
