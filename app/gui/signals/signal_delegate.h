#pragma once

#include <QStyledItemDelegate>

namespace pinbench {

class SignalRows;

/// Paints the Signals page's cells, and keeps typing from reaching a board by accident.
class SignalDelegate : public QStyledItemDelegate
{
    Q_OBJECT

public:
    SignalDelegate(const SignalRows &rows, QObject *parent);

    /// Within a cell of the column Value.
    static QRect switchRect(const QRect &cell);

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;
    void setEditorData(QWidget *editor, const QModelIndex &index) const override;

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    const SignalRows &m_rows;
};

} // namespace pinbench
