#include "protocols/boards/ethdio48/sim/simulator.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/sim/session.h"

namespace pinbench::ethdio48 {
namespace {

using namespace std::chrono_literals;

/// The real limit is unknown.
constexpr int connectionLimit = 8;
constexpr quint32 notSupported = 50;
constexpr quint32 invalidParameter = 87;

QByteArray refusal(quint32 code)
{
    return encode(type::error, toLittleEndian(code, 4));
}

QString simulatedPin(qsizetype number)
{
    return u"dio%1"_s.arg(number);
}

} // namespace

Result<std::unique_ptr<Simulator>> DioSimulator::make(const SimulatorSetup &setup)
{
    TRY(setup.allowOnly({u"bytes"_s, u"inputs"_s, u"applies"_s, u"moves"_s, u"ack"_s, u"readback"_s,
                         u"status"_s, u"directions"_s}));
    TRY_LET(bytes, setup.option(u"bytes"_s, Range{.minimum = 1, .maximum = mostDataBytes}, 6.0));
    TRY_LET(inputs,
            setup.option(u"inputs"_s, Range{.maximum = bytes.number()}, std::floor(bytes.number() / 3)));
    TRY_LET(atOnce, setup.appliesAtOnce());
    TRY_LET(silently, setup.flag(u"moves"_s, u"answering"_s, u"silently"_s));
    TRY_LET(bare, setup.flag(u"ack"_s, u"count"_s, u"bare"_s));
    TRY_LET(zero, setup.flag(u"readback"_s, u"level"_s, u"zero"_s));
    TRY_LET(status,
            setup.choice(u"status"_s, {u"text"_s, u"refused"_s, u"silent"_s, u"hang-up"_s, u"pins"_s}));
    TRY_LET(bits, setup.choice(u"directions"_s, {u"ones-are-outputs"_s, u"ones-are-inputs"_s, u"refused"_s,
                                                 u"ignored"_s, u"pairs"_s}));
    return std::make_unique<DioSimulator>(
        setup.address, Build{bytes.integer(), inputs.integer(), atOnce, silently, bare, zero,
                             static_cast<Status>(status), static_cast<DirectionBits>(bits)});
}

DioSimulator::DioSimulator(const BoardAddress &address, const Build &build)
    : Simulator(address, connectionLimit), m_build(build), m_stored(SimulatorSetup{address}.network())
{
    DioSimulator::powerUp();
    // One that starts as all inputs is wired like the usual one.
    const qsizetype firstInput =
        8 * (build.bytes - (build.inputBytes == build.bytes ? build.bytes / 3 : build.inputBytes));
    for (int bit = 0; bit < 4; ++bit)
        terminals().wire(simulatedPin(bit), simulatedPin(firstInput + bit));
    terminals().feed(simulatedPin(firstInput + 4), source::square(0, 1, 4000ms));
    terminals().feed(simulatedPin(firstInput + 5), source::square(1, 0, 9000ms));
}

std::optional<double> DioSimulator::driven(const QString &channel) const
{
    const std::optional<int> number = numberAfter(u"dio", channel);
    if (!number || !m_isOutput.value(*number / 8))
        return std::nullopt;
    return bitOf(byteAt(m_levels, *number / 8), *number % 8) ? 1 : 0;
}

QByteArray DioSimulator::serve(Session &session)
{
    QByteArray &input = session.input();
    QByteArray answers;
    while (!input.isEmpty() && input.size() > byteAt(input, 0)) {
        const qsizetype size = 1 + byteAt(input, 0);
        const Packet request = decode(input.first(size));
        input.remove(0, size);
        if (request.type == type::readStatus && m_build.status == Status::HangUp)
            afterAnswer([gone = QPointer(&session)] {
                if (gone)
                    gone->hangUp();
            });
        answers += answer(request);
    }
    return answers;
}

QByteArray DioSimulator::answer(const Packet &request)
{
    if (request.type == type::readAll)
        return encode(type::readOk, counted(readData()));
    if (request.type == type::readStatus)
        return status();
    countWrite();
    if (request.type == type::changeDirections)
        return direct(request);
    if (request.type == type::writeAll || request.type == type::writeMasked)
        return write(request);
    return readdress(request);
}

QByteArray DioSimulator::status() const
{
    if (m_build.status == Status::Silent || m_build.status == Status::HangUp)
        return {};
    if (m_build.status == Status::Refused)
        return refusal(notSupported);
    return encode(type::readOk,
                  counted(m_build.status == Status::Pins ? readData() : simulatorStatus.toByteArray()));
}

QByteArray DioSimulator::acknowledge(qsizetype size) const
{
    return encode(type::writeOk, m_build.bareAcknowledgement ? QByteArray() : toBigEndian(size, 1));
}

QByteArray DioSimulator::direct(const Packet &request)
{
    const QByteArray &payload = request.payload;
    const DirectionBits kind = m_build.directionBits;
    if (kind == DirectionBits::Refused || m_build.bytes != usualBytes)
        return refusal(notSupported);
    if (payload.size() != usualBytes + 3 || byteAt(payload, 0) != usualBytes ||
        byteAt(payload, usualBytes + 1) != 1)
        return refusal(invalidParameter);
    m_levels = payload.sliced(1, usualBytes);
    for (int port = 0; port < usualBytes && kind != DirectionBits::Ignored; ++port)
        m_isOutput[port] =
            bitOf(byteAt(payload, usualBytes + 2), kind == DirectionBits::Pairs ? port / 2 : port) !=
            (kind == DirectionBits::OnesAreInputs);
    return acknowledge(payload.size());
}

QByteArray DioSimulator::readdress(const Packet &request)
{
    const QMap<QByteArrayView, QList<QHostAddress *>> fields{
        {type::changeNetwork, {&m_stored.ip, &m_stored.mask, &m_stored.gateway}},
        {type::changeIp, {&m_stored.ip}},
        {type::changeMask, {&m_stored.mask}},
        {type::changeGateway, {&m_stored.gateway}}};
    const QList<QHostAddress *> targets = fields.value(request.type);
    if (targets.isEmpty())
        return refusal(notSupported);
    if (request.payload.size() != 4 * targets.size())
        return refusal(invalidParameter);
    for (qsizetype index = 0; index < targets.size(); ++index)
        *targets[index] = ipFromBytes(request.payload.sliced(4 * index, 4));
    if (m_build.movesAtOnce)
        afterAnswer([this] { moveToIp(m_stored.ip); });
    const bool moves = m_build.movesAtOnce && m_stored.ip != address().ip();
    return moves && m_build.movesSilently ? QByteArray() : acknowledge(request.payload.size());
}

void DioSimulator::powerUp()
{
    m_levels.fill('\0', m_build.bytes);
    m_isOutput.fill(false, m_build.bytes);
    std::fill_n(m_isOutput.begin(), m_build.bytes - m_build.inputBytes, true);
    moveToIp(m_stored.ip);
}

QByteArray DioSimulator::write(const Packet &request)
{
    const bool masked = request.type == type::writeMasked;
    const qsizetype size = masked ? 2 * m_build.bytes : m_build.bytes;
    if (request.payload.size() != 1 + size || byteAt(request.payload, 0) != size)
        return refusal(invalidParameter);
    const QByteArray data = request.payload.last(m_build.bytes);
    for (qsizetype port = 0; port < m_levels.size(); ++port)
        m_levels[port] = static_cast<char>(withBits(
            byteAt(m_levels, port), masked ? byteAt(request.payload, 1 + port) : 0xFF, byteAt(data, port)));
    return acknowledge(size);
}

QByteArray DioSimulator::readData() const
{
    QByteArray data = m_build.readsOutputsAsZero ? QByteArray(m_build.bytes, '\0') : m_levels;
    for (qsizetype port = 0; port < m_build.bytes; ++port) {
        if (!m_isOutput.at(port))
            data[port] = static_cast<char>(terminals().senseByte(u"dio"_s, port * 8));
    }
    return data;
}

} // namespace pinbench::ethdio48
