#pragma once

#include "widgets/scope/axis_images.h"

namespace pinbench {

/// A band of the scope: the traces of one unit with their axis, or one pin.
struct Lane {
    QString key;
    QList<qsizetype> traces;
    int top = 0;
    int height = 0;
    ValueScale scale;
    bool zoomed = false; ///< The user has chosen its scale.

    [[nodiscard]] bool isPin() const { return key.isEmpty(); }
    /// Kept free above and below its scale.
    [[nodiscard]] int margin() const { return isPin() ? height / 5 : 9; }
    [[nodiscard]] int bottom() const { return top + height; }
    [[nodiscard]] double yOf(double shown) const
    {
        return bottom() - margin() - (shown - scale.low) / (scale.high - scale.low) * (height - 2 * margin());
    }
    /// The scale stands still for as long as it holds the values and is not far too wide for them.
    void fit(const QList<Trace> &all, TimeSpan span);
    /// About the value at `y`.
    void zoom(double factor, double y);

    bool operator==(const Lane &other) const = default;
};

/// In the order of the traces. They fill `height`, or take more. Those of `before` hand their scales on.
QList<Lane> layOutLanes(const QList<Trace> &traces, int height, int lineHeight, const QList<Lane> &before);

} // namespace pinbench
