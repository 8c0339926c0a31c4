#pragma once

#include "protocols/device/capabilities.h"

namespace pinbench {

class Device;

/// One transaction: a write, a read, or a write and then a read after a repeated start. With neither, it
/// only sees whether the address is acknowledged.
struct I2cTransfer {
    quint8 address = 0; ///< Seven bits.
    QByteArray write;
    qsizetype readCount = 0;

    bool operator==(const I2cTransfer &other) const = default;
};

enum class I2cPhase { WriteAddress, WriteData, ReadAddress };

struct I2cOutcome {
    QByteArray data;
    std::optional<I2cPhase> unacknowledged;
};

/// Anything on an I2C bus may react to anything, so all of this counts as a write, but for
/// reading a chip that the user has attached.
class I2cBus : public Capability
{
public:
    [[nodiscard]] virtual qsizetype longestWrite() const = 0;
    [[nodiscard]] virtual qsizetype longestRead(qsizetype written) const = 0;
    /// As last read. A byte takes nine clocks.
    [[nodiscard]] virtual double busHertz() const = 0;
    /// What to confirm before using the bus; mostly nothing.
    [[nodiscard]] virtual QString busWarning() const { return {}; }
    /// Empty if it can be used as it is, without acquireBus().
    [[nodiscard]] virtual QString whyNotMaster() const { return {}; }

    /// Around each job: makes the board the bus master, and puts it back as it was.
    virtual Task<void> acquireBus() { return ready<void>({}); }
    virtual Task<void> releaseBus() { return ready<void>({}); }
    virtual Task<QList<quint8>> scanBus() = 0;
    /// It is within the limits above.
    virtual Task<I2cOutcome> transfer(I2cTransfer transfer) = 0;
};

constexpr quint8 firstI2cAddress = 0x03;
constexpr quint8 lastI2cAddress = 0x77;

/// Runs a job between acquireBus() and releaseBus(). The bus is released also when the job fails.
Task<void> withBus(Device &device, std::function<Task<void>()> job);
Task<QList<quint8>> scanI2c(Device &device);
/// Refuses what the board cannot do as one transaction.
Task<I2cOutcome> runI2c(Device &device, I2cTransfer transfer);

/// "The address 0x50 was not acknowledged for writing."
QString describeUnacknowledged(quint8 address, I2cPhase phase);

} // namespace pinbench
