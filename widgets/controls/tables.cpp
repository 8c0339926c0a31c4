#include "widgets/controls/tables.h"

#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"

#include <QBoxLayout>
#include <QEvent>
#include <QHeaderView>
#include <QLabel>
#include <QScrollBar>
#include <QStandardItem>
#include <QTableView>

#include <numeric>

namespace pinbench {

void setUpTableView(QTableView *view, QAbstractItemModel *model, const QString &name,
                    const QList<int> &columns)
{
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
}

QTableView *makeTableView(QAbstractItemModel *model, const QString &name, const QList<int> &columns)
{
    auto *view = new QTableView;
    setUpTableView(view, model, name, columns);
    return view;
}

void shareWidth(QTableView &view, const QList<int> &shares)
{
    class Sharer : public QObject
    {
    public:
        Sharer(QTableView &table, QList<int> weights)
            : QObject(&table), m_view(table), m_shares(std::move(weights))
        {
        }

        bool eventFilter(QObject * /*watched*/, QEvent *event) override
        {
            if (event->type() != QEvent::Resize)
                return false;
            // With room for a scroll bar, so that no column moves when one appears.
            const int room =
                m_view.width() -
                (m_view.verticalHeader()->isHidden() ? 0 : m_view.verticalHeader()->sizeHint().width() + 16) -
                m_view.style()->pixelMetric(QStyle::PM_ScrollBarExtent) - 4;
            const int total = std::accumulate(m_shares.cbegin(), m_shares.cend(), 0);
            for (int column = 0; column < m_shares.size(); ++column)
                m_view.setColumnWidth(column, room * m_shares.at(column) / total);
            return false;
        }

    private:
        QTableView &m_view;
        QList<int> m_shares;
    };
    view.horizontalHeader()->setMinimumSectionSize(20);
    view.installEventFilter(new Sharer(view, shares));
}

void followNewest(QTableView &view)
{
    const auto following = std::make_shared<bool>(true);
    QScrollBar *bar = view.verticalScrollBar();
    QObject::connect(bar, &QScrollBar::valueChanged, &view,
                     [following, bar](int value) { *following = value == bar->maximum(); });
    QObject::connect(bar, &QScrollBar::rangeChanged, &view, [following, bar](int, int maximum) {
        if (*following)
            bar->setValue(maximum);
    });
}

void setEmptyHint(QTableView &view, const QString &text)
{
    QLabel *hint = hintLabel(text);
    hint->setAlignment(Qt::AlignCenter);
    auto *layout = new QVBoxLayout(view.viewport());
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    layout->addWidget(hint);
    const QAbstractItemModel *model = view.model();
    const auto update = [hint, model] { hint->setHidden(model->rowCount() > 0); };
    QObject::connect(model, &QAbstractItemModel::rowsInserted, hint, update);
    QObject::connect(model, &QAbstractItemModel::rowsRemoved, hint, update);
    QObject::connect(model, &QAbstractItemModel::modelReset, hint, update);
    QObject::connect(model, &QAbstractItemModel::layoutChanged, hint, update);
    update();
}

void setStatusCell(QStandardItem *item, std::optional<Tone> tone, const QString &text)
{
    item->setText(text);
    item->setToolTip(plainToolTip(text));
    item->setIcon(tone ? toneIcon(*tone) : QIcon());
}

QList<QStandardItem *> textItems(const QStringList &texts)
{
    QList<QStandardItem *> items;
    for (const QString &text : texts)
        items.emplaceBack(new QStandardItem(text))->setToolTip(plainToolTip(text));
    return items;
}

} // namespace pinbench
