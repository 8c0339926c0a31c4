#pragma once

#include "protocols/boards/roeth/output_timeout.h"
#include "protocols/boards/roeth/ttl_directions.h"
#include "protocols/boards/roeth/wide_counters.h"
#include "protocols/device/board_type.h"
#include "protocols/device/driver.h"

// Quirks of the RO-ETH:
// - Reading change flags, or counters at 0x0200, takes them from every other client. Only actions do that.
// - The time of the output time-out, and on most modules TTL directions, can be written and not read.
// - Old firmware has no feature bits, no set and clear registers, and gets no block reads.
// - A faulty submodule refuses its own registers, and the others go on.

namespace pinbench::roeth {

class RoDriver final : public Driver, RegisterAccess, RawRequests
{
public:
    explicit RoDriver(Link &link)
        : Driver(link), m_client(link), m_timeout(m_client, m_fitting), m_ttl(m_client, m_fitting),
          m_wideCounters(m_client, m_fitting)
    {
    }

    Task<Bindings> identify() override;
    Task<void> poll() override { return read(++m_polls % pollsPerThoroughRead == 0); }
    [[nodiscard]] QString disconnectWarning() const override { return m_timeout.disconnectWarning(); }
    Task<void> readAll() override { return read(true); }
    AddressSettings reportedNetwork() override { return m_module.settings; }
    [[nodiscard]] QString caution() const override;
    RegisterAccess *registers() override { return this; }
    RawRequests *rawRequests() override { return this; }

private:
    static constexpr quint32 pollsPerThoroughRead = 10;

    // driver.cpp
    Task<void> read(bool thorough);
    Task<void> askModule(ModuleCommand command);
    void describeModule(Bindings &bindings);
    Task<QString> blink();
    Task<void> readFitting();
    [[nodiscard]] int count(Kind kind) const { return m_fitting.count(kind); }
    Task<void> writeAndVerify(quint16 address, qsizetype size, quint64 value, QString name, QString advice);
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
    void describeSaving(Bindings &bindings);
    Task<QString> saveOutput(int channel);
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
    FoundBoard m_module; ///< What the network module says of itself.
    OutputTimeout m_timeout;
    TtlDirections m_ttl;
    WideCounters m_wideCounters;
    quint32 m_polls = 0;
    bool m_latched = false;
};

} // namespace pinbench::roeth
