#include "app/bench/workspace/workspace.h"

#include "app/bench/json/json_file.h"
#include "protocols/base/text.h"
#include "protocols/boards/registry.h"

#include <QJsonArray>

namespace pinbench {
namespace {

JsonFormat workspaceFormat()
{
    return {u"pinbench-workspace"_s, 1};
}

QJsonObject boardToJson(const WorkspaceBoard &board)
{
    QJsonObject channels;
    for (auto each = board.channels.begin(); each != board.channels.end(); ++each) {
        if (*each != ChannelAnnotation())
            channels.insert(each.key(), QJsonObject{{u"label"_s, each->label},
                                                    {u"scale"_s, each->scale},
                                                    {u"offset"_s, each->offset},
                                                    {u"unit"_s, each->unit}});
    }
    QJsonObject object{{u"address"_s, board.address.toString()},
                       {u"name"_s, board.name},
                       {u"locked"_s, board.locked},
                       {u"poll_ms"_s, static_cast<qint64>(board.pollInterval.count())},
                       {u"channels"_s, channels},
                       {u"settings"_s, valuesToJson(board.ownSettings)}};
    if (board.demo)
        object.insert(u"demo", true);
    if (board.given) {
        object.insert(u"profile_name", board.given->name);
        object.insert(u"profile", profileToJson(board.given->profile));
    }
    return object;
}

Result<WorkspaceBoard> boardFromJson(const QJsonValue &entry)
{
    TRY(objectWith(entry, {{u"address"_s, QJsonValue::String, true},
                           {u"demo"_s, QJsonValue::Bool},
                           {u"name"_s},
                           {u"locked"_s, QJsonValue::Bool},
                           {u"poll_ms"_s, QJsonValue::Double},
                           {u"channels"_s, QJsonValue::Object},
                           {u"settings"_s, QJsonValue::Object},
                           {u"profile_name"_s},
                           {u"profile"_s, QJsonValue::Object}}));
    TRY_LET(address, parseAddress(entry[u"address"].toString()));
    TRY_LET(settings, valuesFromJson(entry[u"settings"].toObject()));
    WorkspaceBoard board{.address = address,
                         .demo = entry[u"demo"].toBool(),
                         .name = entry[u"name"].toString(),
                         .locked = entry[u"locked"].toBool(),
                         .ownSettings = settings};
    if (const QJsonValue interval = entry[u"poll_ms"]; !interval.isUndefined()) {
        if (const Result<void> fits = checkValue(Range{.minimum = 1, .maximum = 60'000}, interval.toDouble());
            !fits)
            return invalid(u"“poll_ms”: "_s + fits.error().message);
        board.pollInterval = std::chrono::milliseconds(interval.toInt());
    }
    const QJsonObject channels = entry[u"channels"].toObject();
    for (auto each = channels.begin(); each != channels.end(); ++each) {
        const QJsonValue channel = *each;
        TRY(objectWith(channel, {{u"label"_s},
                                 {u"scale"_s, QJsonValue::Double},
                                 {u"offset"_s, QJsonValue::Double},
                                 {u"unit"_s}}));
        const ChannelAnnotation annotation{channel[u"label"].toString(), channel[u"scale"].toDouble(1),
                                           channel[u"offset"].toDouble(), channel[u"unit"].toString()};

        if (annotation.scale == 0)
            return invalid(Tr::tr("The scale of %1 cannot be 0.").arg(each.key()));
        const QString name = each.key().toLower();
        if (board.channels.contains(name))
            return nameGivenTwice(name);
        board.channels.insert(name, annotation);
    }
    if (entry[u"profile"].isObject()) {
        TRY_LET(profile, profileFromJson(entry[u"profile"].toObject()));
        board.given = GivenProfile{entry[u"profile_name"].toString(), profile};
    }
    return board;
}

} // namespace

QJsonObject workspaceToJson(const Workspace &workspace)
{
    QJsonArray boards;
    for (const WorkspaceBoard &board : workspace.boards)
        boards.append(boardToJson(board));
    QJsonObject object = workspaceFormat().blank();
    object.insert(u"boards", boards);
    return object;
}

Result<Workspace> workspaceFromJson(const QJsonObject &object)
{
    TRY(workspaceFormat().check(object));
    TRY(objectWith(object, {{u"boards"_s, QJsonValue::Array, true}}));
    Workspace workspace;
    const QJsonArray boards = object[u"boards"].toArray();
    for (const auto &entry : boards) {
        const Result<WorkspaceBoard> board = boardFromJson(entry);
        if (!board)
            return invalid(Tr::tr("Board %1: %2")
                               .arg(QString::number(workspace.boards.size() + 1), board.error().text()));
        workspace.boards.append(*board);
    }
    return workspace;
}

Result<Workspace> readWorkspace(const QString &path)
{
    return readJsonFile(path, workspaceFromJson);
}

} // namespace pinbench
