#include "protocols/boards/fmodtcp/sim/simulator.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/sim/session.h"

namespace pinbench::fmodtcp {
namespace {

using namespace std::chrono_literals;

constexpr int connectionLimit = 4;
constexpr double supply = 5.0;
constexpr double boxSupply = 12.0;
/// Stands for any FiveCo device that is not an I/O board.
constexpr quint32 motorType = 0x00030001;

void copySaved(const Image &from, Image &to)
{
    for (const Register address : savedRegisters)
        to.insert(address, from.value(address));
}

} // namespace

Result<std::unique_ptr<Simulator>> FmodSimulator::make(const SimulatorSetup &setup)
{
    TRY(setup.allowOnly({u"model"_s, u"mac"_s, u"eeprom"_s, u"chips"_s, u"firmware"_s, u"missing"_s,
                         u"reset"_s, u"easy-ip"_s, u"presets"_s, u"acks"_s}));
    constexpr std::array types{dbType, plainType, motorType, boxType, box2Type};
    constexpr std::array<quint32, 3> versions{0x00070002, 0x0005000C, 0x00050009};
    TRY_LET(model, setup.choice(u"model"_s, {u"db"_s, u"plain"_s, u"motor"_s, u"box"_s, u"box2"_s}));
    TRY_LET(firmware, setup.choice(u"firmware"_s, {u"7.2"_s, u"5.12"_s, u"5.9"_s}));
    TRY_LET(ignores, setup.flag(u"missing"_s, u"omitted"_s, u"silent"_s));
    TRY_LET(reset, setup.flag(u"reset"_s, u"answered"_s, u"silent"_s));
    TRY_LET(easyIp, setup.flag(u"easy-ip"_s, u"answered"_s, u"silent"_s));
    TRY_LET(forgets, setup.flag(u"presets"_s, u"kept"_s, u"dropped"_s));
    TRY_LET(acks, setup.flag(u"acks"_s, u"usual"_s, u"inverted"_s));
    TRY_LET(mac, setup.mac());
    TRY_LET(allChips, setup.flag(u"chips"_s, u"few"_s, u"all"_s));
    TRY_LET(bus, SimulatedI2cBus::make(setup.options.value(u"eeprom"_s), allChips));
    const Build build{types[model], mac, toBigEndian(versions[firmware], 4), ignores, reset, easyIp,
                      forgets,      acks};
    return std::make_unique<FmodSimulator>(setup.address, build, std::move(bus));
}

FmodSimulator::FmodSimulator(const BoardAddress &address, const Build &build, SimulatedI2cBus bus)
    : Simulator(address, connectionLimit), m_build(build), m_model(modelOf(toBigEndian(build.type, 4))),
      m_bus(std::move(bus))
{
    m_bus.wireTo(terminals());
    m_running = {{Register::Type, toBigEndian(build.type, 4)},
                 {Register::Version, build.version},
                 {Register::ComOptions, QByteArray(4, '\0')},
                 {Register::EthernetMac, build.mac.bytes()}};
    // The factory address is the one that it was started on, because 169.254.5.5 is not this computer's.
    m_factory = {{Register::IpAddress, ipBytes(address.ip())},
                 {Register::SubnetMask, ipBytes(SimulatorSetup{address}.network().mask)},
                 {Register::TcpTimeout, bytesOf({30})},
                 {Register::ModuleName, nameBytes(identityOf(m_running).model)},
                 {Register::UartConfig, bytesOf({1})}};
    m_user = m_factory;
    FmodSimulator::powerUp();

    if (m_model == Model::Box) {
        wireBox();
        return;
    }
    for (int index = 0; index < 4; ++index)
        terminals().wire(u"io%1"_s.arg(1 + index), u"io%1"_s.arg(9 + index));
    terminals().feed(u"io13"_s, source::square(0, 1, 3000ms));
    terminals().feed(u"io14"_s, source::square(1, 0, 11000ms));
    terminals().hold(u"io15"_s, 1);
    for (int index = 0; index < std::ssize(analogRegisters); ++index)
        terminals().feed(u"ai%1"_s.arg(index), source::sampleSignal(index, 0, supply));
}

void FmodSimulator::wireBox()
{
    // Outputs 3 to 6 switch the supply onto inputs 1 to 4.
    terminals().hold(u"supply"_s, boxSupply);
    for (int index = 0; index < 4; ++index)
        terminals().feed(u"ai%1"_s.arg(1 + index), [this, output = u"do%1"_s.arg(3 + index)](double) {
            return driven(output).value_or(0) * boxSupply;
        });
    terminals().feed(u"ai5"_s, source::square(0, boxSupply, 3000ms));
    for (int index = 0; index < 3; ++index)
        terminals().feed(u"ai%1"_s.arg(6 + index), source::sampleSignal(index, 0, 10));
    everyTick([this] { watchBox(); });
}

void FmodSimulator::watchBox()
{
    // The limits are made up. Each cause has a bit for now, and one for has happened.
    const double volts = terminals().sense(u"supply"_s).value_or(0);
    const quint64 present = (volts < 9 ? 0x10 : 0) | (volts > 30 ? 0x40 : 0);
    m_running.insert(
        Register::Warnings,
        toBigEndian((fromBigEndian(m_running.value(Register::Warnings)) & 0xAA) | present * 3, 4));
}

std::optional<QByteArray> FmodSimulator::boxValueOf(Register address) const
{
    const auto volts = [this](int input) {
        return std::clamp(terminals().sense(u"ai%1"_s.arg(input + 1)).value_or(0), -15.5, 24.0);
    };
    if (address == Register::Supply)
        return fixedOf(terminals().sense(u"supply"_s).value_or(0));
    if (address >= Register::BoxVoltage1)
        return fixedOf(volts(qToUnderlying(address) - qToUnderlying(Register::BoxVoltage1)));
    if (address != Register::BoxInputs)
        return std::nullopt;
    quint64 levels = 0;
    for (int input = 0; input < boxChannels; ++input)
        levels |= (volts(input) > voltsOf(m_running.value(Register::BoxThreshold)) ? 1U : 0U) << input;
    return toBigEndian(levels, 2);
}

const RegisterInfo *FmodSimulator::fitted(Register address) const
{
    const RegisterInfo *info = findRegister(address, m_model);
    // Which registers old firmware lacks is not known. This one stands for them.
    const bool tooOld = address == Register::I2cSpeed && firmwareIsBefore(m_build.version, 5, 10);
    return info != nullptr && info->isOn(m_model) && !tooOld ? info : nullptr;
}

void FmodSimulator::powerUp()
{
    copySaved(m_user, m_running);
    m_running.insert(Register::I2cSpeed, bytesOf({99}));
    for (const PortInfo &port : ports) {
        m_running.insert(port.direction, bytesOf({0xFF}));
        m_running.insert(port.value, bytesOf({0x00}));
    }
    if (m_model == Model::Box) {
        m_running.insert(Register::BoxThreshold, fixedOf(6));
        m_running.insert(Register::BoxOutputs, QByteArray(2, '\0'));
        m_running.insert(Register::Warnings, QByteArray(4, '\0'));
    }
    applyAddressLater();
}

std::optional<double> FmodSimulator::driven(const QString &channel) const
{
    if (channel.contains(u'@'))
        return m_bus.driven(channel);
    if (m_model == Model::Box) {
        const int number = numberAfter(u"do", channel).value_or(0);
        if (number < 1 || number > boxChannels)
            return std::nullopt;
        return bitOf(fromBigEndian(m_running.value(Register::BoxOutputs)), number - 1) ? 1 : 0;
    }
    for (const PortInfo &port : ports) {
        const auto bit = static_cast<int>(pinNames(port).indexOf(channel));
        if (bit >= 0 && !bitOf(fromBigEndian(m_running.value(port.direction)), bit))
            return bitOf(fromBigEndian(m_running.value(port.value)), bit) ? 1 : 0;
    }
    return std::nullopt;
}

QList<Simulator::ServedPort> FmodSimulator::servedPorts() const
{
    return Simulator::servedPorts() << ServedPort{Service::Stream, Transport::Tcp, uartPort};
}

QByteArray FmodSimulator::serve(Session &session)
{
    // The UART's transmit line is wired to its receive line.
    if (session.service() == Service::Stream)
        return std::exchange(session.input(), {});
    // A request must come in one segment, so what is left of one is dropped.
    return answerAll(std::exchange(session.input(), {}), Transport::Tcp);
}

QByteArray FmodSimulator::serveDatagram(const QByteArray &datagram, Service /*service*/)
{
    return answerAll(datagram, Transport::Udp);
}

QByteArray FmodSimulator::answerAll(QByteArrayView segment, Transport transport)
{
    QByteArray answers;
    for (Cut next = cut(segment); next.kind == Cut::Kind::Frame; next = cut(segment)) {
        if (const std::optional<Frame> reply = answer(decode(segment.first(next.size)), transport))
            answers += encode(*reply);
        segment = segment.sliced(next.size);
    }
    return answers;
}

std::optional<Frame> FmodSimulator::answer(const Frame &request, Transport transport)
{
    switch (request.function) {
    case Function::Read:
        if (m_build.ignoresMissing && std::ranges::any_of(request.parameters, [this](char address) {
                return fitted(static_cast<Register>(address)) == nullptr;
            }))
            return std::nullopt;
        return Frame{Function::ReadAnswer, request.transaction, readRegisters(request.parameters)};
    case Function::Write: {
        const Result<QList<Entry>> entries = parseEntries(request.parameters, m_model);
        if (!entries)
            return std::nullopt;
        countWrite();
        for (const Entry &entry : *entries)
            writeRegister(entry);
        applyIdleLimit();
        applyAddressLater();
        if (m_build.resetsSilently && entries->contains(Entry{Register::ResetCpu, {}}))
            return std::nullopt;
        return Frame{Function::WriteAnswer, request.transaction};
    }
    case Function::EasyIp:
        if (transport == Transport::Udp && takeEasyIp(request.parameters) && !m_build.easyIpSilently)
            return Frame{Function::EasyIpAnswer, request.transaction};
        return std::nullopt;
    default:
        return m_model == Model::Foreign ? std::nullopt : answerI2c(request);
    }
}

std::optional<Frame> FmodSimulator::answerI2c(const Frame &request)
{
    if (firmwareIsBefore(m_build.version, 5, request.function == Function::I2cScan ? 10 : 13))
        return std::nullopt;
    QByteArray results;
    if (request.function == Function::I2cScan) {
        for (quint8 address = 1; address < 0x80; ++address) {
            if ((request.parameters.isEmpty() || request.parameters.contains(static_cast<char>(address))) &&
                m_bus.answers(address))
                results.append(static_cast<char>(address));
        }
        return Frame{Function::I2cScanAnswer, request.transaction, results};
    }
    const std::optional<QList<I2cTransfer>> transfers = parseI2cParameters(request.parameters);
    if (request.function != Function::I2c || !transfers)
        return std::nullopt;
    countWrite();
    for (const I2cTransfer &transfer : *transfers) {
        if (transfer.readCount > longestI2cRead(transfer.write.size()) ||
            results.size() + transfer.readCount >= maxParameters)
            return Frame{Function::I2cError, request.transaction, bytesOf({i2cTooLong})};
        results += i2cAnswerParameters(transfer, m_bus.transfer(transfer));
        if (m_build.invertsSpareAcks)
            results.back() = static_cast<char>(results.back() ^ (transfer.write.isEmpty() ? 0x03 : 0) ^
                                               (transfer.readCount == 0 ? 0x04 : 0));
    }
    return Frame{Function::I2cAnswer, request.transaction, results};
}

QByteArray FmodSimulator::readRegisters(QByteArrayView addresses) const
{
    QByteArray values;
    for (const char address : addresses) {
        const RegisterInfo *info = fitted(static_cast<Register>(address));
        if (info == nullptr || info->use == RegisterUse::Function)
            continue;
        if (values.size() + 1 + info->size > m_answerLimit)
            break;
        values.append(address).append(valueOf(info->address));
    }
    return values;
}

QByteArray FmodSimulator::valueOf(Register address) const
{
    if (address == Register::ConnectionsOpened)
        return toBigEndian(connectionCount(), 1);
    if (m_model == Model::Box)
        return boxValueOf(address).value_or(m_running.value(address));
    if (const auto *analog = std::ranges::find(analogRegisters, address); analog != analogRegisters.end()) {
        const double volts = terminals().sense(u"ai%1"_s.arg(analog - analogRegisters.begin())).value_or(0);
        return toBigEndian(std::clamp(qRound(volts / supply * adFullScale), 0, adFullScale) << adShift, 2);
    }
    if (const auto *port = std::ranges::find(ports, address, &PortInfo::value); port != ports.end()) {
        const quint8 sensed = terminals().senseByte(u"io"_s, port->firstPin);
        const quint64 inputs = fromBigEndian(m_running.value(port->direction));
        const quint8 levels =
            withBits(static_cast<quint8>(fromBigEndian(m_running.value(address))), inputs, sensed);
        const bool heldLow = terminals().sense(u"io%1"_s.arg(openCollectorPin)) == 0.0;
        return toBigEndian(withBits(levels, heldLow ? openCollectorOn(*port) : 0, 0) & port->pinsOn(m_model),
                           1);
    }
    return m_running.value(address);
}

void FmodSimulator::writeRegister(const Entry &entry)
{
    switch (entry.address) {
    case Register::ResetCpu:
        afterAnswer([this] { powerCycle(); });
        break;
    case Register::SaveUser:
        copySaved(m_running, m_user);
        break;
    case Register::RestoreUser:
        copySaved(m_user, m_running);
        break;
    case Register::RestoreFactory:
        copySaved(m_factory, m_running);
        break;
    case Register::SaveFactory:
        copySaved(m_running, m_factory);
        break;
    default:
        if (const RegisterInfo *info = fitted(entry.address);
            info != nullptr && info->use == RegisterUse::ReadWrite)
            m_running.insert(entry.address, entry.value);
        if (const auto *port = std::ranges::find(ports, entry.address, &PortInfo::value);
            port != ports.end() && m_build.forgetsPresets && m_model != Model::Box)
            m_running.insert(entry.address,
                             toBigEndian(withBits(fromBigEndian(entry.value),
                                                  fromBigEndian(m_running.value(port->direction)), 0),
                                         1));
    }
}

bool FmodSimulator::takeEasyIp(QByteArrayView parameters)
{
    if (parameters.size() != Mac::size + 8 || !parameters.startsWith(m_running.value(Register::EthernetMac)))
        return false;
    // It acknowledges even when an open connection keeps it from acting.
    if (connectionCount() > 0)
        return true;
    countWrite();
    for (Image *image : {&m_running, &m_user}) {
        image->insert(Register::IpAddress, parameters.sliced(Mac::size, 4).toByteArray());
        image->insert(Register::SubnetMask, parameters.last(4).toByteArray());
    }
    applyAddressLater();
    return true;
}

void FmodSimulator::applyAddressLater()
{
    if (networkOf(m_running).ip == address().ip())
        return;
    afterAnswer([this] {
        if (connectionCount() > 0)
            return;
        moveToIp(networkOf(m_running).ip);
        m_running.insert(Register::IpAddress, ipBytes(address().ip()));
    });
}

void FmodSimulator::applyIdleLimit()
{
    for (Session *session : sessions())
        session->setIdleLimit(std::chrono::seconds(byteAt(m_running.value(Register::TcpTimeout), 0)));
}

void FmodSimulator::sessionStarted(Session &session)
{
    session.setIdleLimit(std::chrono::seconds(byteAt(m_running.value(Register::TcpTimeout), 0)));
}

void FmodSimulator::sessionEnded(Session & /*session*/)
{
    applyAddressLater();
}

} // namespace pinbench::fmodtcp
