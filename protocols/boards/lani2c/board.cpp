#include "protocols/boards/lani2c/board.h"

#include "protocols/base/text.h"
#include "protocols/boards/lani2c/describe.h"
#include "protocols/boards/lani2c/driver.h"
#include "protocols/boards/lani2c/sim/simulator.h"

namespace pinbench::lani2c {

namespace {

constexpr quint16 usualUdpPort = 3000;

std::optional<FoundBoard> parseScanAnswer(QByteArrayView datagram)
{
    const Cut first = cut(datagram);
    if (first.kind != Cut::Kind::Frame)
        return std::nullopt;
    const Reply reply = decodeReply(datagram.first(first.size));
    const Result<NetConfig> config = NetConfig::parse(reply.body);
    if (reply.command != Command::GetNetConfig || !config)
        return std::nullopt;
    return FoundBoard{.identity = config->identity(), .settings = config->addressSettings()};
}

} // namespace

BoardType boardType()
{
    return {
        .scheme = u"lani2c"_s,
        .name = u"Coptonix LAN I2C Adapter VM"_s,
        .tcpPort = 5000,
        .udpPort = usualUdpPort,
        .factory = {QHostAddress(u"192.168.1.100"_s), maskOfPrefix(24)},
        .dialect = {.cut = cut, .match = match, .describe = describe},
        .makeDriver = makeDriver<LanI2cDriver>,
        .makeSimulator = LanI2cSimulator::make,
        // Its commands name no MAC, so only the harmless question is ever broadcast.
        .discovery = DiscoveryProtocol{.port = usualUdpPort,
                                       .queries = {request(Command::GetNetConfig)},
                                       .parseAnswer = parseScanAnswer,
                                       .describe = describe},
        .addressing = {.ports = true,
                       .byConnection = true,
                       .stayAdvice = Tr::tr("The new settings are stored. Switch the adapter off and on.")},
        .hasI2c = true};
}

} // namespace pinbench::lani2c
