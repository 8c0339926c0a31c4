#pragma once

#include "app/bench/document/document.h"

namespace pinbench {

class Bench;
class Device;

bool isAnyJobSwitching(const Bench &bench);
/// The names of the jobs that may switch outputs of this board now.
QStringList jobsSwitching(const Bench &bench, const Device &device);

/// The values that this program has changed on the board, or that leftovers name, and that are not put back.
QStringList changedValues(const Bench &bench, const Device &device);

/// The outputs that have been switched and not put back, and that a step would cut off: by taking away their
/// board, their chip, their row of the map or their signal. A job that may switch any output counts as all,
/// and for a check a new scaling counts too.
Document::InUse outputsCutOff(const Bench &bench, const Workspace &before, const Workspace &after,
                              const DocumentChange &change);

/// Ends the checks on the boards of these outputs, and puts back those that were switched by hand or left
/// over.
Task<void> putOutputsBack(Bench &bench, Document::InUse outputs);

} // namespace pinbench
