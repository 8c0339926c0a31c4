#pragma once

#include "app/bench/document/profile.h"
#include "app/bench/document/results.h"
#include "app/bench/document/scope_setup.h"
#include "app/bench/document/signal_set.h"
#include "app/bench/document/stored_plan.h"
#include "protocols/device/board_type.h"
#include "protocols/device/fitting/fitting.h"
#include "protocols/device/known_board.h"

namespace pinbench {

struct GivenProfile {
    QString name;
    Profile profile;

    bool operator==(const GivenProfile &other) const = default;
};

struct WorkspaceBoard {
    QString key;                         ///< Stays the same when the board is renamed, moved or replaced.
    std::optional<BoardAddress> address; ///< Where to look for it. A board from a list may have none yet.
    bool demo = false;                   ///< The demo bench's board of this type, wherever that is.
    QString name;
    bool locked = false;
    bool disconnected = false; ///< The window does not connect to it until it is asked to.
    std::chrono::milliseconds pollInterval = std::chrono::milliseconds(100);
    std::optional<std::chrono::milliseconds> timeout; ///< For each answer, where the user has chosen one.
    std::optional<KnownBoard> known;
    Fitting fitting;

    QMap<QString, QString> commands; ///< For its I2C console, by name.
    Arguments ownSettings; ///< Those that Pinbench keeps for the board, such as a measured reference.
    std::optional<GivenProfile> given;

    /// The user's name for it, or else its own, or else its host.
    [[nodiscard]] QString title() const;
    /// Null if it is not known to have it.
    [[nodiscard]] const KnownChannel *knownChannel(const QString &channel) const;
    /// What decides the values of a chip's or a map's channel, besides its name. Empty for any other.
    [[nodiscard]] QString sourceOf(const QString &channel) const;
    /// Whether it has answered, and has no such channel.
    [[nodiscard]] bool lacks(const QString &channel) const;
    bool operator==(const WorkspaceBoard &other) const = default;
};

/// Stricter than ==, by which an address that names no adapter equals the same address on any adapter.
bool isSameRoute(const std::optional<BoardAddress> &one, const std::optional<BoardAddress> &other);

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
    SignalSet signalSet;
    QList<StoredPlan> plans;
    Project project;
    ScopeSetup scope;
    Results results;

    /// Null if there is none with that key.
    [[nodiscard]] const WorkspaceBoard *board(const QString &key) const;
    /// The workspace must have a board with that key.
    WorkspaceBoard &boardToChange(const QString &key);
    /// Takes its signals along.
    void removeBoard(const QString &key);
    /// In the order of the board's channels as far as that is known, and then those without a channel.
    [[nodiscard]] QList<PlacedSignal> signalsOf(const WorkspaceBoard &board) const;
    /// Board by board, and then those without a board.
    [[nodiscard]] QList<PlacedSignal> signalsInOrder() const;
    /// "Relays/do0", with a dash for a channel that is not given.
    [[nodiscard]] QString placeText(const ChannelId &place) const;
    /// "do3", or "do3 (list: do2)" for a signal that was not built as listed.
    [[nodiscard]] QString channelText(const PlacedSignal &placed) const;

    /// Without the identities of the demo's boards, which are made anew at each start.
    [[nodiscard]] Workspace asStored() const;
    /// Whether the user has said more about the board than where it is.
    [[nodiscard]] bool holdsWorkFor(const WorkspaceBoard &board) const;
    /// Whether it has more than the places of its boards.
    [[nodiscard]] bool holdsWork() const;
    bool operator==(const Workspace &other) const = default;
};

/// A random one, for a new board, signal or plan.
QString newId();

} // namespace pinbench
