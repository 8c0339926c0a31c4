#include "app/gui/check/sheet_rows.h"

#include "app/bench/live/signal_catalog.h"
#include "app/gui/check/verdict_look.h"
#include "protocols/base/text.h"
#include "widgets/controls/labels.h"

namespace pinbench {

SheetRows::SheetRows(const Record &record, const SignalCatalog &catalog, QObject *parent)
    : TableModel({tr("Signal"), tr("Terminal"), tr("Result")}, parent), m_record(record),
      m_sheet(m_record.sheet())
{
    connect(&m_record, &Record::changed, this, &SheetRows::refresh);
    connect(&catalog, &SignalCatalog::changed, this, &SheetRows::refresh);
}

void SheetRows::refresh()
{
    const bool sameRows = m_sheet.places == m_record.sheet().places;
    if (!sameRows)
        beginResetModel();
    m_sheet = m_record.sheet();
    if (!sameRows)
        endResetModel();
    else if (rowCount() > 0)
        emit dataChanged(index(0, Name), index(rowCount() - 1, Verdict));
    emit refreshed();
}

int SheetRows::nextOpen(int from) const
{
    for (int step = 0; step < rowCount(); ++step) {
        if (const int row = (from + step) % rowCount(); m_sheet.lines.at(row).isOpen())
            return row;
    }
    return -1;
}

QVariant SheetRows::data(const QModelIndex &index, int role) const
{
    const SheetLine &line = m_sheet.lines.at(index.row());
    const SignalResult result = line.result.value_or(SignalResult());
    if (role == Qt::DisplayRole)
        return QStringList{line.caption(), line.signal.terminal, line.verdictText()}.at(index.column());
    if (role == Qt::ToolTipRole)
        return plainToolTip(joined({line.caption(), dotted({line.boardName, line.place.channel}),
                                    line.outdated, result.measured, result.comment},
                                   u"\n"_s));
    return role == Qt::DecorationRole && index.column() == Verdict && !iconOf(line).isNull() ? iconOf(line)
                                                                                             : QVariant();
}

} // namespace pinbench
