#include "protocols/boards/lani2c/sim/simulator.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"

namespace pinbench::lani2c {

using namespace std::chrono_literals;
namespace {

/// The real limit is unknown.
constexpr int connectionLimit = 4;

/// How long a command's parameters are: a fixed part, and data whose size is a field of that part.
struct Shape {
    qsizetype fixed = 0;
    qsizetype sizeAt = 0;
    qsizetype sizeBytes = 0;
    bool changes = true;
};

std::optional<Shape> shapeOf(Command command)
{
    using enum Command;
    constexpr Shape query{.changes = false};
    constexpr Shape sizedData{4, 2, 2};
    static const QMap<Command, Shape> shapes{
        {SetMode, {.fixed = 2, .changes = false}},
        {WriteMemory8, {3}},
        {WriteMemory16, {4}},
        {WriteMemory32, {6}},
        {WriteMemoryBlock, sizedData},
        {ReadMemory8, {.fixed = 2, .changes = false}},
        {ReadMemory16, {.fixed = 2, .changes = false}},
        {ReadMemory32, {.fixed = 2, .changes = false}},
        {ReadMemoryBlock, {.fixed = 4, .changes = false}},
        {GetNetConfig, query},
        {SaveSettings, {}},
        {ResetSettings, {}},
        {GetProtection, query},
        {GetIrqMode, query},
        {VmStart, {}},
        {VmStop, {}},
        {VmGetState, query},
        {VmIrqRequest, {1, 0, 1}},
        {VmIrqResult, query},
        {VmLoadCode, sizedData},
        {VmVerifyCode, {6}},
        {VmLoadStored, {2}},
        {VmSetBoot, {3}},
        {VmGetBoot, query},
        {VmReset, {}},
        {VmCodeLoaded, query},
        {LoadFactory, {}},
        {Reinit, {}},
        {SetProtection, {1}},
        {I2cWrite, sizedData},
        {I2cRead, {4}},
        {SetFrequency, {6}},
        {GetFrequency, query},
        {I2cScan, {}},
        {SetIrqMode, {1}},
        {I2cCheck, {1}},
        {I2cWriteRead, {6, 2, 2}},
        {WriteSlaveBuffer, sizedData},
        {SetSlaveAddress, {1}},
    };
    if (const auto *net = std::ranges::find(field::all, command, &NetField::command); net != field::all.end())
        return Shape{net->size};
    return shapes.contains(command) ? std::optional(shapes.value(command)) : std::nullopt;
}

QByteArray dataPacket(Command command, QByteArrayView bytes)
{
    return encodeReply(command, toLittleEndian(bytes.size(), 2).append(bytes));
}

} // namespace

Result<std::unique_ptr<Simulator>> LanI2cSimulator::make(const SimulatorSetup &setup)
{
    TRY(setup.allowOnly(QStringList{u"mac"_s, u"eeprom"_s, u"chips"_s, u"order"_s, u"mode"_s} +
                        Quirks::optionNames()));
    TRY_LET(quirks, Quirks::parse(setup));
    TRY_LET(mac, setup.mac());
    TRY_LET(allChips, setup.flag(u"chips"_s, u"few"_s, u"all"_s));
    TRY_LET(bus, SimulatedI2cBus::make(setup.options.value(u"eeprom"_s), allChips));
    TRY_LET(order, setup.option(u"order"_s, Choices{{u"little"_s}, {u"big"_s}}, u"little"_s));
    TRY_LET(mode, setup.option(u"mode"_s, modeChoices(), u"master"_s));
    const Build build{mac, setup.network(), order.word() == u"little",
                      static_cast<Mode>(indexOf(modeChoices(), mode) + 1), quirks};
    return std::make_unique<LanI2cSimulator>(setup.address, build, std::move(bus));
}

LanI2cSimulator::LanI2cSimulator(const BoardAddress &address, const Build &build, SimulatedI2cBus bus)
    : Simulator(address, connectionLimit), m_quirks(build.quirks),
      m_bus(std::move(bus)), m_saved{.mode = build.mode}, m_running(m_saved)
{
    m_bus.wireTo(terminals());
    // The factory address is the one that it was started on, because 192.168.1.100 is not this computer's.
    const auto ordered = [&](const QHostAddress &ip) {
        return build.lowByteFirst ? reversed(ipBytes(ip)) : ipBytes(ip);
    };
    m_factory.set(field::ip, ordered(build.network.ip));
    m_factory.set(field::mask, ordered(build.network.mask));
    const QList<ServedPort> main = Simulator::servedPorts();
    m_factory.set(field::tcpPort, toLittleEndian(main.at(0).port, 2));
    m_factory.set(field::udpPort, toLittleEndian(main.at(1).port, 2));
    m_factory.set(field::vmTcpPort, toLittleEndian(5001, 2));
    m_factory.set(field::vmUdpPort, toLittleEndian(3001, 2));
    m_factory.set(field::linkCheck, bytesOf({12}));
    m_stored = m_factory;
    m_stored.set(field::mac, build.mac.bytes());
    m_active = m_stored;
    m_vm.setSumsWords(m_quirks.sumsWords);

    terminals().feed(u"irq"_s, source::square(1, 0, 4000ms));
    everyTick([this] { watchInterruptInput(); });
}

QList<Simulator::ServedPort> LanI2cSimulator::servedPorts() const
{
    return {{Service::Main, Transport::Tcp, m_active.number(field::tcpPort)},
            {Service::Main, Transport::Udp, m_active.number(field::udpPort)},
            {Service::Stream, Transport::Tcp, m_active.number(field::vmTcpPort)},
            {Service::Stream, Transport::Udp, m_active.number(field::vmUdpPort)}};
}

void LanI2cSimulator::powerUp()
{
    m_running = m_saved;
    m_irqMode = 0;
    m_vm.powerUp();
    if (m_active.body() == m_stored.body())
        return;
    m_active = m_stored;
    BoardAddress moved = address().movedTo(m_active.network().ip);
    moved.endpoint.port =
        m_active.number(moved.endpoint.transport == Transport::Tcp ? field::tcpPort : field::udpPort);
    moveTo(moved);
}

QByteArray LanI2cSimulator::serve(Session &session)
{
    const QByteArray segment = std::exchange(session.input(), {});
    if (!m_quirks.smallWindow || segment.size() <= longestSegment)
        return serveDatagram(segment, session.service());
    // The sender's system would have cut it in two.
    const QByteArray first = serveDatagram(segment.first(longestSegment), session.service());
    return first + serveDatagram(segment.sliced(longestSegment), session.service());
}

QByteArray LanI2cSimulator::serveDatagram(const QByteArray &datagram, Service service)
{
    // Requests have no length, so each segment is one. A running program echoes what comes to its ports.
    if (service == Service::Stream)
        return m_vm.state() == VmState::Running ? datagram : QByteArray();
    return m_quirks.reworded(answer(datagram));
}

QByteArray LanI2cSimulator::answer(QByteArrayView request)
{
    const auto command = static_cast<Command>(fieldOf(request, 0, 2));
    const std::optional<Shape> shape = request.size() >= 2 ? shapeOf(command) : std::nullopt;
    const qsizetype size = shape ? shape->fixed + fieldOf(request, 2 + shape->sizeAt, shape->sizeBytes) : 0;
    if (!shape || request.size() < 2 + size)
        return encodeReply(Command::UnknownCommand);
    if (const std::optional<QByteArray> instead = m_quirks.turnAway(command))
        return *instead;
    const QByteArrayView parameters = request.sliced(2, size);
    if (command == Command::SetMode && Mode{byteAt(parameters, 0)} > Mode::Prog)
        return encodeReply(Command::UnknownMode);
    if (shape->changes || (command == Command::SetMode && Mode{byteAt(parameters, 0)} != Mode::Query))
        countWrite();
    const std::optional<Mode> needed = modeFor(command);
    if (needed && needed != m_running.mode)
        return encodeReply(Command::Denied);
    if (!needed)
        return encodeReply(command, answerGeneral(command, parameters));
    return encodeReply(command, needed == Mode::Prog ? answerProg(command, parameters)
                                                     : answerBus(command, parameters));
}

QByteArray LanI2cSimulator::answerGeneral(Command command, QByteArrayView parameters)
{
    switch (command) {
    case Command::SetMode:
        if (const Mode mode{byteAt(parameters, 0)}; mode != Mode::Query) {
            m_running.mode = mode;
            if (mode == Mode::Slave)
                m_running.slaveAddress = byteAt(parameters, 1) & 0xFE;
        }
        return bytesOf({qToUnderlying(m_running.mode), m_running.slaveAddress});
    case Command::GetNetConfig:
        return (m_quirks.reportsRunningConfig ? m_active : m_stored).body();
    case Command::ResetSettings:
        m_running = {};
        [[fallthrough]];
    case Command::SaveSettings:
        m_saved = m_running;
        return codeByte(Code::Ok);
    case Command::GetProtection:
        return codeByte(Code::Ok) + bytesOf({m_eeprom.isProtected()});
    case Command::GetIrqMode:
        return bytesOf({m_irqMode});
    default:
        break;
    }
    if (command < Command::VmData)
        return m_eeprom.answer(command, parameters);
    QByteArray body = m_vm.answer(command, parameters);
    if (command == Command::VmIrqRequest && body == codeByte(Code::Ok))
        sendUnasked(Service::Main, dataPacket(Command::VmData, parameters.sliced(1)));
    return body;
}

QByteArray LanI2cSimulator::answerProg(Command command, QByteArrayView parameters)
{
    if (command == Command::LoadFactory) {
        m_stored = m_factory;
        return {};
    }
    if (command == Command::Reinit) {
        afterAnswer([this] { powerCycle(); });
        return {};
    }
    if (command == Command::SetProtection)
        m_eeprom.setProtected(byteAt(parameters, 0) != 0);
    else
        m_stored.set(*std::ranges::find(field::all, command, &NetField::command), parameters);
    return codeByte(Code::Ok);
}

QByteArray LanI2cSimulator::answerBus(Command command, QByteArrayView parameters)
{
    // The real divider is unknown. This one at least shows that not every speed can be made.
    constexpr qsizetype busClock = 12'000'000;
    QByteArray found;
    switch (command) {
    case Command::SetFrequency:
        m_running.frequency = static_cast<quint32>(
            busClock /
            (busClock / std::clamp<qsizetype>(fieldOf(parameters, 2, 4), lowestFrequency, highestFrequency)));
        [[fallthrough]];
    case Command::GetFrequency:
        return toLittleEndian(m_running.frequency, 4);
    case Command::SetIrqMode:
        m_irqMode = byteAt(parameters, 0) <= 2 ? byteAt(parameters, 0) : m_irqMode;
        return bytesOf({m_irqMode});
    case Command::I2cScan:
        clockOut(0x7F);
        for (quint8 address = 1; address < 0x80; ++address)
            found += m_bus.answers(address) ? toLittleEndian(address << 1, 1) : QByteArray();
        return toLittleEndian(found.size(), 1) + found;
    case Command::I2cCheck:
        return parameters.toByteArray() +
               codeByte(m_bus.answers(byteAt(parameters, 0) >> 1) ? Code::Ok : Code::NotConnected);
    case Command::SetSlaveAddress:
        m_running.slaveAddress = byteAt(parameters, 0) & 0xFE;
        return bytesOf({m_running.slaveAddress});
    case Command::WriteSlaveBuffer:
        m_slaveBuffer = parameters.sliced(4).toByteArray();
        return {};
    default:
        return answerTransfer(command, parameters);
    }
}

QByteArray LanI2cSimulator::answerTransfer(Command command, QByteArrayView parameters)
{
    const bool writes = command != Command::I2cRead;
    const bool reads = command != Command::I2cWrite;
    const I2cTransfer transfer{static_cast<quint8>(byteAt(parameters, 0) >> 1),
                               parameters.sliced(writes && reads ? 6 : 4).toByteArray(),
                               reads ? fieldOf(parameters, writes ? 4 : 2, 2) : 0};
    Code code = Code::Ok;
    I2cOutcome outcome;
    if (writes && (transfer.write.isEmpty() || transfer.write.size() > longestData))
        code = Code::I2cWriteLength;
    else if (reads && (transfer.readCount < 1 || transfer.readCount > longestData))
        code = Code::I2cReadLength;
    else
        outcome = m_bus.transfer(transfer);
    clockOut(1 + transfer.write.size() + transfer.readCount);
    constexpr std::array naks{Code::I2cWriteAddressNak, Code::I2cDataNak, Code::I2cReadAddressNak};
    if (outcome.unacknowledged)
        code = naks[static_cast<int>(*outcome.unacknowledged)];
    const qsizetype moved = code != Code::Ok ? 0 : reads ? transfer.readCount : transfer.write.size();
    return parameters.first(1).toByteArray() + codeByte(code) + toLittleEndian(moved, 2) + outcome.data;
}

void LanI2cSimulator::clockOut(qsizetype bytes)
{
    if (m_quirks.timedBus)
        takeTime(std::chrono::milliseconds(bytes * 9000 / m_running.frequency));
}

void LanI2cSimulator::receiveAsSlave(const QByteArray &bytes)
{
    if (m_running.mode == Mode::Slave)
        sendUnasked(Service::Main, dataPacket(Command::SlaveData, bytes));
}

void LanI2cSimulator::watchInterruptInput()
{
    const bool level = terminals().senseBit(u"irq"_s);
    if (std::exchange(m_irqLevel, level) != level && m_running.mode == Mode::Master &&
        m_irqMode == (level ? 2 : 1))
        sendUnasked(Service::Main, encodeReply(Command::IrqEvent));
}

} // namespace pinbench::lani2c
