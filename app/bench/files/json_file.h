#pragma once

#include "protocols/base/whole_file.h"
#include "protocols/device/description.h"

#include <QJsonObject>

// What the JSON formats share. Errors name the field; readJsonFile() adds the file.

namespace pinbench {

struct JsonFormat {
    QString name;
    int version = 1;

    /// An object with nothing but `format` and `version`.
    [[nodiscard]] QJsonObject blank() const;
    /// Refuses another format, and a newer version.
    [[nodiscard]] Result<void> check(const QJsonObject &object) const;
};

struct JsonField {
    QString key;
    QJsonValue::Type type = QJsonValue::String;
    bool required = false;
};

/// Refuses anything but an object in which these fields have their types. Other fields are passed over.
Result<QJsonObject> objectWith(const QJsonValue &value, const QList<JsonField> &fields);

/// The names of channels and settings ignore letter case, and JSON keys do not.
Failure nameGivenTwice(const QString &name);

/// Qt's parser would keep the last of them. `content` is valid JSON.
Result<void> refuseRepeatedKeys(const QByteArray &content, const QString &path);

/// True and false become "on" and "off".
Result<Arguments> valuesFromJson(const QJsonObject &object);
QJsonObject valuesToJson(const Arguments &values);

void insertUnlessEmpty(QJsonObject &object, QStringView key, const QString &text);

/// `path` is for messages.
Result<QJsonObject> parseJsonObject(const QByteArray &content, const QString &path);
Result<QJsonObject> readJsonObject(const QString &path);
/// Returns the bytes that it wrote.
Result<QByteArray> storeJsonFile(const QString &path, const QJsonObject &object);
Result<void> writeJsonFile(const QString &path, const QJsonObject &object);

template <typename T>
Result<T> parseJsonFile(const QByteArray &content, const QString &path,
                        Result<T> (*convert)(const QJsonObject &))
{
    TRY_LET(object, parseJsonObject(content, path));
    Result<T> converted = convert(object);
    if (!converted)
        converted.error().message = badFile(path, 0, converted.error().message).value().message;
    return converted;
}

template <typename T>
Result<T> readJsonFile(const QString &path, Result<T> (*convert)(const QJsonObject &))
{
    TRY_LET(content, readWholeFile(path));
    return parseJsonFile(content, path, convert);
}

} // namespace pinbench
