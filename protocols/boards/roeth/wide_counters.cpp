#include "protocols/boards/roeth/wide_counters.h"

#include "protocols/base/text.h"
#include "protocols/device/driver.h"

namespace pinbench::roeth {
namespace {

constexpr qsizetype wideCountBytes = 6;
constexpr std::array<quint16, 6> counterFunctions{0x0, 0x1, 0x2, 0xD, 0xE, 0xF};

quint16 wideCounterAt(int counter)
{
    return at::nth(at::wideCounters, counter, wideCounterStride);
}

quint16 wideModeAt(int counter)
{
    return wideCounterAt(counter) + wideCounterModeOffset;
}

QString wideCounterName(int counter)
{
    return u"wcnt%1"_s.arg(counter);
}

} // namespace

WideCounterMode WideCounters::modeOf(int counter) const
{
    // Bit 8 is the input's level, and no part of the mode.
    return {static_cast<quint16>(m_client.value(wideModeAt(counter), 2) & ~0x100U)};
}

Task<void> WideCounters::pollOne(int counter)
{
    CO_TRY(co_await m_client.pollChannels(wideModeAt(counter), 1, 2, 2));
    if (!m_client.isRefused(wideModeAt(counter)) && modeOf(counter).isSafeToRead())
        CO_TRY(
            co_await m_client.pollChannels(wideCounterAt(counter), 1, wideCounterStride, wideCounterStride));
    co_return {};
}

Task<void> WideCounters::poll()
{
    for (int counter = 0; counter < count(); ++counter)
        CO_TRY(co_await pollOne(counter));
    co_return {};
}

Observation WideCounters::observe(int counter) const
{
    const WideCounterMode mode = modeOf(counter);
    Observation seen{.note = Tr::tr("In this mode reading may reset it, so it is read only when you ask.")};
    if (mode.isSafeToRead()) {
        seen = m_client.unlessRefused(
            wideCounterAt(counter),
            {.value = static_cast<double>(m_client.value(wideCounterAt(counter), wideCountBytes)),
             .note = mode.counts() ? QString()
                                   : Tr::tr("This is the module’s raw result. Its unit is not documented.")});
    }
    return m_client.unlessRefused(wideModeAt(counter), seen);
}

void WideCounters::describe(Bindings &bindings)
{
    for (int counter = 0; counter < count(); ++counter) {
        bindings.add(Channel{.name = wideCounterName(counter),
                             .kind = ChannelKind::Counter,
                             .range = {.maximum = 0xFFFFFFFFFFFF}},
                     {.observe = [this, counter] { return observe(counter); }});
        describeMode(bindings, counter);
    }
    if (count() > 0)
        describeActions(bindings);
}

void WideCounters::describeMode(Bindings &bindings, int counter)
{
    const QString name = wideCounterName(counter);
    const auto setting = [&name](const QString &suffix, const QString &label, const Domain &domain) {
        return Setting{.name = name + suffix,
                       .label = label,
                       .domain = domain,
                       .topic = Topic::Counters,
                       .channel = name};
    };
    const Choices functions{{u"count"_s, Tr::tr("Count rising edges")}, {u"count-x2"_s, Tr::tr("Count ×2")},
                            {u"count-x4"_s, Tr::tr("Count ×4")},        {u"period"_s, Tr::tr("Period")},
                            {u"frequency"_s, Tr::tr("Frequency")},      {u"pwm"_s, Tr::tr("PWM")}};
    // The next four bits mean something else in each function, so a new function starts with 0 there.
    Setting function = setting(u".function"_s, Tr::tr("Function"), functions);
    function.role = SettingRole::Unrepeatable;
    bindings.add(function,
                 {.observe =
                      [this, counter, functions] {
                          return m_client.unlessRefused(
                              wideModeAt(counter),
                              observeChoice(functions,
                                            std::ranges::find(counterFunctions, modeOf(counter).function()) -
                                                counterFunctions.begin()));
                      },
                  .write =
                      [this, counter, functions](const Value &value) {
                          return writeMode(counter, 0x00FF, counterFunctions[indexOf(functions, value)]);
                      }});
    const Choices filters = plainChoices(
        u"20ns 100ns 250ns 500ns 1us 2.5us 5us 10us 25us 50us 100us 250us 500us 1ms 2.5ms 5ms"_s.split(u' '));
    Setting filter = setting(u".filter"_s, Tr::tr("Input filter"), filters);
    filter.role = SettingRole::Unrepeatable;
    bindings.add(filter, {.observe =
                              [this, counter, filters] {
                                  return m_client.unlessRefused(
                                      wideModeAt(counter), observeChoice(filters, modeOf(counter).filter()));
                              },
                          .write =
                              [this, counter, filters](const Value &value) {
                                  return writeMode(counter, 0xF000,
                                                   static_cast<quint16>(indexOf(filters, value) << 12));
                              }});
    Setting word = setting(u".mode"_s, Tr::tr("Mode word"), Range{.maximum = 0xFFFF, .hexDigits = 4});
    word.help = Tr::tr(
        "All of the mode: function, reset or gate, and filter. The board’s page in the manual has its bits.");
    bindings.add(word, {.observe =
                            [this, counter] {
                                return m_client.unlessRefused(wideModeAt(counter),
                                                              {static_cast<double>(modeOf(counter).word)});
                            },
                        .write =
                            [this, counter](const Value &value) {
                                return writeMode(counter, 0xFFFF, static_cast<quint16>(value.integer()));
                            }});
}

void WideCounters::describeActions(Bindings &bindings)
{
    const Choices counters = plainChoices(numberedNames(u"wcnt"_s, 0, count()));
    const QList<Parameter> which{{u"counter"_s, Tr::tr("Counter"), counters}};
    const auto chosen = [counters](const Arguments &arguments) {
        return indexOf(counters, arguments.value(u"counter"_s));
    };
    bindings.add(Action{.name = u"read-wide-counter"_s,
                        .label = Tr::tr("Read 48-bit"),
                        .topic = Topic::Counters,
                        .parameters = which,
                        .help = Tr::tr("For a 48-bit counter that is not polled."),
                        .warning = Tr::tr("Reading here resets the counter, also for every other program.")},
                 [this, chosen](const Arguments &arguments) { return take(chosen(arguments)); });
    bindings.add(Action{.name = u"reset-wide-counter"_s,
                        .label = Tr::tr("Reset 48-bit"),
                        .topic = Topic::Counters,
                        .parameters = which,
                        .help = Tr::tr("Sets one 48-bit counter to 0."),
                        .warning = Tr::tr("The count is lost to every other program that uses it.")},
                 [this, chosen](const Arguments &arguments) {
                     const int counter = chosen(arguments);
                     return command(counter, wideCounterAt(counter),
                                    Tr::tr("%1 was reset.").arg(wideCounterName(counter)));
                 });
    bindings.add(
        Action{
            .name = u"latch-wide-counters"_s,
            .label = Tr::tr("Latch 48-bit"),
            .topic = Topic::Counters,
            .parameters = which,
            .help = Tr::tr(
                "Takes the counts of that counter’s group of 8 at the same instant, for those in a latch mode.")},
        [this, chosen](const Arguments &arguments) {
            const int counter = chosen(arguments);
            return command(counter,
                           wideCounterAt(counter - counter % wideCountersPerGroup) + wideCounterLatchOffset,
                           Tr::tr("The group of %1 was latched.").arg(wideCounterName(counter)));
        });
}

Task<void> WideCounters::writeMode(int counter, quint16 mask, quint16 bits)
{
    CO_TRY(co_await m_client.read(wideModeAt(counter), 2));
    const auto wanted = static_cast<quint16>((modeOf(counter).word & ~mask) | bits);
    CO_TRY(co_await m_client.write(wideModeAt(counter), 2, wanted));
    CO_TRY(co_await pollOne(counter));
    if (modeOf(counter).word != (wanted & ~0x100U))
        co_return didNotFollow(wideCounterName(counter) + u".mode"_s);
    co_return {};
}

Task<QString> WideCounters::take(int counter)
{
    CO_TRY(co_await m_client.read(wideCounterAt(counter), wideCounterStride, Effect::Write));
    co_return Tr::tr("%1 stood at %2.")
        .arg(wideCounterName(counter),
             QString::number(m_client.value(wideCounterAt(counter), wideCountBytes)));
}

Task<QString> WideCounters::command(int counter, quint16 address, QString outcome)
{
    CO_TRY(co_await m_client.write(address, 1, 0));
    CO_TRY(co_await pollOne(counter));
    co_return outcome;
}

} // namespace pinbench::roeth
