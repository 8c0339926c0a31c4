#include "protocols/boards/roeth/register_map.h"

#include "protocols/base/text.h"

namespace pinbench::roeth {
namespace {

constexpr double steps = 65536;

constexpr auto analogModes = std::to_array<AnalogMode>({
    {0x00, "0-10v", 0, 10},
    {0x01, "0-5v", 0, 5},
    {0x02, "0-2.5v", 0, 2.5},
    {0x04, "0-20v", 0, 20},
    {0x40, "+-10v", -10, 10},
    {0x41, "+-5v", -5, 5},
    {0x42, "+-2.5v", -2.5, 2.5},
    {0x44, "+-20v", -20, 20},
    {0x03, "0-10v-18bit", 0, 10},
    {0x43, "+-10v-18bit", -10, 10},
    {0x80, "0-20ma", 0, 20},
    {0x81, "4-20ma", 4, 20},
    {0x82, "0-24ma", 0, 24},
    {0x84, "0-50ma", 0, 50},
});

/// As start and size of one count. An input measures 0 to 25 mA in each of the smaller current ranges.
std::pair<double, double> inputScale(const AnalogMode &mode)
{
    if (mode.isCurrent())
        return {0, std::max(mode.high, 25.0) / steps};
    return {mode.low, (mode.high - mode.low) / (mode.isWide() ? 4 * steps : steps)};
}

} // namespace

QString kindText(Kind kind)
{
    return QStringList{Tr::tr("Outputs"),         Tr::tr("Inputs"),           Tr::tr("TTL pins"),
                       Tr::tr("D/A channels"),    Tr::tr("A/D channels"),     Tr::tr("Steppers"),
                       Tr::tr("Change flags"),    Tr::tr("Input counters"),   Tr::tr("Temperatures"),
                       Tr::tr("48-bit counters"), Tr::tr("Pulse generators"), Tr::tr("PWM channels")}
        .at(static_cast<int>(kind));
}

std::span<const AnalogMode> AnalogMode::all()
{
    return analogModes;
}

const AnalogMode *AnalogMode::find(quint8 code)
{
    const auto *found = std::ranges::find(analogModes, code, &AnalogMode::code);
    return found == analogModes.end() ? nullptr : found;
}

const AnalogMode *AnalogMode::find(const Value &key)
{
    const auto *found = std::ranges::find_if(
        analogModes, [&](const AnalogMode &mode) { return key.word() == QLatin1StringView(mode.key); });
    return found == analogModes.end() ? nullptr : found;
}

Range AnalogMode::range() const
{
    return {.minimum = low,
            .maximum = high,
            .decimals = isWide() ? 5 : 4,
            .unit = isCurrent() ? u"mA"_s : u"V"_s};
}

Choice AnalogMode::choice() const
{
    const QString top = QLocale().toString(high) + u' ' + range().unit;
    const QString label = low < 0 ? u'±' + top : Tr::tr("%1 to %2").arg(QLocale().toString(low), top);
    return {QString::fromLatin1(key), isWide() ? Tr::tr("%1, 18 bits").arg(label) : label};
}

quint32 AnalogMode::inputRaw(quint32 analogRegister) const
{
    return analogRegister & (isWide() ? 0x3FFFFU : 0xFFFFU);
}

double AnalogMode::inputValue(quint32 raw) const
{
    const auto [start, step] = inputScale(*this);
    return start + raw * step;
}

quint32 AnalogMode::rawOfInput(double value) const
{
    const auto [start, step] = inputScale(*this);
    return static_cast<quint32>(std::clamp<qint64>(qRound64((value - start) / step), 0, inputRaw(~0U)));
}

double AnalogMode::outputValue(quint16 raw) const
{
    return low + raw * (high - low) / steps;
}

quint16 AnalogMode::rawOfOutput(double value) const
{
    // Full scale computes to 65536, which would wrap to the bottom of the range.
    return static_cast<quint16>(std::clamp(qRound((value - low) / (high - low) * steps), 0, 0xFFFF));
}

std::optional<double> temperatureOf(quint32 temperatureRegister)
{
    const quint32 decimals = (temperatureRegister >> 16) & 0xFF;
    if (decimals != 1 && decimals != 2)
        return std::nullopt;
    const double magnitude = (temperatureRegister & 0x7FFF) / (decimals == 1 ? 10.0 : 100.0);
    return (temperatureRegister & 0x8000) != 0 ? -magnitude : magnitude;
}

QString firmwareText(QByteArrayView digits)
{
    if (digits.size() != 4 ||
        !std::ranges::all_of(digits, [](char digit) { return digit >= '0' && digit <= '9'; }))
        return {};
    return QString::number(digits.first(2).toInt()) + u'.' + QString::fromLatin1(digits.last(2));
}

} // namespace pinbench::roeth
