#pragma once

#include "protocols/boards/eth32/client.h"
#include "protocols/boards/eth32/hardware.h"
#include "protocols/device/driver.h"
#include "protocols/memory/memory.h"

// Quirks of the ETH32:
// - Commands have no reply, so each is followed by a query in the same segment.
// - The output register of an input pin is its pull-up.
// - A reset by any client silently ends our subscriptions, so every poll renews them.

namespace pinbench::eth32 {

class Eth32Driver final : public Driver, RawRequests, Memory
{
public:
    explicit Eth32Driver(Link &link);

    Task<Bindings> identify() override;
    Task<void> subscribeAgain() override;
    [[nodiscard]] QString caution() const override;
    Task<void> poll() override;
    Task<void> readAll() override;
    RawRequests *rawRequests() override { return this; }
    Memory *memory() override;

private:
    // driver.cpp
    [[nodiscard]] QList<Block> subscriptions() const;
    /// Sends the command, and checks that the query then gives `expected`.
    Task<void> writeByte(Block command, Query query, quint8 expected, QString name);
    Task<void> writeWord(Block command, Query query, quint16 expected, QString name, quint16 mask = 0xFFFF);
    /// For a setting whose choices are in the order of the board's codes.
    Binding choiceBinding(const Setting &setting, Query query,
                          const std::function<Block(quint8 code)> &command);
    Task<QString> reset();
    [[nodiscard]] QString rawHelp() const override;
    [[nodiscard]] QString rawExample() const override;
    Task<Transcript> sendRaw(QByteArray payload) override;

    // driver_pins.cpp
    void describePort(Bindings &bindings, quint8 port);
    /// A pull-up on port 3 charges a capacitor, so an input there is read again when that is done.
    Task<void> settlePullUps(quint8 port, PinMask mask);
    void describeLeds(Bindings &bindings);
    void describePinActions(Bindings &bindings);
    [[nodiscard]] PinMask overriddenByPwm(quint8 port) const;
    Task<void> writePins(quint8 port, PinMask mask, PinMask levels);
    Task<void> writeLeds(PinMask mask, PinMask levels);
    Task<void> writeDirection(quint8 port, PinMask mask, bool output);
    Task<void> writePullUp(quint8 port, int bit, bool on);
    Task<QString> sendPulses(quint8 port, quint8 bit, bool rising, quint8 count);
    Task<QString> readStable(quint8 port, quint8 mostReads);

    // driver_analog.cpp
    void describeAnalog(Bindings &bindings);
    /// For a setting of the converter: after its write, the readings are taken again.
    Binding settling(Binding binding);
    Task<void> settleAfter(Task<void> write);
    void describeAnalogChannel(Bindings &bindings, quint8 channel);
    void describeMark(Bindings &bindings, quint8 channel, int bank, bool high);
    [[nodiscard]] std::optional<double> reference() const;
    [[nodiscard]] AnalogSource sourceOf(quint8 channel) const;
    [[nodiscard]] Observation observeAnalog(quint8 channel) const;
    Task<void> writeMark(quint8 channel, int bank, bool high, double volts);

    // driver_timers.cpp
    void describeCounter(Bindings &bindings, quint8 counter);
    void describePwm(Bindings &bindings);
    [[nodiscard]] Observation observePwm(quint8 channel) const;
    Task<void> presetCounter(quint8 counter, quint16 value);
    Task<void> writeDuty(quint8 channel, double percent);
    Task<void> writeFrequency(double hertz);
    Task<QString> stopPwm(quint8 channel);

    // driver_events.cpp
    void describeEvents(Bindings &bindings);
    Task<void> subscribe(quint8 type, quint8 mask, bool on);
    void onNotification(const Block &block);
    Task<void> checkFlags();

    // driver_eeprom.cpp
    [[nodiscard]] MemoryLayout memoryLayout() const override;
    [[nodiscard]] qsizetype longestReadAt(qint64 offset) const override;
    [[nodiscard]] qsizetype longestWriteAt(qint64 offset) const override;
    Task<QByteArray> readMemory(qint64 offset, qsizetype size) override;
    Task<void> writeMemory(qint64 offset, QByteArray bytes) override;

    Client m_client;
    QList<Query> m_channelQueries;
    QList<Query> m_settingQueries;
    qsizetype m_nextSetting = 0;
    std::array<quint8, eventTypes> m_subscribed{};
    std::optional<double> m_externalReference;
    bool m_marksStartHigh = false;
    /// What the user asked for, so that changes of frequency do not pile up rounding errors.
    std::array<std::optional<double>, pwmChannels> m_askedDuty;
};

} // namespace pinbench::eth32
