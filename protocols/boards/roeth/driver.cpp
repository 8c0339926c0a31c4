#include "protocols/boards/roeth/driver.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"

namespace pinbench::roeth {

Task<void> RoDriver::readFitting()
{
    m_fitting = {};
    m_nonsenseCounts.clear();
    // Every module has the first count, so a refusal there is the module's word on the connection.
    CO_TRY(co_await m_client.read(at::counts, 2));
    for (int kind = 0; kind < kinds; ++kind) {
        CO_LET(fitted, co_await m_client.readIfPresent(at::nth(at::counts, kind, 2), 2));
        if (fitted.value_or(0) <= mostChannels)
            m_fitting.counts[kind] = static_cast<int>(fitted.value_or(0));
        else
            m_nonsenseCounts.append(kindText(static_cast<Kind>(kind)));
    }
    m_fitting.count(Kind::Counters) = std::min(count(Kind::Counters), mostCounters);
    CO_LET(features, co_await m_client.readIfPresent(at::features, 4));
    m_fitting.features = static_cast<quint32>(features.value_or(0));

    m_hasTimeout = m_fitting.knowsFeatures() ? m_fitting.has(Feature::Timeout) : count(Kind::Outputs) > 0;
    if (m_hasTimeout) {
        CO_LET(state, co_await m_client.readIfPresent(at::timeoutState, 1));
        m_hasTimeout = state && *state <= qToUnderlying(TimeoutState::Tripped);
    }
    co_return {};
}

Task<Bindings> RoDriver::identify()
{
    m_client.forget();
    m_latched = false;
    CO_TRY(co_await readFitting());
    CO_LET(firmware, co_await m_client.readIfPresent(at::firmware, 4));
    CO_TRY(co_await poll());

    const QByteArray digits = toLittleEndian(firmware.value_or(0), 4);
    Bindings bindings;
    bindings.setIdentity(
        {.model = u"RO-ETH"_s, .firmware = firmwareText(digits), .simulated = digits == simulatorFirmware});
    describePorts(bindings);
    describeTtl(bindings);
    for (int channel = 0; channel < count(Kind::AnalogInputs); ++channel)
        describeAnalogInput(bindings, channel);
    for (int channel = 0; channel < count(Kind::AnalogOutputs); ++channel)
        describeAnalogOutput(bindings, channel);
    for (int channel = 0; channel < count(Kind::Temperatures); ++channel)
        describeTemperature(bindings, channel);
    describeCounters(bindings);
    for (int channel = 0; channel < count(Kind::Pwm); ++channel)
        describePwm(bindings, channel);
    describePinActions(bindings);
    describePeerAddress(bindings);
    if (m_hasTimeout)
        describeTimeout(bindings);
    co_return bindings;
}

Task<void> RoDriver::poll()
{
    CO_TRY(co_await m_client.readRange(at::outputs, m_fitting.bytesOf(Kind::Outputs)));
    CO_TRY(co_await m_client.readRange(at::inputs, m_fitting.bytesOf(Kind::Inputs)));
    CO_TRY(co_await m_client.readRange(at::counters, count(Kind::Counters) * 2));
    CO_TRY(co_await m_client.readRange(at::pwm, count(Kind::Pwm)));
    CO_TRY(co_await m_client.readRange(at::analogInputs, count(Kind::AnalogInputs) * analogInputStride));
    for (int channel = 0; channel < count(Kind::AnalogOutputs); ++channel)
        CO_TRY(co_await readAnalogOutput(channel));
    for (int channel = 0; channel < count(Kind::Temperatures); ++channel)
        CO_TRY(co_await m_client.read(at::nth(at::temperatures, channel, temperatureStride), 4));
    // A module with nothing that we know must still be asked something, or its loss would go unnoticed.
    const quint16 last = m_hasTimeout ? at::timeoutState : at::counts;
    CO_TRY(co_await m_client.read(last, 1));
    co_return {};
}

QString RoDriver::caution() const
{
    const auto state = static_cast<TimeoutState>(m_hasTimeout ? m_client.value(at::timeoutState, 1) : 0);
    if (state == TimeoutState::Armed)
        return Tr::tr(
            "The output time-out is armed. Pinbench’s traffic probably feeds it: that hides a dead controller, and disconnecting may switch the outputs off.");
    if (state == TimeoutState::Tripped)
        return Tr::tr("The output time-out has tripped, and has switched the outputs off.");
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
