#include "protocols/boards/roeth/sim/simulator.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/roeth/codec.h"
#include "protocols/sim/session.h"

namespace pinbench::roeth {
namespace {

using namespace std::chrono_literals;

/// The real limits are unknown.
constexpr int connectionLimit = 8;
constexpr qsizetype longestRead = 4096;
constexpr std::chrono::milliseconds idleLimit = 5s;
/// Every feature that the register map knows, but for the time-out's masks.
constexpr quint32 allFeatures = 0xEF3D0005;

} // namespace

Result<std::unique_ptr<Simulator>> RoSimulator::make(const SimulatorSetup &setup)
{
    struct Fitted {
        QString key;
        Kind kind;
        double usual;
    };
    const QList<Fitted> fitted{{u"do"_s, Kind::Outputs, 16},      {u"di"_s, Kind::Inputs, 16},
                               {u"ttl"_s, Kind::Ttl, 8},          {u"ai"_s, Kind::AnalogInputs, 4},
                               {u"ao"_s, Kind::AnalogOutputs, 2}, {u"temp"_s, Kind::Temperatures, 2},
                               {u"cnt"_s, Kind::Counters, 4},     {u"pwm"_s, Kind::Pwm, 2}};
    QStringList keys{u"firmware"_s, u"protected"_s, u"mac"_s, u"answers"_s};
    TRY_LET(mac, setup.mac());
    Build build{.mac = mac};
    for (const Fitted &each : fitted) {
        TRY_LET(count, setup.option(each.key,
                                    Range{.maximum = static_cast<double>(
                                              each.kind == Kind::Counters ? mostCounters : mostChannels)},
                                    each.usual));
        build.fitting.count(each.kind) = static_cast<int>(count.integer());
        keys.append(each.key);
    }
    TRY(setup.allowOnly(keys));
    TRY_LET(firmware, setup.option(u"firmware"_s, Choices{{u"new"_s}, {u"old"_s}}, u"new"_s));
    TRY_LET(writeProtected, setup.option(u"protected"_s, offOn(), offOrOn(false)));
    build.fitting.count(Kind::ChangeFlags) = build.fitting.count(Kind::Inputs);
    build.fitting.features = firmware.word() == u"new" ? allFeatures : 0;
    build.writeProtected = isOn(writeProtected);
    TRY_LET(answers, setup.option(u"answers"_s, Choices{{u"sender"_s}, {u"9912"_s}}, u"sender"_s));
    build.answersToOwnPort = answers.word() != u"sender";
    return std::make_unique<RoSimulator>(setup.address, build);
}

RoSimulator::RoSimulator(const BoardAddress &address, const Build &build)
    : Simulator(address, connectionLimit), m_build(build), m_module(terminals(), build.fitting),
      m_active(SimulatorSetup{address}.network())
{
    m_parameters = {{NetParameter::Name, "RO-ETH"},
                    {NetParameter::Ip, m_active.ip.toString().toLatin1()},
                    {NetParameter::Mask, m_active.mask.toString().toLatin1()},
                    {NetParameter::Gateway, m_active.gateway.toString().toLatin1()},
                    {NetParameter::ModuleId, QByteArray::number(roEthId)}};
    if (build.answersToOwnPort)
        setDiscoveryAnswerPort(discoveryPort);
    for (int bit = 0; bit < 2; ++bit) {
        terminals().wire(u"do%1"_s.arg(bit), u"di%1"_s.arg(bit));
        terminals().feed(u"di%1"_s.arg(2 + bit), source::square(0, 1, 2000ms + bit * 5000ms));
    }
    for (int channel = 0; channel < build.fitting.count(Kind::AnalogInputs); ++channel)
        terminals().feed(u"ai%1"_s.arg(channel), source::sampleSignal(channel, 0, 10));
    terminals().wire(u"ao0"_s, u"ai3"_s);
    // The second sensor is left unplugged.
    terminals().feed(u"temp0"_s, source::sine(21, 24, 60s));
    everyTick([this] { m_module.step(); });
}

void RoSimulator::powerUp()
{
    m_module.powerUp();
    applyParameters();
}

void RoSimulator::applyParameters()
{
    const auto parsed = [this](NetParameter parameter, const QHostAddress &fallback) {
        return parseIp(QString::fromLatin1(m_parameters.value(parameter))).value_or(fallback);
    };
    m_active.mask = parsed(NetParameter::Mask, m_active.mask);
    moveToIp(parsed(NetParameter::Ip, m_active.ip));
    m_active.ip = address().ip();
}

QByteArray RoSimulator::serveDatagram(const QByteArray &datagram, Service /*service*/)
{
    constexpr quint8 unknownParameter = 1;
    const std::optional<NetRequest> request = decodeNetRequest(datagram);
    if (!request || (request->mac && request->mac != m_build.mac))
        return {};
    const auto reply = [&](const QByteArray &payload) {
        return netReply(request->command, m_build.mac, payload);
    };
    const bool known = m_parameters.contains(request->parameter);
    const QByteArray value = m_parameters.value(request->parameter);
    switch (request->command) {
    case NetCommand::Find:
        return reply({});
    case NetCommand::FindWithConfig:
        // Like firmware 1.75, it leaves the gateway out.
        if (!m_build.fitting.knowsFeatures())
            return {};
        return reply(encodeConfiguration({m_active.ip, m_active.mask}, m_parameters.value(NetParameter::Name),
                                         m_build.writeProtected, address().endpoint.port));
    case NetCommand::Get:
        return reply(bytesOf({known ? quint8{0} : unknownParameter}) + toBigEndian(value.size(), 1) + value);
    case NetCommand::Set:
    case NetCommand::Apply:
        break;
    default:
        return {};
    }
    countWrite();
    if (m_build.writeProtected)
        return reply(bytesOf({qToUnderlying(Status::WriteProtected)}));
    if (request->command == NetCommand::Apply)
        afterAnswer([this] { applyParameters(); });
    else if (known)
        m_parameters.insert(request->parameter, request->data.left(nameSize));
    return reply(bytesOf({known || request->command == NetCommand::Apply ? quint8{0} : unknownParameter}));
}

void RoSimulator::sessionStarted(Session &session)
{
    session.setIdleLimit(idleLimit);
}

QByteArray RoSimulator::serve(Session &session)
{
    QByteArray &input = session.input();
    QByteArray answers;
    while (input.size() >= requestHeaderSize) {
        const qsizetype size = bigEndian16(input, 4);
        if (size < requestHeaderSize || !input.startsWith(frameRequest(0, {}).first(2))) {
            input.clear();
        } else if (input.size() >= size) {
            answers += answer(input.first(size));
            input.remove(0, size);
        } else {
            break;
        }
    }
    return answers;
}

QByteArray RoSimulator::answer(QByteArrayView bytes)
{
    m_module.hearRequest();
    const std::optional<Request> request = decodeRequest(bytes);
    if (!request || (request->width == Width::Multiple && !m_build.fitting.knowsFeatures()))
        return encodeReply({.job = byteAt(bytes, 3)}, Status::IllegalCommand);
    const qsizetype size = dataSize(*request);
    if (request->address + size > 0x10000)
        return encodeReply(*request, Status::IllegalAddress);
    if (std::max<qsizetype>(size, 1) * request->repeats > longestRead)
        return encodeReply(*request, Status::WrongLength);

    if (request->write || Module::readingChanges(request->address, size))
        countWrite();
    if (request->write && m_build.writeProtected)
        return encodeReply(*request, Status::WriteProtected);
    QList<QByteArray> blocks;
    if (request->write)
        m_module.write(request->address, request->data);
    for (int repeat = 0; !request->write && repeat < request->repeats; ++repeat)
        blocks.append(m_module.read(request->address, size));
    return encodeReply(*request, Status::Ok, blocks);
}

} // namespace pinbench::roeth
