#include "widgets/scope/trace_table.h"

#include "protocols/base/text.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"
#include "widgets/scope/scope_source.h"

#include <QGuiApplication>

namespace pinbench {

TraceTable::TraceTable(ScopeSource &source, QObject *parent)
    : TableModel({tr("Signal"), tr("Value"), tr("At B"), u"B − A"_s, tr("Min"), tr("Max"), tr("Mean"),
                  tr("Edges"), tr("Note")},
                 parent),
      m_source(source)
{
}

void TraceTable::refresh(const QList<Trace> &traces, const ScopeFrame &frame)
{
    QList<Trace> rows = traces;
    rows.removeIf([](const Trace &trace) { return trace.earlier; });
    const bool resized = rows.size() != m_traces.size();
    if (resized)
        beginResetModel();
    m_traces = rows;
    const bool hadCursor = std::exchange(m_frame, frame).cursors[0].has_value();
    m_figures.clear();
    if (resized)
        endResetModel();
    else if (!rows.isEmpty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, Note));
    if (hadCursor != frame.cursors[0].has_value())
        emit headerDataChanged(Qt::Horizontal, First, First);
}

QVariant TraceTable::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role == Qt::TextAlignmentRole)
        return ((section == Name || section == Note ? Qt::AlignLeft
                 : section == Edges                 ? Qt::AlignHCenter
                                                    : Qt::AlignRight) |
                Qt::AlignVCenter)
            .toInt();
    if (role == Qt::DisplayRole && section == First && m_frame.cursors[0])
        return tr("At A");
    return TableModel::headerData(section, orientation, role);
}

QString TraceTable::figureText(int row, Column column) const
{
    const Trace &trace = m_traces.at(row);
    if (!m_figures.contains(row)) {
        const auto &[first, second] = m_frame.cursors;
        const TimeSpan span =
            first && second ? TimeSpan{std::min(*first, *second), std::max(*first, *second)} : m_frame.span;
        m_figures.insert(row, trace.series.figures(span.start, std::min(span.end, m_frame.until)));
    }
    const std::optional<Series::Figures> figures = m_figures.value(row);
    if (column == Edges)
        return figures && trace.isPin() ? QString::number(figures->edges) : QString();
    if (!figures || (column == Mean && trace.isBroken(figures->minimum)))
        return u"–"_s;
    if (column == Mean)
        return trace.isPin() ? tr("%1 % on").arg(qRound(figures->mean * 100))
                             : trace.text(figures->mean, false);
    return trace.text((column == Minimum) == (trace.scaling.scale > 0) ? figures->minimum : figures->maximum,
                      false);
}

QString TraceTable::text(int row, Column column) const
{
    const Trace &trace = m_traces.at(row);
    const auto &[first, second] = m_frame.cursors;
    if (column == Name)
        return trace.name;
    if (column == Note)
        return row < m_source.items().size() && !first && m_frame.span.end > m_source.extent().end - 1
                   ? m_source.noteOn(row)
                   : QString();
    if (column == First)
        return trace.text(trace.series.valueAt(first.value_or(std::min(m_frame.span.end, m_frame.until))));
    if (column == Second)
        return second ? trace.text(trace.series.valueAt(*second)) : QString();
    if (column != Difference)
        return figureText(row, column);
    if (!first || !second)
        return {};
    const std::optional<double> from = trace.series.valueAt(*first);
    const std::optional<double> to = trace.series.valueAt(*second);
    if (!from || !to || trace.isBroken(*from) || trace.isBroken(*to))
        return u"–"_s;
    return formatValue(trace.range, trace.scaling.apply(*to) - trace.scaling.apply(*from), QLocale());
}

QVariant TraceTable::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Trace &trace = m_traces.at(index.row());
    const auto column = static_cast<Column>(index.column());
    if (role == Qt::DisplayRole)
        return text(index.row(), column);
    if (role == Qt::ToolTipRole)
        return plainToolTip(text(index.row(), column));
    if (role == Qt::DecorationRole && column == Name)
        return trace.color;
    if (role == Qt::CheckStateRole && column == Name)
        return trace.visible ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::TextAlignmentRole)
        return headerData(column, Qt::Horizontal, role);
    if (role == Qt::FontRole && column == First)
        return scaledFont(QGuiApplication::font(), 1, true);
    if (role == Qt::ForegroundRole && column == Note)
        return toneColor(Tone::Muted, QGuiApplication::palette());
    return {};
}

Qt::ItemFlags TraceTable::flags(const QModelIndex &index) const
{
    return TableModel::flags(index).setFlag(Qt::ItemIsUserCheckable, index.column() == Name);
}

bool TraceTable::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::CheckStateRole)
        return false;
    QList<ScopeItem> items = m_source.items();
    items[index.row()].visible = value.toInt() == Qt::Checked;
    m_source.setItems(items);
    return true;
}

} // namespace pinbench
