#include "app/bench/check/plan_file.h"
#include "app/bench/check/plan_run.h"
#include "app/bench/check/report_file.h"
#include "app/cli/commands.h"

#include <QFileInfo>

namespace pinbench::cli {
namespace {

QString stepLine(qsizetype index, const ReportStep &step)
{
    return QStringList{QString::number(index + 1),
                       checkVerdictKey(step.verdict),
                       (step.action + u' ' + step.target).trimmed(),
                       orDash(step.limits),
                       orDash(step.measured),
                       orDash((step.note + u' ' + step.remark).trimmed())}
        .join(u'\t');
}

PlanControlPtr attend(Context &context)
{
    auto control = std::make_shared<PlanControl>();
    QObject::connect(control.get(), &PlanControl::stepEnded, &context,
                     [&context](qsizetype index, const ReportStep &step) {
                         if (!context.options().isSet(u"json"_s))
                             context.print({stepLine(index, step)}, {});
                     });
    QObject::connect(control.get(), &PlanControl::asked, &context,
                     [&context, control = control.get()](const QString &question) {
                         if (context.options().isSet(u"yes"_s))
                             control->answer(true, Tr::tr("Answered by --yes, not by an operator."));
                         else
                             whenDone(context.ask(question), control, [control](const Result<bool> &yes) {
                                 control->answer(yes.value_or(false));
                             });
                     });
    context.onInterrupt([control] { control->stop(); });
    return control;
}

Task<ExitStatus> runCheck(Context &context)
{
    const QString path = context.arguments().at(1);
    CO_LET(steps, readPlan(path, context.notifier()));
    const QStringList reports = context.options().values(u"report"_s);
    for (const QString &report : reports)
        CO_TRY(checkReportPath(report));
    CO_LET(device, co_await context.connectToBoard());
    CO_LET(plan, bindPlan(*device, steps));
    if (!context.canAsk() && std::ranges::count(steps, PlanAction::Ask, &PlanStep::action) > 0)
        co_return fail(ErrorKind::Invalid,
                       Tr::tr("The plan asks questions, and there is no terminal. Nothing was sent."),
                       Tr::tr("--yes answers them all with yes, and the report says so."));
    CO_TRY(co_await context.confirm(plan.warning));

    const CheckOptions options{QFileInfo(path).completeBaseName(), context.options().value(u"operator"_s),
                               context.options().isSet(u"keep-going"_s)};
    const PlanControlPtr control = attend(context);
    CO_LET(report, co_await runPlan(*device, plan, options, control));
    context.print({report.verdictKey()}, reportJson(report));
    context.tell(report.headline() + u". "_s + report.summary());
    bool broken = report.verdict() == CheckVerdict::Error;
    for (const QString &each : reports) {
        if (const Result<void> written = writeReport(each, report); !written) {
            context.tell(written.error().text());
            broken = true;
        }
    }
    if (broken)
        co_return ExitStatus::BoardFailed;
    co_return report.verdict() == CheckVerdict::Passed ? ExitStatus::Done : ExitStatus::Different;
}

} // namespace

Command checkCommand()
{
    return {
        .name = u"check"_s,
        .usage = u"ADDRESS PLAN.csv [--report FILE.html|.pdf|.json]... [--operator NAME] [--keep-going]"_s,
        .summary = Tr::tr("Run a check plan, and put the pins back. Prints a line a step, and the verdict."),
        .leastArguments = 2,
        .mostArguments = 2,
        .options = {{u"report"_s, Tr::tr("Write the report to this file."), u"FILE"_s},
                    {u"operator"_s, Tr::tr("Who runs the check, for the report."), u"NAME"_s},
                    {u"keep-going"_s, Tr::tr("Go on after a step has failed.")}},
        .run = runCheck};
}

} // namespace pinbench::cli
