#pragma once

#include "app/bench/addressing/network_tools.h"
#include "protocols/base/progress.h"

namespace pinbench {

/// What a spare has to get to stand in for a board. Where the old one never told its mask, this computer's is
/// taken.
AddressSettings settingsToInherit(const Device &dead);
/// Those of the found boards that could: of its family, and no other board of the workspace.
QList<FoundBoard> sparesFor(const Bench &bench, const Device &dead, QList<FoundBoard> found);

struct ReplacementOutcome {
    QStringList done;
    QStringList open; ///< What the user still has to see to.
};

/// Gives the spare its address, takes it for the board that is meant, and gives it the profile. The signals
/// stay. A failure leaves the workspace as it was.
Task<ReplacementOutcome> replaceBoard(NetworkTools &network, QPointer<Device> dead, Assignment spare,
                                      ScanTargets targets, ProgressPtr progress);

} // namespace pinbench
