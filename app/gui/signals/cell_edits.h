#pragma once

#include "app/bench/signals/signal_changes.h"
#include "app/gui/signals/signal_rows.h"

namespace pinbench {

/// The cells in text from a spreadsheet's clipboard. Every row has the same number.
QList<QStringList> blockIn(const QString &text);

// What typing, pasting and filling in the Signals page's table would change.

Result<SignalChanges> typedChange(const CatalogEntry &entry, SignalRows::Column column, const QString &text);
Result<SignalChanges> clearedCells(const SignalRows &rows, const QModelIndexList &cells);
/// The top cell of each column goes into those below it. A number at its end counts up.
Result<SignalChanges> filledDown(const SignalRows &rows, QModelIndexList cells);
/// Cells with tabs between them, from the first that is selected on. A single one goes into all.
Result<SignalChanges> pastedBlock(const SignalRows &rows, QModelIndexList cells, const QString &text);
QString copiedBlock(const QAbstractItemModel &rows, QModelIndexList cells);

} // namespace pinbench
