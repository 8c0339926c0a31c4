#include "app/bench/live/open_board.h"
#include "app/bench/workshop/workshop.h"
#include "app/gui/main_window.h"
#include "protocols/base/clock.h"
#include "protocols/boards/registry.h"
#include "protocols/memory/memory_jobs.h"
#include "tests/benchmarks/speed/measuring.h"
#include "tests/support/ui.h"

namespace pinbench::benchmark {
namespace {

/// Switches on what the simulators can do by themselves, so that pins, counters and analog inputs all move.
void makeBusy(Device &device)
{
    for (const Setting &setting : device.description().settings) {
        const auto *choices = std::get_if<Choices>(&setting.domain);
        if (choices == nullptr || (setting.name != "adc.enabled" && setting.topic != Topic::Counters))
            continue;
        if (!test::await(device.set(setting.name, choices->last().key)))
            qFatal("%s could not be set.", qPrintable(setting.name));
    }
}

double pollRateDuring(Device &device, const std::function<void()> &work)
{
    int polls = 0;
    const QObject context;
    QObject::connect(&device, &Device::polled, &context, [&polls] { ++polls; });
    const double start = benchTime();
    work();
    return polls / (benchTime() - start);
}

} // namespace

void measureHistory()
{
    constexpr int pollsInAnHour = 36'000;
    const QList<BoardAddress> addresses = mixedBoards(100, 2);
    const Child boards("pinbench-sim", addressTexts(addresses));
    Workshop workshop;
    Bench &bench = workshop.bench();
    MainWindow window(workshop);
    window.show();
    for (const BoardAddress &address : addresses)
        openBoard(bench, address);
    window.openBoard(addresses.first());
    EVENTUALLY_OR_ABORT(std::ranges::all_of(bench.boards(), &Device::isOnline));
    for (Device *device : bench.boards())
        makeBusy(*device);

    // A minute of real polls shows how often each pin and counter changes. Then each poll is stored over and
    // over, with those changes, until there is an hour of them.
    runFor(60s);
    const double minute = benchTime();
    qint64 fewest = pollsInAnHour;
    qint64 bytes = 0;
    std::vector<std::unique_ptr<StepSeries>> steps;
    for (Device *device : bench.boards()) {
        History &history = device->history();
        for (const History::Track &track : history.tracks()) {
            StepSeries &more = *steps.emplace_back(std::make_unique<StepSeries>());
            for (qint64 step = 0; step < 59 * (std::ssize(track.steps.steps()) - 1); ++step)
                more.set(static_cast<double>(step), static_cast<double>(step));
            bytes += more.bytes();
        }
        for (int poll = 600; poll < pollsInAnHour; ++poll)
            history.addPoll(minute + poll / 10.0, device->readings(), 1e9);
    }
    for (const Device *device : bench.boards()) {
        const SampleStore &store = device->history().samples();
        bytes += device->history().bytes();
        if (store.columnCount() > 0)
            fewest = std::min(fewest, store.end() - store.begin());
    }
    print({"100 mixed boards with an hour of history at 10 Hz", figure(residentMegabytes(), 0, "MB"),
           "of that, history: " + figure(static_cast<double>(bytes) / 1e6, 0, "MB"), "under 300 MB",
           residentMegabytes() < 300 && bytes < HistoryBudget::usualLimit && fewest > pollsInAnHour - 100});
}

void measureLongJob()
{
    for (const char *scheme : {"fmodtcp", "lani2c"}) {
        const test::Rig rig(scheme, "", {});
        rig.board->faults().delay = 5ms;
        const MemoryPtr chip = memoryOf(*rig.device, EepromChoice::parse("24c256@0x51").value()).value();
        const double idle = pollRateDuring(*rig.device, [] { runFor(5s); });
        const double busy = pollRateDuring(*rig.device, [&] {
            for (int round = 0; round < 3; ++round) {
                if (!test::await(readMemory(*rig.device, chip, {chip->memoryLayout().whole()},
                                            std::make_shared<Progress>())))
                    qFatal("The chip could not be read.");
            }
        });
        print({QString("Polls while a 24C256 is read at 5 ms delay, %1").arg(scheme), figure(busy, 1, "Hz"),
               "no job: " + figure(idle, 1, "Hz"), "90 % or more", busy >= 0.9 * idle});
    }
}

} // namespace pinbench::benchmark
