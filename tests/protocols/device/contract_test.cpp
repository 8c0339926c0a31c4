#include "protocols/boards/registry.h"
#include "tests/protocols/device/contract_subjects.h"

#include <QSignalSpy>

namespace pinbench::test {

/// What every driver promises, checked against its simulator.
class ContractTest : public QObject
{
    Q_OBJECT

private:
    static QList<Subject> allSubjects() { return contractSubjects() + variantSubjects(); }

    static Subject subject()
    {
        QFETCH_GLOBAL(int, index);
        return allSubjects().at(index);
    }

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<int>("index");
        const QList<Subject> subjects = allSubjects();
        for (int index = 0; index < subjects.size(); ++index)
            QTest::newRow(qPrintable(subjects[index].scheme + ' ' + subjects[index].options)) << index;
    }

    void initTestCase()
    {
        for (const BoardType &type : boardTypes())
            QVERIFY2(std::ranges::count(contractSubjects(), type.scheme, &Subject::scheme) > 0,
                     qPrintable(type.scheme));
    }

    void init()
    {
        static const QByteArrayList withoutOutputs{"connectingPollingAndReconnectingWriteNothing",
                                                   "inputsAreFollowed"};
        static const QByteArrayList forVariants =
            withoutOutputs +
            QByteArrayList{"valueIsPendingUntilTheBoardConfirmsIt", "burstOfClicksLeavesTheOtherPinAlone",
                           "notificationJoinedToAReplyIsNotTakenForIt", "badOrLockedWriteSendsNothing"};
        if (subject().outputs.isEmpty() && !withoutOutputs.contains(QTest::currentTestFunction()))
            QSKIP("This board cannot report what would stand for its outputs.");
        if (subject().isVariant && !forVariants.contains(QTest::currentTestFunction()))
            QSKIP("What a broken link does is tried on the usual board.");
    }

    void connectingPollingAndReconnectingWriteNothing()
    {
        const Rig rig(subject().scheme, subject().options, subject().deviceOptions());
        rig.polls(20);
        VERIFY_OK(await(rig.device->refresh()));
        rig.board->stop();
        EVENTUALLY(!rig.device->isOnline());
        VERIFY_OK(rig.board->start());
        rig.polls(3);
        QCOMPARE(rig.board->writeCount(), 0);
        // An ETH-DIO-48 has only its status to say so with, and a Modbus module its identification.
        QCOMPARE(rig.device->description().identity.simulated,
                 !subject().options.startsWith("status=") && !subject().options.startsWith("identity="));
    }

    void inputsAreFollowed()
    {
        const Rig rig(subject().scheme, subject().options, subject().deviceOptions());
        for (const bool on : {true, false}) {
            subject().drive(*rig.board, subject().input, on);
            EVENTUALLY(rig.device->reading(subject().input).value == subject().value(subject().input, on));
        }
    }

    void valueIsPendingUntilTheBoardConfirmsIt()
    {
        const OutputRig rig(subject());
        const QString pin = subject().outputs[0];
        auto write = rig.device->set(pin.toUpper(), subject().value(pin, true));
        QCOMPARE(rig.device->reading(pin).freshness, Freshness::Pending);
        QVERIFY(rig.shows(0, false));
        VERIFY_OK(await(std::move(write)));
        QCOMPARE(rig.device->reading(pin).freshness, Freshness::Confirmed);
        QVERIFY(rig.shows(0, true));
    }

    void onePinChangesAloneAlsoAfterAnotherClientsWrite()
    {
        // Without polling, only a fresh read or a masked write can know of the other client's pin.
        const OutputRig rig(subject(), {.link = {.keepAlive = 1h}, .pollInterval = 0ms});
        const auto other = connectTo(rig.board->address());
        VERIFY_OK(await(other->set(subject().outputs[1], subject().value(subject().outputs[1], true))));
        VERIFY_OK(await(rig.turn(0, true)));
        QCOMPARE(rig.levels(), "110");
        EVENTUALLY(other->reading(subject().outputs[0]).value == subject().value(subject().outputs[0], true));
        VERIFY_OK(await(rig.turn(0, false)));
        QCOMPARE(rig.levels(), "010");
    }

    void burstOfClicksLeavesTheOtherPinAlone()
    {
        const OutputRig rig(subject());
        VERIFY_OK(await(rig.turn(1, true)));
        bool disturbed = false;
        const QObject watcher;
        connect(rig.board.get(), &Simulator::heard, &watcher, [&] { disturbed |= rig.levels()[1] != '1'; });
        int done = 0;
        for (int click = 1; click <= 41; ++click) {
            whenDone(rig.turn(0, click % 2 == 1), this,
                     [&](const Result<void> &result) { done += result ? 1 : 0; });
            whenDone(rig.turn(2, click % 2 == 0), this,
                     [&](const Result<void> &result) { done += result ? 1 : 0; });
        }
        EVENTUALLY(done == 82);
        QVERIFY(!disturbed);
        QCOMPARE(rig.levels(), "110");
    }

    void splitRepliesAreJoined()
    {
        if (subject().isUdp())
            QSKIP("Datagrams are not split.");
        const OutputRig rig(subject(), {.link = {.timeout = 15s}});
        rig.board->faults().split = true;
        const QSignalSpy outages(rig.device.get(), &Device::stateChanged);
        VERIFY_OK(await(rig.turn(2, true)));
        rig.polls(1);
        QVERIFY(rig.shows(2, true));
        QVERIFY(outages.isEmpty());
    }

    void notificationJoinedToAReplyIsNotTakenForIt()
    {
        if (subject().notification.isEmpty())
            QSKIP("This board sends nothing unasked.");
        const OutputRig rig(subject());
        const QObject watcher;
        connect(rig.board.get(), &Simulator::heard, &watcher,
                [&] { rig.board->faults().noise = subject().notification; });
        const QSignalSpy outages(rig.device.get(), &Device::stateChanged);
        VERIFY_OK(await(rig.turn(1, true)));
        rig.polls(3);
        QVERIFY(rig.shows(1, true));
        QVERIFY(outages.isEmpty());
    }

    void silentBoardTurnsStaleAndComesBack()
    {
        const OutputRig rig(subject());
        const QString pin = subject().outputs[0];
        rig.board->faults().silent = true;
        EVENTUALLY(rig.device->reading(pin).freshness == Freshness::Stale);
        EVENTUALLY(!rig.device->isOnline());
        QCOMPARE(rig.device->outage().kind, ErrorKind::TimedOut);
        VERIFY_FAILS(await(rig.turn(0, true)), Disconnected, "Nothing was sent");
        rig.board->faults().silent = false;
        EVENTUALLY(rig.device->reading(pin).freshness == Freshness::Confirmed);
        QCOMPARE(rig.levels(), "000");
    }

    void lateReplyIsNeverTakenForALaterOne()
    {
        const Rig rig(subject().scheme, subject().options,
                      {.link = {.timeout = 600ms}, .pollInterval = 15ms});
        const QString input = subject().input;
        subject().drive(*rig.board, input, false);
        rig.polls(2);
        rig.board->faults().delay = 900ms;
        EVENTUALLY(!rig.device->isOnline());
        rig.board->faults().delay = 0ms;
        subject().drive(*rig.board, input, true);
        VERIFY_OK(await(rig.device->whenOnline()));
        VERIFY_OK(await(rig.device->refresh()));
        for (int poll = 0; poll < 40; ++poll) {
            rig.polls(1);
            QCOMPARE(rig.device->reading(input).value, subject().value(input, true));
        }
    }

    void writeWhoseAnswerIsLostIsNotRepeated_data()
    {
        QTest::addColumn<bool>("hangUp");
        QTest::newRow("silence") << false;
        QTest::newRow("hang-up") << true;
    }

    void writeWhoseAnswerIsLostIsNotRepeated()
    {
        QFETCH(bool, hangUp);
        if (hangUp && subject().isUdp())
            QSKIP("UDP has no connection.");
        const OutputRig rig(subject());
        const QStringList pins = subject().outputs;
        const int writes = rig.board->writeCount();
        (hangUp ? rig.board->faults().hangUp : rig.board->faults().loseAnswer) = Trigger::NextWrite;
        auto lost = rig.turn(0, true);
        auto queued = rig.turn(1, true);
        const Result<void> result = await(std::move(lost));
        VERIFY_CONTAINS(errorText(result), "was not repeated. The board now reports " + pins[0] + " = " +
                                               formatValue(rig.device->readings().domain(pins[0]),
                                                           subject().value(pins[0], true)));
        QCOMPARE(result.error().kind, hangUp ? ErrorKind::Disconnected : ErrorKind::TimedOut);
        VERIFY_FAILS(await(std::move(queued)), Disconnected, "Nothing was sent");
        rig.polls(3);
        QCOMPARE(rig.board->writeCount(), writes + 1);
        QCOMPARE(rig.levels(), "100");
    }

    void somethingElseOnThePortIsNamed()
    {
        if (subject().isUdp())
            QSKIP("The stranger is a TCP server.");
        const ScriptedServer web(
            [](const QByteArray &) { return "HTTP/1.1 400 Bad Request\r\nConnection: close\r\n\r\n"; });
        Device device(web.addressAs(subject().scheme), briskOptions());
        device.open();
        VERIFY_FAILS(await(device.whenOnline()), Malformed, "something else may be answering");
    }

    void refusedConnectionIsNamed()
    {
        Device device(parseAddress(subject().scheme + "://" + freshIp().toString()).value(), briskOptions());
        device.open();
        if (subject().isUdp())
            VERIFY_FAILS(await(device.whenOnline()), TimedOut, "did not answer");
        else
            VERIFY_FAILS(await(device.whenOnline()), Disconnected, "was refused");
    }

    void badOrLockedWriteSendsNothing()
    {
        const OutputRig rig(subject());
        const QString pin = subject().outputs[0];
        const int writes = rig.board->writeCount();
        VERIFY_FAILS(await(rig.device->set(pin, 2.0)), Invalid, "Allowed");
        VERIFY_FAILS(await(rig.device->set("nosuch", 1.0)), Invalid, "nosuch");
        auto ahead = rig.device->refresh();
        auto waiting = rig.turn(0, true);
        rig.device->setLocked(true);
        VERIFY_FAILS(await(std::move(waiting)), Invalid, "locked");
        VERIFY_FAILS(await(rig.turn(0, true)), Invalid, "locked");
        for (const Action &action : rig.device->description().actions) {
            if (action.effect != ActionEffect::OnlyReads)
                QVERIFY(!rig.perform(action.name));
        }
        rig.polls(2);
        QCOMPARE(rig.board->writeCount(), writes);
    }

    void closingAtAnyStepEndsEveryRequest()
    {
        const OutputRig rig(subject());
        for (int step = 1; step <= 6; ++step) {
            auto device = connectTo(rig.board->address());
            int ended = 0;
            for (int write = 0; write < 8; ++write)
                whenDone(
                    device->set(subject().outputs[0], subject().value(subject().outputs[0], write % 2 == 1)),
                    this, [&](const Result<void> &) { ++ended; });
            const QSignalSpy heard(rig.board.get(), &Simulator::heard);
            EVENTUALLY(heard.size() >= step);
            device.reset();
            QCOMPARE(ended, 8);
        }
    }

    void deadBoardDoesNotHoldUpAnother()
    {
        const Rig dead(subject().scheme, subject().options, {.link = {.timeout = 1h}});
        dead.board->faults().silent = true;
        const auto stuck = dead.device->refresh();
        const OutputRig live(subject());
        VERIFY_OK(await(live.turn(0, true)));
        QVERIFY(!stuck.isReady());
    }
};

PINBENCH_TEST(ContractTest)

} // namespace pinbench::test

#include "contract_test.moc"
