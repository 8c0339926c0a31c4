#include "app/bench/workspace/signal_json.h"

#include "app/bench/json/json_file.h"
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

Result<Signal> signalFromJson(const QJsonValue &value)
{
    TRY(objectWith(value, {{u"label"_s},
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
    return signal;
}

} // namespace

QJsonObject signalToJson(const Signal &signal)
{
    QJsonObject object{{u"label"_s, signal.label}, {u"unit"_s, signal.unit}};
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
    return object;
}

Result<QHash<QString, Signal>> signalsFromJson(const QJsonObject &channels)
{
    QHash<QString, Signal> found;
    for (auto each = channels.begin(); each != channels.end(); ++each) {
        const Result<Signal> signal = signalFromJson(*each);
        if (!signal)
            return invalid(each.key() + u": "_s + signal.error().text());
        if (signal->scale == 0)
            return invalid(Tr::tr("The scale of %1 cannot be 0.").arg(each.key()));
        const QString name = each.key().toLower();
        if (found.contains(name))
            return nameGivenTwice(name);
        found.insert(name, *signal);
    }
    return found;
}

} // namespace pinbench
