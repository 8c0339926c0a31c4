#pragma once

#include <QTableView>

namespace pinbench {

class Bench;
class PlanRows;

/// Edits a plan in place, with completion, the clipboard, and rows that can be inserted and moved.
class PlanTable : public QTableView
{
    Q_OBJECT

public:
    PlanTable(const Bench &bench, PlanRows &rows);

signals:
    void failed(const QString &message);

private:
    void copy();
    void paste();
    void clearCells();
    void insertRow();
    void removeRows();
    void moveRow(int distance);
    [[nodiscard]] QModelIndexList sortedCells() const;

    PlanRows &m_rows;
};

} // namespace pinbench
