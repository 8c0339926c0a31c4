#include "app/bench/report/cabinet_report.h"
#include "app/cli/commands.h"
#include "protocols/base/text.h"

namespace pinbench::cli {

namespace {

Task<ExitStatus> runReport(Context &context)
{
    const QStringList paths = context.arguments().mid(1);
    CO_LET(workspace, readWorkspace(context.arguments().constFirst()));
    for (const QString &path : paths)
        CO_TRY(checkReportPath(path));
    const ReportDocument document = cabinetReport(workspace, readLeftovers());
    for (const QString &path : paths) {
        if (const Result<void> written = writeReport(path, document); !written)
            co_return fail(ErrorKind::Refused, written.error().text());
    }
    context.print({overallKey(document.verdict)}, document.json);
    co_return ExitStatus::Done;
}

} // namespace

Command reportCommand()
{
    return {.name = u"report"_s,
            .usage = u"JOB.pinbench FILE.pdf|.html|.json..."_s,
            .summary =
                Tr::tr("Write the cabinet’s report from the results that are stored, and print its verdict."),
            .leastArguments = 2,
            .run = runReport};
}

} // namespace pinbench::cli
