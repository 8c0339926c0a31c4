#pragma once

#include "protocols/ethdio48/codec.h"
#include "protocols/sim/simulator.h"

namespace pinbench::ethdio48 {

class DioSimulator final : public Simulator
{
public:
    /// Options: bytes, inputs (how many of the last bytes are inputs).
    static Result<std::unique_ptr<Simulator>> make(const SimulatorSetup &setup);
    DioSimulator(const BoardAddress &address, qsizetype bytes, qsizetype inputBytes);

    [[nodiscard]] std::optional<double> driven(const QString &channel) const override;

private:
    QByteArray serve(Session &session) override;
    void powerUp() override { m_outputs.fill('\0'); }

    QByteArray answer(const Packet &request);
    QByteArray write(const Packet &request);
    [[nodiscard]] QByteArray readData() const;

    qsizetype m_bytes;
    QByteArray m_outputs;
};

} // namespace pinbench::ethdio48
