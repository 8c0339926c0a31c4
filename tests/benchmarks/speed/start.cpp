#include "tests/benchmarks/speed/measuring.h"

#include <QGuiApplication>
#include <QPixmap>
#include <QScreen>
#include <QThread>

namespace pinbench::benchmark {
namespace {

/// The screen is black and has no window manager, so this point changes when a window is first painted.
bool isPainted()
{
    return QGuiApplication::primaryScreen()
               ->grabWindow(0, 1200, 600, 1, 1)
               .toImage()
               .pixelColor(0, 0)
               .value() > 0;
}

double millisecondsToFirstPaint(const QString &program)
{
    QProcess process;
    QElapsedTimer timer;
    timer.start();
    process.start(QCoreApplication::applicationDirPath() + '/' + program, {});
    while (!isPainted()) {
        if (timer.hasExpired(20'000))
            qFatal("%s painted nothing.", qPrintable(program));
        QThread::usleep(500);
    }
    const double time = millisecondsOf(timer);
    process.kill();
    process.waitForFinished();
    while (isPainted())
        QThread::msleep(5);
    return time;
}

} // namespace

void measureStart()
{
    QList<double> ours;
    QList<double> empty;
    for (int run = 0; run < 101; ++run) {
        ours.append(millisecondsToFirstPaint("pinbench"));
        empty.append(millisecondsToFirstPaint("pinbench-empty-window"));
    }
    const double ratio = median(ours) / median(empty);
    print({"Start to first paint",
           QString("%1 (%2)").arg(figure(median(ours), 0, "ms"), figure(ratio, 2, "×")),
           "empty window: " + figure(median(empty), 0, "ms"), "1.5 × or less", ratio <= 1.5});
}

} // namespace pinbench::benchmark
