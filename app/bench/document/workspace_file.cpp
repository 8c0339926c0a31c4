#include "app/bench/document/workspace_file.h"

#include "app/bench/document/workspace_json.h"
#include "app/bench/files/json_file.h"
#include "protocols/base/text.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QLockFile>

namespace pinbench {
namespace {

Fingerprint fingerprintOf(const QByteArray &content)
{
    return {QCryptographicHash::hash(content, QCryptographicHash::Sha256).toHex()};
}

/// Keeps another Pinbench from saving between a look at the file and the write. Where no lock can be made,
/// the write fails too, and says why.
Result<std::unique_ptr<QLockFile>> lockForSaving(const QString &path)
{
    const QString target = QFileInfo(path).canonicalFilePath();
    auto lock = std::make_unique<QLockFile>((target.isEmpty() ? path : target) + u".lock"_s);
    if (!lock->tryLock(std::chrono::seconds(5)) && lock->error() == QLockFile::LockFailedError)
        return invalid(Tr::tr("Cannot write %1: another program is saving it.").arg(path));
    return lock;
}

} // namespace

bool namesWorkspace(const QString &argument)
{
    return !argument.contains(u"://"_s) &&
           (argument.endsWith(u".pinbench"_s, Qt::CaseInsensitive) || QFileInfo(argument).isFile());
}

Result<Workspace> readWorkspace(const QString &path)
{
    return readJsonFile(path, workspaceFromJson);
}

Result<Fingerprint> Fingerprint::ofFile(const QString &path)
{
    return QFileInfo::exists(path) ? readWholeFile(path).map(fingerprintOf) : Fingerprint();
}

Result<WorkspaceFile> readWorkspaceFile(const QString &path)
{
    TRY_LET(content, readWholeFile(path));
    TRY_LET(workspace, parseJsonFile(content, path, workspaceFromJson));
    return WorkspaceFile{QFileInfo(path).absoluteFilePath(), fingerprintOf(content), workspace};
}

Result<Fingerprint> saveWorkspace(const QString &path, const Workspace &workspace,
                                  const std::optional<Fingerprint> &expected)
{
    const auto lock = lockForSaving(path);
    TRY(lock);
    if (expected) {
        TRY_LET(present, Fingerprint::ofFile(path));
        if (present != *expected && present != Fingerprint())
            return fail(ErrorKind::Refused,
                        Tr::tr("Another program has changed %1 since it was read here.").arg(path));
    }
    TRY_LET(content, storeJsonFile(path, workspaceToJson(workspace)));
    return fingerprintOf(content);
}

Result<void> addRunToFile(const QString &path, const Report &run)
{
    const auto lock = lockForSaving(path);
    TRY(lock);
    TRY_LET(workspace, readWorkspace(path));
    workspace.results.addRun(run);
    return writeJsonFile(path, workspaceToJson(workspace));
}

} // namespace pinbench
