#pragma once

#include "app/gui/grid/grid_model.h"

namespace pinbench {

/// Rows of plain texts that can be inserted, removed and moved, with an empty row after them to type into.
/// The last column holds no text of the user's, but a remark on its row.
class TextRows : public GridModel
{
    Q_OBJECT

public:
    using GridModel::GridModel;

    [[nodiscard]] const QList<QStringList> &rows() const { return m_rows; }
    /// Makes one step of putting these in the place of all rows, and signals the outcome.
    void replaceRows(const QString &what, const QList<QStringList> &rows) { announce(store(what, rows)); }
    [[nodiscard]] QStringList blankRow() const { return QStringList(remarkColumn()); }

    Result<void> put(const QString &what, const QList<CellEdit> &cells) override;
    [[nodiscard]] bool takesText(int column) const override { return column < remarkColumn(); }
    [[nodiscard]] bool isCopied(int column) const override { return takesText(column); }
    [[nodiscard]] Result<QList<int>> columnsFor(const QModelIndex &start,
                                                const QList<QStringList> &block) const override;
    [[nodiscard]] std::optional<RowFault> faultOf(int row) const override;

    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override;

protected:
    struct Remark {
        Tone tone = Tone::Muted;
        QString text;
    };

    /// Makes the step. Whoever keeps the rows then calls showRows().
    virtual Result<void> commit(const QString &what, const QList<QStringList> &rows) = 0;
    /// Between a cell as it is kept and as the user reads it, in either direction.
    [[nodiscard]] virtual QString inOwnNotation(int /*column*/, const QString &cell) const { return cell; }

    [[nodiscard]] QString nameOfTyping(const QModelIndex &cell, const QString &text) const override;
    void showRows(const QList<QStringList> &rows, const QHash<int, Remark> &remarks);
    [[nodiscard]] const QHash<int, Remark> &remarks() const { return m_remarks; }
    [[nodiscard]] qsizetype size() const override { return m_rows.size() + 1; }

private:
    [[nodiscard]] int remarkColumn() const { return columnCount() - 1; }
    Result<void> store(const QString &what, QList<QStringList> rows);

    QList<QStringList> m_rows;
    QHash<int, Remark> m_remarks;
};

} // namespace pinbench
