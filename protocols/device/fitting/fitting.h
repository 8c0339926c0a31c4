#pragma once

#include "protocols/device/bindings.h"
#include "protocols/device/capabilities.h"
#include "protocols/device/fitting/register_map.h"

namespace pinbench {

/// A chip on a board's I2C bus.
struct FittedChip {
    QString kind; ///< "lm75"
    quint8 address = 0;
    QString description; ///< The text of its description file, which has been found sound.

    /// "lm75@0x48"
    [[nodiscard]] QString name() const
    {
        return kind + QStringLiteral("@0x%1").arg(address, 2, 16, QLatin1Char('0'));
    }
    bool operator==(const FittedChip &other) const = default;
};

/// What the user has said a board has, where the board cannot say so itself.
struct Fitting {
    QList<FittedChip> chips;
    RegisterMap map;

    bool operator==(const Fitting &other) const = default;
};

/// The channels that a fitting adds to a board's own.
class FittedChannels : public Capability
{
public:
    enum class Depth {
        Poll, ///< Every channel, and as much else as is due.
        All,
    };

    /// Sends nothing. Their values are unknown until they are read.
    virtual void describeFitted(const Fitting &fitting, Bindings &bindings) = 0;
    /// On a `locked` board, nothing is read that would take a write.
    virtual Task<void> readFitted(Depth depth, bool locked) = 0;
};

/// For a board whose channels come from a map: any registers, as they are.
class RangeAccess : public Capability
{
public:
    [[nodiscard]] virtual int longestRange(RegisterArea area) const = 0;
    /// Two bytes a register as on the wire, or a byte a bit.
    virtual Task<QByteArray> readRange(RegisterRange range) = 0;
};

} // namespace pinbench
