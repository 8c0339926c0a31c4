#include "app/cli/commands.h"
#include "protocols/vm/vm_jobs.h"

#include <QJsonObject>

namespace pinbench::cli {
namespace {

Task<void> loadFromFile(Context &context, Device &device, const VirtualMachine &machine)
{
    CO_LET(storeAt, context.addressOption(u"store"_s));
    const UploadOptions options{.start = context.options().isSet(u"start"_s),
                                .storeAt = storeAt,
                                .startAtBoot = context.options().isSet(u"autostart"_s)};
    CO_LET(program, readProgram(context.arguments().at(2), machine));
    CO_LET(outcome, co_await uploadProgram(device, program, options, context.progress()));
    context.tell(outcome);
    co_return {};
}

Task<ExitStatus> runVm(Context &context)
{
    using Step = Task<void> (VirtualMachine::*)();
    const QHash<QString, Step> steps{{u"start"_s, &VirtualMachine::startVm},
                                     {u"stop"_s, &VirtualMachine::stopVm},
                                     {u"reset"_s, &VirtualMachine::resetVm}};
    const QString verb = context.arguments().at(1);
    const bool loads = verb == u"load";
    if (!loads && verb != u"state" && !steps.contains(verb))
        co_return invalid(Tr::tr("“%1” is none of load, start, stop, reset and state.").arg(verb));
    const QCommandLineParser &given = context.options();
    if (loads != (context.arguments().size() == 3) ||
        (!loads && (given.isSet(u"start"_s) || given.isSet(u"store"_s) || given.isSet(u"autostart"_s))))
        co_return invalid(
            Tr::tr("load takes a file, and --start, --store and --autostart. The others take nothing."));
    if (loads)
        CO_TRY(readImage(context.arguments().at(2), {}));

    CO_LET(device, co_await context.connectToBoard());
    CO_LET(machine, virtualMachineOf(*device));
    if (loads) {
        CO_TRY(co_await loadFromFile(context, *device, *machine));
    } else if (const Step step = steps.value(verb)) {
        const std::function<Task<void>()> job = [&machine, step] { return (machine->*step)(); };
        CO_TRY(co_await device->run(Effect::Write, job));
    }
    const std::optional<VmState> state = machine->vmState();
    const QString key = state ? vmStateChoices().at(static_cast<int>(*state)).key : QString();
    context.print({orDash(key)}, QJsonObject{{u"state"_s, orNull(key)}});
    co_return ExitStatus::Done;
}

} // namespace

Command vmCommand()
{
    return {.name = u"vm"_s,
            .usage =
                u"ADDRESS load FILE [--start] [--store N [--autostart]] | ADDRESS start|stop|reset|state"_s,
            .summary = Tr::tr("Work the virtual machine, and print its state."),
            .leastArguments = 2,
            .mostArguments = 3,
            .options = {{u"start"_s, Tr::tr("Start the program once it is verified.")},
                        {u"store"_s, Tr::tr("Also store it in the EEPROM, at this address."), u"N"_s},
                        {u"autostart"_s, Tr::tr("Start the stored program at every boot.")}},
            .run = runVm};
}

} // namespace pinbench::cli
