#include "protocols/memory/memory_jobs.h"
#include "tests/support/rig.h"

#include <QSignalSpy>
#include <QThread>

namespace pinbench::test {

class HistoryTest : public QObject
{
    Q_OBJECT

private:
    static QString stepsOf(const History &history, const QString &channel)
    {
        QStringList values;
        for (const StepSeries::Step &step : history.track(channel)->steps.steps())
            values.append(std::isnan(step.value) ? "gap" : QString::number(step.value, 'f', 0));
        return values.join(' ');
    }

    static qint64 gapsIn(const SampleStore &store)
    {
        return store.end() - store.summary(0, 0, store.end()).count;
    }

private slots:
    void pinsAndCountersAreKeptAsTheirChanges()
    {
        DeviceOptions seldom = briskOptions();
        seldom.pollInterval = 1min;
        seldom.link.keepAlive = 1min;
        const Rig rig("eth32", "", seldom);
        // Both are over before any poll.
        VERIFY_OK(rig.set("led0", "1"));
        VERIFY_OK(rig.set("led0", "0"));
        VERIFY_OK(rig.set("cnt0", "65535"));
        rig.device->close();
        rig.device->open();
        EVENTUALLY(rig.device->isOnline());
        QCOMPARE(stepsOf(rig.device->history(), "led0"), "0 1 0 gap 0");
        QCOMPARE(stepsOf(rig.device->history(), "cnt0"), "0 65535 gap 65535");
    }

    void timeInWhichTheProgramStoodStillIsAGap()
    {
        const Rig rig("fmodtcp");
        rig.polls(3);
        const SampleStore &store = rig.device->history().samples();
        const qint64 before = gapsIn(store);
        QThread::msleep(1300);
        rig.polls(2);
        QVERIFY(gapsIn(store) > before);
        VERIFY_CONTAINS(stepsOf(rig.device->history(), "io1"), "0 gap 0");
    }

    void valuesTurnStaleWhileOneOperationHoldsTheLink()
    {
        const Rig rig("fmodtcp");
        const Promise<void> end;
        auto operation = rig.device->run<void>(Effect::Read, [end] { return end.task(); });
        EVENTUALLY(rig.device->reading("ai0").freshness == Freshness::Stale);
        QVERIFY(rig.device->isOnline());
        end.resolve({});
        VERIFY_OK(await(std::move(operation)));
        EVENTUALLY(rig.device->reading("ai0").freshness == Freshness::Confirmed);
    }

    void longJobLetsAWaitingPollInAfterEachBlock()
    {
        const Rig rig("fmodtcp");
        rig.device->poller().setFlatOut(true);
        const MemoryPtr chip = memoryOf(*rig.device, EepromChoice::parse("24c256@0x51").value()).value();
        const auto progress = std::make_shared<Progress>();
        const QSignalSpy blocks(progress.get(), &Progress::learned);
        const QSignalSpy polls(rig.device.get(), &Device::polled);
        VERIFY_OK(await(readMemory(*rig.device, chip, {{0, 8192}}, progress)));
        QVERIFY(blocks.size() > 30);
        QVERIFY2(polls.size() >= blocks.size() / 2, qPrintable(QString::number(polls.size())));
    }

    void historyOutlivesAReplacementWithOtherChannels()
    {
        Rig rig("roeth", "ai=1&temp=0");
        rig.polls(3);
        const BoardAddress address = rig.board->address();
        rig.board.reset();
        const History &history = rig.device->history();
        const qint64 rows = history.samples().summary(0, 0, history.samples().end()).count;
        rig.board = simulateAt(address, "ai=2&temp=0&do=8&mac=02:50:42:00:00:02");
        EVENTUALLY(rig.device->isHeld());
        rig.device->expect(KnownBoard(*rig.device->otherBoard()));
        rig.polls(2);
        QVERIFY(history.samples().summary(0, 0, history.samples().end()).count > rows);
        QVERIFY(std::isnan(history.samples().sample(*history.track("ai1")->column, 0)));
        QVERIFY(history.track("do15")->ended && !history.track("do7")->ended);
    }

    void boardsShareOneBoundAndTheLargestGivesWay()
    {
        constexpr qint64 limit = 200'000;
        const Rig rig("fmodtcp");
        const Readings &readings = rig.device->readings();
        const auto budget = std::make_shared<HistoryBudget>(limit);
        History quick(budget);
        History slow(budget);
        quick.describe(readings);
        slow.describe(readings);
        for (int poll = 0; poll < 100'000; ++poll) {
            quick.addPoll(poll / 100.0, readings, 5);
            if (poll % 100 == 0)
                slow.addPoll(poll / 100.0, readings, 5);
            QVERIFY(budget->used() <= limit);
        }
        QVERIFY(quick.samples().bytes() + slow.samples().bytes() > limit * 0.85);
        QVERIFY(quick.samples().bytes() + slow.samples().bytes() < limit * 1.02);
        QCOMPARE(slow.samples().begin(), 0);
        QCOMPARE(quick.samples().time(quick.samples().end() - 1), 999.99);
        QCOMPARE(stepsOf(quick, "io1"), "0");
    }
};

PINBENCH_TEST(HistoryTest)

} // namespace pinbench::test

#include "history_test.moc"
