#include "protocols/boards/eth32/board.h"

#include "protocols/base/text.h"
#include "protocols/boards/eth32/describe.h"
#include "protocols/boards/eth32/discovery.h"
#include "protocols/boards/eth32/driver.h"
#include "protocols/boards/eth32/sim/simulator.h"

namespace pinbench::eth32 {

BoardType boardType()
{
    return {
        .scheme = u"eth32"_s,
        .name = u"Winford ETH32"_s,
        .tcpPort = 7152,
        .factory = {QHostAddress(u"192.168.1.100"_s), maskOfPrefix(24)},
        .factoryRemark = Tr::tr("from DHCP, or %1"),
        .dialect = {.cut = cut, .match = match, .describe = describe, .numbered = true},
        .makeDriver = makeDriver<Eth32Driver>,
        .makeSimulator = Eth32Simulator::make,
        .discovery = discoveryProtocol(),
        .addressing = {.dhcp = true,
                       .stayAdvice = Tr::tr(
                           "When it takes saved settings is not documented. Switch it off and on, and scan."),
                       .lockAdvice = allowConfigAdvice()},
        .lamp = pinName(pinPorts, 0)};
}

} // namespace pinbench::eth32
