#include "app/bench/document/workspace_file.h"
#include "app/bench/report/cabinet_report.h"
#include "app/gui/check/plan_rows.h"
#include "app/gui/fitting/map_dialog.h"
#include "app/gui/grid/grid_model.h"
#include "app/gui/scope/scope_page.h"
#include "app/gui/signals/signal_rows.h"
#include "app/gui/signals/signal_table.h"
#include "app/gui/signals/signals_page.h"
#include "app/gui/workspace/workspace_menu.h"
#include "protocols/base/disk.h"
#include "tests/support/cabinet_rig.h"
#include "tests/support/maps.h"
#include "tests/support/system.h"
#include "widgets/controls/message_area.h"
#include "widgets/controls/message_bar.h"
#include "widgets/io/pin_tile.h"
#include "widgets/memory/hex_view.h"
#include "widgets/scope/scope_view.h"
#include "widgets/scope/trigger_panel.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QMenu>
#include <QMessageBox>
#include <QStackedWidget>

namespace pinbench::test {

class EditingWindowTest : public QObject
{
    Q_OBJECT

private:
    struct EditingRig : CabinetRig {
        EditingRig()
        {
            putSignal(*relays, "do1", {.label = "Fan", .tag = "-K102"});
            document.clearSteps();
        }

        [[nodiscard]] QString undoText() const
        {
            return window.findChild<QAction *>("undo")->text().remove('&');
        }
        void undo() { window.findChild<QAction *>("undo")->trigger(); }
        void redo() { window.findChild<QAction *>("redo")->trigger(); }
        [[nodiscard]] QString tagOn(const QString &channel) const
        {
            return relays->labels().signalOn(channel).tag;
        }
        SignalTable &table() { return the<SignalTable>(window.cabinet().signalsPage()); }

        int rowOf(const QString &tag)
        {
            const QAbstractItemModel &rows = *table().model();
            return rows.match(rows.index(0, SignalRows::Tag), Qt::DisplayRole, tag, 1, Qt::MatchExactly)
                .value(0)
                .row();
        }

        void swap(const QString &one, const QString &other)
        {
            table().clearSelection();
            for (const QString &tag : {one, other})
                table().selectionModel()->select(table().model()->index(rowOf(tag), 0),
                                                 QItemSelectionModel::Select);
            click(window, "Swap channels");
        }

        void switchOn(const QString &tag)
        {
            const int writes = relayBoard->writeCount();
            QTest::mouseClick(table().viewport(), Qt::LeftButton, {},
                              table().switchRect(rowOf(tag)).center());
            EVENTUALLY_OR_ABORT(relayBoard->writeCount() > writes);
            polls(2);
        }

        void beginTrial(const Device &device, const QString &channel)
        {
            window.cabinet().show(CabinetPage::Checkout);
            the<QTableView>(window, "Signals to try")
                .selectRow(int(workshop.record().sheet().places.value(placedOn(device, channel).id)));
            polls(3);
        }

        void import(const QByteArray &list)
        {
            window.openFile(folder.write("list.csv", list));
            click(the<QDialog>(window), "Use these rows");
            showActive(window);
        }
    };

    static void selectCells(QTableView &grid, int firstRow, int lastRow, int column)
    {
        grid.setFocus();
        EVENTUALLY_OR_ABORT(grid.hasFocus());
        grid.setCurrentIndex(grid.model()->index(firstRow, column));
        grid.selectionModel()->select({grid.currentIndex(), grid.model()->index(lastRow, column)},
                                      QItemSelectionModel::ClearAndSelect);
    }

    static void pasteInto(QTableView &grid, const QString &cells)
    {
        selectCells(grid, 0, 0, 0);
        QApplication::clipboard()->setText(QString(cells).replace(';', '\t'));
        QTest::keyClick(&grid, Qt::Key_V, Qt::ControlModifier);
    }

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
        VERIFY_CONTAINS(barText(rig.window, "window"), "A plan is running");
        click(rig.window, "Stop");
        EVENTUALLY(barText(rig.window, "checkout").startsWith("Incomplete") &&
                   barText(rig.window, "window").isEmpty());
        rig.undo();
        QCOMPARE(cell(grid, 0, PlanRows::Value) + cell(grid, 0, PlanRows::Outcome), "1");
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

    void aFullDiskIsShownForAsLongAsItLasts()
    {
        SKIP_ON_WINDOWS("It has no limit on the size of files.");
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

    void aHiddenPagesMessageDoesNotLiftAShownOne()
    {
        QStackedWidget pages;
        QList<MessageBar *> bars;
        for (int index = 0; index < 2; ++index) {
            auto *page = new QWidget;
            auto *area = new MessageArea(*page);
            area->add(bars.emplaceBack(new MessageBar(MessageBar::Closing::ByUser)));
            (new QVBoxLayout(page))->addWidget(area);
            pages.addWidget(page);
        }
        pages.resize(600, 400);
        pages.show();
        bars.first()->showMessage(Tone::Info, "Hidden later");
        pages.setCurrentIndex(1);
        bars.last()->showMessage(Tone::Info, "Shown");
        QCoreApplication::processEvents();
        const QPoint place = bars.last()->mapTo(&pages, QPoint());
        QCoreApplication::postEvent(bars.first()->parentWidget(), new QEvent(QEvent::LayoutRequest));
        QCoreApplication::processEvents();
        QCOMPARE(bars.last()->mapTo(&pages, QPoint()), place);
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
        VERIFY_CONTAINS(barText(rig.window, "window"), "is locked");
        device.setLocked(false);
        rig.undo();
        QCOMPARE(rig.bench.boards().size(), 3);
        click(the<QMessageBox>(rig.window), "Put back");
        EVENTUALLY(rig.bench.boards().size() == 2);
        QCOMPARE(board->driven("do4"), 0.0);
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
