#pragma once

#include "protocols/discovery/address_plan.h"

// A CSV file with a row before each address change and a row after it, so that a crash or a typo loses no
// board.

namespace pinbench {

QString addressHistoryPath();
/// Rows wait there while the history cannot be written, as when Excel has it open.
QString waitingHistoryPath();
/// time, event, model, mac, serial, old, new, message
QStringList addressHistoryColumns();

/// The row is on the disk when this returns.
Result<void> recordAddressEvent(const AddressStep &step, const QString &event, const QString &message);
/// Newest first, with the cells in the order of the columns.
Result<QList<QStringList>> readAddressHistory(const QString &path);
/// That of the user, with the rows that wait.
Result<QList<QStringList>> readAddressHistory();

} // namespace pinbench
