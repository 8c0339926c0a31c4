#include "protocols/lani2c/board.h"

#include "protocols/lani2c/driver.h"
#include "protocols/lani2c/simulator.h"
#include "protocols/link/text.h"

namespace pinbench::lani2c {

BoardType boardType()
{
    return {.scheme = u"lani2c"_s,
            .name = u"Coptonix LAN I2C Adapter VM"_s,
            .tcpPort = 5000,
            .udpPort = 3000,
            .factoryAddress = u"192.168.1.100"_s,
            .demoName = Tr::tr("Sensor bus"),
            .dialect = {.cut = cut, .match = match},
            .makeDriver = makeDriver<LanI2cDriver>,
            .makeSimulator = LanI2cSimulator::make};
}

} // namespace pinbench::lani2c
