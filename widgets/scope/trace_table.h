#pragma once

#include "widgets/controls/table_model.h"
#include "widgets/scope/scope_painter.h"

namespace pinbench {

class ScopeSource;

/// A row for each signal of a scope. All its figures are of the same samples: those between the cursors, or
/// else those in view.
class TraceTable : public TableModel
{
    Q_OBJECT

public:
    enum Column { Name, First, Second, Difference, Minimum, Maximum, Mean, Edges, Note };

    TraceTable(ScopeSource &source, QObject *parent);

    void refresh(const QList<Trace> &traces, const ScopeFrame &frame);

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

protected:
    [[nodiscard]] qsizetype size() const override { return m_traces.size(); }

private:
    [[nodiscard]] QString text(int row, Column column) const;
    [[nodiscard]] QString figureText(int row, Column column) const;

    ScopeSource &m_source;
    QList<Trace> m_traces;
    ScopeFrame m_frame;
    /// By row, worked out when it is first shown.
    mutable QHash<int, std::optional<Series::Figures>> m_figures;
};

} // namespace pinbench
