#pragma once

#include "protocols/device/capabilities.h"
#include "protocols/device/value.h"

namespace pinbench {

enum class VmState { Stopped, Running, Stopping, Starting };

/// What the board does with a program in its memory when it boots.
struct BootOptions {
    bool load = false;
    bool start = false;
    qint64 address = 0;
};

/// Runs uploaded code. vm_jobs.h has the procedures that are made of these steps.
class VirtualMachine : public Capability
{
public:
    /// As last read.
    [[nodiscard]] virtual std::optional<VmState> vmState() const = 0;
    [[nodiscard]] virtual qsizetype largestProgram() const = 0;
    [[nodiscard]] virtual qsizetype longestCodeBlock() const = 0;
    [[nodiscard]] virtual quint32 checksumOf(const QByteArray &code) const = 0;
    /// A program as it lies in the board's memory.
    [[nodiscard]] virtual QByteArray storedForm(const QByteArray &code) const = 0;

    /// These two end when the state has changed.
    virtual Task<void> startVm() = 0;
    virtual Task<void> stopVm() = 0;
    virtual Task<void> resetVm() = 0;
    virtual Task<void> loadCode(qsizetype offset, QByteArray block) = 0;
    /// Has the board check what was loaded against `code`.
    virtual Task<void> verifyCode(QByteArray code) = 0;

    /// Nothing if the board cannot say.
    virtual Task<std::optional<BootOptions>> readBootOptions() = 0;
    virtual Task<void> writeBootOptions(BootOptions options) = 0;
    /// How many bytes of memory the program stored there takes.
    virtual Task<qsizetype> storedSizeAt(qint64 address) = 0;
    /// Fails if the memory cannot be written at present.
    virtual Task<void> checkStorable() = 0;
};

/// "stopped", "running", "stopping" and "starting", in the order of VmState.
Choices vmStateChoices();

} // namespace pinbench
