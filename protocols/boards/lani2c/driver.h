#pragma once

#include "protocols/boards/lani2c/client.h"
#include "protocols/boards/lani2c/net_config.h"
#include "protocols/device/driver.h"
#include "protocols/i2c/chips/attached_chips.h"
#include "protocols/i2c/i2c_bus.h"
#include "protocols/memory/memory.h"
#include "protocols/vm/virtual_machine.h"

// Quirks of the LAN I2C Adapter VM:
// - It takes I2C commands in master mode only, and network settings in programming mode only. A job
//   borrows the mode that it needs.
// - Network settings are stored at once, and apply after REINIT. Whether GET NET CONFIG gives the stored
//   values or the running ones is unknown.
// - A write across a 64-byte page of its memory wraps, and overwrites the start of that page.

namespace pinbench::lani2c {

class LanI2cDriver final : public Driver, RawRequests, I2cBus, Memory, VirtualMachine, NetworkSetup
{
public:
    explicit LanI2cDriver(Link &link);

    Task<Bindings> identify() override;
    Task<void> poll() override;
    Task<void> readAll() override;
    [[nodiscard]] std::optional<Identity> polledIdentity() const override { return m_config.identity(); }
    [[nodiscard]] bool hasAssigned(const Identity &identity) const override
    {
        return m_assignedMacs.contains(identity.mac);
    }
    [[nodiscard]] QString caution() const override;

    RawRequests *rawRequests() override { return this; }
    NetworkSetup *network() override { return this; }
    FittedChannels *fitted() override { return &m_chips; }
    I2cBus *i2c() override { return this; }
    Memory *memory() override { return this; }
    VirtualMachine *virtualMachine() override { return this; }
    [[nodiscard]] QList<StreamPort> streamPorts(Topic topic) const override;

private:
    using Reader = Task<void> (LanI2cDriver::*)();
    /// The settings, which take turns in the polls.
    static const std::array<Reader, 6> &readers();

    // driver.cpp
    /// How many data bytes a request can carry behind a head of this size.
    [[nodiscard]] qsizetype roomBehind(qsizetype head) const
    {
        return link().transport() == Transport::Tcp ? longestSegment - head : longestData;
    }
    void onUnasked(const Reply &reply);
    /// For a setting that needs another mode than slave mode.
    [[nodiscard]] std::function<QString(const Value &)> warnOfLeavingBus() const;
    void describeMemory(Bindings &bindings);
    Task<void> readProtection();
    Task<void> writeProtection(bool on);
    [[nodiscard]] MemoryLayout memoryLayout() const override;
    [[nodiscard]] qsizetype longestReadAt(qint64 /*offset*/) const override { return longestData; }
    [[nodiscard]] qsizetype longestWriteAt(qint64 offset) const override
    {
        return roomInBlock(offset, longestMemoryWrite);
    }
    Task<QByteArray> readMemory(qint64 offset, qsizetype size) override;
    Task<void> writeMemory(qint64 offset, QByteArray bytes) override
    {
        return m_client.order(memoryWrite(offset, bytes));
    }
    [[nodiscard]] QString rawHelp() const override;
    [[nodiscard]] QString rawExample() const override;
    Task<Transcript> sendRaw(QByteArray payload) override;

    // driver_i2c.cpp
    void describeBus(Bindings &bindings);
    void describeBusActions(Bindings &bindings);
    Task<void> readFrequency();
    Task<void> readIrqMode();
    Task<void> writeFrequency(quint32 hertz);
    Task<void> writeIrqMode(quint8 mode);
    Task<void> writeSlaveAddress(quint8 address);
    Task<QString> becomeSlave(quint8 address);
    Task<QString> fillSlaveBuffer(QString text, bool interrupt);
    Task<QString> orderAndReread(Command command, QString outcome);
    [[nodiscard]] qsizetype longestWrite() const override { return roomBehind(6); }
    [[nodiscard]] double busHertz() const override { return m_frequency.value_or(lowestFrequency); }
    [[nodiscard]] std::chrono::milliseconds busTime(qsizetype bytes) const;
    [[nodiscard]] qsizetype longestRead(qsizetype written) const override
    {
        return written > roomBehind(8) ? 0 : longestData;
    }
    [[nodiscard]] QString busWarning() const override;
    [[nodiscard]] QString whyNotMaster() const override;
    Task<void> acquireBus() override;
    Task<void> releaseBus() override { return m_client.giveBack(); }
    Task<QList<quint8>> scanBus() override;
    Task<I2cOutcome> transfer(I2cTransfer transfer) override;

    // driver_network.cpp
    void describeNetwork(Bindings &bindings);
    void describeNetworkActions(Bindings &bindings);
    Task<void> readNetConfig();
    Task<void> storeField(NetField field, QByteArray bytes);
    Task<void> writeField(NetField field, const Result<QByteArray> &bytes);
    Task<void> loadFactory(bool keepMac);
    Task<QString> restoreFactoryNetwork(bool keepMac);
    Task<void> reinit();
    Task<QString> restart();
    [[nodiscard]] AddressSettings addressSettings() const override { return m_config.addressSettings(); }
    Task<void> storeAddress(AddressSettings settings) override;
    Task<void> storeAndRestart(QList<std::pair<NetField, QByteArray>> fields);

    // driver_vm.cpp
    void describeVm(Bindings &bindings);
    void describeVmActions(Bindings &bindings);
    Task<void> readVmState();
    Task<void> readCodeLoaded();
    Task<void> readBoot();
    Task<void> awaitVmState(VmState wanted, QString otherwise);
    Task<void> changeBoot(std::function<void(BootOptions &)> change);
    Task<void> loadStored(qint64 address);
    Task<QString> interrupt(QString text);
    [[nodiscard]] std::optional<VmState> vmState() const override { return m_vmState; }
    [[nodiscard]] qsizetype largestProgram() const override { return largestCode; }
    [[nodiscard]] qsizetype longestCodeBlock() const override { return roomBehind(6); }
    [[nodiscard]] quint32 checksumOf(const QByteArray &code) const override { return codeChecksum(code); }
    [[nodiscard]] QByteArray storedForm(const QByteArray &code) const override { return storedProgram(code); }
    Task<void> startVm() override;
    Task<void> stopVm() override;
    Task<void> resetVm() override;
    Task<void> loadCode(qsizetype offset, QByteArray block) override;
    Task<void> verifyCode(QByteArray code) override;
    Task<std::optional<BootOptions>> readBootOptions() override;
    Task<void> writeBootOptions(BootOptions options) override;
    Task<qsizetype> storedSizeAt(qint64 address) override;
    Task<void> checkStorable() override;

    Client m_client;
    AttachedChips m_chips{*this, link()};
    std::size_t m_nextReader = 0;
    NetConfig m_config;
    /// What was stored since the last restart, by the field's command.
    QMap<Command, QByteArray> m_awaitingRestart;
    /// What the adapter may have since a write of ours. The factory settings have no MAC.
    QList<std::optional<Mac>> m_assignedMacs;
    std::optional<quint32> m_frequency;
    std::optional<bool> m_protected;
    std::optional<quint8> m_irqMode;
    std::optional<VmState> m_vmState;
    std::optional<bool> m_codeLoaded;
    std::optional<BootOptions> m_boot;
    bool m_answersBoot = false;
};

} // namespace pinbench::lani2c
