#include "app/bench/document/follow_signals.h"

#include "app/bench/document/signal_names.h"

#include <QSet>

namespace pinbench {

namespace {

std::optional<SignalRef> followedRef(const SignalRef &ref, const Workspace &workspace,
                                     const Workspace &before)
{
    if (workspace.signalSet.find(ref.id) != nullptr)
        return ref;
    const ChannelId place = before.signalSet.resolve(ref).value_or(PlacedSignal()).place;
    if (place.channel.isEmpty() || workspace.board(place.boardKey) == nullptr)
        return std::nullopt;
    return workspace.signalSet.on(place).ref();
}

/// The first of the board's names by which it can be told from the others.
QString clearName(const Workspace &workspace, const WorkspaceBoard &board)
{
    const bool isClear = findBoard(workspace, board.title()).value_or(nullptr) == &board;
    return isClear || !board.address ? board.title() : board.address->toString();
}

QString followedTarget(const QString &target, const QString &boardKey, const Workspace &workspace,
                       const Workspace &before)
{
    const Result<NamedSignal> was = findPlanTarget(before, boardKey, target);
    if (!was)
        return target;
    const PlacedSignal *signal = workspace.signalSet.find(was->id);
    // Values would change their unit between a tag and a channel, so a target never turns from one into the
    // other.
    if (was->byTag)
        return signal == nullptr || signal->signal.tag.isEmpty() || signal->signal.tag == was->signal.tag
                   ? target
                   : signal->signal.tag;

    const ChannelId place = signal != nullptr && was->signal.tag.isEmpty() ? signal->place : was->place;
    const WorkspaceBoard *board = workspace.board(place.boardKey);
    if (const Result<NamedSignal> now = findPlanTarget(workspace, boardKey, target);
        board == nullptr || (now && !now->byTag && now->place == place))
        return target;
    // A signal that has lost its channel leaves a step that is marked, and not one that switches a stranger.
    const QString channel = place.channel.isEmpty() ? QStringLiteral("-") : place.channel;
    const bool staysPlain = !target.contains(u'/') && place.boardKey == boardKey && place != was->place;
    return staysPlain ? channel : clearName(workspace, *board) + u'/' + channel;
}

} // namespace

void tieScopeToSignals(Workspace &workspace, const Workspace &before)
{
    ScopeSetup scope = workspace.scope;
    scope.traces.clear();
    QSet<SignalRef> shown;
    for (const ScopeSetup::Shown &trace : std::as_const(workspace.scope.traces)) {
        if (const std::optional<SignalRef> ref = followedRef(trace.signal, workspace, before);
            ref && !shown.contains(*ref)) {
            shown.insert(*ref);
            scope.traces.emplaceBack(trace).signal = *ref;
        }
    }
    if (scope.triggerSignal)
        scope.triggerSignal = followedRef(*scope.triggerSignal, workspace, before);
    workspace.scope = scope;
}

void retargetPlans(Workspace &workspace, const Workspace &before)
{
    QList<StoredPlan> plans = workspace.plans;
    for (StoredPlan &plan : plans) {
        // A plan that this very edit has written is meant as it stands.
        if (!before.plans.contains(plan))
            continue;
        QHash<QString, QString> followed;
        for (QStringList &row : plan.rows) {
            const QString target = row.value(StoredPlan::targetColumn);
            if (target.isEmpty())
                continue;
            if (!followed.contains(target))
                followed.insert(target, followedTarget(target, plan.boardKey, workspace, before));
            row[StoredPlan::targetColumn] = followed.value(target);
        }
    }
    if (plans != workspace.plans)
        workspace.plans = plans;
}

void tieToOnlyBoard(StoredPlan &plan, const Workspace &workspace)
{
    if (!plan.boardKey.isEmpty() || workspace.boards.size() != 1)
        return;
    const QString key = workspace.boards.constFirst().key;
    bool needsBoard = false;
    for (const QStringList &row : std::as_const(plan.rows)) {
        const QString target = row.value(StoredPlan::targetColumn);
        if (target.isEmpty() || target.contains(u'/'))
            continue;
        const Result<NamedSignal> tagged = findSignal(workspace, target);
        // A tag that is spelled like a channel would turn into that channel.
        if (tagged && findPlanTarget(workspace, key, target)->place != tagged->place)
            return;
        needsBoard = needsBoard || !tagged;
    }
    if (needsBoard)
        plan.boardKey = key;
}

} // namespace pinbench
