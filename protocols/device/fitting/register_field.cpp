#include "protocols/device/fitting/register_field.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"

#include <bit>
#include <cmath>

namespace pinbench {

namespace {

/// Each of these is its own inverse.
QByteArray reordered(QByteArrayView bytes, WordOrder order)
{
    QByteArray result = bytes.toByteArray();
    if (order == WordOrder::Dcba || order == WordOrder::Badc)
        result = reversed(result);
    if ((order == WordOrder::Cdab || order == WordOrder::Badc) && result.size() == 4)
        result = result.last(2) + result.first(2);
    return result;
}

quint64 onesOf(int bits)
{
    return (quint64{1} << bits) - 1;
}

std::pair<double, double> countLimits(const RegisterField &field)
{
    // Beyond this, a float is no measurement.
    constexpr double largestFloat = 1e12;
    if (field.kind == RegisterField::Kind::Float)
        return {-largestFloat, largestFloat};
    const double span = std::ldexp(1, field.bits);
    return field.kind == RegisterField::Kind::Signed ? std::pair(-span / 2, span / 2 - 1)
                                                     : std::pair(0.0, span - 1);
}

/// All of them for 0.5 or 0.0625, and otherwise three digits of it.
int decimalsOf(double step)
{
    constexpr int most = 9;
    step = std::abs(step);
    for (int decimals = 0; decimals < most; ++decimals) {
        const double shifted = step * std::pow(10, decimals);
        if (std::abs(shifted - std::round(shifted)) <= 1e-9 * shifted || (decimals > 0 && shifted >= 100))
            return decimals;
    }
    return most;
}

} // namespace

QStringList wordOrderKeys()
{
    return {u"abcd"_s, u"cdab"_s, u"badc"_s, u"dcba"_s};
}

quint32 RegisterField::bitsIn(QByteArrayView bytes) const
{
    return static_cast<quint32>((fromBigEndian(reordered(bytes, order)) >> lowBit) & onesOf(bits));
}

double RegisterField::countIn(QByteArrayView bytes) const
{
    const quint32 own = bitsIn(bytes);
    if (kind == Kind::Float)
        return std::bit_cast<float>(own);
    return own - (kind == Kind::Signed && bitOf(own, bits - 1) ? std::ldexp(1, bits) : 0);
}

QByteArray RegisterField::encode(double value, QByteArrayView bytes) const
{
    const auto [least, most] = countLimits(*this);
    const double count = std::clamp((value - offset) / scale, least, most);
    const quint64 own = kind == Kind::Float ? std::bit_cast<quint32>(static_cast<float>(count))
                                            : static_cast<quint64>(std::llround(count));
    const quint64 whole =
        withBits(fromBigEndian(reordered(bytes, order)), onesOf(bits) << lowBit, own << lowBit);
    return reordered(toBigEndian(whole, size), order);
}

Range RegisterField::range(const QString &unit) const
{
    constexpr int floatDecimals = 3;
    const auto [least, most] = countLimits(*this);
    const double one = least * scale + offset;
    const double other = most * scale + offset;
    // With no decimals, only whole numbers would be taken, which is right only for whole steps.
    const int decimals =
        std::max({decimalsOf(scale), decimalsOf(offset), kind == Kind::Float ? floatDecimals : 0});
    return {std::min(one, other), std::max(one, other), decimals, unit};
}

} // namespace pinbench
