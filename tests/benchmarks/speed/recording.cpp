#include "app/bench/recording/recording_reader.h"
#include "tests/benchmarks/speed/measuring.h"
#include "tests/support/folder.h"

#include <QRandomGenerator>

#include <charconv>

namespace pinbench::benchmark {

namespace {

constexpr int recordedSignals = 32;

void writeRecording(const QString &path, qint64 rows)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        qFatal("Cannot write the recording.");
    QRandomGenerator random(1);
    QByteArrayList cells;
    QByteArray header = "time";
    for (int column = 0; column < recordedSignals; ++column)
        header += ",PT" + QByteArray::number(column) + " [bar]";
    for (int row = 0; row < 997; ++row) {
        QByteArray &line = cells.emplaceBack();
        for (int column = 0; column < recordedSignals; ++column)
            line += ',' + QByteArray::number(random.bounded(10.0), 'f', 3);
    }
    file.write(header + '\n');
    const QDateTime start = QDateTime::fromString("2026-03-01T00:00:00Z", Qt::ISODate);
    for (qint64 row = 0; row < rows; ++row)
        file.write(start.addMSecs(row * 100).toString(Qt::ISODateWithMs).toLatin1() +
                   cells.at(row % cells.size()) + '\n');
}

/// Parses the numbers with std::from_chars, skips the times, and keeps nothing.
double bareSum(const QString &path)
{
    QFile file(path);
    std::ignore = file.open(QIODevice::ReadOnly);
    file.readLine();
    double sum = 0;
    while (!file.atEnd()) {
        const QByteArray piece = file.read(1 << 20).append(file.readLine());
        for (const char *place = piece.cbegin(), *end = piece.cend();
             (place = std::find(place, end, ',')) != end;) {
            double number = 0;
            place = std::from_chars(place + 1, end, number).ptr;
            sum += number;
        }
    }
    return sum;
}

double leastSeconds(int runs, const std::function<bool()> &run)
{
    double least = 1e9;
    for (int round = 0; round < runs; ++round) {
        QElapsedTimer timer;
        timer.start();
        if (!run())
            qFatal("The recording was not read.");
        least = std::min(least, millisecondsOf(timer) / 1000);
    }
    return least;
}

} // namespace

void measureRecording()
{
    constexpr qint64 day = 864'000;
    const test::Folder folder;
    const QString path = folder.filePath("recording.csv");
    double memory = 0;
    const auto open = [&](qint64 rows, int runs) {
        writeRecording(path, rows);
        return leastSeconds(runs, [&] {
            const auto history = readRecording(path);
            memory = residentMegabytes();
            return history && (*history)->samples.end() == rows;
        });
    };
    const double tenth = open(day / 10, 5);
    const double whole = open(day, 3);
    const double bare = leastSeconds(3, [&] { return bareSum(path) > 0; });
    print({"Opening a day of 32 signals at 10 Hz",
           QString("%1 (%2)").arg(figure(whole, 2, "s"), figure(whole / bare, 2, "×")),
           "parsing its numbers: " + figure(bare, 2, "s"), "3 × or less", whole / bare <= 3});
    print({"The same", figure(whole / tenth, 1, "×"), "a tenth of it: " + figure(tenth, 3, "s"), "about 10 ×",
           whole / tenth < 13});
    const double week = open(7 * day, 1);
    print({"Opening a week of them",
           figure(week, 1, "s") + ", " + figure(memory, 0, "MB"),
           {},
           "it opens",
           true});
}

} // namespace pinbench::benchmark
