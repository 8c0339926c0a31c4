#pragma once

#include "protocols/base/result.h"

#include <QStringList>

namespace pinbench {

/// Whether a spreadsheet would take this text for a formula.
bool needsGuard(const QString &cell);
/// Quoted if need be. Text that would be a formula gets an apostrophe in front, which the table reader takes
/// off.
QString tableCell(QString text);
QString tableLine(const QStringList &cells, QChar separator);
/// Comma-separated UTF-8, with the byte-order mark that makes spreadsheets read it as that.
QByteArray csvFile(const QList<QStringList> &rows);
/// Refuses the name of a workbook, which would then hold CSV.
Result<void> writeCsvFile(const QString &path, const QList<QStringList> &rows);

} // namespace pinbench
