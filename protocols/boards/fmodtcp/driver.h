#pragma once

#include "protocols/boards/fmodtcp/box.h"
#include "protocols/boards/fmodtcp/client.h"
#include "protocols/device/driver.h"
#include "protocols/i2c/chips/attached_chips.h"
#include "protocols/i2c/i2c_bus.h"

// Quirks of the FMod-TCP:
// - There is no masked write. A pin is changed by reading its port, changing one bit and writing it back.
// - The level that an input will drive as an output cannot be read, so the driver remembers presets.
// - A new IP address applies only when the last TCP connection has closed.

namespace pinbench::fmodtcp {

class FmodDriver final : public Driver, RegisterAccess, NetworkSetup, RawRequests, I2cBus
{
public:
    explicit FmodDriver(Link &link) : Driver(link), m_client(link), m_box(m_client) {}

    Task<Bindings> identify() override;
    Task<void> poll() override { return m_client.read(m_polled); }
    [[nodiscard]] std::optional<Identity> polledIdentity() const override
    {
        return identityOf(m_client.image());
    }
    [[nodiscard]] QString caution() const override;

    RegisterAccess *registers() override { return this; }
    NetworkSetup *network() override { return this; }
    RawRequests *rawRequests() override { return this; }

    FittedChannels *fitted() override { return i2c() != nullptr ? &m_chips : nullptr; }
    I2cBus *i2c() override { return m_model == Model::Foreign ? nullptr : this; }
    [[nodiscard]] QList<StreamPort> streamPorts(Topic topic) const override;

private:
    struct Presets {
        PinMask known = 0;
        PinMask levels = 0;
    };

    // driver_bindings.cpp
    [[nodiscard]] Bindings describe();
    void describePort(Bindings &bindings, std::size_t index);
    void describeAnalog(Bindings &bindings);
    /// If this model has the register.
    void addSetting(Bindings &bindings, Register address, const Setting &setting,
                    Value (*decode)(const QByteArray &),
                    const std::function<Task<void>(const Value &)> &write = nullptr);
    void describeSettings(Bindings &bindings);
    void describeBusSettings(Bindings &bindings);
    void describeActions(Bindings &bindings);

    Task<void> readWhatItHas(QList<Register> addresses);
    Task<void> readPort(std::size_t index);
    [[nodiscard]] quint8 levelsToWrite(std::size_t index) const;
    Task<void> writePins(std::size_t index, PinMask mask, PinMask levels);
    Task<void> setDirection(std::size_t index, PinMask mask, bool output);
    Task<void> changeUartConfig(quint8 mask, quint8 bits);
    Task<QString> callFunction(Register function, QString outcome);
    Task<QString> restart();

    [[nodiscard]] Layout registerLayout() const override;
    [[nodiscard]] QString readWarning(RegisterSpan /*span*/) const override { return {}; }
    [[nodiscard]] QString writeWarning(RegisterSpan span) const override;
    [[nodiscard]] Result<void> checkReachable(quint16 address) const;
    Task<RegisterValue> readRegister(RegisterSpan span) override;
    Task<void> writeRegister(quint16 address, RegisterValue value) override;

    [[nodiscard]] AddressSettings addressSettings() const override
    {
        return addressSettingsOf(m_client.image());
    }
    Task<void> checkNobodyElseConnected();
    Task<void> storeAddress(AddressSettings settings) override;

    [[nodiscard]] QString rawHelp() const override;
    [[nodiscard]] QString rawExample() const override;
    Task<Transcript> sendRaw(QByteArray payload) override;

    // driver_buses.cpp
    [[nodiscard]] qsizetype longestWrite() const override { return (i2cBudget - 1) / 2; }
    [[nodiscard]] qsizetype longestRead(qsizetype written) const override { return longestI2cRead(written); }
    [[nodiscard]] double busHertz() const override { return i2cSpeedOf(m_client.byte(Register::I2cSpeed)); }
    /// Refuses a function that this board's firmware is too old for, and would not answer.
    [[nodiscard]] Result<void> checkFirmware(int major, int minor, const QString &what) const;
    Task<QList<quint8>> scanAddresses(QByteArray addresses);
    Task<QList<quint8>> scanBus() override;
    Task<I2cOutcome> transfer(I2cTransfer transfer) override;

    Client m_client;
    AttachedChips m_chips{*this, link()};
    Box m_box;
    Model m_model = Model::Foreign;
    QList<Register> m_polled;
    std::array<Presets, ports.size()> m_presets;
    /// We have let the open collector go. It then reads 0 while something else holds the line low.
    bool m_collectorReleased = false;
    std::optional<double> m_measuredSupply;
};

} // namespace pinbench::fmodtcp
