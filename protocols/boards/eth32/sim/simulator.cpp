#include "protocols/boards/eth32/sim/simulator.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/sim/session.h"

namespace pinbench::eth32 {
namespace {

using namespace std::chrono_literals;

constexpr int connectionLimit = 5;
constexpr std::chrono::milliseconds heartbeatInterval = 270s;

} // namespace

Result<std::unique_ptr<Simulator>> Eth32Simulator::make(const SimulatorSetup &setup)
{
    TRY(setup.allowOnly({u"mac"_s, u"firmware"_s, u"queue"_s, u"dhcp"_s, u"locked"_s, u"applies"_s,
                         u"product"_s, u"settle"_s, u"marks"_s}));
    TRY_LET(mac, setup.mac());
    TRY_LET(firmware, setup.option(u"firmware"_s, Range{.minimum = 2, .maximum = 3}, 3.0));
    TRY_LET(queue, setup.option(u"queue"_s, Range{.minimum = 1, .maximum = 100'000}, 1024.0));
    TRY_LET(dhcp, setup.option(u"dhcp"_s, offOn() << Choice{u"waiting"_s}, offOrOn(true)));
    TRY_LET(locked, setup.option(u"locked"_s, offOn(), offOrOn(false)));
    TRY_LET(atOnce, setup.appliesAtOnce());
    TRY_LET(product, setup.option(u"product"_s, Range{.maximum = 255}, double{productId}));
    TRY_LET(slowly, setup.flag(u"settle"_s, u"instant"_s, u"slow"_s));
    TRY_LET(zeroMarks, setup.flag(u"marks"_s, u"wide"_s, u"zero"_s));
    return std::make_unique<Eth32Simulator>(setup.address, Build{mac,
                                                                 static_cast<quint8>(firmware.integer()),
                                                                 queue.integer(),
                                                                 dhcp != offOrOn(false),
                                                                 dhcp.word() != u"waiting",
                                                                 !isOn(locked),
                                                                 atOnce,
                                                                 static_cast<quint8>(product.integer()),
                                                                 {slowly, zeroMarks}});
}

Eth32Simulator::Eth32Simulator(const BoardAddress &address, const Build &build)
    : Simulator(address, connectionLimit),
      m_build(build), m_nameplate{build.mac, build.product, simulatorBatch,
                                  bigEndian16(build.mac.bytes(), Mac::size - 2)},
      m_stored{SimulatorSetup{address}.network(), build.dhcp}, m_lease(m_stored.network),
      m_machine(terminals(), build.quirks, std::bind_front(&Eth32Simulator::notify, this)),
      m_eeprom(eepromSize, '\xFF')
{
    applyStored();
    for (quint8 port = 0; port < allPorts; ++port) {
        for (int bit = 0; bit < pinsOn(port); ++bit)
            m_pins.insert(pinName(port, bit), {port, bit});
    }
    for (int bit = 0; bit < firstCounterBit; ++bit)
        terminals().wire(pinName(0, bit), pinName(1, bit));
    terminals().feed(pinName(counterPort, firstCounterBit), source::square(0, 1, 2000ms));
    terminals().feed(pinName(counterPort, firstCounterBit + 1), source::square(0, 1, 5000ms));
    for (int pin = 0; pin < analogChannels; ++pin)
        terminals().feed(u"ai%1"_s.arg(pin), source::sampleSignal(pin, 0, 5));

    everyTick([this] { step(); });
    auto *heartbeat = new QTimer(this);
    connect(heartbeat, &QTimer::timeout, this, [this] {
        for (Session *session : sessions())
            enqueue(*session, {Command::Heartbeat}, 0);
    });
    heartbeat->start(heartbeatInterval);
}

std::optional<double> Eth32Simulator::driven(const QString &channel) const
{
    const auto pin = m_pins.constFind(channel);
    return pin == m_pins.cend() ? std::nullopt : m_machine.driven(pin->first, pin->second);
}

void Eth32Simulator::step()
{
    m_machine.step();
    flush();
}

void Eth32Simulator::flush()
{
    for (auto entry = m_connections.begin(); entry != m_connections.end(); ++entry)
        entry.key()->send(std::exchange(entry->queue, {}));
}

QByteArray Eth32Simulator::serve(Session &session)
{
    QByteArray &input = session.input();
    qsizetype used = 0;
    for (; used + blockSize <= input.size(); used += blockSize) {
        const Block block = Block::from(QByteArrayView(input).sliced(used));
        Connection &connection = m_connections[&session];
        if (!isQuery(block.command)) {
            execute(connection, block);
        } else if (const std::optional<Block> reply = answer(connection, block)) {
            // The flags are cleared only if their reply could be queued.
            if (enqueue(session, *reply, repliesDropped) && block.command == Command::GetFlags &&
                block.byte(2) != 0)
                connection.flags = 0;
        }
    }
    input.remove(0, used);
    QByteArray answers = std::exchange(m_connections[&session].queue, {});
    flush();
    return answers;
}

void Eth32Simulator::execute(Connection &connection, const Block &command)
{
    const quint8 index = command.byte(1);
    if (command.command == Command::EnableEvents || command.command == Command::DisableEvents) {
        if (index < eventTypes) {
            quint8 &mask = connection.subscribed[index];
            mask = command.command == Command::EnableEvents ? mask | command.byte(2) : mask & command.byte(2);
        }
        return;
    }
    countWrite();
    if (command.command == Command::Reset) {
        for (Connection &each : m_connections)
            each.subscribed = {};
        connection.flags = 0;
        m_machine.reset();
    } else if (command.command == Command::WriteEepromByte || command.command == Command::WriteEepromThree) {
        const int size = command.command == Command::WriteEepromByte ? 1 : 3;
        for (int i = 0; m_build.firmware >= 3 && i < size && index + i < eepromSize; ++i)
            m_eeprom[index + i] = static_cast<char>(command.byte(2 + i));
    } else {
        m_machine.execute(command);
    }
}

void Eth32Simulator::powerUp()
{
    m_machine.reset();
    applyStored();
}

void Eth32Simulator::applyStored()
{
    const QHostAddress none(QHostAddress::AnyIPv4);
    m_active = m_stored;
    if (m_stored.dhcp)
        m_active.network = m_build.hasLease ? m_lease : NetworkConfig{none, none, none};
    if (m_active.network.ip != none)
        moveToIp(m_active.network.ip);
}

QByteArray Eth32Simulator::serveDatagram(const QByteArray &datagram, Service /*service*/)
{
    if (datagram == configQuery())
        return configReply(m_nameplate, m_stored.network, m_build.firmware, m_build.allowsConfig);
    if (m_build.firmware >= 3 && isActiveQueryFor(datagram, m_nameplate))
        return activeReply(m_nameplate, m_active);
    const std::optional<Addressing> wanted = parseSetPacket(datagram, m_nameplate);
    if (!wanted)
        return {};
    if (m_build.allowsConfig) {
        countWrite();
        m_stored = *wanted;
        if (m_build.movesAtOnce)
            afterAnswer([this] { applyStored(); });
    }
    return confirmation(m_build.allowsConfig);
}

std::optional<Block> Eth32Simulator::answer(const Connection &connection, const Block &query) const
{
    const quint8 sequence = query.byte(1);
    const quint8 index = query.byte(2);
    switch (query.command) {
    case Command::Ping:
        return Block{query.command, {sequence}};
    case Command::GetProduct:
        return Block{query.command, {sequence, m_build.product}};
    case Command::GetFirmware:
        return Block{query.command, {sequence, m_build.firmware, 0}};
    case Command::GetBatch:
    case Command::GetUnit:
        return setWord(query.command, sequence,
                       query.command == Command::GetBatch ? m_nameplate.batch : m_nameplate.unit);
    case Command::GetFlags:
        return Block{query.command, {sequence, index, connection.flags}};
    case Command::ReadEeprom:
        if (m_build.firmware < 3)
            return std::nullopt;
        return Block{query.command,
                     {sequence, index, byteAt(m_eeprom, index),
                      index + 1 < eepromSize ? byteAt(m_eeprom, index + 1) : quint8{0}}};
    default:
        return m_machine.answer(query);
    }
}

bool Eth32Simulator::enqueue(Session &session, const Block &block, quint8 flagIfDropped)
{
    Connection &connection = m_connections[&session];
    const bool fits = (connection.queue.size() + session.backlog()) / blockSize < m_build.queueBlocks;
    if (fits)
        connection.queue += block.bytes();
    else
        connection.flags |= flagIfDropped;
    return fits;
}

void Eth32Simulator::notify(quint8 type, quint8 mask, const Block &notification)
{
    const quint8 flag = type < firstBankEvents  ? digitalEventsDropped
                        : type < rolloverEvents ? analogEventsDropped
                                                : counterEventsDropped;
    for (Session *session : sessions()) {
        if ((m_connections[session].subscribed[type] & mask) != 0)
            enqueue(*session, notification, flag);
    }
}

} // namespace pinbench::eth32
