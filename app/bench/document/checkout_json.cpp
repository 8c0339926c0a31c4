#include "app/bench/document/checkout_json.h"

#include "app/bench/document/report_json.h"
#include "app/bench/document/scope_setup.h"
#include "app/bench/files/json_file.h"
#include "protocols/base/text.h"
#include "protocols/device/driver.h"

#include <QJsonArray>

namespace pinbench {

namespace {

QJsonObject resultToJson(const SignalResult &result)
{
    QJsonObject object = channelIdToJson(result.place);
    object.insert(u"signal", result.id.text);
    object.insert(u"result", signalVerdictKeys().at(qToUnderlying(result.verdict)));
    insertUnlessEmpty(object, u"comment", result.comment);
    insertUnlessEmpty(object, u"operator", result.who);
    insertUnlessEmpty(object, u"time", result.when.isValid() ? timeWithOffset(result.when) : QString());
    insertUnlessEmpty(object, u"measured", result.measured);
    insertUnlessEmpty(object, u"try_at", result.pointsText);
    insertUnlessEmpty(object, u"tolerance", result.toleranceText);
    if (!result.points.isEmpty())
        object.insert(u"points", pointsToJson(result.points));
    QJsonObject then = reportBoardJson({result.name, {}, result.board});
    then.remove(u"address");
    then.insert(u"scale", result.scale);
    then.insert(u"offset", result.offset);
    then.insert(u"unit", result.unit);
    insertUnlessEmpty(then, u"source", result.source);
    object.insert(u"then", then);
    return object;
}

Result<SignalResult> resultFromJson(const QJsonValue &value)
{
    TRY_LET(place, channelIdFromJson(value));
    TRY(objectWith(value, {{u"then"_s, QJsonValue::Object, true},
                           {u"signal"_s},
                           {u"comment"_s},
                           {u"operator"_s},
                           {u"points"_s, QJsonValue::Array}}));
    const Choices verdicts = plainChoices(signalVerdictKeys());
    TRY_LET(verdict, parseValue(verdicts, value[u"result"].toString()));
    const QJsonValue then = value[u"then"];
    SignalResult result{.id = {value[u"signal"].toString()},
                        .verdict = static_cast<SignalVerdict>(indexOf(verdicts, verdict)),
                        .comment = value[u"comment"].toString(),
                        .who = value[u"operator"].toString(),
                        .when = QDateTime::fromString(value[u"time"].toString(), Qt::ISODate),
                        .measured = value[u"measured"].toString(),
                        .pointsText = value[u"try_at"].toString(),
                        .toleranceText = value[u"tolerance"].toString(),
                        .place = place,
                        .name = then[u"name"].toString(),
                        .scale = then[u"scale"].toDouble(1),
                        .offset = then[u"offset"].toDouble(),
                        .unit = then[u"unit"].toString(),
                        .board = reportBoardFromJson(then).identity,
                        .source = then[u"source"].toString()};
    const QJsonArray points = value[u"points"].toArray();
    for (const auto &each : points) {
        TRY_LET(point, objectWith(each, {{u"expected"_s, QJsonValue::Double, true},
                                         {u"tolerance"_s, QJsonValue::Double, true}}));
        result.points.append({point.value(u"expected").toDouble(), point.value(u"tolerance").toDouble(),
                              numberFromJson(point.value(u"as_found")),
                              numberFromJson(point.value(u"as_left"))});
    }
    return result;
}

QJsonObject planToJson(const StoredPlan &plan)
{
    const QStringList columns = planColumns();
    QJsonArray steps;
    for (const QStringList &row : plan.rows) {
        QJsonObject step;
        for (qsizetype index = 0; index < columns.size(); ++index)
            insertUnlessEmpty(step, columns.at(index), row.value(index));
        steps.append(step);
    }
    QJsonObject object{{u"id"_s, plan.id}, {u"name"_s, plan.name}, {u"steps"_s, steps}};
    insertUnlessEmpty(object, u"board", plan.boardKey);
    return object;
}

Result<StoredPlan> planFromJson(const QJsonValue &value)
{
    TRY(objectWith(value, {{u"name"_s, QJsonValue::String, true},
                           {u"id"_s},
                           {u"board"_s},
                           {u"steps"_s, QJsonValue::Array, true}}));
    StoredPlan plan{value[u"id"].toString(), value[u"name"].toString(), value[u"board"].toString()};
    const QStringList columns = planColumns();
    QList<JsonField> fields;
    for (const QString &column : columns)
        fields.append({column});
    const QJsonArray steps = value[u"steps"].toArray();
    for (const auto &each : steps) {
        TRY_LET(step, objectWith(each, fields));
        QStringList &row = plan.rows.emplaceBack();
        for (const QString &column : columns)
            row.append(step.value(column).toString());
    }
    return plan;
}

QJsonObject runToJson(const Report &run)
{
    QJsonObject object = reportJson(run);
    insertUnlessEmpty(object, u"plan_id", run.planId);
    return object;
}

Result<Report> runFromJson(const QJsonValue &value)
{
    TRY_LET(run, reportFromJson(value));
    run.planId = value[u"plan_id"].toString();
    return run;
}

template <typename T>
QJsonArray listToJson(const QList<T> &list, QJsonObject (*convert)(const T &))
{
    QJsonArray array;
    for (const T &each : list)
        array.append(convert(each));
    return array;
}

template <typename T>
Result<QList<T>> listFromJson(const QJsonValue &owner, const QString &key,
                              Result<T> (*convert)(const QJsonValue &))
{
    TRY(objectWith(owner, {{key, QJsonValue::Array}}));
    QList<T> list;
    const QJsonArray array = owner[key].toArray();
    for (const auto &each : array) {
        const Result<T> converted = convert(each);
        if (!converted)
            return invalid(
                u"“%1” %2: %3"_s.arg(key, QString::number(list.size() + 1), converted.error().text()));
        list.append(*converted);
    }
    return list;
}

} // namespace

QJsonArray pointsToJson(const QList<PointResult> &points)
{
    QJsonArray array;
    for (const PointResult &point : points)
        array.append(QJsonObject{{u"expected"_s, point.expected},
                                 {u"tolerance"_s, point.tolerance},
                                 {u"as_found"_s, numberOrNull(point.found)},
                                 {u"as_left"_s, numberOrNull(point.left)}});
    return array;
}

QJsonObject checkoutToJson(const Workspace &workspace)
{
    return {{u"results"_s, listToJson(workspace.results.ofSignals, resultToJson)},
            {u"plans"_s, listToJson(workspace.plans, planToJson)},
            {u"runs"_s, listToJson(workspace.results.runs, runToJson)}};
}

Result<void> checkoutFromJson(const QJsonValue &value, Workspace &workspace)
{
    TRY_LET(results, listFromJson(value, u"results"_s, resultFromJson));
    TRY_LET(plans, listFromJson(value, u"plans"_s, planFromJson));
    TRY_LET(runs, listFromJson(value, u"runs"_s, runFromJson));
    workspace.plans = plans;
    workspace.results = {results, runs};
    return {};
}

} // namespace pinbench
