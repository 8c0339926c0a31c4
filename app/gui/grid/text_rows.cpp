#include "app/gui/grid/text_rows.h"

#include "app/bench/document/stored_plan.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"

namespace pinbench {

void TextRows::showRows(const QList<QStringList> &rows, const QHash<int, Remark> &remarks)
{
    // Not a reset, which would lose the place and what is being typed.
    const int count = static_cast<int>(rows.size()) + 1;
    const int before = rowCount();
    if (count > before)
        beginInsertRows({}, before, count - 1);
    else if (count < before)
        beginRemoveRows({}, count, before - 1);
    m_rows = rows;
    m_remarks = remarks;
    if (count > before)
        endInsertRows();
    else if (count < before)
        endRemoveRows();
    emit dataChanged(index(0, 0), index(count - 1, remarkColumn()));
}

Result<void> TextRows::store(const QString &what, QList<QStringList> rows)
{
    while (!rows.isEmpty() && isBlankRow(rows.constLast()))
        rows.removeLast();
    return rows == m_rows ? Result<void>() : commit(what, rows);
}

QString TextRows::nameOfTyping(const QModelIndex &cell, const QString & /*text*/) const
{
    return tr("Edit %1 of row %2").arg(heading(cell.column())).arg(cell.row() + 1);
}

Result<void> TextRows::put(const QString &what, const QList<CellEdit> &cells)
{
    QList<QStringList> rows = m_rows;
    for (const CellEdit &cell : cells) {
        rows.resize(std::max<qsizetype>(rows.size(), cell.row + 1), blankRow());
        rows[cell.row][cell.column] = inOwnNotation(cell.column, cell.text);
    }
    return store(what, rows);
}

Result<QList<int>> TextRows::columnsFor(const QModelIndex &start, const QList<QStringList> &block) const
{
    QList<int> columns;
    for (int column = start.column(); column < remarkColumn(); ++column)
        columns.append(column);
    if (!std::ranges::all_of(
            block, [&columns](const QStringList &row) { return isBlankRow(row.mid(columns.size())); }))
        return invalid(tr("The block is wider than the columns from here on."));
    return columns;
}

std::optional<RowFault> TextRows::faultOf(int row) const
{
    const Remark remark = m_remarks.value(row);
    return remark.tone == Tone::Bad || remark.tone == Tone::Warning
               ? std::optional(RowFault{remark.tone, remark.text})
               : std::nullopt;
}

QVariant TextRows::data(const QModelIndex &index, int role) const
{
    const Remark remark = m_remarks.value(index.row());
    const bool isRemark = index.column() == remarkColumn();
    const QString text = isRemark
                             ? remark.text
                             : inOwnNotation(index.column(), m_rows.value(index.row()).value(index.column()));
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return text;
    if (role == Qt::ToolTipRole)
        return plainToolTip(text);
    return role == Qt::DecorationRole && isRemark && remark.tone != Tone::Muted ? toneIcon(remark.tone)
                                                                                : QVariant();
}

QVariant TextRows::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical && role == Qt::DisplayRole)
        return section < m_rows.size() ? QString::number(section + 1) : QStringLiteral("+");
    return GridModel::headerData(section, orientation, role);
}

Qt::ItemFlags TextRows::flags(const QModelIndex &index) const
{
    return GridModel::flags(index).setFlag(Qt::ItemIsEditable, takesText(index.column()));
}

} // namespace pinbench
