#include "app/gui/grid/grid.h"

#include "app/gui/grid/cell_blocks.h"
#include "app/gui/grid/grid_delegate.h"
#include "app/gui/grid/text_rows.h"
#include "widgets/controls/tables.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>

namespace pinbench {

Grid::Grid(GridModel &model, const QString &name) : m_model(model)
{
    setUpTableView(this, &model, name);
    setItemDelegate(new GridDelegate(model, this));
    setSelectionBehavior(SelectItems);
    setSelectionMode(ExtendedSelection);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setContextMenuPolicy(Qt::ActionsContextMenu);

    addCommand(tr("Copy"), QKeySequence::Copy,
               [this] { QGuiApplication::clipboard()->setText(copiedBlock(m_model, chosenCells())); });
    addCommand(tr("Paste"), QKeySequence::Paste, [this] { paste(); });
    addCommand(tr("Fill down"), Qt::CTRL | Qt::Key_D,
               [this] { m_model.apply(tr("Fill down"), filledCells(m_model, chosenCells())); });
    addCommand(tr("Clear cells"), Qt::Key_Delete, [this] {
        m_model.apply(tr("Clear cells"), overwrittenCells(m_model, chosenCells(), QString()));
    });
}

Grid::Grid(TextRows &rows, const QString &name) : Grid(static_cast<GridModel &>(rows), name)
{
    m_textRows = &rows;
    verticalHeader()->show();
    addCommand(tr("Insert a row"), Qt::Key_Insert, [this] { insertRow(); });
    addCommand(tr("Remove rows"), Qt::CTRL | Qt::Key_Delete, [this] { removeSelectedRows(); });
    addCommand(tr("Move up"), Qt::ALT | Qt::Key_Up, [this] { moveRow(-1); });
    addCommand(tr("Move down"), Qt::ALT | Qt::Key_Down, [this] { moveRow(1); });
}

QAction *Grid::addCommand(const QString &text, const QKeySequence &keys, const std::function<void()> &run)
{
    QAction *action = addAction(text, keys, this, run);
    action->setShortcutContext(Qt::WidgetShortcut);
    return action;
}

QModelIndexList Grid::chosenCells() const
{
    const QModelIndexList selected = selectedIndexes();
    if (!selected.isEmpty() || m_textRows == nullptr)
        return selected;
    return {currentIndex().isValid() ? currentIndex() : m_model.index(m_model.rowCount() - 1, 0)};
}

QList<int> Grid::selectedRowNumbers() const
{
    QList<int> rows;
    const QItemSelection selection = selectionModel()->selection();
    for (const QItemSelectionRange &range : selection) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.append(row);
    }
    std::ranges::sort(rows);
    rows.resize(std::unique(rows.begin(), rows.end()) - rows.begin());
    return rows;
}

void Grid::paste()
{
    const QString text = QGuiApplication::clipboard()->text();
    if (!m_takePaste || !m_takePaste(text))
        m_model.apply(tr("Paste"), pastedCells(m_model, chosenCells(), text));
}

void Grid::insertRow()
{
    QList<QStringList> rows = m_textRows->rows();
    rows.insert(chosenCells().constFirst().row(), m_textRows->blankRow());
    m_textRows->replaceRows(tr("Insert a row"), rows);
}

void Grid::removeSelectedRows()
{
    const QList<int> selected = selectedRowNumbers();
    QList<QStringList> rows;
    for (int row = 0; row < m_textRows->rows().size(); ++row) {
        if (!std::ranges::binary_search(selected, row))
            rows.append(m_textRows->rows().at(row));
    }
    m_textRows->replaceRows(tr("Remove rows"), rows);
    // A second press must not take the rows that have moved up into the selection.
    if (!selected.isEmpty())
        selectionModel()->setCurrentIndex(
            m_model.index(std::min(selected.first(), m_model.rowCount() - 1), currentIndex().column()),
            QItemSelectionModel::ClearAndSelect);
}

void Grid::moveRow(int distance)
{
    QList<QStringList> rows = m_textRows->rows();
    const int from = currentIndex().row();
    const int column = currentIndex().column();
    if (std::min(from, from + distance) < 0 || std::max(from, from + distance) >= rows.size())
        return;
    rows.move(from, from + distance);
    m_textRows->replaceRows(distance < 0 ? tr("Move up") : tr("Move down"), rows);
    selectionModel()->setCurrentIndex(m_model.index(from + distance, column),
                                      QItemSelectionModel::ClearAndSelect);
}

void Grid::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_F2)
        edit(currentIndex(), AllEditTriggers, nullptr);
    else
        QTableView::keyPressEvent(event);
}

void Grid::closeEditor(QWidget *editor, QAbstractItemDelegate::EndEditHint hint)
{
    QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    const QModelIndex current = currentIndex();
    const auto goTo = [this](const QModelIndex &cell) {
        selectionModel()->setCurrentIndex(cell, QItemSelectionModel::ClearAndSelect);
    };
    if (!current.isValid())
        return;
    if (hint == QAbstractItemDelegate::SubmitModelCache && current.row() + 1 < m_model.rowCount())
        goTo(current.siblingAtRow(current.row() + 1));
    if (hint != QAbstractItemDelegate::EditNextItem && hint != QAbstractItemDelegate::EditPreviousItem)
        return;
    // Tab goes from text to text, and never into a value that would go to a board.
    const int step = hint == QAbstractItemDelegate::EditNextItem ? 1 : -1;
    const int columns = m_model.columnCount();
    for (int place = current.row() * columns + current.column() + step;
         place >= 0 && place < m_model.rowCount() * columns; place += step) {
        const QModelIndex next = m_model.index(place / columns, place % columns);
        if (m_model.takesText(next.column()) && next.flags().testFlag(Qt::ItemIsEditable)) {
            goTo(next);
            return edit(next);
        }
    }
}

} // namespace pinbench
