#include "app/bench/addressing/addressing.h"
#include "app/bench/check/plan_runner.h"
#include "app/bench/check/signal_trial.h"
#include "app/bench/live/open_board.h"
#include "app/bench/workshop/workshop.h"
#include "protocols/base/disk.h"
#include "tests/protocols/device/contract_subjects.h"
#include "tests/support/edits.h"
#include "tests/support/faults/sweep.h"
#include "tests/support/rig.h"

#include <QDir>

namespace pinbench::test {

/// The jobs of docs/faults.md that need a bench, or the discovery ports, to themselves.
class BenchFaultTest : public QObject
{
    Q_OBJECT

private:
    static void moveByDatagram(const QString &scheme, const Injection &injection, int &steps)
    {
        const auto board = simulate(scheme);
        const auto bystander = simulate(scheme);
        const QHostAddress old = board->address().ip();
        const NetworkConfig wanted{.ip = freshIp(), .mask = maskOfPrefix(16)};
        const QList<Assignment> list{
            {.mac = SimulatorSetup{board->address()}.mac().value(), .settings = {wanted}}};
        Addressing addressing({});
        const auto plan = await(addressing.prepare(list, {.hosts = {old, bystander->address().ip()}}));
        VERIFY_OK(plan);
        const BoardType &type = *board->address().type;
        FaultInjector injector(
            *board, injection, [&addressing] { addressing.cancel(); },
            type.discovery->port == type.udpPort ? Service::Main : Service::Discovery);
        const Result<AddressOutcome> outcome = await(addressing.apply(*plan)).value().constFirst();
        injector.disarm();
        steps = injector.steps();

        // A simulator moves 10 ms after it was told to.
        QTest::qWait(30);
        const QHostAddress now = board->address().ip();
        const QString said = verdictKey(outcome);
        QCOMPARE(bystander->writeCount(), 0);
        QVERIFY(now == old || now == wanted.ip);
        if (injection.fault == Fault::None || injection.fault == Fault::Doubled)
            QCOMPARE(said, "confirmed");
        if (said == "confirmed")
            QCOMPARE(now, wanted.ip);
        if (said == "still-at-old-address")
            QCOMPARE(now, old);
        if (!outcome && outcome.error().boardIsUntouched())
            QCOMPARE(board->writeCount(), 0);
    }

    static void tryAnOutput(const Subject &subject, const Injection &injection, int &steps)
    {
        QVERIFY(QDir(userDataPath("journal")).removeRecursively());
        OutputRig rig(subject);
        rig.device.reset();
        const QString pin = subject.outputs.first();
        // Without polls, the only requests are the trial's.
        Workshop workshop({.link = {.timeout = 400ms, .keepAlive = 1h}, .pollInterval = 0ms});
        Bench &bench = workshop.bench();
        Device &device = openBoard(bench, rig.board->address());
        fitAsSimulated(device);
        EVENTUALLY(device.isOnline());
        VERIFY_OK(await(device.refresh()));
        putSignal(device, pin, {.tag = "-K1"});
        EVENTUALLY(!workshop.record().sheet().lines.isEmpty());
        FaultInjector injector(*rig.board, injection, [&device] { device.close(); });
        bool passed = false;
        {
            TrialSetting setting{bench, workshop.record(), [] { return QString(); }};
            SignalTrial trial(setting, placedOn(device, pin).id);
            bool failed = false;
            connect(&trial, &SignalTrial::failed, &trial, [&failed] { failed = true; });
            trial.act();
            EVENTUALLY(failed || trial.canPass());
            const bool wasOn = subject.isOn(*rig.board, pin);
            trial.judge(SignalVerdict::Passed);
            passed = trial.result().verdict == SignalVerdict::Passed;
            QVERIFY(!passed || wasOn || injection.fault == Fault::Reboot);
        }
        EVENTUALLY(!Journal::hasCheck(device));
        steps = injector.steps();
        const QList<JournalEntry> left = readLeftovers();
        if (injection.fault == Fault::None)
            QVERIFY(passed && left.isEmpty());
        QVERIFY2(!subject.isOn(*rig.board, pin) ||
                     (left.size() == 1 && left.first().originals.value(pin) == Value(0.0)),
                 "An output is on, and nobody is told.");
    }

private slots:
    void addressChangeByDatagram_data()
    {
        QTest::addColumn<QString>("scheme");
        for (const char *scheme : {"fmodtcp", "eth32", "roeth"})
            QTest::newRow(scheme) << scheme;
    }
    void addressChangeByDatagram()
    {
        QFETCH(QString, scheme);
        using enum Fault;
        sweepInTurn({Close, HangUp, Reboot, CutShort, Late, Doubled, DoubledLate, Noise},
                    [&](const Injection &injection) {
                        int steps = 0;
                        moveByDatagram(scheme, injection, steps);
                        return steps;
                    });
    }

    void checkoutOfAnOutput_data()
    {
        QTest::addColumn<int>("index");
        const QList<Subject> subjects = contractSubjects();
        for (int index = 0; index < subjects.size(); ++index) {
            if (subjects[index].options.isEmpty() && subjects[index].values.isEmpty())
                QTest::newRow(qPrintable(subjects[index].scheme)) << index;
        }
    }
    void checkoutOfAnOutput()
    {
        QFETCH(int, index);
        using enum Fault;
        sweepInTurn({Close, HangUp, Reboot, CutShort, Late, Doubled, WrongId, Noise},
                    [&](const Injection &injection) {
                        int steps = 0;
                        tryAnOutput(contractSubjects().at(index), injection, steps);
                        return steps;
                    });
    }
};

PINBENCH_TEST(BenchFaultTest)

} // namespace pinbench::test

#include "bench_fault_test.moc"
