#pragma once

#include "protocols/device/value.h"

namespace pinbench {

/// The bytes of a 32-bit number as they lie in the registers, with `a` the most significant.
enum class WordOrder { Abcd, Cdab, Badc, Dcba };
/// In that order.
QStringList wordOrderKeys();

/// Where a number lies in a register's bytes, and what it stands for. Chips and register maps share it.
struct RegisterField {
    enum class Kind { Unsigned, Signed, Float };

    qsizetype size = 2; ///< Of the register, in bytes: 1 to 4.
    WordOrder order = WordOrder::Abcd;
    int lowBit = 0;
    int bits = 16;
    Kind kind = Kind::Unsigned;
    double scale = 1;
    double offset = 0;

    /// The field's own bits. `bytes` are the whole register.
    [[nodiscard]] quint32 bitsIn(QByteArrayView bytes) const;
    /// The same as a number, before scaling. It is not finite for some floats.
    [[nodiscard]] double countIn(QByteArrayView bytes) const;
    [[nodiscard]] double decode(QByteArrayView bytes) const { return countIn(bytes) * scale + offset; }
    /// The register with the nearest value that the field can hold, and its other bits as they were.
    [[nodiscard]] QByteArray encode(double value, QByteArrayView bytes) const;
    /// All that it can hold, with as many decimals as one count needs.
    [[nodiscard]] Range range(const QString &unit) const;

    bool operator==(const RegisterField &other) const = default;
};

} // namespace pinbench
