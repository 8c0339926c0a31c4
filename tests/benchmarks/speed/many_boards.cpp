#include "app/bench/live/open_board.h"
#include "app/bench/workshop/workshop.h"
#include "app/gui/cabinet/cabinet_pages.h"
#include "app/gui/main_window.h"
#include "app/gui/signals/signals_page.h"
#include "tests/benchmarks/speed/measuring.h"
#include "tests/support/edits.h"
#include "tests/support/ui.h"

#include <QLineEdit>
#include <QScrollBar>
#include <QTableView>

#include <csignal>

namespace pinbench::benchmark {
namespace {

struct Load {
    double slowestRate = 0;
    double stall = 0;
    double processorShare = 0;
};

Load loadWhilePolling(const QList<Device *> &watched)
{
    constexpr std::chrono::seconds time = 20s;
    QList<int> polls(watched.size());
    const QObject context;
    for (qsizetype index = 0; index < watched.size(); ++index)
        QObject::connect(watched[index], &Device::polled, &context, [&polls, index] { ++polls[index]; });
    const StallMeter stalls;
    const double before = processorSeconds();
    runFor(time);
    const auto seconds = static_cast<double>(time.count());
    return {*std::ranges::min_element(polls) / seconds, stalls.longestMilliseconds(),
            (processorSeconds() - before) / seconds};
}

} // namespace

void measureBoards()
{
    const QList<BoardAddress> live = mixedBoards(90, 2);
    const QList<BoardAddress> doomed = mixedBoards(10, 3);
    const Child liveBoards("pinbench-sim", addressTexts(live));
    const Child doomedBoards("pinbench-sim", addressTexts(doomed));
    Workshop workshop;
    Bench &bench = workshop.bench();
    MainWindow window(workshop);
    window.show();
    for (const BoardAddress &address : live + doomed)
        openBoard(bench, address);
    window.openBoard(live.first());
    EVENTUALLY_OR_ABORT(std::ranges::all_of(bench.boards(), &Device::isOnline));
    runFor(2s);

    const QList<Device *> watched = bench.boards().first(live.size());
    const Load whole = loadWhilePolling(watched);
    // A stopped process keeps its connections, and answers nothing.
    kill(static_cast<pid_t>(doomedBoards.processId()), SIGSTOP);
    const Load part = loadWhilePolling(watched);
    if (std::ranges::count_if(bench.boards(), &Device::isOnline) != live.size())
        qFatal("Not exactly the silent boards are offline.");

    print({"100 boards at 10 Hz, all live: share of a core",
           figure(whole.processorShare * 100, 0, "%"),
           {},
           "under 25 %",
           whole.processorShare < 0.25});
    const QString what = "100 boards at 10 Hz, 10 silent: ";
    print({what + "slowest live board", figure(part.slowestRate, 2, "Hz"),
           "none silent: " + figure(whole.slowestRate, 2, "Hz"), "95 % or more",
           part.slowestRate >= 0.95 * whole.slowestRate});
    print({what + "longest stall", figure(part.stall, 0, "ms"),
           "none silent: " + figure(whole.stall, 0, "ms"), "50 ms or less", part.stall <= 50});
    print({what + "share of a core", figure(part.processorShare * 100, 0, "%"),
           "none silent: " + figure(whole.processorShare * 100, 0, "%"), "under 25 %",
           part.processorShare < 0.25});
    print({what + "memory",
           figure(residentMegabytes(), 0, "MB"),
           {},
           "under 200 MB",
           residentMegabytes() < 200});
}

void measureSignals()
{
    constexpr int signalsABoard = 10;
    const QList<BoardAddress> addresses = mixedBoards(250, 2) + mixedBoards(250, 3);
    const Child boards("pinbench-sim", addressTexts(addresses));
    Workshop workshop;
    Bench &bench = workshop.bench();
    MainWindow window(workshop);
    window.show();
    for (const BoardAddress &address : addresses)
        openBoard(bench, address);
    EVENTUALLY_OR_ABORT(std::ranges::all_of(bench.boards(), &Device::isOnline));
    int count = 0;
    test::makeStep(workshop.document(), [&](Workspace &workspace) {
        for (int round = 0; count < signalsABoard * addresses.size(); ++round) {
            for (Device *device : bench.boards()) {
                const QList<Channel> &channels = device->description().channels;
                if (round >= channels.size() || count == signalsABoard * addresses.size())
                    continue;
                ++count;
                setSignal(workspace,
                          {.spare = test::placeOf(*device, channels.at(channels.size() - 1 - round).name)},
                          {.label = QString("Conveyor motor %1").arg(count),
                           .tag = QString("-K%1").arg(count),
                           .terminal = QString("X%1:%2").arg(count / 40).arg(round)});
            }
        }
    });
    const SignalsPage &page = window.cabinet().signalsPage();
    auto &table = test::the<QTableView>(page);
    EVENTUALLY_OR_ABORT(table.model()->rowCount() == count);
    runFor(3s);

    const Load load = loadWhilePolling(bench.boards());
    const QString what = "500 boards at 10 Hz, Signals shown: ";
    print({what + "slowest board",
           figure(load.slowestRate, 2, "Hz"),
           {},
           "9.5 Hz or more",
           load.slowestRate >= 9.5});
    print({what + "longest stall", figure(load.stall, 0, "ms"), {}, "50 ms or less", load.stall <= 50});
    print({what + "share of a core",
           figure(load.processorShare * 100, 0, "%"),
           {},
           "under 100 %",
           load.processorShare < 1});

    const auto measure = [&](const QString &name, const std::function<void(int)> &act) {
        QList<double> times;
        for (int step = 0; step < 100; ++step) {
            runFor(30ms);
            QElapsedTimer timer;
            timer.start();
            act(step);
            QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
            table.doItemsLayout();
            table.viewport()->repaint();
            times.append(millisecondsOf(timer));
        }
        const double longest = std::ranges::max(times);
        print({"5,000 signals: " + name,
               figure(median(times), 1, "ms") + ", at most " + figure(longest, 1, "ms"),
               {},
               "under 30 ms",
               longest < 30});
    };
    measure("a scroll step",
            [&table](int) { table.verticalScrollBar()->triggerAction(QAbstractSlider::SliderPageStepAdd); });
    for (const char *name : {"Search the signals", "Search"}) {
        auto &search = test::the<QLineEdit>(window, name);
        measure(QString("a key in the search of ") +
                    (page.isAncestorOf(&search) ? "the page" : "the sidebar"),
                [&search](int step) {
                    const QString text = "motor 1234";
                    if (step % 20 < text.size())
                        QTest::keyClicks(&search, text.mid(step % 20, 1));
                    else
                        QTest::keyClick(&search, Qt::Key_Backspace);
                });
    }
}

void measureScan()
{
    if (!std::ranges::all_of(allAdapters(), &Adapter::loopback))
        qFatal("This benchmark broadcasts, so it runs only in a network namespace of its own.");
    constexpr int count = 250;
    const Child boards("pinbench-sim", addressTexts(mixedBoards(count, 2, true)));
    Workshop workshop;
    Bench &bench = workshop.bench();
    MainWindow window(workshop);
    window.show();
    runFor(500ms);
    QElapsedTimer timer;
    timer.start();
    test::click(window, "Scan the network");
    const QAbstractItemModel &listed = *test::the<QTableView>(window, "Found boards").model();
    const bool all = test::eventually([&] { return listed.rowCount() == count; });
    const double time = millisecondsOf(timer);
    print({"Scan of 250 boards",
           QString("%1 listed in %2").arg(listed.rowCount()).arg(figure(time / 1000, 2, "s")),
           {},
           "all in 2 s",
           all && time <= 2000});
}

} // namespace pinbench::benchmark
