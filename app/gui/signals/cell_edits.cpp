#include "app/gui/signals/cell_edits.h"

#include "app/bench/document/scaling_text.h"
#include "app/bench/document/signal_edits.h"
#include "app/bench/document/signal_names.h"
#include "protocols/base/text.h"

namespace pinbench {
namespace {

/// CHANNEL on the signal's own board, BOARD/CHANNEL, or nothing for no channel.
Document::Edit moveAsTyped(const PlacedSignal &signal, const QString &typed)
{
    return [signal, typed](Workspace &workspace) -> Result<void> {
        const qsizetype slash = typed.lastIndexOf(u'/');
        ChannelId place{signal.place.boardKey, typed.mid(slash + 1).toLower().remove(u' ')};
        if (place.channel == u"-")
            place.channel.clear();
        if (slash >= 0) {
            TRY_LET(board, findBoard(workspace, typed.left(slash)));
            place.boardKey = board->key;
        }
        return moveSignal(workspace, signal.id, place);
    };
}

Result<void> putScaling(const SignalRows &rows, const CellEdit &cell, Signal &signal)
{
    const CatalogEntry &entry = *rows.entryAt(cell.row);
    if (cell.filledFrom && entry.kind != ChannelKind::Pin)
        signal.takeScalingOf(rows.entryAt(*cell.filledFrom)->signal);
    if (cell.filledFrom || cell.text == SignalRows::text(entry, SignalRows::Scaling))
        return {};
    if (entry.kind == ChannelKind::Pin)
        return invalid(Tr::tr("%1 is a pin, which is 0 or 1 and takes no scaling.").arg(entry.place.channel));
    TRY_LET(scaled, parseScaling(cell.text, entry.knownChannel().range.unit));
    signal.takeScalingOf(scaled);
    return {};
}

} // namespace

Result<Document::Edit> editOfCells(const SignalRows &rows, const QList<CellEdit> &cells)
{
    if (cells.size() == 1 && cells.first().column == SignalRows::Channel)
        return moveAsTyped(*rows.entryAt(cells.first().row), cells.first().text);
    QMap<int, EditedRow> edited;
    for (const CellEdit &cell : cells) {
        const CatalogEntry &entry = *rows.entryAt(cell.row);
        if (!edited.contains(cell.row))
            edited.insert(cell.row, {entry.ref(), entry.signal});
        if (const auto field = textFieldOf(cell.column))
            edited[cell.row].signal.*field = cell.text;
        else
            TRY(putScaling(rows, cell, edited[cell.row].signal));
    }
    return [all = edited.values()](Workspace &workspace) {
        overwriteRows(workspace, all);
        return Result<void>();
    };
}

Result<QList<int>> columnsOfBlock(const SignalRows &rows, const QModelIndex &start,
                                  const QList<QStringList> &block)
{
    const CatalogEntry &first = *rows.entryAt(start.row());
    const auto holds = [&](SignalRows::Column column, const QString &text) {
        const qsizetype place = column - start.column();
        return place >= 0 && !text.isEmpty() && block.first().value(place) == text;
    };
    const QStringList channels = first.device ? first.device->labels().namedChannels() : QStringList();
    const bool whole =
        holds(SignalRows::Board, first.boardName) || holds(SignalRows::Channel, first.place.channel) ||
        std::ranges::any_of(channels,
                            [&](const QString &channel) { return block.first().contains(channel); });
    QList<int> columns;
    for (int column = start.column(); column < rows.columnCount(); ++column) {
        if (whole || rows.takesText(column))
            columns.append(column);
    }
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
    return columns;
}

} // namespace pinbench
