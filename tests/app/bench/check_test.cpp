#include "app/bench/check/plan_file.h"
#include "app/bench/check/plan_run.h"
#include "app/bench/check/plan_targets.h"
#include "app/bench/report/report_file.h"
#include "tests/support/folder.h"
#include "tests/support/program.h"
#include "tests/support/rig.h"
#include "tests/support/system.h"

#include <QDir>
#include <QJsonArray>

namespace pinbench::test {

class CheckTest : public QObject
{
    Q_OBJECT

private:
    [[nodiscard]] QString planFile(const QByteArray &rows) const
    {
        return m_folder.write("plan.csv", "action,target,value,tolerance,note\n" + rows + '\n');
    }

    [[nodiscard]] Result<BoundPlan> bind(const Rig &rig, const QByteArray &rows) const
    {
        TRY_LET(steps, readPlan(planFile(rows)));
        return bindPlan(*rig.device, steps);
    }

    [[nodiscard]] Report run(const Rig &rig, const QByteArray &rows, bool keepGoing = false) const
    {
        return await(runPlan(bind(rig, rows).value(), {.keepGoing = keepGoing}, m_planControl)).value();
    }

    static QString results(const Report &report)
    {
        QStringList words;
        for (const ReportStep &step : report.steps)
            words.append(checkVerdictKey(step.verdict));
        return words.join(' ') + " = " + report.verdictKey();
    }

    Folder m_folder;
    PlanControlPtr m_planControl;

private slots:
    void init() { m_planControl = std::make_shared<PlanControl>(); }

    void wholePlanIsJudgedBeforeItsFirstStep_data()
    {
        QTest::addColumn<QByteArray>("row");
        QTest::addColumn<QString>("cause");
        const auto add = [](const QByteArray &row, const char *cause) {
            QTest::newRow(cause) << row << cause;
        };
        add("toggle,do0", "not an action");
        add("set,do99,1", "no channel or setting named");
        add("set,di0,1", "can only be read");
        add("set,do0,2", "do0: ");
        add("set,do0", "needs a value");
        add("set,ttl.directions0,1", "by hand");
        add("wait,,-5", "3600000");
        add("expect,ai0,1,-0.1", "negative");
        add("expect,ai0,1 mA,0.1", "does not fit");
        add("expect,timeout.state,off,1", "not a number");
        add("expect-i2c,0x48", "no I2C bus");
        add("expect-i2c,0x90", "8-bit");
        add("ask", "needs its question");
    }
    void wholePlanIsJudgedBeforeItsFirstStep()
    {
        QFETCH(QByteArray, row);
        QFETCH(QString, cause);
        const Rig rig("roeth");
        VERIFY_FAILS(bind(rig, "set,do0,1\n" + row), Invalid, cause);
        VERIFY_FAILS(bind(rig, "set,do0,1\n" + row), Invalid, "plan.csv, line 3: ");
        QCOMPARE(rig.board->writeCount(), 0);
    }

    void markThatCannotGoBackIsNotSaidToBeBack()
    {
        const Rig rig("eth32", "marks=zero");
        VERIFY_CONTAINS(run(rig, "set,ai0.bank0.high,2").restoreProblem, "ai0.bank0.high");
    }

    void everyBoardIsPutBack_data()
    {
        QTest::addColumn<QString>("scheme");
        QTest::addColumn<QByteArray>("rows");
        QTest::addColumn<QString>("names");
        QTest::newRow("FMod-TCP") << "fmodtcp"
                                  << QByteArray(
                                         "set,IO1,1\nset,io1.direction,output\nexpect,io9,1\nexpect-i2c,0x48")
                                  << "io1.direction io9";
        QTest::newRow("ETH32")
            << "eth32"
            << QByteArray(
                   "set,p0.0,1\nset,p0.0.direction,output\nexpect,p1.0,1\nset,pwm.frequency,900\nset,pwm0,50")
            << "p0.0.direction p0.0.pullup pwm.frequency pwm0";
        QTest::newRow("RO-ETH") << "roeth"
                                << QByteArray(
                                       "set,do0,1\nexpect,di0,1\nset,ao0,\"2,5\"\nexpect,ai3,2.5,\"0,1\"")
                                << "do0 ao0";
        QTest::newRow("ETH-DIO-48") << "ethdio48" << QByteArray("set,dio0,1\nwait,,1\nexpect,dio32,1")
                                    << "dio0";
        QTest::newRow("Coptonix") << "lani2c" << QByteArray("set,i2c.speed,50000\nexpect-i2c,0x48")
                                  << "i2c.speed";
    }
    void everyBoardIsPutBack()
    {
        QFETCH(QString, scheme);
        QFETCH(QByteArray, rows);
        QFETCH(QString, names);
        const Rig rig(scheme);
        const auto state = [&] {
            QStringList values = names.split(' ');
            for (QString &name : values)
                name = rig.get(name);
            return values;
        };
        const QStringList before = state();
        QCOMPARE(results(run(rig, rows)), QString("pass ").repeated(rows.count('\n') + 1) + "= pass");
        QVERIFY(rig.board->writeCount() > 1);
        QCOMPARE(state(), before);
    }

    void failureEndsThePlanUnlessToldOtherwise()
    {
        const Rig rig("fmodtcp");
        rig.board->terminals().hold("ai0", 2);
        const QByteArray rows = "expect,ai0,2.5,0.1\nexpect-i2c,0x49\nexpect,ai0,2.05,0.1";
        const Report stopped = run(rig, rows);
        QCOMPARE(results(stopped), "fail not-run not-run = fail");
        QCOMPARE(stopped.steps[0].limits, "2.4 V to 2.6 V");
        QCOMPARE(stopped.steps[0].measured, "1.999 V");
        QCOMPARE(results(run(rig, rows, true)), "fail fail pass = fail");
    }

    void whatCouldNotBePutBackIsRefused()
    {
        VERIFY_FAILS(bind(Rig("lani2c"), "set,mode,slave\nset,slave.address,0x20"), Invalid,
                     "could not be put back");
        const Rig rig("eth32");
        VERIFY_OK(rig.set("pwm0.mode", "normal"));
        VERIFY_OK(rig.set("p2.4.direction", "output"));
        VERIFY_FAILS(bind(rig, "set,p2.4,1"), Invalid, "could not be put back");
    }

    void missingReadingIsNoPass()
    {
        const Report report = run(Rig("eth32"), "expect,ai0,0,5");
        QCOMPARE(results(report), "fail = fail");
        QCOMPARE(report.steps[0].remark, "the converter is off");
    }

    void stoppingPutsThePinsBack()
    {
        const Rig rig("roeth");
        connect(m_planControl.get(), &PlanControl::asked, m_planControl.get(), &PlanControl::stop,
                Qt::QueuedConnection);
        QCOMPARE(results(run(rig, "set,do0,1\nask,,,,Lit?\nset,do1,1")), "pass not-run not-run = incomplete");
        QCOMPARE(rig.board->driven("do0"), 0.0);
    }

    void stopIsHeardWhileTheBoardIsBeingRead()
    {
        const Rig rig("roeth");
        rig.board->terminals().disconnectAll();
        // The step has then asked the board, and is in no pause that Stop could cut short.
        connect(m_planControl.get(), &PlanControl::stepBegan, this, [this](qsizetype index) {
            if (index == 1)
                m_planControl->stop();
        });
        const QString path =
            m_folder.write("until.csv", "action,target,value,timeout\nset,do0,1\nwait-until,di7,1,3000\n");
        const BoundPlan plan = bindPlan(*rig.device, readPlan(path).value()).value();
        QCOMPARE(results(await(runPlan(plan, {}, m_planControl)).value()), "pass not-run = incomplete");
        QCOMPARE(rig.board->driven("do0"), 0.0);
        VERIFY_FAILS(await(m_planControl->ask("Lit?")), Cancelled, "Cancelled");
    }

    void aPlanDoesNotMoveToTheOnlyBoardLeft()
    {
        const Workspace workspace{
            .boards = {{.key = "other", .address = simulatorAddress("roeth", freshIp())}}};
        VERIFY_FAILS(findPlanTarget(workspace, "removed", "do0"), Invalid, "has been removed");
    }

    void lostBoardIsAnErrorEvenIfItComesBack()
    {
        for (const bool returns : {true, false}) {
            init();
            const Rig rig("roeth");
            connect(m_planControl.get(), &PlanControl::stepBegan, this, [&](qsizetype index) {
                if (index == 1 && returns)
                    rig.board->powerCycle();
                else if (index == 1)
                    rig.board->stop();
            });
            const Report report = run(rig, "set,do0,1\nwait,,60000\nexpect,do1,0", true);
            QCOMPARE(results(report), "pass error not-run = error");
            QCOMPARE(report.summary().contains("could not be put back"), !returns);
        }
    }

    void commandLineWritesReportsInWhichTextStaysText()
    {
        const auto board = simulate("eth32");
        const QString at = board->address().toString();
        const QString plan = planFile(
            "set,p0.0,1,,<img src=x> %1 & co\nset,p0.0.direction,output\nexpect,p1.0,1\nask,,,,Lit?");
        VERIFY_EXIT(cli({"check", at, plan}), 2, "no terminal");
        VERIFY_EXIT(cli({"check", at, plan, "--yes", "--report", m_folder.filePath("r.txt")}), 2, ".html");
        VERIFY_EXIT(cli({"check", at, plan, "--yes", "--report", m_folder.filePath("no/r.html")}), 2,
                    "Cannot write");
        QCOMPARE(board->writeCount(), 0);

        QStringList arguments{"check", at, plan, "--yes", "--operator", "<b>"};
        for (const char *name : {"r.html", "r.json", "r.pdf"})
            arguments << "--report" << m_folder.filePath(name);
        const Ran ran = cli(arguments);
        VERIFY_EXIT(ran, 0, "Passed");
        VERIFY_CONTAINS(ran.out, "3\tpass\texpect p1.0\t1\t1\t-\n");
        const QString html = contentOf(m_folder.filePath("r.html"));
        for (const char *words : {"&lt;img src=x&gt; %1 &amp; co", "<td>&lt;b&gt;</td>",
                                  "This board was simulated", "105-ZZ", "Answered by --yes"})
            VERIFY_CONTAINS(html, words);
        QVERIFY(contentOf(m_folder.filePath("r.pdf")).startsWith("%PDF") &&
                contentOf(m_folder.filePath("r.pdf")).contains("/FontFile2"));
        const QJsonDocument json = QJsonDocument::fromJson(contentOf(m_folder.filePath("r.json")));
        QCOMPARE(json["verdict"], "pass");
        QCOMPARE(json["steps"][2]["value"], 1);

        board->terminals().hold("p1.0", 0);
        VERIFY_EXIT(cli(arguments), 1, "Failed");
        QVERIFY(!board->driven("p0.0"));
    }

    void reportThatAViewerHoldsCostsNoRun()
    {
        const auto board = simulate("roeth");
        const Folder folder;
        const QString report = folder.write("r.html", "old");
        const QStringList arguments{"check", board->address().toString(), planFile("set,do0,1\nwait,,600000"),
                                    "--report", report};
        {
            const HeldFile viewer(report);
            VERIFY_EXIT(cli(arguments), 2, "r.html");
            QCOMPARE(board->writeCount(), 0);
        }
        CliProcess check;
        check.run(arguments);
        EVENTUALLY(board->driven("do0") == 1.0);
        const HeldFile viewer(report);
        check.interrupt();
        EVENTUALLY(check.state() == QProcess::NotRunning);
        QCOMPARE(check.exitCode(), 3);
        const QString beside = QDir(folder.path()).entryList({"r-*.html"}).value(0);
        VERIFY_CONTAINS(contentOf(folder.filePath(beside)), "do0");
        VERIFY_CONTAINS(check.readAllStandardError(), beside + " instead");
    }

    void terminatingTheCommandPutsThePinsBack()
    {
        const auto board = simulate("roeth");
        CliProcess check;
        check.run({"check", board->address().toString(), planFile("set,do0,1\nwait,,600000")});
        EVENTUALLY(board->driven("do0") == 1.0);
        check.interrupt();
        EVENTUALLY(check.state() == QProcess::NotRunning);
        QCOMPARE(check.exitCode(), 1);
        QCOMPARE(board->driven("do0"), 0.0);
    }
};

PINBENCH_TEST(CheckTest)

} // namespace pinbench::test

#include "check_test.moc"
