#include "tests/fuzz/targets.h"
#include "tests/support/folder.h"
#include "tests/support/testing.h"

#include <QDir>

namespace pinbench::test {

class CorpusTest : public QObject
{
    Q_OBJECT

private slots:
    void everyTargetHasAFolderAndEveryFolderATarget()
    {
        QStringList folders = QDir(CORPUS_FOLDER).entryList(QDir::Dirs | QDir::NoDotAndDotDot);
        folders.sort();
        QCOMPARE(folders, fuzz::targets().keys());
    }

    void inputsGetTheVerdictInTheirName_data()
    {
        QTest::addColumn<QString>("target");
        QTest::addColumn<QString>("path");
        const QStringList names = fuzz::targets().keys();
        for (const QString &name : names) {
            const QFileInfoList files = QDir(CORPUS_FOLDER "/" + name).entryInfoList(QDir::Files);
            QVERIFY2(!files.isEmpty(), qPrintable(name + " has no corpus"));
            for (const QFileInfo &file : files)
                QTest::newRow(qPrintable(name + '/' + file.fileName())) << name << file.filePath();
        }
    }
    void inputsGetTheVerdictInTheirName()
    {
        QFETCH(QString, target);
        QFETCH(QString, path);
        QCOMPARE(fuzz::targets().value(target)(contentOf(path)),
                 !QFileInfo(path).fileName().startsWith("bad-"));
    }
};

PINBENCH_TEST(CorpusTest)

} // namespace pinbench::test

#include "corpus_test.moc"
