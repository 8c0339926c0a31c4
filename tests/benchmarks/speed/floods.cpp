#include "app/bench/demo/demo_bench.h"
#include "app/bench/live/open_board.h"
#include "app/bench/workshop/workshop.h"
#include "app/gui/main_window.h"
#include "protocols/boards/eth32/codec.h"
#include "protocols/boards/registry.h"
#include "protocols/link/stream.h"
#include "tests/benchmarks/speed/measuring.h"
#include "tests/support/folder.h"
#include "tests/support/ui.h"

#include <QApplication>
#include <QCheckBox>
#include <QDockWidget>

namespace pinbench::benchmark {
namespace {

using test::the;

constexpr qint64 eventsPerSecond = 17'500;
constexpr qint64 uartBytesPerSecond = 11'520;

BoardAddress floodingBoard()
{
    return *parseAddress("eth32://127.0.2.1");
}

/// The window with the traffic log open and unfiltered, an ETH32 on its page, and an FMod-TCP's serial
/// terminal open in a window of its own.
struct BusyWindow {
    explicit BusyWindow(qint64 events)
        : flooder("pinbench-benchmarks", {"serve-flood", QString::number(events)}),
          echoer("pinbench-sim", {"fmodtcp://127.0.2.2"}), window(workshop),
          eth32(openBoard(bench, floodingBoard())),
          fmod(openBoard(bench, *parseAddress("fmodtcp://127.0.2.2")))
    {
        window.show();
        EVENTUALLY_OR_ABORT(eth32.isOnline() && fmod.isOnline());
        if (!test::await(fmod.set("uart.baud", QString("115200"))) ||
            !test::await(fmod.set("tcp.timeout", 0.0)))
            qFatal("The serial port could not be set up.");
        window.openBoard(fmod.address());
        test::openTab(window, "Serial");
        test::click(window, "Open port 8000");
        auto &page = the<BoardPage>(window);
        uart = page.findChild<Stream *>();
        EVENTUALLY_OR_ABORT(uart->state() == Stream::State::Open);
        test::click(page, "Own window");
        page.setGeometry(700, 0, 660, 400);
        window.openBoard(eth32.address());
        window.findChild<QDockWidget *>()->toggleViewAction()->trigger();
        the<QCheckBox>(window, "Hide polling").click();
    }

    [[nodiscard]] BoardPage &eth32Page() const { return *window.findChildren<BoardPage *>().constLast(); }

    /// Starts the events, and sends numbered lines for the board to echo.
    QByteArray startFloods(qint64 seconds)
    {
        QByteArray text;
        for (int line = 0; text.size() < seconds * uartBytesPerSecond; ++line)
            text += "line " + QByteArray::number(line) + ": the quick brown fox jumps over the lazy dog\r\n";
        uart->send(text);
        eth32.set("p2.0.events", offOrOn(true));
        return text;
    }

    Child flooder;
    Child echoer;
    Workshop workshop;
    Bench &bench = workshop.bench();
    MainWindow window;
    Device &eth32;
    Device &fmod;
    Stream *uart = nullptr;
};

} // namespace

void serveFlood(qint64 count)
{
    const Simulators simulators = startSimulators({{floodingBoard()}}).value();
    Simulator &board = *simulators.front();
    QElapsedTimer clock;
    QObject::connect(&board, &Simulator::heard, &board, [&](const QByteArray &bytes) {
        if (!clock.isValid() && bytes.startsWith(eth32::enableEvents(2, 1).bytes()))
            clock.start();
    });
    qint64 sent = 0;
    QTimer pacer;
    pacer.setTimerType(Qt::PreciseTimer);
    QObject::connect(&pacer, &QTimer::timeout, &board, [&] {
        QByteArray events;
        for (; clock.isValid() && sent < std::min(count, clock.elapsed() * eventsPerSecond / 1000); ++sent)
            events += eth32::Block{eth32::Command::DigitalEvent, {2, sent % 2 == 0, 1}}.bytes();
        if (auto *session = board.findChild<Session *>())
            session->send(events);
    });
    pacer.start(1ms);
    QTextStream(stdout) << "ready\n";
    QApplication::exec();
}

void measureFloods()
{
    constexpr qint64 seconds = 60;
    BusyWindow busy(seconds * eventsPerSecond);
    test::openTab(busy.eth32Page(), "Events");
    const EventLog &log = busy.eth32.history().events();
    QByteArray echoed;
    QObject::connect(busy.uart, &Stream::received, busy.uart,
                     [&](const QByteArray &bytes) { echoed += bytes; });
    runFor(1s);

    const QByteArray text = busy.startFloods(seconds);
    const StallMeter stalls;
    runFor(std::chrono::seconds(seconds + 1));
    const auto outOf = [](qint64 part, qint64 whole) {
        return figure(static_cast<double>(part), 0) + " of " + figure(static_cast<double>(whole), 0);
    };
    print({"17,500 ETH32 events a second for a minute",
           outOf(log.total(), seconds * eventsPerSecond) + " logged",
           {},
           "none lost",
           log.total() == seconds * eventsPerSecond});
    print({"The UART at 115,200 baud, both ways, in the same minute",
           outOf(echoed.size(), text.size()) + " bytes echoed",
           {},
           "none lost or changed",
           echoed == text});
    print({"Longest stall in that minute",
           figure(stalls.longestMilliseconds(), 0, "ms"),
           {},
           "50 ms or less",
           stalls.longestMilliseconds() <= 50});
}

void measureMemory()
{
    constexpr qint64 seconds = 720;
    BusyWindow busy(seconds * eventsPerSecond);
    // The history is filled to its bound as fast as the board answers.
    const SampleStore &store = busy.eth32.history().samples();
    test::openTab(busy.eth32Page(), "Raw");
    if (!test::await(busy.eth32.set("adc.enabled", offOrOn(true))))
        qFatal("The converter could not be switched on.");
    busy.eth32.poller().setFlatOut(true);
    while (store.begin() == 0)
        runFor(1s);
    busy.eth32.poller().setFlatOut(false);
    test::openTab(busy.eth32Page(), "Analog");

    const test::Folder folder;
    Recorder recorder;
    RecordOptions options;
    for (const char *name : {"ai0", "ai1", "cnt0", "p0.6"})
        options.columns.append(RecordColumn::plain(busy.eth32, name));
    recorder.start(folder.filePath("memory.csv"), options, [](const Result<void> &) {});
    EVENTUALLY_OR_ABORT(recorder.isRecording());
    busy.startFloods(seconds);
    QList<double> peaks;
    for (int minute = 0; minute < 10; ++minute) {
        double &peak = peaks.emplaceBack();
        for (int second = 0; second < 60; ++second) {
            runFor(1s);
            peak = std::max(peak, residentMegabytes());
            if (!recorder.isRecording() || !busy.eth32.isOnline() ||
                busy.uart->state() != Stream::State::Open)
                qFatal("The load ended in minute %d.", minute + 1);
        }
    }
    const double most = *std::max_element(peaks.cbegin() + 2, peaks.cend());
    print({"Most memory in ten minutes with chart, log, recording and both floods",
           QString("%1 (%2)").arg(figure(most, 1, "MB"), figure((most / peaks[1] - 1) * 100, 1, "% more")),
           "second minute: " + figure(peaks[1], 1, "MB"), "within 5 %", most <= 1.05 * peaks[1]});
}

} // namespace pinbench::benchmark
