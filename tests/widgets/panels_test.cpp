#include "tests/support/ui.h"
#include "widgets/controls/value_editor.h"
#include "widgets/io/pin_tile.h"
#include "widgets/registers/register_model.h"
#include "widgets/scope/trace_table.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QTableView>

namespace pinbench::test {

class PanelsTest : public QObject
{
    Q_OBJECT

private slots:
    void gridWorksFromTheKeyboard()
    {
        PageRig rig("fmodtcp", "I/O");
        rig.polls(2);
        the<PinTile>(rig.page, "io1").setFocus();
        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Down, Qt::Key_Down, Qt::Key_Space})
            QTest::keyClick(rig.page.focusWidget(), key);
        auto &tile = the<PinTile>(rig.page, "io18");
        QCOMPARE(rig.page.focusWidget(), &tile);
        rig.polls(2);
        QCOMPARE(rig.board->writeCount(), 0);

        QTest::keyClick(&tile, Qt::Key_Return);
        pickFromMenu("Make output, starting on");
        EVENTUALLY(tile.state().direction == PinDirection::Output);
        QCOMPARE(rig.board->driven("io18"), 1.0);
        QTest::keyClick(&tile, Qt::Key_Space);
        QCOMPARE(tile.state().freshness, Freshness::Pending);
        QCOMPARE(tile.state().level, true);
        EVENTUALLY(tile.state().level == false);
        QVERIFY(tile.isFlashing());
    }

    void highOutputBecomesAnInputWithoutAPullUp()
    {
        PageRig rig("eth32", "I/O");
        VERIFY_OK(rig.set("p2.0.direction", "output"));
        VERIFY_OK(rig.set("p2.0", "1"));
        QTest::keyClick(&the<PinTile>(rig.page, "p2.0"), Qt::Key_Return);
        pickFromMenu("Make input");
        EVENTUALLY(rig.get("p2.0.direction") == "input" && rig.get("p2.0.pullup") == "off");
    }

    void onlyTheSwitchItselfSwitches()
    {
        PageRig rig("fmodtcp", "I/O");
        VERIFY_OK(rig.set("io5.direction", "output"));
        auto &tile = the<PinTile>(rig.page, "io5");
        QTest::mouseClick(&tile, Qt::LeftButton, {}, {8, 8});
        QCOMPARE(tile.state().freshness, Freshness::Confirmed);
        for (int clicks = 0; clicks < 3; ++clicks)
            clickSwitch(tile);
        EVENTUALLY(tile.state().freshness == Freshness::Confirmed);
        QCOMPARE(rig.board->driven("io5"), 1.0);
    }

    void portValueChangesOutputsOnly()
    {
        PageRig rig("fmodtcp", "I/O");
        for (const char *pin : {"io1", "io2", "io3"})
            VERIFY_OK(rig.set(directionSetting(pin), "output"));
        auto &value = the<QLineEdit>(rig.page, "Port 0 in hexadecimal");
        enter(value, "a5");
        EVENTUALLY(value.text() == "0x05");
        VERIFY_CONTAINS(rig.notice(), "Only the outputs");
        enter(value, "1a5");
        VERIFY_CONTAINS(rig.notice(), "0x00 to 0xFF");
    }

    void labelsAndNamesStayPlainText()
    {
        PageRig rig("fmodtcp", "I/O");
        auto &tile = the<PinTile>(rig.page, "io1");
        QTest::keyClick(&tile, Qt::Key_F2);
        enter(the<QLineEdit>(rig.page, "Label of io1"), "<b>Pump</b>");
        QCOMPARE(tile.state().signal.label, "<b>Pump</b>");
        VERIFY_CONTAINS(tile.toolTip(), "&lt;b&gt;Pump");
        VERIFY_CONTAINS(tile.toolTip(), "Pin 25");
        VERIFY_OK(rig.set("name", "<i>x</i>"));
        QCOMPARE(the<QLabel>(rig.page, "<i>x</i>").textFormat(), Qt::PlainText);
    }

    void typingIsNotOverwrittenAndIsSentOnLeaving()
    {
        PageRig rig("fmodtcp", "Settings");
        QLineEdit &timeout = rig.field("tcp.timeout");
        typeOver(timeout, "12");
        VERIFY_OK(rig.set("tcp.timeout", "99"));
        rig.polls(2);
        QCOMPARE(timeout.text(), "12");
        QTest::keyClick(&timeout, Qt::Key_Tab);
        EVENTUALLY(rig.device->reading("tcp.timeout").value == Value(12.0));
        QVERIFY(lookFor<QLabel>(rig.page, "Changed, and lost at power-off unless saved: Idle time-out."));

        const int writes = rig.board->writeCount();
        typeOver(timeout, "77");
        QTest::keyClick(&timeout, Qt::Key_Escape);
        enter(timeout, "300");
        VERIFY_CONTAINS(rig.notice(), "FMod-TCP DB: tcp.timeout: “300” is not allowed. Allowed: 0 to 255 s");
        QCOMPARE(timeout.text(), "12");
        rig.polls(2);
        QCOMPARE(rig.board->writeCount(), writes);
        click(rig.page, "Save to board");
        EVENTUALLY(!rig.device->reading("tcp.timeout").unsaved);
    }

    void wheelChangesNothing()
    {
        PageRig rig("fmodtcp", "Settings");
        QComboBox &baud = rig.list("uart.baud");
        QWheelEvent wheel({5, 5}, {}, {}, {0, -120}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(&baud, &wheel);
        rig.polls(2);
        QCOMPARE(rig.board->writeCount(), 0);
        pickFrom(baud, "38400");
        EVENTUALLY(baud.currentText() == "38400");
        QCOMPARE(rig.get("uart.baud"), "38400");
    }

    void whatIsHardToUndoIsConfirmedByName()
    {
        PageRig rig("fmodtcp", "Settings");
        click(rig.page, "Restart…");
        VERIFY_CONTAINS(the<QMessageBox>(rig.page).text(),
                        "“FMod-TCP DB” (" + rig.board->address().hostAndPort());
        QTest::keyClick(&the<QMessageBox>(rig.page), Qt::Key_Return);
        rig.polls(2);
        QCOMPARE(rig.board->writeCount(), 0);
        click(rig.page, "Restart…");
        click(rig.page, "Go ahead");
        EVENTUALLY(rig.notice().contains("restart"));
        QCOMPARE(rig.board->writeCount(), 1);
    }

    void lockDisablesEveryWayToWrite()
    {
        PageRig rig("fmodtcp", "I/O");
        VERIFY_OK(rig.set("io1.direction", "output"));
        click(rig.page, "Lock");
        QVERIFY(!the<PinTile>(rig.page, "io1").state().switchable);
        openTab(rig.page, "Settings");
        QVERIFY(!rig.field("name").isEnabled());
        QVERIFY(!the<QAbstractButton>(rig.page, "Set address…").isEnabled());
        QVERIFY(!the<QAbstractButton>(rig.page, "Save to board").isEnabled());
        openTab(rig.page, "Registers");
        QVERIFY(!the<QAbstractButton>(rig.page, "Write").isEnabled());
        openTab(rig.page, "Raw");
        QVERIFY(!the<QAbstractButton>(rig.page, "Send").isEnabled());
    }

    void analogTableScalesAndSummarises()
    {
        PageRig rig("fmodtcp", "Analog");
        auto &table = the<QTableView>(rig.page, "Signals of the scope");
        const QAbstractItemModelTester tester(table.model());
        rig.board->terminals().hold("ai1", 0);
        rig.polls(2);
        rig.board->terminals().hold("ai1", 5);
        rig.putSignal("ai1", {.scale = -20, .offset = 4, .unit = "bar"});
        EVENTUALLY(cell(table, 1, TraceTable::First) == "-96.00 bar");
        QCOMPARE(cell(table, 1, TraceTable::Minimum) + ' ' + cell(table, 1, TraceTable::Maximum),
                 "-96.00 4.00");
        VERIFY_CONTAINS(cell(table, 1, TraceTable::Note), "raw 1023");
    }

    void registersAreDecodedAndWritten()
    {
        PageRig rig("fmodtcp", "Registers");
        auto &table = the<QTableView>(rig.page, "Named registers");
        const QAbstractItemModelTester tester(table.model());
        QCOMPARE(table.model()->rowCount(), 22);
        constexpr int timeoutRow = 6;
        EVENTUALLY(cell(table, timeoutRow, RegisterModel::Meaning) == "30 s");
        editCell(table, timeoutRow, RegisterModel::Bytes, "3c");
        EVENTUALLY(cell(table, timeoutRow, RegisterModel::Meaning) == "60 s");
        enter(the<QLineEdit>(rig.page, "Register address"), "18");
        EVENTUALLY(the<QLineEdit>(rig.page, "Register value").text() == "63");
        typeOver(the<QLineEdit>(rig.page, "Register address"), "20");
        click(rig.page, "Write");
        VERIFY_CONTAINS(the<QMessageBox>(rig.page).text(), "makes its pin an output");
    }

    void rawRequestIsFramed()
    {
        PageRig rig("fmodtcp", "Raw");
        enter(the<QLineEdit>(rig.page, "Payload"), "0021 00");
        EVENTUALLY(the<QPlainTextEdit>(rig.page).toPlainText().contains("00 05 00 00 01 00 02"));
    }

    void boardThatIsFittedAnewRebuildsThePanels()
    {
        PageRig rig("fmodtcp", "I/O");
        const SimulatorSetup setup{rig.board->address(), {{"model", "plain"}}};
        rig.board->stop();
        rig.board = setup.address.type->makeSimulator(setup).value();
        VERIFY_OK(rig.board->start());
        EVENTUALLY(rig.notice().contains("other modules than before"));
        QVERIFY(!lookFor<PinTile>(rig.page, "io9"));
    }
};

PINBENCH_TEST(PanelsTest)

} // namespace pinbench::test

#include "panels_test.moc"
