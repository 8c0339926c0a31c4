#include "protocols/device/history/rate_meter.h"
#include "tests/support/ui.h"
#include "widgets/channels/channel_card.h"
#include "widgets/channels/waveform.h"
#include "widgets/controls/action_row.h"
#include "widgets/events/event_model.h"
#include "widgets/io/pin_tile.h"
#include "widgets/scope/scope_chart.h"
#include "widgets/scope/trace_table.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QScrollArea>
#include <QScrollBar>
#include <QTableView>

namespace pinbench::test {

class ChannelPanelsTest : public QObject
{
    Q_OBJECT

private:
    static QString cardText(const PageRig &rig, const QString &channel, const QString &part)
    {
        return the<QLabel>(the<ChannelCard>(rig.page, channel), part).text();
    }

private slots:
    void counterIsPresetCountsAndShowsItsRate()
    {
        const PageRig rig("eth32", "Counters");
        enter(rig.field("cnt0"), "500");
        EVENTUALLY(cardText(rig, "cnt0", "value") == "500");
        VERIFY_CONTAINS(cardText(rig, "cnt0", "note"), "Not counting");
        enter(rig.field("cnt1.rollover"), "256");
        VERIFY_CONTAINS(rig.notice(), "Allowed: 0 to 255");
        rig.board->terminals().feed("p0.6", source::square(0, 1, 200ms));
        pickFrom(rig.list("cnt0.edge"), "Rising");
        EVENTUALLY(cardText(rig, "cnt0", "value").toInt() > 503);
        EVENTUALLY(cardText(rig, "cnt0", "detail").section(' ', 0, 0).toDouble() > 0);
    }

    void rateTellsARolloverFromAReset()
    {
        RateMeter meter;
        for (int second = 0; second <= 4; ++second)
            meter.add(second, (second * 80) % 256, 256);
        QCOMPARE(meter.rate(), 80.0);
        RateMeter slow;
        for (const auto &[second, value] : {std::pair{0, 1000}, {1, 1002}, {2, 0}, {3, 2}})
            slow.add(second, value, 65536);
        QCOMPARE(slow.rate(), 2.0);
    }

    void pwmShowsWhatTheBoardCanMake()
    {
        const PageRig rig("eth32", "PWM");
        const Waveform &waveform = the<Waveform>(the<ChannelCard>(rig.page, "pwm1"));
        enter(rig.field("pwm.frequency"), "20000");
        enter(rig.field("pwm1"), "33.3");
        EVENTUALLY(cardText(rig, "pwm1", "value") == "33.000 %");
        QVERIFY(!waveform.shape().live);
        pickFrom(rig.list("pwm.clock"), "On");
        pickFrom(rig.list("pwm1.mode"), "Inverted");
        pickFrom(rig.list("p2.5.direction"), "Output");
        EVENTUALLY(waveform.shape() == Waveform::Shape({0.33, true, true}));
        QCOMPARE(cardText(rig, "pwm1", "detail"), "low for 16.5 µs of 50.0 µs");
    }

    void converterIsOfferedAndMarksAreDrawn()
    {
        const PageRig rig("eth32", "Analog");
        auto &table = the<QTableView>(rig.page, "Signals of the scope");
        QCOMPARE(cell(table, 0, TraceTable::First), "–");
        click(rig.page, "Switch it on");
        EVENTUALLY(cell(table, 0, TraceTable::First).endsWith(" V"));
        table.setCurrentIndex(table.model()->index(3, 0));
        const ScopePainter &model = the<ScopeChart>(rig.page).painter();
        QVERIFY(model.traces().at(3).marks.isEmpty());
        enter(rig.field("ai3.bank1.high"), "2.5");
        EVENTUALLY(model.traces().at(3).marks.size() == 1);
        QCOMPARE(model.traces().at(3).marks.constFirst().second, 2.5);
        pickFrom(rig.list("adc.reference"), "Internal 5");
        VERIFY_CONTAINS(the<QMessageBox>(rig.page).text(), "pin 23");
        QCOMPARE(rig.list("adc.reference").currentText(), "External");
    }

    void eventsAreListedAndLossIsShown()
    {
        const PageRig rig("eth32", "Events", "queue=40");
        auto &table = the<QTableView>(rig.page, "Events");
        const QAbstractItemModelTester tester(table.model());
        click(rig.page, "p2.1.events");
        rig.polls(2);
        VERIFY_OK(rig.set("p2.1.pullup", "on"));
        EVENTUALLY(cell(table, 0, EventModel::Text) == "rose to 1");
        QCOMPARE(cell(table, 0, EventModel::Channel), "p2.1");
        VERIFY_OK(rig.set("p2.1.direction", "output"));
        BareClient(rig.board->address()).ask("1c 02 01 00 ff  01 00 00 00 00", 5);
        EVENTUALLY(barText(rig.page, "loss").contains("dropped events: digital"));
        click(rig.page, "Clear");
        QCOMPARE(table.model()->rowCount(), 0);
    }

    void eventLogIsBounded()
    {
        const Rig rig("eth32");
        const EventModel model(*rig.device, nullptr);
        for (int round = 1; round <= 2; ++round) {
            for (int index = 0; index < 15000; ++index)
                emit rig.device->driver().reported({.text = QString::number(round)});
            EVENTUALLY(model.index(model.rowCount() - 1, EventModel::Text).data() == QString::number(round));
        }
        QCOMPARE(model.rowCount(), EventLog::capacity);
        QCOMPARE(rig.device->history().events().total(), 30000);
    }

    void pageShowsWhatHappenedBeforeItWasMade()
    {
        const Rig rig("eth32");
        rig.board->terminals().hold("p2.1", 0);
        rig.board->terminals().hold("ai0", 4);
        VERIFY_OK(rig.set("adc.enabled", "on"));
        VERIFY_OK(rig.set("p2.1.events", "on"));
        rig.polls(3);
        rig.board->terminals().hold("p2.1", 1);
        rig.board->terminals().hold("ai0", 1);
        EVENTUALLY(rig.device->history().events().total() == 1);
        rig.polls(3);
        BoardPage page(*rig.device);
        showActive(page);
        VERIFY_CONTAINS(the<QAbstractButton>(page, "p2.1").toolTip(), "Last change at");
        openTab(page, "Events");
        QCOMPARE(cell(the<QTableView>(page, "Events"), 0, EventModel::Text), "rose to 1");
        openTab(page, "Analog");
        EVENTUALLY(cell(the<QTableView>(page, "Signals of the scope"), 0, TraceTable::Maximum).toDouble() >
                   3.9);
    }

    void oldSamplesKeepTheirUnit()
    {
        const PageRig rig("roeth", "Analog");
        rig.board->terminals().hold("ai0", 9);
        EVENTUALLY(rig.device->reading("ai0").value.value_or(0).number() > 8.9);
        VERIFY_OK(rig.set("ai0.range", "0-20mA"));
        rig.board->terminals().hold("ai0", 12);
        const auto &table = the<QTableView>(rig.page, "Signals of the scope");
        const ScopePainter &chart = the<ScopeChart>(rig.page).painter();
        EVENTUALLY(chart.traces().at(1).earlier);
        const QList<Trace> traces = chart.traces();
        QCOMPARE(traces[0].lane + ' ' + traces[1].name + ' ' + traces[1].lane, "mA ai0, earlier V");
        QVERIFY(std::abs(traces[1].series.figures(0, 1e9)->maximum - 9) < 0.01);
        EVENTUALLY(cell(table, 0, TraceTable::Maximum).toDouble() > 11.9);
        QVERIFY(cell(table, 0, TraceTable::Minimum).toDouble() > 8.9);
    }

    void analogOutputIsSetAndItsRangeConfirmed()
    {
        const PageRig rig("roeth", "Analog out");
        enter(rig.field("ao0"), "2.5");
        EVENTUALLY(rig.board->driven("ao0") == 2.5);
        pickFrom(rig.list("ao0.range"), "±5 V");
        click(rig.page, "Go ahead");
        EVENTUALLY(cardText(rig, "ao0", "detail") == "raw 49152");
        QCOMPARE(cardText(rig, "ao0", "value"), "2.5000 V");
    }

    void actionTakesItsParameters()
    {
        const PageRig rig("roeth", "I/O");
        auto &row = the<ActionRow>(rig.page, "timed-output");
        click(row, "Switch for a time");
        VERIFY_CONTAINS(rig.notice(), "“Output” is not filled in");
        pickFrom(the<QComboBox>(row, "output"), "do5");
        typeOver(the<QLineEdit>(row, "time"), "60000");
        click(row, "Switch for a time");
        EVENTUALLY(the<PinTile>(rig.page, "do5").state().level == true);
        VERIFY_OK(rig.set("timeout.armed", "on"));
        VERIFY_CONTAINS(barText(rig.page, "caution"), "time-out is armed");
    }

    void largeModuleNeedsNoSidewaysScrolling()
    {
        const PageRig rig("roeth", "I/O", "do=128&di=128&ttl=0");
        rig.polls(2);
        const QScrollArea &area = the<QScrollArea>(rig.page);
        QCOMPARE(area.horizontalScrollBar()->maximum(), 0);
        // Two ports to a row.
        const auto top = [&](const char *pin) {
            return the<PinTile>(rig.page, pin).mapTo(&rig.page, QPoint()).y();
        };
        QCOMPARE(top("do15"), top("do0"));
        const PinTile &last = the<PinTile>(rig.page, "do127");
        QVERIFY(QFontMetrics(scaledFont(last.font(), 1, true)).horizontalAdvance("do127") < last.width());
    }

    void rawRequestsAreFramedForEveryBoard_data()
    {
        QTest::addColumn<QString>("scheme");
        QTest::addColumn<QString>("payload");
        QTest::addColumn<QString>("answer");
        QTest::newRow("eth32") << "eth32"
                               << "17 01"
                               << "← 17 01 69 00 00";
        QTest::newRow("roeth") << "roeth"
                               << "\"RW\" ff00"
                               << "00 09 10 00";
        QTest::newRow("roeth refusal") << "roeth"
                                       << "\"QB\" 0000"
                                       << "the command is illegal";
        QTest::newRow("ethdio48") << "ethdio48"
                                  << "\"RPDI\" 01"
                                  << "not supported";
    }

    void rawRequestsAreFramedForEveryBoard()
    {
        QFETCH(QString, scheme);
        QFETCH(QString, payload);
        QFETCH(QString, answer);
        const PageRig rig(scheme, "Raw");
        enter(the<QLineEdit>(rig.page, "Payload"), payload);
        EVENTUALLY(the<QPlainTextEdit>(rig.page).toPlainText().contains(answer));
        click(rig.page, "Lock");
        QVERIFY(!the<QAbstractButton>(rig.page, "Send").isEnabled());
    }
};

PINBENCH_TEST(ChannelPanelsTest)

} // namespace pinbench::test

#include "channel_panels_test.moc"
