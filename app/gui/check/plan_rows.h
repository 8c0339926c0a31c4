#pragma once

#include "app/bench/check/checkout.h"
#include "widgets/controls/table_model.h"
#include "widgets/controls/theme.h"

namespace pinbench {

/// One plan's rows and an empty one after them, each with what is wrong with it or what it gave.
class PlanRows : public TableModel
{
    Q_OBJECT

public:
    enum Column { Action, Target, Value, Tolerance, Unit, Timeout, Note, Outcome };

    PlanRows(const Checkout &checkout, QObject *parent);

    /// With the results of its last run, if it has not been changed since.
    void setPlan(const StoredPlan &plan);
    [[nodiscard]] const StoredPlan &plan() const { return m_plan; }
    /// An error names the first row that is wrong.
    [[nodiscard]] Result<BoundPlan> bound() const;
    /// The rows, with this block of cells put in from a cell on.
    [[nodiscard]] Result<QList<QStringList>> withBlock(const QModelIndex &start,
                                                       const QList<QStringList> &block) const;

    /// Returns its row.
    int showBegun(qsizetype step);
    void showResult(qsizetype step, const ReportStep &result);

    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

signals:
    void edited(const QList<QStringList> &rows);

protected:
    [[nodiscard]] qsizetype size() const override { return m_plan.rows.size() + 1; }

private:
    struct Remark {
        Tone tone = Tone::Muted;
        QString text;
    };

    void remark(int row, Tone tone, const QString &text);

    const Checkout &m_checkout;
    StoredPlan m_plan;
    QList<PlanStep> m_steps;
    QList<int> m_stepRows;
    std::optional<Error> m_unread; ///< Of the first row that is no step.
    QHash<int, Remark> m_remarks;
};

} // namespace pinbench
