#include "protocols/boards/roeth/board.h"

#include "protocols/base/text.h"
#include "protocols/boards/roeth/describe.h"
#include "protocols/boards/roeth/discovery.h"
#include "protocols/boards/roeth/driver.h"
#include "protocols/boards/roeth/sim/simulator.h"

namespace pinbench::roeth {

BoardType boardType()
{
    return {
        .scheme = u"roeth"_s,
        .name = u"DEDITEC RO-ETH"_s,
        .tcpPort = 9912,
        .factory = {QHostAddress(u"192.168.1.1"_s), maskOfPrefix(24)},
        .dialect = {.cut = cut, .match = match, .describe = describe, .numbered = true},
        .makeDriver = makeDriver<RoDriver>,
        .makeSimulator = RoSimulator::make,
        .discovery = discoveryProtocol(),
        .addressing =
            {.nameLength = nameSize - 1,
             .stayAdvice = Tr::tr(
                 "Switch it off and on, and scan. If it uses DHCP, switch that off in its web page first."),
             .lockAdvice =
                 Tr::tr("The module is write-protected. Switch its write protection off, and try again.")},
        .lamp = u"identify"_s};
}

} // namespace pinbench::roeth
