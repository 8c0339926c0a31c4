#include "protocols/boards/fmodtcp/driver.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"

namespace pinbench::fmodtcp {

Task<Bindings> FmodDriver::identify()
{
    m_client.forget();
    m_presets = {};
    // TYPE comes first and alone: it decides which other registers may be touched.
    CO_TRY(co_await m_client.readOne(Register::Type));
    m_model = modelOf(m_client.image().value(Register::Type));

    QList<Register> readable;
    for (const RegisterInfo &info : registerMap()) {
        if (info.use != RegisterUse::Function && info.isOn(m_model))
            readable.append(info.address);
    }
    CO_TRY(co_await readWhatItHas(readable));
    // A poll reads all that the firmware has.
    m_polled = m_client.image().keys();
    co_return describe();
}

Task<void> FmodDriver::readWhatItHas(QList<Register> addresses)
{
    const std::function<Task<void>()> together = [this, &addresses] {
        return m_client.readAvailable(addresses);
    };
    CO_LET(answered, co_await link().tryOptional(u"all registers"_s, together));
    // Old firmware may ignore a whole request for one register that it lacks.
    for (qsizetype index = 0; !answered && index < addresses.size(); ++index) {
        const Register address = addresses.at(index);
        const std::function<Task<void>()> alone = [this, address] { return m_client.readOne(address); };
        CO_TRY(co_await link().tryOptional(registerName(address, m_model), alone));
    }
    co_return {};
}

QString FmodDriver::caution() const
{
    if (m_model == Model::Box)
        return m_box.caution();
    if (m_model != Model::Foreign)
        return {};
    return Tr::tr(
        "This FiveCo device is no FMod-TCP, DB or BOX. Its other registers mean other things, so only its name and network settings are offered.");
}

Task<void> FmodDriver::readPort(std::size_t index)
{
    return m_client.read({ports[index].direction, ports[index].value});
}

quint8 FmodDriver::levelsToWrite(std::size_t index) const
{
    // Outputs keep what they drive. An input keeps its preset, or else the level that it has now, so that
    // becoming an output does not move it.
    const PortInfo &port = ports[index];
    const Presets &presets = m_presets[index];
    const quint8 inputs = m_client.byte(port.direction);
    const quint8 levels = withBits(m_client.byte(port.value), presets.known & inputs, presets.levels);
    return m_collectorReleased ? withBits(levels, openCollectorOn(port) & ~inputs, 0xFF) : levels;
}

Task<void> FmodDriver::writePins(std::size_t index, PinMask mask, PinMask levels)
{
    const PortInfo &port = ports[index];
    CO_TRY(co_await readPort(index));
    const quint8 inputs = m_client.byte(port.direction);
    const QByteArray value = bytesOf({withBits(levelsToWrite(index), mask, levels)});
    if ((mask & openCollectorOn(port)) != 0)
        m_collectorReleased = (levels & openCollectorOn(port)) != 0;
    CO_TRY(co_await m_client.writeOne(port.value, value));

    Presets &presets = m_presets[index];
    presets = {.known = withBits(presets.known, mask, inputs),
               .levels = withBits(presets.levels, mask, levels)};
    CO_TRY(co_await readPort(index));
    const auto wrong = static_cast<PinMask>((m_client.byte(port.value) ^ levels) & mask & ~inputs);
    co_return checkPinsFollowed(
        pinNames(port), wrong,
        Tr::tr("Something may be holding the line, or another program may be writing to it."));
}

Task<void> FmodDriver::setDirection(std::size_t index, PinMask mask, bool output)
{
    const PortInfo &port = ports[index];
    CO_TRY(co_await readPort(index));
    const quint8 levels = levelsToWrite(index);
    const quint8 inputs = withBits(m_client.byte(port.direction), mask, output ? 0x00 : 0xFF);

    QList<Entry> entries;
    if (output)
        entries.append({port.value, bytesOf({levels})});
    entries.append({port.direction, bytesOf({inputs})});
    if ((mask & openCollectorOn(port)) != 0)
        m_collectorReleased = output && (levels & openCollectorOn(port)) != 0;
    CO_TRY(co_await m_client.write(entries));
    m_presets[index].known &= static_cast<PinMask>(~mask);

    CO_TRY(co_await readPort(index));
    if (((m_client.byte(port.direction) ^ inputs) & mask) != 0)
        co_return didNotFollow(registerName(port.direction));
    const auto wrong = [&] {
        return static_cast<PinMask>(output ? (m_client.byte(port.value) ^ levels) & mask : 0);
    };
    // A board may forget a level that is written to an input.
    if (wrong() != 0) {
        CO_TRY(co_await m_client.writeOne(port.value,
                                          toBigEndian(withBits(levelsToWrite(index), mask, levels), 1)));
        CO_TRY(co_await readPort(index));
    }
    co_return checkPinsFollowed(pinNames(port), wrong(),
                                Tr::tr("It is now an output, but not at the level that it was given."));
}

Task<void> FmodDriver::changeUartConfig(quint8 mask, quint8 bits)
{
    CO_TRY(co_await m_client.readOne(Register::UartConfig));
    const QByteArray value = bytesOf({withBits(m_client.byte(Register::UartConfig), mask, bits)});
    co_return co_await m_client.writeAndVerify(Register::UartConfig, value);
}

Task<QString> FmodDriver::callFunction(Register function, QString outcome)
{
    CO_TRY(co_await m_client.writeOne(function, QByteArray()));
    CO_TRY(co_await poll());
    co_return outcome;
}

Task<QString> FmodDriver::restart()
{
    // The manual does not say whether the board answers before it restarts.
    const Result<void> answered = co_await m_client.writeOne(Register::ResetCpu, QByteArray());
    if (answered) {
        link().drop({.kind = ErrorKind::Disconnected, .message = Tr::tr("The board is restarting.")});
        co_return Tr::tr("The board took the restart command.");
    }
    const Error &error = answered.error();
    if (error.outcomeUnknown && (error.kind == ErrorKind::Disconnected || error.kind == ErrorKind::TimedOut))
        co_return Tr::tr("The restart command was sent, and the board went silent without confirming it.");
    co_return Failure(error);
}

Task<void> FmodDriver::checkNobodyElseConnected()
{
    if (!m_polled.contains(Register::ConnectionsOpened))
        co_return {};
    // A connection that has only just been closed may still be counted.
    constexpr int attempts = 5;
    const int ours = link().transport() == Transport::Tcp ? 1 : 0;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        CO_TRY(co_await m_client.readOne(Register::ConnectionsOpened));
        if (m_client.byte(Register::ConnectionsOpened) <= ours)
            co_return {};
        CO_TRY(co_await link().pause(100ms));
    }
    co_return fail(
        ErrorKind::Refused,
        Tr::tr(
            "Another program is connected to the board, which keeps it from changing its address. Nothing was changed."),
        Tr::tr("Close that program or browser page, or wait for the board’s idle time-out."));
}

Task<void> FmodDriver::storeAddress(AddressSettings settings)
{
    const NetworkConfig present = networkOf(m_client.image());
    const NetworkConfig &wanted = settings.network;
    // Otherwise the board would move later, at a moment that nobody chose.
    if (wanted.ip != present.ip || wanted.mask != present.mask)
        CO_TRY(co_await checkNobodyElseConnected());
    // One frame, because over UDP the board may move as soon as it has the address.
    QList<Entry> entries{{Register::SubnetMask, ipBytes(wanted.mask)},
                         {Register::IpAddress, ipBytes(wanted.ip)},
                         {Register::SaveUser, {}}};
    if (settings.name)
        entries.prepend({Register::ModuleName, nameBytes(*settings.name)});
    co_return co_await m_client.write(entries);
}

QString FmodDriver::rawHelp() const
{
    return Tr::tr(
        "The function (two bytes), then its parameters. Transaction ID, length and checksum are added.");
}

QString FmodDriver::rawExample() const
{
    return u"00 21 00 01"_s;
}

Task<RawRequests::Transcript> FmodDriver::sendRaw(QByteArray payload)
{
    if (payload.size() < 2 || payload.size() > 2 + maxParameters)
        co_return invalid(Tr::tr("A request is two bytes of function and up to %1 bytes of parameters.")
                              .arg(maxParameters));
    CO_LET(answer, co_await m_client.ask(static_cast<Function>(bigEndian16(payload, 0)), payload.sliced(2),
                                         Effect::Write));
    co_return Transcript{.sent = m_client.lastRequest(), .replies = {encode(answer)}};
}

} // namespace pinbench::fmodtcp
