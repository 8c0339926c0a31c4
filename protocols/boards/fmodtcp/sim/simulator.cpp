#include "protocols/boards/fmodtcp/sim/simulator.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/sim/session.h"

namespace pinbench::fmodtcp {
namespace {

using namespace std::chrono_literals;

constexpr int connectionLimit = 4;
constexpr double supply = 5.0;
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
    TRY(setup.allowOnly({u"model"_s, u"mac"_s, u"eeprom"_s}));
    const Choices models{{u"db"_s}, {u"plain"_s}, {u"motor"_s}};
    constexpr std::array types{dbType, plainType, motorType};
    TRY_LET(model, setup.option(u"model"_s, models, models.first().key));
    TRY_LET(mac, setup.mac());
    TRY_LET(bus, SimulatedI2cBus::make(setup.options.value(u"eeprom"_s)));
    return std::make_unique<FmodSimulator>(setup.address, types[indexOf(models, model)], mac, std::move(bus));
}

FmodSimulator::FmodSimulator(const BoardAddress &address, quint32 type, const Mac &mac, SimulatedI2cBus bus)
    : Simulator(address, connectionLimit), m_model(modelOf(toBigEndian(type, 4))), m_bus(std::move(bus))
{
    m_running = {{Register::Type, toBigEndian(type, 4)},
                 {Register::Version, bytesOf({0, 7, 0, 2})},
                 {Register::ComOptions, QByteArray(4, '\0')},
                 {Register::EthernetMac, mac.bytes()}};
    // The factory address is the one that it was started on, because 169.254.5.5 is not this computer's.
    m_factory = {{Register::IpAddress, ipBytes(address.ip())},
                 {Register::SubnetMask, ipBytes(SimulatorSetup{address}.network().mask)},
                 {Register::TcpTimeout, bytesOf({30})},
                 {Register::ModuleName, nameBytes(identityOf(m_running).model)},
                 {Register::UartConfig, bytesOf({1})}};
    m_user = m_factory;
    FmodSimulator::powerUp();

    for (int index = 0; index < 4; ++index)
        terminals().wire(u"io%1"_s.arg(1 + index), u"io%1"_s.arg(9 + index));
    terminals().feed(u"io13"_s, source::square(0, 1, 3000ms));
    terminals().feed(u"io14"_s, source::square(1, 0, 11000ms));
    terminals().hold(u"io15"_s, 1);
    for (int index = 0; index < std::ssize(analogRegisters); ++index)
        terminals().feed(u"ai%1"_s.arg(index), source::sampleSignal(index, 0, supply));
}

void FmodSimulator::powerUp()
{
    copySaved(m_user, m_running);
    m_running.insert(Register::I2cSpeed, bytesOf({99}));
    for (const PortInfo &port : ports) {
        m_running.insert(port.direction, bytesOf({0xFF}));
        m_running.insert(port.value, bytesOf({0x00}));
    }
    applyAddressLater();
}

std::optional<double> FmodSimulator::driven(const QString &channel) const
{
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
        return Frame{Function::ReadAnswer, request.transaction, readRegisters(request.parameters)};
    case Function::Write: {
        const Result<QList<Entry>> entries = parseEntries(request.parameters);
        if (!entries)
            return std::nullopt;
        countWrite();
        for (const Entry &entry : *entries)
            writeRegister(entry);
        applyIdleLimit();
        applyAddressLater();
        return Frame{Function::WriteAnswer, request.transaction};
    }
    case Function::EasyIp:
        if (transport == Transport::Udp && takeEasyIp(request.parameters))
            return Frame{Function::EasyIpAnswer, request.transaction};
        return std::nullopt;
    default:
        return m_model == Model::Foreign ? std::nullopt : answerI2c(request);
    }
}

std::optional<Frame> FmodSimulator::answerI2c(const Frame &request)
{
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
    }
    return Frame{Function::I2cAnswer, request.transaction, results};
}

QByteArray FmodSimulator::readRegisters(QByteArrayView addresses) const
{
    QByteArray values;
    for (const char address : addresses) {
        const RegisterInfo *info = findRegister(static_cast<Register>(address));
        if (!has(info) || info->use == RegisterUse::Function)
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
    if (const auto *analog = std::ranges::find(analogRegisters, address); analog != analogRegisters.end()) {
        const double volts = terminals().sense(u"ai%1"_s.arg(analog - analogRegisters.begin())).value_or(0);
        return toBigEndian(std::clamp(qRound(volts / supply * adFullScale), 0, adFullScale) << adShift, 2);
    }
    if (const auto *port = std::ranges::find(ports, address, &PortInfo::value); port != ports.end()) {
        const quint8 sensed = terminals().senseByte(u"io"_s, port->firstPin);
        const quint64 inputs = fromBigEndian(m_running.value(port->direction));
        return toBigEndian(
            withBits(fromBigEndian(m_running.value(address)), inputs, sensed) & port->pinsOn(m_model), 1);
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
        if (const RegisterInfo *info = findRegister(entry.address);
            has(info) && info->use == RegisterUse::ReadWrite)
            m_running.insert(entry.address, entry.value);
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
