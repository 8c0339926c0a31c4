#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/lani2c/driver.h"

#include <QtMath>

namespace pinbench::lani2c {
namespace {

Range slaveAddresses()
{
    return {.minimum = 1, .maximum = 0x7F, .hexDigits = 2};
}

} // namespace

void LanI2cDriver::describeBus(Bindings &bindings)
{
    const QString group = Tr::tr("I2C");
    const Choices modes = modeChoices();
    bindings.add(
        Setting{.name = u"mode"_s,
                .label = Tr::tr("Mode"),
                .domain = modes,
                .topic = Topic::I2c,
                .group = group,
                .role = SettingRole::Mode,
                .persistence = Persistence::AfterSave},
        {.observe = [this, modes] { return observeChoice(modes, qToUnderlying(m_client.mode()) - 1); },
         .write =
             [this, modes](const Value &value) {
                 return m_client.switchMode(static_cast<Mode>(indexOf(modes, value) + 1),
                                            m_client.slaveAddress());
             },
         .warning =
             [this](const Value &value) {
                 const bool leaves = m_client.mode() == Mode::Slave && value.word() != u"slave";
                 return leaves
                            ? Tr::tr(
                                  "The adapter is a slave on someone’s bus, and will stop answering there.")
                            : QString();
             }});
    bindings.add(
        Setting{.name = u"i2c.speed"_s,
                .label = Tr::tr("Bus speed"),
                .domain = Range{.minimum = lowestFrequency, .maximum = highestFrequency, .unit = u"Hz"_s},
                .topic = Topic::I2c,
                .group = group,
                .persistence = Persistence::AfterSave,
                .help = Tr::tr("The adapter takes the nearest speed that it can make.")},
        {.observe =
             [this] {
                 return m_frequency ? Observation{static_cast<double>(*m_frequency)}
                                    : Observation{.note = Tr::tr("It can be read in master mode only.")};
             },
         .write =
             [this](const Value &value) {
                 return m_client.inMode(Mode::Master, [this, value] {
                     return writeFrequency(static_cast<quint32>(value.integer()));
                 });
             },
         .warning = warnOfLeavingBus()});
    bindings.add(
        Setting{.name = u"slave.address"_s,
                .label = Tr::tr("Own address as slave"),
                .domain = slaveAddresses(),
                .topic = Topic::I2c,
                .group = group,
                .persistence = Persistence::AfterSave,
                .help = Tr::tr("Seven bits. It can be changed in slave mode only.")},
        {.observe =
             [this] {
                 return Observation{.value = m_client.slaveAddress(),
                                    .overruled = m_client.mode() != Mode::Slave};
             },
         .write =
             [this](const Value &value) { return writeSlaveAddress(static_cast<quint8>(value.integer())); }});
    const Choices edges{{u"off"_s, Tr::tr("Off")},
                        {u"falling"_s, Tr::tr("Falling edge")},
                        {u"rising"_s, Tr::tr("Rising edge")}};
    bindings.add(
        Setting{.name = u"irq.mode"_s,
                .label = Tr::tr("Interrupt input"),
                .domain = edges,
                .topic = Topic::Events,
                .group = group},
        {.observe = [this, edges] { return m_irqMode ? observeChoice(edges, *m_irqMode) : notAnswered(); },
         .write =
             [this, edges](const Value &value) {
                 return m_client.inMode(Mode::Master,
                                        [this, mode = static_cast<quint8>(indexOf(edges, value))] {
                                            return writeIrqMode(mode);
                                        });
             },
         .warning = warnOfLeavingBus()});
}

void LanI2cDriver::describeBusActions(Bindings &bindings)
{
    bindings.add(Action{.name = u"slave-mode"_s,
                        .label = Tr::tr("Become a slave"),
                        .topic = Topic::I2c,
                        .parameters = {{u"address"_s, Tr::tr("Address"), slaveAddresses()}},
                        .help = Tr::tr("Joins the bus at this 7-bit address, and never at the old one.")},
                 [this](const Arguments &arguments) {
                     return becomeSlave(static_cast<quint8>(arguments.value(u"address"_s).integer()));
                 });
    bindings.add(
        Action{.name = u"slave-buffer"_s,
               .label = Tr::tr("Fill slave buffer"),
               .topic = Topic::I2c,
               .parameters = {{u"data"_s, Tr::tr("Bytes (hex)"), FreeText{5 * longestData}},
                              {u"interrupt"_s, Tr::tr("Interrupt the master"), offOn(), offOrOn(false)}},
               .help = Tr::tr("In slave mode: what the master reads next.")},
        [this](const Arguments &arguments) {
            return fillSlaveBuffer(arguments.value(u"data"_s).word(), isOn(arguments.value(u"interrupt"_s)));
        });
    bindings.add(Action{.name = u"save"_s,
                        .label = Tr::tr("Save to board"),
                        .effect = ActionEffect::Synchronises,
                        .help = Tr::tr("Keeps mode, slave address and bus speed over a power cycle.")},
                 [this](const Arguments &) {
                     return orderAndReread(Command::SaveSettings, Tr::tr("The settings were saved."));
                 });
    bindings.add(
        Action{
            .name = u"reset-settings"_s,
            .label = Tr::tr("Reset I2C settings"),
            .effect = ActionEffect::Synchronises,
            .help = Tr::tr("Master mode, slave address 0x7F and 100 kHz, saved at once."),
            .warning = Tr::tr(
                "The saved mode, slave address and bus speed are overwritten. As a slave, the adapter leaves its bus.")},
        [this](const Arguments &) {
            return orderAndReread(Command::ResetSettings, Tr::tr("The I2C settings were reset."));
        });
}

Task<QString> LanI2cDriver::orderAndReread(Command command, QString outcome)
{
    CO_TRY(co_await m_client.order(request(command)));
    CO_TRY(co_await readAll());
    co_return outcome;
}

Task<void> LanI2cDriver::readFrequency()
{
    if (m_client.mode() != Mode::Master)
        co_return {};
    // Another client may have changed the mode since it was read.
    const Result<QByteArray> body = co_await m_client.askFor(request(Command::GetFrequency), 4, Effect::Read);
    if (!body && body.error().kind != ErrorKind::Refused)
        co_return Failure(body.error());
    if (body)
        m_frequency = static_cast<quint32>(fromLittleEndian(*body));
    co_return {};
}

Task<void> LanI2cDriver::writeFrequency(quint32 hertz)
{
    CO_LET(body, co_await m_client.askFor(setFrequency(hertz), 4, Effect::Write));
    m_frequency = static_cast<quint32>(fromLittleEndian(body));
    co_return {};
}

Task<void> LanI2cDriver::readIrqMode()
{
    // Where it cannot be asked, the answer to the last SET IRQ MODE stays.
    CO_LET(body, co_await m_client.askIfKnown(Command::GetIrqMode, 1));
    if (body)
        m_irqMode = byteAt(*body, 0);
    co_return {};
}

Task<void> LanI2cDriver::writeIrqMode(quint8 mode)
{
    CO_LET(body,
           co_await m_client.askFor(request(Command::SetIrqMode, toLittleEndian(mode, 1)), 1, Effect::Write));
    m_irqMode = byteAt(body, 0);
    if (m_irqMode != mode)
        co_return didNotFollow(u"irq.mode"_s);
    co_return {};
}

Task<void> LanI2cDriver::writeSlaveAddress(quint8 address)
{
    // The mode is not borrowed for this: the adapter would answer on the bus meanwhile.
    CO_TRY(co_await m_client.readMode());
    if (m_client.mode() != Mode::Slave)
        co_return invalid(Tr::tr("The slave address can be changed in slave mode only."));
    CO_TRY(co_await m_client.askFor(request(Command::SetSlaveAddress, toLittleEndian(address << 1, 1)), 1,
                                    Effect::Write));
    CO_TRY(co_await m_client.readMode());
    if (m_client.slaveAddress() != address)
        co_return didNotFollow(u"slave.address"_s);
    co_return {};
}

Task<QString> LanI2cDriver::becomeSlave(quint8 address)
{
    CO_TRY(co_await m_client.switchMode(Mode::Slave, address));
    if (m_client.slaveAddress() != address)
        co_return didNotFollow(u"slave.address"_s);
    co_return Tr::tr("The adapter is a slave at %1.").arg(hexNumber(address, 2));
}

Task<QString> LanI2cDriver::fillSlaveBuffer(QString text, bool interrupt)
{
    CO_LET(bytes, parseHexBytes(text));
    if (bytes.isEmpty() || bytes.size() > roomBehind(6))
        co_return invalid(Tr::tr("The buffer takes 1 to %1 bytes.").arg(roomBehind(6)));
    if (m_client.mode() != Mode::Slave)
        co_return invalid(Tr::tr("The buffer can be filled in slave mode only."));
    CO_TRY(co_await m_client.askFor(writeSlaveBuffer(bytes, interrupt), 0, Effect::Write));
    co_return Tr::tr("Bytes in the slave buffer: %1.").arg(bytes.size());
}

QString LanI2cDriver::busWarning() const
{
    if (m_client.mode() != Mode::Slave)
        return {};
    return Tr::tr(
        "The adapter is a slave on someone’s bus. For this it leaves slave mode, and does not answer there until it is put back.");
}

QString LanI2cDriver::whyNotMaster() const
{
    return m_client.mode() == Mode::Master
               ? QString()
               : Tr::tr("The adapter is not in master mode, and is left as it is.");
}

Task<void> LanI2cDriver::acquireBus()
{
    CO_TRY(co_await m_client.borrow(Mode::Master));
    // Deadlines go by the speed, which only a master tells. If this fails, they go by the slowest.
    if (!m_frequency)
        std::ignore = co_await readFrequency();
    co_return {};
}

std::chrono::milliseconds LanI2cDriver::busTime(qsizetype bytes) const
{
    // Nine clocks a byte, and as many again for starts, stops and chips that stretch the clock.
    return std::chrono::milliseconds(
        qCeil(static_cast<double>(bytes) * 18'000 / std::max<double>(busHertz(), lowestFrequency)));
}

Task<QList<quint8>> LanI2cDriver::scanBus()
{
    CO_LET(reply, co_await m_client.ask(request(Command::I2cScan), Effect::Write, busTime(0x80)));
    if (reply.body.isEmpty() || byteAt(reply.body, 0) != reply.body.size() - 1)
        co_return malformedReply(Tr::tr("its count of I2C devices does not fit its length"));
    QList<quint8> addresses;
    for (qsizetype index = 1; index < reply.body.size(); ++index)
        addresses.append(byteAt(reply.body, index) >> 1);
    co_return addresses;
}

Task<I2cOutcome> LanI2cDriver::transfer(I2cTransfer transfer)
{
    CO_LET(reply, co_await m_client.ask(i2cRequest(transfer), Effect::Write,
                                        busTime(2 + transfer.write.size() + transfer.readCount)));
    co_return parseI2cReply(transfer, reply);
}

} // namespace pinbench::lani2c
