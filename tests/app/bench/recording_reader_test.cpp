#include "app/bench/recording/recording_reader.h"
#include "tests/support/folder.h"
#include "tests/support/testing.h"

#include <QStringEncoder>

namespace pinbench::test {

class RecordingReaderTest : public QObject
{
    Q_OBJECT

private:
    Result<std::shared_ptr<const RecordedHistory>> read(const QByteArray &content,
                                                        qint64 limit = largestRecording)
    {
        return readRecording(m_folder.write("r.csv", content), limit);
    }

    /// "0=1.5 0.1=nan"
    static QString course(const RecordedHistory &history, qsizetype column)
    {
        QStringList points;
        history.seriesOf(history.columns.at(column)).forEach(-1, 1e12, [&](double time, double value) {
            points.append(QString("%1=%2")
                              .arg(qRound64(time * 1000) / 1000.0)
                              .arg(value, 0, 'g', value > 1e6 ? 12 : 6));
        });
        return points.join(' ');
    }

    Folder m_folder;

private slots:
    void columnsAreToldApartByTheirValues()
    {
        const auto history = read("time,io1,cnt0,ai0,PT1 Line [bar],io1.direction\n"
                                  "2026-03-01T10:00:00.000Z,0,4294967294,5,1,input\n"
                                  "2026-03-01T10:00:00.100Z,1,4294967295,4.5,2,input\n"
                                  "2026-03-01T10:00:00.200Z,,,,,\n"
                                  "2026-03-01T10:00:00.300Z,1,0,4,3,input\n"
                                  "2026-03-01T10:00:00.400Z,1,0,4,3")
                                 .value();
        QCOMPARE(course(*history, 0), "0=0 0.1=1 0.2=nan 0.3=1");
        QCOMPARE(course(*history, 1), "0=4294967294 0.1=4294967295 0.2=nan 0.3=0");
        QCOMPARE(course(*history, 2), "0=5 0.1=4.5 0.2=nan 0.3=4");
        QCOMPARE(history->columns[3].name + '/' + history->columns[3].range.unit, "PT1 Line/bar");
        QCOMPARE(history->columns[0].kind, ChannelKind::Pin);
        QCOMPARE(history->columns[1].kind, ChannelKind::Counter);
        QCOMPARE(history->timeAt(0.1).toUTC().toString(Qt::ISODateWithMs), "2026-03-01T10:00:00.100Z");
        QCOMPARE(history->notices.join(' '),
                 "The last row is cut short, and is left out. Text is not shown, in: io1.direction.");
    }

    void whatSpreadsheetsSaveOpens_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("points");
        QTest::addColumn<QString>("first");
        const auto row = [](const char *name, const QByteArray &content, const char *points,
                            const char *first) { QTest::newRow(name) << content << points << first; };
        row("ours", "time;a\n2026-03-01 10:00:00,500;1,5\n2026-03-01 10:00:01,000;2\n", "0=1.5 0.5=2",
            "2026-03-01T10:00:00");
        row("quoted",
            "\xEF\xBB\xBF\"time\",\"a\"\r\n\"2026-03-01 10:00:00,5\",\"1,5\"\r\n2026-03-01 10:00:01,2E-03\r\n,\r\n",
            "0=1.5 0.5=0.002", "2026-03-01T10:00:00");
        row("no seconds", "time;a\n01.03.2026 10:00;1,5\n01.03.2026 10:00;2\n01.03.2026 10:01;3\n",
            "0=1.5 30=2 60=3", "2026-03-01T10:00:00");
        row("American", "time,a\n3/1/2026 11:59:59 PM,1.5\n3/2/2026 12:00:00 AM,2\n", "0=1.5 1=2",
            "2026-03-01T23:59:59");
        row("French", "time;a\n01/03/2026 23:59:59;1,5\n02/03/2026 00:00:00;2\n", "0=1.5 1=2",
            "2026-03-01T23:59:59");
        row("minutes and seconds", "time,a\n59:59.9,1.5\n00:00.0,2\n", "0=1.5 0.1=2", "1970-01-01T00:59:59");
        row("days", "time,a\n46082.5,1.5\n46082.50001157,2\n", "0=1.5 1=2", "2026-03-01T12:00:00");
        row("elapsed", "time,elapsed,a\n01.03.2026 10:00,7.0,1.5\n01.03.2026 10:00,7.25,2\n", "0=1.5 0.25=2",
            "2026-03-01T10:00:00");
        row("Unicode text",
            QStringEncoder(QStringEncoder::Utf16LE,
                           QStringEncoder::Flag::WriteBom)(u"time\ta\r\n2026-03-01 10:00:00\t1.5\r\n"),
            "0=1.5", "2026-03-01T10:00:00");
    }

    void whatSpreadsheetsSaveOpens()
    {
        QFETCH(QByteArray, content);
        const auto history = read(content);
        VERIFY_OK(history);
        QTEST(course(**history, 0), "points");
        QTEST((*history)->timeAt(0).toString(Qt::ISODate).left(19), "first");
        QVERIFY(isRecordingFile((*history)->path));
    }

    void aClockThatStepsBackOrSleepsLeavesAGap()
    {
        const auto history =
            read("time,a\n2026-10-25 02:59:58,1.5\n2026-10-25 02:59:59,2\n2026-10-25 02:00:00,3\n"
                 "oops\n2026-10-25 02:00:01,4\n2026-10-25 02:01:41,5\n")
                .value();
        QCOMPARE(course(*history, 0), "0=1.5 1=2 1.5=nan 2=3 3=4 4=nan 103=5");
        QCOMPARE(history->timeAt(3).time(), QTime(2, 0, 1));
        VERIFY_CONTAINS(history->notices.join(' '), "the first in line 5: 1. Its clock steps back 1 time.");
    }

    void otherFilesAreRefused()
    {
        VERIFY_FAILS(read("board,channel\nA,io1\n"), Invalid, "line 1: This is not a recording");
        VERIFY_FAILS(read(""), Invalid, "not a recording");
        VERIFY_FAILS(read("time,a\n"), Invalid, "has no rows");
        VERIFY_FAILS(read("time,a\nnoon,1\n"), Invalid, "line 2: No row has a time");
        VERIFY_FAILS(read("PK\x03\x04"), Invalid, "Save it as CSV");
        QByteArray many = "time,elapsed,a\n";
        for (int row = 0; row < 100'000; ++row)
            many += "2026-03-01 10:00," + QByteArray::number(row) + ",1.5\n";
        VERIFY_FAILS(read(many, 1 << 20), Invalid, "more than 1 MiB");
        QCOMPARE(read(many).value()->duration, 99'999);
    }
};

PINBENCH_TEST(RecordingReaderTest)

} // namespace pinbench::test

#include "recording_reader_test.moc"
