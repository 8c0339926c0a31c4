#include "app/bench/check/plan_file.h"
#include "app/bench/check/plan_runner.h"
#include "app/bench/check/plan_targets.h"
#include "app/bench/document/report_json.h"
#include "app/bench/document/workspace_file.h"
#include "app/bench/program/interrupts.h"
#include "app/bench/report/report_file.h"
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

struct ChosenPlan {
    QString title;
    QList<PlanStep> steps;
    std::optional<StoredPlan> stored; ///< Nothing for a plan from a file.
};

Result<ChosenPlan> storedPlanNamed(Context &context, const QString &name)
{
    if (!namesWorkspace(context.arguments().constFirst()))
        return invalid(Tr::tr("--plan names a plan that a workspace keeps, so give the workspace."));
    TRY(context.openWorkspace());
    const QList<StoredPlan> &plans = context.workspace().plans;
    auto found = std::ranges::find(plans, name, &StoredPlan::name);
    const auto isNamedAlike = [&name](const StoredPlan &plan) {
        return plan.name.compare(name.simplified(), Qt::CaseInsensitive) == 0;
    };
    if (found == plans.end() && std::ranges::count_if(plans, isNamedAlike) == 1)
        found = std::ranges::find_if(plans, isNamedAlike);
    if (found == plans.end()) {
        QStringList names;
        std::ranges::transform(plans, std::back_inserter(names), &StoredPlan::name);
        return invalid(
            plans.isEmpty()
                ? Tr::tr("The workspace keeps no plans.")
                : Tr::tr("The workspace has no plan named “%1”. It has: %2.").arg(name, firstFew(names, 12)));
    }
    TRY_LET(steps, stepsOf(*found));
    return ChosenPlan{found->name, steps, *found};
}

Result<ChosenPlan> choosePlan(Context &context)
{
    const bool hasFile = context.arguments().size() > 1;
    if (hasFile == context.options().isSet(u"plan"_s))
        return fail(ErrorKind::Invalid,
                    hasFile ? Tr::tr("There are too many arguments.") : Tr::tr("An argument is missing."),
                    Tr::tr("Give either a plan’s file, or --plan NAME."));
    if (context.options().values(u"plan"_s).size() > 1)
        return invalid(Tr::tr("A check runs one plan. Give --plan once."));
    if (!hasFile)
        return storedPlanNamed(context, context.options().value(u"plan"_s));
    const QString path = context.arguments().at(1);
    TRY_LET(steps, readPlan(path, context.notifier()));
    return ChosenPlan{QFileInfo(path).completeBaseName(), steps};
}

Task<BoundPlan> bindInWorkspace(Context &context, ChosenPlan chosen)
{
    if (!chosen.stored)
        CO_TRY(context.openWorkspace());
    const Workspace &workspace = context.workspace();
    // A file cannot say whose channels its plain names are, but a workspace with one board leaves no doubt.
    const QString onlyKey = workspace.boards.size() == 1 ? workspace.boards.constFirst().key : QString();
    const QString usualKey = chosen.stored ? chosen.stored->boardKey : onlyKey;
    CO_LET(keys, boardsOfSteps(workspace, usualKey, chosen.steps));
    CO_LET(devices, co_await connectToBoards(context, keys, Absent::GivenUp));
    if (!std::ranges::all_of(keys, [&devices](const QString &key) { return devices.contains(key); }))
        co_return fail(ErrorKind::Refused, Tr::tr("Nothing was sent."));
    const FindTarget find = [&](const PlanStep &step) {
        // In a file, a tag goes before a channel that is spelled the same.
        const bool isTag = !chosen.stored && findSignal(workspace, step.target).has_value();
        return targetsOn(context.bench(), isTag ? QString() : usualKey)(step);
    };
    co_return bindPlan(find, chosen.steps);
}

Task<BoundPlan> bindOnBoard(Context &context, QList<PlanStep> steps)
{
    CO_LET(device, co_await context.connectToBoard());
    co_return bindPlan(*device, steps);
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
    CO_LET(chosen, choosePlan(context));
    const QList<PlanStep> &steps = chosen.steps;
    const QStringList reports = context.options().values(u"report"_s);
    for (const QString &report : reports)
        CO_TRY(checkReportPath(report));
    const bool inWorkspace = namesWorkspace(context.arguments().constFirst());
    Task<BoundPlan> binding = inWorkspace ? bindInWorkspace(context, chosen) : bindOnBoard(context, steps);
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

    const CheckOptions options{chosen.title, context.options().value(u"operator"_s),
                               context.options().isSet(u"keep-going"_s)};
    const PlanControlPtr control = attend(context);
    PlanRunner runner(context.bench(), context.record());
    CO_LET(report, co_await runner.run(plan, chosen.stored, options, control));
    context.print({report.verdictKey()}, reportJson(report));
    context.tell(report.headline() + u". "_s + report.summary());
    bool broken = report.verdict() == CheckVerdict::Error;
    if (const Result<void> stored =
            inWorkspace ? addRunToFile(context.arguments().constFirst(), report) : Result<void>();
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
            u"ADDRESS|JOB.pinbench PLAN.csv|--plan NAME [--report FILE.html|.pdf|.json]... [--operator NAME] [--keep-going]"_s,
        .summary = Tr::tr("Run a check plan, and put the pins back. Prints a line a step, and the verdict."),
        .leastArguments = 1,
        .mostArguments = 2,
        .options = {{u"plan"_s, Tr::tr("Run this plan of the workspace, in place of a file."), u"NAME"_s},
                    {u"report"_s, Tr::tr("Write the report to this file."), u"FILE"_s},
                    {u"operator"_s, Tr::tr("Who runs the check, for the report."), u"NAME"_s},
                    {u"keep-going"_s, Tr::tr("Go on after a step has failed.")}},
        .run = runCheck,
        .takesFitting = true};
}

} // namespace pinbench::cli
