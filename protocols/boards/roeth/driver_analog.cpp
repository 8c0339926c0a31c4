#include "protocols/base/text.h"
#include "protocols/boards/roeth/driver.h"

namespace pinbench::roeth {
namespace {

quint16 inputAt(int channel)
{
    return at::nth(at::analogInputs, channel, analogInputStride);
}

quint16 outputAt(int channel)
{
    return at::nth(at::analogOutputs, channel, analogOutputStride);
}

Choices modeChoices(bool withWide)
{
    Choices choices;
    for (const AnalogMode &mode : AnalogMode::all()) {
        if (withWide || !mode.isWide())
            choices.append(mode.choice());
    }
    return choices;
}

std::function<Range(const Lookup &)> rangeBy(const QString &setting)
{
    return [setting](const Lookup &lookup) {
        const AnalogMode *mode = AnalogMode::find(lookup(setting).value_or(QString()));
        return mode != nullptr ? mode->range() : Range{.maximum = 0, .decimals = 1};
    };
}

Observation observeMode(const AnalogMode *mode)
{
    return mode != nullptr ? Observation{QString::fromLatin1(mode->key)}
                           : Observation{.note = Tr::tr("its range is one that Pinbench does not know")};
}

QString lacksRange()
{
    return Tr::tr("The module keeps its range when it lacks the new one.");
}

} // namespace

const AnalogMode *RoDriver::modeAt(quint16 address) const
{
    return AnalogMode::find(static_cast<quint8>(m_client.value(address, 1)));
}

void RoDriver::describeAnalogInput(Bindings &bindings, int channel)
{
    const QString name = u"ai%1"_s.arg(channel);
    const QString setting = name + u".range"_s;
    const auto mode = [this, channel] { return modeAt(inputAt(channel) + analogInputModeOffset); };
    bindings.add(Channel{.name = name, .kind = ChannelKind::AnalogInput},
                 {.observe =
                      [this, channel, mode] {
                          if (mode() == nullptr || m_client.isRefused(inputAt(channel)))
                              return m_client.unlessRefused(inputAt(channel), observeMode(nullptr));
                          const quint32 raw =
                              mode()->inputRaw(static_cast<quint32>(m_client.value(inputAt(channel), 4)));
                          return Observation{.value = mode()->inputValue(raw), .raw = raw};
                      },
                  .range = rangeBy(setting)});
    bindings.add(
        Setting{.name = setting,
                .label = Tr::tr("Range"),
                .domain = modeChoices(true),
                .topic = Topic::Analog,
                .channel = name},
        {.observe = [this, channel,
                     mode] { return m_client.unlessRefused(inputAt(channel), observeMode(mode())); },
         .write = [this, channel](
                      const Value &value) { return writeInputMode(channel, AnalogMode::find(value)); }});
}

Task<void> RoDriver::writeInputMode(int channel, const AnalogMode *mode)
{
    CO_TRY(co_await writeAndVerify(inputAt(channel) + analogInputModeOffset, 1, mode->code,
                                   u"ai%1.range"_s.arg(channel), lacksRange()));
    CO_TRY(co_await m_client.read(inputAt(channel), 4));
    co_return {};
}

void RoDriver::describeAnalogOutput(Bindings &bindings, int channel)
{
    const QString name = u"ao%1"_s.arg(channel);
    const QString setting = name + u".range"_s;
    // An output has 16 bits, so what an 18-bit range would mean for it is unknown.
    const auto mode = [this, channel] {
        const AnalogMode *found = modeAt(outputAt(channel) + analogOutputModeOffset);
        return found != nullptr && !found->isWide() ? found : nullptr;
    };
    bindings.add(
        Channel{.name = name, .kind = ChannelKind::AnalogOutput},
        {.observe =
             [this, channel, mode] {
                 const auto raw = static_cast<quint16>(m_client.value(outputAt(channel), 2));
                 return m_client.unlessRefused(
                     outputAt(channel), mode() == nullptr
                                            ? observeMode(nullptr)
                                            : Observation{.value = mode()->outputValue(raw), .raw = raw});
             },
         .write = [this, channel](const Value &value) { return writeAnalogOutput(channel, value.number()); },
         .range = rangeBy(setting)});
    bindings.add(
        Setting{
            .name = setting,
            .label = Tr::tr("Range"),
            .domain = modeChoices(false),
            .topic = Topic::AnalogOutputs,
            .channel = name,
            .warning = Tr::tr(
                "A new range gives the stored value a new meaning: 0 V in 0 to 10 V is −10 V in ±10 V. The output jumps until Pinbench has rewritten the value, one request later. If the new range cannot make it, the output goes as near to 0 as it can.")},
        {.observe = [this, channel,
                     mode] { return m_client.unlessRefused(outputAt(channel), observeMode(mode())); },
         .write = [this,
                   channel](const Value &value) { return writeOutputMode(channel, AnalogMode::find(value)); },
         .warning =
             [](const Value &value) {
                 return value.word() == u"0-50ma"
                            ? Tr::tr(
                                  "DEDITEC’s own library refuses to write a value in this range, so no D/A module may have it.")
                            : QString();
             }});
}

void RoDriver::describeSaving(Bindings &bindings)
{
    const Choices outputs = plainChoices(numberedNames(u"ao"_s, 0, count(Kind::AnalogOutputs)));
    if (outputs.isEmpty())
        return;
    bindings.add(
        Action{.name = u"save-output"_s,
               .label = Tr::tr("Save to module"),
               .topic = Topic::AnalogOutputs,
               .parameters = {{u"output"_s, Tr::tr("Output"), outputs}},
               .help = Tr::tr("Keeps this output’s present value and range in the module’s EEPROM."),
               .warning = Tr::tr("The module will drive this value by itself whenever it is switched on.")},
        [this, outputs](const Arguments &arguments) {
            return saveOutput(indexOf(outputs, arguments.value(u"output"_s)));
        });
}

Task<QString> RoDriver::saveOutput(int channel)
{
    constexpr int mostAsks = 100;
    const quint16 address = outputAt(channel) + analogOutputCommandOffset;
    const auto onlyBusy = [this](const Error &error) {
        return error.kind == ErrorKind::Refused && m_client.lastStatus() == Status::IoError;
    };
    const Result<void> sent = co_await m_client.write(address, 1, saveAnalogOutput);
    if (!sent && !onlyBusy(sent.error()))
        co_return Failure(sent.error());
    for (int ask = 0; ask < mostAsks; ++ask) {
        const Result<quint64> state = co_await m_client.read(address, 1);
        if (state == analogOutputCommandDone)
            co_return Tr::tr("ao%1 was saved.").arg(channel);
        if (!state && !onlyBusy(state.error()))
            co_return Failure(state.error());
        CO_TRY(co_await link().pause(10ms));
    }
    co_return Failure(Error{.kind = ErrorKind::Refused,
                            .message = Tr::tr("The module did not report the save as finished."),
                            .outcomeUnknown = true});
}

Task<void> RoDriver::readAnalogOutput(int channel)
{
    return m_client.readRange(outputAt(channel), analogOutputModeOffset + 1);
}

Task<void> RoDriver::writeAnalogOutput(int channel, double value)
{
    const QString name = u"ao%1"_s.arg(channel);
    const quint16 modeAddress = outputAt(channel) + analogOutputModeOffset;
    const AnalogMode *shown = modeAt(modeAddress);
    CO_TRY(co_await m_client.read(modeAddress, 1));
    if (shown == nullptr || shown->isWide() || shown != modeAt(modeAddress))
        co_return invalid(
            Tr::tr("The range of %1 is unknown, or another program has just changed it. Nothing was written.")
                .arg(name));
    co_return co_await writeAndVerify(outputAt(channel), 2, shown->rawOfOutput(value), name, QString());
}

Task<void> RoDriver::writeOutputMode(int channel, const AnalogMode *mode)
{
    const quint16 address = outputAt(channel);
    const quint16 modeAddress = address + analogOutputModeOffset;
    CO_TRY(co_await readAnalogOutput(channel));
    const AnalogMode *before = modeAt(modeAddress);
    if (before == mode)
        co_return {};
    double value = 0;
    if (before != nullptr && before->isCurrent() == mode->isCurrent())
        value = before->outputValue(static_cast<quint16>(m_client.value(address, 2)));
    if (value < mode->low || value > mode->high)
        value = 0;

    // The value follows only if the module took the range, because in the old one it would mean something
    // else.
    CO_TRY(co_await writeAndVerify(modeAddress, 1, mode->code, u"ao%1.range"_s.arg(channel), lacksRange()));
    co_return co_await writeAndVerify(address, 2, mode->rawOfOutput(value), u"ao%1"_s.arg(channel),
                                      Tr::tr("The range has changed, so check the output."));
}

void RoDriver::describeTemperature(Bindings &bindings, int channel)
{
    bindings.add(Channel{.name = u"temp%1"_s.arg(channel),
                         .kind = ChannelKind::AnalogInput,
                         .range = {.minimum = -200, .maximum = 850, .decimals = 2, .unit = u"°C"_s}},
                 {.observe = [this, channel] {
                     const auto raw = static_cast<quint32>(
                         m_client.value(at::nth(at::temperatures, channel, temperatureStride), 4));
                     const std::optional<double> degrees = temperatureOf(raw);
                     return m_client.unlessRefused(at::nth(at::temperatures, channel, temperatureStride),
                                                   degrees
                                                       ? Observation{.value = *degrees, .raw = raw & 0xFFFF}
                                                       : Observation{.note = Tr::tr("no sensor")});
                 }});
}

} // namespace pinbench::roeth
