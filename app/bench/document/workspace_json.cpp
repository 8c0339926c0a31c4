#include "app/bench/document/workspace_json.h"

#include "app/bench/document/checkout_json.h"
#include "app/bench/document/fitting_json.h"
#include "app/bench/document/known_board_json.h"
#include "app/bench/document/migration.h"
#include "app/bench/document/signal_json.h"
#include "app/bench/document/signal_names.h"
#include "app/bench/files/json_file.h"
#include "protocols/base/text.h"
#include "protocols/boards/registry.h"

#include <QJsonArray>

namespace pinbench {
namespace {

JsonFormat workspaceFormat()
{
    return {u"pinbench-workspace"_s, 3};
}

/// The signals that have no channel yet, in the order in which they are shown.
void insertUnplaced(QJsonObject &object, const QList<PlacedSignal> &all)
{
    QJsonArray unplaced;
    for (const PlacedSignal &placed : all) {
        if (!placed.hasChannel())
            unplaced.append(signalToJson(placed));
    }
    if (!unplaced.isEmpty())
        object.insert(u"unplaced", unplaced);
}

QJsonObject boardToJson(const WorkspaceBoard &board, const QList<PlacedSignal> &own)
{
    QJsonObject channels;
    for (const PlacedSignal &placed : own) {
        if (placed.hasChannel())
            channels.insert(placed.place.channel, signalToJson(placed));
    }
    QJsonObject object{{u"key"_s, board.key},

                       {u"name"_s, board.name},
                       {u"locked"_s, board.locked},
                       {u"poll_ms"_s, static_cast<qint64>(board.pollInterval.count())},
                       {u"channels"_s, channels},
                       {u"settings"_s, valuesToJson(board.ownSettings)}};
    if (board.address) {
        object.insert(u"address", board.address->toString());
        insertUnlessEmpty(object, u"adapter", board.address->endpoint.adapter);
    }
    insertUnplaced(object, own);
    insertFitting(object, board.fitting);
    QJsonObject commands;
    for (auto each = board.commands.begin(); each != board.commands.end(); ++each)
        commands.insert(each.key(), *each);
    if (!commands.isEmpty())
        object.insert(u"i2c_commands", commands);
    if (board.disconnected)
        object.insert(u"disconnected", true);
    if (board.timeout)
        object.insert(u"timeout_ms", static_cast<qint64>(board.timeout->count()));
    if (board.known)
        object.insert(u"known", knownBoardToJson(*board.known));
    if (board.demo)
        object.insert(u"demo", true);
    if (board.given) {
        object.insert(u"profile_name", board.given->name);
        object.insert(u"profile", profileToJson(board.given->profile));
    }
    return object;
}

Result<std::optional<std::chrono::milliseconds>> millisecondsField(const QJsonValue &entry,
                                                                   const QString &key, double most)
{
    const QJsonValue value = entry[key];
    if (value.isUndefined())
        return std::nullopt;
    if (const Result<void> fits = checkValue(Range{.minimum = 1, .maximum = most}, value.toDouble()); !fits)
        return invalid(u"“%1”: %2"_s.arg(key, fits.error().message));
    return std::chrono::milliseconds(value.toInt());
}

Result<WorkspaceBoard> boardFromJson(const QJsonValue &entry)
{
    TRY(objectWith(entry, {{u"address"_s, QJsonValue::String, entry[u"name"].toString().isEmpty()},
                           {u"key"_s},
                           {u"adapter"_s},
                           {u"i2c_commands"_s, QJsonValue::Object},
                           {u"known"_s, QJsonValue::Object},
                           {u"disconnected"_s, QJsonValue::Bool},
                           {u"demo"_s, QJsonValue::Bool},
                           {u"name"_s},
                           {u"locked"_s, QJsonValue::Bool},
                           {u"poll_ms"_s, QJsonValue::Double},
                           {u"timeout_ms"_s, QJsonValue::Double},
                           {u"channels"_s, QJsonValue::Object},
                           {u"settings"_s, QJsonValue::Object},
                           {u"profile_name"_s},
                           {u"profile"_s, QJsonValue::Object}}));

    TRY_LET(settings, valuesFromJson(entry[u"settings"].toObject()));

    WorkspaceBoard board{.key = entry[u"key"].toString(),

                         .demo = entry[u"demo"].toBool(),
                         .name = entry[u"name"].toString(),
                         .locked = entry[u"locked"].toBool(),
                         .disconnected = entry[u"disconnected"].toBool(),

                         .ownSettings = settings};
    if (entry[u"address"].isString()) {
        TRY_LET(address, parseAddress(entry[u"address"].toString()));
        board.address = address.via(entry[u"adapter"].toString());
    }
    TRY_LET(fitting, fittingFromJson(entry));
    board.fitting = fitting;
    const QJsonObject commands = entry[u"i2c_commands"].toObject();
    for (auto each = commands.begin(); each != commands.end(); ++each) {
        TRY(objectWith(commands, {{each.key()}}));
        board.commands.insert(each.key(), each->toString());
    }
    TRY_LET(interval, millisecondsField(entry, u"poll_ms"_s, 60'000));
    TRY_LET(timeout, millisecondsField(entry, u"timeout_ms"_s, 600'000));
    board.pollInterval = interval.value_or(board.pollInterval);
    board.timeout = timeout;
    if (entry[u"known"].isObject()) {
        TRY_LET(known, knownBoardFromJson(entry[u"known"]));
        board.known = known;
    }
    if (entry[u"profile"].isObject()) {
        TRY_LET(profile, profileFromJson(entry[u"profile"].toObject()));
        board.given = GivenProfile{entry[u"profile_name"].toString(), profile};
    }
    return board;
}

/// Those of a board's entry, or with an empty key those that the file has for no board.
Result<void> readSignals(const QJsonValue &owner, const QString &boardKey, SignalSet &set)
{
    QSet<QString> seen;
    const auto read = [&](const QJsonValue &value, const QString &channel) -> Result<void> {
        const ChannelId place{boardKey, channel.toLower()};
        Result<PlacedSignal> placed = signalFromJson(value, place);
        if (!placed)
            return invalid((channel.isEmpty() ? u"“unplaced”"_s : channel) + u": "_s + placed.error().text());
        if (!channel.isEmpty() && seen.contains(place.channel))
            return nameGivenTwice(place.channel);
        seen.insert(place.channel);
        if (!placed->signal.isBlank())
            set.put(withOwnId(*placed, set));
        return {};
    };
    TRY(objectWith(owner, {{u"unplaced"_s, QJsonValue::Array}}));
    const QJsonObject channels = boardKey.isEmpty() ? QJsonObject() : owner[u"channels"].toObject();
    for (auto each = channels.begin(); each != channels.end(); ++each)
        TRY(read(*each, each.key()));
    const QJsonArray unplaced = owner[u"unplaced"].toArray();
    for (const auto &each : unplaced)
        TRY(read(each, QString()));
    return {};
}

Result<void> readBoards(const QJsonArray &boards, Workspace &workspace)
{
    const auto inBoard = [](qsizetype index, const Error &error) {
        return invalid(Tr::tr("Board %1: %2").arg(QString::number(index + 1), error.text()));
    };
    for (const auto &entry : boards) {
        const Result<WorkspaceBoard> board = boardFromJson(entry);
        if (!board)
            return inBoard(workspace.boards.size(), board.error());
        workspace.boards.append(*board);
    }
    giveBoardsKeys(workspace);
    for (qsizetype index = 0; index < boards.size(); ++index) {
        if (const Result<void> read =
                readSignals(boards.at(index), workspace.boards.at(index).key, workspace.signalSet);
            !read)
            return inBoard(index, read.error());
    }
    return {};
}

} // namespace

QJsonObject workspaceToJson(const Workspace &workspace)
{
    QJsonArray boards;
    for (const WorkspaceBoard &board : workspace.boards)
        boards.append(boardToJson(board, workspace.signalsOf(board)));
    QJsonObject object = workspaceFormat().blank();
    object.insert(u"boards", boards);
    insertUnplaced(object, workspace.signalsOf({}));
    if (workspace.scope != ScopeSetup())
        object.insert(u"scope", scopeToJson(workspace.scope));
    if (!workspace.plans.isEmpty() || workspace.results != Results())
        object.insert(u"checkout", checkoutToJson(workspace));
    insertUnlessEmpty(object, u"project", workspace.project.name);
    insertUnlessEmpty(object, u"customer", workspace.project.customer);
    insertUnlessEmpty(object, u"cabinet", workspace.project.cabinet);
    return object;
}

Result<Workspace> workspaceFromJson(const QJsonObject &object)
{
    TRY(workspaceFormat().check(object));
    TRY(objectWith(
        object, {{u"boards"_s, QJsonValue::Array, true}, {u"project"_s}, {u"customer"_s}, {u"cabinet"_s}}));
    Workspace workspace{.project = {object[u"project"].toString(), object[u"customer"].toString(),
                                    object[u"cabinet"].toString()}};
    TRY(readBoards(object[u"boards"].toArray(), workspace));
    TRY(readSignals(object, QString(), workspace.signalSet));
    if (object.contains(u"scope")) {
        const Result<ScopeSetup> scope = scopeFromJson(object[u"scope"]);
        if (!scope)
            return invalid(u"“scope”: "_s + scope.error().text());
        workspace.scope = *scope;
    }
    if (object.contains(u"checkout"))
        TRY(checkoutFromJson(object[u"checkout"], workspace));
    if (const auto twins = signalsWithOneTag(workspace))
        return nameGivenTwice(twins->first.signal.tag);
    completeReferences(workspace, object[u"version"].toInt());
    return workspace;
}

} // namespace pinbench
