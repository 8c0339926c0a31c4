#pragma once

#include "app/gui/grid/grid_delegate.h"

namespace pinbench {

class SignalRows;

/// Paints the Signals page's cells, and keeps typing from reaching a board by accident.
class SignalDelegate : public GridDelegate
{
    Q_OBJECT

public:
    SignalDelegate(const SignalRows &rows, QObject *parent);

    /// Within a cell of the column Value.
    static QRect switchRect(const QRect &cell);

    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem &option,
                          const QModelIndex &index) const override;

protected:
    void paintCell(QPainter *painter, const QStyleOptionViewItem &option,
                   const QModelIndex &index) const override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    const SignalRows &m_rows;
};

} // namespace pinbench
