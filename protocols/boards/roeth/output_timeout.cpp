#include "protocols/boards/roeth/output_timeout.h"

#include "protocols/base/text.h"
#include "protocols/device/driver.h"

namespace pinbench::roeth {
namespace {

constexpr std::array timeoutModes{TimeoutMode::Off, TimeoutMode::Normal, TimeoutMode::AutoReactivate,
                                  TimeoutMode::Secure};

QString armingWarning()
{
    return Tr::tr(
        "Once armed, the module switches its outputs when it hears nothing for the set time. Pinbench’s polling feeds it: that hides a dead controller, and disconnecting trips it. The time cannot be read back, so set it first.");
}

Choices timeoutModeChoices()
{
    return {{u"off"_s, Tr::tr("Off")},
            {u"normal"_s, Tr::tr("Normal"), armingWarning()},
            {u"auto-reactivate"_s, Tr::tr("Auto-reactivate"), armingWarning()},
            {u"secure"_s, Tr::tr("Secure outputs"), armingWarning()}};
}

Choices timeoutStateChoices()
{
    return {{u"off"_s, Tr::tr("Off")}, {u"armed"_s, Tr::tr("Armed")}, {u"tripped"_s, Tr::tr("Tripped")}};
}

qsizetype modeIndexOf(TimeoutState state)
{
    return std::ranges::find(timeoutModes, state.mode()) - timeoutModes.begin();
}

qsizetype stateIndexOf(TimeoutState state)
{
    return !state.isKnown() ? -1 : state.hasTripped() ? 2 : state.isArmed() ? 1 : 0;
}

} // namespace

QString OutputTimeout::stateText(TimeoutState state)
{
    return dotted({timeoutStateChoices().value(stateIndexOf(state)).label,
                   state.code == 0 ? QString() : timeoutModeChoices().value(modeIndexOf(state)).label});
}

Task<void> OutputTimeout::detect()
{
    m_fitted =
        m_fitting.knowsFeatures() ? m_fitting.has(Feature::Timeout) : m_fitting.count(Kind::Outputs) > 0;
    if (m_fitted) {
        CO_LET(code, co_await m_client.readIfPresent(at::timeoutState, 1));
        m_fitted = code && (m_fitting.knowsFeatures() || state().isKnown());
    }
    co_return {};
}

int OutputTimeout::maskWords() const
{
    return m_fitting.has(Feature::TimeoutMasks)
               ? (m_fitting.count(Kind::Outputs) + pinsPerWord - 1) / pinsPerWord
               : 0;
}

Task<void> OutputTimeout::poll(bool thorough)
{
    for (int word = 0; thorough && word < maskWords(); ++word) {
        CO_TRY(co_await m_client.pollChannels(at::nth(at::clearMasks, word, 4), 1, 4, 4));
        CO_TRY(co_await m_client.pollChannels(at::nth(at::setMasks, word, 4), 1, 4, 4));
    }
    co_return co_await m_client.pollChannels(at::timeoutState, 1, 1, 1);
}

bool OutputTimeout::switchesOutputsOn() const
{
    for (int word = 0; word < maskWords(); ++word) {
        if (m_client.value(at::nth(at::setMasks, word, 4), 4) != 0)
            return true;
    }
    return false;
}

QString OutputTimeout::caution() const
{
    const TimeoutState now = state();
    if (!m_fitted || now.code == 0)
        return {};
    QStringList sentences;
    if (!now.isKnown())
        sentences.append(
            Tr::tr("The output time-out is in a state that Pinbench does not know, so take it as armed."));
    else if (now.hasTripped())
        sentences.append(Tr::tr("The output time-out has tripped, and has switched the outputs."));
    else
        sentences.append(Tr::tr("The output time-out is armed."));
    if (!now.isArmed())
        sentences.append(Tr::tr("It protects nothing until it is armed again."));
    else if (now.hasTripped() && now.mode() == TimeoutMode::Secure)
        sentences.append(Tr::tr(
            "The outputs probably take no write now. To release them, switch the time-out off, and then arm it again."));
    else
        sentences.append(
            (now.hasTripped() ? Tr::tr("It is still armed.") + u' ' : QString()) +
            Tr::tr(
                "Pinbench’s polling feeds it: that hides a dead controller, and disconnecting may trip it."));
    if (switchesOutputsOn())
        sentences.append(Tr::tr("Its set mask is not empty, so tripping can switch outputs on."));
    return sentences.join(u' ');
}

QString OutputTimeout::disconnectWarning() const
{
    return m_fitted && state().isArmed()
               ? Tr::tr(
                     "Its output time-out is armed. Unless another program feeds it, it trips and switches the outputs.")
               : QString();
}

void OutputTimeout::describe(Bindings &bindings)
{
    const QString group = Tr::tr("Output time-out");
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
    // These two are set only by hand, because the time that they would run with cannot be read.
    Choices switches = offOn();
    switches.last().warning = armingWarning();
    bindings.add(
        Setting{.name = u"timeout.armed"_s,
                .label = Tr::tr("Armed"),
                .domain = switches,
                .group = group,
                .individual = true},
        {.observe = [this] { return m_client.unlessRefused(at::timeoutState, {offOrOn(state().isArmed())}); },
         .write = [this](const Value &value) { return arm(isOn(value)); }});
    const Choices modes = timeoutModeChoices();
    bindings.add(
        Setting{
            .name = u"timeout.mode"_s,
            .label = Tr::tr("Mode"),
            .domain = modes,
            .group = group,
            .help = Tr::tr(
                "Choosing a mode arms it. After a trip, Normal is disarmed, Auto-reactivate stays armed, and Secure outputs takes no write."),
            .individual = true},
        {.observe =
             [this, modes] {
                 return m_client.unlessRefused(at::timeoutState, observeChoice(modes, modeIndexOf(state())));
             },
         .write =
             [this, modes](const Value &value) {
                 return writeMode(timeoutModes[indexOf(modes, value)], u"timeout.mode"_s);
             }});
    const Choices states = timeoutStateChoices();
    bindings.add(
        Setting{.name = u"timeout.state"_s, .label = Tr::tr("State"), .domain = states, .group = group},
        {.observe = [this, states] {
            return m_client.unlessRefused(at::timeoutState, observeChoice(states, stateIndexOf(state())));
        }});
    describeMasks(bindings);
}

void OutputTimeout::describeMasks(Bindings &bindings)
{
    for (int word = 0; word < maskWords(); ++word) {
        const int first = word * pinsPerWord;
        const int last = std::min(first + pinsPerWord, m_fitting.count(Kind::Outputs)) - 1;
        for (const bool sets : {false, true}) {
            const quint16 address = at::nth(sets ? at::setMasks : at::clearMasks, word, 4);
            bindings.add(
                Setting{.name = (sets ? u"timeout.set%1"_s : u"timeout.clear%1"_s).arg(word),
                        .label =
                            (sets ? Tr::tr("Set mask of do%1 to do%2") : Tr::tr("Clear mask of do%1 to do%2"))
                                .arg(first)
                                .arg(last),
                        .domain = Range{.maximum = 0xFFFFFFFF, .hexDigits = 8},
                        .group = Tr::tr("Output time-out"),
                        .help = sets ? Tr::tr("A 1 probably means that tripping switches that output on.")
                                     : Tr::tr("A 1 probably means that tripping switches that output off.")},
                {.observe = [this, address] {
                    return m_client.unlessRefused(address, {static_cast<double>(m_client.value(address, 4))});
                }});
        }
    }
}

Task<void> OutputTimeout::arm(bool on)
{
    // A mode that another program has chosen is kept.
    CO_TRY(co_await m_client.read(at::timeoutState, 1));
    const TimeoutMode armed = state().code != 0 && state().isKnown() ? state().mode() : TimeoutMode::Normal;
    const TimeoutMode mode = on ? armed : TimeoutMode::Off;
    co_return co_await writeMode(mode, u"timeout.armed"_s);
}

Task<void> OutputTimeout::writeMode(TimeoutMode mode, QString name)
{
    CO_TRY(co_await m_client.write(at::timeoutSwitch, 1, qToUnderlying(mode)));
    CO_TRY(co_await m_client.read(at::timeoutState, 1));
    if (state().code != qToUnderlying(mode))
        co_return didNotFollow(
            name, Tr::tr("Firmware from before 2021 has only the normal mode. The time-out is now: %1.")
                      .arg(stateText(state())));
    co_return {};
}

} // namespace pinbench::roeth
