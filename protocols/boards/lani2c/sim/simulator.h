#pragma once

#include "protocols/boards/lani2c/net_config.h"
#include "protocols/boards/lani2c/sim/quirks.h"
#include "protocols/boards/lani2c/sim/storage.h"
#include "protocols/sim/i2c_chips.h"
#include "protocols/sim/simulator.h"

namespace pinbench::lani2c {

class LanI2cSimulator final : public Simulator
{
public:
    struct Build {
        Mac mac;
        NetworkConfig network;
        bool lowByteFirst = true;
        Mode mode = Mode::Master;
        Quirks quirks;
    };

    /// docs/simulators.md lists the options.
    static Result<std::unique_ptr<Simulator>> make(const SimulatorSetup &setup);
    LanI2cSimulator(const BoardAddress &address, const Build &build, SimulatedI2cBus bus);

    [[nodiscard]] std::optional<double> driven(const QString &channel) const override
    {
        return m_bus.driven(channel);
    }
    [[nodiscard]] Mode mode() const { return m_running.mode; }
    [[nodiscard]] quint8 irqMode() const { return m_irqMode; }
    [[nodiscard]] const SimulatedVm &vm() const { return m_vm; }
    [[nodiscard]] const QByteArray &slaveBuffer() const { return m_slaveBuffer; }
    /// Some master writes to the adapter, which passes it on if it is a slave.
    void receiveAsSlave(const QByteArray &bytes);

private:
    struct Settings {
        Mode mode = Mode::Master;
        quint8 slaveAddress = 0xFE;
        quint32 frequency = 100'000;
    };

    [[nodiscard]] QList<ServedPort> servedPorts() const override;
    QByteArray serve(Session &session) override;
    QByteArray serveDatagram(const QByteArray &datagram, Service service) override;
    void powerUp() override;

    QByteArray answer(QByteArrayView request);
    QByteArray answerGeneral(Command command, QByteArrayView parameters);
    QByteArray answerProg(Command command, QByteArrayView parameters);
    QByteArray answerBus(Command command, QByteArrayView parameters);
    QByteArray answerTransfer(Command command, QByteArrayView parameters);
    void clockOut(qsizetype bytes);
    void watchInterruptInput();

    Quirks m_quirks;
    SimulatedI2cBus m_bus;
    SimulatedEeprom m_eeprom;
    SimulatedVm m_vm{m_eeprom};
    NetConfig m_factory;
    NetConfig m_stored;
    NetConfig m_active;
    Settings m_saved;
    Settings m_running;
    quint8 m_irqMode = 0;
    bool m_irqLevel = false;
    QByteArray m_slaveBuffer;
};

} // namespace pinbench::lani2c
