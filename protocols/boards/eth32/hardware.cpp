#include "protocols/boards/eth32/hardware.h"

#include "protocols/base/text.h"
#include "protocols/boards/eth32/codec.h"

namespace pinbench::eth32 {

QString pinName(quint8 port, int bit)
{
    return port < pinPorts ? u"p%1.%2"_s.arg(port).arg(bit) : u"led%1"_s.arg(port - pinPorts);
}

QStringList pinNames(quint8 port)
{
    QStringList names;
    for (int bit = 0; bit < pinsOn(port); ++bit)
        names.append(pinName(port, bit));
    return names;
}

std::optional<double> referenceVolts(Reference reference, double external)
{
    switch (reference) {
    case Reference::External:
        return external;
    case Reference::Supply:
        return 5.0;
    case Reference::Internal:
        return 2.56;
    }
    return std::nullopt;
}

Identity identityOf(quint8 product, quint16 batch, quint16 unit)
{
    return {.model = product == productId ? u"ETH32"_s : Tr::tr("ETH32 (custom %1)").arg(product),
            .serial = serialText(product, batch, unit),
            .simulated = batch == simulatorBatch};
}

AnalogSource AnalogSource::fromCode(quint8 code)
{
    if (code < 0x08)
        return {.plus = code};
    if (code < 0x10) {
        const int low = (code & 0x04) != 0 ? 2 : 0;
        return {.plus = low + (code & 0x01), .minus = low, .gain = (code & 0x02) != 0 ? 200 : 10};
    }
    if (code < 0x18)
        return {.plus = code - 0x10, .minus = 1};
    if (code < bandGapCode)
        return {.plus = code - 0x18, .minus = 2};
    return {};
}

Choices AnalogSource::choices()
{
    Choices all;
    for (quint8 code = 0; code < bandGapCode; ++code) {
        const AnalogSource source = fromCode(code);
        Choice choice{.key = u"pin%1"_s.arg(*source.plus), .label = pinName(adcPort, *source.plus)};
        if (source.minus) {
            choice.key += u"-pin%1"_s.arg(*source.minus);
            choice.label += u" − "_s + pinName(adcPort, *source.minus);
        }
        if (source.gain > 1) {
            choice.key += u"x%1"_s.arg(source.gain);
            choice.label += u", ×%1"_s.arg(source.gain);
        }
        all.append(choice);
    }
    return all + Choices{{u"1.22v"_s, Tr::tr("Internal 1.22 V")}, {u"ground"_s, Tr::tr("Ground")}};
}

double AnalogSource::volts(double raw, double reference) const
{
    constexpr double half = adcSteps / 2.0;
    return minus ? (raw - half) * reference / (half * gain) : raw * reference / adcSteps;
}

double AnalogSource::raw(double volts, double reference) const
{
    constexpr double half = adcSteps / 2.0;
    return minus ? volts * half * gain / reference + half : volts * adcSteps / reference;
}

double dutyPercent(quint16 duty, quint16 period)
{
    return 100.0 * (std::min(duty, period) + 1) / (period + 1);
}

quint16 dutyCounts(double percent, quint16 period)
{
    return static_cast<quint16>(std::clamp<int>(qRound(percent / 100 * (period + 1)) - 1, 0, period));
}

} // namespace pinbench::eth32
