#include "app/bench/document/workspace_file.h"
#include "app/bench/report/cabinet_report.h"
#include "app/gui/check/plan_rows.h"
#include "app/gui/fitting/map_dialog.h"
#include "app/gui/grid/grid_model.h"
#include "app/gui/scope/scope_page.h"
#include "app/gui/workspace/workspace_menu.h"
#include "protocols/base/disk.h"
#include "tests/support/editing_rig.h"
#include "tests/support/system.h"
#include "widgets/memory/hex_view.h"
#include "widgets/scope/scope_view.h"
#include "widgets/scope/trigger_panel.h"

#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QListView>

namespace pinbench::test {

class EditingWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { QVERIFY(QDir(userDataPath({})).removeRecursively()); }

    void oneStackUndoesEveryKindOfEditAndWritesNothing()
    {
        const auto rack = simulate("eth32");
        EditingRig rig;
        const Workspace before = rig.bench.workspace();
        QStringList steps;
        editCell(rig.table(), 0, SignalRows::Label, "Hatch");
        steps << rig.undoText();
        rig.import("board,address,channel,tag\nRack," + rack->address().toString().toUtf8() + ",p0.0,Y1\n");
        steps << rig.undoText();
        EVENTUALLY(rig.bench.boards().last()->isOnline());
        rig.window.cabinet().scopePage().addSignals({placedOn(*rig.skid, "ai0").ref()});
        steps << rig.undoText();
        rig.window.cabinet().show(CabinetPage::Overview);
        typeOver(the<QLineEdit>(rig.window, "Customer"), "Plant 2");
        steps << rig.undoText();
        rig.window.cabinet().show(CabinetPage::Checkout);
        openTab(rig.window, "Plans");
        pasteInto(the<QTableView>(rig.window, "Steps"), "set;-K101;1");
        steps << rig.undoText();
        rig.window.openBoard(rig.skidBoard->address());
        triggerAction(rig.window, "Remove from workspace");
        steps << rig.undoText();
        QCOMPARE(
            steps.join('|').remove("Undo: "),
            "Edit Label of -B12|Import list.csv|Add signals to the scope|Edit Customer|Paste in “Plan 1”|Remove Skid");

        rig.undo();
        QCOMPARE(the<QLabel>(rig.window, "step").text(), "Undone: Remove Skid");
        QCOMPARE(&the<BoardPage>(rig.window).device(), rig.skid);
        for (int step = 0; step < 5; ++step)
            rig.undo();
        EVENTUALLY(rig.skid->isOnline() && rack->connectionCount() == 0);
        QCOMPARE(rig.bench.workspace(), before);
        QCOMPARE(rig.undoText(), "Undo");
        QCOMPARE(rig.skidBoard->writeCount() + rig.relayBoard->writeCount() + rack->writeCount(), 0);
    }

    void aPlanWhoseBoardHasGoneIsOutOfDateAllThroughTheReport()
    {
        EditingRig rig;
        rig.workshop.record().addRun({.title = "Old",
                                      .boards = {{.identity = rig.skid->known()->identity}},
                                      .steps = {{.verdict = CheckVerdict::Passed}}});
        VERIFY_OK(removeBoard(rig.bench, rig.bench.entry(*rig.skid).key()));
        const ReportDocument report = cabinetReport(rig.bench.workspace(), {});
        QCOMPARE(report.json.value("plans")[0]["verdict"], "out-of-date");
        VERIFY_CONTAINS(report.html, "replaced or removed");
    }

    void aFullDiskIsShownForAsLongAsItLasts()
    {
        SKIP_ON_WINDOWS("A process cannot limit the size of its files.");
        EditingRig rig;
        triggerAction(rig.window, "Save workspace");
        chooseFile(rig.window, rig.folder.filePath("job.pinbench"));
        EVENTUALLY(!rig.window.workspace().workspace().path().isEmpty());
        {
            const FullDisk full(0);
            rig.switchOn("-K101");
            rig.workshop.record().addResult({.id = placedOn(*rig.relays, "do1").id,
                                             .verdict = SignalVerdict::Failed,
                                             .comment = "No sound"});
            for (const char *words : {"The result is not in", "will not come back", "The journal cannot"})
                EVENTUALLY(barText(rig.window, "disk").contains(words));
        }
        EVENTUALLY(barText(rig.window, "disk").isEmpty());
        VERIFY_CONTAINS(contentOf(rig.folder.filePath("job.pinbench")), "No sound");
    }

    void traceTriggerAndRecordingFollowASwap()
    {
        EditingRig rig;
        putSignal(*rig.relays, "di4", {.tag = "-B4"});
        putSignal(*rig.relays, "di5", {.tag = "-B5"});
        rig.relayBoard->terminals().hold("di5", 1);
        ScopePage &page = rig.window.cabinet().scopePage();
        page.addSignals({placedOn(*rig.relays, "di4").ref()});
        auto &view = the<ScopeView>(page);
        rig.polls(3);
        click(page, "Trigger");
        click(page, "Arm");
        RecordColumn column = RecordColumn::withUnit(*rig.relays, "di4", "-B4", {});
        column.signalId = placedOn(*rig.relays, "di4").id;
        rig.workshop.recordings().start(rig.folder.filePath("r.csv"), {.columns = {column}},
                                        [](const Result<void> &) {});
        EVENTUALLY(contentOf(rig.folder.filePath("r.csv")).endsWith(",0\n"));

        rig.swap("-B4", "-B5");
        QCOMPARE(view.source().items().first().channel, "di5");
        EVENTUALLY(contentOf(rig.folder.filePath("r.csv")).endsWith(",1\n"));
        rig.polls(15);
        QVERIFY(view.trigger().isArmed() && view.trigger().hitCount() == 0);
        rig.relayBoard->terminals().hold("di5", 0);
        rig.polls(3);
        rig.relayBoard->terminals().hold("di5", 1);
        EVENTUALLY(view.trigger().hitCount() == 1);
    }

    void pastedTagsStandWhereTheyWerePastedAndLostResultsAreNamed()
    {
        EditingRig rig;
        rig.workshop.record().addResult(
            {.id = placedOn(*rig.relays, "do1").id, .verdict = SignalVerdict::Failed});
        rig.import("board,channel,tag\nRelays,,-K9\n");
        const int row = rig.rowOf("-K101");
        const int unplaced = rig.rowOf("-K9");
        selectCells(rig.table(), row, row, SignalRows::Tag);
        QApplication::clipboard()->setText("-K5\n-K101");
        QTest::keyClick(&rig.table(), Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(cell(rig.table(), row, SignalRows::Tag) + cell(rig.table(), row + 1, SignalRows::Tag),
                 "-K5-K101");
        QCOMPARE(rig.rowOf("-K9"), unplaced);
        VERIFY_CONTAINS(barText(rig.window, "results"), "-K102 (FAILED)");
        rig.undo();
        QCOMPARE(barText(rig.window, "results"), "");
        editCell(rig.table(), rig.rowOf("-K102"), SignalRows::Tag, "-K7");
        VERIFY_CONTAINS(cabinetReport(rig.bench.workspace(), {}).html, "tried as -K102");
    }

    void aTrialsJournalWarningGoesWithItsCause()
    {
        SKIP_ON_WINDOWS("A process cannot limit the size of its files.");
        EditingRig rig;
        rig.beginTrial(*rig.relays, "do0");
        {
            const FullDisk full(0);
            click(rig.window, "Switch it on (Space)");
            EVENTUALLY(barText(rig.window, "checkout").contains("The journal cannot"));
        }
        EVENTUALLY(barText(rig.window, "checkout").isEmpty());
    }

    void aListImportedAgainShowsHowTheCabinetDiffers()
    {
        EditingRig rig;
        const QByteArray list = "board,channel,tag\nRelays,do0,-K101\nRelays,do1,-K102\n";
        rig.import(list);
        rig.swap("-K101", "-K102");
        rig.import(list);
        QCOMPARE(cell(rig.table(), rig.rowOf("-K101"), SignalRows::Channel), "do1 (list: do0)");
        rig.table().selectAll();
        triggerAction(rig.window, "Move to the listed channels");
        QCOMPARE(cell(rig.table(), rig.rowOf("-K101"), SignalRows::Channel), "do0");
    }

    void aBoardWaitsForItsAddressAndASignalForItsChannel()
    {
        const auto rack = simulate("eth32");
        EditingRig rig;
        rig.import("board,channel,tag\nRack,p0.0,Y1\n,,Y2\n");
        QCOMPARE(cell(rig.table(), rig.rowOf("Y1"), SignalRows::Present), "no address");
        QVERIFY(qobject_cast<GridModel *>(rig.table().model())->faultOf(rig.rowOf("Y2")).has_value());
        editCell(rig.table(), rig.rowOf("Y2"), SignalRows::Channel, "p0.1");
        VERIFY_CONTAINS(barText(rig.window, "signals"), "its board first");
        editCell(rig.table(), rig.rowOf("Y2"), SignalRows::Channel, "rack/p0.1");

        auto &list = the<QListView>(rig.window, "Boards");
        list.setCurrentIndex(list.model()->index(list.model()->rowCount() - 1, 0));
        VERIFY_CONTAINS(the<QLabel>(rig.window, "awaited").text(), "2 signals");
        click(rig.window, "Give it an address…");
        auto &dialog = the<QDialog>(rig.window);
        enter(the<QLineEdit>(dialog, "Host"), rig.skidBoard->address().toString());
        VERIFY_CONTAINS(barText(dialog), "is the address of “Skid”");
        enter(the<QLineEdit>(dialog, "Host"), rack->address().toString());
        const Device &device = the<BoardPage>(rig.window).device();
        EVENTUALLY(device.isOnline());
        QCOMPARE(device.displayName() + device.labels().signalOn("p0.1").tag, "RackY2");
        rig.undo();
        EVENTUALLY(rack->connectionCount() == 0);
        QCOMPARE(cell(rig.table(), rig.rowOf("Y2"), SignalRows::Present), "no address");
    }

    void plansAndMapsPasteFillUndoAndMarkAlike()
    {
        const auto module = simulate("modbus");
        EditingRig rig;
        const auto tryGrid = [](QTableView &grid, const QString &cells, int column, const QString &filled) {
            pasteInto(grid, cells);
            const auto &model = *qobject_cast<GridModel *>(grid.model());
            QCOMPARE(cell(grid, 2, column), "x");
            QVERIFY(!model.faultOf(0) && model.faultOf(1) && model.faultOf(2));
            selectCells(grid, 0, 2, column);
            QTest::keyClick(&grid, Qt::Key_D, Qt::ControlModifier);
            QCOMPARE(cell(grid, 2, column), filled);
            QVERIFY(!model.faultOf(1) && !model.faultOf(2));
            QTest::keyClick(&grid, Qt::Key_Z, Qt::ControlModifier);
            QCOMPARE(cell(grid, 2, column), "x");
        };
        rig.window.cabinet().show(CabinetPage::Checkout);
        openTab(rig.window, "Plans");
        tryGrid(the<QTableView>(rig.window, "Steps"), "set;Relays/do3;1\nset;x;1\nset;x;1", PlanRows::Target,
                "Relays/do5");

        const Device &device = rig.openOnline(*module);
        triggerAction(rig.window, "Register map…");
        auto &dialog = the<MapDialog>(rig.window);
        showActive(dialog);
        tryGrid(the<QTableView>(dialog, "Map"), "a;coil;16\nb;coil;x\nc;coil;x", 2, "18");
        QTest::keyClick(&dialog, Qt::Key_Y, Qt::ControlModifier);
        click(dialog, "Use this map");
        EVENTUALLY(device.readings().contains("c"));
        rig.undo();
        EVENTUALLY(!device.readings().contains("c"));
        QCOMPARE(module->writeCount(), 0);
    }

    void undoInTheHexEditorIsAboutItsBytes()
    {
        const auto board = simulate("eth32");
        EditingRig rig;
        rig.openOnline(*board);
        openTab(rig.window, "Memory");
        auto &view = the<HexView>(rig.window);
        view.setFocus();
        QTest::keyClick(&view, Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(rig.bench.boards().size(), 3);
    }

    void anOldFileIsRewrittenOnlyBySaving()
    {
        WindowRig rig;
        const Folder folder;
        const QByteArray old = contentOf(FORMAT_FOLDER "/workspace-2-checkout.pinbench");
        const QString path = folder.write("old.pinbench", old);
        rig.window.openFile(path);
        QCOMPARE(rig.bench.boards().size(), 3);
        nameBoard(*rig.bench.boards().first(), "Box");
        QVERIFY(rig.window.workspace().workspace().isModified());
        VERIFY_OK(rig.document.undo());
        QVERIFY(!rig.window.workspace().workspace().isModified());
        rig.window.close();
        EVENTUALLY(!rig.window.isVisible());
        QCOMPARE(contentOf(path), old);
    }
};

PINBENCH_TEST(EditingWindowTest)

} // namespace pinbench::test

#include "editing_window_test.moc"
