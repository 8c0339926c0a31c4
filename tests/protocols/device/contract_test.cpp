#include "protocols/boards.h"
#include "tests/support/rig.h"

#include <QSignalSpy>

namespace pinbench::test {

/// What the contract needs to know of a board.
struct Subject {
    QString scheme;
    QString options;
    QStringList outputs; ///< Three pins of one port.
    QString input;
    QByteArray notification; ///< A frame that the board may send at any time, if it has one.

    [[nodiscard]] bool isUdp() const { return scheme.endsWith("+udp"); }
};

QList<Subject> contractSubjects()
{
    return {
        {.scheme = "fmodtcp", .outputs = {"io1", "io2", "io3"}, .input = "io16"},
        {.scheme = "fmodtcp+udp", .outputs = {"io1", "io2", "io3"}, .input = "io16"},
        {.scheme = "fmodtcp", .options = "model=plain", .outputs = {"io13", "io14", "io15"}, .input = "io8"},
        {.scheme = "eth32",
         .outputs = {"p2.0", "p2.1", "p2.7"},
         .input = "p4.0",
         .notification = hex("19 00 00 00 00  0a 03 01 01 00")},
        {.scheme = "roeth", .outputs = {"do8", "do9", "do15"}, .input = "di12"},
        {.scheme = "roeth",
         .options = "firmware=old&do=128&di=128",
         .outputs = {"do120", "do121", "do127"},
         .input = "di127"},
        {.scheme = "ethdio48", .outputs = {"dio8", "dio9", "dio15"}, .input = "dio47"},
    };
}

/// A rig whose three pins are outputs, and low.
struct OutputRig : Rig {
    explicit OutputRig(const Subject &subject, DeviceOptions options = briskOptions())
        : Rig(subject.scheme, subject.options, options)
    {
        for (const QString &pin : subject.outputs) {
            VERIFY_OK(set(pin, "0"));
            if (device->readings().contains(directionSetting(pin)))
                VERIFY_OK(set(directionSetting(pin), "output"));
        }
    }

    [[nodiscard]] QString levels(const Subject &subject) const
    {
        QString text;
        for (const QString &pin : subject.outputs)
            text += QString::number(board->driven(pin).value_or(-1));
        return text;
    }
};

/// What every driver promises, checked against its simulator.
class ContractTest : public QObject
{
    Q_OBJECT

private:
    static Subject subject()
    {
        QFETCH_GLOBAL(int, index);
        return contractSubjects().at(index);
    }

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<int>("index");
        const QList<Subject> subjects = contractSubjects();
        for (int index = 0; index < subjects.size(); ++index)
            QTest::newRow(qPrintable(subjects[index].scheme + ' ' + subjects[index].options)) << index;
    }

    void initTestCase()
    {
        for (const BoardType &type : boardTypes())
            QVERIFY2(std::ranges::count(contractSubjects(), type.scheme, &Subject::scheme) > 0,
                     qPrintable(type.scheme));
    }

    void connectingPollingAndReconnectingWriteNothing()
    {
        const Rig rig(subject().scheme, subject().options);
        rig.polls(20);
        VERIFY_OK(await(rig.device->refresh()));
        rig.board->stop();
        EVENTUALLY(!rig.device->isOnline());
        VERIFY_OK(rig.board->start());
        rig.polls(3);
        QCOMPARE(rig.board->writeCount(), 0);
        QVERIFY(rig.device->description().identity.simulated);
    }

    void inputsAreFollowed()
    {
        const Rig rig(subject().scheme, subject().options);
        for (const double level : {1.0, 0.0}) {
            rig.board->terminals().hold(subject().input, level);
            EVENTUALLY(rig.device->reading(subject().input).value == Value(level));
        }
    }

    void valueIsPendingUntilTheBoardConfirmsIt()
    {
        const OutputRig rig(subject());
        const QString pin = subject().outputs[0];
        auto write = rig.device->set(pin.toUpper(), 1.0);
        QCOMPARE(rig.device->reading(pin).freshness, Freshness::Pending);
        QCOMPARE(rig.device->reading(pin).value, Value(0.0));
        VERIFY_OK(await(std::move(write)));
        QCOMPARE(rig.device->reading(pin).freshness, Freshness::Confirmed);
        QCOMPARE(rig.device->reading(pin).value, Value(1.0));
    }

    void onePinChangesAloneAlsoAfterAnotherClientsWrite()
    {
        // Without polling, only a fresh read or a masked write can know of the other client's pin.
        const OutputRig rig(subject(), {.link = {.keepAlive = 1h}, .pollInterval = 0ms});
        const auto other = connectTo(rig.board->address());
        VERIFY_OK(await(other->set(subject().outputs[1], 1.0)));
        VERIFY_OK(rig.set(subject().outputs[0], "1"));
        QCOMPARE(rig.levels(subject()), "110");
        EVENTUALLY(other->reading(subject().outputs[0]).value == Value(1.0));
        VERIFY_OK(rig.set(subject().outputs[0], "0"));
        QCOMPARE(rig.levels(subject()), "010");
    }

    void burstOfClicksLeavesTheOtherPinAlone()
    {
        const OutputRig rig(subject());
        const QStringList pins = subject().outputs;
        VERIFY_OK(rig.set(pins[1], "1"));
        bool disturbed = false;
        const QObject watcher;
        connect(rig.board.get(), &Simulator::heard, &watcher,
                [&] { disturbed |= rig.board->driven(pins[1]) != 1.0; });
        int done = 0;
        for (int click = 1; click <= 41; ++click) {
            whenDone(rig.device->set(pins[0], click % 2), this,
                     [&](const Result<void> &result) { done += result ? 1 : 0; });
            whenDone(rig.device->set(pins[2], 1 - click % 2), this,
                     [&](const Result<void> &result) { done += result ? 1 : 0; });
        }
        EVENTUALLY(done == 82);
        QVERIFY(!disturbed);
        QCOMPARE(rig.levels(subject()), "110");
    }

    void splitRepliesAreJoined()
    {
        if (subject().isUdp())
            QSKIP("Datagrams are not split.");
        const OutputRig rig(subject(), {.link = {.timeout = 15s}});
        rig.board->faults().split = true;
        const QSignalSpy outages(rig.device.get(), &Device::presenceChanged);
        VERIFY_OK(rig.set(subject().outputs[2], "1"));
        rig.polls(1);
        QCOMPARE(rig.device->reading(subject().outputs[2]).value, Value(1.0));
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
        const QSignalSpy outages(rig.device.get(), &Device::presenceChanged);
        VERIFY_OK(rig.set(subject().outputs[1], "1"));
        rig.polls(3);
        QCOMPARE(rig.get(subject().outputs[1]), "1");
        QVERIFY(outages.isEmpty());
    }

    void silentBoardTurnsStaleAndComesBack()
    {
        const OutputRig rig(subject());
        const QString pin = subject().outputs[0];
        rig.board->faults().silent = true;
        EVENTUALLY(rig.device->reading(pin).freshness == Freshness::Stale);
        QCOMPARE(rig.device->outage().kind, ErrorKind::TimedOut);
        VERIFY_FAILS(rig.set(pin, "1"), Disconnected, "Nothing was sent");
        rig.board->faults().silent = false;
        EVENTUALLY(rig.device->reading(pin).freshness == Freshness::Confirmed);
        QCOMPARE(rig.levels(subject()), "000");
    }

    void lateReplyIsNeverTakenForALaterOne()
    {
        const Rig rig(subject().scheme, subject().options,
                      {.link = {.timeout = 600ms}, .pollInterval = 15ms});
        const QString input = subject().input;
        rig.board->terminals().hold(input, 0);
        rig.polls(2);
        rig.board->faults().delay = 900ms;
        EVENTUALLY(!rig.device->isOnline());
        rig.board->faults().delay = 0ms;
        rig.board->terminals().hold(input, 1);
        for (int poll = 0; poll < 40; ++poll) {
            rig.polls(1);
            QCOMPARE(rig.device->reading(input).value, Value(1.0));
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
        auto lost = rig.device->set(pins[0], 1.0);
        auto queued = rig.device->set(pins[1], 1.0);
        const Result<void> result = await(std::move(lost));
        VERIFY_CONTAINS(errorText(result), "was not repeated. The board now reports " + pins[0] + " = 1");
        QCOMPARE(result.error().kind, hangUp ? ErrorKind::Disconnected : ErrorKind::TimedOut);
        VERIFY_FAILS(await(std::move(queued)), Disconnected, "Nothing was sent");
        rig.polls(3);
        QCOMPARE(rig.board->writeCount(), writes + 1);
        QCOMPARE(rig.levels(subject()), "100");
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
        VERIFY_FAILS(await(rig.device->set(pin, 2.0)), Invalid, "0 or 1");
        VERIFY_FAILS(await(rig.device->set("nosuch", 1.0)), Invalid, "nosuch");
        auto ahead = rig.device->refresh();
        auto waiting = rig.device->set(pin, 1.0);
        rig.device->setLocked(true);
        VERIFY_FAILS(await(std::move(waiting)), Invalid, "locked");
        VERIFY_FAILS(rig.set(pin, "1"), Invalid, "locked");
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
                whenDone(device->set(subject().outputs[0], write % 2), this,
                         [&](const Result<void> &) { ++ended; });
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
        VERIFY_OK(live.set(subject().outputs[0], "1"));
        QVERIFY(!stuck.isReady());
    }
};

PINBENCH_TEST(ContractTest)

} // namespace pinbench::test

#include "contract_test.moc"
