#pragma once

#include <QStyledItemDelegate>

namespace pinbench {

class SidebarRows;

class SidebarDelegate : public QStyledItemDelegate
{
    Q_OBJECT

public:
    SidebarDelegate(const SidebarRows &rows, QObject *parent) : QStyledItemDelegate(parent), m_rows(rows) {}

    static QRect buttonRect(const QRect &row);

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override;
    bool editorEvent(QEvent *event, QAbstractItemModel *model, const QStyleOptionViewItem &option,
                     const QModelIndex &index) override;

signals:
    void buttonClicked(int row);

private:
    const SidebarRows &m_rows;
};

} // namespace pinbench
