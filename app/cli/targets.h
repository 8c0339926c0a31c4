#pragma once

#include "app/bench/document/signal_names.h"
#include "app/cli/context.h"

// For commands whose first argument is an address or a workspace.

namespace pinbench::cli {

/// A channel or a setting that the user has named.
struct Target {
    NamedSignal named;
    Device *device = nullptr; ///< Null if its board cannot be used. The reason has been told.
    QString boardName;        ///< In a workspace.

    [[nodiscard]] const QString &name() const { return named.name; }
    [[nodiscard]] const QString &channel() const { return named.place.channel; }
};

/// What becomes of a workspace's board that cannot be used at first.
enum class Absent { GivenUp, TriedAgain };

/// Connects side by side to the boards with these keys, which must be the ones that the workspace remembers.
/// Why one cannot be used is told.
Task<QHash<QString, Device *>> connectToBoards(Context &context, QStringList keys, Absent absent);

/// Connects to the boards that these names need, and to no other. A workspace's must be the ones that it
/// remembers. No names stand for all that a board has, or for a workspace's tagged signals.
Task<QList<Target>> connectToTargets(Context &context, QStringList names, Absent absent = Absent::GivenUp);

/// A line each, NAME VALUE [UNIT].
void printValues(const Context &context, const QList<Target> &targets);

} // namespace pinbench::cli
