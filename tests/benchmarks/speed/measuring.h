#pragma once

#include "protocols/device/board_type.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QTimer>

#include <chrono>

namespace pinbench::benchmark {

using namespace std::chrono_literals;

void measureSnapshots();
void measureChart();
void measureRecording();
void measureStart();
void measureBoards();
void measureSignals();
void measureHistory();
void measureLongJob();
void measureScan();
void measureFloods();
void measureMemory();
/// For a second process: an ETH32 that sends `count` events at the flood's rate once it is subscribed to.
void serveFlood(qint64 count);

struct Row {
    QString what;
    QString ours;
    QString baseline;
    QString target;
    std::optional<bool> met; ///< Nothing for a figure that has no target.
};

/// As a row of a Markdown table.
void print(const Row &row);
QString figure(double number, int decimals, const QString &unit = QString());
double median(QList<double> numbers);
double millisecondsOf(const QElapsedTimer &timer);

/// Runs the event loop.
void runFor(std::chrono::milliseconds time);
double processorSeconds();
double residentMegabytes();

/// One of the programs beside this one, which is ended with this object.
class Child : public QProcess
{
public:
    /// Waits until it has printed something.
    Child(const QString &program, const QStringList &arguments);
    ~Child() override;
    Q_DISABLE_COPY_MOVE(Child)
};

/// One board of each type in turn, on 127.0.BLOCK.1 and up.
QList<BoardAddress> mixedBoards(int count, int block, bool onlyThoseThatAnswerScans = false);
QStringList addressTexts(const QList<BoardAddress> &addresses);

/// The longest time for which the event loop did not come round. It includes up to 5 ms of waiting.
class StallMeter
{
public:
    StallMeter();
    [[nodiscard]] double longestMilliseconds() const { return m_longest; }

private:
    QTimer m_timer;
    QElapsedTimer m_sinceLast;
    double m_longest = 0;
};

} // namespace pinbench::benchmark
