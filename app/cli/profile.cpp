#include "app/bench/profile/profile_jobs.h"
#include "app/cli/commands.h"

#include <QJsonArray>

namespace pinbench::cli {
namespace {

Task<ExitStatus> saveProfile(Context &context)
{
    const QCommandLineParser &options = context.options();
    const ProfileChoice choice{options.isSet(u"outputs"_s), options.values(u"output-port"_s),
                               options.isSet(u"memory"_s)};
    CO_LET(device, co_await context.connectToBoard());
    CO_LET(profile, co_await captureProfile(*device, choice, context.progress()));
    CO_TRY(writeProfile(context.arguments().at(2), profile));
    context.print({u"saved %1 settings, %2 outputs, %3 bytes"_s.arg(profile.settings.size())
                       .arg(profile.outputs.size())
                       .arg(profile.memory.byteCount())},
                  QJsonObject{{u"settings"_s, profile.settings.size()},
                              {u"outputs"_s, profile.outputs.size()},
                              {u"bytes"_s, profile.memory.byteCount()}});
    co_return ExitStatus::Done;
}

/// Settings that only Pinbench keeps start empty in a new process, so they are taken from the profile.
Task<void> assumeAsInProfile(Device &device, Profile profile)
{
    for (auto each = profile.settings.cbegin(); each != profile.settings.cend(); ++each) {
        if (!device.readings().writeChangesBoard(each.key()))
            CO_TRY(co_await device.set(each.key(), *each));
    }
    co_return {};
}

void printDifferences(const Context &context, const QList<Difference> &differences)
{
    QStringList lines;
    QJsonArray json;
    for (const Difference &each : differences) {
        lines.append(QStringList{each.name, each.onBoard, each.inProfile}.join(u'\t'));
        json.append(
            QJsonObject{{u"name"_s, each.name}, {u"board"_s, each.onBoard}, {u"profile"_s, each.inProfile}});
    }
    context.print(lines, json);
}

Task<ExitStatus> runProfile(Context &context)
{
    const QString verb = context.arguments().at(1);
    if (verb == u"save")
        co_return co_await saveProfile(context);
    if (verb != u"diff" && verb != u"apply")
        co_return invalid(Tr::tr("“%1” is not one of save, diff and apply.").arg(verb));
    for (const QString &option : {u"outputs"_s, u"output-port"_s, u"memory"_s}) {
        if (context.options().isSet(option))
            co_return invalid(
                Tr::tr("--%1 goes with save only. Otherwise all of the file counts.").arg(option));
    }
    CO_LET(profile, readProfile(context.arguments().at(2), context.notifier()));
    CO_LET(device, co_await context.connectToBoard());
    profile = inTermsOf(*device, profile);
    CO_TRY(checkProfile(*device, profile));
    CO_TRY(co_await assumeAsInProfile(*device, profile));
    CO_LET(differences, co_await compareProfile(*device, profile, context.progress()));
    if (verb == u"apply") {
        CO_TRY(co_await context.confirm(warningsOf(differences)));
        CO_TRY(co_await applyProfile(*device, profile, context.progress()));
    }
    printDifferences(context, differences);
    if (verb == u"diff" && !differences.isEmpty())
        co_return ExitStatus::Different;
    context.tell(Tr::tr("The board matches the profile."));
    co_return ExitStatus::Done;
}

} // namespace

Command profileCommand()
{
    return {
        .name = u"profile"_s,
        .usage = u"ADDRESS save|diff|apply FILE [--outputs] [--output-port PORT]... [--memory]"_s,
        .summary = Tr::tr(
            "Save a board’s set-up, compare a board with it, or apply it. Prints name, board’s value and profile’s."),
        .leastArguments = 3,
        .mostArguments = 3,
        .options = {{u"outputs"_s, Tr::tr("Also save the levels of the outputs.")},
                    {u"output-port"_s,
                     Tr::tr("Also save the levels of this port, whose direction the board cannot tell."),
                     u"PORT"_s},
                    {u"memory"_s, Tr::tr("Also save the board’s own memory.")}},
        .run = runProfile,
        .takesFitting = true};
}

} // namespace pinbench::cli
