#include "app/bench/document/profile.h"

#include "app/bench/files/json_file.h"
#include "protocols/base/text.h"

#include <QJsonArray>

namespace pinbench {
namespace {

JsonFormat profileFormat()
{
    return {u"pinbench-profile"_s, 1};
}

Result<MemoryImage> memoryFromJson(const QJsonArray &segments)
{
    MemoryImage image;
    for (const auto &entry : segments) {
        TRY_LET(segment, objectWith(entry, {{u"address"_s, QJsonValue::Double, true},
                                            {u"hex"_s, QJsonValue::String, true}}));
        const int address = segment[u"address"].toInt(-1);
        if (address < image.end())
            return invalid(Tr::tr(
                "The addresses in “memory” must be whole numbers, in rising order, without overlaps."));
        const QByteArray digits = segment[u"hex"].toString().toLatin1().toLower();
        const QByteArray bytes = QByteArray::fromHex(digits);
        if (bytes.toHex() != digits)
            return invalid(
                Tr::tr("The memory at %1 is not pairs of hexadecimal digits.").arg(hexNumber(address, 4)));
        image.append(address, bytes);
    }
    return image;
}

} // namespace

Arguments Profile::setup() const
{
    Arguments all = settings;
    all.insert(outputs);
    return all;
}

QJsonObject profileToJson(const Profile &profile)
{
    QJsonObject object = profileFormat().blank();
    object.insert(u"model", profile.model);
    object.insert(u"settings", valuesToJson(profile.settings));
    object.insert(u"outputs", valuesToJson(profile.outputs));
    QJsonArray segments;
    for (const MemoryImage::Segment &segment : profile.memory.segments())
        segments.append(QJsonObject{{u"address"_s, segment.address},
                                    {u"hex"_s, QString::fromLatin1(segment.bytes.toHex())}});
    object.insert(u"memory", segments);
    return object;
}

Result<Profile> profileFromJson(const QJsonObject &object)
{
    TRY(profileFormat().check(object));
    TRY(objectWith(object, {{u"model"_s, QJsonValue::String, true},
                            {u"settings"_s, QJsonValue::Object, true},
                            {u"outputs"_s, QJsonValue::Object},
                            {u"memory"_s, QJsonValue::Array}}));
    TRY_LET(settings, valuesFromJson(object[u"settings"].toObject()));
    TRY_LET(outputs, valuesFromJson(object[u"outputs"].toObject()));
    TRY_LET(memory, memoryFromJson(object[u"memory"].toArray()));
    return Profile{object[u"model"].toString(), settings, outputs, memory};
}

Result<Profile> readProfile(const QString &path, const std::function<void(const QString &)> &notify)
{
    constexpr qsizetype mostNames = 20;
    TRY_LET(content, readWholeFile(path));
    TRY_LET(written, parseJsonObject(content, path));
    TRY(refuseRepeatedKeys(content, path));
    const QStringList fields = profileToJson({}).keys();
    QJsonObject object;
    QStringList unknown;
    for (auto each = written.constBegin(); each != written.constEnd(); ++each) {
        if (fields.contains(each.key().toLower()))
            object.insert(each.key().toLower(), each.value());
        else
            unknown.append(u'“' + excerpt(each.key()) + u'”');
    }
    const QJsonArray segments = object.value(u"memory").toArray();
    for (const auto &segment : segments) {
        const QStringList keys = segment.toObject().keys();
        for (const QString &key : keys) {
            if (key != u"address" && key != u"hex")
                unknown.append(u"“memory: "_s + excerpt(key) + u'”');
        }
    }
    unknown.removeDuplicates();
    Result<Profile> profile = profileFromJson(object);
    if (!profile)
        profile.error().message = badFile(path, 0, profile.error().message).value().message;
    else if (notify && !unknown.isEmpty())
        notify(Tr::tr("%1: These fields are not known, and are not used: %2.")
                   .arg(path, firstFew(unknown, mostNames)));
    return profile;
}

Result<void> writeProfile(const QString &path, const Profile &profile)
{
    return writeJsonFile(path, profileToJson(profile));
}

} // namespace pinbench
