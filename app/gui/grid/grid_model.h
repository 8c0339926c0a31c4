#pragma once

#include "protocols/base/result.h"
#include "widgets/controls/table_model.h"
#include "widgets/controls/theme.h"

namespace pinbench {

struct CellEdit {
    int row = 0;
    int column = 0;
    QString text;
    std::optional<int> filledFrom; ///< The row that the text was filled down from.
};

struct RowFault {
    Tone tone = Tone::Bad;
    QString text;
};

struct CellChoice {
    QString word;
    QString meaning; ///< It is shown and searched, but not taken.
};

/// What to tell the user of an edit that was refused. Empty for one that was taken.
QString refusalOf(const Result<void> &outcome);

/// What a Grid edits. The grid works out which cells get which texts, and the model makes one step of that.
class GridModel : public TableModel
{
    Q_OBJECT

public:
    using TableModel::TableModel;

    /// Makes one step that can be undone, whole or not at all. `what` names it.
    virtual Result<void> put(const QString &what, const QList<CellEdit> &cells) = 0;

    /// Whether pasting, filling and clearing change this column.
    [[nodiscard]] virtual bool takesText(int column) const = 0;
    /// Whether filling down counts up a number at the end of the text.
    [[nodiscard]] virtual bool countsUp(int column) const = 0;
    [[nodiscard]] virtual bool isCopied(int /*column*/) const { return true; }
    /// The columns that a block goes into when it is pasted here, or why it does not fit.
    [[nodiscard]] virtual Result<QList<int>> columnsFor(const QModelIndex &start,
                                                        const QList<QStringList> &block) const = 0;
    /// What to offer while a cell is typed.
    [[nodiscard]] virtual QList<CellChoice> choices(int /*column*/) const { return {}; }
    [[nodiscard]] virtual std::optional<RowFault> faultOf(int row) const = 0;

    /// Does what put() does, and signals the outcome. An edit of one cell is named after that cell.
    void apply(const QString &what, const Result<QList<CellEdit>> &cells);
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

signals:
    /// After each edit that the user has tried. `refusal` is empty if it was taken.
    void edited(const QString &refusal);

protected:
    /// Names the step of typing this into one cell.
    [[nodiscard]] virtual QString nameOfTyping(const QModelIndex &cell, const QString &text) const = 0;
    [[nodiscard]] QString heading(int column) const
    {
        return headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
    }
    void announce(const Result<void> &outcome);
};

} // namespace pinbench
