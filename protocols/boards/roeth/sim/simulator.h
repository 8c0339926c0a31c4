#pragma once

#include "protocols/boards/roeth/codec.h"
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
        bool ignoresUnknown = false; ///< A request that its firmware lacks gets no answer, and no refusal.
        bool padsErrors = false;
        bool misstatesLengths = false;
        std::chrono::milliseconds storeTime{};
        Module::Quirks quirks;
    };

    /// docs/simulators.md lists the options.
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
    QByteArray answerModule(quint8 job, ModuleCommand command);
    [[nodiscard]] QByteArray refuse(const Request &request, Status status) const;
    [[nodiscard]] QByteArray configuration() const;

    Build m_build;
    Module m_module;
    NetworkConfig m_active;
    QMap<NetParameter, QByteArray> m_parameters;
};

} // namespace pinbench::roeth
