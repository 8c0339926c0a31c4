#include "protocols/boards/eth32/discovery.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/eth32/codec.h"
#include "protocols/boards/eth32/hardware.h"

namespace pinbench::eth32 {
namespace {

enum class Packet : quint8 { Query = 1, Reply, Set, Confirm, ActiveQuery, ActiveReply };

constexpr quint16 configPort = 7151;
constexpr quint32 magic = 0x44EE4411;
constexpr qsizetype replySize = 25;
constexpr qsizetype setSize = 24;
constexpr qsizetype activeQuerySize = 17;
constexpr qsizetype activeReplySize = 23;

QByteArray packetStart(Packet packet)
{
    return bytesOf({qToUnderlying(packet)});
}

bool isPacket(QByteArrayView datagram, Packet packet, qsizetype size)
{
    return datagram.size() == size && datagram.startsWith(packetStart(packet));
}

QByteArray serialBytes(const Nameplate &board)
{
    return toBigEndian(board.batch, 2) + toBigEndian(board.unit, 2);
}

/// IP, gateway, and a mask of two bytes: how many octets are 0xFF, and the octet after them.
QByteArray networkBytes(const NetworkConfig &network)
{
    const QByteArray mask = ipBytes(network.mask) + '\0';
    const qsizetype full = prefixOfMask(network.mask).value_or(0) / 8;
    return ipBytes(network.ip) + ipBytes(network.gateway) + toBigEndian(full, 1) + mask.at(full);
}

NetworkConfig networkFrom(QByteArrayView bytes)
{
    const QByteArray mask =
        QByteArray(std::min<qsizetype>(byteAt(bytes, 8), 4), '\xFF') + bytes[9] + QByteArray(3, '\0');
    return {.ip = ipFromBytes(bytes.first(4)),
            .mask = ipFromBytes(mask.first(4)),
            .gateway = ipFromBytes(bytes.sliced(4, 4))};
}

FoundBoard boardFrom(QByteArrayView mac, quint8 product, QByteArrayView serial)
{
    FoundBoard board{.identity = identityOf(product, bigEndian16(serial, 0), bigEndian16(serial, 2)),
                     .key = serial.toByteArray()};
    board.identity.mac = Mac(mac);
    return board;
}

std::optional<FoundBoard> parseConfigAnswer(QByteArrayView datagram)
{
    if (isPacket(datagram, Packet::Reply, replySize)) {
        FoundBoard board =
            boardFrom(datagram.sliced(2, Mac::size), byteAt(datagram, 1), datagram.sliced(8, 4));
        board.stored = networkFrom(datagram.sliced(12));
        board.identity.firmware = firmwareText(byteAt(datagram, 22), byteAt(datagram, 23));
        board.locked = byteAt(datagram, 24) == 0;
        return board;
    }
    if (isPacket(datagram, Packet::ActiveReply, activeReplySize)) {
        FoundBoard board =
            boardFrom(datagram.sliced(2, Mac::size), byteAt(datagram, 8), datagram.sliced(9, 4));
        board.settings = {.network = networkFrom(datagram.sliced(13)), .dhcp = byteAt(datagram, 1) != 0};
        return board;
    }
    return std::nullopt;
}

QString describeDatagram(Direction /*direction*/, QByteArrayView datagram, QByteArrayView /*request*/)
{
    if (isPacket(datagram, Packet::Query, configQuery().size()))
        return u"Query stored configuration"_s;
    if (isPacket(datagram, Packet::ActiveQuery, activeQuerySize))
        return u"Query active configuration"_s;
    if (isPacket(datagram, Packet::Set, setSize))
        return u"Set %1 to %2, DHCP %3"_s.arg(Mac(datagram.sliced(1, Mac::size)).toString(),
                                              networkFrom(datagram.sliced(11)).toString(),
                                              byteAt(datagram, 21) != 0 ? u"on"_s : u"off"_s);
    if (isPacket(datagram, Packet::Confirm, 2))
        return byteAt(datagram, 1) == 1 ? u"Configuration saved"_s : u"Configuration refused"_s;
    return {};
}

Task<void> sendSet(Datagrams &datagrams, FoundBoard board, AddressSettings settings)
{
    // A confirmation does not name its board, which is why boards are set one at a time.
    const std::function<bool(QByteArrayView)> confirms = [](QByteArrayView datagram) {
        return isPacket(datagram, Packet::Confirm, 2);
    };
    const QByteArray packet =
        setPacket(board.identity.mac.value(), board.key, {settings.network, settings.dhcp.value_or(false)});
    CO_LET(answer, co_await datagrams.ask(packet, confirms, Datagrams::Pace::Quick));
    if (answer != confirmation(true))
        co_return fail(ErrorKind::Refused, Tr::tr("The board refused. Nothing was changed."),
                       allowConfigAdvice());
    co_return {};
}

} // namespace

QString allowConfigAdvice()
{
    return Tr::tr("Its Allow Config switch is off. Switch it on, and try again.");
}

DiscoveryProtocol discoveryProtocol()
{
    const QByteArray everyActive =
        (packetStart(Packet::ActiveQuery) + toBigEndian(magic, 4)).leftJustified(activeQuerySize, '\0');
    return {.port = configPort,
            .trustSender = false,
            .queries = {configQuery(), everyActive},
            .parseAnswer = parseConfigAnswer,
            .describe = describeDatagram,
            .assign = sendSet};
}

QByteArray configQuery()
{
    return packetStart(Packet::Query) + toBigEndian(magic, 4);
}

QByteArray setPacket(const Mac &mac, const QByteArray &serial, const Addressing &addressing)
{
    const QByteArray bytes = packetStart(Packet::Set) + mac.bytes() + serial +
                             networkBytes(addressing.network) + bytesOf({addressing.dhcp});
    return bytes + toBigEndian(internetChecksum(bytes), 2);
}

QByteArray configReply(const Nameplate &board, const NetworkConfig &stored, quint8 firmware,
                       bool allowsConfig)
{
    return packetStart(Packet::Reply) + bytesOf({board.product}) + board.mac.bytes() + serialBytes(board) +
           networkBytes(stored) + bytesOf({firmware, 0, allowsConfig});
}

bool isActiveQueryFor(QByteArrayView datagram, const Nameplate &board)
{
    // The vendor's library sends it one byte short.
    if (!(isPacket(datagram, Packet::ActiveQuery, activeQuerySize) ||
          isPacket(datagram, Packet::ActiveQuery, activeQuerySize - 1)) ||
        fromBigEndian(datagram.sliced(1, 4)) != magic)
        return false;
    const quint8 filter = byteAt(datagram, 5);
    return (!bitOf(filter, 0) || Mac(datagram.sliced(6, Mac::size)) == board.mac) &&
           (!bitOf(filter, 1) ||
            (bytesOf({board.product}) + serialBytes(board)).startsWith(datagram.sliced(12)));
}

QByteArray activeReply(const Nameplate &board, const Addressing &active)
{
    return packetStart(Packet::ActiveReply) + bytesOf({active.dhcp}) + board.mac.bytes() +
           bytesOf({board.product}) + serialBytes(board) + networkBytes(active.network);
}

std::optional<Addressing> parseSetPacket(QByteArrayView datagram, const Nameplate &board)
{
    if (!isPacket(datagram, Packet::Set, setSize) || internetChecksum(datagram) != 0 ||
        !datagram.sliced(1).startsWith(board.mac.bytes() + serialBytes(board)))
        return std::nullopt;
    return Addressing{networkFrom(datagram.sliced(11)), byteAt(datagram, 21) != 0};
}

QByteArray confirmation(bool saved)
{
    return packetStart(Packet::Confirm) + bytesOf({saved});
}

} // namespace pinbench::eth32
