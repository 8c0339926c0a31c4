#include "app/bench/document/workspace_file.h"
#include "app/bench/document/workspace_json.h"
#include "tests/fuzz/targets.h"

#include <QJsonDocument>

namespace pinbench::fuzz {
namespace {

/// What was opened can be saved, and then opens as the same.
template <typename T>
bool checkStored(QByteArrayView input, Result<T> (*read)(const QString &), QJsonObject (*toJson)(const T &))
{
    const QString path = fileWith(input);
    const Result<T> first = read(path);
    if (!accepted(first, path))
        return false;
    const QByteArray saved = QJsonDocument(toJson(*first)).toJson();
    const Result<T> again = read(fileWith(saved));
    REQUIRE(again && QJsonDocument(toJson(*again)).toJson() == saved);
    return true;
}

} // namespace

bool storedFiles(QByteArrayView input)
{
    return checkStored(input, readWorkspace, workspaceToJson) ||
           checkStored(
               input, +[](const QString &path) { return readProfile(path); }, profileToJson);
}

} // namespace pinbench::fuzz
