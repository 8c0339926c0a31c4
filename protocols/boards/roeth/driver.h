#pragma once

#include "protocols/boards/roeth/client.h"
#include "protocols/boards/roeth/register_map.h"
#include "protocols/device/driver.h"

// Quirks of the RO-ETH:
// - Reading change flags, or counters at 0x0200, takes them from every other client. Only actions do that.
// - TTL directions and the time of the output time-out can be written and not read.
// - Old firmware has no feature bits, no set and clear registers, and perhaps no block reads.

namespace pinbench::roeth {

class RoDriver final : public Driver, RegisterAccess, RawRequests
{
public:
    explicit RoDriver(Link &link) : Driver(link), m_client(link) {}

    Task<Bindings> identify() override;
    Task<void> poll() override;
    [[nodiscard]] QString caution() const override;
    RegisterAccess *registers() override { return this; }
    RawRequests *rawRequests() override { return this; }

private:
    // driver.cpp
    Task<void> readFitting();
    [[nodiscard]] int count(Kind kind) const { return m_fitting.count(kind); }
    Task<void> writeAndVerify(quint16 address, qsizetype size, quint64 value, QString name, QString advice);
    void describeTimeout(Bindings &bindings);
    Task<void> switchTimeout(bool on);
    [[nodiscard]] QString rawHelp() const override;
    [[nodiscard]] QString rawExample() const override;
    Task<Transcript> sendRaw(QByteArray payload) override;

    // driver_digital.cpp
    void describePorts(Bindings &bindings);
    void describeTtl(Bindings &bindings);
    void describePinActions(Bindings &bindings);
    void describeCounters(Bindings &bindings);
    Task<void> writeOutputs(int port, PinMask mask, PinMask levels, QStringList names);
    Task<QString> switchTimed(int output, bool on, quint32 milliseconds);
    Task<QString> takeChangeFlags();
    Task<QString> resetCounter(int counter);
    Task<QString> latchCounters(bool reset);

    // driver_analog.cpp
    void describeAnalogInput(Bindings &bindings, int channel);
    void describeAnalogOutput(Bindings &bindings, int channel);
    void describeTemperature(Bindings &bindings, int channel);
    void describePwm(Bindings &bindings, int channel);
    [[nodiscard]] const AnalogMode *modeAt(quint16 address) const;
    Task<void> readAnalogOutput(int channel);
    Task<void> writeAnalogOutput(int channel, double value);
    Task<void> writeInputMode(int channel, const AnalogMode *mode);
    Task<void> writeOutputMode(int channel, const AnalogMode *mode);

    // driver_registers.cpp
    [[nodiscard]] Layout registerLayout() const override;
    [[nodiscard]] QString readWarning(RegisterSpan span) const override;
    [[nodiscard]] QString writeWarning(RegisterSpan span) const override;
    Task<RegisterValue> readRegister(RegisterSpan span) override;
    Task<void> writeRegister(quint16 address, RegisterValue value) override;

    Client m_client;
    Fitting m_fitting;
    QStringList m_nonsenseCounts;
    bool m_hasTimeout = false;
    bool m_latched = false;
};

} // namespace pinbench::roeth
