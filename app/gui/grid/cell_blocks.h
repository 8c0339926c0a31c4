#pragma once

#include "app/gui/grid/grid_model.h"

namespace pinbench {

// What copying, pasting, filling and clearing do with the selected cells of a grid.

/// The cells in text from a spreadsheet's clipboard. Every row has the same number.
QList<QStringList> blockIn(const QString &text);

QString copiedBlock(const GridModel &model, QModelIndexList cells);
/// Cells with tabs between them, from the first that is selected on. A single one goes into all.
Result<QList<CellEdit>> pastedCells(const GridModel &model, QModelIndexList cells, const QString &text);
/// The top cell of each column goes into those below it.
Result<QList<CellEdit>> filledCells(const GridModel &model, QModelIndexList cells);
/// Puts this text into each cell that takes text.
Result<QList<CellEdit>> overwrittenCells(const GridModel &model, const QModelIndexList &cells,
                                         const QString &text);

} // namespace pinbench
