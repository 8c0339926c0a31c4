#include "app/bench/report/cabinet_report.h"

#include "app/bench/check/analog_points.h"
#include "app/bench/check/plan_file.h"
#include "app/bench/check/plan_targets.h"
#include "app/bench/document/checkout_json.h"
#include "app/bench/document/report_json.h"
#include "app/bench/document/scaling_text.h"
#include "app/bench/files/json_file.h"
#include "app/bench/report/report_html.h"
#include "protocols/base/text.h"

#include <QJsonArray>

namespace pinbench {

namespace {

struct OpenPoint {
    CheckVerdict weight = CheckVerdict::NotRun;
    QString what;
    QString state;
    QString detail;
};

/// A plan with its last run. One that was run from a file alone counts too.
struct PlanStanding {
    QString name;
    const Report *run = nullptr;
    QString outdated; ///< Why its run no longer counts.
};

struct Cabinet {
    CheckoutSheet sheet;
    QList<ReportBoard> boards;
    QList<PlanStanding> plans;
    QList<OpenPoint> openPoints;
    CheckVerdict verdict = CheckVerdict::Passed;
    QStringList operators;
    QList<QDateTime> times; ///< In order.
    bool simulated = false;
};

CheckVerdict weightOf(SignalVerdict verdict)
{
    return verdict == SignalVerdict::Passed   ? CheckVerdict::Passed
           : verdict == SignalVerdict::Failed ? CheckVerdict::Failed
                                              : CheckVerdict::NotRun;
}

QString measuredOf(const SheetLine &line)
{
    if (!line.result)
        return {};
    Range range = line.range();
    range.unit = line.outdated.isEmpty() ? range.unit : line.result->unit;
    QStringList lines = pointLines(line.result->points, range, QLocale());
    if (!lines.isEmpty())
        lines.append(
            Tr::tr("tolerance ± %1").arg(displayValue(range, line.result->points.first().tolerance)));
    const bool renamed =
        !line.isOpen() && !line.result->name.isEmpty() && line.result->name != resultName(line.signal);
    return joined(lines << line.result->measured
                        << (renamed ? Tr::tr("tried as %1").arg(line.result->name) : QString()),
                  u"\n"_s);
}

/// A failure does not leave the report by going out of date.
QString findingsOf(const SheetLine &line)
{
    if (line.outdated.isEmpty())
        return measuredOf(line);
    if (line.result->verdict != SignalVerdict::Failed)
        return line.outdated;
    return joined({line.outdated,
                   dotted({Tr::tr("It had failed before"), line.result->who,
                           line.result->when.toString(u"yyyy-MM-dd HH:mm")}),
                   measuredOf(line)},
                  u"\n"_s);
}

bool hasLostBoard(const Workspace &workspace, const Report &run)
{
    return std::ranges::any_of(run.boards, [&workspace](const ReportBoard &then) {
        return then.identity.isUnique() &&
               std::ranges::none_of(workspace.boards, [&then](const WorkspaceBoard &now) {
                   const Identity identity = now.known ? now.known->identity : Identity();
                   return (identity.model.isEmpty() && now.address) || identity.isSame(then.identity) == true;
               });
    });
}

QList<PlanStanding> planStandings(const Workspace &workspace)
{
    QList<PlanStanding> plans;
    for (const StoredPlan &plan : workspace.plans) {
        if (!std::ranges::all_of(plan.rows, isBlankRow))
            plans.append({plan.name});
    }
    for (const Report &run : workspace.results.runs) {
        const auto stored = std::ranges::find_if(workspace.plans, std::bind_front(isRunOf, std::cref(run)));
        // The runs of a plan that has been deleted stay in the workspace, and leave the report.
        if (stored == workspace.plans.end() && !run.planId.isEmpty())
            continue;
        const QString name = stored != workspace.plans.end() ? stored->name : run.title;
        const auto known = std::ranges::find(plans, name, &PlanStanding::name);
        const bool changed =
            !run.planId.isEmpty() && !currentFingerprints(workspace, *stored).contains(run.planFingerprint);
        (known != plans.end() ? *known : plans.emplaceBack()) = PlanStanding{
            name, &run,
            hasLostBoard(workspace, run) ? Tr::tr("One of its boards has been replaced or removed.")
            : changed ? Tr::tr("It, or one of its signals, has been changed since its last run.")
                      : QString()};
    }
    return plans;
}

void findOpenPoints(Cabinet &cabinet)
{
    QStringList untried;
    for (const SheetLine &line : std::as_const(cabinet.sheet.lines)) {
        if (line.isOpen() && line.outdated.isEmpty())
            untried.append(line.signal.tag.isEmpty() ? line.caption() : line.signal.tag);
        else if (line.verdict() != SignalVerdict::Passed)
            cabinet.openPoints.append({weightOf(line.verdict()), line.caption(), line.verdictText(),
                                       joined({findingsOf(line), line.result->comment}, u"\n"_s)});
    }
    constexpr qsizetype mostNames = 40;
    if (!untried.isEmpty())
        cabinet.openPoints.append({CheckVerdict::NotRun,
                                   Tr::tr("%n signal(s)", nullptr, static_cast<int>(untried.size())),
                                   Tr::tr("Not tried"), firstFew(untried, mostNames)});
    for (const PlanStanding &plan : std::as_const(cabinet.plans)) {
        const QString what = Tr::tr("Plan “%1”").arg(plan.name);
        if (plan.run == nullptr)
            cabinet.openPoints.append({CheckVerdict::NotRun, what, Tr::tr("Not run")});
        else if (plan.run->verdict() != CheckVerdict::Passed)
            cabinet.openPoints.append({std::min(plan.run->verdict(), CheckVerdict::Failed), what,
                                       plan.run->headline(), plan.run->ownSummary()});
        else if (!plan.outdated.isEmpty())
            cabinet.openPoints.append({CheckVerdict::NotRun, what, Tr::tr("Out of date"), plan.outdated});
    }
    if (cabinet.sheet.lines.isEmpty() && cabinet.plans.isEmpty())
        cabinet.openPoints.append({CheckVerdict::NotRun, Tr::tr("%n signal(s)", nullptr, 0),
                                   Tr::tr("Not tried"),
                                   Tr::tr("The workspace has neither signals nor plans.")});
    std::ranges::stable_sort(cabinet.openPoints, std::greater(), &OpenPoint::weight);
    cabinet.verdict =
        cabinet.openPoints.isEmpty() ? CheckVerdict::Passed : cabinet.openPoints.constFirst().weight;
}

Cabinet cabinetOf(const Workspace &workspace, const QList<JournalEntry> &leftovers)
{
    Cabinet cabinet{.sheet = CheckoutSheet::of(workspace), .plans = planStandings(workspace)};
    for (const WorkspaceBoard &board : workspace.boards) {
        Identity identity = board.known ? board.known->identity : Identity();
        identity.simulated = identity.simulated || board.demo;
        cabinet.boards.append(
            {board.title(), board.address ? board.address->toString() : QString(), identity});
        cabinet.simulated = cabinet.simulated || identity.simulated;
        for (const JournalEntry &left : leftovers) {
            if (identity.isSame(left.board.identity).value_or(board.address == left.address))
                cabinet.openPoints.append(
                    {CheckVerdict::NotRun, board.title(), Tr::tr("Not put back"), left.account()});
        }
    }
    for (const SheetLine &line : std::as_const(cabinet.sheet.lines)) {
        if (line.result && !line.isOpen()) {
            cabinet.operators.append(line.result->who);
            cabinet.times.append(line.result->when);
            cabinet.simulated = cabinet.simulated || line.result->board.simulated;
        }
    }
    for (const PlanStanding &plan : std::as_const(cabinet.plans)) {
        if (plan.run != nullptr) {
            cabinet.operators.append(plan.run->operatorName);
            cabinet.times << plan.run->started << plan.run->finished;
            cabinet.simulated = cabinet.simulated || plan.run->isSimulated();
        }
    }
    cabinet.operators.removeAll(QString());
    cabinet.operators.removeDuplicates();
    std::ranges::sort(cabinet.times);
    findOpenPoints(cabinet);
    return cabinet;
}

QString signalsHtml(const Workspace &workspace, const CheckoutSheet &sheet)
{
    QString html = sheet.lines.isEmpty() ? QString() : u"<h2>"_s + Tr::tr("Signals") + u"</h2>\n"_s;
    for (auto first = sheet.lines.begin(); first != sheet.lines.end();) {
        const WorkspaceBoard *own = workspace.board(first->place.boardKey);
        const WorkspaceBoard board =
            own != nullptr ? *own
                           : WorkspaceBoard{.key = first->place.boardKey, .name = Tr::tr("Without a board")};
        QStringList rows;
        for (; first != sheet.lines.end() && first->place.boardKey == board.key; ++first) {
            const SheetLine &line = *first;
            const SignalResult result = line.result.value_or(SignalResult());
            const QString scaling =
                line.signal.isScaled() ? scalingText(line.signal, line.channel.value_or(KnownChannel()).range)
                                       : QString();
            rows.append(htmlCell(line.signal.caption(), scaling) +
                        htmlCell(line.signal.terminal, workspace.channelText(line)) +
                        htmlCell(findingsOf(line), result.comment) +
                        htmlVerdictCell(weightOf(line.verdict()), line.verdictText()) +
                        (line.isOpen() ? htmlCell({})
                                       : htmlCell(result.who, result.when.toString(u"yyyy-MM-dd HH:mm"))));
        }
        const bool simulated = board.demo || (board.known && board.known->identity.simulated);
        html += u"<h3>"_s +
                (simulated ? Tr::tr("%1 (simulated)").arg(board.title()) : board.title()).toHtmlEscaped() +
                u"</h3>\n"_s +
                htmlTable({{Tr::tr("Signal"), 28},
                           {Tr::tr("Terminal"), 11},
                           {Tr::tr("Measured"), 31},
                           {Tr::tr("Result"), 12},
                           {Tr::tr("By"), 18}},
                          rows);
    }
    return html;
}

QString cabinetHtml(const Workspace &workspace, const Cabinet &cabinet)
{
    const auto heading = [](const QString &text) { return u"<h2>"_s + text.toHtmlEscaped() + u"</h2>\n"_s; };
    const auto day = [](const QDateTime &time) { return time.date().toString(Qt::ISODate); };
    QStringList days = cabinet.times.isEmpty()
                           ? QStringList()
                           : QStringList{day(cabinet.times.first()), day(cabinet.times.last())};
    days.removeDuplicates();
    QString html =
        htmlFacts({{Tr::tr("Project"), workspace.project.name},
                   {Tr::tr("Customer"), workspace.project.customer},
                   {Tr::tr("Cabinet"), workspace.project.cabinet},
                   {Tr::tr("Operators"),
                    cabinet.operators.isEmpty() ? Tr::tr("not given") : cabinet.operators.join(u", "_s)},
                   {Tr::tr("Checked on"), days.join(u" – "_s)},
                   {Tr::tr("Report made"), readableTime(QDateTime::currentDateTime()) +
                                               QStringLiteral(", Pinbench " PINBENCH_VERSION)}});
    const auto passedPlans = std::ranges::count_if(cabinet.plans, [](const PlanStanding &plan) {
        return plan.run != nullptr && plan.outdated.isEmpty() && plan.run->verdict() == CheckVerdict::Passed;
    });
    html += htmlVerdict(
        cabinet.verdict,
        dotted({cabinet.sheet.tally(),
                cabinet.plans.isEmpty()
                    ? QString()
                    : Tr::tr("Plans passed: %1 of %2").arg(passedPlans).arg(cabinet.plans.size())}));
    if (cabinet.simulated)
        html += htmlNotice(Tr::tr(
            "Some or all boards were simulated. For those, the report says nothing about real hardware."));

    QStringList points;
    for (const OpenPoint &point : cabinet.openPoints)
        points.append(htmlCell(point.what) + htmlVerdictCell(point.weight, point.state) +
                      htmlCell(point.detail));
    html +=
        heading(Tr::tr("Open points")) +
        (points.isEmpty()
             ? u"<p>"_s + Tr::tr("There are none.") + u"</p>\n"_s
             : htmlTable({{Tr::tr("What"), 30}, {Tr::tr("Result"), 14}, {Tr::tr("Details"), 56}}, points));
    html += heading(Tr::tr("Boards")) + htmlBoards(cabinet.boards) + signalsHtml(workspace, cabinet.sheet);
    html += cabinet.plans.isEmpty() ? QString() : heading(Tr::tr("Plans"));
    for (const PlanStanding &plan : cabinet.plans) {
        const Report *run = plan.run;
        const QString state = run == nullptr             ? Tr::tr("Not run")
                              : !plan.outdated.isEmpty() ? Tr::tr("Out of date")
                                                         : run->headline();
        html += u"<h3>"_s + (plan.name + u": "_s + state).toHtmlEscaped() + u"</h3>\n"_s;
        if (run != nullptr)
            html +=
                htmlSteps(*run) + u"<p class=\"quiet\">"_s +
                dotted({readableTime(run->started), run->operatorName, run->ownSummary()}).toHtmlEscaped() +
                u"</p>\n"_s;
    }
    return html + htmlSignatures();
}

QJsonObject signalLineJson(const SheetLine &line)
{
    const SignalResult result = line.result.value_or(SignalResult());
    return {{u"board"_s, textOrNull(line.boardName)},
            {u"channel"_s, textOrNull(line.place.channel)},
            {u"tag"_s, textOrNull(line.signal.tag)},
            {u"label"_s, textOrNull(line.signal.label)},
            {u"terminal"_s, textOrNull(line.signal.terminal)},
            {u"unit"_s, textOrNull(line.range().unit)},
            {u"result"_s, line.outdated.isEmpty() ? signalVerdictKeys().at(qToUnderlying(line.verdict()))
                                                  : u"out-of-date"_s},
            {u"measured"_s, textOrNull(findingsOf(line))},
            {u"points"_s, pointsToJson(line.outdated.isEmpty() ? result.points : QList<PointResult>())},
            {u"comment"_s, textOrNull(result.comment)},
            {u"operator"_s, textOrNull(result.who)},
            {u"time"_s, result.when.isValid() ? timeWithOffset(result.when) : QJsonValue()}};
}

QJsonObject cabinetJson(const Project &project, const Cabinet &cabinet)
{
    QJsonArray points;
    for (const OpenPoint &point : cabinet.openPoints)
        points.append(QJsonObject{
            {u"what"_s, point.what}, {u"state"_s, point.state}, {u"details"_s, textOrNull(point.detail)}});
    QJsonArray boards;
    for (const ReportBoard &board : cabinet.boards)
        boards.append(reportBoardJson(board));
    QJsonArray lines;
    for (const SheetLine &line : cabinet.sheet.lines)
        lines.append(signalLineJson(line));
    QJsonArray plans;
    for (const PlanStanding &plan : cabinet.plans)
        plans.append(QJsonObject{{u"name"_s, plan.name},
                                 {u"verdict"_s, plan.run == nullptr        ? u"not-run"_s
                                                : !plan.outdated.isEmpty() ? u"out-of-date"_s
                                                                           : plan.run->verdictKey()},
                                 {u"run"_s, plan.run != nullptr ? reportJson(*plan.run) : QJsonValue()}});
    QJsonObject object = JsonFormat{u"pinbench-cabinet-report"_s, 1}.blank();
    object.insert(u"project", textOrNull(project.name));
    object.insert(u"customer", textOrNull(project.customer));
    object.insert(u"cabinet", textOrNull(project.cabinet));
    object.insert(u"operators", QJsonArray::fromStringList(cabinet.operators));
    object.insert(u"started", cabinet.times.isEmpty() ? QJsonValue() : timeWithOffset(cabinet.times.first()));
    object.insert(u"finished", cabinet.times.isEmpty() ? QJsonValue() : timeWithOffset(cabinet.times.last()));
    object.insert(u"verdict", overallKey(cabinet.verdict));
    object.insert(u"simulated", cabinet.simulated);
    object.insert(u"open_points", points);
    object.insert(u"boards", boards);
    object.insert(u"signals", lines);
    object.insert(u"plans", plans);
    return object;
}

} // namespace

ReportDocument cabinetReport(const Workspace &workspace, const QList<JournalEntry> &leftovers)
{
    const Cabinet cabinet = cabinetOf(workspace, leftovers);
    const Project &project = workspace.project;
    const QString title = Tr::tr("Checkout report");
    return {dotted({title, project.name, project.cabinet}), htmlPage(title, cabinetHtml(workspace, cabinet)),
            dotted({cabinet.simulated ? Tr::tr("Simulated boards") : QString(), title, project.name,
                    project.cabinet, QDate::currentDate().toString(Qt::ISODate)}),
            cabinetJson(project, cabinet), cabinet.verdict};
}

} // namespace pinbench
