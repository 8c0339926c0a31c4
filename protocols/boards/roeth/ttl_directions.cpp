#include "protocols/boards/roeth/ttl_directions.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/device/refusals.h"

namespace pinbench::roeth {
namespace {

Observation unreported()
{
    return {.note = Tr::tr("The module cannot report this.")};
}

/// `bits` has one for each `pinsPerBit` pins, from `first` on.
QString outputsAfterwards(int first, int count, quint64 bits, int pinsPerBit)
{
    QStringList runs;
    for (int pin = 0; pin < count; ++pin) {
        const int start = pin;
        while (pin < count && bitOf(bits, pin / pinsPerBit))
            ++pin;
        if (pin > start)
            runs.append(u"ttl%1"_s.arg(first + start) +
                        (pin - start > 1 ? u"–%1"_s.arg(first + pin - 1) : QString()));
    }
    return Tr::tr("Outputs afterwards: %1.").arg(runs.isEmpty() ? Tr::tr("none") : runs.join(u", "_s));
}

} // namespace

Task<void> TtlDirections::poll()
{
    for (int word = 0; readsGroups() && word * pinsPerGroupWord < pins(); ++word)
        CO_TRY(co_await m_client.pollChannels(at::nth(at::ttlGroupsRead, word), 1, 4, 4));
    co_return {};
}

Observation TtlDirections::observeGroups(int word) const
{
    const quint16 address = at::nth(at::ttlGroupsRead, word);
    return readsGroups() ? m_client.unlessRefused(address, {static_cast<double>(m_client.value(address, 1))})
                         : unreported();
}

PortState TtlDirections::stateOf(int group) const
{
    // Where single pins can be set, a group's bit does not tell what each of them is.
    const std::optional<Value> groups = observeGroups(group / 8).value;
    if (!groups || setsSinglePins())
        return {PinDirection::Unknown, Tr::tr("direction unknown")};
    return {bitOf(groups->integer(), group % 8) ? PinDirection::Output : PinDirection::Input};
}

Observation TtlDirections::observePins(int first) const
{
    quint32 outputs = 0;
    for (int group = 0; group < 4 && first + group * 8 < pins(); ++group) {
        const PinDirection direction = stateOf(first / 8 + group).direction;
        if (direction == PinDirection::Unknown)
            return unreported();
        outputs |= (direction == PinDirection::Output ? 0xFFU : 0U) << (group * 8);
    }
    return {static_cast<double>(outputs)};
}

void TtlDirections::describe(Bindings &bindings)
{
    const QString warning = Tr::tr(
        "This sets the direction of all these pins at once. New outputs drive the levels that were written last.");
    for (int first = 0; first < pins(); first += pinsPerWord) {
        const int count = std::min(pinsPerWord, pins() - first);
        bindings.add(
            Setting{
                .name = u"ttl.directions%1"_s.arg(first / pinsPerWord),
                .label =
                    Tr::tr("Outputs among ttl%1 to ttl%2, a bit a pin").arg(first).arg(first + count - 1),
                .domain = Range{.maximum = static_cast<double>((quint64{1} << count) - 1), .hexDigits = 8},
                .topic = Topic::Pins,
                .role = SettingRole::Unrepeatable,
                .help =
                    setsSinglePins()
                        ? Tr::tr("A bit for each pin, such as 0x0F. 1 is an output.")
                        : Tr::tr(
                              "A bit for each pin, and 1 is an output. This module sets 8 pins alike, as in 0xFF."),
                .warning = setsSinglePins()
                               ? warning + u' ' +
                                     Tr::tr("It cannot be read back, and that 1 means output is inferred.")
                               : warning},
            {.observe = [this, first] { return observePins(first); },
             .write =
                 [this, first](const Value &value) {
                     return writePins(first, static_cast<quint32>(value.integer()));
                 },
             .warning =
                 [first, count](const Value &value) {
                     return outputsAfterwards(first, count, value.integer(), 1);
                 }});
    }
    for (int word = 0; setsGroups() && word * pinsPerGroupWord < pins(); ++word) {
        const int first = word * pinsPerGroupWord;
        const int count = std::min(pinsPerGroupWord, pins() - first);
        bindings.add(
            Setting{.name = u"ttl.groups%1"_s.arg(word),
                    .label =
                        Tr::tr("Outputs among ttl%1 to ttl%2, a bit for 8").arg(first).arg(first + count - 1),
                    .domain =
                        Range{.maximum = static_cast<double>((1U << ((count + 7) / 8)) - 1), .hexDigits = 2},
                    .topic = Topic::Pins,
                    .role = SettingRole::Unrepeatable,
                    .help = Tr::tr("A bit for each 8 pins. 1 makes them outputs."),
                    .warning = warning},
            {.observe = [this, word] { return observeGroups(word); },
             .write =
                 [this, word](const Value &value) {
                     return writeGroups(word, static_cast<quint8>(value.integer()));
                 },
             .warning =
                 [first, count](const Value &value) {
                     return outputsAfterwards(first, count, value.integer(), 8);
                 }});
    }
}

Task<void> TtlDirections::writeGroups(int word, quint8 groups)
{
    CO_TRY(co_await m_client.write(at::nth(at::ttlGroups, word), 4, groups));
    CO_TRY(co_await poll());
    if (const std::optional<Value> stored = observeGroups(word).value; stored && stored->integer() != groups)
        co_return didNotFollow(u"ttl.groups%1"_s.arg(word));
    co_return {};
}

Task<void> TtlDirections::writePins(int first, quint32 outputs)
{
    if (setsSinglePins())
        co_return co_await m_client.write(at::nth(at::ttlDirections, first / 8), 4, outputs);
    if (!setsGroups())
        co_return invalid(
            Tr::tr("By its feature bits, this module cannot set TTL directions. Nothing was sent."));
    const int word = first / pinsPerGroupWord;
    const int shift = first % pinsPerGroupWord / 8;
    quint8 groups = 0;
    for (int group = 0; group < 4; ++group) {
        const quint32 byte = (outputs >> (group * 8)) & 0xFF;
        if (byte != 0 && byte != 0xFF)
            co_return invalid(
                Tr::tr("This module sets 8 pins alike, so each byte must be 00 or FF. Nothing was sent."));
        groups |= static_cast<quint8>((byte & 1) << (group + shift));
    }
    // One write sets 64 pins, so the other 32 have to be known.
    if (pins() - word * pinsPerGroupWord > pinsPerWord) {
        CO_TRY(co_await poll());
        const std::optional<Value> present = observeGroups(word).value;
        if (!present)
            co_return invalid(
                Tr::tr(
                    "This module sets 64 pins at once, and cannot report the others. Use ttl.groups%1. Nothing was sent.")
                    .arg(word));
        groups = withBits(static_cast<quint8>(present->integer()), 0xFU << shift, groups);
    }
    co_return co_await writeGroups(word, groups);
}

} // namespace pinbench::roeth
