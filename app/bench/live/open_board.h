#pragma once

#include "app/bench/document/document.h"

namespace pinbench {

class Bench;
class Device;

// Adding a board to a bench, and removing one. Each is a step of the document.

/// Gives the board a key, and connects to it unless it is marked as disconnected. It must have an address.
Device &addBoard(Bench &bench, WorkspaceBoard board);
/// Connects to the board that the bench has there, or else adds one.
Device &openBoard(Bench &bench, const BoardAddress &address);
/// The same, and gives it this name. A board of that name which has no address yet gets this one.
Result<Device *> openBoardAs(Bench &bench, const BoardAddress &address, const QString &name);
/// The same for a scan's answer. Only the board that gave it is accepted at its address.
Device &openBoard(Bench &bench, const FoundBoard &found);
/// With its signals. What was switched by hand on it becomes a leftover.
Result<Document::Outcome> removeBoard(Bench &bench, const QString &key);

} // namespace pinbench
