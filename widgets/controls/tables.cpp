#include "widgets/controls/tables.h"

#include "widgets/controls/theme.h"

#include <QHeaderView>
#include <QStandardItem>
#include <QTableView>

namespace pinbench {

QTableView *makeTableView(QAbstractItemModel *model, const QString &name, const QList<int> &columns)
{
    auto *view = new QTableView;
    view->setModel(model);
    view->setAccessibleName(name);
    view->setAlternatingRowColors(true);
    view->setShowGrid(false);
    view->setWordWrap(false);
    view->setTabKeyNavigation(false);
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->setSelectionMode(QAbstractItemView::SingleSelection);
    view->verticalHeader()->hide();
    view->verticalHeader()->setMinimumSectionSize(0);
    view->verticalHeader()->setDefaultSectionSize(view->fontMetrics().height() + 8);
    QHeaderView *header = view->horizontalHeader();
    header->setHighlightSections(false);
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setStretchLastSection(true);
    for (int column = 0; column < columns.size(); ++column)
        header->resizeSection(column, std::max(view->fontMetrics().horizontalAdvance(u'0') * columns[column],
                                               header->sectionSizeHint(column)));
    return view;
}

QList<QStandardItem *> textItems(const QStringList &texts)
{
    QList<QStandardItem *> items;
    for (const QString &text : texts)
        items.emplaceBack(new QStandardItem(text))->setToolTip(plainToolTip(text));
    return items;
}

} // namespace pinbench
