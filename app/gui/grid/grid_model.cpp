#include "app/gui/grid/grid_model.h"
#include "protocols/base/text.h"

namespace pinbench {

QString refusalOf(const Result<void> &outcome)
{
    return outcome ? QString() : outcome.error().text() + u' ' + Tr::tr("Nothing was changed.");
}

void GridModel::apply(const QString &what, const Result<QList<CellEdit>> &cells)
{
    const bool single = cells && cells->size() == 1;
    const QString name =
        single ? nameOfTyping(index(cells->first().row, cells->first().column), cells->first().text) : what;
    announce(cells.and_then(std::bind_front(&GridModel::put, this, name)));
}

void GridModel::announce(const Result<void> &outcome)
{
    emit edited(refusalOf(outcome));
}

bool GridModel::setData(const QModelIndex &index, const QVariant &value, int /*role*/)
{
    const QString text = value.toString().simplified();
    if (text != data(index, Qt::EditRole).toString())
        apply(QString(), QList<CellEdit>{{index.row(), index.column(), text}});
    return true;
}

} // namespace pinbench
