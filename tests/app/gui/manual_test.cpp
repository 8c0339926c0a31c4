#include "app/gui/manual/manual_pages.h"
#include "app/gui/manual/manual_view.h"
#include "tests/support/folder.h"
#include "tests/support/tour.h"

#include <QDialog>
#include <QDirIterator>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>

namespace pinbench::test {

class ManualTest : public QObject
{
    Q_OBJECT

private:
    static bool leadsSomewhere(const QUrl &link)
    {
        const QString path = ':' + link.path();
        QStringList anchors{QString()};
        const QStringList lines = QString(contentOf(path)).split('\n');
        for (const QString &line : lines) {
            if (line.startsWith('#'))
                anchors.append(anchorOf(line.section(' ', 1)));
        }
        return QFileInfo::exists(path) && anchors.contains(link.fragment());
    }

    static ManualView *openView()
    {
        const QList<QWidget *> windows = QApplication::topLevelWidgets();
        for (const QWidget *window : windows) {
            if (auto *view = lookFor<ManualView>(*window))
                return view;
        }
        return nullptr;
    }

private slots:
    void everyLinkAndEveryScreenHasItsPage()
    {
        QStringList broken;
        QSet<QUrl> links;
        static const QRegularExpression pattern(R"(\]\(([^)]+)\))");
        for (QDirIterator pages(":/manual", {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
             pages.hasNext();) {
            const QString page = pages.next();
            const QString text = contentOf(page);
            for (const QRegularExpressionMatch &link : pattern.globalMatch(text))
                links.insert(QUrl("qrc" + page).resolved(link.captured(1)));
        }
        QSet<QString> topics;
        WindowRig rig;
        tour(rig, [&](const QString &, const QWidget &shown) { topics.insert(manualPageFor(shown)); });
        for (const QString &topic : std::as_const(topics))
            links.insert("qrc:/manual/" + topic);
        for (const QUrl &link : std::as_const(links)) {
            if (!link.path().startsWith("/manual/tests/") && !leadsSomewhere(link))
                broken.append(link.toString());
        }
        QCOMPARE(broken.join(' '), "");
        QVERIFY(topics.size() > 20 && links.size() > 50);
        QVERIFY(!leadsSomewhere(QUrl("qrc:/manual/docs/files.md#nosuch")));
    }

    void f1OpensItAtWhatIsShown()
    {
        WindowRig rig;
        rig.window.startDemo();
        rig.shortcut(Qt::Key_F1);
        EVENTUALLY(openView() != nullptr);
        ManualView &view = *openView();
        const auto top = [&view] { return view.cursorForPosition({30, 12}).block().text(); };
        QTRY_COMPARE(top(), "The Signals page");
        QCOMPARE(view.horizontalScrollBar()->maximum(), 0);

        showActive(rig.window);
        rig.shortcut(Qt::Key_R, Qt::ControlModifier);
        auto &dialog = the<QDialog>(rig.window);
        showActive(dialog);
        EVENTUALLY(dialog.isAncestorOf(QApplication::focusWidget()));
        QTest::keyClick(dialog.windowHandle(), Qt::Key_F1);
        QCOMPARE(view.source(), QUrl("qrc:/manual/docs/scope.md#recording"));
        view.setSource(QUrl("../resources/examples/io-list.csv"));
        VERIFY_CONTAINS(view.toPlainText(), "board,address,channel");
        click(*view.window(), "Back");
        VERIFY_CONTAINS(view.toPlainText(), "The scope and recordings");
        QVERIFY(view.verticalScrollBar()->value() > 0);
    }
};

PINBENCH_TEST(ManualTest)

} // namespace pinbench::test

#include "manual_test.moc"
