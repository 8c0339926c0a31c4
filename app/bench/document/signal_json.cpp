#include "app/bench/document/signal_json.h"

#include "app/bench/document/scope_setup.h"
#include "app/bench/files/json_file.h"
#include "protocols/base/text.h"

namespace pinbench {

namespace {

Result<ScalePoints> pointsFromJson(const QJsonValue &value)
{
    TRY(objectWith(value, {{u"raw_low"_s, QJsonValue::Double, true},
                           {u"raw_high"_s, QJsonValue::Double, true},
                           {u"low"_s, QJsonValue::Double, true},
                           {u"high"_s, QJsonValue::Double, true},
                           {u"raw_unit"_s}}));
    const ScalePoints points{value[u"raw_low"].toDouble(), value[u"raw_high"].toDouble(),
                             value[u"low"].toDouble(), value[u"high"].toDouble(),
                             value[u"raw_unit"].toString()};
    TRY(points.check());
    return points;
}

} // namespace

Result<PlacedSignal> signalFromJson(const QJsonValue &value, const ChannelId &place)
{
    TRY(objectWith(value, {{u"id"_s},
                           {u"as_listed"_s, QJsonValue::Bool},
                           {u"listed"_s, QJsonValue::Object},
                           {u"label"_s},
                           {u"scale"_s, QJsonValue::Double},
                           {u"offset"_s, QJsonValue::Double},
                           {u"unit"_s},
                           {u"tag"_s},
                           {u"terminal"_s},
                           {u"points"_s, QJsonValue::Object},
                           {u"momentary"_s, QJsonValue::Bool}}));
    Signal signal{.label = value[u"label"].toString(),
                  .scale = value[u"scale"].toDouble(1),
                  .offset = value[u"offset"].toDouble(),
                  .unit = value[u"unit"].toString(),
                  .tag = value[u"tag"].toString().trimmed(),
                  .terminal = value[u"terminal"].toString(),
                  .momentary = value[u"momentary"].toBool()};
    if (value[u"points"].isObject()) {
        TRY_LET(points, pointsFromJson(value[u"points"]));
        signal.setPoints(points);
    }
    if (signal.scale == 0)
        return invalid(Tr::tr("The scale of %1 cannot be 0.")
                           .arg(place.channel.isEmpty() ? signal.caption() : place.channel));
    PlacedSignal placed{{value[u"id"].toString()}, place, signal};
    if (value[u"as_listed"].toBool())
        placed.listed = place;
    if (value[u"listed"].isObject()) {
        TRY_LET(listed, channelIdFromJson(value[u"listed"]));
        placed.listed = listed;
    }
    return placed;
}

QJsonObject signalToJson(const PlacedSignal &placed)
{
    const Signal &signal = placed.signal;
    QJsonObject object{{u"id"_s, placed.id.text}, {u"label"_s, signal.label}, {u"unit"_s, signal.unit}};
    insertUnlessEmpty(object, u"tag", signal.tag);
    insertUnlessEmpty(object, u"terminal", signal.terminal);
    if (const std::optional<ScalePoints> &points = signal.points) {
        QJsonObject both{{u"raw_low"_s, points->rawLow},
                         {u"raw_high"_s, points->rawHigh},
                         {u"low"_s, points->low},
                         {u"high"_s, points->high}};
        insertUnlessEmpty(both, u"raw_unit", points->rawUnit);
        object.insert(u"points", both);
    } else {
        object.insert(u"scale", signal.scale);
        object.insert(u"offset", signal.offset);
    }
    if (signal.momentary)
        object.insert(u"momentary", true);
    if (placed.listed == placed.place)
        object.insert(u"as_listed", true);
    else if (placed.listed)
        object.insert(u"listed", channelIdToJson(*placed.listed));
    return object;
}

} // namespace pinbench
