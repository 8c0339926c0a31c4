#include "app/bench/demo/demo_bench.h"

#include "protocols/base/text.h"
#include "protocols/boards/registry.h"

namespace pinbench {

Result<Simulators> startSimulators(const QList<SimulatorSetup> &setups)
{
    Simulators simulators;
    for (const SimulatorSetup &setup : setups) {
        TRY_LET(simulator, Simulator::create(setup));
        TRY(simulator->start());
        simulators.push_back(std::move(simulator));
    }
    return simulators;
}

Result<Simulators> startDemoBench(DemoSize size)
{
    constexpr int blocks = 16;
    constexpr int firstHost = 40;
    Result<Simulators> simulators;
    // The last try puts all on 127.0.0.1, which is the only loopback address on some systems.
    for (int block = 1; block <= blocks + 1; ++block) {
        QList<SimulatorSetup> setups;
        for (const BoardType &type : boardTypes()) {
            const QHostAddress ip =
                block > blocks ? QHostAddress(QHostAddress::LocalHost)
                               : QHostAddress(u"127.0.%1.%2"_s.arg(block).arg(firstHost + setups.size()));
            BoardAddress address = BoardAddress::at(type, ip);
            // Only an administrator may listen on a port below 1024.
            if (type.tcpPort < 1024)
                address.endpoint.port = static_cast<quint16>(10 * type.tcpPort);
            if (size == DemoSize::WithMapped || !type.takesMap())
                setups.append({.address = address});
        }
        simulators = startSimulators(setups);
        if (simulators)
            break;
    }
    return simulators;
}

} // namespace pinbench
