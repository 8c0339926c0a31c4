#pragma once

#include "widgets/controls/badges.h"

namespace pinbench {

class Workshop;
class Device;

/// Something about a board that the user should keep in view.
struct Concern {
    Tone tone = Tone::Info;
    QString text;
    QString badge; ///< For the sidebar; may be empty.

    [[nodiscard]] bool needsAttention() const { return tone == Tone::Warning || tone == Tone::Bad; }
};

/// The gravest first.
QList<Concern> concernsOf(Workshop &workshop, const Device &device);
/// For the board's icon.
Tone toneOf(const Device &device, const QList<Concern> &concerns);
QList<Badge> badgesOf(const QList<Concern> &concerns);

} // namespace pinbench
