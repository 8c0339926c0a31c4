#include "app/gui/signals/cell_edits.h"

#include "app/bench/signals/scaling_text.h"
#include "app/bench/tables/sheet.h"
#include "protocols/base/table_writer.h"
#include "protocols/base/text.h"
#include "protocols/device/signal_value.h"

namespace pinbench {

namespace {

/// Gathers edits of cells into one change for each signal.
class CellEdits
{
public:
    Signal &signalOf(const CatalogEntry &entry)
    {
        if (!m_places.contains(entry.id)) {
            m_places.insert(entry.id, m_edit.changes.size());
            m_edit.changes.append({entry.id, entry.signal(), entry.signal()});
        }
        return m_edit.changes[m_places.value(entry.id)].after;
    }

    /// Cells that cannot be edited are left alone.
    Result<void> put(const CatalogEntry &entry, int column, const QString &text)
    {
        if (const auto field = textFieldOf(column))
            signalOf(entry).*field = text.simplified();
        if (column != SignalRows::Scaling || text == SignalRows::text(entry, SignalRows::Scaling))
            return {};
        if (entry.kind == ChannelKind::Pin)
            return invalid(
                Tr::tr("%1 is a pin, which is 0 or 1 and takes no scaling.").arg(entry.id.channel));
        TRY_LET(scaled,
                parseScaling(text,
                             channelOf(*entry.device, entry.id.channel).value_or(KnownChannel()).range.unit));
        signalOf(entry).takeScalingOf(scaled);
        return {};
    }

    [[nodiscard]] Result<SignalChanges> result() const
    {
        if (m_edit.changes.isEmpty())
            return invalid(Tr::tr("Select cells under Tag, Label, Terminal or Scaling."));
        return m_edit;
    }

private:
    SignalChanges m_edit;
    QHash<SignalId, qsizetype> m_places;
};

Result<SignalChanges> movedSignal(const CatalogEntry &entry, const QString &typed)
{
    const Device &device = *entry.device;
    const QString channel = typed.toLower().remove(u' ');
    if (channel == entry.id.channel)
        return SignalChanges();
    if (channel.isEmpty() || (device.known() && !device.known()->onlyScanned && !channelOf(device, channel)))
        return invalid(Tr::tr("%1 has no channel “%2”.").arg(device.displayName(), typed));
    if (const Signal there = device.annotations().channel(channel); !there.isBlank())
        return invalid(Tr::tr("%1 has a signal already. Move or remove that first.")
                           .arg((channel + u' ' + there.caption()).trimmed()));
    return SignalChanges{
        {{entry.id, entry.signal(), {}}, {{entry.id.boardKey, channel}, {}, entry.signal()}}};
}

/// The columns that a block goes into. One that was not copied from here has only those that can be edited.
QList<int> columnsFor(const SignalRows &rows, const QModelIndex &start, const QList<QStringList> &block)
{
    const auto holds = [&](SignalRows::Column column) {
        const qsizetype place = column - start.column();
        return place >= 0 &&
               block.first().value(place) == SignalRows::text(*rows.entryAt(start.row()), column);
    };
    const bool whole =
        holds(SignalRows::Board) || holds(SignalRows::Channel) ||
        std::ranges::any_of(rows.entryAt(start.row())->device->annotations().channels().keys(),
                            [&](const QString &channel) { return block.first().contains(channel); });
    QList<int> columns;
    for (int column = start.column(); column < rows.columnCount(); ++column) {
        if (whole || textFieldOf(column) != nullptr || column == SignalRows::Scaling)
            columns.append(column);
    }
    return columns;
}

} // namespace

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

Result<SignalChanges> typedChange(const CatalogEntry &entry, SignalRows::Column column, const QString &text)
{
    if (column == SignalRows::Channel)
        return movedSignal(entry, text);
    CellEdits edits;
    TRY(edits.put(entry, column, text));
    return edits.result();
}

Result<SignalChanges> clearedCells(const SignalRows &rows, const QModelIndexList &cells)
{
    CellEdits edits;
    for (const QModelIndex &cell : cells)
        TRY(edits.put(*rows.entryAt(cell.row()), cell.column(), QString()));
    return edits.result();
}

Result<SignalChanges> filledDown(const SignalRows &rows, QModelIndexList cells)
{
    std::sort(cells.begin(), cells.end());
    CellEdits edits;
    QHash<int, std::pair<Signal, qsizetype>> tops;
    for (const QModelIndex &cell : std::as_const(cells)) {
        const CatalogEntry &entry = *rows.entryAt(cell.row());
        if (!tops.contains(cell.column())) {
            tops.insert(cell.column(), {entry.signal(), 0});
            continue;
        }
        auto &[top, steps] = tops[cell.column()];
        if (const auto field = textFieldOf(cell.column()))
            edits.signalOf(entry).*field = countedUp(top.*field, ++steps);
        else if (cell.column() == SignalRows::Scaling && entry.kind != ChannelKind::Pin)
            edits.signalOf(entry).takeScalingOf(top);
    }
    if (cells.size() == tops.size())
        return invalid(Tr::tr("Select the cell to copy, and the cells below it."));
    return edits.result();
}

Result<SignalChanges> pastedBlock(const SignalRows &rows, QModelIndexList cells, const QString &text)
{
    const QList<QStringList> block = blockIn(text);
    if (block.isEmpty())
        return invalid(Tr::tr("The clipboard holds no cells."));
    if (cells.isEmpty())
        return invalid(Tr::tr("Select the cell where the block is to begin."));
    std::sort(cells.begin(), cells.end());
    CellEdits edits;
    if (block.size() == 1 && block.first().size() == 1) {
        for (const QModelIndex &cell : std::as_const(cells))
            TRY(edits.put(*rows.entryAt(cell.row()), cell.column(), block.first().first()));
        return edits.result();
    }

    const QModelIndex start = cells.constFirst();
    const QList<int> columns = columnsFor(rows, start, block);
    if (block.size() > rows.rowCount() - start.row())
        return invalid(
            Tr::tr(
                "The block has %n row(s), and the table only %1 from here on. Tick “Spare channels” for more.",
                nullptr, static_cast<int>(block.size()))
                .arg(rows.rowCount() - start.row()));
    if (block.first().size() > columns.size())
        return invalid(
            Tr::tr(
                "The block has %1 columns, and only %2 can be filled from here on. With a header that names board and channel, it is pasted as an I/O list.")
                .arg(block.first().size())
                .arg(columns.size()));
    for (int row = 0; row < block.size(); ++row) {
        for (qsizetype place = 0; place < block.at(row).size(); ++place)
            TRY(edits.put(*rows.entryAt(start.row() + row), columns.at(place), block.at(row).at(place)));
    }
    return edits.result();
}

QString copiedBlock(const QAbstractItemModel &rows, QModelIndexList cells)
{
    std::sort(cells.begin(), cells.end());
    QString text;
    QStringList line;
    for (qsizetype index = 0; index < cells.size(); ++index) {
        const QModelIndex &cell = cells.at(index);
        line.append(rows.data(cell, Qt::DisplayRole).toString());
        if (cells.value(index + 1).row() != cell.row())
            text += tableLine(std::exchange(line, {}), u'\t');
    }
    return text;
}

} // namespace pinbench
