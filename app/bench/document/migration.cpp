#include "app/bench/document/migration.h"

#include "app/bench/document/follow_signals.h"
#include "protocols/base/text.h"

#include <QCryptographicHash>
#include <QSet>

namespace pinbench {

namespace {

QString derivedId(const QStringList &content)
{
    const QByteArray hash =
        QCryptographicHash::hash(content.join(u'\n').toUtf8(), QCryptographicHash::Sha256);
    return QString::fromLatin1(hash.toHex().left(16));
}

/// As version 2 matched them: on its channel and under its name, else under its name wherever that has gone,
/// else on its channel under a new name. A result whose signal is gone gets an id of its own.
void giveResultsTheirSignals(Workspace &workspace)
{
    QList<SignalResult> &results = workspace.results.ofSignals;
    QSet<SignalId> taken;
    for (const SignalResult &result : std::as_const(results))
        taken.insert(result.id);
    taken.insert(SignalId());
    const auto give = [&taken](SignalResult &result, const SignalId &id) {
        if (!result.id.isNull() || taken.contains(id))
            return;
        result.id = id;
        taken.insert(id);
    };
    for (SignalResult &result : results) {
        if (const PlacedSignal there = workspace.signalSet.on(result.place);
            resultName(there.signal) == result.name)
            give(result, there.id);
    }
    QHash<QString, SignalId> byName;
    const QList<PlacedSignal> all = workspace.signalsInOrder();
    for (const PlacedSignal &placed : all) {
        if (!taken.contains(placed.id) && !resultName(placed.signal).isEmpty())
            byName.insert(resultName(placed.signal), placed.id);
    }
    for (SignalResult &result : results)
        give(result, byName.value(result.name));
    for (SignalResult &result : results)
        give(result, workspace.signalSet.on(result.place).id);
    for (SignalResult &result : results) {
        if (result.id.isNull())
            result.id = {derivedId({u"gone"_s, result.place.boardKey, result.place.channel, result.name})};
    }
}

void givePlansTheirRuns(Workspace &workspace)
{
    QSet<QString> taken{QString()};
    for (StoredPlan &plan : workspace.plans) {
        while (taken.contains(plan.id))
            plan.id = derivedId({plan.id, plan.name});
        taken.insert(plan.id);
    }
    for (Report &run : workspace.results.runs) {
        if (!run.planId.isEmpty() || run.planFingerprint.isEmpty())
            continue;
        const auto plan = std::ranges::find(std::as_const(workspace.plans), run.title, &StoredPlan::name);
        run.planId = plan != workspace.plans.cend() ? plan->id : derivedId({QString(), run.title});
    }
}

} // namespace

void giveBoardsKeys(Workspace &workspace)
{
    QSet<QString> taken;
    QList<WorkspaceBoard *> keyless;
    for (WorkspaceBoard &board : workspace.boards) {
        if (board.key.isEmpty() || taken.contains(board.key))
            keyless.append(&board);
        taken.insert(board.key);
    }
    int number = 0;
    for (WorkspaceBoard *board : std::as_const(keyless)) {
        do
            board->key = u"board%1"_s.arg(++number);
        while (taken.contains(board->key));
    }
}

PlacedSignal withOwnId(PlacedSignal placed, const SignalSet &others)
{
    while (placed.id.isNull() || others.find(placed.id) != nullptr)
        placed.id = {derivedId(
            {placed.id.text, placed.place.boardKey, placed.place.channel, placed.signal.caption()})};
    return placed;
}

void completeReferences(Workspace &workspace, int version)
{
    if (std::ranges::any_of(std::as_const(workspace.results.ofSignals), &SignalId::isNull, &SignalResult::id))
        giveResultsTheirSignals(workspace);
    givePlansTheirRuns(workspace);
    tieScopeToSignals(workspace, workspace);
    // Version 2 took plain channel names for those of the only board, whichever that was.
    for (qsizetype index = 0; version < 3 && index < workspace.plans.size(); ++index)
        tieToOnlyBoard(workspace.plans[index], workspace);
}

} // namespace pinbench
