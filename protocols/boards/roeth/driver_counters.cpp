#include "protocols/base/text.h"
#include "protocols/boards/roeth/driver.h"

namespace pinbench::roeth {

void RoDriver::describeCounters(Bindings &bindings)
{
    const Range range{.maximum = 0xFFFF};
    const bool latches = m_fitting.has(Feature::CounterLatch);
    const Choices counters = plainChoices(numberedNames(u"cnt"_s, 0, count(Kind::Counters)));
    for (int counter = 0; counter < counters.size(); ++counter) {
        const QString &name = counters[counter].key;
        const auto valueAt = [this, counter](quint16 bank) {
            return m_client.unlessRefused(
                at::nth(bank, counter, 2),
                {static_cast<double>(m_client.value(at::nth(bank, counter, 2), 2))});
        };
        bindings.add(Channel{.name = name,
                             .kind = ChannelKind::Counter,
                             .range = range,
                             .pin = counter < count(Kind::Inputs) ? u"di%1"_s.arg(counter) : QString()},
                     {.observe = [valueAt] { return valueAt(at::counters); }});
        if (latches) {
            bindings.add(Setting{.name = name + u".latched"_s,
                                 .label = Tr::tr("Last latched"),
                                 .domain = range,
                                 .topic = Topic::Counters,
                                 .channel = name},
                         {.observe = [this, valueAt] {
                             return m_latched ? valueAt(at::latchedCounters) : Observation();
                         }});
        }
    }
    if (counters.isEmpty())
        return;
    const QString warning = Tr::tr("The count is lost to every other program that uses it.");
    bindings.add(Action{.name = u"reset-counter"_s,
                        .label = Tr::tr("Read and reset"),
                        .topic = Topic::Counters,
                        .parameters = {{u"counter"_s, Tr::tr("Counter"), counters}},
                        .help = Tr::tr("Sets one counter to 0, and says where it stood."),
                        .warning = warning},
                 [this, counters](const Arguments &arguments) {
                     return resetCounter(indexOf(counters, arguments.value(u"counter"_s)));
                 });
    if (!latches)
        return;
    bindings.add(Action{.name = u"latch-counters"_s,
                        .label = Tr::tr("Latch all"),
                        .topic = Topic::Counters,
                        .help = Tr::tr("Takes all counts at the same instant.")},
                 [this](const Arguments &) { return latchCounters(false); });
    bindings.add(Action{.name = u"latch-reset-counters"_s,
                        .label = Tr::tr("Latch and reset all"),
                        .topic = Topic::Counters,
                        .help = Tr::tr("The same, and sets them to 0."),
                        .warning = warning},
                 [this](const Arguments &) { return latchCounters(true); });
}

Task<QString> RoDriver::resetCounter(int counter)
{
    CO_LET(before, co_await m_client.read(at::nth(at::resettingCounters, counter, 2), 2, Effect::Write));
    CO_TRY(co_await m_client.read(at::nth(at::counters, counter, 2), 2));
    co_return Tr::tr("cnt%1 stood at %2, and was reset.").arg(counter).arg(before);
}

Task<QString> RoDriver::latchCounters(bool reset)
{
    const quint8 command = reset ? latchAndResetAll : latchAll;
    CO_TRY(co_await m_client.write(at::latchCommand, 1, command));
    CO_TRY(co_await m_client.readRange(at::latchedCounters, count(Kind::Counters) * 2));
    m_latched = true;
    QStringList values;
    for (int counter = 0; counter < count(Kind::Counters); ++counter)
        values.append(
            u"cnt%1 = %2"_s.arg(counter).arg(m_client.value(at::nth(at::latchedCounters, counter, 2), 2)));
    co_return Tr::tr("Latched: %1.").arg(values.join(u", "_s));
}

} // namespace pinbench::roeth
