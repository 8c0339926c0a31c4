#include "app/bench/program/console.h"
#include "app/bench/traffic/capture.h"
#include "app/cli/commands.h"
#include "app/cli/fitting_options.h"

#include <QGuiApplication>
#include <QTextStream>

namespace pinbench::cli {
namespace {

QList<Command> allCommands()
{
    QList<Command> commands{adaptersCommand(), scanCommand(),    infoCommand(),    getCommand(),
                            setCommand(),      acceptCommand(),  signalsCommand(), doCommand(),
                            setIpCommand(),    assignCommand(),  i2cCommand(),     memoryCommand(),
                            vmCommand(),       profileCommand(), checkCommand(),   reportCommand(),
                            restoreCommand(),  recordCommand()};
    for (Command &command : commands) {
        if (command.takesFitting)
            command.options += fittingOptions();
    }
    return commands;
}

QList<QCommandLineOption> commonOptions()
{
    return {
        {u"json"_s, Tr::tr("Print the result as JSON.")},
        {u"timeout"_s, Tr::tr("How long to wait for each answer."), u"MS"_s,
         QString::number(LinkOptions().timeout.count())},
        {u"interface"_s, Tr::tr("Use this network adapter, and no other."), u"NAME"_s},
        {u"capture"_s, Tr::tr("Save all traffic for Wireshark."), u"FILE.pcapng"_s},
        {u"yes"_s, Tr::tr("Go ahead with what would need confirming.")},
        {{u"h"_s, u"help"_s}, Tr::tr("Show this help, or a command’s.")},
        {u"version"_s, Tr::tr("Show the version.")},
    };
}

QString usageOf(const Command &command)
{
    return command.name + u' ' + command.usage;
}

QString helpText(const QList<Command> &commands)
{
    QString text = Tr::tr("Usage: pinbench-cli COMMAND ...") + u"\n\n"_s;
    for (const Command &command : commands)
        text += u"  %1\n      %2\n"_s.arg(usageOf(command), command.summary);
    text += u'\n' + Tr::tr("Options:") + u'\n';
    const QList<QCommandLineOption> options =
        commands.size() == 1 ? commands.first().options + commonOptions() : commonOptions();
    for (const QCommandLineOption &option : options)
        text += u"  --%1 %2\n"_s.arg(
            (option.names().constLast() + u' ' + option.valueName()).leftJustified(24), option.description());
    return text + u'\n' + Tr::tr("An ADDRESS is SCHEME://HOST[:PORT], such as fmodtcp://192.168.1.40.") +
           u'\n' +
           Tr::tr(
               "In a workspace, a NAME is a tag or BOARD/CHANNEL. Put -- before a tag that begins with a dash.") +
           u'\n';
}

Result<void> checkUsage(const Command &command, const QCommandLineParser &parser)
{
    const QString usage = Tr::tr("Usage: pinbench-cli %1").arg(usageOf(command));
    const QList<QCommandLineOption> allowed = commonOptions() + command.options;
    const QStringList given = parser.optionNames();
    for (const QString &name : given) {
        if (std::ranges::none_of(
                allowed, [&](const QCommandLineOption &option) { return option.names().contains(name); }))
            return fail(ErrorKind::Invalid, Tr::tr("%1 does not take --%2.").arg(command.name, name), usage);
    }
    const qsizetype count = parser.positionalArguments().size() - 1;
    if (count < command.leastArguments)
        return fail(ErrorKind::Invalid, Tr::tr("An argument is missing."), usage);
    if (count > command.mostArguments.value_or(count))
        return fail(ErrorKind::Invalid, Tr::tr("There are too many arguments."), usage);
    return {};
}

Result<ExitStatus> execute(const Command &command, const QCommandLineParser &parser)
{
    TRY(checkUsage(command, parser));
    TRY_LET(timeout, numberOption(parser, u"timeout"_s, {.minimum = 1, .maximum = 600000, .unit = u"ms"_s}));
    TrafficTap tap;
    Capture capture;
    if (parser.isSet(u"capture"_s))
        TRY(capture.start(parser.value(u"capture"_s), tap));

    Context context(parser, {.timeout = std::chrono::milliseconds(timeout.integer()), .tap = &tap});
    if (!command.takesSeveralAdapters)
        TRY(context.adapter());
    ExitStatus status = ExitStatus::Done;
    const auto finish = [&](const Result<ExitStatus> &result) {
        if (result) {
            status = *result;
        } else {
            context.tell(result.error().text());
            status =
                result.error().kind == ErrorKind::Invalid ? ExitStatus::BadInput : ExitStatus::BoardFailed;
        }
        context.tellCaution();
        QCoreApplication::exit();
    };
    QTimer::singleShot(0, &context, [&] { whenDone(command.run(context), &context, finish); });
    QCoreApplication::exec();
    if (!capture.status())
        context.tell(capture.status().error().text());
    return status;
}

Result<ExitStatus> dispatch(const QStringList &arguments)
{
    const QList<Command> commands = allCommands();
    QCommandLineParser parser;
    parser.addOptions(commonOptions());
    QStringList added;
    for (const Command &command : commands) {
        for (const QCommandLineOption &option : command.options) {
            if (!added.contains(option.names().constFirst()))
                parser.addOption(option);
            added.append(option.names().constFirst());
        }
    }
    const QString seeHelp = Tr::tr("See pinbench-cli --help.");
    if (!parser.parse(arguments)) {
        const bool mayBeTag =
            !arguments.contains(u"--"_s) && std::ranges::any_of(arguments, [](const QString &word) {
                return word.size() > 1 && word.front() == u'-' && word.at(1).isUpper();
            });
        return fail(ErrorKind::Invalid, parser.errorText(),
                    mayBeTag ? Tr::tr("Put -- before a tag that begins with a dash.") : seeHelp);
    }

    const QString name = parser.positionalArguments().value(0);
    const auto command = std::ranges::find(commands, name, &Command::name);
    if (parser.isSet(u"version"_s)) {
        QTextStream(stdout) << "pinbench-cli " PINBENCH_VERSION "\n";
        return ExitStatus::Done;
    }
    if (parser.isSet(u"help"_s) || name == u"help") {
        QTextStream(stdout) << helpText(command == commands.end() ? commands : QList{*command});
        return ExitStatus::Done;
    }
    if (name.isEmpty()) {
        QTextStream(stderr) << helpText(commands);
        return ExitStatus::BadInput;
    }
    if (command == commands.end())
        return fail(ErrorKind::Invalid, Tr::tr("There is no command “%1”.").arg(name), seeHelp);
    return execute(*command, parser);
}

} // namespace
} // namespace pinbench::cli

int main(int argc, char **argv)
{
    using namespace pinbench;
    const Utf8Console console;
    // A PDF needs fonts, and so a GUI application, but no display.
    const bool needsFonts = std::any_of(
        argv, argv + argc, [](const char *word) { return QByteArray(word).toLower().endsWith(".pdf"); });
    if (needsFonts)
        needNoScreen();
    const std::unique_ptr<QCoreApplication> app = needsFonts ? std::make_unique<QGuiApplication>(argc, argv)
                                                             : std::make_unique<QCoreApplication>(argc, argv);
    QLocale::setDefault(QLocale::c());
    const Result<cli::ExitStatus> status = cli::dispatch(QCoreApplication::arguments());
    if (!status)
        QTextStream(stderr) << "pinbench-cli: " << status.error().text() << '\n';
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
        QTextStream(stderr) << "pinbench-cli: "
                            << Tr::tr("The result could not be written to standard output.") << '\n';
        return static_cast<int>(cli::ExitStatus::BoardFailed);
    }
    return static_cast<int>(status.value_or(cli::ExitStatus::BadInput));
}
