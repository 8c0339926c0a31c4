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
        .factoryAddress = u"192.168.1.1"_s,
        .demoName = Tr::tr("Relay box"),
        .demoLabels = {{u"do0"_s, Tr::tr("Heater")},
                       {u"do1"_s, Tr::tr("Horn")},
                       {u"di0"_s, Tr::tr("From do0")},
                       {u"di1"_s, Tr::tr("From do1")},
                       {u"di2"_s, Tr::tr("Meter")},
                       {u"ai3"_s, Tr::tr("From ao0")},
                       {u"temp0"_s, Tr::tr("Cabinet")}},
        .dialect = {.cut = cut, .match = match, .describe = describe, .numbered = true},
        .makeDriver = makeDriver<RoDriver>,
        .makeSimulator = RoSimulator::make,
        .discovery = discoveryProtocol(),
        .addressing = {
            .nameLength = nameSize - 1,
            .stayAdvice = Tr::tr(
                "Switch it off and on, and scan. If it uses DHCP, switch that off in its web page first."),
            .lockAdvice =
                Tr::tr("The module is write-protected. Switch its write protection off, and try again.")}};
}

} // namespace pinbench::roeth
