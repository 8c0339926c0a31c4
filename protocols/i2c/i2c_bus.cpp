#include "protocols/i2c/i2c_bus.h"

#include "protocols/base/text.h"
#include "protocols/device/device.h"

namespace pinbench {
namespace {

Failure noBus()
{
    return invalid(Tr::tr("This board has no I2C bus."));
}

template <typename T>
Task<void> storeResult(Task<T> task, T *target)
{
    CO_LET(value, co_await task);
    *target = value;
    co_return {};
}

template <typename T>
Task<T> runOnBus(Device &device, std::function<Task<T>()> step)
{
    T value;
    const std::function<Task<void>()> job = [&] {
        return storeResult(device.run(Effect::Write, step), &value);
    };
    CO_TRY(co_await withBus(device, job));
    co_return value;
}

} // namespace

Task<void> withBus(Device &device, std::function<Task<void>()> job)
{
    I2cBus *bus = device.driver().i2c();
    if (bus == nullptr)
        co_return noBus();
    const std::function<Task<void>()> acquire = [bus] { return bus->acquireBus(); };
    const std::function<Task<void>()> release = [bus] { return bus->releaseBus(); };
    CO_TRY(co_await device.run(Effect::Write, acquire));
    const Result<void> result = co_await job();
    // As a read, so that the board is put back also if it was locked meanwhile.
    const Result<void> released = co_await device.run(Effect::Read, release);
    co_return Result<void>(result ? released : result);
}

Task<QList<quint8>> scanI2c(Device &device)
{
    return runOnBus<QList<quint8>>(device, [&device] { return device.driver().i2c()->scanBus(); });
}

Task<I2cOutcome> runI2c(Device &device, I2cTransfer transfer)
{
    I2cBus *bus = device.driver().i2c();
    if (bus == nullptr)
        return ready<I2cOutcome>(noBus());
    const QString notSplit = Tr::tr("It is not split, because that would be another transaction.");
    if (transfer.write.size() > bus->longestWrite())
        return ready<I2cOutcome>(
            fail(ErrorKind::Invalid,
                 Tr::tr("This board writes at most %1 bytes in one transaction.").arg(bus->longestWrite()),
                 notSplit));
    if (const qsizetype most = bus->longestRead(transfer.write.size()); transfer.readCount > most)
        return ready<I2cOutcome>(
            fail(ErrorKind::Invalid,
                 Tr::tr("After writing %n byte(s), this board reads at most %1 in one transaction.", nullptr,
                        static_cast<int>(transfer.write.size()))
                     .arg(most),
                 notSplit));
    return runOnBus<I2cOutcome>(device, [bus, transfer] { return bus->transfer(transfer); });
}

QString describeUnacknowledged(quint8 address, I2cPhase phase)
{
    return QStringList{Tr::tr("The address %1 was not acknowledged for writing."),
                       Tr::tr("%1 acknowledged its address, but not the written data."),
                       Tr::tr("The address %1 was not acknowledged for reading.")}
        .at(static_cast<int>(phase))
        .arg(hexNumber(address, 2));
}

} // namespace pinbench
