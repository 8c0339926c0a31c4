#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/lani2c/driver.h"

namespace pinbench::lani2c {

void LanI2cDriver::describeNetwork(Bindings &bindings)
{
    const QString network = Tr::tr("Network");
    const auto addAddress = [&](AddressPart which, QHostAddress NetworkConfig::*part) {
        bindings.add(addressSetting(which), {.observe = [this, part] {
                         return Observation{(m_config.network().*part).toString()};
                     }});
    };
    addAddress(AddressPart::Ip, &NetworkConfig::ip);
    addAddress(AddressPart::Mask, &NetworkConfig::mask);
    addAddress(AddressPart::Gateway, &NetworkConfig::gateway);

    const auto add = [&](Setting setting, NetField field,
                         const std::function<Value(const QByteArray &)> &decode,
                         const std::function<Result<QByteArray>(const Value &)> &encode) {
        setting.persistence = Persistence::Permanent;
        setting.individual = field.command == field::mac.command || field.command == field::tcpPort.command ||
                             field.command == field::udpPort.command;
        bindings.add(
            setting,
            {.observe =
                 [this, field, decode] {
                     const bool waits = m_awaitingRestart.contains(field.command);
                     return Observation{
                         .value = decode(m_awaitingRestart.value(field.command, m_config.bytes(field))),
                         .note =
                             waits ? Tr::tr("Stored. It applies when the adapter is restarted.") : QString()};
                 },
             .write = [this, field, encode](const Value &value) { return writeField(field, encode(value)); },
             .warning = warnOfLeavingBus()});
    };
    add(
        {.name = u"net.mac"_s,
         .label = Tr::tr("MAC"),
         .domain = FreeText{17},
         .group = network,
         .warning = Tr::tr("No other device on the network may have this MAC.")},
        field::mac, [](const QByteArray &bytes) { return Mac(bytes).toString(); },
        [](const Value &value) -> Result<QByteArray> {
            TRY_LET(mac, Mac::parse(value.word()));
            TRY(mac.checkSingle());
            return mac.bytes();
        });

    const auto addNumber = [&](const QString &name, const QString &label, const QString &group,
                               NetField field, const Range &range, int step, const QString &warning) {
        add(
            {.name = name,
             .label = label,
             .domain = range,
             .group = group,
             .help = step > 1 ? Tr::tr("In steps of 5 s.") : QString(),
             .warning = warning},
            field,
            [step](const QByteArray &bytes) { return static_cast<double>(fromLittleEndian(bytes) * step); },
            [step, field](const Value &value) {
                return toLittleEndian((value.integer() + step - 1) / step, field.size);
            });
    };
    const Range ports{.minimum = 1, .maximum = 0xFFFF};
    const QString moves = Tr::tr("After its next restart the adapter answers on this port only.");
    addNumber(u"tcp.port"_s, Tr::tr("TCP port"), Tr::tr("Ports"), field::tcpPort, ports, 1, moves);
    addNumber(u"udp.port"_s, Tr::tr("UDP port"), Tr::tr("Ports"), field::udpPort, ports, 1,
              moves + u' ' + Tr::tr("A scan finds it on port 3000 only."));
    addNumber(u"vm.tcp.port"_s, Tr::tr("Program’s TCP port"), Tr::tr("Ports"), field::vmTcpPort, ports, 1,
              {});
    addNumber(u"vm.udp.port"_s, Tr::tr("Program’s UDP port"), Tr::tr("Ports"), field::vmUdpPort, ports, 1,
              {});
    Range seconds{.maximum = 0xFF * secondsPerTick, .unit = u"s"_s};
    addNumber(u"tcp.keepalive"_s, Tr::tr("Keep-alive (0 is off)"), Tr::tr("Timers"), field::keepAlive,
              seconds, secondsPerTick, {});
    addNumber(u"vm.keepalive"_s, Tr::tr("Program’s keep-alive"), Tr::tr("Timers"), field::vmKeepAlive,
              seconds, secondsPerTick, {});
    seconds.minimum = secondsPerTick;
    addNumber(u"link.check"_s, Tr::tr("Cable check"), Tr::tr("Timers"), field::linkCheck, seconds,
              secondsPerTick, {});
}

void LanI2cDriver::describeNetworkActions(Bindings &bindings)
{
    bindings.add(
        Action{
            .name = u"restore-factory"_s,
            .label = Tr::tr("Factory network settings"),
            .parameters = {{u"keep-mac"_s, Tr::tr("Write the MAC back"), offOn(), offOrOn(true)}},
            .help = Tr::tr("They apply at the next restart."),
            .warning = Tr::tr(
                "After its next restart the adapter is at 192.168.1.100, on its usual ports. Its MAC becomes all zeros unless it is written back. As a slave, it leaves its bus meanwhile.")},
        [this](const Arguments &arguments) {
            return restoreFactoryNetwork(isOn(arguments.value(u"keep-mac"_s)));
        });
    bindings.add(
        Action{
            .name = u"reinit"_s,
            .label = Tr::tr("Restart"),
            .effect = ActionEffect::Restarts,
            .help = Tr::tr("Applies the stored network settings."),
            .warning = Tr::tr(
                "All connections are closed, and the adapter takes its stored address and ports. As a slave, it leaves its bus meanwhile.")},
        [this](const Arguments &) { return restart(); });
}

Task<void> LanI2cDriver::readNetConfig()
{
    CO_LET(reply, co_await m_client.ask(request(Command::GetNetConfig), Effect::Read));
    CO_LET(config, NetConfig::parse(reply.body));
    m_config = config;
    co_return {};
}

Task<void> LanI2cDriver::storeField(NetField field, QByteArray bytes)
{
    const QByteArray before = m_config.bytes(field);
    const bool isMac = field.command == field::mac.command;
    if (isMac)
        m_assignedMacs.append(Mac(bytes));
    CO_TRY(co_await m_client.order(request(field.command, bytes)));
    CO_TRY(co_await readNetConfig());
    // The old value is a fair answer too: it may be the running one.
    if (m_config.bytes(field) != bytes && m_config.bytes(field) != before)
        co_return didNotFollow(u"net.*"_s, Tr::tr("It now reads %1.").arg(hexDump(m_config.bytes(field))));
    m_awaitingRestart.insert(field.command, bytes);
    if (isMac && Mac(bytes).checkSingle())
        m_assignedMacs = {Mac(bytes)};
    co_return {};
}

Task<void> LanI2cDriver::writeField(NetField field, const Result<QByteArray> &bytes)
{
    if (!bytes)
        return ready<void>(Failure(bytes.error()));
    return m_client.inMode(Mode::Prog, [this, field, value = *bytes] { return storeField(field, value); });
}

Task<void> LanI2cDriver::loadFactory(bool keepMac)
{
    const QByteArray mac = m_awaitingRestart.value(Command::SetMac, m_config.bytes(field::mac));
    m_assignedMacs.append(std::nullopt);
    CO_TRY(co_await m_client.askFor(request(Command::LoadFactory), 0, Effect::Write));
    m_awaitingRestart = {{Command::LoadFactory, {}}};
    CO_TRY(co_await readNetConfig());
    if (keepMac)
        CO_TRY(co_await storeField(field::mac, mac));
    co_return {};
}

Task<QString> LanI2cDriver::restoreFactoryNetwork(bool keepMac)
{
    const QString mac = Mac(m_awaitingRestart.value(Command::SetMac, m_config.bytes(field::mac))).toString();
    const std::function<Task<void>()> job = [this, keepMac] { return loadFactory(keepMac); };
    Result<void> result = co_await m_client.inMode(Mode::Prog, job);
    if (!result) {
        result.error().message += u' ' + Tr::tr("The MAC may now be all zeros. It was %1.").arg(mac);
        co_return Failure(result.error());
    }
    co_return (keepMac
                   ? Tr::tr("The factory network settings are stored, with the MAC %1.")
                   : Tr::tr("The factory network settings are stored, and the MAC is all zeros. It was %1."))
        .arg(mac);
}

Task<void> LanI2cDriver::reinit()
{
    const Result<QByteArray> answered = co_await m_client.askFor(request(Command::Reinit), 0, Effect::Write);
    // It may hang up before its answer has left.
    if (!answered && (!answered.error().outcomeUnknown || answered.error().kind == ErrorKind::Cancelled))
        co_return Failure(answered.error());
    // Until it has hung up, a new connection could still reach the adapter as it was.
    Result<void> waited;
    if (answered)
        waited = co_await link().pause(500ms);
    m_client.keepMode();
    m_awaitingRestart.clear();
    if (!waited && waited.error().kind == ErrorKind::Cancelled) {
        waited.error().outcomeUnknown = true;
        co_return std::move(waited);
    }
    link().drop({.kind = ErrorKind::Disconnected, .message = Tr::tr("The adapter is restarting.")});
    co_return {};
}

Task<QString> LanI2cDriver::restart()
{
    const std::function<Task<void>()> job = [this] { return reinit(); };
    CO_TRY(co_await m_client.inMode(Mode::Prog, job));
    co_return Tr::tr("The restart command was sent.");
}

Task<void> LanI2cDriver::storeAddress(AddressSettings settings)
{
    const NetworkConfig &wanted = settings.network;
    CO_LET(mask, m_config.encodeIp(wanted.mask));
    QList<std::pair<NetField, QByteArray>> fields{{field::mask, mask},
                                                  {field::ip, m_config.encodeIp(wanted.ip).value()}};
    if (!wanted.gateway.isNull())
        fields.emplaceBack(field::gateway, m_config.encodeIp(wanted.gateway).value());
    if (settings.tcpPort)
        fields.emplaceBack(field::tcpPort, toLittleEndian(*settings.tcpPort, 2));
    if (settings.udpPort)
        fields.emplaceBack(field::udpPort, toLittleEndian(*settings.udpPort, 2));
    bool begun = false;
    const std::function<Task<void>()> job = [this, fields, &begun] {
        begun = true;
        return storeAndRestart(fields);
    };
    Result<void> result = co_await m_client.inMode(Mode::Prog, job);
    // Only the mode is in doubt then, and not the address.
    if (!result && !begun)
        result.error().outcomeUnknown = false;
    co_return std::move(result);
}

Task<void> LanI2cDriver::storeAndRestart(QList<std::pair<NetField, QByteArray>> fields)
{
    for (const auto &each : std::as_const(fields)) {
        Result<void> stored = co_await storeField(each.first, each.second);
        if (stored)
            continue;
        // It has not been restarted, so there is no point in looking for it elsewhere.
        stored.error().outcomeUnknown = false;
        stored.error().partlyDone = true;
        stored.error().advice = Tr::tr(
            "Part of the new settings may be stored, and would apply at its next restart. Set the address again before you switch it off.");
        co_return std::move(stored);
    }
    co_return co_await reinit();
}

QList<StreamPort> LanI2cDriver::streamPorts(Topic topic) const
{
    // How fast a program takes its bytes is unknown. This is the pace of a fast serial line.
    constexpr int pace = 11520;
    if (topic != Topic::Vm)
        return {};
    return {{Transport::Tcp, m_config.number(field::vmTcpPort), pace},
            {Transport::Udp, m_config.number(field::vmUdpPort), pace}};
}

} // namespace pinbench::lani2c
