#include "protocols/i2c/chips/attached_chips.h"

#include "protocols/base/text.h"
#include "protocols/device/driver.h"
#include "protocols/i2c/chips/chip_port.h"

namespace pinbench {

struct AttachedChips::Chip {
    std::shared_ptr<ChipRegisters> registers;
    QList<std::shared_ptr<PinUses>> pinUses; ///< By port.
    QHash<QString, double> parameters;
};

namespace {

using ChipPtr = std::shared_ptr<AttachedChips::Chip>;

/// With the scale that applies now.
RegisterField scaledField(const ChipRegisters &chip, const ChipValue &value)
{
    RegisterField field = value.where.field;
    field.scale = value.scales.value(
        value.scaledBy ? value.scaledBy->field.bitsIn(chip.bytes(value.scaledBy->reg)) : 0, 1);
    return field;
}

Range rangeOfField(const ChipValue &value, const RegisterField &field)
{
    Range range = field.range(value.unit);
    range.minimum = std::max(range.minimum, value.minimum.value_or(range.minimum));
    range.maximum = std::min(range.maximum, value.maximum.value_or(range.maximum));
    return range;
}

Range presentRange(const AttachedChips::Chip &chip, const ChipValue &value)
{
    Range range = rangeOfField(value, scaledField(*chip.registers, value));
    if (const double divisor = chip.parameters.value(value.per, 1); divisor != 1)
        range = {range.minimum / divisor, range.maximum / divisor, range.decimals, range.unit};
    return range;
}

Observation observeChipValue(const AttachedChips::Chip &chip, const ChipValue &value)
{
    const ChipRegisters &registers = *chip.registers;
    const QString why = registers.problem().isEmpty() ? registers.unmet(value.needs) : registers.problem();
    if (!why.isEmpty())
        return {.note = why};
    const QByteArray bytes =
        value.select ? registers.converted(value.name) : registers.bytes(value.where.reg);
    if (bytes.isEmpty())
        return {.note = registers.wasLocked() ? Tr::tr("Reading it takes a write, and the board is locked.")
                                              : Tr::tr("The chip has not finished a conversion of it.")};
    if (!value.choices.isEmpty())
        return {value.choices.at(value.where.field.bitsIn(bytes))};
    if (!value.per.isEmpty() && !chip.parameters.contains(value.per))
        return {.note = Tr::tr("It is worked out from %1. Set that first.")
                            .arg(registers.fitted().name() + u'.' + value.per)};
    const RegisterField field = scaledField(registers, value);
    return {.value = field.decode(bytes) / chip.parameters.value(value.per, 1),
            .raw = static_cast<qint64>(field.countIn(bytes))};
}

Task<void> writeChipValue(ChipPtr chip, ChipValue value, Value wanted)
{
    ChipRegisters &registers = *chip->registers;
    const qsizetype reg = value.where.reg;
    CO_TRY(co_await registers.prepareWrite());
    if (const QString why = registers.unmet(value.needs); !why.isEmpty())
        co_return fail(ErrorKind::Refused, why, Tr::tr("Nothing was written."));
    const RegisterField field = scaledField(registers, value);
    const QByteArray content = field.encode(
        wanted.isNumber() ? wanted.number() : static_cast<double>(value.choices.indexOf(wanted.word())),
        registers.bytes(reg));
    CO_TRY(co_await registers.store(reg, content));
    if (field.bitsIn(registers.bytes(reg)) != field.bitsIn(content))
        co_return didNotFollow(registers.fitted().name() + u'.' + value.name);
    co_return {};
}

void describeChipValue(const ChipPtr &chip, const ChipValue &value, Bindings &bindings)
{
    const QString owner = chip->registers->fitted().name();
    const QString name = owner + u'.' + value.name;
    Binding binding{.observe = [chip, value] { return observeChipValue(*chip, value); }};
    if (value.role != ChipValue::Role::Input)
        binding.write = [chip, value](const Value &wanted) { return writeChipValue(chip, value, wanted); };
    if (value.scaledBy || !value.per.isEmpty())
        binding.range = [chip, value](const Lookup & /*planned*/) { return presentRange(*chip, value); };
    if (value.role != ChipValue::Role::Setting) {
        const ChannelKind kind =
            value.role == ChipValue::Role::Input ? ChannelKind::AnalogInput : ChannelKind::AnalogOutput;
        return bindings.add(Channel{.name = name, .kind = kind, .range = presentRange(*chip, value)},
                            binding);
    }
    QStringList keys = value.choices;
    keys.removeDuplicates();
    const bool isSwitch = keys == QStringList{u"off"_s, u"on"_s};
    bindings.add(Setting{.name = name,
                         .label = value.name,
                         .domain = keys.isEmpty() ? Domain(presentRange(*chip, value))
                                                  : Domain(isSwitch ? offOn() : plainChoices(keys)),
                         .group = owner,
                         .warning = value.switchesOutput ? Tr::tr("This can switch an output of the chip.")
                                                         : QString()},
                 binding);
}

void describeChipParameter(const ChipPtr &chip, const ChipParameter &parameter, Bindings &bindings)
{
    const QString owner = chip->registers->fitted().name();
    bindings.add(
        Setting{.name = owner + u'.' + parameter.name,
                .label = parameter.name,
                .domain = Range{.minimum = 0.0001, .maximum = 1e6, .decimals = 4, .unit = parameter.unit},
                .group = owner,
                .persistence = Persistence::Application},
        {.observe =
             [chip, key = parameter.name] {
                 return chip->parameters.contains(key) ? Observation{chip->parameters.value(key)}
                                                       : Observation();
             },
         .write =
             [chip, key = parameter.name](const Value &value) {
                 chip->parameters.insert(key, value.number());
                 return ready<void>({});
             }});
}

} // namespace

void AttachedChips::describeFitted(const Fitting &fitting, Bindings &bindings)
{
    const QList<ChipPtr> before = std::exchange(m_chips, {});
    for (const FittedChip &fitted : fitting.chips) {
        const auto kept = std::ranges::find_if(
            before, [&](const ChipPtr &each) { return each->registers->fitted() == fitted; });
        const ChipPtr chip =
            kept != before.end()
                ? *kept
                : std::make_shared<Chip>(Chip{std::make_shared<ChipRegisters>(m_bus, m_link, fitted)});
        m_chips.append(chip);
        const ChipDescription &description = chip->registers->description();
        while (chip->pinUses.size() < description.ports.size())
            chip->pinUses.append(std::make_shared<PinUses>());
        for (qsizetype index = 0; index < description.ports.size(); ++index)
            describeChipPort(chip->registers, description.ports.at(index), chip->pinUses.at(index), bindings);
        for (const ChipValue &value : description.values)
            describeChipValue(chip, value, bindings);
        for (const ChipParameter &parameter : description.parameters)
            describeChipParameter(chip, parameter, bindings);
    }
}

Task<void> AttachedChips::readFitted(Depth depth, bool locked)
{
    for (const ChipPtr &chip : std::as_const(m_chips))
        CO_TRY(co_await chip->registers->poll(depth, locked));
    co_return {};
}

} // namespace pinbench
