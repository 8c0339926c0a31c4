#include "app/bench/check/plan_targets.h"

#include "app/bench/check/plan_file.h"
#include "app/bench/live/bench.h"
#include "protocols/base/text.h"

#include <QCryptographicHash>

namespace pinbench {
namespace {

enum class TargetsBy { Identity, Spelling };

bool needsBoard(const PlanStep &step)
{
    return !step.target.isEmpty() && step.action != PlanAction::AskValue;
}

QString hashOfPlan(const Workspace &workspace, const StoredPlan &plan, TargetsBy targets)
{
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const QStringList &row : plan.rows) {
        if (isBlankRow(row))
            continue;
        QStringList facts = row;
        const Result<PlanStep> step = stepOfRow(row);
        if (const Result<NamedSignal> named = step && needsBoard(*step)
                                                  ? findPlanTarget(workspace, plan.boardKey, step->target)
                                                  : cancelled()) {
            const WorkspaceBoard *board = workspace.board(named->place.boardKey);
            if (targets == TargetsBy::Identity)
                facts[StoredPlan::targetColumn] = named->byTag ? named->id.text : QString();
            facts << named->place.boardKey << named->place.channel << QString::number(named->signal.scale)
                  << QString::number(named->signal.offset)
                  << named->signal.unit +
                         (board != nullptr ? board->sourceOf(named->place.channel) : QString());
        }
        hash.addData((facts.join(u'\t') + u'\n').toUtf8());
    }
    return QString::fromLatin1(hash.result().toHex().left(16));
}

Result<NamedSignal> reachableTarget(const Workspace &workspace, const QString &usualKey, const PlanStep &step)
{
    TRY_LET(named, findPlanTarget(workspace, usualKey, step.target));
    TRY(checkReachable(workspace, named));
    return named;
}

} // namespace

QString planFingerprint(const Workspace &workspace, const StoredPlan &plan)
{
    return hashOfPlan(workspace, plan, TargetsBy::Identity);
}

QStringList currentFingerprints(const Workspace &workspace, const StoredPlan &plan)
{
    return {planFingerprint(workspace, plan), hashOfPlan(workspace, plan, TargetsBy::Spelling)};
}

FindTarget targetsOn(const Bench &bench, const QString &usualKey)
{
    return [&bench, usualKey](const PlanStep &step) -> Result<PlanTarget> {
        TRY_LET(named, reachableTarget(bench.workspace(), usualKey, step));
        Device *device = bench.boardWithKey(named.place.boardKey);
        if (device == nullptr)
            return fail(
                ErrorKind::Disconnected,
                Tr::tr("%1 is not connected.").arg(bench.workspace().board(named.place.boardKey)->title()));
        return PlanTarget{device, named.place.channel, named.signal,
                          named.byTag ? BareNumber::InUsersUnit : BareNumber::InBoardsUnit, named.name};
    };
}

Result<QStringList> boardsOfSteps(const Workspace &workspace, const QString &usualKey,
                                  const QList<PlanStep> &steps)
{
    QStringList keys;
    for (const PlanStep &step : steps) {
        if (!needsBoard(step))
            continue;
        const Result<NamedSignal> named = reachableTarget(workspace, usualKey, step);
        if (!named)
            return invalid(step.origin + u": "_s + named.error().text());
        keys.append(named->place.boardKey);
    }
    return keys;
}

} // namespace pinbench
