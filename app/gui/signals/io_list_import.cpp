#include "app/gui/signals/io_list_import.h"

#include "app/bench/document/document.h"
#include "app/bench/document/scaling_text.h"
#include "app/bench/import/io_list.h"
#include "protocols/base/text.h"
#include <QFileInfo>

namespace pinbench {
namespace {

/// From what matters most in a preview to what matters least.
enum class RowEffect { Replaces, Changes, KeepsAsBuilt, Adds, None };

RowEffect effectOf(const ImportedSignal &row)
{
    if (!row.replaced.id.isNull())
        return RowEffect::Replaces;
    if (row.before.id.isNull())
        return RowEffect::Adds;
    if (row.before.signal != row.after.signal || row.before.place != row.after.place)
        return RowEffect::Changes;
    return row.after.differsFromList() ? RowEffect::KeepsAsBuilt : RowEffect::None;
}

QStringList previewRow(const Workspace &workspace, const ImportedSignal &row)
{
    const PlacedSignal &after = row.after;
    const WorkspaceBoard *board = workspace.board(after.place.boardKey);
    const KnownChannel *known = board != nullptr ? board->knownChannel(after.place.channel) : nullptr;
    const Range own = known != nullptr ? known->range : Range();
    const Signal &before = (row.before.id.isNull() ? row.replaced : row.before).signal;
    const auto cell = [isNew = before.isBlank()](const QString &earlier, const QString &later) {
        if (isNew || earlier == later)
            return later;
        return earlier.isEmpty() ? Tr::tr("%1 (was empty)").arg(later)
                                 : Tr::tr("%1 (was %2)").arg(later, earlier).trimmed();
    };
    const QString effect =
        QStringList{Tr::tr("Replaces"), Tr::tr("Changed"), Tr::tr("As built"), Tr::tr("New"), Tr::tr("Same")}
            .at(qToUnderlying(effectOf(row)));
    const QString place =
        joined({board != nullptr ? board->title() : QString(), workspace.channelText(after)}, u"/"_s);
    const bool moves = row.before.hasChannel() && row.before.place != after.place;
    const bool sameBoard = row.before.place.boardKey == after.place.boardKey;
    return {after.hasChannel() && board->lacks(after.place.channel) ? Tr::tr("No such channel") : effect,
            moves ? cell(sameBoard ? row.before.place.channel : workspace.placeText(row.before.place), place)
                  : place,
            cell(before.tag, after.signal.tag),
            cell(before.label, after.signal.label),
            cell(before.terminal, after.signal.terminal),
            cell(scalingText(before, own), scalingText(after.signal, own))};
}

QString importSummary(const ImportedList &list)
{
    const auto count = [&list](RowEffect effect) {
        return static_cast<int>(std::ranges::count(list.rows, effect, effectOf));
    };
    const int replacing = count(RowEffect::Replaces);
    const int added = count(RowEffect::Adds);
    const int changed = count(RowEffect::Changes);
    const int same = count(RowEffect::None) + count(RowEffect::KeepsAsBuilt);
    QStringList connected;
    QStringList awaited;
    for (const WorkspaceBoard &board : list.newBoards) {
        if (board.address)
            connected.append(u"%1 (%2)"_s.arg(board.name, board.address->hostAndPort()));
        else
            awaited.append(board.name);
    }
    return joined(
        {added == 0 ? QString() : Tr::tr("%n signal(s) are new.", nullptr, added),
         replacing == 0 ? QString()
                        : Tr::tr("%n signal(s) take the place of others, whose results no longer count.",
                                 nullptr, replacing),
         changed == 0 ? QString() : Tr::tr("%n signal(s) change.", nullptr, changed),
         same == 0 ? QString() : Tr::tr("%n signal(s) stay the same.", nullptr, same),
         connected.isEmpty()
             ? QString()
             : Tr::tr("New boards, which Pinbench connects to and reads: %1.").arg(firstFew(connected, 5)),
         awaited.isEmpty() ? QString()
                           : Tr::tr("New boards, which have no address yet: %1.").arg(firstFew(awaited, 5))},
        u" "_s);
}

} // namespace

TableImport ioListImport(Document &document, const std::function<void(const Result<QString> &)> &done)
{
    const auto understand = [&document, done](Table &table) -> Result<TableImport::Preview> {
        Workspace trial = document.workspace();
        TRY_LET(list, importIoList(trial, table));
        const QString summary = importSummary(list);
        const auto take = [&document, done, table, summary] {
            const auto import = [table](Workspace &workspace) {
                Table rows = table;
                return importIoList(workspace, rows).map([](const ImportedList &) {});
            };
            const auto outcome =
                document.edit(Tr::tr("Import %1").arg(QFileInfo(table.path).fileName()), import);
            if (outcome != Document::Outcome::Waiting)
                done(outcome.map([&summary](Document::Outcome) { return summary; }));
        };
        TableImport::Preview preview{.take = take, .summary = summary};
        std::ranges::stable_sort(list.rows, {}, effectOf);
        for (const ImportedSignal &row : std::as_const(list.rows))
            preview.rows.append(previewRow(trial, row));
        return preview;
    };
    return {Tr::tr("Import an I/O list"),
            ioListKind(),
            {Tr::tr("Import"), Tr::tr("Channel"), Tr::tr("Tag"), Tr::tr("Label"), Tr::tr("Terminal"),
             Tr::tr("Scaling")},
            understand,
            {10, 22, 17, 28, 11, 20}};
}

} // namespace pinbench
