#include "protocols/device/bindings.h"

#include "protocols/base/text.h"

namespace pinbench {

void Bindings::addEntry(Entry entry)
{
    Q_ASSERT(entry.name == entry.name.toLower() && !m_index.contains(entry.name));
    m_index.insert(entry.name, m_entries.size());
    m_entries.append(std::move(entry));
}

void Bindings::add(const Channel &channel, Binding binding)
{
    m_description.channels.append(channel);
    addEntry({.name = channel.name, .domain = channel.range, .binding = std::move(binding)});
}

void Bindings::add(const Setting &setting, Binding binding)
{
    m_description.settings.append(setting);
    addEntry({.name = setting.name,
              .domain = setting.domain,
              .persistence = setting.persistence,
              .binding = std::move(binding)});
}

void Bindings::add(const Action &action, Performer performer)
{
    m_description.actions.append(action);
    m_performers.emplace(action.name, std::move(performer));
}

void Bindings::add(Port port, const QList<Channel> &pins, const PortBinding &binding)
{
    const Choices directions{{.key = directionValue(false).word(), .label = Tr::tr("Input")},
                             {.key = directionValue(true).word(), .label = Tr::tr("Output")}};
    for (int bit = 0; bit < pins.size(); ++bit) {
        const Channel &pin = pins[bit];
        port.pins.append(pin.name);
        if (pin.name.isEmpty())
            continue;
        const auto mask = static_cast<PinMask>(1U << bit);
        Binding level{.observe = [observe = binding.observe, bit] { return observe(bit); }};
        if (binding.write) {
            level.write = [write = binding.write, mask](const Value &value) {
                return write(mask, value.integer() != 0 ? mask : PinMask{0});
            };
        }
        add(pin, level);
        if (port.direction != PinDirection::Configurable)
            continue;
        add(Setting{.name = directionSetting(pin.name),
                    .label = Tr::tr("Direction"),
                    .domain = directions,
                    .topic = Topic::Pins,
                    .channel = pin.name,
                    .role = SettingRole::Direction,
                    .persistence = binding.directions},
            {.observe =
                 [outputs = binding.outputs, known = binding.knownDirections, mask] {
                     return known && (known() & mask) == 0
                                ? Observation()
                                : Observation{directionValue((outputs() & mask) != 0)};
                 },
             .write = [set = binding.setDirection,
                       mask](const Value &value) { return set(mask, isOutput(value)); }});
    }
    m_description.ports.append(port);
    m_ports.insert(port.name, binding);
}

PortState Bindings::stateOf(const Port &port) const
{
    const auto binding = m_ports.constFind(port.name);
    return binding != m_ports.cend() && binding->state ? binding->state()
                                                       : PortState{port.direction, port.help};
}

bool Bindings::hasSameEntries(const Bindings &other) const
{
    return m_index == other.m_index && m_description.identity == other.m_description.identity;
}

} // namespace pinbench
