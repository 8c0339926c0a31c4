#include "app/bench/document/workspace_file.h"
#include "app/bench/import/io_list.h"
#include "app/cli/commands.h"
#include "protocols/base/table_writer.h"
#include "protocols/base/text.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonObject>

namespace pinbench::cli {

namespace {

/// For a signal that has not moved, by what its channel had before.
QString importResult(const Workspace &before, const ImportedSignal &row)
{
    if (!row.before.id.isNull() && row.before.place != row.after.place)
        return u"changed"_s;
    const Signal earlier =
        row.after.hasChannel() ? before.signalSet.on(row.after.place).signal : row.before.signal;
    return earlier == row.after.signal ? u"same"_s : earlier.isBlank() ? u"new"_s : u"changed"_s;
}

Result<void> importList(Context &context, const QString &job, const QString &list)
{
    TRY_LET(file, QFileInfo::exists(job) ? context.openWorkspace() : WorkspaceFile{.path = job});
    TRY_LET(table, readTable(list, ioListKind()));
    ImportedList imported;
    const auto edited = context.document().edit(Tr::tr("Import an I/O list"), [&imported, &rows = table](
                                                                                  Workspace &workspace) {
        return importIoList(workspace, rows).map([&imported](const ImportedList &done) { imported = done; });
    });
    std::ranges::for_each(std::as_const(table.notices), context.notifier());
    TRY(edited);
    // A list that only confirms the workspace leaves its file alone, which may be of an older version.
    const bool onlyConfirms =
        context.workspace().boards == file.workspace.boards &&
        std::ranges::all_of(std::as_const(imported.rows), [](const ImportedSignal &row) {
            PlacedSignal confirmed = row.before;
            confirmed.listed = confirmed.listed.value_or(confirmed.place);
            return confirmed == row.after;
        });
    if (!onlyConfirms)
        TRY(context.saveIfChanged(file));

    QHash<QString, QString> titles;
    for (const WorkspaceBoard &board : context.workspace().boards)
        titles.insert(board.key, board.title());
    QStringList lines;
    QJsonArray json;
    for (const ImportedSignal &row : std::as_const(imported.rows)) {
        const QString result = importResult(file.workspace, row);
        const QString board = titles.value(row.after.place.boardKey);
        const QString &channel = row.after.place.channel;
        lines.append(
            QStringList{orDash(board) + u'/' + orDash(channel), orDash(row.after.signal.tag), result}.join(
                u'\t'));
        json.append(QJsonObject{{u"board"_s, orNull(board)},
                                {u"channel"_s, orNull(channel)},
                                {u"tag"_s, orNull(row.after.signal.tag)},
                                {u"result"_s, result}});
    }
    context.print(lines, json);
    for (const WorkspaceBoard &board : std::as_const(imported.newBoards))
        context.tell(board.address ? Tr::tr("%1 was added, at %2.").arg(board.name, board.address->toString())
                                   : Tr::tr("%1 was added, and has no address yet.").arg(board.name));
    return {};
}

Task<ExitStatus> runSignals(Context &context)
{
    const QString job = context.arguments().at(0);
    const QString verb = context.arguments().at(1);
    const QString list = context.arguments().at(2);
    if (!namesWorkspace(job))
        co_return invalid(Tr::tr("“%1” is not a workspace. Its name ends in .pinbench.").arg(job));
    if (verb == u"import") {
        CO_TRY(importList(context, job, list));
        co_return ExitStatus::Done;
    }
    if (verb != u"export")
        co_return invalid(Tr::tr("“%1” is neither import nor export.").arg(verb));

    CO_LET(workspace, readWorkspace(job));
    if (QFileInfo(list) == QFileInfo(job))
        co_return invalid(Tr::tr("The list would take the place of the workspace. Give it another name."));
    // A script is not asked, and overwrites.
    if (QFileInfo::exists(list) && context.canAsk())
        CO_TRY(co_await context.confirm(Tr::tr("%1 exists, and would be overwritten.").arg(list)));
    const QList<QStringList> rows = ioListRows(workspace);
    CO_TRY(writeCsvFile(list, rows));
    context.print({u"exported %1 signals"_s.arg(rows.size() - 1)},
                  QJsonObject{{u"signals"_s, rows.size() - 1}});
    co_return ExitStatus::Done;
}

} // namespace

Command signalsCommand()
{
    return {
        .name = u"signals"_s,
        .usage = u"JOB.pinbench import|export LIST.csv"_s,
        .summary = Tr::tr(
            "Read an I/O list into a workspace, which is made if need be, or write one. No board is asked."),
        .leastArguments = 3,
        .mostArguments = 3,
        .run = runSignals};
}

} // namespace pinbench::cli
