#pragma once

#include "protocols/device/board_type.h"
#include "protocols/discovery/scan_targets.h"

// What the user wants of addresses, and what can be said of that without the network.

namespace pinbench {

struct Assignment {
    /// The board: by its present address, to talk to that host directly; or else by its MAC.
    std::optional<BoardAddress> direct;
    std::optional<Mac> mac;
    const BoardType *type = nullptr; ///< May be unknown for a MAC.
    AddressSettings settings;
    /// "list.csv, line 3" for one of many. A row of a list may have settings that its board lacks.
    QString origin;
    bool ignoresConflict = false; ///< The address is to be given although another device has it.

    /// Empty for a row that waits for whichever board is plugged in next.
    [[nodiscard]] QString boardName() const;
    /// Puts the origin in front of the message.
    [[nodiscard]] Failure refusal(const QString &message) const;
};

/// Refuses an address that no host can have, and a board or an address that is named twice.
Result<void> checkAssignments(const QList<Assignment> &assignments);
/// Refuses this computer's own address, and loopback for a board that is not there.
Result<void> checkAgainstComputer(const Assignment &assignment, bool boardOnLoopback);
Result<void> checkTakesAddress(const BoardType &type);
/// Refuses a name that the board cannot take, and what it does not have unless that comes from a list.
Result<void> checkAgainstType(const Assignment &assignment, const BoardType &type);
/// What is doubtful about settings that pass these checks, for a board on this adapter, or on any.
QStringList addressWarnings(const AddressSettings &settings, const BoardType &type, const QString &adapter);

/// Consecutive addresses from `first` on, for boards in the order given.
Result<QList<Assignment>> assignInTurn(const QList<FoundBoard> &boards, const NetworkConfig &first);
/// Names a found board in the way that reaches it.
Assignment assignmentFor(const FoundBoard &board);

} // namespace pinbench
