#pragma once

#include "protocols/boards/fmodtcp/registers.h"
#include "protocols/sim/i2c_chips.h"
#include "protocols/sim/simulator.h"

namespace pinbench::fmodtcp {

class FmodSimulator final : public Simulator
{
public:
    struct Build {
        quint32 type = dbType;
        Mac mac;
        QByteArray version;
        bool ignoresMissing = false; ///< A read that names a register that it lacks gets no answer.
        bool resetsSilently = false;
        bool easyIpSilently = false;
        bool forgetsPresets = false; ///< A level that is written to an input is not kept.
        bool invertsSpareAcks = false;
    };

    /// docs/simulators.md lists the options.
    static Result<std::unique_ptr<Simulator>> make(const SimulatorSetup &setup);
    FmodSimulator(const BoardAddress &address, const Build &build, SimulatedI2cBus bus);

    [[nodiscard]] std::optional<double> driven(const QString &channel) const override;
    /// Makes read answers hold at most this many bytes, which a real board does at 172.
    void limitAnswers(qsizetype size) { m_answerLimit = size; }

private:
    QByteArray serve(Session &session) override;
    QByteArray serveDatagram(const QByteArray &datagram, Service service) override;
    [[nodiscard]] QList<ServedPort> servedPorts() const override;
    void sessionStarted(Session &session) override;
    void sessionEnded(Session &session) override;
    void powerUp() override;

    QByteArray answerAll(QByteArrayView segment, Transport transport);
    std::optional<Frame> answer(const Frame &request, Transport transport);
    std::optional<Frame> answerI2c(const Frame &request);
    [[nodiscard]] QByteArray readRegisters(QByteArrayView addresses) const;
    [[nodiscard]] QByteArray valueOf(Register address) const;
    void writeRegister(const Entry &entry);
    bool takeEasyIp(QByteArrayView parameters);
    void applyAddressLater();
    void applyIdleLimit();
    /// Null if this model and firmware lack it.
    [[nodiscard]] const RegisterInfo *fitted(Register address) const;
    [[nodiscard]] std::optional<QByteArray> boxValueOf(Register address) const;
    void wireBox();
    void watchBox();

    Build m_build;
    Model m_model;
    SimulatedI2cBus m_bus;
    Image m_running;
    Image m_user;
    Image m_factory;
    qsizetype m_answerLimit = maxParameters;
};

} // namespace pinbench::fmodtcp
