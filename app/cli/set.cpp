#include "app/cli/commands.h"
#include "app/cli/targets.h"
#include "protocols/device/signal_value.h"

namespace pinbench::cli {
namespace {

struct Assignments {
    QStringList names;
    QStringList texts;
};

Result<Assignments> readAssignments(const QStringList &arguments)
{
    Assignments all;
    for (qsizetype index = 1; index < arguments.size(); ++index) {
        const QString &argument = arguments[index];
        std::pair<QString, QString> parts;
        // A tag may have an equals sign in it, and so may a text that goes to a board.
        if (const qsizetype last = argument.lastIndexOf(u'=');
            last > 0 && namesWorkspace(arguments.first())) {
            parts = {argument.left(last), argument.mid(last + 1)};
        } else {
            TRY_LET(assignment, splitAssignment(argument));
            parts = assignment;
        }
        all.names.append(parts.first);
        all.texts.append(parts.second);
    }
    return all;
}

/// Everything is checked and confirmed before the first write.
Task<QList<Value>> checkWrites(Context &context, QList<Target> targets, QStringList texts)
{
    if (!std::ranges::all_of(targets, &Target::device))
        co_return fail(ErrorKind::Refused, Tr::tr("Nothing was sent."));
    QList<Value> values;
    QHash<const Device *, Arguments> planned;
    QStringList warnings;
    for (const Target &target : std::as_const(targets)) {
        const Readings &readings = target.device->readings();
        CO_LET(value,
               parseSignalValue(readings, target.channel(), target.named.signal, texts.at(values.size()),
                                target.named.byTag ? BareNumber::InUsersUnit : BareNumber::InBoardsUnit,
                                {.locale = QLocale::c()}, planned.value(target.device)));
        if (target.device->isLocked() && readings.writeChangesBoard(target.channel()))
            co_return fail(ErrorKind::Invalid,
                           target.name() + u": "_s + Tr::tr("The board is locked. Nothing was sent."),
                           Tr::tr("Unlock it in the window, and save the workspace."));
        values.append(value);
        planned[target.device].insert(target.channel(), value);
        if (const QString warning = readings.warning(target.channel(), value); !warning.isEmpty())
            warnings.append(target.name() + u": "_s + warning);
    }
    CO_TRY(co_await context.confirm(warnings.join(u'\n')));
    co_return values;
}

void tellWhatLasts(const Context &context, const Target &target)
{
    const Reading reading = target.device->reading(target.channel());
    if (reading.preset)
        context.tell(Tr::tr("%1 is preset to drive %2 as an output.")
                         .arg(target.name(), QString::number(*reading.preset ? 1 : 0)));
    if (reading.unsaved)
        context.tell(Tr::tr("%1 is lost at power-off until you run the save action.").arg(target.name()));
    if (!target.device->readings().writeChangesBoard(target.channel()))
        context.tell(Tr::tr("%1 is not kept by the board, and ends with this command.").arg(target.name()));
}

Task<ExitStatus> runSet(Context &context)
{
    CO_LET(assignments, readAssignments(context.arguments()));
    CO_LET(targets, co_await connectToTargets(context, assignments.names));
    CO_LET(values, co_await checkWrites(context, targets, assignments.texts));

    QStringList written;
    QList<Target> shown;
    for (const Target &target : std::as_const(targets)) {
        const Result<void> result = co_await target.device->set(target.channel(), values.at(written.size()));
        if (result) {
            if (!written.contains(target.name()))
                shown.append(target);
            written.append(target.name());
            continue;
        }
        if (result.error().kind == ErrorKind::Invalid && written.isEmpty())
            co_return Failure(result.error());
        context.tell(Tr::tr("Setting %1 failed. %2").arg(target.name(), result.error().text()));
        if (!written.isEmpty())
            context.tell(
                Tr::tr("Written before that: %1. Nothing after it was sent.").arg(written.join(u", "_s)));
        co_return ExitStatus::BoardFailed;
    }

    printValues(context, shown);
    for (const Target &target : std::as_const(shown))
        tellWhatLasts(context, target);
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
            .usage = u"ADDRESS|JOB.pinbench NAME=VALUE..."_s,
            .summary = Tr::tr("Write channels and settings in the order given, and read them back."),
            .leastArguments = 2,
            .run = runSet,
            .takesFitting = true};
}

} // namespace pinbench::cli
