#include "app/bench/workspace/workspace_file.h"

#include "app/bench/json/json_file.h"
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

} // namespace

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
    // The lock keeps another Pinbench from saving between the comparison and the write. Where none can be
    // made, the write fails too, and says why.
    const QString target = QFileInfo(path).canonicalFilePath();
    QLockFile lock((target.isEmpty() ? path : target) + u".lock"_s);
    if (!lock.tryLock(5s) && lock.error() == QLockFile::LockFailedError)
        return invalid(Tr::tr("Cannot write %1: another program is saving it.").arg(path));
    if (expected) {
        TRY_LET(present, Fingerprint::ofFile(path));
        if (present != *expected && present != Fingerprint())
            return fail(ErrorKind::Refused,
                        Tr::tr("Another program has changed %1 since it was read here.").arg(path));
    }
    TRY_LET(content, storeJsonFile(path, workspaceToJson(workspace)));
    return fingerprintOf(content);
}

} // namespace pinbench
