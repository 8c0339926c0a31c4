#pragma once

#include <QList>

class QAbstractItemModel;
class QTableView;

namespace pinbench {

/// A table in the look that all panels share. `columns` are widths in digits; the last column stretches.
QTableView *makeTableView(QAbstractItemModel *model, const QString &name, const QList<int> &columns);

} // namespace pinbench
