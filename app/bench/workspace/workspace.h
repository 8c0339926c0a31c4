#pragma once

#include "app/bench/profile/profile.h"
#include "protocols/device/device.h"

namespace pinbench {

struct GivenProfile {
    QString name;
    Profile profile;
};

struct WorkspaceBoard {
    BoardAddress address;
    bool demo = false; ///< The demo bench's board of this type, wherever that is.
    QString name;
    bool locked = false;
    std::chrono::milliseconds pollInterval = DeviceOptions().pollInterval;
    QHash<QString, ChannelAnnotation> channels;
    Arguments ownSettings; ///< Those that Pinbench keeps for the board, such as a measured reference.
    std::optional<GivenProfile> given;
};

/// The boards of a job, and all that the user has said about them.
struct Workspace {
    QList<WorkspaceBoard> boards;
};

QJsonObject workspaceToJson(const Workspace &workspace);
Result<Workspace> workspaceFromJson(const QJsonObject &object);
Result<Workspace> readWorkspace(const QString &path);

} // namespace pinbench
