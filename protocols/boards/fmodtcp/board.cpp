#include "protocols/boards/fmodtcp/board.h"

#include "protocols/base/text.h"
#include "protocols/boards/fmodtcp/describe.h"
#include "protocols/boards/fmodtcp/driver.h"
#include "protocols/boards/fmodtcp/sim/simulator.h"

namespace pinbench::fmodtcp {
namespace {

constexpr quint16 tcpPort = 8010;
constexpr quint16 udpPort = 7010;

QByteArray scanQuery()
{
    return encode({.function = Function::Read,
                   .parameters = addressList({Register::Type, Register::Version, Register::EthernetMac,
                                              Register::IpAddress, Register::SubnetMask, Register::ModuleName,
                                              Register::ConnectionsOpened})});
}

std::optional<FoundBoard> parseScanAnswer(QByteArrayView datagram)
{
    const Cut first = cut(datagram);
    if (first.kind != Cut::Kind::Frame)
        return std::nullopt;
    const Frame frame = decode(datagram.first(first.size));
    const Result<QList<Entry>> entries = parseEntries(frame.parameters);
    if (frame.function != Function::ReadAnswer || !entries)
        return std::nullopt;
    Image image;
    for (const Entry &entry : *entries)
        image.insert(entry.address, entry.value);
    if (!image.contains(Register::Type) || !image.contains(Register::EthernetMac))
        return std::nullopt;
    return FoundBoard{.identity = identityOf(image), .settings = addressSettingsOf(image)};
}

Task<void> easyIp(Datagrams &datagrams, FoundBoard board, AddressSettings settings)
{
    // The acknowledgement proves nothing: a board that does not move may send one too.
    return datagrams.tell(
        encode({.function = Function::EasyIp,
                .parameters = easyIpParameters(board.identity.mac.value(), settings.network)}));
}

QString addressWarning(const QHostAddress &ip)
{
    const QByteArray octets = ipBytes(ip);
    if (ip.isLoopback() || (!octets.contains('\x00') && !octets.contains('\xFF')))
        return {};
    return Tr::tr("FiveCo’s manual says that no part of the address should be 0 or 255.");
}

} // namespace

BoardType boardType()
{
    return {
        .scheme = u"fmodtcp"_s,
        .name = u"FiveCo FMod-TCP"_s,
        .tcpPort = tcpPort,
        .udpPort = udpPort,
        .factory = {QHostAddress(u"169.254.5.5"_s), maskOfPrefix(16)},
        .dialect = {.cut = cut, .match = match, .describe = describe, .numbered = true},
        .makeDriver = makeDriver<FmodDriver>,
        .makeSimulator = FmodSimulator::make,
        .discovery = DiscoveryProtocol{.port = udpPort,
                                       .queries = {scanQuery()},
                                       .parseAnswer = parseScanAnswer,
                                       .describe = describe,
                                       .assign = easyIp,
                                       .assignsByMacAlone = true},
        .addressing =
            {.gateway = false,
             .nameLength = nameSize,
             .byConnection = true,
             .stayAdvice = Tr::tr(
                 "The board keeps its address while any program or browser is connected to it. Close those and try again."),
             .warning = addressWarning},
        .hasI2c = true};
}

} // namespace pinbench::fmodtcp
