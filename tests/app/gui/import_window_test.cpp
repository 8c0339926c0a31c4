#include "app/gui/addressing/assign_dialog.h"
#include "app/gui/check/plan_checkout.h"
#include "app/gui/dialogs/import_dialog.h"
#include "tests/support/folder.h"
#include "tests/support/window_rig.h"

#include <QComboBox>
#include <QTableView>

namespace pinbench::test {

class ImportWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void columnsCanBeGivenAnotherMeaning()
    {
        const Folder folder;
        WindowRig rig;
        rig.shortcut(Qt::Key_I, Qt::ControlModifier | Qt::ShiftModifier);
        auto &dialog = the<AssignDialog>(rig.window);
        dropFile(dialog,
                 folder.write("a.csv", "Scheda;Indirizzo;Riserva\n020000000001;192.0.2.7/24;192.0.2.8/24\n"));
        auto &import = the<ImportDialog>(dialog);
        VERIFY_CONTAINS(barText(import), "There is no header");
        pickFrom(the<QComboBox>(import, "Meaning of Scheda"), "MAC");
        pickFrom(the<QComboBox>(import, "Meaning of Riserva"), "New address");
        QCOMPARE(cell(the<QTableView>(import), 0, 1), "192.0.2.8/24");
        pickFrom(the<QComboBox>(import, "Meaning of Indirizzo"), "New address");
        QCOMPARE(the<QComboBox>(import, "Meaning of Riserva").currentText(), "Not used");
        VERIFY_CONTAINS(barText(import), "not used: “Riserva”");
        click(import, "Use these rows");
        QCOMPARE(cell(the<QTableView>(dialog, "Plan"), 0, 3), "192.0.2.7/24");
        QVERIFY(rig.traffic.isEmpty());
    }

    void planIsShownAsUnderstoodAndSavedWithItsUnits()
    {
        const auto board = simulate("roeth");
        const Folder folder;
        WindowRig rig;
        rig.openOnline(*board);
        rig.shortcut(Qt::Key_T, Qt::ControlModifier);
        openTab(rig.window, "Plans");
        auto &editor = the<PlanCheckout>(rig.window);
        dropFile(
            editor,
            folder.write("a.csv",
                         "Aktion;Kanal;Wert [mV];Toleranz (%)\n# Teil 1\nprüfen;ai3;1.500;10\nwarten;;2,0;"));
        auto &import = the<ImportDialog>(editor);
        QCOMPARE(cell(the<QTableView>(import), 0, 2), "1.35 V to 1.65 V");
        VERIFY_CONTAINS(barText(import), "a.csv, line 2: “# Teil 1” is passed over.");
        click(import, "Use these rows");
        triggerAction(editor, "Save plan…");
        chooseFile(editor, folder.filePath("b.csv"));
        VERIFY_CONTAINS(contentOf(folder.filePath("b.csv")), "expect,ai3,\"1,500\",10 %,mV,");
        QCOMPARE(board->writeCount(), 0);
    }
};

PINBENCH_TEST(ImportWindowTest)

} // namespace pinbench::test

#include "import_window_test.moc"
