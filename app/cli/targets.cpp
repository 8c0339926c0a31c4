#include "app/cli/targets.h"

#include "app/cli/fitting_options.h"
#include "protocols/base/text.h"
#include "protocols/device/signal_value.h"

#include <QJsonObject>

namespace pinbench::cli {
namespace {

Task<QList<Target>> boardTargets(Context &context, QStringList names)
{
    CO_LET(device, co_await context.connectToBoard());
    if (device->address().type->takesMap() && device->fitting().map.isEmpty())
        co_return invalid(Tr::tr("A Modbus module has no channels until it has a map. Add --map MAP.csv."));
    if (names.isEmpty()) {
        for (const Channel &channel : device->description().channels)
            names.append(channel.name);
        for (const Setting &setting : device->description().settings)
            names.append(setting.name);
    }
    QList<Target> targets;
    for (const QString &name : std::as_const(names)) {
        if (!device->readings().contains(name))
            co_return unknownName(name);
        targets.append({{{.place = {.channel = name.toLower()}}, name.toLower()}, device});
    }
    co_return targets;
}

/// Waits for the board, and tells what there is to know about it.
Task<void> prepareBoard(Context &context, Device &device, WorkspaceBoard board)
{
    Result<void> online = co_await device.whenOnline();
    if (!online && device.isHeld())
        online.error().advice = Tr::tr(
            "If that is its replacement, run accept. If it has moved, use Find my board in the window.");
    CO_TRY(online);
    if (!device.description().identity.isUnique())
        context.tell(Tr::tr("%1 tells no MAC or serial, so it cannot be checked that it is the right board.")
                         .arg(board.title()));
    if (!device.networkChange().isEmpty())
        context.tell(Tr::tr("%1 has other network settings than before: %2.")
                         .arg(board.title(), device.networkChange()));
    co_return {};
}

Task<QList<Target>> workspaceTargets(Context &context, QStringList names, Absent absent)
{
    CO_LET(file, context.openWorkspace());
    const Workspace &workspace = file.workspace;
    QList<NamedSignal> wanted = names.isEmpty() ? taggedSignals(workspace) : QList<NamedSignal>();
    wanted.removeIf([&](const NamedSignal &named) {
        const Result<void> reachable = checkReachable(workspace, named);
        if (!reachable)
            context.tell(Tr::tr("%1 is left out. %2").arg(named.name, reachable.error().text()));
        return !reachable;
    });
    for (const QString &name : std::as_const(names)) {
        CO_LET(named, findSignal(workspace, name));
        CO_TRY(checkReachable(workspace, named));
        wanted.append(named);
    }
    if (names.isEmpty() && taggedSignals(workspace).isEmpty())
        context.tell(Tr::tr("No signal of the workspace has a tag. Name a channel as BOARD/CHANNEL."));

    QStringList keys;
    for (const NamedSignal &named : std::as_const(wanted))
        keys.append(named.place.boardKey);
    CO_LET(devices, co_await connectToBoards(context, keys, absent));

    QList<Target> targets;
    for (const NamedSignal &named : std::as_const(wanted)) {
        Device *device = devices.value(named.place.boardKey);
        if (device != nullptr && device->isOnline() && !device->readings().contains(named.place.channel))
            co_return invalid(named.name + u": "_s + unknownName(named.place.channel).value().message);
        targets.append({named, device, workspace.board(named.place.boardKey)->title()});
    }
    co_return targets;
}

} // namespace

Task<QHash<QString, Device *>> connectToBoards(Context &context, QStringList keys, Absent absent)
{
    if (hasFittingOptions(context))
        co_return invalid(Tr::tr(
            "A workspace keeps its own chips, maps and units. To change them, give the option to accept, with the board’s name."));
    // All connect side by side, so that several absent boards cost one time-out.
    QHash<QString, Device *> devices;
    std::vector<std::pair<const WorkspaceBoard *, Task<void>>> connecting;
    const QList<WorkspaceBoard> boards = context.workspace().boards;
    for (const WorkspaceBoard &board : boards) {
        if (!keys.contains(board.key))
            continue;
        Device &device = context.bench().connectTo(board.key);
        devices.insert(board.key, &device);
        connecting.emplace_back(&board, prepareBoard(context, device, board));
    }
    for (auto &each : connecting) {
        const Result<void> prepared = co_await each.second;
        if (!prepared) {
            context.tell(each.first->title() + u": "_s + prepared.error().text());
            if (absent == Absent::GivenUp)
                devices.take(each.first->key)->close();
        }
    }
    context.tellCaution();
    co_return devices;
}

Task<QList<Target>> connectToTargets(Context &context, QStringList names, Absent absent)
{
    return namesWorkspace(context.arguments().constFirst()) ? workspaceTargets(context, names, absent)
                                                            : boardTargets(context, names);
}

void printValues(const Context &context, const QList<Target> &targets)
{
    QStringList lines;
    QJsonObject json;
    QMap<QString, QStringList> notes;
    for (const Target &target : targets) {
        const QString &name = target.name();
        Reading reading = target.device != nullptr ? target.device->reading(target.channel()) : Reading();
        Domain domain =
            target.device != nullptr ? target.device->readings().domain(target.channel()) : Domain();
        if (const std::optional<KnownChannel> channel = target.device != nullptr && target.named.byTag
                                                            ? channelOf(*target.device, target.channel())
                                                            : std::nullopt) {
            const SignalValue shown =
                signalValue(target.named.signal, *channel,
                            reading.value ? std::optional(reading.value->number()) : std::nullopt);
            domain = shown.range;
            reading.value = shown.number;
            reading.note = shown.problem.isEmpty() ? reading.note : shown.problem;
        }
        const QString unit = unitOf(domain);
        QStringList words{name, reading.value ? formatValue(domain, *reading.value) : u"-"_s};
        if (reading.value && !unit.isEmpty())
            words.append(unit);
        lines.append(words.join(u' '));

        QJsonObject entry{{u"value"_s, QJsonValue()}, {u"unit"_s, orNull(unit)}};
        if (reading.value)
            entry.insert(u"value"_s, reading.value->isNumber() ? QJsonValue(reading.value->number())
                                                               : QJsonValue(reading.value->word()));
        if (reading.raw)
            entry.insert(u"raw"_s, *reading.raw);
        if (!reading.note.isEmpty()) {
            entry.insert(u"note"_s, reading.note);
            notes[reading.note].append(name);
        }
        json.insert(name, entry);
    }
    context.print(lines, json);
    for (auto note = notes.cbegin(); note != notes.cend(); ++note)
        context.tell(note->join(u", "_s) + u": "_s + note.key());
}

} // namespace pinbench::cli
