#include "app/bench/document/workspace_json.h"
#include "app/bench/live/open_board.h"
#include "app/bench/recording/recording_reader.h"
#include "app/gui/scope/scope_page.h"
#include "protocols/base/clock.h"
#include "tests/support/cabinet_rig.h"
#include "widgets/controls/progress_row.h"
#include "widgets/io/pin_tile.h"
#include "widgets/scope/pixel_columns.h"
#include "widgets/scope/scope_chart.h"
#include "widgets/scope/scope_view.h"
#include "widgets/scope/trace_table.h"
#include "widgets/scope/trigger_panel.h"

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QTabWidget>
#include <QTableView>

namespace pinbench::test {

class ScopeWindowTest : public QObject
{
    Q_OBJECT

private:
    struct ScopeRig : CabinetRig {
        ScopeRig() : page(window.cabinet().scopePage()), view(the<ScopeView>(page)), chart(view.chart())
        {
            page.addSignals({placedOn(*skid, "ai0").ref(), placedOn(*relays, "do0").ref(),
                             placedOn(*relays, "ao0").ref(), placedOn(*skid, "io14").ref()});
            polls(3);
        }

        [[nodiscard]] QString lanes() const
        {
            QStringList keys;
            for (const Lane &lane : chart.painter().lanes())
                keys.append(lane.isPin() ? chart.painter().traces().at(lane.traces.first()).shortName
                                         : lane.key);
            return keys.join('|');
        }
        void pulseDoor() const
        {
            for (const double level : {1, 0}) {
                skidBoard->terminals().hold("io14", level);
                polls(4);
            }
        }

        ScopePage &page;
        ScopeView &view;
        ScopeChart &chart;
    };

private slots:
    void lanesFollowUnitsAndTheWorkspaceKeepsThem()
    {
        ScopeRig rig;
        QCOMPARE(rig.lanes(), "bar|-K101|Hz|-B12");
        auto &search = the<QLineEdit>(rig.page, "Add a signal");
        typeOver(search, "relays cnt0");
        emit search.returnPressed();
        QTableView &table = rig.view.table();
        showActive(rig.window);
        table.setFocus();
        table.selectRow(4);
        triggerAction(table, "Show the rate");
        QTest::keyClick(&table, Qt::Key_Up, Qt::ControlModifier);
        table.selectRow(1);
        QTest::keyClick(&table, Qt::Key_Delete);
        QCOMPARE(rig.lanes(), "bar|Hz|1/s|-B12");

        rig.window.openBoard(rig.relays->address());
        QTest::keyClick(&the<PinTile>(rig.window, "di0"), Qt::Key_Return);
        pickFromMenu("Show in the scope");
        QVERIFY(rig.chart.isVisible());
        rig.workshop.document().open(workspaceFromJson(workspaceToJson(rig.bench.workspace())).value());
        EVENTUALLY(rig.lanes() == "bar|Hz|1/s|-B12|Relays/di0");
    }

    void cursorsSnapToEdgesAndMeasure()
    {
        const ScopeRig rig;
        pickFrom(the<QComboBox>(rig.page, "Time window"), "10 seconds");
        rig.skidBoard->terminals().hold("ai0", 4.5);
        VERIFY_OK(await(rig.relays->set("do0", 1.0)));
        rig.polls(15);
        VERIFY_OK(await(rig.relays->set("do0", 0.0)));
        rig.polls(10);
        click(rig.page, "Pause");
        const auto &steps = rig.relays->history().track("do0")->steps.steps();
        const int y = rig.chart.painter().lanes().at(1).top + 5;
        for (const std::size_t edge : {1, 2})
            QTest::mouseClick(rig.chart.viewport(), Qt::LeftButton, {},
                              {qRound(rig.chart.xOf(steps.at(edge).time)) + 4, y});
        QCOMPARE(rig.chart.frame().cursors[0], steps.at(1).time);
        QCOMPARE(rig.chart.frame().cursors[1], steps.at(2).time);
        const QTableView &table = rig.view.table();
        QCOMPARE(cell(table, 1, TraceTable::Difference) + cell(table, 1, TraceTable::Edges) +
                     cell(table, 1, TraceTable::Mean),
                 "-11100 % on");
        QVERIFY(std::abs(cell(table, 0, TraceTable::Maximum).toDouble() - 10) < 0.02);
        VERIFY_CONTAINS(the<QLabel>(rig.page, "facts").text(),
                        "B − A = " + durationText(steps.at(2).time - steps.at(1).time));
        VERIFY_CONTAINS(the<QLabel>(rig.page, "facts").text(), "Read every");
        QTest::keyClick(&rig.chart, Qt::Key_Left, Qt::ControlModifier);
        QCOMPARE(rig.chart.frame().cursors[1], steps.at(1).time);

        const TimeSpan paused = rig.chart.frame().span;
        QTest::keyClick(&rig.chart, Qt::Key_Plus);
        QVERIFY(std::abs(rig.chart.frame().span.length() - 8) < 1e-6);
        click(rig.page, "Reset view");
        EVENTUALLY(rig.chart.frame().span.end > paused.end && !rig.chart.frame().cursors[0]);
    }

    void theValueLiesWithinItsFigures()
    {
        const ScopeRig rig;
        click(rig.page, "Pause");
        const QString shown = cell(rig.view.table(), 0, TraceTable::First);
        rig.skidBoard->terminals().hold("ai0", 1);
        rig.polls(25);
        QCOMPARE(cell(rig.view.table(), 0, TraceTable::First), shown);
        QVERIFY(shown.section(' ', 0, 0).toDouble() >=
                cell(rig.view.table(), 0, TraceTable::Minimum).toDouble());
    }

    void edgesBetweenPollsAppear()
    {
        const Rig rig("eth32", {}, {.pollInterval = 1h, .historyBudget = std::make_shared<HistoryBudget>()});
        VERIFY_OK(rig.set("p2.1.events", "on"));
        const QSignalSpy polls(rig.device.get(), &Device::polled);
        for (const double level : {1, 0}) {
            const qint64 before = rig.device->history().events().total();
            rig.board->terminals().hold("p2.1", level);
            EVENTUALLY(rig.device->history().events().total() > before);
            // This publishes the readings of the last poll again, which must add no edge.
            VERIFY_OK(rig.set("led0", QString::number(level)));
        }
        QCOMPARE(Series{.steps = &rig.device->history().track("p2.1")->steps}.figures(0, benchTime())->edges,
                 2);
    }

    void aTriggerCatchesWhileItsPageIsHidden()
    {
        ScopeRig rig;
        pickFrom(the<QComboBox>(rig.page, "Time window"), "2 seconds");
        click(rig.page, "Trigger");
        pickFrom(the<QComboBox>(rig.page, "Signal of the trigger"), "-B12");
        pickFrom(the<QComboBox>(rig.page, "Direction of the trigger"), "falls");
        click(rig.page, "Repeatedly");
        click(rig.page, "Arm");
        rig.window.cabinet().show(CabinetPage::Overview);
        rig.pulseDoor();
        rig.pulseDoor();
        const QList<TriggerHit> &hits = rig.view.trigger().hits();
        EVENTUALLY(hits.size() == 2 && !hits.last().copies.isEmpty());
        QCOMPARE(hits.first().what, "-B12 fell to 0");
        QVERIFY(rig.chart.isPaused() &&
                std::abs(rig.chart.frame().span.start - (hits.last().time - 1.5)) < 1e-6);

        // The history lets the night go, and the hit still shows what came before it.
        rig.polls(40);
        while (rig.skid->history().dropOldest()) {
        }
        rig.window.cabinet().show(CabinetPage::Scope);
        the<QListWidget>(rig.page, "Hits").setCurrentRow(1);
        QCOMPARE(cell(rig.view.table(), 3, TraceTable::Maximum), "1");
        QCOMPARE(rig.bench.workspace().scope.triggerSignal, placedOn(*rig.skid, "io14").ref());
        rig.window.close();
        VERIFY_CONTAINS(the<QMessageBox>(rig.window).text(), "with 2 hits");
    }

    void aThresholdTriggersOnceInTheUsersUnit()
    {
        const ScopeRig rig;
        click(rig.page, "Trigger");
        click(rig.page, "Arm");
        VERIFY_CONTAINS(barText(rig.page, "scope"), "Type the level");
        typeOver(the<QLineEdit>(rig.page, "Level of the trigger"), "6000 mbar");
        click(rig.page, "Arm");
        for (const double volts : {2.8, 3.0, 2.0, 3.0}) {
            QCOMPARE(rig.view.trigger().hitCount() > 0 && volts == 2.8, false);
            rig.skidBoard->terminals().hold("ai0", volts);
            rig.polls(10);
        }
        EVENTUALLY(!rig.view.trigger().isArmed());
        QCOMPARE(rig.view.trigger().hitCount(), 1);
        VERIFY_CONTAINS(rig.view.trigger().hits().first().what, "PT101 rose to 6.2");
    }

    void aTriggerWhoseSignalGoesSaysSoAndTakesNoOther()
    {
        ScopeRig rig;
        click(rig.page, "Trigger");
        enter(the<QLineEdit>(rig.page, "Level of the trigger"), "9");
        QVERIFY(rig.view.trigger().isArmed());
        VERIFY_OK(removeBoard(rig.bench, rig.bench.entry(*rig.skid).key()));
        EVENTUALLY(!rig.view.trigger().isArmed());
        rig.window.cabinet().show(CabinetPage::Scope);
        VERIFY_CONTAINS(barText(rig.page, "scope"), "disarmed");
        QVERIFY(!rig.view.triggerPanel().item());
        VERIFY_OK(rig.document.undo());
        EVENTUALLY(the<QComboBox>(rig.page, "Signal of the trigger").currentText().startsWith("PT101"));
    }

    void aReadingHoldsUntilTheNextWhenTheyAreFarApart()
    {
        SampleStore store;
        store.addColumn([](double) { return 0.0F; });
        store.append(1, std::array{0.0F});
        store.append(2, std::array{8.0F});
        PixelColumns columns({1, 3}, 100, 3);
        const std::vector<PixelColumn> &drawn = columns.of({&store});
        QCOMPARE(drawn[48].high, 0);
        QCOMPARE(std::pair(drawn[50].low, drawn[50].high), std::pair(0.0F, 8.0F));
    }

    void aRecordingKeepsItsNoticesAndIsNotExportedOver()
    {
        WindowRig rig;
        const Folder folder;
        const QByteArray rows =
            "time;a [V],,\n2026-01-01 10:00:00;1,5,\n2026-01-01 10:00:01; 2,5,\n2026-01-01 10:00:0";
        const QString path = folder.write("cut.csv", rows);
        rig.window.openFile(path);
        EVENTUALLY(barText(rig.window, "notices").contains("cut short"));
        auto &view = the<ScopeView>(rig.window);
        QCOMPARE(view.source().traceOf(0).range.unit, "V");
        QCOMPARE(view.source().traceOf(0).range.maximum, 2.5);
        view.exportCsv(path);
        VERIFY_CONTAINS(barText(rig.window, "scope"), "another name");
        QCOMPARE(contentOf(path), rows);
    }

    void noiseAtTheLevelIsOneHit()
    {
        CrossingFinder finder({TriggerRule::Slope::Rising, 5}, 0.1);
        QString hits;
        for (const double value : {4.0, 5.01, 4.99, 5.02, 4.0, std::nan(""), 6.0, 4.0, 6.0})
            hits += finder.crosses(value) ? 'x' : '.';
        QCOMPARE(hits, ".x......x");
    }

    void whatIsInViewIsExported()
    {
        const ScopeRig rig;
        rig.pulseDoor();
        click(rig.page, "Pause");
        rig.view.exportCsv(rig.folder.filePath("view.csv"));
        EVENTUALLY(barText(rig.page, "scope").startsWith("Rows saved"));
        const auto history = readRecording(rig.folder.filePath("view.csv")).value();
        QCOMPARE(history->columns[0].name + history->columns[0].range.unit, "PT101 Line pressurebar");
        QVERIFY(std::abs(history->columns[0].range.maximum - 5) < 0.02);
        QCOMPARE(history->seriesOf(history->columns[3]).figures(0, 1e9)->edges, 2);
        rig.view.exportPicture(rig.folder.filePath("view.png"));
        QVERIFY(QImage(rig.folder.filePath("view.png")).width() > 1000);
        rig.view.exportPicture(rig.folder.filePath("no/view.png"));
        VERIFY_CONTAINS(barText(rig.page, "scope"), "Cannot write");
    }

    void aRecordingOfTwoBoardsIsMadeAndOpened()
    {
        ScopeRig rig;
        click(rig.page, "Record these…");
        auto &dialog = the<QDialog>(rig.window);
        click(dialog, "Start recording…");
        const QString path = rig.folder.filePath("job.csv");
        chooseFile(dialog, path);
        EVENTUALLY(contentOf(path).count('\n') > 2);
        rig.relays->close();
        rig.pulseDoor();
        rig.pulseDoor();
        click(rig.window, "Stop recording");
        click(rig.window, "Open it");
        EVENTUALLY(lookFor<ScopeView>(rig.page) != &rig.view);
        auto &opened = the<ScopeView>(rig.page);
        QCOMPARE(cell(opened.table(), 0, TraceTable::Name), "PT101 Line pressure");
        QCOMPARE(cell(opened.table(), 2, TraceTable::Edges) + cell(opened.table(), 3, TraceTable::First),
                 "4–");
        click(opened, "Trigger");
        pickFrom(the<QComboBox>(opened, "Signal of the trigger"), "-B12");
        click(opened, "Find");
        QCOMPARE(opened.trigger().hitCount(), 2);
    }

    void aRecordingOfTheReleaseOpensByDropAndCanBeCancelled()
    {
        WindowRig rig;
        dropFile(rig.window, FORMAT_FOLDER "/recording.csv");
        EVENTUALLY(!the<ScopeView>(rig.window).source().isLive());
        QCOMPARE(the<ScopeView>(rig.window).source().items().size(), 3);
        const QTabWidget &tabs = the<QTabWidget>(rig.window);
        rig.window.openFile(FORMAT_FOLDER "/recording.csv");
        emit rig.window.findChild<ScopePage *>()
            ->findChild<ProgressRow *>("opening")
            ->findChild<QAbstractButton *>()
            ->clicked();
        EVENTUALLY(!rig.window.findChild<ProgressRow *>("opening")->isBusy());
        QCOMPARE(tabs.count(), 2);
    }
};

PINBENCH_TEST(ScopeWindowTest)

} // namespace pinbench::test

#include "scope_window_test.moc"
