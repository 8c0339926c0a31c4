#pragma once

#include "app/bench/document/workspace.h"

// Windows and the command line may have the same workspace open. Any thread may call these.

namespace pinbench {

/// A hash of a file's bytes. It tells whether another program has written the file.
struct Fingerprint {
    QByteArray hex; ///< Empty where there is no file.

    /// Fails for a file that exists and cannot be read.
    static Result<Fingerprint> ofFile(const QString &path);
    bool operator==(const Fingerprint &other) const = default;
};

struct WorkspaceFile {
    QString path; ///< Empty for a workspace that has no file.
    Fingerprint fingerprint;
    Workspace workspace;
};

/// Whether a program's argument is meant as a workspace, and not as a board's address.
bool namesWorkspace(const QString &argument);
Result<WorkspaceFile> readWorkspaceFile(const QString &path);
Result<Workspace> readWorkspace(const QString &path);

/// Returns the new fingerprint. With `expected`, a file that has another one by now is left alone, and the
/// error is of the kind Refused.
Result<Fingerprint> saveWorkspace(const QString &path, const Workspace &workspace,
                                  const std::optional<Fingerprint> &expected);
/// Adds a run to the file as it is now, which another program may have saved meanwhile.
Result<void> addRunToFile(const QString &path, const Report &run);

} // namespace pinbench
