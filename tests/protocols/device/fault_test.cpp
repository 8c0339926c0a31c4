#include "tests/protocols/device/contract_subjects.h"
#include "tests/protocols/device/fault_procedures.h"
#include "tests/support/faults/sweep.h"

namespace pinbench::test {

/// What every driver promises when things go wrong. docs/faults.md has the promises.
class FaultTest : public QObject
{
    Q_OBJECT

private:
    static Task<QString> setUntilItWorks(TrialRig &rig)
    {
        for (;;) {
            const Result<void> done = co_await rig.device->set("dio3", 1.0);
            if (done)
                co_return "set";
        }
    }

    /// Passes an error on without what it says about the board.
    static Task<QString> setAndPlayDown(TrialRig &rig)
    {
        const Result<void> done = co_await rig.device->set("dio3", 1.0);
        if (!done)
            co_return fail(done.error().kind, "Es ging nicht.");
        co_return "set";
    }

    static Task<QString> changeModeUnannounced(TrialRig &rig)
    {
        const Result<void> done = co_await rig.device->set("mode", QString("prog"));
        if (!done)
            co_return Failure(done.error());
        CO_TRY(co_await rig.device->set("mode", QString("master")));
        co_return "back";
    }

private slots:
    void reading() { VERIFY_SWEEP(readingProcedures()); }
    void writing() { VERIFY_SWEEP(writingProcedures()); }
    void actions() { VERIFY_SWEEP(actionProcedures()); }
    void addressChange() { VERIFY_SWEEP(addressProcedures()); }

    void fullConnectionTableIsNamedAndOutlasted_data()
    {
        QTest::addColumn<int>("index");
        const QList<Subject> subjects = contractSubjects();
        for (int index = 0; index < subjects.size(); ++index) {
            if (subjects[index].options.isEmpty())
                QTest::newRow(qPrintable(subjects[index].scheme)) << index;
        }
    }

    void fullConnectionTableIsNamedAndOutlasted()
    {
        QFETCH(int, index);
        const DeviceOptions patient{.link = {.timeout = std::chrono::milliseconds(patience)}};
        const OutputRig rig(contractSubjects().at(index), patient);
        const int writes = rig.board->writeCount();
        auto crowd = crowdOut(*rig.board);
        EVENTUALLY(crowd.back()->state() == QAbstractSocket::UnconnectedState);

        Device late(rig.board->address(), patient);
        fitAsSimulated(late);
        late.open();
        if (rig.subject.isUdp())
            VERIFY_OK(await(late.whenOnline()));
        else
            VERIFY_FAILS(await(late.whenOnline()), Disconnected, "all its connections may be in use");
        QCOMPARE(rig.board->writeCount(), writes);
        VERIFY_OK(await(rig.turn(0, true)));

        crowd.clear();
        EVENTUALLY(late.isOnline());
        const QString pin = rig.subject.outputs[0];
        EVENTUALLY(late.reading(pin).value == rig.subject.value(pin, true));
    }

    void sweepNoticesAnErrorThatHidesAChange()
    {
        const Procedure careless{.name = "play down", .scheme = "ethdio48", .run = setAndPlayDown};
        VERIFY_CONTAINS(sweep({careless}, Fault::HangUp).join(' '), "said to be untouched, but dio3 is 1");
    }

    void sweepNoticesAModeThatNobodyIsToldOf()
    {
        const Procedure careless{.name = "other mode", .scheme = "lani2c", .run = changeModeUnannounced};
        VERIFY_CONTAINS(sweep({careless}, Fault::HangUp).join(' '), "nobody is told that the mode is prog");
    }

    void sweepNoticesARepeatedWrite()
    {
        const Procedure stubborn{.name = "retry", .scheme = "ethdio48", .run = setUntilItWorks};
        VERIFY_CONTAINS(sweep({stubborn}, Fault::HangUp).join(' '), "a repeated write: 11 57 50 44 4f");
    }
};

PINBENCH_TEST(FaultTest)

} // namespace pinbench::test

#include "fault_test.moc"
