#include "app/bench/recording/recorder.h"
#include "app/cli/commands.h"

#include <QFileInfo>
#include <QJsonObject>

namespace pinbench::cli {
namespace {

Result<RecordOptions> recordOptions(const Context &context)
{
    if (!context.options().isSet(u"csv"_s))
        return invalid(Tr::tr("Name the file with --csv FILE."));
    RecordOptions options{.decimalComma = context.options().isSet(u"decimal-comma"_s), .stopsWhenHeld = true};
    const QStringList names = context.arguments().mid(1);
    for (const QString &name : names)
        options.names.append(name.toLower());
    if (context.options().value(u"rate"_s) != u"max") {
        TRY_LET(rate, numberOption(context.options(), u"rate"_s,
                                   {.minimum = 0.001, .maximum = 1000, .decimals = 3, .unit = u"Hz"_s}));
        options.interval = std::chrono::microseconds(qRound64(1e6 / rate.number()));
    }
    return options;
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
    CO_LET(device, co_await context.connectToBoard());
    for (const QString &name : std::as_const(options.names)) {
        if (!device->readings().contains(name))
            co_return unknownName(name);
    }
    if (options.names.isEmpty()) {
        for (const Channel &channel : device->description().channels)
            options.names.append(channel.name);
    }
    const QString path = context.options().value(u"csv"_s);
    options.overwrite = QFileInfo::exists(path);
    if (QFileInfo(path).isFile() && QFileInfo(path).size() > 0)
        CO_TRY(co_await context.confirm(Tr::tr("%1 exists, and would be overwritten.").arg(path)));

    Recorder recorder(*device);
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
    QObject::connect(device, &Device::stateChanged, &recorder, [&context, board = device] {
        context.tell(board->isOnline() ? Tr::tr("The board is back.") : board->outage().message);
    });
    context.onInterrupt([running = QPointer(&recorder)] {
        if (running)
            running->stop();
    });
    if (duration)
        QTimer::singleShot(*duration, Qt::PreciseTimer, &recorder, &Recorder::stop);
    else
        context.tell(Tr::tr("Recording. Ctrl+C stops it."));
    device->setPollingFlatOut(options.interval == 0us);
    device->setPollInterval(std::chrono::floor<std::chrono::milliseconds>(options.interval));
    device->pollNow();
    CO_TRY(co_await ended.task());

    context.print({u"recorded %1 rows"_s.arg(recorder.rows())},
                  QJsonObject{{u"rows"_s, recorder.rows()}, {u"offline_rows"_s, recorder.gapRows()}});
    if (recorder.gapRows() > 0)
        context.tell(
            Tr::tr("Rows that are empty because the board was offline: %1.").arg(recorder.gapRows()));
    co_return ExitStatus::Done;
}

} // namespace

Command recordCommand()
{
    return {.name = u"record"_s,
            .usage = u"ADDRESS [NAME...] --csv FILE [--rate HZ|max] [--seconds N] [--decimal-comma]"_s,
            .summary = Tr::tr("Write channels to a CSV file; all of them if none is named."),
            .leastArguments = 1,
            .options = {{u"csv"_s, Tr::tr("The file to write."), u"FILE"_s},
                        {u"rate"_s, Tr::tr("Rows a second; 10 unless given."), u"HZ|max"_s, u"10"_s},
                        {u"seconds"_s, Tr::tr("Stop after this long, and otherwise on Ctrl+C."), u"N"_s},
                        {u"decimal-comma"_s, Tr::tr("Write decimal commas and semicolons.")}},
            .run = runRecord};
}

} // namespace pinbench::cli
