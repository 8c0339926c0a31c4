#include "app/gui/grid/cell_blocks.h"

#include "app/bench/files/sheet.h"
#include "protocols/base/table_writer.h"
#include "protocols/base/text.h"

namespace pinbench {

QList<QStringList> blockIn(const QString &text)
{
    const Sheet sheet = parseCsv(text, u'\t', QString(), mostTableRows);
    qsizetype width = 0;
    for (const SheetRow &row : sheet.rows)
        width = std::max(width, row.width);
    QList<QStringList> block;
    qsizetype linesInCells = 0;
    for (const SheetRow &row : sheet.rows) {
        block.resize(std::max(block.size() + 1, row.line - linesInCells), QStringList(width));
        for (const SheetCell &cell : row.cells) {
            block.last()[cell.position] = cell.text;
            linesInCells += cell.text.count(u'\n');
        }
    }
    return sheet.breakOff ? QList<QStringList>() : block;
}

QString copiedBlock(const GridModel &model, QModelIndexList cells)
{
    cells.removeIf([&model](const QModelIndex &cell) { return !model.isCopied(cell.column()); });
    std::sort(cells.begin(), cells.end());
    QString text;
    QStringList line;
    for (qsizetype index = 0; index < cells.size(); ++index) {
        const QModelIndex &cell = cells.at(index);
        line.append(model.data(cell, Qt::EditRole).toString());
        if (cells.value(index + 1).row() != cell.row())
            text += tableLine(std::exchange(line, {}), u'\t');
    }
    return text;
}

Result<QList<CellEdit>> pastedCells(const GridModel &model, QModelIndexList cells, const QString &text)
{
    const QList<QStringList> block = blockIn(text);
    if (block.isEmpty())
        return invalid(Tr::tr("The clipboard holds no cells."));
    if (cells.isEmpty())
        return invalid(Tr::tr("Select the cell where the block is to begin."));
    if (block.size() == 1 && block.first().size() == 1)
        return overwrittenCells(model, cells, block.first().first().simplified());

    const QModelIndex start = *std::min_element(cells.begin(), cells.end());
    TRY_LET(columns, model.columnsFor(start, block));
    QList<CellEdit> edits;
    for (int row = 0; row < block.size(); ++row) {
        for (qsizetype place = 0; place < std::min(block.at(row).size(), columns.size()); ++place) {
            if (model.takesText(columns.at(place)))
                edits.append({start.row() + row, columns.at(place), block.at(row).at(place).simplified()});
        }
    }
    return edits;
}

Result<QList<CellEdit>> filledCells(const GridModel &model, QModelIndexList cells)
{
    std::sort(cells.begin(), cells.end());
    QHash<int, std::pair<QModelIndex, qsizetype>> tops;
    QList<CellEdit> edits;
    for (const QModelIndex &cell : std::as_const(cells)) {
        if (!tops.contains(cell.column())) {
            tops.insert(cell.column(), {cell, 0});
        } else if (model.takesText(cell.column())) {
            auto &[top, steps] = tops[cell.column()];
            const QString text = model.data(top, Qt::EditRole).toString();
            edits.append({cell.row(), cell.column(),
                          model.countsUp(cell.column()) ? countedUp(text, ++steps) : text, top.row()});
        }
    }
    if (cells.size() == tops.size())
        return invalid(Tr::tr("Select the cell to copy, and the cells below it."));
    return edits.isEmpty() ? overwrittenCells(model, {}, QString()) : edits;
}

Result<QList<CellEdit>> overwrittenCells(const GridModel &model, const QModelIndexList &cells,
                                         const QString &text)
{
    QList<CellEdit> edits;
    for (const QModelIndex &cell : cells) {
        if (model.takesText(cell.column()))
            edits.append({cell.row(), cell.column(), text});
    }
    if (!edits.isEmpty())
        return edits;
    QStringList headings;
    for (int column = 0; column < model.columnCount(); ++column) {
        if (model.takesText(column))
            headings.append(model.headerData(column, Qt::Horizontal, Qt::DisplayRole).toString());
    }
    return invalid(Tr::tr("Select cells under %1.").arg(headings.join(u", "_s)));
}

} // namespace pinbench
