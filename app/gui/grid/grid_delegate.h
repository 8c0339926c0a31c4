#pragma once

#include <QStyledItemDelegate>

namespace pinbench {

class GridModel;

/// A grid's cell editor, with completion, and its marks for faults.
class GridDelegate : public QStyledItemDelegate
{
    Q_OBJECT

public:
    GridDelegate(const GridModel &model, QObject *parent) : QStyledItemDelegate(parent), m_model(model) {}

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const final;
    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem &option,
                          const QModelIndex &index) const override;
    void setEditorData(QWidget *editor, const QModelIndex &index) const override;

protected:
    /// The mark for a fault is painted over this.
    virtual void paintCell(QPainter *painter, const QStyleOptionViewItem &option,
                           const QModelIndex &index) const;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    const GridModel &m_model;
    std::function<void(QWidget *, EndEditHint)> m_finish = [this](QWidget *editor, EndEditHint hint) {
        emit commitData(editor);
        emit closeEditor(editor, hint);
    };
};

} // namespace pinbench
