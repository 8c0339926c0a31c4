#include "tests/benchmarks/speed/measuring.h"

#include "protocols/boards/registry.h"

#include <QCoreApplication>
#include <QFile>
#include <QTextStream>

#include <csignal>
#include <ctime>
#include <sys/prctl.h>
#include <unistd.h>

namespace pinbench::benchmark {

void print(const Row &row)
{
    const QString result = !row.met ? "" : *row.met ? "met" : "**missed**";
    QTextStream(stdout) << "| "
                        << QStringList{row.what, row.ours, row.baseline, row.target, result}.join(" | ")
                        << " |\n";
}

QString figure(double number, int decimals, const QString &unit)
{
    return (QLocale(QLocale::English).toString(number, 'f', decimals) + ' ' + unit).trimmed();
}

double median(QList<double> numbers)
{
    std::sort(numbers.begin(), numbers.end());
    return numbers.at(numbers.size() / 2);
}

double millisecondsOf(const QElapsedTimer &timer)
{
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

void runFor(std::chrono::milliseconds time)
{
    QEventLoop loop;
    QTimer::singleShot(time, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

double processorSeconds()
{
    return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

double residentMegabytes()
{
    QFile file("/proc/self/statm");
    if (!file.open(QIODevice::ReadOnly))
        qFatal("The memory in use cannot be read.");
    return file.readLine().split(' ').at(1).toDouble() * static_cast<double>(sysconf(_SC_PAGESIZE)) / 1e6;
}

Child::Child(const QString &program, const QStringList &arguments)
{
    setProcessChannelMode(ForwardedErrorChannel);
    // Also when the benchmark aborts.
    setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); });
    start(QCoreApplication::applicationDirPath() + '/' + program, arguments);
    if (!waitForReadyRead())
        qFatal("%s did not start.", qPrintable(program));
}

Child::~Child()
{
    kill();
    waitForFinished();
}

QList<BoardAddress> mixedBoards(int count, int block, bool onlyThoseThatAnswerScans)
{
    QList<BoardAddress> addresses;
    while (addresses.size() < count) {
        for (const BoardType &type : boardTypes()) {
            if (addresses.size() < count && !type.takesMap() && (type.discovery || !onlyThoseThatAnswerScans))
                addresses.append(BoardAddress::at(
                    type, QHostAddress(QString("127.0.%1.%2").arg(block).arg(addresses.size() + 1))));
        }
    }
    return addresses;
}

QStringList addressTexts(const QList<BoardAddress> &addresses)
{
    QStringList texts;
    for (const BoardAddress &address : addresses)
        texts.append(address.toString());
    return texts;
}

StallMeter::StallMeter()
{
    m_timer.setTimerType(Qt::PreciseTimer);
    QObject::connect(&m_timer, &QTimer::timeout, &m_timer, [this] {
        m_longest = std::max(m_longest, millisecondsOf(m_sinceLast));
        m_sinceLast.start();
    });
    m_timer.start(5ms);
    m_sinceLast.start();
}

} // namespace pinbench::benchmark
