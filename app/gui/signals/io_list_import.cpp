#include "app/gui/signals/io_list_import.h"

#include "app/bench/bench.h"
#include "app/bench/signals/io_list.h"
#include "app/bench/signals/scaling_text.h"
#include "protocols/base/text.h"

namespace pinbench {

namespace {

QStringList previewRow(const WorkspaceBoard &board, const SignalChange &change)
{
    const KnownChannel *known = board.knownChannel(change.id.channel);
    const Range own = known != nullptr ? known->range : Range();
    const bool isNew = change.before.isBlank();
    const auto cell = [isNew](const QString &before, const QString &after) {
        if (isNew || before == after)
            return after;
        return before.isEmpty() ? Tr::tr("%1 (was empty)").arg(after)
                                : Tr::tr("%1 (was %2)").arg(after, before).trimmed();
    };
    return {board.lacks(change.id.channel)  ? Tr::tr("No such channel")
            : isNew                         ? Tr::tr("New")
            : change.before != change.after ? Tr::tr("Changed")
                                            : Tr::tr("Same"),
            board.title() + u'/' + change.id.channel,
            cell(change.before.tag, change.after.tag),
            cell(change.before.label, change.after.label),
            cell(change.before.terminal, change.after.terminal),
            cell(scalingText(change.before, own), scalingText(change.after, own))};
}

QString importSummary(const SignalChanges &edit)
{
    const auto added =
        std::ranges::count_if(edit.changes, [](const SignalChange &each) { return each.before.isBlank(); });
    const auto same = std::ranges::count_if(
        edit.changes, [](const SignalChange &each) { return each.before == each.after; });
    const auto changed = static_cast<int>(edit.changes.size() - added - same);
    QStringList boards;
    for (const WorkspaceBoard &board : edit.newBoards)
        boards.append(u"%1 (%2)"_s.arg(board.name, board.address.hostAndPort()));
    return joined(
        {added == 0 ? QString() : Tr::tr("%n signal(s) are new.", nullptr, static_cast<int>(added)),
         changed == 0 ? QString() : Tr::tr("%n signal(s) change.", nullptr, changed),
         same == 0 ? QString() : Tr::tr("%n signal(s) stay the same.", nullptr, static_cast<int>(same)),
         boards.isEmpty()
             ? QString()
             : Tr::tr("New boards, which Pinbench connects to and reads: %1.").arg(firstFew(boards, 5))},
        u" "_s);
}

} // namespace

TableImport ioListImport(Bench &bench, const std::function<void(const Result<QString> &)> &done)
{
    const auto understand = [&bench, done](Table &table) -> Result<TableImport::Preview> {
        Workspace workspace = bench.workspace();
        TRY_LET(edit, ioListChanges(workspace, table));
        applyChanges(workspace, edit);
        const QString summary = importSummary(edit);
        TableImport::Preview preview{
            .take =
                [&bench, done, changes = edit, summary] {
                    done(bench.editor().apply(Tr::tr("Import"), changes).map([&summary] { return summary; }));
                },
            .summary = summary};
        // What is overwritten matters most.
        QList<SignalChange> sorted = edit.changes;
        std::ranges::stable_sort(sorted, {}, [](const SignalChange &each) {
            return each.before == each.after ? 2 : each.before.isBlank() ? 1 : 0;
        });
        for (const SignalChange &change : std::as_const(sorted))
            preview.rows.append(previewRow(*workspace.board(change.id.boardKey), change));
        return preview;
    };
    return {Tr::tr("Import an I/O list"),
            ioListKind(),
            {Tr::tr("Import"), Tr::tr("Channel"), Tr::tr("Tag"), Tr::tr("Label"), Tr::tr("Terminal"),
             Tr::tr("Scaling")},
            understand,
            {10, 16, 16, 30, 12, 24}};
}

} // namespace pinbench
