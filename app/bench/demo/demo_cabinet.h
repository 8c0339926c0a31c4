#pragma once

#include "app/bench/demo/demo_bench.h"
#include "protocols/device/device.h"

namespace pinbench {

/// Makes a running parts washer of the demo bench: it wires the simulators to each other, and sets them up as
/// a technician would have. That goes over connections of its own, so the user's change nothing.
class DemoCabinet
{
public:
    explicit DemoCabinet(Simulators simulators);
    ~DemoCabinet();
    Q_DISABLE_COPY_MOVE(DemoCabinet)

    [[nodiscard]] const Simulators &simulators() const { return m_simulators; }

private:
    [[nodiscard]] Simulator &board(const QString &scheme) const;
    void wire() const;
    void setUp(const QString &scheme, const Arguments &setup, const QByteArray &memory);

    Simulators m_simulators;
    std::vector<std::unique_ptr<Device>> m_connections;
};

} // namespace pinbench
