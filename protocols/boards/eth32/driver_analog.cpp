#include "protocols/base/text.h"
#include "protocols/boards/eth32/driver.h"

namespace pinbench::eth32 {
namespace {

constexpr double assumedReference = 5;
/// A mark is compared with the top eight of a reading's ten bits.
constexpr int countsPerMark = 4;
constexpr int highestMark = 255;
constexpr std::array referenceCodes{Reference::External, Reference::Supply, Reference::Internal};

const Choices &sourceChoices()
{
    static const Choices choices = AnalogSource::choices();
    return choices;
}

Choices referenceChoices()
{
    const QString warning =
        Tr::tr("An internal reference drives pin 23 of connector B. Nothing may be connected to that pin.");
    return {{u"external"_s, Tr::tr("External")},
            {u"5v"_s, Tr::tr("Internal 5 V"), warning},
            {u"2.56v"_s, Tr::tr("Internal 2.56 V"), warning}};
}

QString markName(quint8 channel, int bank, bool high)
{
    return u"ai%1.bank%2.%3"_s.arg(channel).arg(bank).arg(high ? u"high"_s : u"low"_s);
}

/// How a channel turns counts into volts, by the settings that `lookup` gives.
struct Conversion {
    AnalogSource source;
    double reference = assumedReference;

    Conversion(quint8 channel, const Lookup &lookup)
    {
        const auto indexIn = [&](const Choices &choices, const QString &name) {
            return std::max(0, indexOf(choices, lookup(name).value_or(QString())));
        };
        source = AnalogSource::fromCode(
            static_cast<quint8>(indexIn(sourceChoices(), u"ai%1.source"_s.arg(channel))));
        const double external = lookup(u"adc.external"_s).value_or(assumedReference).number();
        reference = referenceVolts(referenceCodes[indexIn(referenceChoices(), u"adc.reference"_s)], external)
                        .value_or(external);
    }

    [[nodiscard]] Range range(int firstCount, int lastCount) const
    {
        const int decimals = source.gain == 1 ? 3 : source.gain == 10 ? 4 : 6;
        return {.minimum = source.volts(firstCount, reference),
                .maximum = source.volts(lastCount, reference),
                .decimals = decimals,
                .unit = u"V"_s};
    }
};

int markOf(double count)
{
    return std::clamp(qRound(count / countsPerMark), 0, highestMark);
}

} // namespace

std::optional<double> Eth32Driver::reference() const
{
    return referenceVolts(Reference{m_client.byte(Command::GetReference)},
                          m_externalReference.value_or(assumedReference));
}

AnalogSource Eth32Driver::sourceOf(quint8 channel) const
{
    return AnalogSource::fromCode(m_client.byte(Command::GetSource, channel));
}

QString Eth32Driver::caution() const
{
    constexpr double highestReference = 5;
    if (m_externalReference.value_or(0) <= highestReference)
        return {};
    return Tr::tr(
        "adc.external is above 5 V, which is Winford’s limit for the external reference. Check what is on pin 23 of connector B.");
}

Task<void> Eth32Driver::settleAfter(Task<void> write)
{
    CO_TRY(co_await write);
    // The board answers from a table that it refreshes about every 2 ms.
    CO_TRY(co_await link().pause(5ms));
    co_return co_await m_client.ask(m_channelQueries);
}

Binding Eth32Driver::settling(Binding binding)
{
    binding.write = [this, write = binding.write](const Value &value) { return settleAfter(write(value)); };
    return binding;
}

void Eth32Driver::describeAnalog(Bindings &bindings)
{
    for (quint8 channel = 0; channel < analogChannels; ++channel)
        describeAnalogChannel(bindings, channel);

    const QString group = Tr::tr("Analog inputs");
    const Setting enabled{.name = u"adc.enabled"_s,
                          .label = Tr::tr("Converter"),
                          .domain = offOn(),
                          .topic = Topic::Analog,
                          .group = group,
                          .role = SettingRole::Enable};
    bindings.add(enabled, settling(choiceBinding(enabled, {Command::GetAdcState, adcPort},
                                                 [](quint8 code) { return setAdcState(code != 0); })));

    const Choices references = referenceChoices();
    bindings.add(Setting{.name = u"adc.reference"_s,
                         .label = Tr::tr("Reference"),
                         .domain = references,
                         .topic = Topic::Analog,
                         .group = group},
                 {.observe =
                      [this, references] {
                          const Reference code{m_client.byte(Command::GetReference)};
                          return observeChoice(references, std::ranges::find(referenceCodes, code) -
                                                               referenceCodes.begin());
                      },
                  .write =
                      [this, references](const Value &value) {
                          const quint8 code = qToUnderlying(referenceCodes[indexOf(references, value)]);
                          return settleAfter(writeByte(setReference(code), {Command::GetReference}, code,
                                                       u"adc.reference"_s));
                      }});
    bindings.add(
        Setting{.name = u"adc.external"_s,
                .label = Tr::tr("External reference"),
                .domain = Range{.minimum = 1, .maximum = 5.5, .decimals = 3, .unit = u"V"_s},
                .topic = Topic::Analog,
                .group = group,
                .persistence = Persistence::Application,
                .help = Tr::tr("What you supply on pin 23 of connector B. The board cannot measure it.")},
        keptIn(m_externalReference, assumedReference));
    bindings.add(
        Setting{.name = u"adc.marks.start-high"_s,
                .label = Tr::tr("Marks start high"),
                .domain = offOn(),
                .group = group,
                .persistence = Persistence::Application,
                .help = Tr::tr(
                    "The state that a channel starts in if it lies between its marks when they are set.")},
        {.observe = [this] { return Observation{offOrOn(m_marksStartHigh)}; },
         .write =
             [this](const Value &value) {
                 m_marksStartHigh = isOn(value);
                 return ready<void>({});
             }});
}

void Eth32Driver::describeAnalogChannel(Bindings &bindings, quint8 channel)
{
    const QString name = u"ai%1"_s.arg(channel);
    bindings.add(
        Channel{.name = name,
                .kind = ChannelKind::AnalogInput,
                .connector = Tr::tr("Connector B, pin %1, unless its source is changed").arg(channel + 1)},
        {.observe = [this, channel] { return observeAnalog(channel); },
         .range =
             [channel](const Lookup &lookup) { return Conversion(channel, lookup).range(0, adcSteps - 1); }});
    const Setting source{.name = name + u".source"_s,
                         .label = Tr::tr("Source"),
                         .domain = sourceChoices(),
                         .topic = Topic::Analog,
                         .channel = name};
    bindings.add(source,
                 settling(choiceBinding(source, {Command::GetSource, channel},
                                        [channel](quint8 code) { return setSource(channel, code); })));
    for (int bank = 0; bank < banks; ++bank) {
        describeMark(bindings, channel, bank, false);
        describeMark(bindings, channel, bank, true);
    }
}

Observation Eth32Driver::observeAnalog(quint8 channel) const
{
    if (m_client.byte(Command::GetAdcState, adcPort) == 0)
        return {.note = Tr::tr("the converter is off")};
    const int raw = analogCount(m_client.reply(Command::ReadAnalog, channel));
    const std::optional<double> volts = reference();
    if (!volts)
        return {.raw = raw, .note = Tr::tr("the reference is unknown")};
    const bool assumed =
        Reference{m_client.byte(Command::GetReference)} == Reference::External && !m_externalReference;
    return {.value = sourceOf(channel).volts(raw, *volts),
            .raw = raw,
            .note = assumed ? Tr::tr("assuming a 5 V reference") : QString()};
}

void Eth32Driver::describeMark(Bindings &bindings, quint8 channel, int bank, bool high)
{
    const auto observe = [this, channel, bank, high] {
        const int mark = m_client.reply(Command::GetMarks, marksIndex(bank, channel)).byte(high ? 4 : 3);
        Observation seen{.raw = mark, .idle = mark == 0 || mark == highestMark};
        if (const std::optional<double> volts = reference())
            seen.value = sourceOf(channel).volts(mark * countsPerMark, *volts);
        return seen;
    };
    const auto range = [channel, bank, high](const Lookup &lookup) {
        // The high mark must stay above the low one.
        const Conversion conversion(channel, lookup);
        const std::optional<Value> other = lookup(markName(channel, bank, !high));
        const int limit = other  ? markOf(conversion.source.raw(other->number(), conversion.reference))
                          : high ? 0
                                 : highestMark;
        return high ? conversion.range(std::min(limit + 1, highestMark) * countsPerMark,
                                       highestMark * countsPerMark)
                    : conversion.range(0, std::max(limit - 1, 0) * countsPerMark);
    };
    bindings.add(
        Setting{
            .name = markName(channel, bank, high),
            .label = (high ? Tr::tr("Bank %1 high") : Tr::tr("Bank %1 low")).arg(bank),
            .topic = Topic::Analog,
            .channel = u"ai%1"_s.arg(channel),
            .role = SettingRole::Mark,
            .help = Tr::tr(
                "An event fires on rising to the high mark, and on falling to the low one. The high mark stays above the low one.")},
        {.observe = observe,
         .write = [this, channel, bank,
                   high](const Value &value) { return writeMark(channel, bank, high, value.number()); },
         .range = range});
}

Task<void> Eth32Driver::writeMark(quint8 channel, int bank, bool high, double volts)
{
    const Query marks{Command::GetMarks, marksIndex(bank, channel)};
    const QList<Query> queries{marks, {Command::GetSource, channel}, {Command::GetReference}};
    CO_TRY(co_await m_client.ask(queries));
    const std::optional<double> full = reference();
    if (!full)
        co_return invalid(Tr::tr("The reference is unknown. Set adc.reference first."));
    const auto mark = static_cast<quint8>(markOf(sourceOf(channel).raw(volts, *full)));
    const Block present = m_client.reply(marks.command, marks.index);
    const quint8 lowMark = high ? present.byte(3) : mark;
    const quint8 highMark = high ? mark : present.byte(4);
    if (highMark <= lowMark)
        co_return invalid(Tr::tr("The high mark must be above the low one. Change the other mark first."));
    const Block command = setMarks(marks.index, lowMark, highMark, m_marksStartHigh);
    co_return co_await writeWord(command, marks, command.word(2), markName(channel, bank, high));
}

} // namespace pinbench::eth32
