#include "protocols/boards/eth32/board.h"

#include "protocols/base/text.h"
#include "protocols/boards/eth32/describe.h"
#include "protocols/boards/eth32/discovery.h"
#include "protocols/boards/eth32/driver.h"
#include "protocols/boards/eth32/sim/simulator.h"

namespace pinbench::eth32 {

BoardType boardType()
{
    return {.scheme = u"eth32"_s,
            .name = u"Winford ETH32"_s,
            .tcpPort = 7152,
            .factoryAddress = Tr::tr("from DHCP, or 192.168.1.100"),
            .demoName = Tr::tr("Valve rack"),
            .demoLabels = {{u"p0.0"_s, Tr::tr("Inlet")},
                           {u"p0.1"_s, Tr::tr("Outlet")},
                           {u"p1.0"_s, Tr::tr("From p0.0")},
                           {u"p1.1"_s, Tr::tr("From p0.1")},
                           {u"p0.6"_s, Tr::tr("Flow pulse")},
                           {u"p0.7"_s, Tr::tr("Strokes")},
                           {u"cnt0"_s, Tr::tr("Flow")},
                           {u"pwm0"_s, Tr::tr("Fan")}},
            .dialect = {.cut = cut, .match = match, .describe = describe, .numbered = true},
            .makeDriver = makeDriver<Eth32Driver>,
            .makeSimulator = Eth32Simulator::make,
            .discovery = discoveryProtocol(),
            .addressing = {
                .dhcp = true,
                .stayAdvice =
                    Tr::tr("When it takes saved settings is not documented. Switch it off and on, and scan."),
                .lockAdvice = allowConfigAdvice()}};
}

} // namespace pinbench::eth32
