#include "app/bench/check/plan_targets.h"

#include "app/bench/check/plan_file.h"
#include "protocols/base/text.h"

#include <QCryptographicHash>

namespace pinbench {

Result<NamedSignal> findPlanTarget(const Workspace &workspace, const QString &usualKey, const PlanStep &step)
{
    const QString channel = step.target.toLower();
    const WorkspaceBoard *chosen = workspace.board(usualKey);
    const WorkspaceBoard *usual =
        usualKey.isEmpty() && workspace.boards.size() == 1 ? &workspace.boards.first() : chosen;
    Result<NamedSignal> named = findSignal(workspace, step.target);
    // A plan that was written for one board means that board's channels, whatever has been tagged since.
    const bool isOwn = chosen != nullptr && chosen->knownChannel(channel) != nullptr;
    if (channel.contains(u'/') || (named && !isOwn))
        return named;
    if (usual == nullptr && !usualKey.isEmpty())
        return invalid(Tr::tr("“%1” is a channel of a board that has been removed. Choose the plan’s board.")
                           .arg(excerpt(step.target)));
    if (usual == nullptr)
        return invalid(Tr::tr("“%1” is no tag. Give a tag, or the board too, as in BOARD/%1.")
                           .arg(excerpt(step.target)));
    return NamedSignal{{usual->key, channel}, usual->channels.value(channel), channel};
}

QString planPrint(const Workspace &workspace, const StoredPlan &plan)
{
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const QStringList &row : plan.rows) {
        if (isBlankRow(row))
            continue;
        QStringList facts = row;
        const Result<PlanStep> step = stepOfRow(row);
        const bool hasTarget = step && !step->target.isEmpty() && step->action != PlanAction::AskValue;
        if (const Result<NamedSignal> named =
                hasTarget ? findPlanTarget(workspace, plan.boardKey, *step) : cancelled())
            facts << named->id.boardKey << named->id.channel << QString::number(named->signal.scale)
                  << QString::number(named->signal.offset)
                  << named->signal.unit + workspace.board(named->id.boardKey)->sourceOf(named->id.channel);
        hash.addData((facts.join(u'\t') + u'\n').toUtf8());
    }
    return QString::fromLatin1(hash.result().toHex().left(16));
}

FindTarget targetsIn(const Workspace &workspace, const QString &usualKey,
                     const std::function<Device *(const QString &key)> &deviceOf)
{
    return [workspace, usualKey, deviceOf](const PlanStep &step) -> Result<PlanTarget> {
        TRY_LET(named, findPlanTarget(workspace, usualKey, step));
        Device *device = deviceOf(named.id.boardKey);
        if (device == nullptr)
            return fail(ErrorKind::Disconnected,
                        Tr::tr("%1 is not connected.").arg(workspace.board(named.id.boardKey)->title()));
        return PlanTarget{device, named.id.channel, named.signal,
                          named.byTag ? BareNumber::InUsersUnit : BareNumber::InBoardsUnit, named.name};
    };
}

} // namespace pinbench
