#include "app/cli/commands.h"

#include <QJsonObject>

namespace pinbench::cli {
namespace {

Result<Arguments> parseArguments(const Action &action, const QStringList &texts)
{
    Arguments arguments;
    for (const QString &text : texts) {
        TRY_LET(assignment, splitAssignment(text));
        const auto parameter = std::ranges::find(action.parameters, assignment.first, &Parameter::name);
        if (parameter == action.parameters.end())
            return invalid(Tr::tr("%1 has no parameter “%2”.").arg(action.name, assignment.first));
        TRY_LET(value, parseValue(parameter->domain, assignment.second));
        arguments.insert(parameter->name, value);
    }
    return completeArguments(action, arguments);
}

Task<ExitStatus> runDo(Context &context)
{
    CO_LET(device, co_await context.connectToBoard());
    const QString name = context.arguments().at(1);
    const Action *found = device->description().action(name);
    if (found == nullptr) {
        QStringList names;
        for (const Action &action : device->description().actions)
            names.append(action.name);
        co_return invalid(
            Tr::tr("This board has no action “%1”. It has: %2.").arg(name, names.join(u", "_s)));
    }
    const Action action = *found;
    CO_LET(arguments, parseArguments(action, context.arguments().mid(2)));
    CO_TRY(co_await context.confirm(action.warningFor(arguments)));
    CO_LET(outcome, co_await device->perform(action.name, arguments));
    context.print({outcome}, QJsonObject{{u"action"_s, action.name}, {u"result"_s, outcome}});
    co_return ExitStatus::Done;
}

} // namespace

Command doCommand()
{
    return {.name = u"do"_s,
            .usage = u"ADDRESS ACTION [PARAMETER=VALUE...]"_s,
            .summary = Tr::tr("Run one of the actions that info lists."),
            .leastArguments = 2,
            .run = runDo};
}

} // namespace pinbench::cli
