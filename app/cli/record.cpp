#include "app/bench/program/interrupts.h"
#include "app/bench/recording/recorder.h"
#include "app/cli/commands.h"
#include "app/cli/targets.h"

#include <QFileInfo>
#include <QJsonObject>
#include <QSet>

namespace pinbench::cli {
namespace {

Result<RecordOptions> recordOptions(const Context &context)
{
    if (!context.options().isSet(u"csv"_s))
        return invalid(Tr::tr("Name the file with --csv FILE."));
    RecordOptions options{.decimalComma = context.options().isSet(u"decimal-comma"_s),
                          .stopsWhenHeld = !namesWorkspace(context.arguments().constFirst()),
                          .elapsed = context.options().isSet(u"elapsed"_s),
                          .localTimes = context.options().isSet(u"spreadsheet"_s)};
    if (context.options().isSet(u"split"_s)) {
        TRY_LET(hours, numberOption(context.options(), u"split"_s,
                                    {.minimum = 0.0001, .maximum = 100'000, .decimals = 4, .unit = u"h"_s}));
        options.split.emplace(hours.number() * 3600);
    }
    if (context.options().value(u"rate"_s) != u"max") {
        TRY_LET(rate, numberOption(context.options(), u"rate"_s,
                                   {.minimum = 0.001, .maximum = 1000, .decimals = 3, .unit = u"Hz"_s}));
        options.interval = std::chrono::microseconds(qRound64(1e6 / rate.number()));
    }
    return options;
}

Task<QList<Target>> recordedTargets(Context &context)
{
    const QStringList names = context.arguments().mid(1);
    CO_LET(targets, co_await connectToTargets(context, names, Absent::TriedAgain));
    // Of a board, the settings only by name.
    if (names.isEmpty() && !namesWorkspace(context.arguments().constFirst()))
        targets.removeIf(
            [](const Target &each) { return each.device->description().channel(each.channel()) == nullptr; });
    if (!targets.isEmpty() &&
        std::ranges::none_of(targets, [](const Target &each) { return each.device->isOnline(); }))
        co_return fail(ErrorKind::Disconnected, Tr::tr("No board answers. Nothing was recorded."));
    co_return targets;
}

/// Returns whether another board has answered in place of one, by the time that it is asked.
std::shared_ptr<bool> pollForRecording(Context &context, const QList<Target> &targets,
                                       const Recorder &recorder, std::chrono::microseconds interval)
{
    const auto wrongBoard = std::make_shared<bool>(false);
    QSet<const Device *> seen;
    for (const Target &target : targets) {
        Device *device = target.device;
        if (seen.contains(device))
            continue;
        seen.insert(device);
        *wrongBoard = *wrongBoard || device->isHeld();
        QObject::connect(device, &Device::stateChanged, &recorder,
                         [&context, device, wrongBoard, name = target.boardName, told = QString()]() mutable {
                             *wrongBoard = *wrongBoard || device->isHeld();
                             const QString text =
                                 device->isOnline() ? Tr::tr("The board is back.") : device->outage().message;
                             if (std::exchange(told, text) != text)
                                 context.tell(joined({name, text}, u": "_s));
                         });
        device->poller().setFlatOut(interval == 0us);
        device->poller().setInterval(std::chrono::floor<std::chrono::milliseconds>(interval));
        device->poller().pollNow();
    }
    return wrongBoard;
}

Task<ExitStatus> runRecord(Context &context)
{
    CO_LET(options, recordOptions(context));
    std::optional<std::chrono::milliseconds> duration;
    if (context.options().isSet(u"seconds"_s)) {
        CO_LET(seconds, numberOption(context.options(), u"seconds"_s,
                                     {.minimum = 0.001, .maximum = 2'000'000, .decimals = 3}));
        duration.emplace(qRound64(seconds.number() * 1000));
    }
    CO_LET(targets, co_await recordedTargets(context));
    for (const Target &target : std::as_const(targets))
        options.columns.append(
            options.stopsWhenHeld
                ? RecordColumn::plain(*target.device, target.channel())
                : RecordColumn::withUnit(*target.device, target.channel(), target.name(),
                                         target.named.byTag ? target.named.signal : Signal()));
    const QString path = context.options().value(u"csv"_s);
    if (!options.stopsWhenHeld && QFileInfo(path) == QFileInfo(context.arguments().constFirst()))
        co_return invalid(
            Tr::tr("The recording would take the place of the workspace. Give it another name."));
    options.overwrite = QFileInfo::exists(path);
    if (QFileInfo(path).isFile() && QFileInfo(path).size() > 0)
        CO_TRY(co_await context.confirm(Tr::tr("%1 exists, and would be overwritten.").arg(path)));

    Recorder recorder;
    const Promise<void> started;
    // Through the event loop, because the recorder must not be destroyed from inside its own callback.
    recorder.start(path, options, [started, &context](const Result<void> &result) {
        QTimer::singleShot(0, &context, [started, result] { started.resolve(result); });
    });
    CO_TRY(co_await started.task());
    const Promise<void> ended;
    QObject::connect(
        &recorder, &Recorder::stopped, &context, [ended] { ended.resolve({}); }, Qt::QueuedConnection);
    QObject::connect(
        &recorder, &Recorder::failed, &context,
        [ended](const QString &message) { ended.resolve(fail(ErrorKind::Refused, message)); },
        Qt::QueuedConnection);
    onInterrupt(context, [running = QPointer(&recorder)] {
        if (running)
            running->stop();
    });
    if (duration)
        QTimer::singleShot(*duration, Qt::PreciseTimer, &recorder, &Recorder::stop);
    else
        context.tell(Tr::tr("Recording. Ctrl+C stops it."));
    const std::shared_ptr<bool> wrongBoard = pollForRecording(context, targets, recorder, options.interval);
    CO_TRY(co_await ended.task());

    context.print({u"recorded %1 rows"_s.arg(recorder.rows())},
                  QJsonObject{{u"rows"_s, recorder.rows()}, {u"offline_rows"_s, recorder.gapRows()}});
    if (recorder.path() != path)
        context.tell(Tr::tr("Its parts go from %1 to %2. Numbers that other files had were passed over.")
                         .arg(path, recorder.path()));
    if (recorder.gapRows() > 0)
        context.tell(Tr::tr("Rows with empty cells, because a board was offline or the computer slept: %1.")
                         .arg(recorder.gapRows()));
    co_return *wrongBoard ? ExitStatus::BoardFailed : ExitStatus::Done;
}

} // namespace

Command recordCommand()
{
    return {
        .name = u"record"_s,
        .usage = u"ADDRESS|JOB.pinbench [NAME...] --csv FILE [--rate HZ|max] [--seconds N] [OPTION...]"_s,
        .summary = Tr::tr(
            "Write channels to a CSV file. With no names, all of a board’s, or a workspace’s tagged signals."),
        .leastArguments = 1,
        .options = {{u"csv"_s, Tr::tr("The file to write."), u"FILE"_s},
                    {u"rate"_s, Tr::tr("Rows a second; 10 unless given."), u"HZ|max"_s, u"10"_s},
                    {u"seconds"_s, Tr::tr("Stop after this long, and otherwise on Ctrl+C."), u"N"_s},
                    {u"decimal-comma"_s, Tr::tr("Write decimal commas and semicolons.")},
                    {u"elapsed"_s, Tr::tr("Add a column of seconds from a clock that cannot jump.")},
                    {u"spreadsheet"_s,
                     Tr::tr("Write local times, in a form that spreadsheets take as times.")},
                    {u"split"_s, Tr::tr("Begin a new file after this long."), u"HOURS"_s}},
        .run = runRecord,
        .takesFitting = true};
}

} // namespace pinbench::cli
