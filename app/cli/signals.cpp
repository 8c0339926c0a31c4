#include "app/bench/signals/io_list.h"
#include "app/bench/workspace/workspace_file.h"
#include "app/cli/commands.h"
#include "protocols/base/table_writer.h"
#include "protocols/base/text.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonObject>

namespace pinbench::cli {

namespace {

Result<void> importList(const Context &context, const QString &job, const QString &list)
{
    TRY_LET(file, QFileInfo::exists(job) ? readWorkspaceFile(job) : WorkspaceFile{.path = job});
    TRY_LET(table, readTable(list, ioListKind()));
    const Result<SignalChanges> edit = ioListChanges(file.workspace, table);
    std::ranges::for_each(std::as_const(table.notices), context.notifier());
    TRY(edit);
    Workspace after = file.workspace;
    applyChanges(after, *edit);
    if (after != file.workspace)
        TRY(saveWorkspace(file.path, after, file.fingerprint));

    QHash<QString, QString> titles;
    for (const WorkspaceBoard &board : std::as_const(after.boards))
        titles.insert(board.key, board.title());
    QStringList lines;
    QJsonArray json;
    for (const SignalChange &change : edit->changes) {
        const QString result = change.before == change.after ? u"same"_s
                               : change.before.isBlank()     ? u"new"_s
                                                             : u"changed"_s;
        const QString board = titles.value(change.id.boardKey);
        lines.append(
            QStringList{board + u'/' + change.id.channel, orDash(change.after.tag), result}.join(u'\t'));
        json.append(QJsonObject{{u"board"_s, board},
                                {u"channel"_s, change.id.channel},
                                {u"tag"_s, orNull(change.after.tag)},
                                {u"result"_s, result}});
    }
    context.print(lines, json);
    for (const WorkspaceBoard &board : edit->newBoards)
        context.tell(Tr::tr("%1 was added, at %2.").arg(board.name, board.address.toString()));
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
