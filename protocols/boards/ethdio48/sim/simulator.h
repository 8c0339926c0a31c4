#pragma once

#include "protocols/boards/ethdio48/codec.h"
#include "protocols/sim/simulator.h"

namespace pinbench::ethdio48 {

class DioSimulator final : public Simulator
{
public:
    /// Options: bytes, inputs (how many of the last bytes are inputs), applies (now, restart).
    static Result<std::unique_ptr<Simulator>> make(const SimulatorSetup &setup);
    DioSimulator(const BoardAddress &address, qsizetype bytes, qsizetype inputBytes, bool movesAtOnce);

    [[nodiscard]] std::optional<double> driven(const QString &channel) const override;

private:
    QByteArray serve(Session &session) override;
    void powerUp() override;

    QByteArray answer(const Packet &request);
    QByteArray write(const Packet &request);
    QByteArray readdress(const Packet &request);
    [[nodiscard]] QByteArray readData() const;

    qsizetype m_bytes;
    QByteArray m_outputs;
    NetworkConfig m_stored;
    bool m_movesAtOnce;
};

} // namespace pinbench::ethdio48
