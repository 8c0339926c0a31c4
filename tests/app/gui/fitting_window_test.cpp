#include "app/bench/check/plan_runner.h"
#include "app/bench/document/workspace_json.h"
#include "app/gui/fitting/map_dialog.h"
#include "tests/support/folder.h"
#include "tests/support/window_rig.h"
#include "widgets/io/pin_tile.h"

#include <QCheckBox>
#include <QComboBox>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableView>

namespace pinbench::test {

class FittingWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void chipIsAttachedOnRequestAndKeptWithNamedCommands()
    {
        const auto board = simulate("lani2c", "chips=all");
        WindowRig rig;
        MainWindow &window = rig.window;
        const Device &device = rig.openOnline(*board);
        click(window, "Scan bus");
        const auto &transcript = the<QPlainTextEdit>(window, "Transcript");
        EVENTUALLY(transcript.toPlainText().contains("0x48 may be: ads1115, ina219, lm75, tmp102"));
        QVERIFY(device.description().channels.isEmpty());
        typeOver(the<QLineEdit>(window, "Address (7-bit, hex)"), "48");
        QVERIFY(!the<QAbstractButton>(window, "Attach").isEnabled());
        pickFrom(the<QComboBox>(window, "Chip"), "lm75");
        click(window, "Attach");
        EVENTUALLY(the<QLabel>(window, "chips").text() == "lm75@0x48: temp 23.5 °C");
        VERIFY_CONTAINS(transcript.toPlainText(), "may be");
        EVENTUALLY(!rig.bench.catalog().search("lm75").isEmpty());

        typeOver(the<QLineEdit>(window, "Address (7-bit, hex)"), "4a");
        pickFrom(the<QComboBox>(window, "Chip"), "ads1115");
        click(window, "Attach");
        VERIFY_CONTAINS(the<QMessageBox>(window).text(), "takes writes");
        click(the<QMessageBox>(window), "Cancel");
        QCOMPARE(device.fitting().chips.size(), 1);

        showActive(window);
        board->terminals().hold("lm75@0x48.temp", -25);
        enter(the<QLineEdit>(window, "Command"), "w1@0x48 0 r2");
        EVENTUALLY(
            the<QLabel>(window, "reply")
                .text()
                .startsWith(
                    "decimal 231 0, signed -25 0\n16 bits, high byte first 59136, signed -6400\n16 bits, low byte first 231"));
        the<QCheckBox>(window, "Repeat").click();
        board->terminals().hold("lm75@0x48.temp", 1);
        EVENTUALLY(transcript.toPlainText().contains("0x01 0x00"));
        board->terminals().hold("i2c@0x48", 0);
        EVENTUALLY(!the<QCheckBox>(window, "Repeat").isChecked());
        the<QPushButton>(window, "Named commands").menu()->popup({});
        pickFromMenu("Keep this");
        the<QInputDialog>(window).setTextValue("Temperature");
        the<QInputDialog>(window).accept();

        const WorkspaceBoard stored =
            workspaceFromJson(workspaceToJson(rig.bench.workspace()))->boards.constFirst();
        QCOMPARE(stored.commands.value("Temperature"), "w1@0x48 0x00 r2");
        QVERIFY(stored.fitting == device.fitting());
    }

    void moduleIsBrowsedAndThenMappedInAFewClicks()
    {
        const auto board = simulate("modbus");
        VERIFY_OK(await(connectTo(board->address())->set("setpoint", 4.25)));
        WindowRig rig;
        MainWindow &window = rig.window;
        const Device &device = rig.openOnline(*board);
        VERIFY_CONTAINS(barText(window, "caution"), "watchdog");
        enter(the<QLineEdit>(window, "Address, from 0"), "50");
        EVENTUALLY(the<QLabel>(window, "status").text().contains("no such address"));
        pickFrom(the<QComboBox>(window, "Word order"), "cdab");
        enter(the<QLineEdit>(window, "Address, from 0"), "100");
        const auto &registers = the<QTableView>(window, "Registers");
        EVENTUALLY(cell(registers, 0, 8) == "4.25");
        QCOMPARE(cell(registers, 0, 1), "40101");

        click(window, "Edit the map…");
        auto &dialog = the<MapDialog>(window);
        click(dialog, "Add");
        pickFrom(the<QComboBox>(dialog, "Kind of channel"), "outputs");
        typeOver(the<QLineEdit>(dialog, "Address, from 0"), "16");
        click(dialog, "Add");
        QCOMPARE(barText(dialog), "16 channels. 8 can be written.");
        auto &table = the<QTableView>(dialog, "Map");
        editCell(table, 9, 2, "16");
        click(dialog, "Use this map");
        VERIFY_CONTAINS(barText(dialog), "Row 10: do1 overlaps do0");
        editCell(table, 9, 2, "17");
        click(dialog, "Use this map");
        EVENTUALLY(device.readings().contains("do7"));
        showActive(window);
        openTab(window, "I/O");
        clickSwitch(the<PinTile>(window, "do1"));
        EVENTUALLY(device.reading("di1").value == Value(1.0));

        triggerAction(window, "Register map…");
        auto &again = the<MapDialog>(window);
        editCell(the<QTableView>(again, "Map"), 9, 2, "30");
        click(again, "Use this map");
        VERIFY_CONTAINS(barText(window, "waiting"), "waits until these are put back");
        VERIFY_CONTAINS(barText(window, "waiting"), "/do1");
        QCOMPARE(device.fitting().map.at(9).place.address, 17);
        click(window, "Cancel the step");
        putSignal(device, "do1", {.tag = "-K2"});
        const SignalId id = placedOn(device, "do1").id;
        rig.workshop.record().addResult({.id = id, .verdict = SignalVerdict::Passed});
        QCOMPARE(CheckoutSheet::of(workspaceFromJson(workspaceToJson(rig.bench.workspace())).value())
                     .line(id)
                     ->verdictText(),
                 "Passed");
        triggerAction(window, "Register map…");
        editCell(the<QTableView>(the<MapDialog>(window), "Map"), 9, 2, "30");
        click(the<MapDialog>(window), "Use this map");
        click(window, "Put back and go on");
        EVENTUALLY(device.fitting().map.at(9).place.address == 30);
        QCOMPARE(board->driven("do1"), 0.0);
        EVENTUALLY(rig.workshop.record().sheet().line(id)->verdictText() == "Out of date");

        triggerAction(window, "Register map…");
        auto &last = the<MapDialog>(window);
        editCell(the<QTableView>(last, "Map"), 9, 0, "pump");
        editCell(the<QTableView>(last, "Map"), 9, 2, "40");
        click(last, "Use this map");
        VERIFY_CONTAINS(the<QMessageBox>(last).text(), "-K2");
        click(the<QMessageBox>(last), "Remove");
        EVENTUALLY(
            barText(window, "caution").contains("No reading: pump. The module refuses to read coil 40"));
    }
};

PINBENCH_TEST(FittingWindowTest)

} // namespace pinbench::test

#include "fitting_window_test.moc"
