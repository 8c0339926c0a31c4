#include "app/bench/workspace/workspace.h"

#include "app/bench/fitting/fitting_json.h"
#include "app/bench/json/json_file.h"
#include "app/bench/workspace/checkout_json.h"
#include "app/bench/workspace/known_board_json.h"
#include "app/bench/workspace/signal_json.h"
#include "protocols/base/text.h"
#include "protocols/boards/registry.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QRandomGenerator>
#include <QSet>

namespace pinbench {
namespace {

JsonFormat workspaceFormat()
{
    return {u"pinbench-workspace"_s, 2};
}

QJsonObject boardToJson(const WorkspaceBoard &board)
{
    QJsonObject channels;
    for (auto each = board.channels.begin(); each != board.channels.end(); ++each) {
        if (*each != Signal())
            channels.insert(each.key(), signalToJson(*each));
    }
    QJsonObject object{{u"key"_s, board.key},
                       {u"address"_s, board.address.toString()},
                       {u"name"_s, board.name},
                       {u"locked"_s, board.locked},
                       {u"poll_ms"_s, static_cast<qint64>(board.pollInterval.count())},
                       {u"channels"_s, channels},
                       {u"settings"_s, valuesToJson(board.ownSettings)}};
    insertUnlessEmpty(object, u"adapter", board.address.endpoint.adapter);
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
    TRY(objectWith(entry, {{u"address"_s, QJsonValue::String, true},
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
    TRY_LET(address, parseAddress(entry[u"address"].toString()));
    TRY_LET(settings, valuesFromJson(entry[u"settings"].toObject()));
    TRY_LET(channels, signalsFromJson(entry[u"channels"].toObject()));
    WorkspaceBoard board{.key = entry[u"key"].toString(),
                         .address = address.via(entry[u"adapter"].toString()),
                         .demo = entry[u"demo"].toBool(),
                         .name = entry[u"name"].toString(),
                         .locked = entry[u"locked"].toBool(),
                         .disconnected = entry[u"disconnected"].toBool(),
                         .channels = channels,
                         .ownSettings = settings};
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

Result<void> checkTags(const Workspace &workspace)
{
    QSet<QString> tags;
    for (const WorkspaceBoard &board : workspace.boards) {
        for (const Signal &signal : board.channels) {
            if (tags.contains(signal.tag.toLower()))
                return nameGivenTwice(signal.tag);
            if (!signal.tag.isEmpty())
                tags.insert(signal.tag.toLower());
        }
    }
    return {};
}

/// Version 1 has no keys, and an entry that was copied by hand has another's. A file always gets the same.
void giveKeys(Workspace &workspace)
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

} // namespace

QString WorkspaceBoard::title() const
{
    const QString ownName = known ? known->network.name.value_or(QString()) : QString();
    return !name.isEmpty() ? name : !ownName.isEmpty() ? ownName : address.hostAndPort();
}

QString WorkspaceBoard::sourceOf(const QString &channel) const
{
    QStringList facts;
    if (const auto row = std::ranges::find(fitting.map, channel, &MappedChannel::name);
        row != fitting.map.end()) {
        for (const QString &column :
             {u"area"_s, u"address"_s, u"type"_s, u"order"_s, u"scale"_s, u"offset"_s}) {
            if (row->cells.contains(column))
                facts << column + u'=' + row->cells.value(column);
        }
    }
    const QString chip = channel.contains(u'@') ? channel.section(u'.', 0, 0) : QString();
    for (auto each = ownSettings.begin(); !chip.isEmpty() && each != ownSettings.end(); ++each) {
        if (each.key().startsWith(chip) && each->isNumber())
            facts << each.key().section(u'.', 1) + u'=' + QString::number(each->number());
    }
    facts.sort();
    return joined(facts, u" "_s);
}

bool WorkspaceBoard::holdsWork() const
{
    return !name.isEmpty() || locked || given || !ownSettings.isEmpty() || fitting != Fitting() ||
           !commands.isEmpty() ||
           std::ranges::any_of(channels, [](const Signal &signal) { return signal != Signal(); });
}

QStringList WorkspaceBoard::namedChannels() const
{
    QHash<QString, qsizetype> places;
    for (qsizetype index = 0; known && index < known->channels.size(); ++index)
        places.insert(known->channels.at(index).name, index);
    std::vector<std::tuple<qsizetype, QString, QString>> sorted;
    for (auto each = channels.begin(); each != channels.end(); ++each) {
        if (!each->isBlank())
            sorted.emplace_back(places.value(each.key(), places.size()), naturalKey(each.key()), each.key());
    }
    std::ranges::sort(sorted);
    QStringList names;
    for (const auto &each : sorted)
        names.append(std::get<2>(each));
    return names;
}

const KnownChannel *WorkspaceBoard::knownChannel(const QString &channel) const
{
    if (!known)
        return nullptr;
    const auto found = std::ranges::find(known->channels, channel, &KnownChannel::name);
    return found == known->channels.end() ? nullptr : &*found;
}

bool WorkspaceBoard::lacks(const QString &channel) const
{
    return known && !known->onlyScanned && knownChannel(channel) == nullptr;
}

const WorkspaceBoard *Workspace::board(const QString &key) const
{
    const auto found = std::ranges::find(boards, key, &WorkspaceBoard::key);
    return found == boards.end() ? nullptr : &*found;
}

bool Workspace::holdsWork() const
{
    return *this != Workspace{.boards = boards} || std::ranges::any_of(boards, &WorkspaceBoard::holdsWork);
}

QString newBoardKey()
{
    return QString::number(QRandomGenerator::global()->generate64(), 36);
}

QJsonObject workspaceToJson(const Workspace &workspace)
{
    QJsonArray boards;
    for (const WorkspaceBoard &board : workspace.boards)
        boards.append(boardToJson(board));
    QJsonObject object = workspaceFormat().blank();
    object.insert(u"boards", boards);
    if (workspace.scope != ScopeSetup())
        object.insert(u"scope", scopeToJson(workspace.scope));
    if (workspace.checkout != CheckoutState())
        object.insert(u"checkout", checkoutToJson(workspace.checkout));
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
    const QJsonArray boards = object[u"boards"].toArray();
    for (const auto &entry : boards) {
        const Result<WorkspaceBoard> board = boardFromJson(entry);
        if (!board)
            return invalid(Tr::tr("Board %1: %2")
                               .arg(QString::number(workspace.boards.size() + 1), board.error().text()));
        workspace.boards.append(*board);
    }
    if (object.contains(u"scope")) {
        const Result<ScopeSetup> scope = scopeFromJson(object[u"scope"]);
        if (!scope)
            return invalid(u"“scope”: "_s + scope.error().text());
        workspace.scope = *scope;
    }
    if (object.contains(u"checkout")) {
        TRY_LET(checkout, checkoutFromJson(object[u"checkout"]));
        workspace.checkout = checkout;
    }
    TRY(checkTags(workspace));
    giveKeys(workspace);
    return workspace;
}

bool namesWorkspace(const QString &argument)
{
    return !argument.contains(u"://"_s) &&
           (argument.endsWith(u".pinbench"_s, Qt::CaseInsensitive) || QFileInfo(argument).isFile());
}

Result<Workspace> readWorkspace(const QString &path)
{
    return readJsonFile(path, workspaceFromJson);
}

} // namespace pinbench
