#pragma once

#include "app/bench/document/document.h"
#include "app/gui/signals/signal_rows.h"

namespace pinbench {

// What texts in the cells of the Signals page mean.

/// The edit of the document that puts these texts in. Text under Channel moves the signal.
Result<Document::Edit> editOfCells(const SignalRows &rows, const QList<CellEdit> &cells);

/// The columns that a block goes into. One that was not copied from here has only those that can be edited.
Result<QList<int>> columnsOfBlock(const SignalRows &rows, const QModelIndex &start,
                                  const QList<QStringList> &block);

} // namespace pinbench
