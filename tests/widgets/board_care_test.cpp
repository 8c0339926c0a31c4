#include "tests/support/folder.h"
#include "tests/support/ui.h"
#include "widgets/controls/message_area.h"
#include "widgets/controls/message_bar.h"
#include "widgets/io/pin_tile.h"
#include "widgets/memory/hex_view.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QStackedWidget>
#include <QTabWidget>

namespace pinbench::test {

class BoardCareTest : public QObject
{
    Q_OBJECT

private slots:
    void aHiddenPagesMessageDoesNotLiftAShownOne()
    {
        QStackedWidget pages;
        QList<MessageBar *> bars;
        for (int index = 0; index < 2; ++index) {
            auto *page = new QWidget;
            auto *area = new MessageArea(*page);
            area->add(bars.emplaceBack(new MessageBar(MessageBar::Closing::ByUser)));
            (new QVBoxLayout(page))->addWidget(area);
            pages.addWidget(page);
        }
        pages.resize(600, 400);
        pages.show();
        bars.first()->showMessage(Tone::Info, "Hidden later");
        pages.setCurrentIndex(1);
        bars.last()->showMessage(Tone::Info, "Shown");
        QCoreApplication::processEvents();
        const QPoint place = bars.last()->mapTo(&pages, QPoint());
        QCoreApplication::postEvent(bars.first()->parentWidget(), new QEvent(QEvent::LayoutRequest));
        QCoreApplication::processEvents();
        QCOMPARE(bars.last()->mapTo(&pages, QPoint()), place);
    }

    void typingOnATileEditsItsLabel()
    {
        PageRig rig("roeth", "I/O");
        the<PinTile>(rig.page, "do0").setFocus();
        for (const QString &label : {QString("Conveyor motor 1"), QString("Tank heater")}) {
            for (const QChar character : label)
                QTest::keyClicks(rig.page.focusWidget(), QString(character));
            QTest::keyClick(rig.page.focusWidget(), Qt::Key_Tab);
        }
        rig.polls(2);
        QCOMPARE(rig.board->writeCount(), 0);
        QCOMPARE(rig.device->labels().signalOn("do0").label, "Conveyor motor 1");
        QCOMPARE(rig.device->labels().signalOn("do1").label, "Tank heater");
        QCOMPARE(rig.page.focusWidget()->accessibleName(), "Label of do2");
    }

    void aNamedPortHasRoomForItsLabels()
    {
        PageRig rig("ethdio48", "I/O");
        const auto &tile = the<PinTile>(rig.page, "dio3");
        const int needed = tile.fontMetrics().horizontalAdvance("Conveyor motor 1") + 12;
        QVERIFY(tile.width() < needed);
        rig.putSignal("dio3", {.label = "Conveyor motor 1", .tag = "-K101"});
        EVENTUALLY(tile.width() >= needed);
    }

    void aMessageMovesNoControlAndGoesWhenUntrue()
    {
        PageRig rig("roeth", "Analog out");
        rig.polls(2);
        const QPoint place = rig.field("ao1").mapTo(&rig.page, QPoint());
        enter(rig.field("ao0"), "99");
        VERIFY_CONTAINS(rig.notice(), "Nothing was sent");
        rig.polls(2);
        QCOMPARE(rig.field("ao1").mapTo(&rig.page, QPoint()), place);
        QVERIFY(the<QWidget>(rig.page, "notice").height() > 20);
        enter(rig.field("ao1"), "2");
        EVENTUALLY(rig.notice().isEmpty());
    }

    void anOutputTakesTheUsersUnit()
    {
        PageRig rig("roeth", "Analog out");
        Signal speed{.unit = "Hz"};
        speed.setPoints(ScalePoints{0, 10, 0, 50, "V"});
        rig.putSignal("ao0", speed);
        enter(rig.field("ao0"), "10");
        EVENTUALLY(std::abs(*rig.board->driven("ao0") - 2) < 0.001);
        enter(rig.field("ao0"), "3 V");
        EVENTUALLY(rig.field("ao0").text().startsWith("15.00"));
    }

    void leavingAnOutputsFieldSendsNothing()
    {
        PageRig rig("roeth", "Analog out");
        typeOver(rig.field("ao0"), "7");
        QTest::keyClick(&rig.field("ao0"), Qt::Key_Tab);
        rig.polls(3);
        QCOMPARE(rig.board->writeCount(), 0);
        QVERIFY(rig.field("ao0").text().startsWith("0.0"));
    }

    void lockingEndsAPulse()
    {
        PageRig rig("roeth", "I/O");
        QTest::keyClick(&the<PinTile>(rig.page, "do4"), Qt::Key_Return);
        pickFromMenu("On while held");
        QTest::mousePress(&the<PinTile>(rig.page, "do4"), Qt::LeftButton, {},
                          the<PinTile>(rig.page, "do4").switchRect().center());
        EVENTUALLY(rig.board->driven("do4") == 1.0);
        rig.device->setLocked(true);
        EVENTUALLY(rig.board->driven("do4") == 0.0);
    }

    void outputsPulseAndAreHeld()
    {
        PageRig rig("roeth", "I/O");
        auto &tile = the<PinTile>(rig.page, "do4");
        QTest::keyClick(&tile, Qt::Key_Return);
        pickFromMenu("Pulse on for 0.2 s");
        EVENTUALLY(rig.board->writeCount() == 2 && tile.state().freshness == Freshness::Confirmed);
        QCOMPARE(rig.board->driven("do4"), 0.0);
        QCOMPARE(rig.device->history().track("do4")->steps.steps().size(), 3U);

        QTest::keyClick(&tile, Qt::Key_Return);
        pickFromMenu("On while held");
        for (const bool letGo : {true, false}) {
            QTest::mousePress(&tile, Qt::LeftButton, {}, tile.switchRect().center());
            EVENTUALLY(rig.board->driven("do4") == 1.0);
            if (letGo)
                QTest::mouseRelease(&tile, Qt::LeftButton, {}, {1, 1});
            else
                the<QTabWidget>(rig.page).setCurrentIndex(1);
            EVENTUALLY(rig.board->driven("do4") == 0.0);
        }
    }

    void oneButtonStartsPwm()
    {
        PageRig rig("eth32", "PWM");
        VERIFY_OK(rig.set("pwm1.mode", "normal"));
        VERIFY_OK(rig.set("p2.5.direction", "output"));
        enter(rig.field("pwm0"), "25");
        click(rig.page, "Start pwm0");
        VERIFY_CONTAINS(the<QMessageBox>(rig.page).text(), "also starts pwm1");
        click(the<QMessageBox>(rig.page), "Go ahead");
        EVENTUALLY(!rig.device->reading("pwm0").idle);
        openTab(rig.page, "I/O");
        const auto &tile = the<PinTile>(rig.page, "p2.4");
        QCOMPARE(tile.accessibleDescription(), "output, PWM");
        QVERIFY(!tile.state().switchable && !tile.state().level);
    }

    void aLockedSwitchLooksLocked()
    {
        PageRig rig("roeth", "I/O");
        auto &tile = the<PinTile>(rig.page, "do5");
        const QImage live = tile.grab().toImage();
        rig.device->setLocked(true);
        QVERIFY(tile.grab().toImage() != live);
        QCOMPARE(tile.accessibleDescription(), "output, 0, locked");
    }

    void aComparisonShowsTheFilesBytes()
    {
        const Folder folder;
        PageRig rig("eth32", "Memory");
        QList<QImage> pictures;
        for (const char *byte : {"A", "B"}) {
            click(rig.page, "Compare with file…");
            const QPointer dialog = &the<QFileDialog>(rig.page);
            // The second time, it opens where the first file was.
            QCOMPARE(dialog->directory() == QDir(folder.path()), !pictures.isEmpty());
            chooseFile(rig.page, folder.write("other.bin", byte));
            EVENTUALLY(dialog.isNull());
            VERIFY_CONTAINS(rig.notice(), "The file differs");
            pictures.append(the<HexView>(rig.page).grab(the<HexView>(rig.page).hexRect(0)).toImage());
        }
        QVERIFY(pictures.first() != pictures.last());
    }
};

PINBENCH_TEST(BoardCareTest)

} // namespace pinbench::test

#include "board_care_test.moc"
