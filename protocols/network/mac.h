#pragma once

#include "protocols/base/result.h"

namespace pinbench {

class Mac
{
public:
    static constexpr qsizetype size = 6;

    /// Six bytes, in the order in which they are written.
    explicit Mac(QByteArrayView bytes);
    /// With colons, dashes, dots or nothing between the digits.
    static Result<Mac> parse(const QString &text);

    [[nodiscard]] QByteArray bytes() const;
    /// "00:50:c2:30:81:00"
    [[nodiscard]] QString toString() const;

    /// Refuses a group address and all zeros.
    [[nodiscard]] Result<void> checkSingle() const;

    /// Only Pinbench's simulators have the prefix that these get.
    static Mac forSimulator(QByteArrayView lastThreeBytes);
    [[nodiscard]] bool isOfSimulator() const;

    bool operator==(const Mac &other) const = default;

private:
    quint64 m_number;
};

} // namespace pinbench
