#include "tests/support/program.h"
#include "tests/support/ui.h"

#include <QCheckBox>
#include <QMessageBox>

namespace pinbench::test {

class DioDirectionsTest : public QObject
{
    Q_OBJECT

private:
    /// "100001" for outputs on the first and the last port.
    static QString outputPorts(const Simulator &board)
    {
        QString ports;
        for (int port = 0; port < 6; ++port)
            ports += board.driven("dio" + QString::number(8 * port)) ? '1' : '0';
        return ports;
    }

private slots:
    void polarityIsMeasuredAndUsed_data()
    {
        QTest::addColumn<QString>("polarity");
        QTest::addColumn<QByteArray>("packet");
        QTest::newRow("outputs") << "ones-are-outputs" << QByteArray("0d 4368494f 06 000000000000 01 21");
        QTest::newRow("inputs") << "ones-are-inputs" << QByteArray("0d 4368494f 06 000000000000 01 1e");
    }

    void polarityIsMeasuredAndUsed()
    {
        QFETCH(QString, polarity);
        QFETCH(QByteArray, packet);
        const Rig rig("ethdio48", "inputs=6&directions=" + polarity);
        rig.board->terminals().disconnectAll();
        const Arguments ends{{"outputs", QString("port0,port5")}};
        VERIFY_FAILS(rig.perform("set-directions", ends), Invalid, "Run learn-directions");
        QCOMPARE(rig.board->writeCount(), 0);
        QCOMPARE(rig.perform("learn-directions").value(), polarity);
        QCOMPARE(outputPorts(*rig.board), "000000");
        VERIFY_OK(rig.perform("set-directions", ends));
        QVERIFY(rig.heardAt(packet.constData()) >= 0);
        QCOMPARE(outputPorts(*rig.board), "100001");

        VERIFY_OK(rig.set("dio1", "1"));
        VERIFY_OK(rig.perform("set-directions", {{"outputs", QString("port0,port1")}}));
        QCOMPARE(outputPorts(*rig.board), "110000");
        QCOMPARE(rig.board->driven("dio1"), 1.0);
    }

    void boardThatFitsNoPolarityIsOfferedNothing_data()
    {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("words");
        QTest::newRow("refused") << "directions=refused"
                                 << "not supported";
        QTest::newRow("ignored") << "directions=ignored"
                                 << "Some ports may be outputs now";
        QTest::newRow("pairs") << "directions=pairs"
                               << "0x01: port0, port1";
        QTest::newRow("no read-back") << "readback=zero"
                                      << "0x3F: none";
    }

    void boardThatFitsNoPolarityIsOfferedNothing()
    {
        QFETCH(QString, options);
        QFETCH(QString, words);
        const Rig rig("ethdio48", options);
        rig.board->terminals().disconnectAll();
        VERIFY_FAILS(rig.perform("learn-directions"), Refused, words);
        VERIFY_FAILS(rig.perform("set-directions", {{"outputs", QString("none")}}), Invalid, "is not known");
    }

    void outputThatDoesNotFollowPutsTheDirectionsInDoubt()
    {
        const Rig rig("ethdio48", "inputs=6&directions=ones-are-inputs");
        rig.board->terminals().disconnectAll();
        const Arguments wrong{{"outputs", QString("port0")}, {"polarity", QString("ones-are-outputs")}};
        const QString question = rig.device->description().action("set-directions")->warningFor(wrong);
        VERIFY_CONTAINS(question, "Output ports: port0.");
        VERIFY_CONTAINS(question, "If this is wrong");
        VERIFY_OK(rig.perform("set-directions", wrong));
        VERIFY_FAILS(rig.set("dio0", "1"), Refused, "may be driving");
        QCOMPARE(rig.device->readings().direction(*rig.device->description().port("port1"), "dio8"),
                 PinDirection::Unknown);
    }

    void sisterBoardIsWarnedOfAndGetsNoDirections()
    {
        const Rig rig("ethdio48", "bytes=4");
        VERIFY_CONTAINS(rig.device->driver().caution(), "0 switches a relay on");
        QVERIFY(!rig.device->description().action("learn-directions"));
    }

    void commandLineLearnsAndSets()
    {
        const auto board = simulate("ethdio48", "inputs=6&directions=ones-are-inputs");
        board->terminals().disconnectAll();
        const QString at = board->address().toString();
        VERIFY_EXIT(cli({"do", at, "learn-directions"}), 2, "Unplug all I/O connectors");
        QCOMPARE(cli({"do", at, "learn-directions", "--yes"}).out, "ones-are-inputs\n");
        VERIFY_EXIT(
            cli({"do", at, "set-directions", "outputs=port0,port6", "polarity=ones-are-inputs", "--yes"}), 2,
            "“port6” is not a port");
        VERIFY_EXIT(
            cli({"do", at, "set-directions", "outputs=port0,port1", "polarity=ones-are-inputs", "--yes"}), 0,
            "");
        QCOMPARE(outputPorts(*board), "110000");
    }

    void ioTabLearnsAndSets()
    {
        const PageRig rig("ethdio48", "I/O", "inputs=6");
        rig.board->terminals().disconnectAll();
        QVERIFY(!the<QAbstractButton>(rig.page, "Set directions…").isEnabled());
        click(rig.page, "Learn directions…");
        click(the<QMessageBox>(rig.page), "Go ahead");
        EVENTUALLY(the<QAbstractButton>(rig.page, "Set directions…").isEnabled());
        the<QCheckBox>(rig.page, "port2").setChecked(true);
        click(rig.page, "Set directions…");
        click(the<QMessageBox>(rig.page), "Go ahead");
        EVENTUALLY(rig.notice().contains("Outputs: port2"));
        QCOMPARE(outputPorts(*rig.board), "001000");
    }
};

PINBENCH_TEST(DioDirectionsTest)

} // namespace pinbench::test

#include "ethdio48_directions_test.moc"
