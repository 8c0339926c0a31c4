#include "app/bench/live/open_board.h"
#include "app/gui/check/plan_rows.h"
#include "protocols/base/disk.h"
#include "tests/support/editing_rig.h"
#include "tests/support/maps.h"
#include "widgets/io/pin_tile.h"

#include <QDir>
#include <QMessageBox>

namespace pinbench::test {

/// Edits and undo, while outputs are in use.
class WaitingWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { QVERIFY(QDir(userDataPath({})).removeRecursively()); }

    void aSwapWaitsForJustItsOutputs()
    {
        EditingRig rig;
        putSignal(*rig.relays, "do5", {.tag = "-K105"});
        rig.switchOn("-K101");
        rig.switchOn("-K105");
        rig.swap("-K101", "-K102");
        VERIFY_CONTAINS(barText(rig.window, "waiting"), "put back: -K101 Heater.");
        rig.polls(6);
        QCOMPARE(rig.tagOn("do0"), "-K101");
        click(rig.window, "Put back and go on");
        EVENTUALLY(rig.tagOn("do0") == "-K102");
        QCOMPARE(rig.relayBoard->driven("do0"), 0.0);
        QCOMPARE(rig.relayBoard->driven("do5"), 1.0);
        QCOMPARE(barText(rig.window, "waiting"), "");

        rig.switchOn("-K101");
        QCOMPARE(rig.relayBoard->driven("do1"), 1.0);
        const int writes = rig.relayBoard->writeCount();
        rig.undo();
        VERIFY_CONTAINS(barText(rig.window, "waiting"), "Undo: Swap the channels of -K101 and -K102");
        rig.polls(6);
        QCOMPARE(rig.relayBoard->writeCount(), writes);
        rig.switchOn("-K101");
        EVENTUALLY(rig.tagOn("do0") == "-K101");
    }

    void aStepWaitsForARunningPlan()
    {
        EditingRig rig;
        rig.window.cabinet().show(CabinetPage::Checkout);
        openTab(rig.window, "Plans");
        pasteInto(the<QTableView>(rig.window, "Steps"), "wait;;600 s\nset;-K101;1");
        click(rig.window, "Start (F9)");
        EVENTUALLY(rig.workshop.planRunner().control() != nullptr);
        rig.swap("-K101", "-K102");
        VERIFY_CONTAINS(barText(rig.window, "waiting"), "the running plan");
        click(rig.window, "Put back and go on");
        EVENTUALLY(rig.tagOn("do0") == "-K102");
        QCOMPARE(rig.relayBoard->writeCount(), 0);
    }

    void undoLeavesTheOutputOfATrialAlone()
    {
        EditingRig rig;
        Signal speed = placedOn(*rig.relays, "ao0").signal;
        speed.setPoints(ScalePoints{1, 5, 0, 50, "V"});
        putSignal(*rig.relays, "ao0", speed);
        putLabel(*rig.relays, "ao0", "Fan speed");
        putSignal(*rig.relays, "do7", {.tag = "-K7"});
        VERIFY_OK(removeBoard(rig.bench, rig.bench.entry(*rig.skid).key()));
        rig.beginTrial(*rig.relays, "ao0");
        click(rig.window, "Set it (Space)");
        EVENTUALLY(rig.relayBoard->driven("ao0") > 0.9);
        const int writes = rig.relayBoard->writeCount();
        for (int step = 0; step < 4; ++step) {
            rig.undo();
            rig.polls(3);
        }
        VERIFY_CONTAINS(barText(rig.window, "waiting"), "SC1 Speed");
        QCOMPARE(rig.relayBoard->writeCount(), writes);
    }

    void whatWasSeenOnOneCoilPassesNoOther()
    {
        const auto module = simulate("modbus");
        EditingRig rig;
        const Device &device = rig.openOnline(*module);
        for (const char *row : {"aux,coil,17,,,,,,rw", "aux,coil,19,,,,,,rw"}) {
            makeStep(rig.document, [&](Workspace &workspace) {
                workspace.boards.last().fitting.map = mapOf(row).value();
                putSignal(workspace, 2, "aux", {.tag = "-K10"});
            });
        }
        EVENTUALLY(device.reading("aux").value.has_value());
        rig.beginTrial(device, "aux");
        for (const double level : {1, 0}) {
            QTest::keyClick(rig.window.focusWidget(), Qt::Key_Space);
            EVENTUALLY(module->driven("do3") == level);
            rig.polls(5);
        }
        rig.undo();
        EVENTUALLY(device.fitting().map.first().place.address == 17);
        rig.polls(3);
        QTest::keyClick(rig.window.focusWidget(), Qt::Key_Y);
        QCOMPARE(rig.workshop.record().sheet().count(SignalVerdict::Passed), 0);
    }

    void aPlanShowsOnlyItsLastRunAndIsNotUndoneWhileItRuns()
    {
        EditingRig rig;
        rig.window.cabinet().show(CabinetPage::Checkout);
        openTab(rig.window, "Plans");
        auto &grid = the<QTableView>(rig.window, "Steps");
        pasteInto(grid, "wait;;1");
        click(rig.window, "Start (F9)");
        EVENTUALLY(barText(rig.window, "checkout").startsWith("Passed"));
        editCell(grid, 0, PlanRows::Value, "600 s");
        click(rig.window, "Start (F9)");
        rig.undo();
        VERIFY_CONTAINS(barText(rig.window, "refusal"), "A plan is running");
        click(rig.window, "Stop");
        EVENTUALLY(barText(rig.window, "checkout").startsWith("Incomplete") &&
                   barText(rig.window, "refusal").isEmpty());
        rig.undo();
        QCOMPARE(cell(grid, 0, PlanRows::Value) + cell(grid, 0, PlanRows::Outcome), "1");
    }

    void aSwapWaitsForALeftoverAndAsksAboutDifferentKinds()
    {
        EditingRig rig;
        putSignal(*rig.relays, "di1", {.tag = "-B1"});
        rig.swap("-K102", "-B1");
        click(the<QMessageBox>(rig.window), "Cancel");
        QCOMPARE(rig.tagOn("di1"), "-B1");

        rig.switchOn("-K101");
        rig.bench.entry(*rig.relays).giveUpOutputs();
        EVENTUALLY(barText(rig.window, "leftovers").contains("-K101"));
        rig.swap("-K101", "-K102");
        QCOMPARE(rig.tagOn("do0"), "-K101");
        click(rig.window, "Put back and go on");
        EVENTUALLY(rig.tagOn("do0") == "-K102");
        QCOMPARE(rig.relayBoard->driven("do0"), 0.0);
    }

    void aLeftoverOutlivesAChangeOfItsMapRow()
    {
        const auto module = simulate("modbus");
        EditingRig rig;
        Device &device = rig.openOnline(*module);
        const auto mapTo = [&rig](const char *row) {
            makeStep(rig.document, [row](Workspace &workspace) {
                workspace.boards.last().fitting.map = mapOf(row).value();
            });
        };
        mapTo("fan,coil,18,,,,,,rw");
        EVENTUALLY(device.reading("fan").value.has_value());
        VERIFY_OK(Journal(device, JournalEntry::Cause::Check).note({{"fan", 0.0}}));
        VERIFY_OK(await(device.set("fan", 1.0)));
        rig.bench.leftovers().stopAwaiting(device);
        mapTo("fan,coil,16,,,,,,rw");
        EVENTUALLY(device.reading("fan").value == Value(0.0));
        rig.bench.leftovers().refresh();
        click(the<QWidget>(rig.window, "leftovers"), "Put back");
        EVENTUALLY(barText(rig.window, "leftovers").contains("another row for fan"));
        rig.undo();
        QVERIFY(!barText(rig.window, "leftovers").contains("another row"));
        click(the<QWidget>(rig.window, "leftovers"), "Put back");
        EVENTUALLY(module->driven("do2") == 0.0);
    }

    void anOutputThatCannotBeReachedBecomesALeftover()
    {
        EditingRig rig;
        rig.switchOn("-K101");
        rig.relays->close();
        rig.swap("-K101", "-K102");
        click(rig.window, "Put back and go on");
        click(rig.window, "Go on without…");
        click(the<QMessageBox>(rig.window), "Go on");
        EVENTUALLY(rig.tagOn("do0") == "-K102" && barText(rig.window, "leftovers").contains("-K101"));
    }

    void undoingAnAddedBoardAsksAboutItsOutputsAndKeepsItsLock()
    {
        const auto board = simulate("roeth");
        EditingRig rig;
        Device &device = rig.openOnline(*board);
        clickSwitch(the<PinTile>(rig.window, "do4"));
        EVENTUALLY(board->driven("do4") == 1.0);
        device.setLocked(true);
        rig.undo();
        VERIFY_CONTAINS(barText(rig.window, "refusal"), "is locked");
        device.setLocked(false);
        rig.undo();
        QCOMPARE(rig.bench.boards().size(), 3);
        click(the<QMessageBox>(rig.window), "Put back");
        EVENTUALLY(rig.bench.boards().size() == 2);
        QCOMPARE(board->driven("do4"), 0.0);
    }
};

PINBENCH_TEST(WaitingWindowTest)

} // namespace pinbench::test

#include "waiting_window_test.moc"
