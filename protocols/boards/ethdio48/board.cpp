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
        .factoryAddress = Tr::tr("probably 192.168.1.174"),
        .demoName = Tr::tr("Test fixture"),
        .demoLabels = {{u"dio0"_s, Tr::tr("Clamp")},
                       {u"dio32"_s, u"← dio0"_s},
                       {u"dio33"_s, u"← dio1"_s},
                       {u"dio36"_s, Tr::tr("Part in")}},
        .dialect = {.cut = cut, .match = match, .describe = describe},
        .makeDriver = makeDriver<DioDriver>,
        .makeSimulator = DioSimulator::make,
        .addressing = {
            .byConnection = true,
            .stayAdvice = Tr::tr(
                "When it takes a new address is not documented. Switch it off and on, and probe for it.")}};
}

} // namespace pinbench::ethdio48
