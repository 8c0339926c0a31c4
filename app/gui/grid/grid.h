#pragma once

#include <QTableView>

#include <functional>

namespace pinbench {

class GridModel;
class TextRows;

/// The one editable table of Pinbench, for signals, plans and maps. Its actions are its menu.
class Grid : public QTableView
{
    Q_OBJECT

public:
    Grid(GridModel &model, const QString &name);
    /// These rows are numbered, and can also be inserted, removed and moved.
    Grid(TextRows &rows, const QString &name);

    /// Its keys work while the grid has the keyboard.
    QAction *addCommand(const QString &text, const QKeySequence &keys, const std::function<void()> &run);
    /// `take` is offered the clipboard's text before it is pasted into cells, and returns whether it took it.
    void offerPastesTo(const std::function<bool(const QString &)> &take) { m_takePaste = take; }
    void removeSelectedRows();

    /// From the top.
    [[nodiscard]] QList<int> selectedRowNumbers() const;
    [[nodiscard]] bool isEditing() const { return state() == EditingState; }

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void keyboardSearch(const QString & /*search*/) override {}
    void closeEditor(QWidget *editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    [[nodiscard]] QModelIndexList chosenCells() const;
    void paste();
    void insertRow();
    void moveRow(int distance);

    GridModel &m_model;
    TextRows *m_textRows = nullptr;
    std::function<bool(const QString &)> m_takePaste;
};

} // namespace pinbench
