#include "app/bench/document/workspace_file.h"
#include "app/bench/report/cabinet_report.h"
#include "app/gui/check/chime.h"
#include "app/gui/check/plan_rows.h"
#include "app/gui/workspace/workspace_menu.h"
#include "protocols/base/disk.h"
#include "tests/support/cabinet_rig.h"
#include "tests/support/program.h"
#include "widgets/io/pin_tile.h"

#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QJsonArray>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QSettings>
#include <QTableView>
#include <QtEndian>

namespace pinbench::test {

class CheckoutWindowTest : public QObject
{
    Q_OBJECT

private:
    struct CheckoutRig : CabinetRig {
        CheckoutRig()
        {
            putSignal(*skid, "io15", {.label = "Hatch", .tag = "-B13"});
            putSignal(*relays, "di0", {.label = "Heater on", .tag = "-B1"});
            shortcut(Qt::Key_4, Qt::ControlModifier);
            enter(the<QLineEdit>(window, "Operator"), "Night shift");
        }

        void take(const Device *device, const QString &channel)
        {
            the<QTableView>(window, "Signals to try")
                .selectRow(
                    static_cast<int>(workshop.record().sheet().places.value(placedOn(*device, channel).id)));
            polls(2);
        }

        [[nodiscard]] SheetLine line(const Device *device, const QString &channel)
        {
            return *workshop.record().sheet().line(placedOn(*device, channel).id);
        }

        void work(const QString &input, double level) const
        {
            skidBoard->terminals().hold(input, level);
            polls(10);
        }

        [[nodiscard]] QString text(const QString &label) const
        {
            const QLabel *found = lookFor<QLabel>(window, label);
            return found != nullptr ? found->text() : QString();
        }

        QTableView &writePlan(const QString &cells) const
        {
            openTab(window, "Plans");
            auto &table = the<QTableView>(window, "Steps");
            table.setFocus();
            table.setCurrentIndex(table.model()->index(0, 0));
            QApplication::clipboard()->setText(QString(cells).replace(';', '\t'));
            QTest::keyClick(&table, Qt::Key_V, Qt::ControlModifier);
            return table;
        }

        void save()
        {
            triggerAction(window, "Save workspace");
            chooseFile(window, job);
            EVENTUALLY_OR_ABORT(window.workspace().workspace().path() == job);
            showActive(window);
        }

        QString job = folder.filePath("job.pinbench");
    };

    /// To wherever the keyboard is.
    static void press(Qt::Key key) { QTest::keyClick(QApplication::focusWidget(), key); }

    static void type(const QString &text)
    {
        QTest::keyClicks(QApplication::focusWidget(), text);
        press(Qt::Key_Return);
    }

private slots:
    void init()
    {
        QVERIFY(QDir(userDataPath({})).removeRecursively());
        QSettings(windowSettingsPath(), QSettings::IniFormat).setValue("sound", false);
    }

    void anInputPassesWhenItMovesBothWaysAndIsSavedAtOnce()
    {
        CheckoutRig rig;
        rig.save();
        rig.take(rig.skid, "io14");
        press(Qt::Key_Y);
        QVERIFY(rig.line(rig.skid, "io14").isOpen());
        rig.work("io15", 1);
        EVENTUALLY(rig.text("hint") == "You are testing -B12, but -B13 Hatch moved.");
        rig.work("io14", 1);
        QVERIFY(rig.line(rig.skid, "io14").isOpen());
        rig.work("io14", 0);
        EVENTUALLY(rig.text("name") == "-B13 Hatch");
        QCOMPARE(rig.line(rig.skid, "io14").verdict(), SignalVerdict::Passed);
        EVENTUALLY(contentOf(rig.job).contains("Night shift"));
        QCOMPARE(rig.skidBoard->writeCount(), 0);

        rig.take(rig.skid, "io14");
        press(Qt::Key_S);
        QCOMPARE(rig.line(rig.skid, "io14").verdict(), SignalVerdict::Passed);
        press(Qt::Key_N);
        QCOMPARE(rig.line(rig.skid, "io14").verdictText() + rig.line(rig.skid, "io14").result->measured,
                 "Failedmoved both ways");
    }

    void aBridgeFailsButAnInputThatRunsByItselfIsNone()
    {
        CheckoutRig rig;
        rig.skidBoard->terminals().feed("io9", source::square(0, 1, 200ms));
        rig.polls(60);
        rig.take(rig.skid, "io14");
        for (const double level : {1, 0}) {
            rig.skidBoard->terminals().hold("io15", level);
            rig.work("io14", level);
        }
        EVENTUALLY(rig.line(rig.skid, "io14").verdict() == SignalVerdict::Failed);
        QCOMPARE(rig.line(rig.skid, "io14").result->measured, "moves together with -B13 Hatch: bridged?");
    }

    void feedbackThatFollowsAnOutputBackHasNotBeenWorked()
    {
        CheckoutRig rig;
        rig.take(rig.relays, "do0");
        press(Qt::Key_Space);
        EVENTUALLY(rig.text("hint").contains("-B1 Heater on"));
        rig.take(rig.relays, "di0");
        EVENTUALLY(rig.text("value") == "OFF");
        rig.polls(15);
        QCOMPARE(rig.text("prompt"), "Work it on and off.");
        rig.relayBoard->terminals().hold("di0", 1);
        EVENTUALLY(rig.text("prompt") == "It has moved. Now work it back.");
        QVERIFY(rig.line(rig.relays, "di0").isOpen());
        rig.relayBoard->terminals().hold("di0", 0);
        EVENTUALLY(rig.line(rig.relays, "di0").verdict() == SignalVerdict::Passed);
    }

    void failureStaysInTheReportWhenItGoesOutOfDate()
    {
        CheckoutRig rig;
        rig.take(rig.skid, "io14");
        press(Qt::Key_N);
        Workspace workspace = rig.bench.workspace();
        workspace.results.ofSignals.first().board.mac = Mac::parse("02:50:42:00:99:99").value();
        const QString html = cabinetReport(workspace, {}).html;
        VERIFY_CONTAINS(html, "Its board has been replaced.");
        VERIFY_CONTAINS(html, "It had failed before");
    }

    void anOutputIsSwitchedOnRequestAndAlwaysGoesBack()
    {
        CheckoutRig rig;
        rig.take(rig.relays, "do0");
        QTest::keyClicks(QApplication::focusWidget(), "loose wire");
        rig.polls(3);
        QCOMPARE(rig.relayBoard->writeCount(), 0);
        QVERIFY(rig.line(rig.relays, "do0").isOpen());
        press(Qt::Key_Escape);

        press(Qt::Key_Space);
        EVENTUALLY(rig.relayBoard->driven("do0") == 1.0);
        rig.shortcut(Qt::Key_2, Qt::ControlModifier);
        EVENTUALLY(rig.relayBoard->driven("do0") == 0.0);
        rig.shortcut(Qt::Key_4, Qt::ControlModifier);
        rig.polls(3);
        press(Qt::Key_C);
        type("yes, slow");
        press(Qt::Key_Space);
        EVENTUALLY(rig.text("hint").contains("-B1"));
        press(Qt::Key_Y);
        EVENTUALLY(rig.relayBoard->driven("do0") == 0.0);
        QCOMPARE(rig.line(rig.relays, "do0").verdict(), SignalVerdict::Passed);
        QCOMPARE(rig.line(rig.relays, "do0").result->comment, "yes, slow");
    }

    void analogPointsKeepWhatWasFoundAndGoOutOfDate()
    {
        CheckoutRig rig;
        rig.take(rig.skid, "ai0");
        for (const double volts : {0.5, 2.7, 2.5, 4.5}) {
            rig.work("ai0", volts);
            press(Qt::Key_Space);
        }
        const SheetLine line = rig.line(rig.skid, "ai0");
        QCOMPARE(line.verdict(), SignalVerdict::Passed);
        QVERIFY(std::abs(*line.result->points[1].found - 5.5) < 0.05 &&
                std::abs(*line.result->points[1].left - 5) < 0.05);

        Signal signal = line.signal;
        signal.setPoints(ScalePoints{0.5, 4.5, 0, 16, "V"});
        putSignal(*rig.skid, "ai0", signal);
        QCOMPARE(rig.line(rig.skid, "ai0").verdictText(), "Out of date");
    }

    void anAnalogOutputIsMeasuredByTheOperator()
    {
        CheckoutRig rig;
        rig.take(rig.relays, "ao0");
        for (const char *reading : {"0", "5 V", "50"}) {
            press(Qt::Key_Space);
            EVENTUALLY(the<QLineEdit>(rig.window, "Measured").hasFocus());
            type(reading);
        }
        QCOMPARE(rig.line(rig.relays, "ao0").verdict(), SignalVerdict::Passed);
        EVENTUALLY(rig.relayBoard->driven("ao0") == 0.0);
    }

    void aPlanIsEditedInPlaceAndAnsweredByKeys()
    {
        CheckoutRig rig;
        QTableView &table = rig.writePlan(
            "set;-K101;1\nwait-until;-B9;1\nexpect;PT101;5;0.1\nask-value;X7;5;0.1;V\nask;;;;;;Warm?");
        VERIFY_CONTAINS(cell(table, 1, PlanRows::Outcome), "-B9");
        click(rig.window, "Start (F9)");
        VERIFY_CONTAINS(barText(rig.window, "checkout"), "Row 2");
        QCOMPARE(rig.relayBoard->writeCount(), 0);
        editCell(table, 1, PlanRows::Target, "-B1");
        QCOMPARE(cell(table, 1, PlanRows::Outcome), "");
        rig.shortcut(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(cell(table, 1, PlanRows::Target), "-B9");
        rig.shortcut(Qt::Key_Y, Qt::ControlModifier);

        click(rig.window, "Start (F9)");
        EVENTUALLY(the<QLineEdit>(rig.window, "Your reading").hasFocus());
        type("5020 mV");
        EVENTUALLY(rig.text("question") == "Warm?");
        press(Qt::Key_Space);
        QCOMPARE(rig.relayBoard->driven("do0"), 1.0);
        press(Qt::Key_Y);
        EVENTUALLY(barText(rig.window, "checkout").startsWith("Passed. Steps passed: 5 of 5."));
        QCOMPARE(rig.relayBoard->driven("do0"), 0.0);
        QCOMPARE(rig.workshop.record().runs().constFirst().operatorName, "Night shift");
        const auto standing = [&rig] {
            return cabinetReport(rig.workshop.workspace(), {}).json.value("plans")[0]["verdict"].toString();
        };
        QCOMPARE(standing(), "pass");
        putSignal(*rig.skid, "ai0", {.tag = "PT101"});
        QCOMPARE(standing(), "out-of-date");
        openTab(rig.window, "Runs");
        QCOMPARE(the<QTableView>(rig.window, "Steps of the run").model()->rowCount(), 5);
    }

    void tabCompletesACellAndGoesToTheNext()
    {
        CheckoutRig rig;
        const QTableView &table = rig.writePlan("set;-K101;1");
        press(Qt::Key_Down);
        for (const char *typed : {"until", "heater on", "1 x"}) {
            for (const char key : QByteArray(typed))
                QTest::keyClick(rig.window.focusWidget(), key);
            QWidget *popup = QApplication::activePopupWidget();
            QTest::keyClick(popup != nullptr ? popup : rig.window.focusWidget(), Qt::Key_Tab);
        }
        QCOMPARE(cell(table, 1, 0) + cell(table, 1, 1) + cell(table, 1, 2), "wait-until-B11 x");
        QCOMPARE(rig.relayBoard->writeCount(), 0);
    }

    void beingTerminatedPutsAPlanBackAndKeepsItsRun()
    {
        CheckoutRig rig;
        rig.writePlan("set;-K101;1\nwait;;600 s");
        rig.save();
        click(rig.window, "Start (F9)");
        EVENTUALLY(rig.relayBoard->driven("do0") == 1.0);
        rig.window.quitUnasked();
        EVENTUALLY(!rig.workshop.planRunner().control() && !rig.window.workspace().workspace().isModified());
        QCOMPARE(rig.relayBoard->driven("do0"), 0.0);
        QCOMPARE(readWorkspace(rig.job)->results.runs.size(), 1);
    }

    void quittingSaysWhatATrialCannotPutBack()
    {
        CheckoutRig rig;
        rig.take(rig.relays, "do0");
        press(Qt::Key_Space);
        EVENTUALLY(rig.text("prompt").startsWith("Did the right"));
        rig.relayBoard->stop();
        EVENTUALLY(rig.text("hint").contains("STILL SWITCHED"));
        rig.window.close();
        VERIFY_CONTAINS(the<QMessageBox>(rig.window).text(), "-K101");
    }

    void endingTheWindowPutsAPlanBack()
    {
        CheckoutRig rig;
        rig.writePlan("set;-K101;1\nwait;;600 s");
        click(rig.window, "Start (F9)");
        EVENTUALLY(rig.relayBoard->driven("do0") == 1.0);
        rig.window.close();
        VERIFY_CONTAINS(the<QMessageBox>(rig.window).text(), "The running plan would be stopped");
        click(the<QMessageBox>(rig.window), "Quit");
        EVENTUALLY(!rig.window.isVisible());
        QCOMPARE(rig.relayBoard->driven("do0"), 0.0);
    }

    void whatCouldNotGoBackStaysInView()
    {
        CheckoutRig rig;
        rig.writePlan("set;-K101;1\nwait;;600 s");
        click(rig.window, "Start (F9)");
        EVENTUALLY(rig.relayBoard->driven("do0") == 1.0);
        rig.polls(3);
        rig.relayBoard->stop();
        EVENTUALLY(barText(rig.window, "leftovers").contains("-K101"));
        VERIFY_OK(rig.relayBoard->start());
        EVENTUALLY(rig.relays->isOnline());
        rig.polls(3);
        QCOMPARE(rig.relayBoard->driven("do0"), 1.0);
        click(the<QWidget>(rig.window, "leftovers"), "Put back");
        EVENTUALLY(barText(rig.window, "leftovers").isEmpty());
        QCOMPARE(rig.relayBoard->driven("do0"), 0.0);
    }

    void outputsSwitchedByHandAreCountedAndAskedAbout()
    {
        CabinetRig rig;
        const auto flip = [&rig] {
            clickSwitch(the<PinTile>(rig.window, "do4"));
            EVENTUALLY_OR_ABORT(the<QLabel>(rig.window, "switched").text() == "1 output switched by you" &&
                                rig.relayBoard->driven("do4") == 1.0);
        };
        flip();
        click(rig.window, "Put back");
        EVENTUALLY(rig.relayBoard->driven("do4") == 0.0 &&
                   the<QLabel>(rig.window, "switched").text().isEmpty());
        flip();
        rig.window.close();
        click(the<QMessageBox>(rig.window), "Put back");
        EVENTUALLY(!rig.window.isVisible());
        QCOMPARE(rig.relayBoard->driven("do4"), 0.0);
    }

    void theDemoLeavesNoReminder()
    {
        {
            WindowRig rig;
            rig.window.startDemo();
            Device &relays = *rig.bench.boards().at(2);
            EVENTUALLY(relays.isOnline());
            rig.window.openBoard(relays.address());
            clickSwitch(the<PinTile>(rig.window, "do4"));
            EVENTUALLY(rig.bench.entry(relays).byHand().count() == 1);
            rig.window.close();
            EVENTUALLY(!rig.window.isVisible());
        }
        QVERIFY(readLeftovers().isEmpty());
    }

    void aBoardWithoutSignalsCanBeTried()
    {
        const auto board = simulate("ethdio48");
        WindowRig rig;
        rig.openOnline(*board);
        rig.shortcut(Qt::Key_T, Qt::ControlModifier);
        click(rig.window, "Try all its channels");
        EVENTUALLY(the<QTableView>(rig.window, "Signals to try").model()->rowCount() == 48);
    }

    void oneReportForWindowAndCommandLine()
    {
        CheckoutRig rig;
        rig.take(rig.skid, "io14");
        press(Qt::Key_N);
        press(Qt::Key_C);
        type("<b>open");
        rig.save();
        click(rig.window, "Report…");
        chooseFile(rig.window, rig.folder.filePath("r.html"));
        EVENTUALLY(barText(rig.window, "checkout").startsWith("The report was saved"));
        for (const char *words : {"&lt;b&gt;open", "Night shift", "Not tried", "simulated"})
            VERIFY_CONTAINS(contentOf(rig.folder.filePath("r.html")), words);

        rig.relays->close();
        const QString plan = rig.folder.write(
            "heat.csv", "action,target,value,tolerance\nset,-K101,1\nwait-until,-B1,1\nexpect,PT101,5,0.1\n");
        VERIFY_EXIT(cli({"check", rig.job, plan}), 0, "Passed");
        const Ran ran = cli({"report", rig.job, rig.folder.filePath("r.pdf"), "--json"});
        QCOMPARE(ran.json()["verdict"], "fail");
        QCOMPARE(ran.json()["plans"].toArray().size(), 1);
        QCOMPARE(ran.json()["signals"].toArray().size(), 6);
        QVERIFY(contentOf(rig.folder.filePath("r.pdf")).startsWith("%PDF"));

        const BoardAddress address = rig.skidBoard->address();
        rig.skidBoard.reset();
        rig.skidBoard = simulateAt(address, "mac=02:50:42:00:00:02");
        const int writes = rig.relayBoard->writeCount();
        VERIFY_EXIT(cli({"check", rig.job, plan}), 3, "Nothing was sent");
        QCOMPARE(rig.relayBoard->writeCount(), writes);
    }

    void aChimeIsAWholeWaveFile()
    {
        const QByteArray wave = chimeOf(SignalTrial::Event::Passed);
        QCOMPARE(qFromLittleEndian<qint32>(wave.constData() + 4), wave.size() - 8);
        QCOMPARE(qFromLittleEndian<qint32>(wave.constData() + 40), wave.size() - 44);
    }
};

PINBENCH_TEST(CheckoutWindowTest)

} // namespace pinbench::test

#include "checkout_window_test.moc"
