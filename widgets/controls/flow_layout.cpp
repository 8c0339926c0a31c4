#include "widgets/controls/flow_layout.h"

namespace pinbench {

FlowLayout::FlowLayout(QWidget *parent) : QLayout(parent)
{
    setContentsMargins({});
    setSpacing(8);
}

FlowLayout::~FlowLayout()
{
    qDeleteAll(m_items);
}

QList<QRect> FlowLayout::places(int width) const
{
    QList<QRect> rects;
    QPoint next;
    qsizetype rowStart = 0;
    int rowHeight = 0;
    const int columns =
        std::min(m_columns, std::max(1, (width + spacing()) / (minimumSize().width() + spacing())));
    for (const QLayoutItem *item : m_items) {
        QSize size =
            item->sizeHint().boundedTo({std::max(width, item->minimumSize().width()), QLAYOUTSIZE_MAX});
        if (columns > 0)
            size.setWidth((width + spacing()) / columns - spacing());
        if (item->hasHeightForWidth())
            size.setHeight(item->heightForWidth(size.width()));
        if (next.x() > 0 && next.x() + size.width() > width) {
            next = {0, next.y() + std::exchange(rowHeight, 0) + spacing()};
            rowStart = rects.size();
        }
        rects.append({next, size});
        rowHeight = std::max(rowHeight, size.height());
        for (qsizetype i = rowStart; i < rects.size(); ++i)
            rects[i].setHeight(rowHeight);
        next.rx() += size.width() + spacing();
    }
    return rects;
}

int FlowLayout::heightForWidth(int width) const
{
    const QList<QRect> rects = places(width);
    return rects.isEmpty() ? 0 : rects.last().bottom() + 1;
}

QSize FlowLayout::minimumSize() const
{
    QSize size(0, 0);
    for (const QLayoutItem *item : m_items)
        size = size.expandedTo(item->minimumSize());
    return size;
}

void FlowLayout::setGeometry(const QRect &rect)
{
    QLayout::setGeometry(rect);
    const QList<QRect> rects = places(rect.width());
    for (qsizetype i = 0; i < rects.size(); ++i)
        m_items[i]->setGeometry(rects[i].translated(rect.topLeft()));
}

} // namespace pinbench
