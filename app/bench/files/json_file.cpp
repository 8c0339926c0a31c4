#include "app/bench/files/json_file.h"

#include "protocols/base/text.h"
#include "protocols/base/text_file.h"
#include "protocols/base/whole_file.h"

#include <QJsonDocument>
#include <QSet>

namespace pinbench {
namespace {

QString kindComplaint(QJsonValue::Type type)
{
    const QHash<QJsonValue::Type, QString> kinds{{QJsonValue::Bool, Tr::tr("“%1” must be true or false.")},
                                                 {QJsonValue::Double, Tr::tr("“%1” must be a number.")},
                                                 {QJsonValue::String, Tr::tr("“%1” must be text.")},
                                                 {QJsonValue::Array, Tr::tr("“%1” must be a list.")},
                                                 {QJsonValue::Object, Tr::tr("“%1” must be an object.")}};
    return kinds.value(type);
}

} // namespace

QJsonObject JsonFormat::blank() const
{
    return {{u"format"_s, name}, {u"version"_s, version}};
}

Result<void> JsonFormat::check(const QJsonObject &object) const
{
    const QString found = object[u"format"].toString();
    if (found != name)
        return invalid(found.isEmpty() ? Tr::tr("This is not a %1 file.").arg(name)
                                       : Tr::tr("This is a %1 file, not a %2 file.").arg(found, name));
    const int written = object[u"version"].toInt();
    if (written < 1)
        return invalid(Tr::tr("“version” must be a whole number from 1 on."));
    if (written > version)
        return fail(ErrorKind::Invalid,
                    Tr::tr("This is version %1 of %2, which is newer than version %3.")
                        .arg(QString::number(written), name, QString::number(version)),
                    Tr::tr("Open it with a newer Pinbench."));
    return {};
}

Result<QJsonObject> objectWith(const QJsonValue &value, const QList<JsonField> &fields)
{
    if (!value.isObject())
        return invalid(Tr::tr("An entry is not an object in braces."));
    for (const JsonField &field : fields) {
        const QJsonValue found = value[field.key];
        if (found.isUndefined() && field.required)
            return invalid(Tr::tr("“%1” is missing.").arg(field.key));
        if (!found.isUndefined() && found.type() != field.type)
            return invalid(kindComplaint(field.type).arg(field.key));
    }
    return value.toObject();
}

Failure nameGivenTwice(const QString &name)
{
    return invalid(Tr::tr("“%1” is given twice. Names ignore letter case.").arg(name));
}

Result<void> refuseRepeatedKeys(const QByteArray &content, const QString &path)
{
    const QString text = decodeText(content);
    QList<QSet<QString>> objects;
    QStringView lastString;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QChar character = text.at(at);
        if (character == u'"') {
            const qsizetype start = at;
            while (++at < text.size() && text.at(at) != u'"')
                at += text.at(at) == u'\\' ? 1 : 0;
            lastString = QStringView(text).mid(start, at + 1 - start);
        } else if (character == u'{') {
            objects.emplaceBack();
        } else if (character == u'}') {
            objects.removeLast();
        } else if (character == u':') {
            const QString key = lastString.contains(u'\\')
                                    ? QJsonDocument::fromJson('[' + lastString.toUtf8() + ']')[0].toString()
                                    : lastString.sliced(1).chopped(1).toString();
            if (objects.last().contains(key.toLower()))
                return badFile(path, QStringView(text).first(at).count(u'\n') + 1,
                               nameGivenTwice(key).value().message);
            objects.last().insert(key.toLower());
        }
    }
    return {};
}

Result<Arguments> valuesFromJson(const QJsonObject &object)
{
    Arguments values;
    values.reserve(object.size());
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        if (!entry->isDouble() && !entry->isString() && !entry->isBool())
            return invalid(Tr::tr("“%1” must be a number or text.").arg(entry.key()));
        const QString name = entry.key().toLower();
        if (values.contains(name))
            return nameGivenTwice(name);
        if (entry->isBool())
            values.insert(name, offOrOn(entry->toBool()));
        else
            values.insert(name, entry->isDouble() ? Value(entry->toDouble()) : Value(entry->toString()));
    }
    return values;
}

QJsonObject valuesToJson(const Arguments &values)
{
    QJsonObject object;
    for (auto entry = values.begin(); entry != values.end(); ++entry)
        object.insert(entry.key(),
                      entry->isNumber() ? QJsonValue(entry->number()) : QJsonValue(entry->word()));
    return object;
}

void insertUnlessEmpty(QJsonObject &object, QStringView key, const QString &text)
{
    if (!text.isEmpty())
        object.insert(key, text);
}

Result<QJsonObject> readJsonObject(const QString &path)
{
    TRY_LET(content, readWholeFile(path));
    return parseJsonObject(content, path);
}

Result<QJsonObject> parseJsonObject(const QByteArray &content, const QString &path)
{
    const QByteArray text = decodeText(content).toUtf8();
    if (text.trimmed().isEmpty())
        return badFile(path, 0, Tr::tr("The file is empty."));
    constexpr QByteArrayView replacement = "\xEF\xBF\xBD";
    if (const qsizetype lost = text.indexOf(replacement); lost >= 0 && !content.contains(replacement))
        return badFile(path, text.left(lost).count('\n') + 1,
                       Tr::tr("A character is damaged. Correct it, and save the file as UTF-8."));
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (error.error != QJsonParseError::NoError)
        return badFile(path, text.left(error.offset).count('\n') + 1,
                       Tr::tr("The file is damaged, or is not JSON: %1.").arg(error.errorString()));
    return document.object();
}

Result<QByteArray> storeJsonFile(const QString &path, const QJsonObject &object)
{
    const QByteArray content = QJsonDocument(object).toJson();
    if (content.size() > largestFile)
        return badFile(path, 0, Tr::tr("It was not written, because it would be over the limit of 16 MiB."));
    TRY(writeWholeFile(path, content));
    return content;
}

Result<void> writeJsonFile(const QString &path, const QJsonObject &object)
{
    TRY(storeJsonFile(path, object));
    return {};
}

} // namespace pinbench
