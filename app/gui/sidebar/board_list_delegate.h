#pragma once

#include <QStyledItemDelegate>

class QListWidgetItem;

namespace pinbench {

/// Draws a board as two lines, and an item without flags as a heading.
class BoardListDelegate : public QStyledItemDelegate
{
    Q_OBJECT

public:
    struct Row {
        QIcon icon;
        QString detail;
        QString tag;
        QString button;
        QString keywords; ///< For the filter and the tool tip only.
    };

    using QStyledItemDelegate::QStyledItemDelegate;

    /// The item's text is the first line.
    static void describe(QListWidgetItem &item, const Row &row);
    static QRect buttonRect(const QRect &row);

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override;
    bool editorEvent(QEvent *event, QAbstractItemModel *model, const QStyleOptionViewItem &option,
                     const QModelIndex &index) override;

signals:
    void buttonClicked(int row);
};

} // namespace pinbench
