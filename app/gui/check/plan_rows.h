#pragma once

#include "app/bench/check/plan.h"
#include "app/bench/document/run_report.h"
#include "app/bench/document/stored_plan.h"
#include "app/gui/grid/text_rows.h"

namespace pinbench {

class Bench;

/// One plan's rows, each with what is wrong with it or what it gave.
class PlanRows : public TextRows
{
    Q_OBJECT

public:
    enum Column { Action, Target, Value, Tolerance, Unit, Timeout, Note, Outcome };
    using Store = std::function<Result<void>(const QString &what, const QList<QStringList> &rows)>;

    PlanRows(const Bench &bench, Store storeRows, QObject *parent);

    /// With the results of its last run, if it has not been changed since.
    void setPlan(const StoredPlan &plan);
    [[nodiscard]] const StoredPlan &plan() const { return m_plan; }
    /// An error names the first row that is wrong.
    [[nodiscard]] Result<BoundPlan> bound() const;

    /// While the plan runs, its cells cannot be edited.
    void setRunning(bool running) { m_running = running; }
    /// Returns its row.
    int showBegun(qsizetype step);
    void showResult(qsizetype step, const ReportStep &result);

    [[nodiscard]] bool countsUp(int column) const override { return column == Target || column == Note; }
    [[nodiscard]] QList<CellChoice> choices(int column) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override;

protected:
    Result<void> commit(const QString &what, const QList<QStringList> &rows) override
    {
        return m_store(what, rows);
    }
    [[nodiscard]] QString inOwnNotation(int column, const QString &cell) const override;

private:
    static Remark remarkOn(const ReportStep &result);

    const Bench &m_bench;
    Store m_store;
    StoredPlan m_plan;
    QList<int> m_stepRows;
    bool m_running = false;
};

} // namespace pinbench
