#include "app/bench/check/plan_file.h"
#include "app/bench/check/plan_run.h"
#include "app/bench/check/plan_targets.h"
#include "app/bench/check/report_json.h"
#include "app/bench/interrupts.h"
#include "app/bench/report/report_file.h"
#include "app/bench/workspace/workspace_file.h"
#include "app/cli/commands.h"
#include "app/cli/targets.h"

#include <QDir>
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

void askForValue(Context &context, PlanControl &control, const QString &question)
{
    whenDone(context.askForText(question), &control,
             [&context, &control, question](const Result<QString> &text) {
                 if (control.interruption())
                     return;
                 if (!text || text->isNull())
                     return control.stop();
                 if (const Result<void> taken = control.answerWith(*text, QLocale::c()); !taken) {
                     context.tell(taken.error().text());
                     askForValue(context, control, question);
                 }
             });
}

Task<BoundPlan> bindInWorkspace(Context &context, QList<PlanStep> steps)
{
    CO_LET(workspace, readWorkspace(context.arguments().constFirst()));
    QStringList keys;
    for (const PlanStep &step : std::as_const(steps)) {
        if (step.target.isEmpty() || step.action == PlanAction::AskValue)
            continue;
        const Result<NamedSignal> named = findPlanTarget(workspace, QString(), step);
        if (!named)
            co_return invalid(step.origin + u": "_s + named.error().text());
        keys.append(named->id.boardKey);
    }
    CO_LET(devices, co_await connectToBoards(context, workspace, keys, Absent::GivenUp));
    if (!std::ranges::all_of(keys, [&devices](const QString &key) { return devices.contains(key); }))
        co_return fail(ErrorKind::Refused, Tr::tr("Nothing was sent."));
    co_return bindPlan(
        targetsIn(workspace, QString(), [all = devices](const QString &key) { return all.value(key); }),
        steps);
}

Task<BoundPlan> bindOnBoard(Context &context, QList<PlanStep> steps)
{
    CO_LET(device, co_await context.connectToBoard());
    co_return bindPlan(*device, steps);
}

/// Into the file as it is now, which a window may have saved meanwhile.
Result<void> storeRun(const QString &path, const Report &report)
{
    constexpr int attempts = 3;
    Result<Fingerprint> saved;
    for (int attempt = 0;
         attempt < attempts && (attempt == 0 || (!saved && saved.error().kind == ErrorKind::Refused));
         ++attempt) {
        TRY_LET(file, readWorkspaceFile(path));
        file.workspace.checkout.addRun(report);
        saved = saveWorkspace(file.path, file.workspace, file.fingerprint);
    }
    return saved.map([](const Fingerprint &) {});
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
    QObject::connect(control.get(), &PlanControl::askedForValue, &context,
                     [&context, control = control.get()](const QString &question) {
                         askForValue(context, *control, question);
                     });
    QObject::connect(control.get(), &PlanControl::warned, &context, &Context::tell);
    onInterrupt(context, [control] { control->stop(); });
    return control;
}

Task<ExitStatus> runCheck(Context &context)
{
    const QString path = context.arguments().at(1);
    CO_LET(steps, readPlan(path, context.notifier()));
    const QStringList reports = context.options().values(u"report"_s);
    for (const QString &report : reports)
        CO_TRY(checkReportPath(report));
    const bool inWorkspace = namesWorkspace(context.arguments().constFirst());
    Task<BoundPlan> binding = inWorkspace ? bindInWorkspace(context, steps) : bindOnBoard(context, steps);
    CO_LET(plan, co_await binding);
    if (!Context::hasTerminal() && std::ranges::count(steps, PlanAction::AskValue, &PlanStep::action) > 0)
        co_return fail(ErrorKind::Invalid,
                       Tr::tr("The plan asks for readings, and there is no terminal. Nothing was sent."),
                       Tr::tr("--yes cannot answer those."));
    if (!context.canAsk() && std::ranges::count(steps, PlanAction::Ask, &PlanStep::action) > 0)
        co_return fail(ErrorKind::Invalid,
                       Tr::tr("The plan asks questions, and there is no terminal. Nothing was sent."),
                       Tr::tr("--yes answers them all with yes, and the report says so."));
    CO_TRY(co_await context.confirm(plan.warning));

    const CheckOptions options{QFileInfo(path).completeBaseName(), context.options().value(u"operator"_s),
                               context.options().isSet(u"keep-going"_s)};
    const PlanControlPtr control = attend(context);
    CO_LET(report, co_await runPlan(plan, options, control));
    context.print({report.verdictKey()}, reportJson(report));
    context.tell(report.headline() + u". "_s + report.summary());
    bool broken = report.verdict() == CheckVerdict::Error;
    if (const Result<void> stored =
            inWorkspace ? storeRun(context.arguments().constFirst(), report) : Result<void>();
        !stored) {
        context.tell(Tr::tr("The run was not stored in the workspace. %1").arg(stored.error().text()));
        broken = true;
    }
    for (const QString &each : reports) {
        const Result<void> written = writeReport(each, documentOf(report));
        if (written)
            continue;
        context.tell(written.error().text());
        broken = true;
        // The run cannot be had again, so a viewer that was opened meanwhile must not cost its report.
        const QFileInfo wanted(each);
        const QString beside = wanted.dir().filePath(
            wanted.completeBaseName() + QDateTime::currentDateTime().toString(u"-yyyyMMdd-HHmmss.") +
            wanted.suffix());
        if (!QFileInfo::exists(beside) && writeReport(beside, documentOf(report)))
            context.tell(Tr::tr("The report was written to %1 instead.").arg(beside));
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
        .usage =
            u"ADDRESS|JOB.pinbench PLAN.csv [--report FILE.html|.pdf|.json]... [--operator NAME] [--keep-going]"_s,
        .summary = Tr::tr("Run a check plan, and put the pins back. Prints a line a step, and the verdict."),
        .leastArguments = 2,
        .mostArguments = 2,
        .options = {{u"report"_s, Tr::tr("Write the report to this file."), u"FILE"_s},
                    {u"operator"_s, Tr::tr("Who runs the check, for the report."), u"NAME"_s},
                    {u"keep-going"_s, Tr::tr("Go on after a step has failed.")}},
        .run = runCheck,
        .takesFitting = true};
}

} // namespace pinbench::cli
