#include "app/cli/commands.h"

namespace pinbench::cli {
namespace {

struct PlannedWrite {
    QString name;
    Value value;
};

Task<ExitStatus> runSet(Context &context)
{
    QList<std::pair<QString, QString>> assignments;
    const QStringList arguments = context.arguments().mid(1);
    for (const QString &argument : arguments) {
        CO_LET(assignment, splitAssignment(argument));
        assignments.append(assignment);
    }
    CO_LET(device, co_await context.connectToBoard());

    // Everything is checked and confirmed before the first write.
    QList<PlannedWrite> writes;
    Arguments planned;
    QStringList warnings;
    for (const auto &assignment : std::as_const(assignments)) {
        const QString &name = assignment.first;
        CO_LET(value, device->readings().parse(name, assignment.second, planned));
        writes.append({name, value});
        planned.insert(name, value);
        if (const QString warning = device->readings().warning(name, value); !warning.isEmpty())
            warnings.append(name + u": "_s + warning);
    }
    CO_TRY(co_await context.confirm(warnings.join(u'\n')));

    QStringList written;
    for (const PlannedWrite &write : std::as_const(writes)) {
        const Result<void> result = co_await device->set(write.name, write.value);
        if (result) {
            written.append(write.name);
            continue;
        }
        if (result.error().kind == ErrorKind::Invalid && written.isEmpty())
            co_return Failure(result.error());
        context.tell(Tr::tr("Setting %1 failed. %2").arg(write.name, result.error().text()));
        if (!written.isEmpty())
            context.tell(
                Tr::tr("Written before that: %1. Nothing after it was sent.").arg(written.join(u", "_s)));
        co_return ExitStatus::BoardFailed;
    }

    written.removeDuplicates();
    printValues(context, *device, written);
    for (const QString &name : std::as_const(written)) {
        const Reading reading = device->reading(name);
        if (reading.preset)
            context.tell(
                Tr::tr("%1 is preset to drive %2 as an output.").arg(name).arg(*reading.preset ? 1 : 0));
        if (reading.unsaved)
            context.tell(Tr::tr("%1 is lost at power-off until you run the save action.").arg(name));
        if (!device->readings().writeChangesBoard(name))
            context.tell(Tr::tr("%1 is not kept by the board, and ends with this command.").arg(name));
    }
    co_return ExitStatus::Done;
}

} // namespace

Result<std::pair<QString, QString>> splitAssignment(const QString &text)
{
    const qsizetype equals = text.indexOf(u'=');
    if (equals <= 0)
        return invalid(Tr::tr("“%1” is not NAME=VALUE.").arg(text));
    return std::pair(text.left(equals).trimmed().toLower(), text.mid(equals + 1));
}

Command setCommand()
{
    return {.name = u"set"_s,
            .usage = u"ADDRESS NAME=VALUE..."_s,
            .summary = Tr::tr("Write channels and settings in the order given, and read them back."),
            .leastArguments = 2,
            .run = runSet};
}

} // namespace pinbench::cli
