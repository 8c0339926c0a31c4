#include "app/bench/document/scaling_text.h"
#include "app/bench/document/workspace_json.h"
#include "app/bench/import/io_list.h"
#include "protocols/base/table_writer.h"
#include "protocols/device/signal_value.h"
#include "tests/support/edits.h"
#include "tests/support/folder.h"
#include "tests/support/program.h"
#include "tests/support/rig.h"

namespace pinbench::test {

class IoListTest : public QObject
{
    Q_OBJECT

private:
    Result<void> import(Workspace &workspace, const QByteArray &text)
    {
        TRY_LET(table, readTable(m_folder.write("list.csv", text), ioListKind()));
        Document document;
        document.open(workspace);
        TRY(document.edit("Import", [&rows = table](Workspace &edited) {
            return importIoList(edited, rows).map([](const ImportedList &) {});
        }));
        m_notices = table.notices.join('\n');
        workspace = document.workspace();
        return {};
    }

    static QByteArray cabinet()
    {
        return "board,address,channel,tag,label,terminal,raw_low,raw_high,low,high,unit\n"
               "Skid,,IO 14,-B12,Door,X1:14,,,,,\n"
               "Skid,fmodtcp://192.0.2.40,ai0,PT101,Pressure,X2:1,0.5,4.5,0,10,bar\n"
               "Relays,roeth://192.0.2.42,do0,=A1-K3,Motor,X3:1,,,,,\n";
    }

    static Signal scaled(double rawLow, double rawHigh, double low, double high, const QString &rawUnit)
    {
        Signal signal{.unit = "bar"};
        signal.setPoints(ScalePoints{rawLow, rawHigh, low, high, rawUnit});
        return signal;
    }

    /// "A do0, B do1 (list: do2)", by tag or label.
    static QString layout(const Workspace &workspace)
    {
        QStringList words;
        for (const PlacedSignal &placed : workspace.signalSet.all())
            words.append(resultName(placed.signal) + ' ' + workspace.channelText(placed));
        words.sort();
        return words.join(", ");
    }

    Folder m_folder;
    QString m_notices;

private slots:
    void twoPointsGiveTheLine()
    {
        const Signal signal = scaled(4, 20, 0, 10, "mA");
        QCOMPARE(signal.scale, 0.625);
        QCOMPARE(signal.offset, -2.5);
        QCOMPARE(scalingText(signal, {}, QLocale::c()), "4 … 20 mA → 0 … 10 bar");
        QCOMPARE(parseScaling("4-20 mA = 0-10 bar", "mA", QLocale::c()).value(), signal);
        QCOMPARE(parseScaling("0..10 V -> -50..150 °C", "V", QLocale::c())->apply(5), 50);
        VERIFY_FAILS(parseScaling("4-20 mA = 0-10 bar", "V", QLocale::c()), Invalid,
                     "is in mA, where V is needed");
    }

    void onlyALiveZeroCanBreak()
    {
        const KnownChannel loop{"ai0", ChannelKind::AnalogInput, {0, 20, 3, "mA"}};
        const Signal signal = scaled(4, 20, 0, 10, "mA");
        QCOMPARE(signalValue(signal, loop, 3.5).text(), "broken wire");
        QCOMPARE(signalValue(signal, loop, 3.7).number, -0.1875);
        QCOMPARE(signalValue(scaled(0, 20, 0, 10, "mA"), loop, 0).number, 0);
        // Two points of a calibration are no live zero.
        QCOMPARE(signalValue(scaled(8, 16, 2, 7, "mA"), loop, 0).number, -3);
        QCOMPARE(signalValue(scaled(4, 20, 2, 10, "mA"), loop, 0).number, 0);
        QVERIFY(!signalValue(signal, {"ao0", ChannelKind::AnalogOutput, loop.range}, 0).brokenWire);

        const SignalValue misfit = signalValue(signal, {"ai0", ChannelKind::AnalogInput, {0, 10, 3, "V"}}, 5);
        QCOMPARE(misfit.text(QLocale::c()), "5.000 V");
        VERIFY_CONTAINS(misfit.problem, "scaled for mA");
    }

    void aSecondCabinetTakesOneImport()
    {
        Workspace first;
        VERIFY_OK(import(first, cabinet()));
        QCOMPARE(first.boards.size(), 2);
        QCOMPARE(placedOn(first, 0, "io14").signal.terminal, "X1:14");
        QCOMPARE(placedOn(first, 0, "ai0").signal.apply(2.5), 5);
        putSignal(first, 0, "ai1", {.label = "From 0.1.0", .scale = 1.234, .offset = -1, .unit = "l"});

        Workspace second;
        VERIFY_OK(import(second, csvFile(ioListRows(first))));
        QCOMPARE(ioListRows(second), ioListRows(first));
        QCOMPARE(placedOn(second, 1, "do0").signal.tag, "=A1-K3");
        QCOMPARE(placedOn(second, 0, "ai1").signal.apply(2), 1.468);
        Workspace again = first;
        VERIFY_OK(import(again, csvFile(ioListRows(first))));
        QCOMPARE(placedOn(again, 0, "ai1").signal, placedOn(first, 0, "ai1").signal);
        QCOMPARE(placedOn(again, 0, "ai1").id, placedOn(first, 0, "ai1").id);
        QCOMPARE(ioListRows(again), ioListRows(first));
        QCOMPARE(workspaceFromJson(workspaceToJson(second)).value(), second);
    }

    void importingAgainChangesOnlyWhatIsListed()
    {
        Workspace workspace;
        VERIFY_OK(import(workspace, cabinet()));
        VERIFY_OK(import(workspace,
                         "Cabinet 4\nBaugruppe;Kanal;Bezeichnung;Klemme\nskid;ai0;Druck;\nskid;ai3;;\n"));
        const Signal signal = placedOn(workspace, 0, "ai0").signal;
        QCOMPARE(signal.caption() + signal.terminal + signal.unit, "PT101 Druckbar");
        QCOMPARE(signal.scale, 2.5);
        QCOMPARE(workspace.signalsOf(workspace.boards[0]).size(), 2);
        VERIFY_CONTAINS(m_notices, "passed over: 4.");

        VERIFY_OK(import(
            workspace,
            "board;channel;tag;raw_low [mV];raw_high [mV];low;high\nSkid;ai0;-B12;500;4500;0;1,6 MPa\nSkid;io14;PT101;;;;\n"));
        QCOMPARE(scalingText(placedOn(workspace, 0, "ai0").signal, {}, QLocale::c()),
                 "0.5 … 4.5 V → 0 … 1.6 MPa");
        QCOMPARE(placedOn(workspace, 0, "io14").signal.tag, "PT101");

        VERIFY_OK(import(workspace, "board,address,channel,tag\nSkid,fmodtcp://192.0.2.77,io1,A\n"));
        VERIFY_CONTAINS(m_notices, "stays at 192.0.2.40");
    }

    void aListFindsItsSignalsAndKeepsThemAsBuilt_data()
    {
        QTest::addColumn<QByteArray>("rows");
        QTest::addColumn<QString>("expected");
        QTest::addColumn<int>("keptIds");
        const auto row = [](const char *name, const char *rows, const char *expected, int keptIds) {
            QTest::newRow(name) << QByteArray(rows) << expected << keptIds;
        };
        const char *asBuilt = "A do1 (list: do0), B do0 (list: do1), C do2, Lamp do5 (list: do3)";
        row("the same list", "R,do0,A,\nR,do1,B,\nR,do2,C,\nR,do3,,Lamp", asBuilt, 4);
        row("a part of it", "R,do0,A,", asBuilt, 4);
        row("the list as built", "R,do1,A,\nR,do0,B,\nR,do5,,Lamp", "A do1, B do0, C do2, Lamp do5", 4);
        row("the list moves one", "R,do7,C,",
            "A do1 (list: do0), B do0 (list: do1), C do7, Lamp do5 (list: do3)", 4);
        row("onto one as built", "R,do5,C,",
            "A do1 (list: do0), B do0 (list: do1), C do2 (list: do5), Lamp do5 (list: do3)", 4);
        row("a new tag", "R,do2,D,", "A do1 (list: do0), B do0 (list: do1), D do2, Lamp do5 (list: do3)", 3);
        row("a new tag on one as built", "R,do1,D,",
            "A do1 (list: do0), B do0 (list: do1), C do2, D - (list: do1), Lamp do5 (list: do3)", 4);
        row("a tag is added", "R,do3,H1,Lamp",
            "A do1 (list: do0), B do0 (list: do1), C do2, H1 do5 (list: do3)", 4);
        row("no channel", "R,,C,", asBuilt, 4);
    }

    void aListFindsItsSignalsAndKeepsThemAsBuilt()
    {
        QFETCH(QByteArray, rows);
        const QByteArray header = "board,channel,tag,label\n";
        Workspace workspace;
        VERIFY_OK(import(workspace, header + "R,do0,A,\nR,do1,B,\nR,do2,C,\nR,do3,,Lamp"));
        VERIFY_OK(swapChannels(workspace, placedOn(workspace, 0, "do0").ref(),
                               placedOn(workspace, 0, "do1").ref()));
        VERIFY_OK(swapChannels(workspace, placedOn(workspace, 0, "do3").ref(),
                               placedOn(workspace, 0, "do5").ref()));
        const QList<SignalId> ids = workspace.signalSet.all().keys();
        VERIFY_OK(import(workspace, header + rows));
        QTEST(layout(workspace), "expected");
        QTEST(int(std::ranges::count_if(
                  ids, [&](const SignalId &id) { return workspace.signalSet.find(id) != nullptr; })),
              "keptIds");
        const Workspace once = workspace;
        VERIFY_OK(import(workspace, header + rows));
        QCOMPARE(workspace, once);
    }

    void signalsWaitForTheirChannelAndBoardsForTheirAddress()
    {
        Workspace workspace;
        VERIFY_OK(
            import(workspace, "board,channel,tag,label\nRack,p0.0,Y1,\nRack,,Y2,\n,,Y3,\nRack,,,Lamp\n"));
        VERIFY_CONTAINS(m_notices, "no channel yet");
        QVERIFY(!workspace.boards.first().address);
        QCOMPARE(workspaceFromJson(workspaceToJson(workspace)).value(), workspace);
        const Workspace waiting = workspace;
        VERIFY_OK(import(workspace, csvFile(ioListRows(waiting))));
        QCOMPARE(workspace, waiting);

        VERIFY_OK(
            import(workspace,
                   "board,address,channel,tag,label\nrack,eth32://192.0.2.8,p0.1,Y3,\nRack,,p0.2,,Lamp\n"));
        QCOMPARE(workspace.boards.first().address->toString(), "eth32://192.0.2.8");
        QCOMPARE(layout(workspace), "Lamp p0.2, Y1 p0.0, Y2 -, Y3 p0.1");
        QVERIFY(waiting.signalSet.find(placedOn(workspace, 0, "p0.1").id) != nullptr);
    }

    void aChannelThatTheBoardLacksIsKept()
    {
        Workspace workspace;
        VERIFY_OK(import(workspace, cabinet()));
        workspace.boards[1].known = KnownBoard{.channels = {{"do0"}}};
        VERIFY_OK(import(workspace, "board,channel,tag\nRelays,do99,K99\n"));
        VERIFY_CONTAINS(m_notices, "kept, and marked: Relays/do99");
        QCOMPARE(placedOn(workspace, 1, "do99").signal.tag, "K99");
        VERIFY_FAILS(import(workspace, "board,channel,tag,raw_low,raw_high,low,high\nRelays,do0,K,0,1,0,5\n"),
                     Invalid, "is a pin");
    }

    void badListsAreRefused_data()
    {
        QTest::addColumn<QByteArray>("rows");
        QTest::addColumn<QString>("words");
        const auto row = [](const char *rows, const char *words) {
            QTest::newRow(words) << QByteArray(rows) << words;
        };
        row("Skid,,io1,A\nRelays,,do1,a", "line 3: The tag “a” is in line 2 too");
        row("Skid,,io1,A\nskid,,IO1,B", "line 3: skid/io1 is in line 2 too");

        row("Skid,,io1,A\n,,io2,B", "line 3: The row names no board");
        row("Skid,,,,4,20,0,10", "names no channel");
        row("Rack,192.0.2.9,io1,A", "is not a board address");
        row("Rack,fmodtcp://192.0.2.40,io1,A", "is the address of “Skid”");
        row("Rack,eth32://192.0.2.8,p0.0,A\nRack,eth32://192.0.2.9,p0.1,B", "two addresses");
        row("Skid,eth32://192.0.2.40,io1,A", "and in the list a");
        row("Skid,,ai1,A,4,20,0,", "needs four numbers");
        row("Skid,,ai1,A,4,4,0,10", "different readings");
        row("Skid,,ai1,A,4,20,0,ten", "“ten” is not a number");
        row("Skid,,ai1,#NAME?", "formula");
    }

    void badListsAreRefused()
    {
        QFETCH(QByteArray, rows);
        QFETCH(QString, words);
        Workspace workspace;
        VERIFY_OK(import(workspace, cabinet()));
        VERIFY_FAILS(import(workspace, "board,address,channel,tag,raw_low,raw_high,low,high\n" + rows),
                     Invalid, words);
    }

    void theCommandLineWorksFromAList()
    {
        const auto board = simulate("roeth");
        board->terminals().hold("ai0", 6);
        board->terminals().hold("ai1", 0.1);
        const QString job = m_folder.filePath("job.pinbench");
        const QByteArray list =
            "board,address,channel,tag,raw_low,raw_high,low,high,unit\nBox," +
            board->address().toString().toUtf8() +
            ",ai0,PT1,2,10,0,16,bar\nBox,,ai1,PT2,2,10,0,16,bar\nBox,,ao0,SC1,0,5,0,50,Hz\n";
        VERIFY_EXIT(cli({"signals", job, "import", m_folder.write("bad.csv", list + "Box,,ai2,pt1,,,,,\n")}),
                    2, "line 5");
        QVERIFY(!QFile::exists(job));
        const Ran imported = cli({"signals", job, "import", m_folder.write("good.csv", list)});
        VERIFY_EXIT(imported, 0, "Box was added");
        QCOMPARE(imported.out.section('\n', 0, 0), "Box/ai0\tPT1\tnew");
        QCOMPARE(board->connectionCount(), 0);

        const Ran read = cli({"get", job, "PT1", "PT2"});
        VERIFY_EXIT(read, 0, "PT2: Broken wire");
        QVERIFY2(read.out.startsWith("PT1 8.00") || read.out.startsWith("PT1 7.99"), qPrintable(read.out));
        VERIFY_CONTAINS(read.out, "PT2 -\n");
        VERIFY_EXIT(cli({"set", job, "SC1=60"}), 2, "Allowed: 0 to 50 Hz");
        VERIFY_EXIT(cli({"set", job, "SC1=25"}), 0, "");
        QVERIFY(std::abs(*board->driven("ao0") - 2.5) < 0.001);

        VERIFY_EXIT(cli({"signals", job, "export", job}), 2, "take the place of the workspace");
        VERIFY_EXIT(cli({"signals", job, "export", m_folder.filePath("out.csv")}), 0, "");
        VERIFY_CONTAINS(contentOf(m_folder.filePath("out.csv")), "Box,,ao0,SC1,,,0,5,0,50,Hz\r\n");
    }
};

PINBENCH_TEST(IoListTest)

} // namespace pinbench::test

#include "io_list_test.moc"
