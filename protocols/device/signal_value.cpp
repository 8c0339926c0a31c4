#include "protocols/device/signal_value.h"

#include "protocols/base/text.h"
#include "protocols/device/device.h"

#include <cmath>

namespace pinbench {

namespace {

QString misfitText(const Signal &signal, const Range &own)
{
    return Tr::tr("It is scaled for %1, but the board has this channel in %2.")
        .arg(signal.points->rawUnit, own.unit);
}

} // namespace

QString SignalValue::text(const QLocale &locale) const
{
    if (brokenWire)
        return Tr::tr("broken wire");
    if (stopped)
        return Tr::tr("off");
    return number ? displayValue(range, *number, locale) : u"–"_s;
}

SignalValue signalValue(const Signal &signal, const KnownChannel &channel, std::optional<double> reading)
{
    const Range &own = channel.range;
    if (!signal.fits(own.unit))
        return {.number = reading, .range = own, .problem = misfitText(signal, own)};
    SignalValue value{.range = signal.shownRange(own)};
    if (!reading)
        return value;
    const std::optional<double> limit =
        channel.kind == ChannelKind::AnalogInput ? signal.brokenWireLimit(own.unit) : std::nullopt;
    value.brokenWire = limit && *reading < *limit;
    if (value.brokenWire)
        value.problem = Tr::tr("Broken wire: the board reads %1, and a working sensor gives at least %2.")
                            .arg(displayValue(own, *reading), displayValue(own, *limit));
    else
        value.number = signal.apply(*reading);
    return value;
}

SignalValue signalValue(const Device &device, const QString &channel)
{
    const Reading reading = device.reading(channel);
    const KnownChannel known = channelOf(device, channel).value_or(KnownChannel());
    SignalValue value = signalValue(device.labels().signalOn(channel), known,
                                    reading.value ? std::optional(reading.value->number()) : std::nullopt);
    value.stopped = known.kind == ChannelKind::Pwm && reading.idle;
    if (!reading.value && !reading.note.isEmpty() && value.problem.isEmpty())
        value.problem = Tr::tr("It has no reading: %1.").arg(reading.note);
    return value;
}

std::optional<KnownChannel> channelOf(const Device &device, const QString &name)
{
    if (const Channel *channel = device.description().channel(name))
        return KnownChannel{channel->name, channel->kind, std::get<Range>(device.readings().domain(name))};
    if (!device.known())
        return std::nullopt;
    const QList<KnownChannel> &known = device.known()->channels;
    const auto found = std::ranges::find(known, name, &KnownChannel::name);
    return found == known.end() ? std::nullopt : std::optional(*found);
}

bool isInUsersUnit(const Signal &signal, const Range &own, const QString &unit, BareNumber bare)
{
    const QString shown = signal.unit.isEmpty() ? own.unit : signal.unit;
    const bool isShown = !unit.isEmpty() && convertUnit(1, unit, shown).has_value();
    const bool isOwn = !unit.isEmpty() && convertUnit(1, unit, own.unit).has_value();
    if (isShown != isOwn)
        return isShown;
    // Where both fit, as mV and V do, the one that is spelled the same decides.
    const bool spelledShown = unit.compare(shown, Qt::CaseInsensitive) == 0;
    const bool spelledOwn = unit.compare(own.unit, Qt::CaseInsensitive) == 0;
    return spelledShown == spelledOwn || unit.isEmpty() ? bare == BareNumber::InUsersUnit : spelledShown;
}

Range writableRange(const Signal &signal, const Range &own)
{
    Range shown = signal.shownRange(own);
    if (signal.points) {
        const auto [least, most] = std::minmax(signal.points->low, signal.points->high);
        shown.minimum = std::max(shown.minimum, least);
        shown.maximum = std::min(shown.maximum, most);
    }
    return shown;
}

Result<Value> parseSignalValue(const Readings &readings, const QString &channel, const Signal &signal,
                               const QString &text, BareNumber bare, const Notation &notation,
                               const Arguments &planned)
{
    const Domain domain = readings.domain(channel, planned);
    const auto *own = std::get_if<Range>(&domain);
    const QString typedUnit = splitQuantity(text).value_or(Quantity()).unit;
    if (own == nullptr || !readings.isWritable(channel) ||
        !isInUsersUnit(signal, *own, typedUnit.isEmpty() ? notation.unit : typedUnit, bare))
        return readings.parse(channel, text, planned, notation);

    const QString name = signal.tag.isEmpty() ? channel : signal.tag;
    if (!signal.fits(own->unit))
        return invalid(name + u": "_s + misfitText(signal, *own));
    const Result<Value> value = parseValue(writableRange(signal, *own), text, notation);
    if (!value)
        return invalid(name + u": "_s + value.error().message);
    const double raw = std::clamp(signal.invert(value->number()), own->minimum, own->maximum);
    return Value(own->decimals == 0 ? std::round(raw) : raw);
}

} // namespace pinbench
