#include "app/gui/check/plan_rows.h"

#include "app/bench/check/plan_file.h"
#include "app/gui/check/verdict_look.h"
#include "protocols/base/text.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"

#include <QLocale>

namespace pinbench {

namespace {

/// Between a cell as it is kept and as the user reads it, in either direction.
QString inOwnNotation(qsizetype column, const QString &cell)
{
    const bool isNumber =
        column == PlanRows::Value || column == PlanRows::Tolerance || column == PlanRows::Timeout;
    return isNumber && QLocale().decimalPoint() == u"," ? withDecimalPoints(cell) : cell;
}

} // namespace

PlanRows::PlanRows(const Checkout &checkout, QObject *parent)
    : TableModel({tr("Action"), tr("Target"), tr("Value"), tr("Tolerance"), tr("Unit"), tr("Time-out"),
                  tr("Note"), tr("Result")},
                 parent),
      m_checkout(checkout)
{
}

void PlanRows::setPlan(const StoredPlan &plan)
{
    // Not a reset, which would lose the place and what is being typed.
    const int rows = static_cast<int>(plan.rows.size()) + 1;
    const int before = rowCount();
    if (rows > before)
        beginInsertRows({}, before, rows - 1);
    else if (rows < before)
        beginRemoveRows({}, rows, before - 1);
    m_plan = plan;
    if (rows > before)
        endInsertRows();
    else if (rows < before)
        endRemoveRows();

    m_steps.clear();
    m_stepRows.clear();
    m_unread.reset();
    m_remarks.clear();
    for (int row = 0; row < plan.rows.size(); ++row) {
        if (isBlankRow(plan.rows.at(row)))
            continue;
        const QString origin = tr("Row %1").arg(row + 1);
        if (const Result<PlanStep> step = stepOfRow(plan.rows.at(row))) {
            m_steps.emplaceBack(*step).origin = origin;
            m_stepRows.append(row);
        } else {
            m_remarks.insert(row, {Tone::Bad, step.error().text()});
            m_unread = m_unread.value_or(invalid(origin + u": "_s + step.error().text()).value());
        }
    }
    const QString print = m_checkout.printOf(plan);
    for (const Report &run : m_checkout.state().runs) {
        for (qsizetype step = 0; run.planPrint == print && run.title == plan.name && step < run.steps.size();
             ++step)
            showResult(step, run.steps.at(step));
    }
    const QList<Result<BoundStep>> bound = bindEachStep(m_checkout.targetsOf(plan), m_steps);
    for (qsizetype step = 0; step < bound.size(); ++step) {
        if (const Result<BoundStep> &each = bound.at(step); !each && !m_remarks.contains(m_stepRows.at(step)))
            m_remarks.insert(
                m_stepRows.at(step),
                {each.error().kind == ErrorKind::Invalid ? Tone::Bad : Tone::Warning, each.error().text()});
    }
    emit dataChanged(index(0, Action), index(rows - 1, Outcome));
}

Result<BoundPlan> PlanRows::bound() const
{
    if (m_unread)
        return tl::unexpected(*m_unread);
    if (m_steps.isEmpty())
        return invalid(tr("The plan has no steps."));
    return bindPlan(m_checkout.targetsOf(m_plan), m_steps);
}

Result<QList<QStringList>> PlanRows::withBlock(const QModelIndex &start,
                                               const QList<QStringList> &block) const
{
    QList<QStringList> rows = m_plan.rows;
    rows.resize(std::max(rows.size(), start.row() + block.size()), QStringList(Outcome));
    for (qsizetype row = 0; row < block.size(); ++row) {
        for (qsizetype place = 0; place < block.at(row).size(); ++place) {
            const qsizetype column = start.column() + place;
            const QString cell = block.at(row).at(place).simplified();
            if (column >= Outcome && !cell.isEmpty())
                return invalid(tr("The block is wider than the table from here on. Nothing was changed."));
            if (column < Outcome)
                rows[start.row() + row][column] = inOwnNotation(column, cell);
        }
    }
    return rows;
}

void PlanRows::remark(int row, Tone tone, const QString &text)
{
    m_remarks.insert(row, {tone, text});
    emit dataChanged(index(row, Outcome), index(row, Outcome));
}

int PlanRows::showBegun(qsizetype step)
{
    const int row = m_stepRows.value(step);
    m_remarks.removeIf([row](QHash<int, Remark>::iterator each) { return each.key() > row; });
    emit dataChanged(index(row, Outcome), index(rowCount() - 1, Outcome));
    remark(row, Tone::Info, tr("Running…"));
    return row;
}

void PlanRows::showResult(qsizetype step, const ReportStep &result)
{
    if (step < m_stepRows.size())
        remark(m_stepRows.at(step),
               result.verdict == CheckVerdict::NotRun ? Tone::Muted : toneOf(result.verdict),
               dotted({checkVerdictText(result.verdict), result.measured, result.remark}));
}

QVariant PlanRows::data(const QModelIndex &index, int role) const
{
    const Remark shown = m_remarks.value(index.row());
    const QString text =
        index.column() == Outcome
            ? shown.text
            : inOwnNotation(index.column(), m_plan.rows.value(index.row()).value(index.column()));
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return text;
    if (role == Qt::ToolTipRole)
        return plainToolTip(text);
    return role == Qt::DecorationRole && index.column() == Outcome && shown.tone != Tone::Muted
               ? toneIcon(shown.tone)
               : QVariant();
}

QVariant PlanRows::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical && role == Qt::DisplayRole)
        return section < m_plan.rows.size() ? QString::number(section + 1) : u"+"_s;
    return TableModel::headerData(section, orientation, role);
}

Qt::ItemFlags PlanRows::flags(const QModelIndex &index) const
{
    return TableModel::flags(index).setFlag(Qt::ItemIsEditable,
                                            index.column() != Outcome && !m_checkout.control());
}

bool PlanRows::setData(const QModelIndex &index, const QVariant &value, int /*role*/)
{
    emit edited(withBlock(index, {{value.toString()}}).value_or(m_plan.rows));
    return true;
}

} // namespace pinbench
