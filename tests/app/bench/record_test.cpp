#include "app/bench/document/workspace_file.h"
#include "app/bench/recording/recorder.h"
#include "app/bench/recording/recording_reader.h"
#include "protocols/base/whole_file.h"
#include "tests/support/edits.h"
#include "tests/support/folder.h"
#include "tests/support/program.h"
#include "tests/support/rig.h"
#include "tests/support/system.h"

#include <QProcess>
#include <QRegularExpression>
#include <QSignalSpy>

#ifndef Q_OS_WIN
#include <csignal>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace pinbench::test {

class RecordTest : public QObject
{
    Q_OBJECT

private:
    /// The file, with each well-formed time as "T" and each run of equal rows as one.
    static QString outline(const QString &path)
    {
        static const QRegularExpression time(R"(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z)");
        QStringList lines = QString(contentOf(path)).replace(time, "T").split('\n');
        lines.resize(std::unique(lines.begin(), lines.end()) - lines.begin());
        return lines.join('|');
    }

    static Result<void> start(Recorder &recorder, const QString &path, const RecordOptions &options)
    {
        const Promise<void> started;
        recorder.start(path, options, [started](const Result<void> &result) { started.resolve(result); });
        return await(started.task());
    }

    static RecordOptions plain(const Rig &rig, const QStringList &names)
    {
        RecordOptions options;
        for (const QString &name : names)
            options.columns.append(RecordColumn::plain(*rig.device, name));
        return options;
    }

private slots:
    void anotherBoardLeavesItsRowsEmptyOrEndsTheCommand()
    {
        Rig rig("fmodtcp", "mac=02:50:42:00:00:01");
        const BoardAddress address = rig.board->address();
        const Folder folder;
        Recorder recorder;
        VERIFY_OK(start(recorder, folder.filePath("r.csv"), plain(rig, {"io5"})));
        QProcess record;
        record.start(PROGRAM_FOLDER "/pinbench-cli",
                     {"record", address.toString(), "--csv", folder.filePath("c.csv")});
        EVENTUALLY(contentOf(folder.filePath("c.csv")).count('\n') > 2);
        rig.board.reset();
        rig.board = simulateAt(address, "mac=02:50:42:00:00:02");
        rig.board->terminals().hold("io5", 1);
        EVENTUALLY(rig.device->isHeld() && recorder.gapRows() > 2 && record.state() == QProcess::NotRunning);
        QCOMPARE(outline(recorder.path()), "time,io5|T,0|T,|");
        QCOMPARE(record.exitCode(), 3);
    }

    void timeOfflineIsAGap()
    {
        const Rig rig("fmodtcp");
        rig.board->terminals().hold("ai0", 5);
        rig.polls(2);
        const Folder folder;
        const QString path = folder.filePath("r.csv");
        Recorder recorder;
        VERIFY_OK(start(recorder, path, plain(rig, {"ai0", "io9"})));
        rig.polls(2);
        rig.board->faults().silent = true;
        EVENTUALLY(recorder.gapRows() > 1);
        rig.board->faults().silent = false;
        EVENTUALLY(outline(path) == "time,ai0,io9|T,5.000,0|T,,|T,5.000,0|");
        QCOMPARE(rig.board->writeCount(), 0);
    }

    void spreadsheetFormWithTheUsersUnits()
    {
        const Rig rig("fmodtcp");
        rig.board->terminals().hold("ai0", 5);
        rig.polls(2);
        const Folder folder;
        Recorder recorder;
        VERIFY_OK(start(recorder, folder.filePath("r.csv"),
                        {.columns = {RecordColumn::withUnit(*rig.device, "ai0", "ai0 Tank; =1",
                                                            {.scale = -0.5, .unit = "bar"})},
                         .interval = 1h,
                         .decimalComma = true}));
        rig.polls(5);
        QCOMPARE(recorder.rows(), 1);
        EVENTUALLY(outline(recorder.path()) == "time;\"ai0 Tank; =1 [bar]\"|T;-2,5|");
    }

    void commandLineKeepsAnExistingFile()
    {
        const auto board = simulate("roeth");
        const QString at = board->address().toString();
        const Folder folder;
        const QString path = folder.write("r.csv", "precious");
        VERIFY_EXIT(cli({"record", at, "--csv", path, "--seconds", "0.1"}), 2, "would be overwritten");
        VERIFY_EXIT(cli({"record", at, "nosuch", "--csv", path, "--yes"}), 2, "nosuch");
        VERIFY_EXIT(cli({"record", at, "--csv", path, "--rate", "0", "--yes"}), 2, "--rate");
        QCOMPARE(contentOf(path), "precious");
        VERIFY_EXIT(cli({"record", at, "DO0", "ao0", "--csv", path, "--seconds", "1.5", "--yes"}), 0, "");
        QCOMPARE(outline(path), "time,do0,ao0|T,0,0.0000|");
    }

    void aBoardThatIsOfflineEmptiesOnlyItsOwnColumns()
    {
        const auto skid = simulate("fmodtcp");
        const auto relays = simulate("roeth");
        skid->terminals().hold("ai0", 5);
        relays->stop();
        const Folder folder;
        const QString job = folder.filePath("job.pinbench");
        const QString path = folder.filePath("r.csv");
        Workspace workspace{
            {{.key = "a", .address = skid->address()}, {.key = "b", .address = relays->address()}}};
        putSignal(workspace, 0, "ai0", {.scale = 2, .unit = "bar", .tag = "PT1"});
        putSignal(workspace, 1, "do0", {.tag = "-K1"});
        VERIFY_OK(saveWorkspace(job, workspace, std::nullopt));
        CliProcess record;
        record.run({"record", job, "--csv", path});
        EVENTUALLY(outline(path) == "time,PT1 [bar],'-K1|T,10,|");
        VERIFY_OK(relays->start());
        EVENTUALLY(outline(path).endsWith("|T,10,0|"));
        skid->faults().silent = true;
        EVENTUALLY(outline(path).endsWith("|T,,0|"));
        record.interrupt();
        EVENTUALLY(record.state() == QProcess::NotRunning);
        QCOMPARE(record.exitCode(), 0);
        QCOMPARE(readRecording(path).value()->columns.back().name, "-K1");
    }

    void optionsAddElapsedTimeAndSplitTheFile()
    {
        const auto board = simulate("roeth");
        const Folder folder;
        const QString taken = folder.write("r-002.csv", "precious");
        VERIFY_EXIT(
            cli({"record", board->address().toString(), "do0", "--csv", folder.filePath("r.csv"), "--seconds",
                 "1.5", "--elapsed", "--spreadsheet", "--decimal-comma", "--split", "0.0002"}),
            0, "");
        QCOMPARE(contentOf(taken), "precious");
        const QRegularExpression form(
            R"(^time;elapsed;do0\n\d{4}-\d\d-\d\d \d\d:\d\d:\d\d,\d{3};\d+,\d{3};0\n)");
        for (const char *name : {"r.csv", "r-003.csv"})
            VERIFY_CONTAINS(contentOf(folder.filePath(name)), form);
    }

    void aFileThatGoesIsNoticed_data()
    {
        QTest::addColumn<QString>("fate");
        for (const char *fate : {"deleted", "replaced", "emptied"})
            QTest::newRow(fate) << fate;
    }

    void aFileThatGoesIsNoticed()
    {
        QFETCH(QString, fate);
        if (fate != "emptied")
            SKIP_ON_WINDOWS("An open file cannot be deleted.");
        const Rig rig("roeth");
        const Folder folder;
        Recorder recorder;
        const QSignalSpy failed(&recorder, &Recorder::failed);
        VERIFY_OK(start(recorder, folder.filePath("r.csv"), plain(rig, {"do0"})));
        rig.polls(3);
        QVERIFY(fate == "emptied" ? QFile::resize(recorder.path(), 0) : QFile::remove(recorder.path()));
        if (fate == "replaced")
            std::ignore = folder.write("r.csv", QByteArray(5000, 'x'));
        EVENTUALLY(!failed.isEmpty());
        VERIFY_CONTAINS(failed.first().first().toString(), "deleted, moved or replaced");
    }

    void aSecondRecorderLeavesTheFileAlone()
    {
        const Rig rig("fmodtcp");
        const Folder folder;
        Recorder recorder;
        VERIFY_OK(start(recorder, folder.filePath("r.csv"), plain(rig, {"io5"})));
        VERIFY_EXIT(cli({"record", rig.board->address().toString(), "--csv", recorder.path(), "--yes"}), 2,
                    "Another recording");
        VERIFY_CONTAINS(writeWholeFile(recorder.path(), "x").error().text(), "A recording is writing to it");
        VERIFY_CONTAINS(outline(recorder.path()), "time,io5|T,0|");
        QVERIFY(recorder.isRecording());
    }

    void killedCommandLeavesWholeRows()
    {
        const auto board = simulate("ethdio48");
        const Folder folder;
        const QString path = folder.filePath("r.csv");
        QProcess record;
        record.start(PROGRAM_FOLDER "/pinbench-cli",
                     {"record", board->address().toString(), "dio0", "dio1", "--csv", path, "--rate", "max"});
        EVENTUALLY(contentOf(path).count('\n') > 300);
        record.kill();
        QVERIFY(record.waitForFinished(patience));
        QCOMPARE(outline(path), "time,dio0,dio1|T,0,0|");
    }

#ifndef Q_OS_WIN
    void diskThatHangsStopsNeitherPollsNorRows()
    {
        const Rig rig("ethdio48");
        const Folder folder;
        const QByteArray path = QFile::encodeName(folder.filePath("pipe"));
        QCOMPARE(mkfifo(path, 0600), 0);
        Recorder recorder;
        // Opening it blocks until there is a reader, and writing once that falls 64 KiB behind.
        recorder.start(path, {.columns = plain(rig, QStringList(400, "dio0")).columns, .overwrite = true},
                       [](const Result<void> &) {});
        rig.polls(3);
        QVERIFY(!recorder.isRecording());
        const int reader = open(path, O_RDONLY | O_NONBLOCK);
        rig.device->poller().setFlatOut(true);
        EVENTUALLY(recorder.rows() > 300);
        recorder.stop();
        qint64 lines = 0;
        const auto readSome = [&] {
            QByteArray bytes(0x10000, '\0');
            return lines +=
                   bytes.first(std::max<ssize_t>(0, read(reader, bytes.data(), bytes.size()))).count('\n');
        };
        EVENTUALLY(readSome() == recorder.rows() + 1);
        close(reader);
    }

    void fullDiskStopsItWithWholeRows()
    {
        const Rig rig("roeth");
        const Folder folder;
        Recorder recorder;
        QString message;
        connect(&recorder, &Recorder::failed, this, [&](const QString &text) { message = text; });
        std::optional<FullDisk> full(100);
        const bool stopped = start(recorder, folder.filePath("r.csv"), plain(rig, {"do0"})) &&
                             eventually([&] { return !message.isEmpty(); });
        full.reset();
        QVERIFY(stopped);
        VERIFY_CONTAINS(message, "has 3 whole rows.");
        QCOMPARE(outline(recorder.path()), "time,do0|T,0|");
    }

    void underNohupItGoesOnAndSleepIsAGap()
    {
        const auto board = simulate("roeth");
        const Folder folder;
        const QString path = folder.filePath("r.csv");
        // It stands in for the system's program, and holds its lock for as long as the real one would.
        const QString lock = folder.filePath("awake");
        QFile::setPermissions(folder.write("systemd-inhibit", "#!/bin/sh\ntouch " + lock.toUtf8() +
                                                                  "\ncat\nrm " + lock.toUtf8() + '\n'),
                              QFile::ReadOwner | QFile::ExeOwner);
        QProcess record;
        const QString program = PROGRAM_FOLDER "/pinbench-cli";
        record.start("env",
                     {"PATH=" + folder.path() + ':' + qEnvironmentVariable("PATH"), "nohup", program,
                      "record", board->address().toString(), "do0", "--csv", path, "--timeout", "20000"});
        EVENTUALLY(contentOf(path).count('\n') > 3 && QFile::exists(lock));
        const auto id = static_cast<pid_t>(record.processId());
        kill(id, SIGHUP);
        kill(id, SIGSTOP);
        QVERIFY(!eventually([] { return false; }, 2200));
        kill(id, SIGCONT);
        EVENTUALLY(outline(path).startsWith("time,do0|T,0|T,|T,0|"));
        const qsizetype rows = contentOf(path).count('\n');
        EVENTUALLY(contentOf(path).count('\n') > rows + 3);
        record.kill();
        EVENTUALLY(record.state() == QProcess::NotRunning && !QFile::exists(lock));
    }
#endif
};

PINBENCH_TEST(RecordTest)

} // namespace pinbench::test

#include "record_test.moc"
