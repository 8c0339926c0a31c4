#include "app/bench/document/workspace_file.h"
#include "app/gui/preferences/preferences.h"
#include "app/gui/workspace/workspace_menu.h"
#include "protocols/base/disk.h"
#include "tests/support/folder.h"
#include "tests/support/program.h"
#include "tests/support/window_rig.h"
#include "widgets/memory/memory_panel.h"

#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QProcess>

namespace pinbench::test {

class WorkspaceWindowTest : public QObject
{
    Q_OBJECT

private:
    static QString labelIn(const WindowRig &rig)
    {
        return rig.bench.boards().first()->labels().signalOn("dio3").label;
    }
    static QString question(const WindowRig &rig) { return the<QMessageBox>(rig.window).text(); }

    static bool isAutosaved(const QByteArray &words)
    {
        const QFileInfoList files = QDir(userDataPath("autosave")).entryInfoList({"*.pinbench"});
        return std::ranges::any_of(
            files, [&](const QFileInfo &file) { return contentOf(file.filePath()).contains(words); });
    }

    /// A saved workspace of one board, whose dio3 is labelled "Old".
    QString savedWorkspace(const Simulator &board)
    {
        QString path = m_folder.filePath(QString(QTest::currentTestFunction()) + ".pinbench");
        WindowRig rig;
        putLabel(rig.openOnline(board), "dio3", "Old");
        rig.shortcut(Qt::Key_S, Qt::ControlModifier);
        chooseFile(rig.window, path);
        EVENTUALLY_OR_ABORT(!rig.window.windowTitle().isEmpty());
        return path;
    }

    Folder m_folder;

private slots:
    void init() { QVERIFY(QDir(userDataPath({})).removeRecursively()); }

    void workspaceReopensAndChangesNoBoard()
    {
        const auto board = simulate("fmodtcp");
        const QString path = m_folder.filePath("job.pinbench");
        {
            WindowRig rig;
            Device &device = rig.openOnline(*board);
            nameBoard(device, "<b>Skid");
            putSignal(device, "ai0", {"Pressure", 2, 1, "bar"});
            triggerAction(rig.window, "50 a second");
            VERIFY_OK(await(device.set("adc.reference", 4.9)));
            rig.shortcut(Qt::Key_L, Qt::ControlModifier);
            rig.shortcut(Qt::Key_S, Qt::ControlModifier);
            chooseFile(rig.window, path);
            EVENTUALLY(WorkspaceMenu::recentFiles() == QStringList(path));
        }
        WindowRig rig;
        rig.shortcut(Qt::Key_O, Qt::ControlModifier);
        chooseFile(rig.window, path);
        QVERIFY(the<QLabel>(the<BoardPage>(rig.window), "<b>Skid").textFormat() == Qt::PlainText);
        const Device &device = *rig.bench.boards().first();
        EVENTUALLY(device.reading("adc.reference").value == Value(4.9));
        QVERIFY(device.isLocked() && device.pollInterval() == 20ms);
        QVERIFY(device.labels().signalOn("ai0") == Signal({"Pressure", 2, 1, "bar"}));
        QCOMPARE(board->writeCount(), 0);

        rig.window.workspace().open(
            m_folder.write("newer.pinbench", contentOf(path).replace("\"version\": 3", "\"version\": 9")));
        VERIFY_CONTAINS(barText(rig.window, "window"), "newer Pinbench");
        QCOMPARE(rig.bench.boards().size(), 1);
    }

    void twoEntriesAtOneAddressBothOpen()
    {
        const auto board = simulate("roeth");
        Workshop workshop;
        Bench &bench = workshop.bench();
        workshop.document().open({{{.key = "a", .address = board->address(), .name = "Old"},
                                   {.key = "b", .address = board->address(), .name = "New"}}});
        QCOMPARE(bench.boards().first()->displayName() + bench.boards().last()->displayName(), "OldNew");
    }

    void lastStateAndLayoutOutliveACrash()
    {
        const auto board = simulate("ethdio48");
        {
            WindowRig rig;
            rig.window.resize(780, 500);
            putLabel(rig.openOnline(*board), "dio3", "Clamp");
            EVENTUALLY(isAutosaved("Clamp") && contentOf(windowSettingsPath()).contains("geometry"));
        }
        {
            // A look at the demo bench is not the state that comes back.
            WindowRig rig{QSize()};
            QCOMPARE(rig.window.height(), 500);
            rig.window.startDemo();
            EVENTUALLY(std::ranges::all_of(rig.bench.boards(), &Device::isOnline));
            QVERIFY(rig.window.close());
        }
        WindowRig rig;
        rig.window.workspace().restoreLastState();
        QCOMPARE(labelIn(rig), "Clamp");
        rig.window.workspace().open(FORMAT_FOLDER "/workspace-1.pinbench");
        QCOMPARE(question(rig).section('\n', 0, 0), "Save these boards as a workspace?");
        click(the<QMessageBox>(rig.window), "Cancel");
        QCOMPARE(labelIn(rig), "Clamp");
    }

    void unsavedLabelsOutliveManyStartsWithAnAddress()
    {
        const auto board = simulate("ethdio48");
        for (int start = 0; start < 9; ++start) {
            WindowRig rig;
            Device &device = rig.openOnline(*board);
            if (start == 0)
                putLabel(device, "dio3", "Clamp");
            QVERIFY(rig.window.close());
        }
        QCOMPARE(QDir(userDataPath("autosave")).entryList({"*.pinbench"}).size(), 7);
        WindowRig rig;
        rig.window.workspace().offerRecovery();
        VERIFY_CONTAINS(barText(rig.window, "recovery"), "never saved");
        click(rig.window, "Recover");
        QCOMPARE(labelIn(rig), "Clamp");
        QCOMPARE(barText(rig.window, "recovery"), "");
    }

    void quittingAsksAboutChangesToAFile_data()
    {
        QTest::addColumn<QString>("answer");
        QTest::addColumn<QString>("label");
        QTest::newRow("save") << "Save"
                              << "New";
        QTest::newRow("discard") << "Discard"
                                 << "Old";
    }

    void quittingAsksAboutChangesToAFile()
    {
        QFETCH(QString, answer);
        QFETCH(QString, label);
        const auto board = simulate("ethdio48");
        const QString path = savedWorkspace(*board);
        {
            WindowRig rig;
            rig.window.workspace().open(path);
            EVENTUALLY(rig.bench.boards().first()->isOnline());
            QVERIFY(!rig.window.workspace().workspace().isModified());
            putLabel(*rig.bench.boards().first(), "dio3", "New");
            QVERIFY(!rig.window.close());
            click(the<QMessageBox>(rig.window), answer);
            EVENTUALLY(!rig.window.isVisible());
        }
        QCOMPARE(placedOn(readWorkspace(path).value(), 0, "dio3").signal.label, label);
        WindowRig rig;
        rig.window.workspace().restoreLastState();
        QCOMPARE(labelIn(rig), label);
        QVERIFY(!rig.window.isWindowModified());
        // Windows refuses while the window reads it.
        EVENTUALLY(QFile::remove(path));
    }

    void changesThatACrashLeftAreOfferedEachTimeTheFileIsOpened()
    {
        const auto board = simulate("ethdio48");
        const QString path = savedWorkspace(*board);
        for (int start = 0; start < 4; ++start) {
            WindowRig rig;
            rig.window.workspace().open(path);
            QCOMPARE(barText(rig.window, "recovery").isEmpty(), start == 0);
            if (start == 0) {
                putLabel(*rig.bench.boards().first(), "dio3", "New");
                EVENTUALLY(isAutosaved("\"New\""));
            } else if (start == 3) {
                click(rig.window, "Recover");
                QCOMPARE(labelIn(rig), "New");
                QVERIFY(rig.window.isWindowModified());
                rig.shortcut(Qt::Key_S, Qt::ControlModifier);
                EVENTUALLY(contentOf(path).contains("\"New\""));
            }
        }
    }

    void twoWindowsKeepTheirOwnStates()
    {
        const auto board = simulate("ethdio48");
        {
            WindowRig first;
            putLabel(first.openOnline(*board), "dio3", "First");
            EVENTUALLY(isAutosaved("First"));
            WindowRig second;
            second.window.workspace().restoreLastState();
            QVERIFY(second.bench.boards().isEmpty());
            putLabel(second.openOnline(*board), "dio3", "Second");
            QVERIFY(first.window.close() && second.window.close());
        }
        WindowRig first;
        WindowRig second;
        first.window.workspace().restoreLastState();
        second.window.workspace().restoreLastState();
        QCOMPARE(QSet({labelIn(first), labelIn(second)}), QSet<QString>({"First", "Second"}));
    }

    void anotherProgramsChangeIsNotSavedOverUnasked()
    {
        auto board = simulate("eth32");
        const QString path = savedWorkspace(*board);
        WindowRig rig;
        rig.window.workspace().open(path);
        putLabel(*rig.bench.boards().first(), "dio3", "New");
        const BoardAddress address = board->address();
        board.reset();
        board = simulateAt(address, "mac=02:50:42:00:00:09");
        VERIFY_EXIT(cli({"accept", path}), 0, "");
        const QByteArray accepted = contentOf(path);
        EVENTUALLY(barText(rig.window, "outdated").startsWith("Another program has changed"));
        rig.shortcut(Qt::Key_S, Qt::ControlModifier);
        VERIFY_CONTAINS(question(rig), "Another program has changed");
        QCOMPARE(contentOf(path), accepted);
        click(the<QMessageBox>(rig.window), "Overwrite");
        EVENTUALLY(contentOf(path).contains("\"New\"") && barText(rig.window, "outdated").isEmpty());
    }

    void statesOfTheFirstReleaseComeBack()
    {
        const QByteArray old =
            R"({"format": "pinbench-workspace", "version": 1, "boards": [{"address": "ethdio48://127.0.0.1:1", "channels": {"dio3": {"label": "LABEL"}}}]})";
        for (const char *name : {"set-aside", "last"}) {
            QFile file(userDataPath(QString(name) + ".pinbench"));
            QVERIFY(file.open(QIODevice::WriteOnly) &&
                    file.write(QByteArray(old).replace("LABEL", name)) > 0 && file.flush());
            QVERIFY(file.setFileTime(QDateTime::currentDateTime().addSecs(name[0] == 's' ? -60 : -1),
                                     QFile::FileModificationTime));
        }
        WindowRig rig;
        rig.window.workspace().restoreLastState();
        QCOMPARE(labelIn(rig), "last");
        rig.window.workspace().offerRecovery();
        click(rig.window, "Recover");
        click(the<QMessageBox>(rig.window), "Discard");
        QCOMPARE(labelIn(rig), "set-aside");
    }

    void disconnectingAndRemovingKeepTheLabels()
    {
        const auto board = simulate("ethdio48");
        WindowRig rig;
        Device &device = rig.openOnline(*board);
        putLabel(device, "dio3", "Clamp");
        const QString key = rig.bench.workspace().boards.first().key;
        rig.shortcut(Qt::Key_W, Qt::ControlModifier);
        EVENTUALLY(board->connectionCount() == 0);
        VERIFY_CONTAINS(barText(rig.window, "outage"), "is disconnected");
        QVERIFY(rig.bench.workspace().boards.first().disconnected);
        click(rig.window, "Connect");
        EVENTUALLY(device.isOnline());

        triggerAction(rig.window, "Remove from workspace");
        QVERIFY(rig.bench.boards().isEmpty());
        EVENTUALLY(board->connectionCount() == 0);
        click(rig.window, "Undo");
        QCOMPARE(labelIn(rig), "Clamp");
        EVENTUALLY(device.isOnline());

        triggerAction(rig.window, "Remove from workspace");
        const Device &again = rig.openOnline(*board);
        EVENTUALLY(labelIn(rig) == "Clamp");
        QCOMPARE(rig.bench.workspace().boards.first().key, key);
        QCOMPARE(rig.bench.boardWithKey(key), &again);
    }

    void quittingInAMemoryWriteSaysWhatWasWritten()
    {
        const auto board = simulate("lani2c");
        WindowRig rig;
        rig.openOnline(*board);
        openTab(rig.window, "Memory");
        auto &panel = the<MemoryPanel>(rig.window);
        EVENTUALLY(the<QAbstractButton>(panel, "Read").isEnabled());
        panel.importFile(m_folder.write("data.bin", QByteArray(20'000, 'x')));
        board->faults().delay = 20ms;
        click(panel, "Write changes");
        EVENTUALLY(board->writeCount() > 2);
        board->faults().delay = 100ms;
        QVERIFY(!rig.window.close());
        VERIFY_CONTAINS(question(rig), "Bytes written so far (adapter’s EEPROM): ");
        QVERIFY(!question(rig).contains("so far: 0 "));
        click(the<QMessageBox>(rig.window), "Quit");
        EVENTUALLY(lookFor<QMessageBox>(rig.window) && question(rig).contains("Written and verified: 0x"));
        const int writes = board->writeCount();
        click(the<QMessageBox>(rig.window), "Quit");
        EVENTUALLY(!rig.window.isVisible());
        QCOMPARE(board->writeCount(), writes);
    }

    void hexEditorDoesNotVouchForABoardThatWasAway()
    {
        PageRig rig("fmodtcp", "Memory");
        pickFrom(the<QComboBox>(rig.page, "Memory"), "24C02");
        QTest::keyClicks(&the<QWidget>(rig.page, "Memory contents"), "12");
        click(rig.page, "Write changes");
        EVENTUALLY(rig.notice().startsWith("Written and verified"));
        rig.board->powerCycle();
        auto &status = the<QLabel>(rig.page, "status");
        EVENTUALLY(status.text().contains("from before the connection ended"));
        QCOMPARE(rig.notice(), "");
        click(rig.page, "Read");
        EVENTUALLY(status.text().isEmpty());
    }

    void damagedFileAsArgumentStillGivesAWindow()
    {
        QProcess window;
        window.start(PROGRAM_FOLDER "/pinbench", {m_folder.write("bad.pinbench", "{\n\"format\": ")});
        QByteArray said;
        EVENTUALLY((said += window.readAllStandardError()).contains("The file is damaged"));
        // The window stores its layout a second after its event loop has begun.
        EVENTUALLY(QFile::exists(windowSettingsPath()));
        QCOMPARE(window.state(), QProcess::Running);
        window.kill();
        QVERIFY(window.waitForFinished(patience));
    }
};

PINBENCH_TEST(WorkspaceWindowTest)

} // namespace pinbench::test

#include "workspace_window_test.moc"
