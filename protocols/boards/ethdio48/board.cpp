#include "protocols/boards/ethdio48/board.h"

#include "protocols/base/text.h"
#include "protocols/boards/ethdio48/describe.h"
#include "protocols/boards/ethdio48/driver.h"
#include "protocols/boards/ethdio48/sim/simulator.h"

namespace pinbench::ethdio48 {

BoardType boardType()
{
    return {
        .scheme = u"ethdio48"_s,
        .name = u"ACCES ETH-DIO-48"_s,
        .tcpPort = 51936,
        .factory = {QHostAddress(u"192.168.1.174"_s), maskOfPrefix(24)},
        .factoryRemark = Tr::tr("probably %1"),
        .dialect = {.cut = cut, .match = match, .describe = describe},
        .makeDriver = makeDriver<DioDriver>,
        .makeSimulator = DioSimulator::make,
        .addressing =
            {.byConnection = true,
             .stayAdvice = Tr::tr(
                 "When it takes a new address is not documented. Switch it off and on, and probe for it.")},
        .macFromWire = true};
}

} // namespace pinbench::ethdio48
