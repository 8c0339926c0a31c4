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
    TRY(setup.allowOnly({u"bytes"_s, u"inputs"_s, u"applies"_s}));
    TRY_LET(bytes, setup.option(u"bytes"_s, Range{.minimum = 1, .maximum = mostDataBytes}, 6.0));
    TRY_LET(inputs,
            setup.option(u"inputs"_s, Range{.maximum = bytes.number()}, std::floor(bytes.number() / 3)));
    TRY_LET(atOnce, setup.appliesAtOnce());
    return std::make_unique<DioSimulator>(setup.address, bytes.integer(), inputs.integer(), atOnce);
}

DioSimulator::DioSimulator(const BoardAddress &address, qsizetype bytes, qsizetype inputBytes,
                           bool movesAtOnce)
    : Simulator(address, connectionLimit), m_bytes(bytes), m_outputs(bytes - inputBytes, '\0'),
      m_stored(SimulatorSetup{address}.network()), m_movesAtOnce(movesAtOnce)
{
    const qsizetype firstInput = m_outputs.size() * 8;
    for (int bit = 0; bit < 4; ++bit)
        terminals().wire(simulatedPin(bit), simulatedPin(firstInput + bit));
    terminals().feed(simulatedPin(firstInput + 4), source::square(0, 1, 4000ms));
    terminals().feed(simulatedPin(firstInput + 5), source::square(1, 0, 9000ms));
}

std::optional<double> DioSimulator::driven(const QString &channel) const
{
    const std::optional<int> number = numberAfter(u"dio", channel);
    if (!number || *number >= m_outputs.size() * 8)
        return std::nullopt;
    return bitOf(byteAt(m_outputs, *number / 8), *number % 8) ? 1 : 0;
}

QByteArray DioSimulator::serve(Session &session)
{
    QByteArray &input = session.input();
    QByteArray answers;
    while (!input.isEmpty() && input.size() > byteAt(input, 0)) {
        const qsizetype size = 1 + byteAt(input, 0);
        answers += answer(decode(input.first(size)));
        input.remove(0, size);
    }
    return answers;
}

QByteArray DioSimulator::answer(const Packet &request)
{
    if (request.type == type::readAll)
        return encode(type::readOk, counted(readData()));
    if (request.type == type::readStatus)
        return encode(type::readOk, counted(simulatorStatus));
    countWrite();
    if (request.type == type::writeAll || request.type == type::writeMasked)
        return write(request);
    return readdress(request);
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
    if (m_movesAtOnce)
        afterAnswer([this] { moveToIp(m_stored.ip); });
    return encode(type::writeOk, toBigEndian(request.payload.size(), 1));
}

void DioSimulator::powerUp()
{
    m_outputs.fill('\0');
    moveToIp(m_stored.ip);
}

QByteArray DioSimulator::write(const Packet &request)
{
    const bool masked = request.type == type::writeMasked;
    const qsizetype size = masked ? 2 * m_bytes : m_bytes;
    if (request.payload.size() != 1 + size || byteAt(request.payload, 0) != size)
        return refusal(invalidParameter);
    const QByteArray data = request.payload.last(m_bytes);
    for (qsizetype port = 0; port < m_outputs.size(); ++port)
        m_outputs[port] = static_cast<char>(withBits(
            byteAt(m_outputs, port), masked ? byteAt(request.payload, 1 + port) : 0xFF, byteAt(data, port)));
    return encode(type::writeOk, toBigEndian(size, 1));
}

QByteArray DioSimulator::readData() const
{
    QByteArray data = m_outputs;
    for (qsizetype port = m_outputs.size(); port < m_bytes; ++port)
        data.append(static_cast<char>(terminals().senseByte(u"dio"_s, port * 8)));
    return data;
}

} // namespace pinbench::ethdio48
