#include "protocols/boards/eth32/driver.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"

namespace pinbench::eth32 {
namespace {

QList<Query> forEach(Command command, quint8 count, quint8 first = 0)
{
    QList<Query> queries;
    for (quint8 index = first; index < first + count; ++index)
        queries.append({command, index});
    return queries;
}

} // namespace

Eth32Driver::Eth32Driver(Link &link) : Driver(link), m_client(link)
{
    using enum Command;
    // The period counts as a channel here, because a duty means nothing without it.
    m_channelQueries = forEach(ReadInput, pinPorts) + forEach(ReadOutput, allPorts - pinPorts, pinPorts) +
                       forEach(ReadAnalog, analogChannels) + forEach(ReadCounter, counters) +
                       forEach(GetDuty, pwmChannels) + forEach(GetPeriod, 1) + forEach(GetFlags, 1);
    m_settingQueries = forEach(GetDirection, pinPorts) + forEach(ReadOutput, pinPorts) +
                       forEach(GetAdcState, 1, adcPort) + forEach(GetReference, 1) +
                       forEach(GetSource, analogChannels) + forEach(GetMarks, banks * analogChannels) +
                       forEach(GetCounterState, counters) + forEach(GetRollover, counters) +
                       forEach(GetThreshold, 1) + forEach(GetPwmClock, 1) + forEach(GetPwmMode, pwmChannels);
    connect(&link, &Link::unsolicited, this,
            [this](const QByteArray &frame) { onNotification(Block::from(frame)); });
}

Task<Bindings> Eth32Driver::identify()
{
    const QList<Query> identity{
        {Command::GetProduct}, {Command::GetBatch}, {Command::GetUnit}, {Command::GetFirmware}};
    m_client.widenWindow();
    CO_TRY(co_await m_client.ask(identity));
    CO_TRY(co_await m_client.ask(m_settingQueries + m_channelQueries));

    Identity who = identityOf(m_client.byte(Command::GetProduct), m_client.word(Command::GetBatch),
                              m_client.word(Command::GetUnit));
    const Block firmware = m_client.reply(Command::GetFirmware);
    who.firmware = firmwareText(firmware.byte(2), firmware.byte(3));
    Bindings bindings;
    bindings.setIdentity(who);
    for (quint8 port = 0; port < pinPorts; ++port)
        describePort(bindings, port);
    describeLeds(bindings);
    describeAnalog(bindings);
    for (quint8 counter = 0; counter < counters; ++counter)
        describeCounter(bindings, counter);
    describePwm(bindings);
    describeEvents(bindings);
    describePeerAddress(bindings);
    describePinActions(bindings);
    bindings.add(
        Action{
            .name = u"reset"_s,
            .label = Tr::tr("Reset"),
            .help = Tr::tr("Puts pins, converter, counters and PWM back as they are at power-up."),
            .warning = Tr::tr(
                "Every pin becomes an input, PWM and counters stop, and other programs lose their event subscriptions.")},
        [this](const Arguments &) { return reset(); });
    co_return bindings;
}

Task<void> Eth32Driver::subscribeAgain()
{
    const QList<Block> blocks = subscriptions();
    return blocks.isEmpty() ? ready<void>({}) : m_client.send(blocks, {Query{Command::Ping}}, Effect::Read);
}

Task<void> Eth32Driver::poll()
{
    QList<Query> queries = m_channelQueries;
    do {
        queries.append(m_settingQueries.at(m_nextSetting));
        m_nextSetting = (m_nextSetting + 1) % m_settingQueries.size();
    } while (queries.size() < m_client.window());
    CO_TRY(co_await m_client.send(subscriptions(), queries, Effect::Read));
    co_return co_await checkFlags();
}

Task<void> Eth32Driver::readAll()
{
    return m_client.send(subscriptions(), m_settingQueries + m_channelQueries, Effect::Read);
}

QList<Block> Eth32Driver::subscriptions() const
{
    QList<Block> blocks;
    for (quint8 type = 0; type < eventTypes; ++type) {
        if (m_subscribed[type] != 0)
            blocks.append(enableEvents(type, m_subscribed[type]));
    }
    return blocks;
}

Task<void> Eth32Driver::writeByte(Block command, Query query, quint8 expected, QString name)
{
    CO_TRY(co_await m_client.write(command, query));
    if (m_client.byte(query.command, query.index) != expected)
        co_return didNotFollow(name);
    co_return {};
}

Task<void> Eth32Driver::writeWord(Block command, Query query, quint16 expected, QString name, quint16 mask)
{
    CO_TRY(co_await m_client.write(command, query));
    if ((m_client.word(query.command, query.index) & mask) != expected)
        co_return didNotFollow(name);
    co_return {};
}

Binding Eth32Driver::choiceBinding(const Setting &setting, Query query,
                                   const std::function<Block(quint8)> &command)
{
    const auto choices = std::get<Choices>(setting.domain);
    return {.observe = [this, choices,
                        query] { return observeChoice(choices, m_client.byte(query.command, query.index)); },
            .write =
                [this, choices, query, command, name = setting.name](const Value &value) {
                    const auto code = static_cast<quint8>(indexOf(choices, value));
                    return writeByte(command(code), query, code, name);
                }};
}

Task<QString> Eth32Driver::reset()
{
    const QList<Block> commands = QList{resetPorts()} + subscriptions();
    CO_TRY(co_await m_client.send(commands, m_settingQueries + m_channelQueries, Effect::Write));
    for (quint8 port = 0; port < pinPorts; ++port) {
        if ((m_client.byte(Command::GetDirection, port) & ((1 << pinsOn(port)) - 1)) != 0)
            co_return didNotFollow(u"p%1.*.direction"_s.arg(port));
    }
    co_return Tr::tr("The board is back in its power-up state.");
}

QString Eth32Driver::rawHelp() const
{
    return Tr::tr(
        "One or more five-byte blocks. The last is padded with zeros, and a ping is added so that there is always an answer.");
}

QString Eth32Driver::rawExample() const
{
    return u"17 01"_s;
}

Task<RawRequests::Transcript> Eth32Driver::sendRaw(QByteArray payload)
{
    const qsizetype most = (m_client.window() - 1) * blockSize;
    if (payload.isEmpty() || payload.size() > std::max(most, blockSize))
        co_return invalid(Tr::tr("A request has 1 to %1 bytes.").arg(std::max(most, blockSize)));
    payload.append((blockSize - payload.size() % blockSize) % blockSize, '\0');
    quint8 sequence = 0xFF;
    while (payload.contains(bytesOf({qToUnderlying(Command::Ping), sequence})))
        --sequence;
    payload += Query().block(sequence).bytes();
    const Patience patience{.repliesMayBeDropped = true};
    CO_LET(replies, co_await link().exchangeAll(payload, Effect::Write, patience));
    co_return Transcript{.sent = payload, .replies = replies};
}

} // namespace pinbench::eth32
