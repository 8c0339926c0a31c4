#pragma once

#include "protocols/boards/modbus/codec.h"
#include "protocols/sim/simulator.h"

#include <map>

namespace pinbench::modbus {

/// An I/O module, or several alike behind a gateway. The channels of the second unit are "2/do0" and so on.
class ModbusSimulator final : public Simulator
{
public:
    /// In the order of its option's values.
    enum class Identification { Answered, Refused, Silent };

    struct Build {
        Identification identification = Identification::Answered;
        int units = 0; ///< Behind a gateway. With none, it answers as any unit.
    };

    /// docs/simulators.md lists the options.
    static Result<std::unique_ptr<Simulator>> make(const SimulatorSetup &setup);
    static RegisterMap map();
    ModbusSimulator(const BoardAddress &address, const Build &build);

    [[nodiscard]] std::optional<double> driven(const QString &channel) const override;

private:
    struct Outputs {
        std::map<int, quint16> coils;
        std::map<int, quint16> holding;
    };

    QByteArray serve(Session &session) override;
    void powerUp() override;
    /// Empty for silence.
    tl::expected<QByteArray, Exception> answer(int unit, QByteArrayView pdu);
    tl::expected<QByteArray, Exception> read(int unit, const RegisterRange &range);
    tl::expected<QByteArray, Exception> write(int unit, QByteArrayView pdu);
    [[nodiscard]] std::optional<quint16> valueAt(int unit, RegisterArea area, int address) const;

    Build m_build;
    std::map<int, Outputs> m_outputs; ///< By unit.
};

} // namespace pinbench::modbus
