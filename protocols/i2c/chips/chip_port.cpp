#include "protocols/i2c/chips/chip_port.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/device/driver.h"

#include <bit>

namespace pinbench {

namespace {

/// One port of one chip. The bindings keep copies.
struct Expander {
    std::shared_ptr<ChipRegisters> chip;
    ChipPort port;
    std::shared_ptr<PinUses> uses;

    [[nodiscard]] QStringList pins() const
    {
        return numberedNames(chip->fitted().name() + u'.' + port.name, 0, 8);
    }
    [[nodiscard]] PinMask outputs() const
    {
        return port.inputs ? static_cast<PinMask>(~chip->byte(*port.inputs)) : uses->outputs;
    }
    /// As they are on the wire, although the chip may invert what it says of its inputs.
    [[nodiscard]] PinMask levels() const
    {
        return static_cast<PinMask>(chip->byte(port.levels) ^
                                    (port.inverted ? chip->byte(*port.inverted) & ~outputs() : 0));
    }
};

Task<void> changeChipBits(Expander expander, qsizetype reg, PinMask mask, PinMask bits)
{
    CO_TRY(co_await expander.chip->prepareWrite());
    CO_TRY(
        co_await expander.chip->store(reg, toBigEndian(withBits(expander.chip->byte(reg), mask, bits), 1)));
    co_return checkPinsFollowed(expander.pins(), (expander.chip->byte(reg) ^ bits) & mask, QString());
}

Task<void> writeLatched(Expander expander, PinMask mask, PinMask levels)
{
    CO_TRY(co_await changeChipBits(expander, *expander.port.latch, mask, levels));
    co_return checkPinsFollowed(
        expander.pins(), (expander.levels() ^ levels) & mask & expander.outputs(),
        Tr::tr("The board drives it, so something outside holds the line. Look for a short circuit."));
}

/// A write sets all eight pins, and a 0 that is read may be the chip's own or come from outside.
Task<void> writeUnlatched(Expander expander, PinMask mask, PinMask levels)
{
    PinUses &uses = *expander.uses;
    const QStringList pins = expander.pins();
    if (const auto inputs = static_cast<PinMask>(mask & uses.known & ~uses.outputs & ~levels); inputs != 0)
        co_return invalid(
            Tr::tr("%1 is marked as an input. Nothing was written.").arg(pins.at(std::countr_zero(inputs))));
    CO_TRY(co_await expander.chip->prepareWrite());
    const PinMask read = expander.levels();
    if (const auto doubtful = static_cast<PinMask>(~read & ~mask & ~uses.known); doubtful != 0) {
        QStringList settings;
        for (int bit = 0; bit < pins.size(); ++bit) {
            if (bitOf(doubtful, bit))
                settings.append(directionSetting(pins.at(bit)));
        }
        co_return fail(
            ErrorKind::Invalid,
            Tr::tr("This chip cannot tell whether it drives a pin that reads 0. Nothing was written."),
            Tr::tr("First mark each such pin as an input or an output, in its menu or by its setting: %1.")
                .arg(firstFew(settings, 7)));
    }
    uses.outputs |= mask & ~uses.known & ~levels;
    uses.known |= mask & ~levels;
    const auto others = static_cast<PinMask>(read | ~uses.outputs | uses.heldLow);
    CO_TRY(
        co_await expander.chip->store(expander.port.levels, toBigEndian(withBits(others, mask, levels), 1)));
    uses.heldLow = withBits(uses.heldLow, mask, levels & ~expander.levels());
    co_return checkPinsFollowed(
        pins, (expander.levels() ^ levels) & mask,
        Tr::tr("The chip only pulls up weakly, and something outside holds the line."));
}

} // namespace

void describeChipPort(const std::shared_ptr<ChipRegisters> &chip, const ChipPort &port,
                      const std::shared_ptr<PinUses> &uses, Bindings &bindings)
{
    const Expander expander{chip, port, uses};
    PortBinding binding{
        .observe =
            [expander](int bit) {
                if (!expander.chip->problem().isEmpty())
                    return Observation{.note = expander.chip->problem()};
                Observation seen = observeBit(expander.levels(), bit);
                if (expander.port.latch && !bitOf(expander.outputs(), bit))
                    seen.preset = bitOf(expander.chip->byte(*expander.port.latch), bit);
                return seen;
            },
        .write =
            [expander](PinMask mask, PinMask levels) {
                return (expander.port.latch ? writeLatched : writeUnlatched)(expander, mask, levels);
            },
        .outputs = [expander] { return expander.outputs(); },
        .setDirection =
            [expander](PinMask mask, bool output) {
                if (expander.port.inputs)
                    return changeChipBits(expander, *expander.port.inputs, mask, output ? PinMask{0} : mask);
                expander.uses->known |= mask;
                expander.uses->outputs = withBits(expander.uses->outputs, mask, output ? mask : 0);
                return ready<void>({});
            },
        .knownDirections =
            [expander] {
                return !expander.port.inputs
                           ? expander.uses->known
                           : static_cast<PinMask>(expander.chip->problem().isEmpty() ? 0xFF : 0);
            },
        .directions = port.inputs ? Persistence::Volatile : Persistence::Application};
    const QString name = chip->fitted().name() + u'.' + port.name;
    const QStringList pins = expander.pins();
    bindings.add({.name = name, .label = chip->description().ports.size() > 1 ? name : chip->fitted().name()},
                 plainPins(pins), binding);
    for (int bit = 0; port.pullUps && bit < pins.size(); ++bit) {
        const auto mask = static_cast<PinMask>(1U << bit);
        bindings.add(Setting{.name = pins.at(bit) + u".pullup"_s,
                             .label = Tr::tr("Pull-up"),
                             .domain = offOn(),
                             .topic = Topic::Pins,
                             .channel = pins.at(bit),
                             .role = SettingRole::PullUp},
                     {.observe =
                          [chip, reg = *port.pullUps, bit] {
                              return chip->problem().isEmpty()
                                         ? Observation{offOrOn(bitOf(chip->byte(reg), bit))}
                                         : Observation{.note = chip->problem()};
                          },
                      .write =
                          [expander, mask](const Value &value) {
                              return changeChipBits(expander, *expander.port.pullUps, mask,
                                                    isOn(value) ? mask : PinMask{0});
                          }});
    }
}

} // namespace pinbench
