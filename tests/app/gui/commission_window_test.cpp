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
        EVENTUALLY(rig.openOnline(*rig.workshop.demo().simulators().at(1)).reading("p1.0").value ==
                       Value(1.0) &&
                   rig.workshop.demo().simulators().at(1)->connectionCount() == 1);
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
