#include "protocols/boards/modbus/board.h"

#include "protocols/base/text.h"
#include "protocols/boards/modbus/driver.h"
#include "protocols/boards/modbus/sim/simulator.h"

namespace pinbench::modbus {

BoardType boardType()
{
    return {.scheme = u"modbus"_s,
            .name = u"Modbus TCP"_s,
            .tcpPort = 502,
            .dialect = {.cut = cut, .match = match, .describe = describe, .numbered = true},
            .makeDriver = [](Link &link, const BoardAddress &address) -> std::unique_ptr<Driver> {
                return std::make_unique<ModbusDriver>(link, static_cast<quint8>(address.unit));
            },
            .makeSimulator = ModbusSimulator::make,
            .simulatorMap = ModbusSimulator::map};
}

} // namespace pinbench::modbus
