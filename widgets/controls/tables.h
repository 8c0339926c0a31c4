#pragma once

#include <QStringList>

class QAbstractItemModel;
class QStandardItem;
class QTableView;

namespace pinbench {

/// A table in the look that all panels share. `columns` are widths in digits; the last column stretches.
QTableView *makeTableView(QAbstractItemModel *model, const QString &name, const QList<int> &columns);

/// A row of plain text, each cell with its whole text as its tool tip.
QList<QStandardItem *> textItems(const QStringList &texts);

} // namespace pinbench
