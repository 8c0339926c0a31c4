#include "protocols/vm/vm_jobs.h"

#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"
#include "protocols/device/device.h"
#include "protocols/memory/memory_jobs.h"

namespace pinbench {
namespace {

class Upload
{
public:
    Upload(Device &device, VirtualMachine &machine, QByteArray code, UploadOptions options,
           ProgressPtr progress)
        : m_device(device), m_machine(machine), m_code(std::move(code)), m_options(options),
          m_progress(std::move(progress))
    {
    }

    Task<void> run()
    {
        if (m_options.storeAt)
            CO_TRY(co_await step(Tr::tr("Checking"), 0, &VirtualMachine::checkStorable));
        CO_TRY(co_await step(Tr::tr("Stopping"), 0, &VirtualMachine::stopVm));
        state = Tr::tr("The machine is stopped, and its code is incomplete.");
        for (qsizetype offset = 0; offset < m_code.size(); offset += m_machine.longestCodeBlock())
            CO_TRY(co_await step(Tr::tr("Loading"), offset, &VirtualMachine::loadCode, offset,
                                 m_code.mid(offset, m_machine.longestCodeBlock())));
        CO_TRY(co_await step(Tr::tr("Verifying"), m_code.size(), &VirtualMachine::verifyCode, m_code));
        state =
            Tr::tr("Loaded and verified: %n byte(s), checksum %1.", nullptr, static_cast<int>(m_code.size()))
                .arg(hexNumber(m_machine.checksumOf(m_code), 8));
        if (m_options.storeAt)
            CO_TRY(co_await store(*m_options.storeAt));
        if (m_options.start) {
            const Result<void> started =
                co_await step(Tr::tr("Starting"), m_code.size(), &VirtualMachine::startVm);
            if (started)
                state += u' ' + Tr::tr("It is running.");
            else if (m_stepBegan && started.error().kind != ErrorKind::Refused)
                state += u' ' + Tr::tr("It may be running.");
            CO_TRY(started);
        }
        co_return {};
    }

    /// What has happened so far; empty while the board is untouched.
    QString state;

private:
    template <typename T, typename... Parameters>
    Task<T> step(const QString &name, qint64 done, Task<T> (VirtualMachine::*function)(Parameters...),
                 std::type_identity_t<Parameters>... arguments)
    {
        m_stepBegan = false;
        m_progress->setChanges(state);
        emit m_progress->advanced(name, done, m_code.size());
        if (m_progress->isCancelled())
            return ready<T>(cancelled());
        return m_device.run<T>(Effect::Write, [this, function, arguments...] {
            m_stepBegan = true;
            return (m_machine.*function)(arguments...);
        });
    }

    /// `loaded` is the state without any word on booting.
    Task<void> switchBoot(qint64 done, BootOptions options, QString loaded)
    {
        Result<void> result =
            co_await step(Tr::tr("Storing"), done, &VirtualMachine::writeBootOptions, options);
        if (!result && m_stepBegan)
            state = loaded + u' ' + Tr::tr("Loading at boot may be on or off.");
        co_return std::move(result);
    }

    Task<void> store(qint64 address)
    {
        const QString name = Tr::tr("Storing");
        const MemoryImage stored(address, m_machine.storedForm(m_code));
        CO_LET(known, co_await step(name, 0, &VirtualMachine::readBootOptions));
        const BootOptions before = known.value_or(BootOptions{.address = address});
        // The board must not boot from a program that is half overwritten.
        bool overwrites = !known;
        if (before.load) {
            CO_LET(size, co_await step(name, 0, &VirtualMachine::storedSizeAt, before.address));
            overwrites = stored.ranges().constFirst().overlaps({before.address, before.address + size});
        }
        const QString loaded = state;
        if (overwrites) {
            const BootOptions off{.address = before.address};
            CO_TRY(co_await switchBoot(0, off, loaded));
            state += u' ' + Tr::tr("Loading at boot is switched off.");
        }
        CO_LET(memory, memoryOf(m_device, std::nullopt));
        CO_TRY(co_await writeMemory(m_device, memory, stored, m_progress));

        if (m_options.startAtBoot || (overwrites && before.load && before.address == address)) {
            const BootOptions on{
                .load = true, .start = m_options.startAtBoot || before.start, .address = address};
            CO_TRY(co_await switchBoot(m_code.size(), on, loaded));
            state =
                loaded + u' ' + (on.start ? Tr::tr("It starts at boot.") : Tr::tr("It is loaded at boot."));
        }
        state += u' ' + Tr::tr("It is stored at %1.").arg(stored.rangesText());
        co_return {};
    }

    Device &m_device;
    VirtualMachine &m_machine;
    QByteArray m_code;
    UploadOptions m_options;
    ProgressPtr m_progress;
    bool m_stepBegan = false; ///< The last step had its turn, so it may have reached the board.
};

Result<void> checkUpload(Device &device, const VirtualMachine &machine, const MemoryImage &program,
                         const UploadOptions &options)
{
    if (program.isEmpty() || program.end() > machine.largestProgram())
        return invalid(Tr::tr("A program has 1 to %1 bytes.").arg(machine.largestProgram()));
    if (!options.storeAt)
        return options.startAtBoot ? invalid(Tr::tr("Only a stored program can start at boot."))
                                   : Result<void>();
    TRY_LET(memory, memoryOf(device, std::nullopt));
    const AddressRange room = memory->memoryLayout().writable();
    const AddressRange needed{*options.storeAt,
                              *options.storeAt + machine.storedForm(program.flattened(0)).size()};
    if (!room.contains(needed))
        return invalid(Tr::tr("Stored, the program would take %1, and the memory has %2.")
                           .arg(needed.toString(), room.toString()));
    return {};
}

} // namespace

Choices vmStateChoices()
{
    return {{u"stopped"_s, Tr::tr("Stopped")},
            {u"running"_s, Tr::tr("Running")},
            {u"stopping"_s, Tr::tr("Stopping")},
            {u"starting"_s, Tr::tr("Starting")}};
}

Result<VirtualMachine *> virtualMachineOf(Device &device)
{
    if (VirtualMachine *machine = device.driver().virtualMachine())
        return machine;
    return invalid(Tr::tr("This board has no virtual machine."));
}

Result<MemoryImage> readProgram(const QString &path, const VirtualMachine &machine)
{
    TRY_LET(file, readImage(path, {.allowed = {0, machine.largestProgram()}}));
    if (file.isPlainText)
        return badFile(
            path, 0, Tr::tr("This is text, perhaps a program’s source. Compile it, and load the HEX file."));
    return file.image;
}

Task<QString> uploadProgram(Device &device, MemoryImage program, UploadOptions options, ProgressPtr progress)
{
    CO_LET(machine, virtualMachineOf(device));
    CO_TRY(checkUpload(device, *machine, program, options));
    Upload upload(device, *machine, program.flattened(0), options, progress);
    const Result<void> result = co_await upload.run();
    if (result)
        co_return std::move(upload.state);
    Error error = result.error();
    if (!upload.state.isEmpty()) {
        error.addChanges(upload.state);
        error.outcomeUnknown = true;
        if (error.kind == ErrorKind::Invalid)
            error.kind = ErrorKind::Refused;
    }
    co_return Failure(error);
}

} // namespace pinbench
