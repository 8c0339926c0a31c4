#pragma once

#include "protocols/device/known_board.h"
#include "protocols/device/signal.h"

namespace pinbench {

class Device;
class Readings;

// Between the board's unit and the user's.

struct SignalValue {
    std::optional<double> number; ///< Nothing if it is unknown, or the wire is broken.
    Range range;
    bool brokenWire = false;
    bool stopped = false; ///< A PWM output that gives no pulses, whatever its duty.
    QString problem;      ///< In a sentence: the broken wire, or a scaling that does not fit.

    /// With its unit; or "broken wire", or a dash.
    [[nodiscard]] QString text(const QLocale &locale = QLocale()) const;
};

SignalValue signalValue(const Signal &signal, const KnownChannel &channel, std::optional<double> reading);
/// Of the present reading, or the last.
SignalValue signalValue(const Device &device, const QString &channel);

/// As the board describes it, or else as it is remembered. Nothing if neither has that channel.
std::optional<KnownChannel> channelOf(const Device &device, const QString &name);

enum class BareNumber { InBoardsUnit, InUsersUnit };

/// Whether the unit in this text is the signal's, and not the channel's.
bool isInUsersUnit(const Signal &signal, const Range &own, const QString &unit, BareNumber bare);
/// What may be written in the user's unit. A scaled output is not driven beyond its points.
Range writableRange(const Signal &signal, const Range &own);

/// Reads a value for a write, and returns it in the board's unit. A unit in the text overrules `bare`.
Result<Value> parseSignalValue(const Readings &readings, const QString &channel, const Signal &signal,
                               const QString &text, BareNumber bare, const Notation &notation,
                               const Arguments &planned = {});

} // namespace pinbench
