#include "app/bench/addressing/address_list.h"
#include "app/bench/addressing/addressing.h"
#include "app/cli/commands.h"

#include <QJsonArray>
#include <QJsonObject>

namespace pinbench::cli {
namespace {

QJsonObject assignmentJson(const Assignment &assignment)
{
    const NetworkConfig &network = assignment.settings.network;
    return {{assignment.direct ? u"board"_s : u"mac"_s, assignment.boardName()},
            {u"address"_s, network.toString()},
            {u"gateway"_s, orNull(network.gateway.toString())},
            {u"name"_s, orNull(assignment.settings.name.value_or(QString()))}};
}

void printList(const Context &context, const QList<Assignment> &assignments)
{
    QStringList lines;
    QJsonArray json;
    for (const Assignment &each : assignments) {
        QStringList words{each.boardName(), each.settings.network.toString(),
                          each.settings.network.gateway.toString(), each.settings.name.value_or(QString())};
        lines.append(joined(words, u" "_s));
        json.append(assignmentJson(each));
    }
    context.print(lines, json);
}

/// Returns how many boards would be changed.
qsizetype tellPlan(const Context &context, const AddressPlan &plan)
{
    qsizetype changes = 0;
    for (const qsizetype index : plan.order) {
        const AddressStep &step = plan.steps.at(index);
        QString what = u"%1 → %2."_s.arg(step.board.settings.toString(), step.settings.toString());
        if (step.problem || step.nothingToDo)
            what = step.problem ? step.problem->text()
                                : Tr::tr("Already at %1.").arg(step.board.ip().toString());
        else
            ++changes;
        context.tell((QStringList{step.asked.boardName() + u':', what} + step.warnings).join(u' '));
    }
    return changes;
}

Task<ExitStatus> runAssign(Context &context)
{
    CO_LET(assignments, readAddressList(context.arguments().at(0), context.notifier()));
    if (context.options().isSet(u"dry-run"_s)) {
        printList(context, assignments);
        co_return ExitStatus::Done;
    }
    for (Assignment &assignment : assignments)
        assignment.ignoresConflict = context.options().isSet(u"ignore-conflict"_s);
    CO_LET(targets, broadcastTargets(context));
    Addressing &addressing = addressingFor(context);
    CO_LET(plan, co_await addressing.prepare(assignments, targets));
    if (const qsizetype changes = tellPlan(context, plan); changes > 0)
        CO_TRY(co_await context.confirm(Tr::tr("Boards that get a new address: %1.").arg(changes)));

    QObject::connect(&addressing, &Addressing::stepEnded, &context,
                     [&context, assignments](qsizetype index, bool /*confirmed*/, const QString &message) {
                         context.tell(assignments.at(index).boardName() + u": "_s + message);
                     });
    stopAtInterrupt(context, addressing);
    CO_LET(outcomes, co_await addressing.apply(plan));
    QStringList lines;
    QJsonArray json;
    for (qsizetype index = 0; index < outcomes.size(); ++index) {
        const Assignment &each = assignments.at(index);
        lines.append(
            QStringList{each.boardName(), each.settings.network.toString(), verdictKey(outcomes.at(index))}
                .join(u' '));
        QJsonObject entry = assignmentJson(each);
        entry.insert(u"result"_s, verdictKey(outcomes.at(index)));
        entry.insert(u"message"_s, outcomeText(outcomes.at(index)));
        json.append(entry);
    }
    context.print(lines, json);
    co_return std::ranges::all_of(outcomes, isConfirmed) ? ExitStatus::Done : ExitStatus::BoardFailed;
}

} // namespace

Command assignCommand()
{
    return {.name = u"assign"_s,
            .usage = u"LIST.csv [--dry-run] [--ignore-conflict]"_s,
            .summary = Tr::tr("Give many boards their addresses from a list."),
            .leastArguments = 1,
            .mostArguments = 1,
            .options = {{u"dry-run"_s, Tr::tr("Only read the list, and print its rows.")},
                        ignoreConflictOption()},
            .run = runAssign,
            .takesSeveralAdapters = true};
}

} // namespace pinbench::cli
