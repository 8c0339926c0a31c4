#pragma once

#include "app/bench/check/checkout_state.h"
#include "app/bench/profile/profile.h"
#include "app/bench/workspace/scope_setup.h"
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
    Fitting fitting;
    QHash<QString, Signal> channels;
    QMap<QString, QString> commands; ///< For its I2C console, by name.
    Arguments ownSettings; ///< Those that Pinbench keeps for the board, such as a measured reference.
    std::optional<GivenProfile> given;

    /// The user's name for it, or else its own, or else its host.
    [[nodiscard]] QString title() const;
    /// Those that the user has said something about, in the board's order as far as that is known.
    [[nodiscard]] QStringList namedChannels() const;
    /// Null if it is not known to have it.
    [[nodiscard]] const KnownChannel *knownChannel(const QString &channel) const;
    /// What decides the values of a chip's or a map's channel, besides its name. Empty for any other.
    [[nodiscard]] QString sourceOf(const QString &channel) const;
    /// Whether it has answered, and has no such channel.
    [[nodiscard]] bool lacks(const QString &channel) const;
    /// Whether the user has said more about it than where it is.
    [[nodiscard]] bool holdsWork() const;

    bool operator==(const WorkspaceBoard &other) const = default;
};

/// What heads a report.
struct Project {
    QString name;
    QString customer;
    QString cabinet;

    bool operator==(const Project &other) const = default;
};

/// The boards of a cabinet, and all that the user has said about them.
struct Workspace {
    QList<WorkspaceBoard> boards;
    Project project;
    ScopeSetup scope;
    CheckoutState checkout;

    /// Null if there is none with that key.
    [[nodiscard]] const WorkspaceBoard *board(const QString &key) const;
    /// Whether it has more than the places of its boards.
    [[nodiscard]] bool holdsWork() const;

    bool operator==(const Workspace &other) const = default;
};

QString newBoardKey();

QJsonObject workspaceToJson(const Workspace &workspace);
/// Takes every released version.
Result<Workspace> workspaceFromJson(const QJsonObject &object);
/// Whether a program's argument is meant as a workspace, and not as a board's address.
bool namesWorkspace(const QString &argument);
Result<Workspace> readWorkspace(const QString &path);

} // namespace pinbench
