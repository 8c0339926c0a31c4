#pragma once

#include "protocols/device/readings.h"

class QPainter;
class QPalette;

namespace pinbench {

class Device;

/// How a pin is drawn, wherever that is: a lamp for an input, a switch for an output.
struct PinLook {
    std::optional<bool> level;
    Freshness freshness = Freshness::Unknown;
    PinDirection direction = PinDirection::Unknown;
    bool switchable = false;
    bool locked = false;
    bool pwm = false; ///< PWM drives it, so its level says nothing.
    bool momentary = false;

    static PinLook of(const Device &device, const QString &pin);

    /// "output, 1, locked"
    [[nodiscard]] QString spoken() const;
    void paint(QPainter &painter, const QRect &area, const QPalette &palette, bool pressed = false) const;
    bool operator==(const PinLook &other) const = default;
};

} // namespace pinbench
