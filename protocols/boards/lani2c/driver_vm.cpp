#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/lani2c/driver.h"

namespace pinbench::lani2c {
namespace {

constexpr int vmPolls = 60;
constexpr std::chrono::milliseconds vmPollInterval = 25ms;

Range storedAddressRange()
{
    return {.minimum = firstUserAddress, .maximum = memorySize - 1, .hexDigits = 4};
}

Task<QString> saying(Task<void> task, QString outcome)
{
    CO_TRY(co_await task);
    co_return outcome;
}

/// VM RESET and VM CODE LOADED give either code for a running machine.
bool saysRunning(Code code)
{
    return code == Code::VmRunning || code == Code::VmStopped;
}

} // namespace

void LanI2cDriver::describeVm(Bindings &bindings)
{
    const Choices states = vmStateChoices();
    bindings.add(
        Setting{.name = u"vm.state"_s, .label = Tr::tr("State"), .domain = states, .topic = Topic::Vm},
        {.observe = [this, states] {
            return m_vmState ? observeChoice(states, static_cast<int>(*m_vmState)) : notAnswered();
        }});
    const Choices contents{{u"empty"_s, Tr::tr("None")}, {u"loaded"_s, Tr::tr("Loaded and verified")}};
    bindings.add(
        Setting{.name = u"vm.code"_s, .label = Tr::tr("Code"), .domain = contents, .topic = Topic::Vm},
        {.observe = [this, contents] {
            return m_codeLoaded ? observeChoice(contents, *m_codeLoaded ? 1 : 0) : notAnswered();
        }});

    const Choices boots{
        {u"off"_s, Tr::tr("Nothing")}, {u"load"_s, Tr::tr("Load")}, {u"start"_s, Tr::tr("Load and start")}};
    bindings.add(Setting{.name = u"vm.boot"_s,
                         .label = Tr::tr("At boot"),
                         .domain = boots,
                         .topic = Topic::Vm,
                         .persistence = Persistence::Permanent},
                 {.observe =
                      [this, boots] {
                          return !m_boot ? notAnswered()
                                         : observeChoice(boots, !m_boot->load   ? 0
                                                                : m_boot->start ? 2
                                                                                : 1);
                      },
                  .write =
                      [this, boots](const Value &value) {
                          return changeBoot([choice = indexOf(boots, value)](BootOptions &boot) {
                              boot.load = choice > 0;
                              boot.start = choice > 1;
                          });
                      }});
    bindings.add(
        Setting{.name = u"vm.boot.address"_s,
                .label = Tr::tr("Boot from"),
                .domain = storedAddressRange(),
                .topic = Topic::Vm,
                .persistence = Persistence::Permanent},
        {.observe =
             [this] { return m_boot ? Observation{static_cast<double>(m_boot->address)} : notAnswered(); },
         .write =
             [this](const Value &value) {
                 return changeBoot([value](BootOptions &boot) { boot.address = value.integer(); });
             }});
}

void LanI2cDriver::describeVmActions(Bindings &bindings)
{
    const auto add = [&](const QString &name, const QString &label, const QString &help,
                         Task<void> (LanI2cDriver::*job)(), const QString &outcome) {
        bindings.add(Action{.name = name, .label = label, .topic = Topic::Vm, .help = help},
                     [this, job, outcome](const Arguments &) { return saying((this->*job)(), outcome); });
    };
    add(u"vm-start"_s, Tr::tr("Start"), Tr::tr("Runs the loaded code."), &LanI2cDriver::startVm,
        Tr::tr("The program is running."));
    add(u"vm-stop"_s, Tr::tr("Stop"), Tr::tr("Stops the program."), &LanI2cDriver::stopVm,
        Tr::tr("The program is stopped."));
    add(u"vm-reset"_s, Tr::tr("Reset"), Tr::tr("Empties the code memory of a stopped machine."),
        &LanI2cDriver::resetVm, Tr::tr("The machine is reset, and has no code."));
    bindings.add(Action{.name = u"vm-load-stored"_s,
                        .label = Tr::tr("Load stored"),
                        .topic = Topic::Vm,
                        .parameters = {{u"address"_s, Tr::tr("From"), storedAddressRange(),
                                        static_cast<double>(firstUserAddress)}},
                        .help = Tr::tr("Stops, and loads a program from the EEPROM.")},
                 [this](const Arguments &arguments) {
                     return saying(loadStored(arguments.value(u"address"_s).integer()),
                                   Tr::tr("The stored program is loaded and verified."));
                 });
    bindings.add(Action{.name = u"vm-irq"_s,
                        .label = Tr::tr("Send IRQ data"),
                        .topic = Topic::Vm,
                        .parameters = {{u"data"_s, Tr::tr("Hex"), FreeText{5 * longestIrqData}}},
                        .help = Tr::tr("Interrupts the program with these bytes.")},
                 [this](const Arguments &arguments) { return interrupt(arguments.value(u"data"_s).word()); });
}

Task<void> LanI2cDriver::readVmState()
{
    CO_LET(body, co_await m_client.askIfKnown(Command::VmGetState, 1));
    m_vmState.reset();
    if (body && byteAt(*body, 0) <= qToUnderlying(VmState::Starting))
        m_vmState = static_cast<VmState>(byteAt(*body, 0));
    co_return {};
}

Task<void> LanI2cDriver::readCodeLoaded()
{
    CO_LET(body, co_await m_client.askIfKnown(Command::VmCodeLoaded, 1));
    m_codeLoaded.reset();
    if (body)
        m_codeLoaded = Code{byteAt(*body, 0)} == Code::Ok || saysRunning(Code{byteAt(*body, 0)});
    co_return {};
}

Task<void> LanI2cDriver::readBoot()
{
    CO_LET(body, co_await m_client.askIfKnown(Command::VmGetBoot, 4));
    m_boot.reset();
    m_answersBoot = body.has_value();
    if (body && !body->isEmpty()) {
        const quint8 options = byteAt(*body, 1);
        m_boot = BootOptions{(options & bootLoads) != 0, (options & bootStarts) != 0,
                             static_cast<qint64>(fromLittleEndian(body->sliced(2)))};
    }
    co_return {};
}

Task<void> LanI2cDriver::awaitVmState(VmState wanted, QString otherwise)
{
    // Start and stop only queue a request.
    for (int poll = 0; poll < vmPolls; ++poll) {
        CO_TRY(co_await readVmState());
        if (m_vmState == wanted)
            co_return co_await readCodeLoaded();
        CO_TRY(co_await link().pause(vmPollInterval));
    }
    co_return fail(ErrorKind::Refused, otherwise);
}

Task<void> LanI2cDriver::startVm()
{
    CO_TRY(co_await readCodeLoaded());
    if (m_codeLoaded == false)
        co_return refusedBecause(codeText(Code::VmNotLoaded));
    CO_TRY(co_await m_client.askFor(request(Command::VmStart), 0, Effect::Write));
    co_return co_await awaitVmState(
        VmState::Running,
        Tr::tr("The adapter took the request, but the program did not start, or ended at once."));
}

Task<void> LanI2cDriver::stopVm()
{
    CO_TRY(co_await readVmState());
    if (m_vmState == VmState::Stopped)
        co_return {};
    CO_TRY(co_await m_client.askFor(request(Command::VmStop), 0, Effect::Write));
    co_return co_await awaitVmState(VmState::Stopped,
                                    Tr::tr("The adapter took the request, but the program did not stop."));
}

Task<void> LanI2cDriver::resetVm()
{
    CO_LET(code, co_await m_client.askCode(request(Command::VmReset), Effect::Write));
    if (saysRunning(code))
        co_return fail(ErrorKind::Refused, refusalMessage(codeText(Code::VmRunning)),
                       Tr::tr("Stop it first."));
    if (code != Code::Ok)
        co_return refusedBecause(codeText(code));
    co_return co_await readCodeLoaded();
}

Task<void> LanI2cDriver::loadCode(qsizetype offset, QByteArray block)
{
    return m_client.order(lani2c::loadCode(offset, block));
}

Task<void> LanI2cDriver::verifyCode(QByteArray code)
{
    CO_TRY(co_await m_client.order(lani2c::verifyCode(code)));
    co_return co_await readCodeLoaded();
}

Task<void> LanI2cDriver::loadStored(qint64 address)
{
    CO_TRY(co_await stopVm());
    CO_TRY(co_await m_client.order(request(Command::VmLoadStored, toLittleEndian(address, 2))));
    co_return co_await readCodeLoaded();
}

Task<QString> LanI2cDriver::interrupt(QString text)
{
    CO_LET(data, parseHexBytes(text));
    if (data.isEmpty() || data.size() > longestIrqData)
        co_return invalid(Tr::tr("An interrupt takes 1 to %1 bytes.").arg(longestIrqData));
    CO_TRY(co_await m_client.order(request(Command::VmIrqRequest, toLittleEndian(data.size(), 1) + data)));
    for (int poll = 1;; ++poll) {
        CO_LET(code, co_await m_client.askCode(request(Command::VmIrqResult), Effect::Read));
        if (code == Code::Ok)
            co_return Tr::tr("The program took the interrupt data.");
        if (code != Code::VmIrqPending || poll == vmPolls)
            co_return refusedBecause(codeText(code));
        CO_TRY(co_await link().pause(vmPollInterval));
    }
}

Task<std::optional<BootOptions>> LanI2cDriver::readBootOptions()
{
    CO_TRY(co_await readBoot());
    co_return std::optional(m_boot);
}

Task<void> LanI2cDriver::writeBootOptions(BootOptions options)
{
    // An adapter that was never told where to boot from may report any address.
    if (options.address < firstUserAddress || options.address >= memorySize)
        options.address = firstUserAddress;
    const auto bits = static_cast<quint8>((options.load ? bootLoads : 0) | (options.start ? bootStarts : 0));
    CO_TRY(co_await m_client.order(setBoot(options.address, bits)));
    CO_TRY(co_await readBoot());
    if (m_boot && (m_boot->load != options.load || m_boot->start != options.start ||
                   m_boot->address != options.address))
        co_return didNotFollow(u"vm.boot"_s);
    co_return {};
}

Task<void> LanI2cDriver::changeBoot(std::function<void(BootOptions &)> change)
{
    CO_TRY(co_await readBoot());
    if (!m_answersBoot)
        co_return fail(
            ErrorKind::Refused,
            Tr::tr(
                "The adapter does not report its boot options, and they can only be written together. Nothing was changed."),
            Tr::tr("Storing a program that starts at boot sets them all."));
    BootOptions options = m_boot.value_or(BootOptions());
    change(options);
    co_return co_await writeBootOptions(options);
}

Task<qsizetype> LanI2cDriver::storedSizeAt(qint64 address)
{
    if (address + 2 > memorySize)
        co_return qsizetype{0};
    CO_LET(size, co_await readMemory(address, 2));
    co_return static_cast<qsizetype>(fromLittleEndian(size)) + storedProgram({}).size();
}

Task<void> LanI2cDriver::checkStorable()
{
    CO_TRY(co_await readProtection());
    if (m_protected.value_or(false))
        co_return fail(ErrorKind::Refused,
                       Tr::tr("The adapter’s memory is write-protected. Nothing was changed."),
                       Tr::tr("Switch memory.protect off first."));
    co_return {};
}

} // namespace pinbench::lani2c
