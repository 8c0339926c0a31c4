#pragma once

#include "app/bench/profile/profile.h"
#include "protocols/device/device.h"

namespace pinbench {

struct GivenProfile {
    QString name;
    Profile profile;

    bool operator==(const GivenProfile &other) const = default;
};

struct WorkspaceBoard {
    QString key;          ///< Stays the same when the board is renamed, moved or replaced.
    BoardAddress address; ///< Where to look for it.
    bool demo = false;    ///< The demo bench's board of this type, wherever that is.
    QString name;
    bool locked = false;
    bool disconnected = false; ///< The window does not connect to it until it is asked to.
    std::chrono::milliseconds pollInterval = DeviceOptions().pollInterval;
    std::optional<std::chrono::milliseconds> timeout; ///< For each answer, where the user has chosen one.
    std::optional<KnownBoard> known;
    QHash<QString, Signal> channels;
    Arguments ownSettings; ///< Those that Pinbench keeps for the board, such as a measured reference.
    std::optional<GivenProfile> given;

    /// The user's name for it, or else its own, or else its host.
    [[nodiscard]] QString title() const;
    /// Whether the user has said more about it than where it is.
    [[nodiscard]] bool holdsWork() const;

    bool operator==(const WorkspaceBoard &other) const = default;
};

/// The boards of a cabinet, and all that the user has said about them.
struct Workspace {
    QList<WorkspaceBoard> boards;

    bool operator==(const Workspace &other) const = default;
};

QJsonObject workspaceToJson(const Workspace &workspace);
/// Takes every released version.
Result<Workspace> workspaceFromJson(const QJsonObject &object);
/// Whether a program's argument is meant as a workspace, and not as a board's address.
bool namesWorkspace(const QString &argument);
Result<Workspace> readWorkspace(const QString &path);

} // namespace pinbench
