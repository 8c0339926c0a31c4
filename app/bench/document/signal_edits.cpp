#include "app/bench/document/signal_edits.h"

#include "protocols/base/text.h"

namespace pinbench {

namespace {

Result<void> checkFits(const Workspace &workspace, const PlacedSignal &moving, const ChannelId &place)
{
    if (moving.id.isNull() || place.channel.isEmpty())
        return {};
    const WorkspaceBoard *board = workspace.board(place.boardKey);
    if (board == nullptr)
        return invalid(Tr::tr("Give %1 its board first.").arg(moving.signal.caption()));
    if (board->lacks(place.channel))
        return invalid(Tr::tr("%1 has no channel “%2”.").arg(board->title(), excerpt(place.channel)));
    if (const KnownChannel *channel = board->knownChannel(place.channel);
        channel != nullptr && channel->kind == ChannelKind::Pin && moving.signal.isScaled())
        return invalid(Tr::tr("%1 is a pin, which is 0 or 1 and takes no scaling.").arg(place.channel));
    return {};
}

} // namespace

void setSignal(Workspace &workspace, const SignalRef &ref, const Signal &signal)
{
    std::optional<PlacedSignal> placed = workspace.signalSet.resolve(ref);
    if (!placed || (placed->id.isNull() && workspace.board(placed->place.boardKey) == nullptr))
        return;
    if (signal.isBlank())
        return workspace.signalSet.remove(placed->id);
    if (placed->id.isNull())
        placed->id = {newId()};
    placed->signal = signal;
    workspace.signalSet.put(*placed);
}

void overwriteRows(Workspace &workspace, const QList<EditedRow> &rows)
{
    QList<std::pair<PlacedSignal, Signal>> edits;
    QHash<QString, PlacedSignal> byTag;
    for (const EditedRow &edit : rows) {
        const std::optional<PlacedSignal> there = workspace.signalSet.resolve(edit.row);
        if (!there || (there->id.isNull() && workspace.board(there->place.boardKey) == nullptr))
            continue;
        edits.append({*there, edit.signal});
        if (!there->signal.tag.isEmpty())
            byTag.insert(there->signal.tag.toLower(), *there);
    }
    QSet<SignalId> foundByTag;
    for (const auto &[there, signal] : std::as_const(edits)) {
        foundByTag.insert(byTag.value(signal.tag.toLower()).id);
        workspace.signalSet.remove(there.id);
    }
    for (const auto &[there, signal] : std::as_const(edits)) {
        // Taken, so that a tag which is given twice makes two signals, and is refused as such.
        PlacedSignal placed = byTag.take(signal.tag.toLower());
        const bool isAnother = !there.signal.tag.isEmpty() && signal.tag != there.signal.tag &&
                               signal.label != there.signal.label;
        if (placed.id.isNull())
            placed = there.id.isNull() || foundByTag.contains(there.id) || isAnother ? PlacedSignal{{newId()}}
                                                                                     : there;
        placed.place = there.place;
        placed.signal = signal;
        if (!signal.isBlank())
            workspace.signalSet.put(placed);
    }
}

Result<void> moveSignal(Workspace &workspace, const SignalId &id, const ChannelId &place)
{
    std::optional<PlacedSignal> moving = workspace.signalSet.resolve({id});
    if (id.isNull() || !moving || moving->place == place)
        return {};
    TRY(checkFits(workspace, *moving, place));
    if (const PlacedSignal *there = workspace.signalSet.find(place))
        return invalid(
            Tr::tr("%1 is taken by %2. To exchange the two signals, select both and choose Swap channels.")
                .arg(place.channel, there->signal.caption()));
    moving->place = place;
    workspace.signalSet.put(*moving);
    return {};
}

Result<void> swapChannels(Workspace &workspace, const SignalRef &one, const SignalRef &other)
{
    std::optional<PlacedSignal> first = workspace.signalSet.resolve(one);
    std::optional<PlacedSignal> second = workspace.signalSet.resolve(other);
    if (!first || !second || (first->id.isNull() && second->id.isNull()) ||
        (!first->hasChannel() && !second->hasChannel()))
        return invalid(Tr::tr("Select two rows, of which at least one has a signal and one a channel."));
    TRY(checkFits(workspace, *first, second->place));
    TRY(checkFits(workspace, *second, first->place));
    std::swap(first->place, second->place);
    for (const PlacedSignal &moved : {*first, *second}) {
        if (!moved.id.isNull())
            workspace.signalSet.put(moved);
    }
    return {};
}

Result<void> moveToListedChannels(Workspace &workspace, const QList<SignalId> &ids)
{
    QList<PlacedSignal> moving;
    for (const SignalId &id : ids) {
        if (const PlacedSignal *placed = workspace.signalSet.find(id);
            placed != nullptr && placed->differsFromList())
            moving.append(*placed);
    }
    if (moving.isEmpty())
        return invalid(Tr::tr("None of the selected signals differs from the list."));
    // All leave their channels first, so that two of them can change places.
    for (const PlacedSignal &placed : std::as_const(moving))
        TRY(moveSignal(workspace, placed.id, {placed.place.boardKey, QString()}));
    for (const PlacedSignal &placed : std::as_const(moving))
        TRY(moveSignal(workspace, placed.id, *placed.listed));
    return {};
}

CopiedSignals copySignals(Workspace &workspace, const QString &fromKey, const QString &toKey,
                          const QString &tagPrefix)
{
    CopiedSignals counts;
    const QList<PlacedSignal> originals = workspace.signalSet.ofBoard(fromKey);
    for (const PlacedSignal &original : originals) {
        const ChannelId place{toKey, original.place.channel};
        const WorkspaceBoard *target = workspace.board(toKey);
        if (target == nullptr || !original.hasChannel() || target->lacks(place.channel)) {
            ++counts.leftOut;
            continue;
        }
        // The copy is another signal, so the result of the one that was there does not pass to it.
        const SignalId replaced = workspace.signalSet.on(place).id;
        workspace.signalSet.remove(replaced);
        Signal copy = original.signal;
        copy.tag = tagPrefix.isEmpty() || copy.tag.isEmpty() ? QString() : tagPrefix + copy.tag;
        setSignal(workspace, {.spare = place}, copy);
        counts.replaced += replaced.isNull() ? 0 : 1;
        ++counts.copied;
    }
    return counts;
}

} // namespace pinbench
