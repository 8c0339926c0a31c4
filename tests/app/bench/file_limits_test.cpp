#include "app/bench/addressing/address_history.h"
#include "app/bench/addressing/address_list.h"
#include "app/bench/check/plan_file.h"
#include "app/bench/document/workspace_file.h"
#include "protocols/base/text_file.h"
#include "protocols/base/whole_file.h"
#include "protocols/memory/image/image_file.h"
#include "tests/support/folder.h"
#include "tests/support/system.h"
#include "tests/support/testing.h"

#include <QProcess>

namespace pinbench::test {

class FileLimitsTest : public QObject
{
    Q_OBJECT

private:
    static QStringList everyReaderSays(const QString &path)
    {
        return {errorText(readAddressList(path)),    errorText(readPlan(path)),
                errorText(readAddressHistory(path)), errorText(readProfile(path)),
                errorText(readWorkspace(path)),      errorText(readImage(path, {}))};
    }

    static QString tooLarge(const QString &path)
    {
        return path + ": The file is larger than the limit of 16 MiB.";
    }

    Folder m_folder;

private slots:
    void aFileMayHaveSixteenMebibytesAndNoMore()
    {
        const QString path = m_folder.write("large", {});
        QVERIFY(QFile::resize(path, 16 << 20));
        QCOMPARE(readImage(path, {}).value().image.byteCount(), 16 << 20);
        QVERIFY(QFile::resize(path, (16 << 20) + 1));
        QCOMPARE(everyReaderSays(path), QStringList(6, tooLarge(path)));
    }

    void endlessSourcesAreRefused()
    {
        SKIP_ON_WINDOWS("There is no /dev/zero.");
        QCOMPARE(everyReaderSays("/dev/zero"), QStringList(6, tooLarge("/dev/zero")));

        const QString pipe = m_folder.filePath("pipe");
        QCOMPARE(QProcess::execute("mkfifo", {pipe}), 0);
        QProcess writer;
        writer.setStandardOutputFile(QProcess::nullDevice());
        writer.start("sh", {"-c", "exec yes >\"$0\"", pipe});
        QVERIFY(writer.waitForStarted());
        QCOMPARE(errorText(readPlan(pipe)), tooLarge(pipe));
        QVERIFY(writer.waitForFinished(patience));
    }

    void aTableMayHaveAHundredThousandRowsAndNoMore()
    {
        // Empty rows do not count.
        const QByteArray full = "event\n\n" + QByteArray("x\n").repeated(100'000);
        QCOMPARE(readAddressHistory(m_folder.write("t.csv", full)).value().size(), 100'000);
        VERIFY_FAILS(readAddressHistory(m_folder.write("t.csv", full + "x\n\"never reached")), Invalid,
                     "t.csv, line 100003: The table has more than the limit of 100,000 rows.");
    }

    void aHugeCellIsNotQuotedWhole()
    {
        const QByteArray huge(100'000, 'x');
        const QString table = errorText(readPlan(m_folder.write("t.csv", "action,target\n" + huge + ",x")));
        VERIFY_CONTAINS(table, "t.csv, line 2: “xxx");
        VERIFY_CONTAINS(table, "xxx…” is not an action");
        const QString json = errorText(
            readProfile(m_folder.write("p.json", QByteArray(R"({"format": "X"})").replace("X", huge))));
        VERIFY_CONTAINS(json, "xxx file, not a pinbench-profile file");
        QVERIFY(table.size() < 1000 && json.size() < 1000);
    }

    void lineEndsMayBeMixed()
    {
        QCOMPARE(decodeText("a\r\nb\r\r\nc\rd\r\re\n\rf\r"), "a\nb\nc\nd\n\ne\n\nf");
    }

    void aStrayByteDoesNotTurnUtf8IntoACodePage()
    {
        QCOMPARE(decodeText("K\xC3\xBChl \xB0!"), "Kühl \uFFFD!");
        QCOMPARE(decodeText("K\xFChl \x84gro\xDF\x93"), "Kühl „groß“");
        VERIFY_FAILS(readPlan(m_folder.write("t.csv", "action,note\nask,K\xC3\xBChl \xB0?")), Invalid,
                     "characters were lost");
    }

    void aWebPageIsKnownBehindManyComments()
    {
        const QString comments = "<?xml version='1.0'?> " + QString("<!-- x -->\n").repeated(100);
        QVERIFY(looksLikeWebPage(QString(comments + "<HTML>")));
        QVERIFY(!looksLikeWebPage(QString(comments + "mac,address")));
    }
};

PINBENCH_TEST(FileLimitsTest)

} // namespace pinbench::test

#include "file_limits_test.moc"
