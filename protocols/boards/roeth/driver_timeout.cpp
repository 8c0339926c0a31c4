#include "protocols/base/text.h"
#include "protocols/boards/roeth/driver.h"

namespace pinbench::roeth {

void RoDriver::describeTimeout(Bindings &bindings)
{
    const QString group = Tr::tr("Output time-out");
    const auto state = [this] { return static_cast<qsizetype>(m_client.value(at::timeoutState, 1)); };
    bindings.add(Setting{.name = u"timeout.time"_s,
                         .label = Tr::tr("Time"),
                         .domain = Range{.minimum = 0.1, .maximum = 6553.5, .decimals = 1, .unit = u"s"_s},
                         .group = group,
                         .role = SettingRole::Unrepeatable,
                         .help = Tr::tr("Set it before arming.")},
                 {.observe = [] { return Observation{.note = Tr::tr("The module cannot report this.")}; },
                  .write =
                      [this](const Value &value) {
                          return m_client.write(at::timeoutTime, 2, std::max(1, qRound(value.number() * 10)));
                      }});
    Choices switches = offOn();
    switches.last().warning = Tr::tr(
        "Once armed, the module switches its outputs off when it hears nothing for the set time. Pinbench’s traffic probably feeds it: that hides a dead controller, and disconnecting may trip it.");
    bindings.add(
        // Only by hand, because the time that it would run with cannot be read.
        Setting{.name = u"timeout.armed"_s,
                .label = Tr::tr("Armed"),
                .domain = switches,
                .group = group,
                .individual = true},
        {.observe = [state] { return Observation{offOrOn(state() != 0)}; },
         .write = [this](const Value &value) { return switchTimeout(isOn(value)); }});
    const Choices states{
        {u"off"_s, Tr::tr("Off")}, {u"armed"_s, Tr::tr("Armed")}, {u"tripped"_s, Tr::tr("Tripped")}};
    bindings.add(
        Setting{.name = u"timeout.state"_s, .label = Tr::tr("State"), .domain = states, .group = group},
        {.observe = [state, states] { return observeChoice(states, state()); }});
}

Task<void> RoDriver::switchTimeout(bool on)
{
    CO_TRY(co_await m_client.write(at::timeoutSwitch, 1, on));
    CO_LET(state, co_await m_client.read(at::timeoutState, 1));
    if (state != qToUnderlying(on ? TimeoutState::Armed : TimeoutState::Off))
        co_return didNotFollow(u"timeout.armed"_s);
    co_return {};
}

} // namespace pinbench::roeth
