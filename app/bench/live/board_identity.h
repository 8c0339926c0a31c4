#pragma once

#include "protocols/device/device.h"

#include <QPointer>

namespace pinbench {

class Bench;

// Which entry of a bench stands for which board on the wire.

/// Whether an open device is this board.
bool isOpenAs(const FoundBoard &board, const Device &device);
/// The board that a scan's answer came from, if the bench has it.
Device *boardFor(const Bench &bench, const FoundBoard &found);
/// The one that is known by this MAC or serial, if any, other than `except`.
Device *boardKnownAs(const Bench &bench, const BoardType &type, const Identity &identity,
                     const Device *except = nullptr);
/// For a held board: the one of this bench that answers in its place, if any.
Device *impostorOf(const Bench &bench, const Device &held);

/// Makes `device` the only one that is connected to the board of that identity. Other entries are
/// disconnected, or removed if they have no name, signal or other work.
void claimBoard(Bench &bench, const Device &device, const Identity &identity);

enum class OtherEntries { MakeWay, Stay };
/// One step: from now on the entry stands for this board, at this address. With MakeWay, it claims the board.
void replaceKnownBoard(Bench &bench, const Device &device, const KnownBoard &board,
                       const BoardAddress &address, OtherEntries others);
/// Takes the board that answers in place of a held one as its replacement.
void acceptReplacement(Bench &bench, const Device &held, OtherEntries others = OtherEntries::MakeWay);
/// Waits through a few attempts to connect. A board may refuse the first after a change.
Task<void> awaitReplacement(QPointer<Device> device);

} // namespace pinbench
