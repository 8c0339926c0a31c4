#pragma once

#include "widgets/controls/theme.h"

#include <QStringList>

class QAbstractItemModel;
class QStandardItem;
class QTableView;

namespace pinbench {

/// A table in the look that all panels share. `columns` are widths in digits; the last column stretches.
QTableView *makeTableView(QAbstractItemModel *model, const QString &name, const QList<int> &columns);

void setUpTableView(QTableView *view, QAbstractItemModel *model, const QString &name,
                    const QList<int> &columns = {});
/// Gives the columns these shares of the view's width, whatever that is.
void shareWidth(QTableView &view, const QList<int> &shares);

/// Scrolls to each new row, unless the user has scrolled away from the end.
void followNewest(QTableView &view);
/// What to do next, shown in the view for as long as it has no rows.
void setEmptyHint(QTableView &view, const QString &text);

void setStatusCell(QStandardItem *item, std::optional<Tone> tone, const QString &text);
/// A row of plain text, each cell with its whole text as its tool tip.
QList<QStandardItem *> textItems(const QStringList &texts);

} // namespace pinbench
