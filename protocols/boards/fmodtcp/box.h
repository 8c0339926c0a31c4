#pragma once

#include "protocols/boards/fmodtcp/client.h"
#include "protocols/device/bindings.h"

namespace pinbench::fmodtcp {

/// What the BOX and the BOX 2 have in place of the others' pins: 16 outputs, and 16 inputs that are voltages.
class Box
{
public:
    explicit Box(Client &client) : m_client(client) {}

    /// Those parts whose registers the board has given.
    void describe(Bindings &bindings);
    [[nodiscard]] QString caution() const;

private:
    [[nodiscard]] bool has(Register address) const { return m_client.image().contains(address); }
    [[nodiscard]] QByteArray valueOf(Register address) const { return m_client.image().value(address); }
    /// Only a BOX has that register, so the traffic log can tell from it what the other one is.
    [[nodiscard]] QList<Register> withSupply(Register address) const;
    void describePins(Bindings &bindings, bool outputs);
    void describeVoltages(Bindings &bindings);
    void describeWarnings(Bindings &bindings);
    Task<void> writeOutputs(int port, PinMask mask, PinMask levels);
    Task<void> writeThreshold(double volts);
    Task<QString> clearWarnings();

    Client &m_client;
};

} // namespace pinbench::fmodtcp
