#pragma once

#include "protocols/device/value.h"

namespace pinbench {

/// `rawLow` to `rawHigh`, in the board's unit, is shown as `low` to `high`.
struct ScalePoints {
    double rawLow = 0;
    double rawHigh = 1;
    double low = 0;
    double high = 1;
    QString rawUnit; ///< Empty where nobody has said it.

    /// Refuses points that give no line.
    [[nodiscard]] Result<void> check() const;
    bool operator==(const ScalePoints &other) const = default;
};

/// What the user has made of one channel of a board.
struct Signal {
    QString label;
    double scale = 1;
    double offset = 0;
    QString unit; ///< Empty for the channel's own.
    QString tag;  ///< Unique in a workspace, whatever its letter case.
    QString terminal;
    /// What scale and offset were worked out from. Release 0.1.0 stored none.
    std::optional<ScalePoints> points;
    bool momentary = false; ///< Its switch is on only while it is held.

    [[nodiscard]] double apply(double value) const { return value * scale + offset; }
    [[nodiscard]] double invert(double shown) const { return (shown - offset) / scale; }
    [[nodiscard]] bool isScaled() const { return scale != 1 || offset != 0; }
    [[nodiscard]] bool isBlank() const { return *this == Signal(); }
    /// "-K101 Conveyor motor 1"
    [[nodiscard]] QString caption() const { return (tag + u' ' + label).trimmed(); }

    /// Nothing takes the scaling away.
    void setPoints(const std::optional<ScalePoints> &newPoints);
    void takeScalingOf(const Signal &other);
    [[nodiscard]] bool hasScalingOf(const Signal &other) const;
    /// Its points, or else those at the ends of the channel's range.
    [[nodiscard]] ScalePoints pointsWithin(const Range &own) const;
    /// False if it was scaled for mA, say, and the channel is in V now.
    [[nodiscard]] bool fits(const QString &ownUnit) const;
    /// Without its scaling, if that does not fit.
    [[nodiscard]] Signal fittedTo(const QString &ownUnit) const;

    /// The channel's range in the user's unit, with as many decimals as keep its resolution.
    [[nodiscard]] Range shownRange(Range own) const;
    /// For a live-zero range such as 4 to 20 mA: the reading below which the loop is taken to be open.
    [[nodiscard]] std::optional<double> brokenWireLimit(const QString &ownUnit) const;

    bool operator==(const Signal &other) const = default;
};

} // namespace pinbench
