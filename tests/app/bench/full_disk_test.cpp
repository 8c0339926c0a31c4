#include "app/bench/document/open_workspace.h"
#include "app/bench/document/workspace_file.h"
#include "app/bench/live/journal.h"
#include "app/bench/report/report_file.h"
#include "protocols/base/disk.h"
#include "protocols/base/whole_file.h"
#include "protocols/base/window_settings.h"
#include "tests/support/folder.h"
#include "tests/support/program.h"
#include "tests/support/rig.h"
#include "tests/support/system.h"

#include <QDir>
#include <QSettings>
#include <QSignalSpy>

namespace pinbench::test {

class FullDiskTest : public QObject
{
    Q_OBJECT

private:
    /// Lets `write` fail after each number of bytes in turn, until it has the room that it needs.
    static void failAtEachPoint(const QString &path, qint64 stride,
                                const std::function<Result<void>()> &write)
    {
        const QByteArray before = contentOf(path);
        QVERIFY(!before.isEmpty());
        const QStringList neighbours = QFileInfo(path).dir().entryList();
        for (qint64 room = 0;; room += stride) {
            std::optional<FullDisk> full(room);
            const Result<void> written = write();
            full.reset();
            QCOMPARE(QFileInfo(path).dir().entryList(), neighbours);
            if (written) {
                QVERIFY(room > 0);
                const QByteArray after = contentOf(path);
                VERIFY_OK(write());
                QCOMPARE(after, contentOf(path));
                QVERIFY(after != before);
                return;
            }
            VERIFY_CONTAINS(written.error().text(), "Cannot write " + path);
            QCOMPARE(contentOf(path), before);
        }
    }

    static QStringList autosavedNames()
    {
        QStringList names;
        const QFileInfoList files = QDir(userDataPath("autosave")).entryInfoList({"*.pinbench"});
        for (const QFileInfo &file : files)
            names.append(readWorkspace(file.filePath()).value().project.name);
        return names;
    }

    Folder m_folder;

private slots:
    void init()
    {
        SKIP_ON_WINDOWS("A process cannot limit the size of its files.");
        for (const char *folder : {"autosave", "journal"})
            QVERIFY(QDir(userDataPath(folder)).removeRecursively());
    }

    void aFileOfAnySizeStaysWhole_data()
    {
        QTest::addColumn<int>("size");
        QTest::addColumn<int>("stride");
        QTest::newRow("within the buffer") << 60 << 1;
        QTest::newRow("beyond the buffer") << 40'000 << 997;
    }
    void aFileOfAnySizeStaysWhole()
    {
        QFETCH(int, size);
        QFETCH(int, stride);
        const QString path = m_folder.write("file", "old");
        failAtEachPoint(path, stride, [&] { return writeWholeFile(path, QByteArray(size, 'x')); });
        QCOMPARE(contentOf(path).size(), size);
    }

    void aFileInPiecesStaysWhole()
    {
        const QString path = m_folder.write("export.csv", "old");
        failAtEachPoint(path, 997, [&]() -> Result<void> {
            WholeFileWriter writer(path);
            TRY(writer.open());
            for (int row = 0; row < 4000; ++row)
                TRY(writer.write("1,2,3,4,5\n"));
            return writer.commit();
        });
        QCOMPARE(contentOf(path).size(), 40'000);
    }

    void aWorkspaceStaysWhole()
    {
        const QString path = m_folder.write("job.pinbench", contentOf(FORMAT_FOLDER "/workspace-1.pinbench"));
        const Workspace workspace = readWorkspace(path).value();
        failAtEachPoint(path, 37,
                        [&] { return saveWorkspace(path, workspace, {}).map([](const auto &) {}); });
    }

    void aReportStaysWhole()
    {
        const QString path = m_folder.write("report.html", "old");
        failAtEachPoint(path, 211, [&] { return writeReport(path, documentOf({.title = "Lamps"})); });
    }

    void theWindowsSettingsStayWhole()
    {
        VERIFY_OK(storeWindowSettings({{"operator", "A = B"}, {"recent", QStringList{"one", "two"}}}));
        failAtEachPoint(windowSettingsPath(), 1, [] { return storeWindowSettings({{"language", "fr"}}); });
        const QSettings settings(windowSettingsPath(), QSettings::IniFormat);
        QCOMPARE(settings.value("operator").toString(), "A = B");
        QCOMPARE(settings.value("recent").toStringList(), QStringList({"one", "two"}));
        QCOMPARE(settings.value("language").toString(), "fr");
    }

    void theAutosaveIsTriedAgain()
    {
        Autosaves autosaves;
        const QSignalSpy failures(&autosaves, &Autosaves::troubleChanged);
        autosaves.store({{.workspace = {.project = {"First"}}}, true});
        EVENTUALLY(autosavedNames() == QStringList("First"));
        std::optional<FullDisk> full(0);
        autosaves.store({{.workspace = {.project = {"Second"}}}, true});
        const bool told = eventually([&] { return !failures.isEmpty(); });
        full.reset();
        QVERIFY(told);
        QCOMPARE(autosavedNames(), QStringList("First"));
        EVENTUALLY(autosavedNames() == QStringList("Second"));
    }

    void theJournalIsTriedAgain()
    {
        const Rig rig("roeth");
        auto journal = std::make_unique<Journal>(*rig.device, JournalEntry::Cause::Check);
        std::optional<FullDisk> full(0);
        const Result<void> noted = journal->note({{"do0", 0.0}});
        full.reset();
        VERIFY_FAILS(noted, Invalid, "The journal cannot be written");
        EVENTUALLY(QFile::exists(journal->entry().path));
        QVERIFY(readLeftovers().isEmpty());
        journal.reset();
        QCOMPARE(readLeftovers().value(0).names(), "do0");
    }

    void aJournalEntryThatCannotBeReadIsTold()
    {
        VERIFY_OK(writeWholeFile(newJournalPath(), {}));
        QCOMPARE(readLeftovers().size(), 1);
        VERIFY_CONTAINS(readLeftovers().constFirst().account(), "Outputs may have been left on");
        const auto board = simulate("roeth");
        VERIFY_EXIT(cli({"restore", board->address().toString()}), 0, "The file is empty.");
    }

    void aFileThatCannotBeReadHasNotChanged()
    {
        const QString path =
            m_folder.write("held.pinbench", contentOf(FORMAT_FOLDER "/workspace-1.pinbench"));
        const WorkspaceFile file = readWorkspaceFile(path).value();
        {
            const HeldFile held(path);
            VERIFY_FAILS(saveWorkspace(path, file.workspace, file.fingerprint), Invalid, "Cannot read");
        }
        VERIFY_OK(saveWorkspace(path, file.workspace, file.fingerprint));
    }
};

PINBENCH_TEST(FullDiskTest)

} // namespace pinbench::test

#include "full_disk_test.moc"
