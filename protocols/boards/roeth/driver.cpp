#include "protocols/boards/roeth/driver.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/roeth/discovery.h"

namespace pinbench::roeth {

Task<void> RoDriver::readFitting()
{
    m_fitting = {};
    m_nonsenseCounts.clear();
    // Every module has the first count, so a refusal there is the module's word on the connection.
    CO_TRY(co_await m_client.read(at::counts, 2));
    CO_LET(features, co_await m_client.readIfPresent(at::features, 4));
    m_fitting.features = static_cast<quint32>(features.value_or(0));
    m_client.allowBlocks(m_fitting.knowsFeatures());
    for (int kind = 0; kind < kinds; ++kind) {
        CO_LET(word, co_await m_client.readIfPresent(at::nth(at::counts, kind, 2), 2));
        // Without feature bits, DEDITEC's library takes a count from one byte.
        const quint64 fitted = word.value_or(0) & (m_fitting.knowsFeatures() ? 0xFFFF : 0xFF);
        if (fitted <= mostChannels && word != 0xFFFF)
            m_fitting.counts[kind] = static_cast<int>(fitted);
        else
            m_nonsenseCounts.append(kindText(static_cast<Kind>(kind)));
    }
    m_fitting.count(Kind::Counters) = std::min(count(Kind::Counters), mostCounters);
    co_return co_await m_timeout.detect();
}

Task<void> RoDriver::askModule(ModuleCommand command)
{
    CO_LET(data, co_await m_client.askModule(command, Effect::Read));
    if (data.size() != (command == ModuleCommand::Mac ? Mac::size : configurationSize))
        co_return malformedReply(
            Tr::tr("it has %1 bytes of data, which Pinbench cannot place").arg(data.size()));
    if (command == ModuleCommand::Configuration)
        readConfiguration(data, m_module);
    else if (const Mac mac(data); mac != defaultMac() && mac.checkSingle())
        m_module.identity.mac = mac;
    co_return {};
}

void RoDriver::describeModule(Bindings &bindings)
{
    bindings.add(
        Setting{.name = u"name"_s,
                .label = Tr::tr("Name"),
                .domain = FreeText{},
                .group = Tr::tr("Network"),
                .role = SettingRole::Address,
                .persistence = Persistence::Permanent},
        {.observe = [name = m_module.settings.name] { return name ? Observation{*name} : notAnswered(); }});
    bindings.add(Action{.name = u"identify"_s,
                        .label = Tr::tr("Identify"),
                        .help = Tr::tr("Makes the module blink, so that it can be found in the cabinet.")},
                 [this](const Arguments &) { return blink(); });
}

Task<QString> RoDriver::blink()
{
    // Firmware that tells nothing of itself may not answer this either, and that would end the connection.
    if (!m_module.settings.name && !m_module.identity.mac)
        co_return fail(ErrorKind::Refused,
                       Tr::tr("This module’s firmware does not take such requests. Nothing was sent."));
    CO_TRY(co_await m_client.askModule(ModuleCommand::Identify, Effect::Write));
    co_return Tr::tr("The module was told to blink.");
}

Task<Bindings> RoDriver::identify()
{
    m_client.forget();
    m_latched = false;
    CO_TRY(co_await readFitting());
    CO_LET(firmware, co_await m_client.readIfPresent(at::firmware, 4));
    m_module = {};
    for (const ModuleCommand command : {ModuleCommand::Mac, ModuleCommand::Configuration}) {
        const std::function<Task<void>()> ask = [this, command] { return askModule(command); };
        CO_TRY(co_await link().tryOptional(u"module %1"_s.arg(qToUnderlying(command)), ask));
    }
    CO_TRY(co_await readAll());

    const QByteArray digits = toLittleEndian(firmware.value_or(0), 4);
    Bindings bindings;
    bindings.setIdentity({.model = u"RO-ETH"_s,
                          .firmware = firmwareText(digits),
                          .mac = m_module.identity.mac,
                          .simulated = digits == simulatorFirmware});
    describePorts(bindings);
    describeTtl(bindings);
    for (int channel = 0; channel < count(Kind::AnalogInputs); ++channel)
        describeAnalogInput(bindings, channel);
    for (int channel = 0; channel < count(Kind::AnalogOutputs); ++channel)
        describeAnalogOutput(bindings, channel);
    for (int channel = 0; channel < count(Kind::Temperatures); ++channel)
        describeTemperature(bindings, channel);
    describeSaving(bindings);
    describeCounters(bindings);
    m_wideCounters.describe(bindings);
    for (int channel = 0; channel < count(Kind::Pwm); ++channel)
        describePwm(bindings, channel);
    describePinActions(bindings);
    describePeerAddress(bindings);
    describeModule(bindings);
    if (m_timeout.isFitted())
        m_timeout.describe(bindings);
    co_return bindings;
}

Task<void> RoDriver::read(bool thorough)
{
    CO_TRY(co_await m_client.pollChannels(at::outputs, m_fitting.bytesOf(Kind::Outputs), 1, 1));
    CO_TRY(co_await m_client.pollChannels(at::inputs, m_fitting.bytesOf(Kind::Inputs), 1, 1));
    CO_TRY(co_await m_client.pollChannels(at::counters, count(Kind::Counters), 2, 2));
    CO_TRY(co_await m_client.pollChannels(at::pwm, count(Kind::Pwm), 1, 1));
    CO_TRY(co_await m_client.pollChannels(at::analogInputs, count(Kind::AnalogInputs), analogInputStride,
                                          analogInputStride));
    CO_TRY(co_await m_client.pollChannels(at::analogOutputs, count(Kind::AnalogOutputs), analogOutputStride,
                                          analogOutputModeOffset + 1));
    CO_TRY(co_await m_client.pollChannels(at::temperatures, count(Kind::Temperatures), temperatureStride, 4));
    CO_TRY(co_await m_wideCounters.poll());
    if (thorough)
        CO_TRY(co_await m_ttl.poll());
    if (m_timeout.isFitted())
        co_return co_await m_timeout.poll(thorough);
    // A module with nothing that we know must still be asked something, or its loss would go unnoticed.
    CO_TRY(co_await m_client.read(at::counts, 1));
    co_return {};
}

QString RoDriver::caution() const
{
    if (QString ofTimeout = m_timeout.caution(); !ofTimeout.isEmpty())
        return ofTimeout;
    if (!m_nonsenseCounts.isEmpty())
        return Tr::tr("The module reports more than 256 of these, which cannot be, so they are left out: %1.")
            .arg(m_nonsenseCounts.join(u", "_s));
    return {};
}

Task<void> RoDriver::writeAndVerify(quint16 address, qsizetype size, quint64 value, QString name,
                                    QString advice)
{
    CO_TRY(co_await m_client.write(address, size, value));
    CO_LET(stored, co_await m_client.read(address, size));
    if (stored != value)
        co_return didNotFollow(name, advice);
    co_return {};
}

QString RoDriver::rawHelp() const
{
    return Tr::tr(
        "Command (R or W) and width (B, W, L, X or M) in double quotes, the address, then any data. Header, job ID and length are added.");
}

QString RoDriver::rawExample() const
{
    return u"\"RW\" ff00"_s;
}

Task<RawRequests::Transcript> RoDriver::sendRaw(QByteArray payload)
{
    constexpr qsizetype longest = 1024;
    if (payload.isEmpty() || payload.size() > longest)
        co_return invalid(Tr::tr("A request has 1 to %1 bytes.").arg(longest));
    const QByteArray request = frameRequest(m_client.nextJob(), payload);
    CO_LET(reply, co_await link().exchange(request, Effect::Write));
    const Status status = replyStatus(reply);
    co_return Transcript{
        request, {reply}, status == Status::Ok ? QString() : refusalMessage(statusText(status))};
}

} // namespace pinbench::roeth
