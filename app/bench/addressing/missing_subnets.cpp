#include "app/bench/addressing/missing_subnets.h"

#include "app/bench/live/bench.h"
#include "protocols/base/text.h"

namespace pinbench {

namespace {

/// Null unless it lacks one.
NetworkConfig missingSubnetOf(const Device &device)
{
    const QHostAddress ip = device.address().ip();
    const QString adapter = device.address().endpoint.adapter;
    // A board that is added by its address alone may well be behind a gateway.
    const bool isOnWire = adapter.isEmpty() ? !routeTo(ip) : wireOf(ip, adapter).has_value();
    if (device.state() != ConnectionState::Offline || ip.isNull() || ip.isLoopback() || !isOnWire ||
        ownNetworkWith(ip, adapter))
        return {};
    const NetworkConfig known{ip, device.known() ? device.known()->network.network.mask : QHostAddress()};
    return (known.check() ? known : NetworkConfig{ip, maskOfPrefix(24)}).subnet();
}

} // namespace

QList<Obstacle> missingSubnetsOn(const Bench &bench, const Adapter &adapter)
{
    QList<Obstacle> obstacles;
    for (const Device *device : bench.boards()) {
        const auto covers = [device](const Obstacle &each) {
            return each.subnet.contains(device->address().ip());
        };
        if (device->isOnline() || !adapter.hasLink() || adapter.reaches(device->address().ip()) ||
            !mayBeSameAdapter(device->address().endpoint.adapter, adapter.name) ||
            std::ranges::any_of(obstacles, covers))
            continue;
        if (const NetworkConfig subnet = missingSubnetOf(*device); !subnet.ip.isNull())
            obstacles.append({Obstacle::Kind::OtherSubnet, adapter.name,
                              Tr::tr("%1 has no address in %2, so the boards there cannot be opened.")
                                  .arg(adapter.name, subnet.toString()),
                              subnet});
    }
    return obstacles;
}

} // namespace pinbench
