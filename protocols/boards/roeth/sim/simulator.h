#pragma once

#include "protocols/boards/roeth/discovery.h"
#include "protocols/boards/roeth/sim/module.h"
#include "protocols/sim/simulator.h"

namespace pinbench::roeth {

/// Puts a Module on the network.
class RoSimulator final : public Simulator
{
public:
    struct Build {
        Mac mac;
        Fitting fitting;
        bool writeProtected = false;
        bool answersToOwnPort = false;
    };

    /// Options: do, di, ttl, ai, ao, temp, cnt, pwm (how many), firmware (new, old), protected, mac, answers
    /// (sender, 9912).
    static Result<std::unique_ptr<Simulator>> make(const SimulatorSetup &setup);
    RoSimulator(const BoardAddress &address, const Build &build);

    [[nodiscard]] std::optional<double> driven(const QString &channel) const override
    {
        return m_module.driven(channel);
    }

private:
    QByteArray serve(Session &session) override;
    void sessionStarted(Session &session) override;
    QByteArray serveDatagram(const QByteArray &datagram, Service service) override;
    void powerUp() override;
    void applyParameters();

    QByteArray answer(QByteArrayView bytes);

    Build m_build;
    Module m_module;
    NetworkConfig m_active;
    QMap<NetParameter, QByteArray> m_parameters;
};

} // namespace pinbench::roeth
