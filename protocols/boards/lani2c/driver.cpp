#include "protocols/boards/lani2c/driver.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"

namespace pinbench::lani2c {

LanI2cDriver::LanI2cDriver(Link &link) : Driver(link), m_client(link)
{
    connect(&link, &Link::unsolicited, this,
            [this](const QByteArray &frame) { onUnasked(decodeReply(frame)); });
}

const std::array<LanI2cDriver::Reader, 6> &LanI2cDriver::readers()
{
    static constexpr std::array all{&LanI2cDriver::readNetConfig,  &LanI2cDriver::readFrequency,
                                    &LanI2cDriver::readIrqMode,    &LanI2cDriver::readProtection,
                                    &LanI2cDriver::readCodeLoaded, &LanI2cDriver::readBoot};
    return all;
}

Task<Bindings> LanI2cDriver::identify()
{
    m_client.abandonBorrowed();
    // The adapter may have restarted, and outside master mode its speed cannot be read again.
    m_frequency.reset();
    m_irqMode.reset();
    CO_TRY(co_await readAll());
    Bindings bindings;
    bindings.setIdentity(m_config.identity());
    describeBus(bindings);
    describeMemory(bindings);
    describeNetwork(bindings);
    describeVm(bindings);
    describeBusActions(bindings);
    describeNetworkActions(bindings);
    describeVmActions(bindings);
    co_return bindings;
}

Task<void> LanI2cDriver::poll()
{
    CO_TRY(co_await m_client.readMode());
    CO_TRY(co_await readVmState());
    m_nextReader = (m_nextReader + 1) % readers().size();
    co_return co_await (this->*readers()[m_nextReader])();
}

Task<void> LanI2cDriver::readAll()
{
    CO_TRY(co_await m_client.readMode());
    CO_TRY(co_await readVmState());
    for (const Reader reader : readers())
        CO_TRY(co_await (this->*reader)());
    co_return {};
}

QString LanI2cDriver::caution() const
{
    if (const std::optional<Mode> owed = m_client.displacedMode())
        return Tr::
            tr("A job broke off before it could put the adapter back into the mode “%1”. Set the mode yourself.")
                .arg(modeChoices().at(qToUnderlying(*owed) - 1).label);
    return m_awaitingRestart.isEmpty()
               ? QString()
               : Tr::tr(
                     "New network settings are stored. They apply when the adapter is restarted (the action reinit).");
}

void LanI2cDriver::onUnasked(const Reply &reply)
{
    // After two bytes of size.
    const QByteArray data = reply.body.mid(2);
    const QString text = u"%1  “%2”"_s.arg(hexDump(data), printableText(data));
    if (reply.command == Command::IrqEvent)
        report(BoardEvent::Kind::Digital, u"irq"_s, Tr::tr("the interrupt input fired"), Topic::I2c);
    else if (reply.command == Command::SlaveData)
        report(BoardEvent::Kind::Data, u"slave"_s, text, Topic::I2c);
    else if (reply.command == Command::VmData)
        report(BoardEvent::Kind::Data, u"vm"_s, text, Topic::Vm);
}

std::function<QString(const Value &)> LanI2cDriver::warnOfLeavingBus() const
{
    return [this](const Value &) { return busWarning(); };
}

void LanI2cDriver::describeMemory(Bindings &bindings)
{
    bindings.add(
        Setting{.name = u"memory.protect"_s,
                .label = Tr::tr("Write protection"),
                .domain = offOn(),
                .topic = Topic::Memory,
                .group = Tr::tr("Memory"),
                .role = SettingRole::Protection,
                .persistence = Persistence::Permanent},
        {.observe = [this] { return m_protected ? Observation{offOrOn(*m_protected)} : notAnswered(); },
         .write =
             [this](const Value &value) {
                 return m_client.inMode(Mode::Prog, [this, on = isOn(value)] { return writeProtection(on); });
             },
         .warning = warnOfLeavingBus()});
}

Task<void> LanI2cDriver::readProtection()
{
    CO_LET(body, co_await m_client.askIfKnown(Command::GetProtection, 2));
    m_protected = body && !body->isEmpty() ? std::optional(byteAt(*body, 1) != 0) : std::nullopt;
    co_return {};
}

Task<void> LanI2cDriver::writeProtection(bool on)
{
    CO_TRY(co_await m_client.order(request(Command::SetProtection, toLittleEndian(on, 1))));
    CO_TRY(co_await readProtection());
    if (m_protected.value_or(on) != on)
        co_return didNotFollow(u"memory.protect"_s);
    co_return {};
}

MemoryLayout LanI2cDriver::memoryLayout() const
{
    return {.name = Tr::tr("adapter’s EEPROM"), .size = memorySize, .firstWritable = firstUserAddress};
}

Task<QByteArray> LanI2cDriver::readMemory(qint64 offset, qsizetype size)
{
    CO_LET(reply, co_await m_client.ask(memoryRead(offset, size), Effect::Read));
    co_return parseMemoryRead(reply, size);
}

QString LanI2cDriver::rawHelp() const
{
    return Tr::tr(
        "The command, low byte first, then its parameters. Requests have no framing, so nothing is added.");
}

QString LanI2cDriver::rawExample() const
{
    return u"00 09"_s;
}

Task<RawRequests::Transcript> LanI2cDriver::sendRaw(QByteArray payload)
{
    const qsizetype longest = 8 + roomBehind(8);
    if (payload.size() < 2 || payload.size() > longest)
        co_return invalid(Tr::tr("A request has 2 to %1 bytes.").arg(longest));
    // It may be anything, up to the longest transfer on the bus.
    const std::chrono::milliseconds work = busTime(payload.size() + longestData);
    CO_LET(reply, co_await m_client.exchange(payload, Effect::Write, work));
    const QString refusal = refusalText(decodeReply(reply).command);
    co_return Transcript{payload, {reply}, refusalMessage(refusal)};
}

} // namespace pinbench::lani2c
