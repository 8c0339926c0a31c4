#include "app/gui/check/check_dialog.h"
#include "app/gui/preferences/preferences.h"
#include "app/gui/profile/profile_dialog.h"
#include "app/gui/profile/save_profile_dialog.h"
#include "app/gui/recording/record_dialog.h"
#include "app/gui/workspace/workspace_menu.h"
#include "protocols/base/disk.h"
#include "tests/support/folder.h"
#include "tests/support/window_rig.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QTableView>

namespace pinbench::test {

class CommissionWindowTest : public QObject
{
    Q_OBJECT

private:
    static void clickRow(QTableView &table, int row)
    {
        table.scrollTo(table.model()->index(row, 1));
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          table.visualRect(table.model()->index(row, 1)).center());
    }

    Folder m_folder;

private slots:
    void init() { QVERIFY(QDir(userDataPath({})).removeRecursively()); }

    void oneBoardIsClonedToOthersAndDriftIsShown()
    {
        const Rig golden("eth32");
        VERIFY_OK(golden.set("p0.2", "1"));
        VERIFY_OK(golden.set("p0.2.direction", "output"));
        const auto second = simulate("eth32");
        const auto third = simulate("eth32");
        WindowRig rig;
        rig.openOnline(*golden.board);
        click(rig.window, "Save profile…");
        auto &saving = the<SaveProfileDialog>(rig.window);
        the<QCheckBox>(saving, "Also the levels of the outputs").click();
        click(saving, "Save…");
        chooseFile(saving, m_folder.filePath("rack.json"));
        EVENTUALLY(barText(saving).startsWith("Saved."));
        click(saving, "Close");

        rig.openOnline(*second);
        rig.openOnline(*third);
        click(rig.window, "Apply profile…");
        auto &dialog = the<ProfileDialog>(rig.window);
        click(dialog, "Load profile…");
        chooseFile(dialog, m_folder.filePath("rack.json"));
        EVENTUALLY(barText(dialog).startsWith("Nothing has been written"));
        auto &boards = the<QTableView>(dialog, "Boards");
        QCOMPARE(cell(boards, 0, 1), "It matches the profile.");
        QCOMPARE(cell(the<QTableView>(dialog, "Differences"), 1, 3), "output, starting at 1");
        QCOMPARE(second->writeCount() + third->writeCount(), 0);
        boards.setCurrentIndex(boards.model()->index(1, 0));
        QTest::keyClick(&boards, Qt::Key_Space);
        click(dialog, "Apply to the ticked boards");
        EVENTUALLY(barText(dialog) == "The profile was applied and read back.");
        QCOMPARE(second->driven("p0.2"), 1.0);
        QCOMPARE(third->driven("p0.2"), 1.0);
        click(dialog, "Close");

        const int writes = third->writeCount();
        third->powerCycle();
        EVENTUALLY(barText(rig.window, "drift").contains("“rack”, in p0.2.direction"));
        click(rig.window, "Apply again…");
        auto &again = the<ProfileDialog>(rig.window);
        EVENTUALLY(barText(again).startsWith("Nothing has been written"));
        QCOMPARE(third->writeCount(), writes);
        click(again, "Apply to the ticked boards");
        EVENTUALLY(barText(rig.window, "drift").isEmpty() && third->driven("p0.2") == 1.0);
    }

    void planPassesOnGoodWiringAndFailsOnABrokenWire()
    {
        const auto board = simulate("eth32");
        WindowRig rig;
        rig.openOnline(*board);
        click(rig.window, "Run check…");
        auto &dialog = the<CheckDialog>(rig.window);
        click(dialog, "Load example");
        click(dialog, "Start");
        EVENTUALLY(barText(dialog, "question") == "Is LED 0 lit?");
        QVERIFY(board->driven("p0.0") == 1.0 && !the<QAbstractButton>(dialog, "Close").isEnabled());
        click(dialog, "Yes");
        EVENTUALLY(barText(dialog, "verdict").startsWith("Passed. Steps passed: 15 of 15."));
        QVERIFY(!board->driven("p0.0"));

        board->terminals().disconnect("p1.0");
        click(dialog, "Start");
        EVENTUALLY(barText(dialog, "verdict").startsWith("Failed. Steps passed: 7 of 15."));
        const auto &steps = the<QTableView>(dialog, "Steps");
        QCOMPARE(cell(steps, 7, 6) + cell(steps, 7, 7) + cell(steps, 8, 7), "0FailNot run");
        QVERIFY(!board->driven("p0.0"));
        typeOver(the<QLineEdit>(dialog, "Operator"), "Night shift");
        click(dialog, "Save report…");
        chooseFile(dialog, m_folder.filePath("report.html"));
        EVENTUALLY(barText(dialog, "verdict").contains("The report was saved"));
        VERIFY_CONTAINS(contentOf(m_folder.filePath("report.html")), "Night shift");
    }

    void planIsBuiltWithoutATextEditor()
    {
        const auto board = simulate("roeth");
        WindowRig rig;
        rig.openOnline(*board);
        rig.shortcut(Qt::Key_T, Qt::ControlModifier);
        auto &dialog = the<CheckDialog>(rig.window);
        const auto add = [&](const char *action, const char *target, const char *value) {
            pickFrom(the<QComboBox>(dialog, "Action"), action);
            the<QComboBox>(dialog, "Target").setEditText(target);
            the<QComboBox>(dialog, "Value").setEditText(value);
            click(dialog, "Add step");
        };
        add("expect", "di0", "1");
        add("set", "do0", "7");
        VERIFY_CONTAINS(barText(dialog, "verdict"), "Step 2: do0");
        add("set", "do0", "1");
        click(dialog, "Move up");
        click(dialog, "Start");
        EVENTUALLY(barText(dialog, "verdict").startsWith("Passed"));
        click(dialog, "Close");
        click(the<QMessageBox>(dialog), "Cancel");
        click(dialog, "Save plan…");
        chooseFile(dialog, m_folder.filePath("plan.csv"));
        VERIFY_CONTAINS(contentOf(m_folder.filePath("plan.csv")),
                        "note\r\nset,do0,1,,\r\nexpect,di0,1,,\r\n");
    }

    void wiringCheckTicksInputsAndFlagsABridge()
    {
        const auto board = simulate("roeth", "di=8&do=8&ttl=0");
        board->terminals().disconnectAll();
        WindowRig rig;
        Device &device = rig.openOnline(*board);
        click(rig.window, "Run check…");
        auto &dialog = the<CheckDialog>(rig.window);
        openTab(dialog, "Wiring");
        click(dialog, "Start");
        auto &pins = the<QTableView>(dialog, "Pins");
        const auto row = [&](const char *name) {
            return pins.model()->match(pins.model()->index(0, 0), Qt::DisplayRole, name).first().row();
        };
        board->terminals().hold("di0", 1);
        EVENTUALLY(cell(pins, row("di0"), 6) == "Pass");
        board->terminals().hold("di1", 1);
        board->terminals().hold("di2", 1);
        EVENTUALLY(cell(pins, row("di1"), 5) == "moved together with di2");
        QCOMPARE(board->writeCount(), 0);

        for (const char *output : {"do0", "do1"}) {
            clickRow(pins, row(output));
            EVENTUALLY(the<QAbstractButton>(dialog, "switch").isEnabled());
            click(dialog, "switch");
            EVENTUALLY(the<QAbstractButton>(dialog, "It works").isEnabled());
            QCOMPARE(board->driven(output), 1.0);
            if (output == QLatin1StringView("do0"))
                click(dialog, "It works");
        }
        QCOMPARE(board->driven("do0"), 0.0);
        click(dialog, "Finish");
        EVENTUALLY(barText(dialog, "verdict").startsWith("Failed. Steps passed: 2 of 16."));
        QCOMPARE(device.reading("do1").value->number(), 0);
    }

    void recordingGoesOnBehindAnotherBoard()
    {
        const auto board = simulate("fmodtcp");
        const auto other = simulate("roeth");
        WindowRig rig;
        rig.openOnline(*board);
        click(rig.window, "Record…");
        auto &dialog = the<RecordDialog>(rig.window);
        click(dialog, "Start recording…");
        const QString path = m_folder.filePath("recording.csv");
        chooseFile(dialog, path);
        EVENTUALLY(the<QLabel>(rig.window, "recording").text().contains("recording.csv"));
        rig.openOnline(*other);
        const qsizetype rows = contentOf(path).count('\n');
        EVENTUALLY(contentOf(path).count('\n') > rows + 5);
        QVERIFY(contentOf(path).startsWith("time,ai0,"));
        rig.window.close();
        VERIFY_CONTAINS(the<QMessageBox>(rig.window).text(), "would stop");
    }

    void exampleProfileSuitsTheDemoBench()
    {
        WindowRig rig;
        rig.window.startDemo();
        EVENTUALLY(rig.openOnline(*rig.bench.demo().at(1)).reading("p1.0").value == Value(1.0) &&
                   rig.bench.demo().at(1)->connectionCount() == 1);
        click(rig.window, "Apply profile…");
        auto &dialog = the<ProfileDialog>(rig.window);
        click(dialog, "Load example");
        EVENTUALLY(barText(dialog).startsWith("Nothing has been written"));
        click(dialog, "Apply to the ticked boards");
        EVENTUALLY(barText(dialog) == "The profile was applied and read back.");
    }
};

PINBENCH_TEST(CommissionWindowTest)

} // namespace pinbench::test

#include "commission_window_test.moc"
