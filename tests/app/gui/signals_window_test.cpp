#include "app/bench/document/workspace_json.h"
#include "app/bench/live/open_board.h"
#include "app/gui/signals/signal_table.h"
#include "app/gui/signals/signals_page.h"
#include "protocols/memory/memory_jobs.h"
#include "tests/support/cabinet_rig.h"

#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QListView>

namespace pinbench::test {

class SignalsWindowTest : public QObject
{
    Q_OBJECT

private:
    struct SignalsRig : CabinetRig {
        SignalsRig() : page(window.cabinet().signalsPage()), table(the<SignalTable>(page))
        {
            EVENTUALLY_OR_ABORT(column(SignalRows::Tag) == "-B12|PT101|-K101|SC1");
        }

        [[nodiscard]] QString column(SignalRows::Column which) const
        {
            QStringList cells;
            for (int row = 0; row < table.model()->rowCount(); ++row)
                cells.append(cell(table, row, which));
            return cells.join('|');
        }
        void select(int firstRow, int lastRow, SignalRows::Column which) const
        {
            table.setFocus();
            table.setCurrentIndex(table.model()->index(firstRow, which));
            table.selectionModel()->select(
                QItemSelection(table.currentIndex(), table.model()->index(lastRow, which)),
                QItemSelectionModel::ClearAndSelect);
        }
        void paste(const QString &text) const
        {
            QGuiApplication::clipboard()->setText(text);
            QTest::keyClick(&table, Qt::Key_V, Qt::ControlModifier);
        }
        void type(const QString &text) const
        {
            for (const QChar character : text) {
                if (character == '\t')
                    QTest::keyClick(window.focusWidget(), Qt::Key_Tab);
                else if (character == '\n')
                    QTest::keyClick(window.focusWidget(), Qt::Key_Return);
                else
                    QTest::keyClicks(window.focusWidget(), QString(character));
            }
        }

        SignalsPage &page;
        SignalTable &table;
    };

private slots:
    void valuesAreLiveAndOutputsWork()
    {
        const SignalsRig rig;
        EVENTUALLY(
            cell(rig.table, 1, SignalRows::Present).contains(QRegularExpression(R"(^(5\.0|4\.99)\d* bar)")));
        QTest::mouseClick(rig.table.viewport(), Qt::LeftButton, {}, rig.table.switchRect(2).center());
        EVENTUALLY(cell(rig.table, 2, SignalRows::Present) == "1");
        QCOMPARE(rig.relayBoard->driven("do0"), 1.0);
        editCell(rig.table, 3, SignalRows::Present, "70");
        VERIFY_CONTAINS(barText(rig.page), "Allowed: 0 to 50 Hz. Nothing was sent.");
        editCell(rig.table, 3, SignalRows::Present, "25");
        EVENTUALLY(std::abs(rig.relayBoard->driven("ao0").value_or(0) - 5) < 0.001 &&
                   barText(rig.page).isEmpty());
        rig.skidBoard->terminals().hold("ai0", 0);
        EVENTUALLY(cell(rig.table, 1, SignalRows::Present) == "broken wire");
    }

    void typingNeverSwitches()
    {
        const SignalsRig rig;
        rig.select(2, 2, SignalRows::Present);
        rig.type("Tank heater");
        rig.select(2, 2, SignalRows::Label);
        rig.type("Tank heater 2\tX3 1\tSC 7\n");
        rig.select(3, 3, SignalRows::Present);
        rig.type("12\n40\t");
        rig.polls(2);
        QCOMPARE(rig.relayBoard->writeCount(), 0);
        QCOMPARE(rig.relays->labels().signalOn("do0").terminal, "X3 1");
        QCOMPARE(rig.column(SignalRows::Tag), "-B12|PT101|-K101|SC 7");
        rig.select(2, 2, SignalRows::Present);
        rig.type(" ");
        EVENTUALLY(rig.relayBoard->driven("do0") == 1.0);
    }

    void pasteFillAndUndoWorkOffline()
    {
        const SignalsRig rig;
        rig.skid->close();
        rig.relays->close();
        rig.select(0, 0, SignalRows::Tag);
        rig.paste("S1\tStart\tX9:08\r\n\r\nK5\t\"Two\nlines\"\t\r\nSC2\tSpeed\t\r\n");
        QCOMPARE(rig.column(SignalRows::Tag), "S1||K5|SC2");
        QCOMPARE(rig.column(SignalRows::Label), "Start||Two lines|Speed");
        rig.select(0, 3, SignalRows::Terminal);
        QTest::keyClick(&rig.table, Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(rig.column(SignalRows::Terminal), "X9:08|X9:09|X9:10|X9:11");

        rig.select(2, 2, SignalRows::Tag);
        rig.paste("A\nB\nC\n");
        VERIFY_CONTAINS(barText(rig.page), "The block has 3 rows, and the table only 2");
        rig.paste("A\ns1\n");
        VERIFY_CONTAINS(barText(rig.page), "“s1” belongs to Skid/io14 already. Nothing was changed.");
        QCOMPARE(rig.column(SignalRows::Tag), "S1||K5|SC2");
        for (int step = 0; step < 2; ++step)
            QTest::keyClick(&rig.table, Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(rig.column(SignalRows::Tag) + rig.column(SignalRows::Terminal),
                 "-B12|PT101|-K101|SC1X1:14|||");
    }

    void searchFindsTagsLabelsTerminalsAndChannels()
    {
        const SignalsRig rig;
        for (const auto &[text, channels] :
             {std::pair("heater", "do0"), std::pair("x1:14", "io14"), std::pair("pt1 skid", "ai0"),
              std::pair("io19", "io19"), std::pair("boiler", "")}) {
            typeOver(the<QLineEdit>(rig.page, "Search the signals"), text);
            QCOMPARE(rig.column(SignalRows::Channel), channels);
        }
        const auto &list = the<QListView>(rig.window, "Boards");
        typeOver(the<QLineEdit>(rig.window, "Search"), "Heater");
        QCOMPARE(cell(list, 1, 0), "-K101 Heater");
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                          list.visualRect(list.model()->index(1, 0)).center());
        QCOMPARE(cell(rig.table, rig.table.currentIndex().row(), SignalRows::Tag), "-K101");
    }

    void movingOnlyFindsASpareChannel()
    {
        const SignalsRig rig;
        pickFrom(the<QComboBox>(rig.page, "Kind"), "Digital inputs");
        pickFrom(the<QComboBox>(rig.page, "Board"), "Relays");
        click(rig.page, "Moving only");
        rig.relayBoard->terminals().hold("di9", 1);
        EVENTUALLY(rig.column(SignalRows::Channel).endsWith("di9"));
        QVERIFY(!rig.column(SignalRows::Channel).contains("di8"));
    }

    void scalingTakesPresetsAndReadings()
    {
        const SignalsRig rig;
        rig.select(1, 1, SignalRows::Scaling);
        rig.type("\n");
        auto &dialog = the<QDialog>(rig.window);
        pickFrom(the<QComboBox>(dialog), "4–20 mA over 250");
        typeOver(the<QLineEdit>(dialog, "High point as shown"), "0");
        click(dialog, "Use this scaling");
        VERIFY_CONTAINS(barText(dialog), "different shown values");
        typeOver(the<QLineEdit>(dialog, "High point as shown"), "6");
        click(dialog, "High point: take the present reading");
        click(dialog, "Use this scaling");
        QCOMPARE(rig.skid->labels().signalOn("ai0").points->rawLow, 1);
        EVENTUALLY(cell(rig.table, 1, SignalRows::Present).contains(QRegularExpression(R"(^(6\.00|5\.99))")));
    }

    void anImportIsPreviewedAndMakesBoards()
    {
        const auto rack = simulate("eth32");
        const SignalsRig rig;
        const QString path = rig.folder.write("list.csv", "board,address,channel,tag\nRack," +
                                                              rack->address().toString().toUtf8() +
                                                              ",p0.0,Y1\nRack,,p9.9,Y2\nSkid,,io14,B13\n");
        dropFile(*rig.page.window(), path);
        auto &dialog = the<QDialog>(rig.window);
        VERIFY_CONTAINS(barText(dialog), "2 signals are new. 1 signal takes the place of another");
        QCOMPARE(cell(the<QTableView>(dialog), 0, 2), "B13 (was -B12)");
        QCOMPARE(rig.bench.boards().size(), 2);
        click(dialog, "Use these rows");
        EVENTUALLY(rig.column(SignalRows::Present).endsWith("|0|no such channel"));
        editCell(rig.table, 5, SignalRows::Channel, "p0.1");
        EVENTUALLY(rig.column(SignalRows::Channel).endsWith("|p0.0|p0.1 (list: p9.9)"));
        QCOMPARE(rig.bench.boards().last()->labels().signalOn("p0.1").tag, "Y2");
        QCOMPARE(rack->writeCount(), 0);
    }

    void signalsAreCopiedToAnotherBoard()
    {
        const SignalsRig rig;
        rig.select(0, 0, SignalRows::Tag);
        triggerAction(rig.page, "Copy to another board…");
        auto &dialog = the<QDialog>(rig.window);
        pickFrom(the<QComboBox>(dialog, "To"), "Relays");
        typeOver(the<QLineEdit>(dialog, "Put before each tag"), "2");
        click(dialog, "Copy");
        QCOMPARE(barText(rig.page),
                 "Signals copied to Relays: 1. Left out, because it lacks their channels: 1.");
        QCOMPARE(rig.relays->labels().signalOn("ai0").caption(), "2PT101 Line pressure");
        QCOMPARE(rig.relays->labels().signalOn("ai0").scale, 2.5);
    }

    void aBoardThatComesBackBringsNoSecondTag()
    {
        SignalsRig rig;
        VERIFY_OK(removeBoard(rig.bench, rig.bench.entry(*rig.relays).key()));
        EVENTUALLY(rig.column(SignalRows::Tag) == "-B12|PT101");
        editCell(rig.table, 0, SignalRows::Tag, "-K101");
        const Device &again = rig.openOnline(*rig.relayBoard);
        EVENTUALLY(again.labels().signalOn("do0").label == "-K101 Heater");
        VERIFY_OK(workspaceFromJson(workspaceToJson(rig.bench.workspace())));
    }

    void theOverviewSaysWhatNeedsAttention()
    {
        CabinetRig rig;
        rig.window.cabinet().show(CabinetPage::Overview);
        const auto &summary = the<QLabel>(rig.window, "summary");
        EVENTUALLY(summary.text().endsWith("Nothing needs attention"));
        rig.skidBoard->terminals().hold("ai0", 0);
        rig.relays->setLocked(true);
        EVENTUALLY(summary.text().endsWith("1 board needs attention"));
        const auto &cards = the<QListView>(rig.window, "Cards of the boards");
        VERIFY_CONTAINS(cell(cards, 0, 0), "Broken wire: PT101");
        VERIFY_CONTAINS(cell(cards, 1, 0), "Locked");
        typeOver(the<QLineEdit>(rig.window, "Customer"), "Plant 2");
        QCOMPARE(workspaceFromJson(workspaceToJson(rig.bench.workspace()))->project.customer, "Plant 2");
        QTest::mouseClick(cards.viewport(), Qt::LeftButton, {},
                          cards.visualRect(cards.model()->index(1, 0)).center());
        QCOMPARE(&the<BoardPage>(rig.window).device(), rig.relays);
    }

    void theDemoIsAWiredCabinet()
    {
        WindowRig rig;
        rig.window.startDemo();
        const QList<Device *> boards = rig.bench.boards();
        EVENTUALLY(boards[1]->reading("ai0").value.value_or(0.0).number() > 2 &&
                   boards[0]->reading("io14").value == Value(1.0));
        EVENTUALLY(std::ranges::all_of(boards, &Device::isOnline) &&
                   rig.workshop.demo().simulators()[1]->connectionCount() == 1);
        VERIFY_OK(await(boards[2]->set("do0", 1.0)));
        VERIFY_OK(await(boards[3]->set("dio0", 1.0)));
        EVENTUALLY(boards[1]->reading("p1.6").value == Value(1.0) &&
                   boards[0]->reading("io14").value == Value(0.0));
        const Result<MemoryImage> memory = await(readMemory(
            *boards[1], memoryOf(*boards[1], std::nullopt).value(), {{0, 1}}, std::make_shared<Progress>()));
        QCOMPARE(memory.value().at(0), 'P');
        QVERIFY(std::ranges::none_of(rig.bench.catalog().entries(), &CatalogEntry::isMissing));
    }
};

PINBENCH_TEST(SignalsWindowTest)

} // namespace pinbench::test

#include "signals_window_test.moc"
