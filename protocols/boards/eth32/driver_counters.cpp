#include "protocols/base/text.h"
#include "protocols/boards/eth32/driver.h"

namespace pinbench::eth32 {

void Eth32Driver::describeCounter(Bindings &bindings, quint8 counter)
{
    const QString name = u"cnt%1"_s.arg(counter);
    const quint16 maximum = counterMaximum(counter);
    const Range range{.maximum = static_cast<double>(maximum)};
    // The high byte of the 8-bit counter is noise.
    const auto valueOf = [this, counter, maximum](Command query) -> double {
        return m_client.word(query, counter) & maximum;
    };

    bindings.add(
        Channel{.name = name,
                .kind = ChannelKind::Counter,
                .range = range,
                .connector = Tr::tr("Connector A, pin %1").arg(firstCounterBit + counter + 1),
                .pin = pinName(counterPort, firstCounterBit + counter)},
        {.observe =
             [this, counter, valueOf] {
                 const bool off = Edge{m_client.byte(Command::GetCounterState, counter)} == Edge::Off;
                 return Observation{.value = valueOf(Command::ReadCounter),
                                    .note = off ? Tr::tr("Not counting: choose an edge.") : QString(),
                                    .idle = off};
             },
         .write =
             [this, counter](const Value &value) {
                 return presetCounter(counter, static_cast<quint16>(value.integer()));
             }});

    const Setting edge{.name = name + u".edge"_s,
                       .label = Tr::tr("Counts on"),
                       .domain = Choices{{u"off"_s, Tr::tr("Off")},
                                         {u"falling"_s, Tr::tr("Falling edge")},
                                         {u"rising"_s, Tr::tr("Rising edge")}},
                       .topic = Topic::Counters,
                       .channel = name};
    bindings.add(edge, choiceBinding(edge, {Command::GetCounterState, counter}, [counter](quint8 code) {
                     return setCounterState(counter, Edge{code});
                 }));

    const auto addLimit = [&](const Setting &setting, Command query, Command command) {
        bindings.add(setting,
                     {.observe = [valueOf, query] { return Observation{valueOf(query)}; },
                      .write =
                          [this, counter, query, command, settingName = setting.name](const Value &value) {
                              const auto limit = static_cast<quint16>(value.integer());
                              return writeWord(setWord(command, counter, limit), {query, counter}, limit,
                                               settingName, counterMaximum(counter));
                          }});
    };
    addLimit({.name = name + u".rollover"_s,
              .label = Tr::tr("Rolls over after"),
              .domain = range,
              .topic = Topic::Counters,
              .channel = name,
              .role = SettingRole::Rollover,
              .help = Tr::tr("A counter that is preset to exactly this value runs past it once.")},
             Command::GetRollover, Command::SetRollover);
    if (counter == 0) {
        addLimit({.name = name + u".threshold"_s,
                  .label = Tr::tr("Event threshold"),
                  .domain = range,
                  .topic = Topic::Counters,
                  .channel = name,
                  .help = Tr::tr("The event fires on passing this value, not on reaching it.")},
                 Command::GetThreshold, Command::SetThreshold);
    }
}

Task<void> Eth32Driver::presetCounter(quint8 counter, quint16 value)
{
    const QList<Block> commands{setWord(Command::WriteCounter, counter, value)};
    const QList<Query> queries{{Command::ReadCounter, counter}, {Command::GetCounterState, counter}};
    CO_TRY(co_await m_client.send(commands, queries, Effect::Write));
    // A running counter may have moved on already.
    const bool running = Edge{m_client.byte(Command::GetCounterState, counter)} != Edge::Off;
    if (!running && (m_client.word(Command::ReadCounter, counter) & counterMaximum(counter)) != value)
        co_return didNotFollow(u"cnt%1"_s.arg(counter));
    co_return {};
}

} // namespace pinbench::eth32
