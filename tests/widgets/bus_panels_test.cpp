#include "protocols/base/whole_file.h"
#include "protocols/boards/lani2c/sim/simulator.h"
#include "protocols/i2c/chips/chip_library.h"
#include "tests/support/ui.h"
#include "widgets/controls/action_row.h"
#include "widgets/controls/message_bar.h"
#include "widgets/i2c/scan_map.h"
#include "widgets/memory/hex_view.h"
#include "widgets/memory/memory_panel.h"
#include "widgets/terminal/terminal.h"
#include "widgets/vm/vm_panel.h"

#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QTemporaryDir>

namespace pinbench::test {

class BusPanelsTest : public QObject
{
    Q_OBJECT

private:
    static QString textOf(const PageRig &rig, const QString &name)
    {
        return the<QPlainTextEdit>(rig.page, name).toPlainText();
    }
    static QString unwritten(const PageRig &rig)
    {
        return the<QLabel>(rig.page, "status").text().section("● ", 1).section(' ', 0, 0);
    }

    static QByteArray boardBytes(const PageRig &rig, AddressRange range)
    {
        return await(readMemory(*rig.device, memoryOf(*rig.device, std::nullopt).value(), {range},
                                std::make_shared<Progress>()))
            .value()
            .flattened(range.first);
    }

    static HexView &readView(const PageRig &rig)
    {
        EVENTUALLY_OR_ABORT(the<QAbstractButton>(rig.page, "Read").isEnabled());
        auto &view = the<HexView>(rig.page);
        view.setFocus();
        return view;
    }

    static void drop(QWidget &target, const QString &path)
    {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent release({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&target, &enter);
        QCoreApplication::sendEvent(&target, &release);
    }

private slots:
    void i2cConsole_data()
    {
        QTest::addColumn<QString>("scheme");
        QTest::newRow("fmodtcp") << "fmodtcp";
        QTest::newRow("lani2c") << "lani2c";
    }

    void i2cConsole()
    {
        QFETCH(QString, scheme);
        const PageRig rig(scheme, "I2C");
        auto &map = the<ScanMap>(rig.page);
        click(rig.page, "Scan bus");
        EVENTUALLY(cell(map, 4, 8) == "48");
        QCOMPARE(cell(map, 4, 9), "--");
        QTest::mouseClick(map.viewport(), Qt::LeftButton, {},
                          map.visualRect(map.model()->index(4, 8)).center());
        QVERIFY(lookFor<QLabel>(rig.page, "8-bit form: 0x90 to write, 0x91 to read"));
        typeOver(the<QLineEdit>(rig.page, "Bytes to write (hex)"), "00");
        typeOver(the<QLineEdit>(rig.page, "Bytes to read"), "2");
        click(rig.page, "Write, then read");
        EVENTUALLY(textOf(rig, "Transcript").endsWith("← 0x17 0x80"));
        typeOver(the<QLineEdit>(rig.page, "Address (7-bit, hex)"), "a0");
        QVERIFY(lookFor<QLabel>(rig.page, "It may be the 8-bit form of 0x50."));

        auto &command = the<QLineEdit>(rig.page, "Command");
        enter(command, "w1@0x48 9");
        EVENTUALLY(textOf(rig, "Transcript").endsWith("not the written data."));
        QTest::keyClick(&command, Qt::Key_Up);
        QCOMPARE(command.text(), "w1@0x48 9");
        enter(command, "r1@0x48 r1");
        VERIFY_CONTAINS(textOf(rig, "Transcript"), "cannot do this as one transaction");
    }

    void leavingSlaveModeIsAskedFirst()
    {
        const PageRig rig("lani2c", "I2C", "mode=slave");
        click(rig.page, "Scan bus");
        VERIFY_CONTAINS(the<QMessageBox>(rig.page).text(), "someone’s bus");
        QCOMPARE(rig.board->writeCount(), 0);
        click(rig.page, "Go ahead");
        EVENTUALLY(textOf(rig, "Transcript").contains("0x20 0x48 0x50 0x51"));
    }

    void hexEditorIsWorkedFromTheKeyboard()
    {
        const PageRig rig("eth32", "Memory");
        HexView &view = readView(rig);
        QTest::keyClicks(&view, "a5zz5a");
        QTest::keyClick(&view, Qt::Key_F6);
        QTest::keyClicks(&view, "Hi!");
        QTest::keyClick(&view, Qt::Key_Z, Qt::ControlModifier);
        EVENTUALLY(unwritten(rig) == "4");
        QTest::keyClick(&view, Qt::Key_F6);
        QTest::keyClick(&view, Qt::Key_Home);
        for (int step = 0; step < 2; ++step)
            QTest::keyClick(&view, Qt::Key_Right, Qt::ShiftModifier);
        QTest::keyClick(&view, Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QGuiApplication::clipboard()->text(), "a5 5a 48");
        QTest::keyClick(&view, Qt::Key_G, Qt::ControlModifier);
        enter(*rig.page.focusWidget(), "fe");
        QTest::keyClick(&view, Qt::Key_V, Qt::ControlModifier);
        VERIFY_CONTAINS(rig.notice(), "0x00FE–0x0100 cannot be changed");
        QTest::keyClick(&view, Qt::Key_Left);
        QTest::keyClick(&view, Qt::Key_V, Qt::ControlModifier);
        enter(the<QLineEdit>(rig.page, "Find"), "\"Hi\"");
        QCOMPARE(view.selection(), AddressRange({2, 4}));
        QTest::mouseClick(view.viewport(), Qt::LeftButton, Qt::ShiftModifier, view.hexRect(5).center());
        enter(the<QLineEdit>(rig.page, "Fill selection"), "01 02");
        QCOMPARE(rig.board->writeCount(), 0);

        click(rig.page, "Write changes");
        EVENTUALLY(rig.notice() == "Written and verified: 0x0000–0x0005, 0x00FD–0x00FF.");
        QCOMPARE(boardBytes(rig, {0, 7}) + boardBytes(rig, {0xFC, 0x100}),
                 hex("a5 5a 48 01 02 01 ff  ff a5 5a 48"));
        QCOMPARE(unwritten(rig), "");
        BareClient(rig.board->address()).ask("2f 20 00 00 00  01 00 00 00 00", 5);
        click(rig.page, "Verify");
        EVENTUALLY(rig.notice().contains("differs from what the editor showed at 0x0020."));
    }

    void failedWriteKeepsTheRestMarked()
    {
        const PageRig rig("lani2c", "Memory");
        HexView &view = readView(rig);
        QTest::keyClick(&view, Qt::Key_Up);
        QTest::keyClicks(&view, "1");
        VERIFY_CONTAINS(rig.notice(), "only 0x0100–0x7FFF is writable");
        view.select({0x100, 0x160});
        enter(the<QLineEdit>(rig.page, "Fill selection"), "00");
        const QObject watcher;
        connect(rig.board.get(), &Simulator::heard, &watcher, [&] {
            if (rig.board->writeCount() == 1)
                rig.board->faults().hangUp = Trigger::NextWrite;
        });
        click(rig.page, "Write changes");
        EVENTUALLY(rig.notice().contains("Written and verified: 0x0100–0x011F."));
        QCOMPARE(unwritten(rig), "64");
        QVERIFY((rig.page.unwrittenBytes() > 0));
        click(rig.page, "Write changes");
        EVENTUALLY(!(rig.page.unwrittenBytes() > 0));
        QCOMPARE(boardBytes(rig, {0x100, 0x161}), QByteArray(0x60, 0) + '\xFF');
    }

    void aSwappedChipGetsAllThatWasImported()
    {
        const PageRig rig("eth32", "Memory");
        const QTemporaryDir folder;
        const auto importAndWrite = [&](const char *digits) {
            readView(rig);
            VERIFY_OK(writeWholeFile(folder.filePath("in.bin"), hex(digits)));
            the<MemoryPanel>(rig.page).importFile(folder.filePath("in.bin"));
            EVENTUALLY(the<QAbstractButton>(rig.page, "Write changes").isEnabled());
            click(rig.page, "Write changes");
            EVENTUALLY(rig.notice() == "Written and verified: 0x0000–0x0003.");
            QCOMPARE(boardBytes(rig, {0, 4}), hex(digits));
        };
        for (const char *image : {"11 22 33 44", "11 22 33 55", "11 22 33 55"}) {
            importAndWrite(image);
            // Behind the editor's back, as when a blank chip is put in.
            VERIFY_OK(await(writeMemory(*rig.device, memoryOf(*rig.device, std::nullopt).value(),
                                        MemoryImage(0, hex("ff ff ff ff")), std::make_shared<Progress>())));
        }
    }

    void aWrittenImageLeavesNoEditForTheNextChip()
    {
        HexDocument document({.name = "chip", .size = 4});
        const MemoryImage image(0, hex("00 7f 80 ff"));
        VERIFY_OK(document.edit(image));
        document.markWritten(image);
        QVERIFY(document.edits().isEmpty());
    }

    void verifyingAnEditShowsTheChipsByteUnderIt()
    {
        HexDocument document({.name = "chip", .size = 1});
        VERIFY_OK(document.edit(MemoryImage(0, hex("ff"))));
        document.learn(0, hex("80"));
        document.setMarks(document.edits());
        QCOMPARE(document.markAt(0), quint8{0x80});
    }

    void anImportThatIsUndoneLeavesNothingToWrite()
    {
        HexDocument document({.name = "chip", .size = 4});
        document.learn(0, hex("01 02 03 04"));
        VERIFY_OK(document.edit(MemoryImage(0, hex("01 02 ff"))));
        QCOMPARE(document.edits().byteCount(), 3);
        QCOMPARE(document.changes().byteCount(), 1);
        document.history().undo();
        QVERIFY(document.edits().isEmpty());
    }

    void chipIsChosenByTheUserAndFilesGoBothWays()
    {
        const PageRig rig("fmodtcp", "Memory");
        const QTemporaryDir folder;
        rig.polls(3);
        QCOMPARE(rig.board->writeCount(), 0);
        QVERIFY(!the<QAbstractButton>(rig.page, "Read").isEnabled());
        pickFrom(the<QComboBox>(rig.page, "Memory"), "24C02");
        auto &panel = the<MemoryPanel>(rig.page);
        VERIFY_OK(writeWholeFile(folder.filePath("in.hex"), ":02001000A55AEF\n:00000001FF\n"));
        panel.importFile(folder.filePath("in.hex"));
        panel.exportFile(folder.filePath("out.bin"));
        VERIFY_CONTAINS(rig.notice(), "Read the memory first");

        // Edits belong to their chip, and wait while another is shown.
        pickFrom(the<QComboBox>(rig.page, "Memory"), "24C01");
        QCOMPARE(unwritten(rig), "");
        pickFrom(the<QComboBox>(rig.page, "Memory"), "24C02");
        QCOMPARE(unwritten(rig), "2");
        click(rig.page, "Write changes");
        click(rig.page, "Read");
        readView(rig);
        panel.exportFile(folder.filePath("out.bin"));
        QCOMPARE(readWholeFile(folder.filePath("out.bin")).value(),
                 QByteArray(16, '\xFF') + hex("a5 5a") + QByteArray(238, '\xFF'));
        the<HexView>(rig.page).select({0x10, 0x11});
        QTest::keyClicks(&the<HexView>(rig.page), "00");
        panel.compareWithFile(folder.filePath("in.hex"));
        VERIFY_CONTAINS(rig.notice(), "The file differs from the editor at 0x0010.");
    }

    void aMessageIsSeenHoweverManyPanelsThereAre()
    {
        const PageRig rig("lani2c", "Memory");
        VERIFY_OK(await(rig.device->setFitting(
            {.chips = {chipNamed("lm75@0x48").value(), chipNamed("ads1115@0x49").value()}})));
        readView(rig);
        click(rig.page, "Verify");
        EVENTUALLY(rig.notice() == "The memory holds what the editor shows.");
        const auto &bar = the<MessageBar>(rig.page, "notice");
        EVENTUALLY(bar.visibleRegion().boundingRect().height() >= bar.fontMetrics().height());
    }

    void programIsDroppedUploadedAndNoticedWhenRebuilt()
    {
        const PageRig rig("lani2c", "VM");
        const auto &adapter = dynamic_cast<lani2c::LanI2cSimulator &>(*rig.board);
        const QTemporaryDir folder;
        const QString path = folder.filePath("blink.hex");
        VERIFY_OK(writeWholeFile(path, ":03000000020006F5\n:00000001FF\n"));
        drop(the<VmPanel>(rig.page), path);
        VERIFY_CONTAINS(the<QLabel>(rig.page, "facts").text(), "3 of 16383 bytes, checksum 0xFFFFFFF8");
        click(rig.page, "Store in EEPROM at");
        click(rig.page, "Start at boot");
        click(rig.page, "Upload");
        EVENTUALLY(rig.notice().contains("It is running"));
        QCOMPARE(rig.list("vm.boot").currentText(), "Load and start");

        typeOver(the<QLineEdit>(the<ActionRow>(rig.page, "vm-irq")), "41");
        click(rig.page, "Send IRQ data");
        EVENTUALLY(rig.notice().contains("took the interrupt") && textOf(rig, "VM DATA").endsWith("41  “A”"));
        for (const auto &[transport, button] :
             {std::pair{"TCP", "Open port 5001"}, {"UDP", "Open port 3001"}}) {
            pickFrom(the<QComboBox>(rig.page, "Transport"), transport);
            click(rig.page, button);
            typeOver(the<QLineEdit>(rig.page, "Text to send"), transport);
            click(rig.page, "Send");
            const QString echo = QString("← ") + transport;
            EVENTUALLY(textOf(rig, "Terminal").endsWith(echo));
            click(rig.page, "Close port");
        }

        VERIFY_OK(writeWholeFile(path, ":03000000020007F4\n"));
        EVENTUALLY(barText(rig.page, "program").contains("cut short"));
        VERIFY_OK(writeWholeFile(path, ":03000000020007F4\n:00000001FF\n"));
        EVENTUALLY(barText(rig.page, "program").contains("was rebuilt"));
        click(rig.page, "Upload");
        EVENTUALLY(adapter.vm().code() == hex("02 00 07"));
    }

    void serialTerminal()
    {
        const PageRig rig("fmodtcp", "Serial");
        const QTemporaryDir folder;
        BoardAddress uart = rig.board->address();
        uart.endpoint.port = 8000;
        {
            BareClient someone(uart);
            QCOMPARE(someone.ask("01", 1), "01");
            click(rig.page, "Open port 8000");
            EVENTUALLY(barText(rig.page, "terminal").contains("Someone else holds the port"));
        }
        EVENTUALLY(rig.board->connectionCount() == 1);
        pickFrom(rig.list("uart.baud"), "115200");
        click(rig.page, "Open port 8000");
        typeOver(the<QLineEdit>(rig.page, "Text to send"), "AT");
        click(rig.page, "Send");
        EVENTUALLY(textOf(rig, "Terminal") == "→ AT\n← AT");
        click(rig.page, "Hex");
        QCOMPARE(textOf(rig, "Terminal"), "→ 41 54 0d 0a \n← 41 54 0d 0a ");
        click(rig.page, "Time stamps");
        QCOMPARE(textOf(rig, "Terminal").indexOf(QChar(u'→')), 14);

        QByteArray content;
        for (int byte = 0; byte < 3000; ++byte)
            content.append(static_cast<char>(byte * 7));
        VERIFY_OK(writeWholeFile(folder.filePath("out"), content));
        click(rig.page, "Clear");
        auto &terminal = the<Terminal>(rig.page);
        terminal.sendFile(folder.filePath("out"));
        EVENTUALLY(
            (terminal.saveReceived(folder.filePath("in")), readWholeFile(folder.filePath("in")) == content));
        click(rig.page, "Lock");
        QVERIFY(!the<QAbstractButton>(rig.page, "Send").isEnabled());
        rig.device->close();
        EVENTUALLY(rig.board->connectionCount() == 0);
    }
};

PINBENCH_TEST(BusPanelsTest)

} // namespace pinbench::test

#include "bus_panels_test.moc"
