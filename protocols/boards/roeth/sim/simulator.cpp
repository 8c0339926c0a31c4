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
/// Every feature that the register map knows, but for the forms of TTL directions.
constexpr quint32 allFeatures = 0xEFFF8005;

} // namespace

Result<std::unique_ptr<Simulator>> RoSimulator::make(const SimulatorSetup &setup)
{
    struct Fitted {
        QString key;
        Kind kind;
        double usual;
    };
    const QList<Fitted> fitted{{u"do"_s, Kind::Outputs, 16},
                               {u"di"_s, Kind::Inputs, 16},
                               {u"ttl"_s, Kind::Ttl, 8},
                               {u"ai"_s, Kind::AnalogInputs, 4},
                               {u"ao"_s, Kind::AnalogOutputs, 2},
                               {u"temp"_s, Kind::Temperatures, 2},
                               {u"cnt"_s, Kind::Counters, 4},
                               {u"pwm"_s, Kind::Pwm, 2},
                               {u"wcnt"_s, Kind::WideCounters, 0},
                               {u"steppers"_s, Kind::Steppers, 0},
                               {u"pulse"_s, Kind::PulseGenerators, 0}};
    QStringList keys{u"firmware"_s, u"protected"_s, u"mac"_s,    u"answers"_s,    u"unknown"_s, u"errors"_s,
                     u"length"_s,   u"store"_s,     u"faulty"_s, u"directions"_s, u"timeout"_s};
    TRY_LET(mac, setup.mac());
    Build build{.mac = mac};
    for (const Fitted &each : fitted) {
        TRY_LET(count, setup.option(each.key,
                                    Range{.maximum = static_cast<double>(
                                              each.kind == Kind::Counters ? mostCounters : mostChannels)},
                                    each.usual));
        build.fitting.count(each.kind) = static_cast<int>(count.integer());
        keys.append(each.key);
        if (setup.options.value(u"faulty"_s) == each.key)
            build.quirks.faulty = each.kind;
    }
    TRY(setup.allowOnly(keys));
    TRY_LET(firmware, setup.option(u"firmware"_s, Choices{{u"new"_s}, {u"old"_s}}, u"new"_s));
    TRY_LET(writeProtected, setup.option(u"protected"_s, offOn(), offOrOn(false)));
    build.fitting.count(Kind::ChangeFlags) = build.fitting.count(Kind::Inputs);
    TRY(setup.choice(u"faulty"_s,
                     {u"none"_s, u"do"_s, u"di"_s, u"ai"_s, u"ao"_s, u"temp"_s, u"cnt"_s, u"pwm"_s}));
    TRY_LET(directions, setup.choice(u"directions"_s, {u"pins"_s, u"readable-groups"_s, u"groups"_s}));
    constexpr std::array<quint32, 3> ttlFeatures{0x210, 0x200, 0};
    build.fitting.features = firmware.word() == u"new" ? allFeatures | ttlFeatures[directions] : 0;
    TRY_LET(ignores, setup.flag(u"unknown"_s, u"refused"_s, u"ignored"_s));
    TRY_LET(pads, setup.flag(u"errors"_s, u"bare"_s, u"padded"_s));
    TRY_LET(misstates, setup.flag(u"length"_s, u"true"_s, u"wrong"_s));
    TRY_LET(onlyNormal, setup.flag(u"timeout"_s, u"all-modes"_s, u"normal"_s));
    TRY_LET(store, setup.option(u"store"_s, Range{.maximum = 5000, .unit = u"ms"_s}, 0.0));
    build.ignoresUnknown = ignores;
    build.padsErrors = pads;
    build.misstatesLengths = misstates;
    build.quirks.onlyNormalTimeout = onlyNormal || !build.fitting.knowsFeatures();
    build.storeTime = std::chrono::milliseconds(store.integer());
    build.writeProtected = isOn(writeProtected);
    TRY_LET(answers, setup.option(u"answers"_s, Choices{{u"sender"_s}, {u"9912"_s}}, u"sender"_s));
    build.answersToOwnPort = answers.word() != u"sender";
    return std::make_unique<RoSimulator>(setup.address, build);
}

RoSimulator::RoSimulator(const BoardAddress &address, const Build &build)
    : Simulator(address, connectionLimit), m_build(build), m_module(terminals(), build.fitting, build.quirks),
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

QByteArray RoSimulator::configuration() const
{
    // Like firmware 1.75, it leaves the gateway out.
    return encodeConfiguration({m_active.ip, m_active.mask}, m_parameters.value(NetParameter::Name),
                               m_build.writeProtected, address().endpoint.port);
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
        return m_build.fitting.knowsFeatures() ? reply(configuration()) : QByteArray();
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
    takeTime(m_build.storeTime);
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
    const bool old = !m_build.fitting.knowsFeatures();
    if (const std::optional<ModuleCommand> command = decodeModuleRequest(bytes); command && !old)
        return answerModule(byteAt(bytes, 3), *command);
    const std::optional<Request> request = decodeRequest(bytes);
    if (!request || (request->width == Width::Multiple && old))
        return m_build.ignoresUnknown ? QByteArray()
                                      : encodeReply({.job = byteAt(bytes, 3)}, Status::IllegalCommand);
    const qsizetype size = dataSize(*request);
    if (request->address + size > 0x10000)
        return refuse(*request, Status::IllegalAddress);
    if (std::max<qsizetype>(size, 1) * request->repeats > longestRead)
        return encodeReply(*request, Status::WrongLength);

    if (m_module.hasIoError(request->address, size))
        return refuse(*request, Status::IoError);
    if (request->write || m_module.readingChanges(request->address, size))
        countWrite();
    if (request->write && m_build.writeProtected)
        return encodeReply(*request, Status::WriteProtected);
    QList<QByteArray> blocks;
    if (request->write)
        m_module.write(request->address, request->data);
    for (int repeat = 0; !request->write && repeat < request->repeats; ++repeat)
        blocks.append(m_module.read(request->address, size));
    QByteArray reply = encodeReply(*request, Status::Ok, blocks);
    // As in the manual's example.
    if (m_build.misstatesLengths)
        reply.replace(5, 2, toBigEndian(0x37, 2));
    return reply;
}

QByteArray RoSimulator::refuse(const Request &request, Status status) const
{
    const bool pads = m_build.padsErrors && !request.write;
    return encodeReply(request, status, QList<QByteArray>(pads ? 1 : 0, QByteArray(dataSize(request), '\0')));
}

QByteArray RoSimulator::answerModule(quint8 job, ModuleCommand command)
{
    if (command == ModuleCommand::Identify)
        countWrite();
    else if (command != ModuleCommand::Mac && command != ModuleCommand::Configuration)
        return encodeModuleReply(job, Status::IllegalCommand, {});
    return encodeModuleReply(job, Status::Ok,
                             command == ModuleCommand::Mac             ? m_build.mac.bytes()
                             : command == ModuleCommand::Configuration ? configuration()
                                                                       : QByteArray());
}

} // namespace pinbench::roeth
