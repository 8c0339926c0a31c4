#include "app/bench/document/scope_setup.h"

#include "app/bench/files/json_file.h"
#include "protocols/base/text.h"

#include <QJsonArray>

namespace pinbench {

namespace {

/// In the order of TriggerRule::Slope.
Choices slopeKeys()
{
    return {{u"rising"_s}, {u"falling"_s}, {u"either"_s}};
}

QJsonObject refToJson(const SignalRef &ref)
{
    return ref.id.isNull() ? channelIdToJson(ref.spare) : QJsonObject{{u"signal"_s, ref.id.text}};
}

Result<SignalRef> refFromJson(const QJsonValue &value)
{
    TRY(objectWith(value, {{u"signal"_s}}));
    if (const QString id = value[u"signal"].toString(); !id.isEmpty())
        return SignalRef{{id}};
    TRY_LET(spare, channelIdFromJson(value));
    return SignalRef{.spare = spare};
}

} // namespace

QJsonObject channelIdToJson(const ChannelId &id)
{
    return {{u"board"_s, id.boardKey}, {u"channel"_s, id.channel}};
}

Result<ChannelId> channelIdFromJson(const QJsonValue &value)
{
    TRY(objectWith(value,
                   {{u"board"_s, QJsonValue::String, true}, {u"channel"_s, QJsonValue::String, true}}));
    return ChannelId{value[u"board"].toString(), value[u"channel"].toString().toLower()};
}

QJsonObject scopeToJson(const ScopeSetup &scope)
{
    QJsonArray traces;
    for (const ScopeSetup::Shown &shown : scope.traces) {
        QJsonObject entry = refToJson(shown.signal);
        entry.insert(u"hidden", shown.hidden);
        entry.insert(u"rate", shown.rate);
        traces.append(entry);
    }
    QJsonObject object{{u"signals"_s, traces}, {u"seconds"_s, scope.seconds}};
    if (scope.triggerSignal) {
        QJsonObject trigger = refToJson(*scope.triggerSignal);
        trigger.insert(u"slope", slopeKeys().at(qToUnderlying(scope.trigger.slope)).key);
        trigger.insert(u"level", scope.trigger.level);
        trigger.insert(u"repeats", scope.trigger.repeats);
        object.insert(u"trigger", trigger);
    }
    return object;
}

Result<ScopeSetup> scopeFromJson(const QJsonValue &value)
{
    TRY(objectWith(value, {{u"signals"_s, QJsonValue::Array},
                           {u"seconds"_s, QJsonValue::Double},
                           {u"trigger"_s, QJsonValue::Object}}));
    ScopeSetup scope;
    scope.seconds = value[u"seconds"].toDouble(scope.seconds);
    TRY(checkValue(Range{1, 1e6, 1, u"s"_s}, scope.seconds));
    const QJsonArray traces = value[u"signals"].toArray();
    for (const auto &each : traces) {
        const QJsonValue entry = each;
        TRY_LET(id, refFromJson(entry));
        scope.traces.append({id, entry[u"hidden"].toBool(), entry[u"rate"].toBool()});
    }
    if (const QJsonValue trigger = value[u"trigger"]; trigger.isObject()) {
        TRY_LET(id, refFromJson(trigger));
        TRY_LET(slope, parseValue(slopeKeys(), trigger[u"slope"].toString()));
        scope.triggerSignal = id;
        scope.trigger = {static_cast<TriggerRule::Slope>(indexOf(slopeKeys(), slope)),
                         trigger[u"level"].toDouble(), trigger[u"repeats"].toBool()};
    }
    return scope;
}

} // namespace pinbench
