#pragma once

#include "protocols/boards/ethdio48/codec.h"
#include "protocols/sim/simulator.h"

namespace pinbench::ethdio48 {

class DioSimulator final : public Simulator
{
public:
    /// These two are in the order of their options' values.
    enum class Status { Text, Refused, Silent, HangUp, Pins };
    enum class DirectionBits { OnesAreOutputs, OnesAreInputs, Refused, Ignored, Pairs };

    struct Build {
        qsizetype bytes = usualBytes;
        qsizetype inputBytes = 0; ///< How many of the last are inputs at power-up.
        bool movesAtOnce = true;
        bool movesSilently = false;
        bool bareAcknowledgement = false;
        bool readsOutputsAsZero = false;
        Status status = Status::Text;
        DirectionBits directionBits = DirectionBits::OnesAreOutputs;
    };

    /// docs/simulators.md lists the options.
    static Result<std::unique_ptr<Simulator>> make(const SimulatorSetup &setup);
    DioSimulator(const BoardAddress &address, const Build &build);

    [[nodiscard]] std::optional<double> driven(const QString &channel) const override;

private:
    QByteArray serve(Session &session) override;
    void powerUp() override;

    QByteArray answer(const Packet &request);
    QByteArray write(const Packet &request);
    QByteArray direct(const Packet &request);
    [[nodiscard]] QByteArray status() const;
    [[nodiscard]] QByteArray acknowledge(qsizetype size) const;
    QByteArray readdress(const Packet &request);
    [[nodiscard]] QByteArray readData() const;

    Build m_build;
    QByteArray m_levels;
    QList<bool> m_isOutput; ///< By port.
    NetworkConfig m_stored;
};

} // namespace pinbench::ethdio48
