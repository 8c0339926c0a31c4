#pragma once

#include "protocols/discovery/address_plan.h"

// A CSV file with a row before each address change and a row after it, so that a crash or a typo loses no
// board.

namespace pinbench {

QString addressHistoryPath();
/// time, event, model, mac, serial, old, new, message
QStringList addressHistoryColumns();

/// The row is on the disk when this returns.
Result<void> recordAddressEvent(const AddressStep &step, const QString &event, const QString &message);
/// Newest first, with the cells in the order of the columns.
Result<QList<QStringList>> readAddressHistory(const QString &path = addressHistoryPath());

} // namespace pinbench
