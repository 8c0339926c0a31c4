#include "app/bench/check/plan_file.h"
#include "app/bench/check/plan_run.h"
#include "protocols/base/text.h"
#include "tests/fuzz/zip_file.h"
#include "tests/support/folder.h"
#include "tests/support/program.h"
#include "tests/support/rig.h"

namespace pinbench::test {

class PlanReadingTest : public QObject
{
    Q_OBJECT

private:
    /// What each step does on an RO-ETH, or why the plan is refused.
    QString understood(const QString &path)
    {
        m_notices.clear();
        const auto steps = readPlan(path, [this](const QString &notice) { m_notices += notice + '\n'; });
        const auto plan = steps ? bindPlan(*m_rig->device, *steps) : Failure(steps.error());
        if (!plan)
            return errorText(plan);
        QStringList lines;
        for (const BoundStep &step : plan->steps)
            lines.append(joined({step.step.cells().constFirst(), step.step.target, limitsOf(step)}, " "));
        return lines.join('|');
    }

    static QByteArray xlsxRow(const QByteArrayList &cells)
    {
        QByteArray row = "<row>";
        for (const QByteArray &cell : cells)
            row += cell.startsWith('<') ? cell : R"(<c t="inlineStr"><is><t>)" + cell + "</t></is></c>";
        return row + "</row>";
    }

    Folder m_folder;
    QString m_notices;
    std::unique_ptr<Rig> m_rig;

private slots:
    void initTestCase() { m_rig = std::make_unique<Rig>("roeth"); }
    void cleanupTestCase() { m_rig.reset(); }

    void planIsReadAsItIsMeant_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("meant");
        QTest::addColumn<QString>("notice");
        const auto add = [](const char *name, const QByteArray &content, const char *meant,
                            const char *notice = "") { QTest::newRow(name) << content << meant << notice; };
        const QByteArray usual = "action;target;value;tolerance;note\n";
        add("units", usual + "set;ao0;750 mV\nwait;;0,1s\nwait;;1 min\nset;do1;EIN",
            "set ao0 0.75 V|wait 100 ms|wait 60000 ms|set do1 1");
        add("tolerances",
            usual + "expect;ai0;4;10 %\nexpect;ai0;4 V;+/- 20 mV\nexpect;ai0;400 mV;5\nexpect;ai0;4 ± 0,5",
            "expect ai0 3.6 V to 4.4 V|expect ai0 3.98 V to 4.02 V|expect ai0 0.395 V to 0.405 V|expect ai0 3.5 V to 4.5 V");
        add("limits in a cell", usual + "expect;ai0;4,5-5,5 V\nexpect;ai0;max. 900 mV",
            "expect ai0 4.5 V to 5.5 V|expect ai0 ≤ 0.9 V");
        add("per cent of a duty", usual + "expect;pwm0;40;5 %", "expect pwm0 35 % to 45 %");
        add("limits past the range", usual + "expect;ai0;10,2;0,5", "expect ai0 9.7 V to 10.7 V");
        add("by the range", usual + "set;ao0;2.066\nset;ao0;2,066\nwait;;2.500",
            "set ao0 2.066 V|set ao0 2.066 V|wait 2500 ms");
        add("by other numbers", usual + "set;ao0;0,5\nwait;;3.000", "set ao0 0.5 V|wait 3000 ms");
        add("by the separator", "action,value\nwait,3.000\nwait,\"3,000\"", "wait 3 ms|wait 3000 ms");
        add("grouped", usual + "wait;;12 000\nwait;;1'500\nwait;;1.200.000",
            "wait 12000 ms|wait 1500 ms|wait 1200000 ms");
        add("header units",
            "Action;Target;Value [mV];Tolerance in %\nset;ao0;20\nset;do0;1\nwait;;20\nexpect;ai0;200;1",
            "set ao0 0.02 V|set do0 1|wait 20 ms|expect ai0 0.198 V to 0.202 V");
        add("unit column", "action;target;value;Einheit\nset;ao0;20;mV\nwait;;3;s\nset;do0;1;-",
            "set ao0 0.02 V|wait 3000 ms|set do0 1");
        add("min and max",
            "Aktion;Kanal;Untergrenze;Max;Einheit\nprüfen;ai0;100;300;mV\nprüfen;ai0;2;;\nmessen;cnt0;-;7;",
            "expect ai0 0.1 V to 0.3 V|expect ai0 ≥ 2 V|expect cnt0 ≤ 7");
        add("French",
            "Commande;Voie;Consigne;Tolérance;Remarque\nRégler;do0;VRAI\nVérifier;di0;haut\nDemander;;;;Ça va ?",
            "set do0 1|expect di0 1|ask yes");
        add("commented out", "No;" + usual + "1;wait;;5\n# 2;set;do0;1\nSumme;;;5", "wait 5 ms",
            "line 3: “# 2 set do0 1” is passed over");
        add("second header", usual + "wait;;5\nTeil 2\nvalue;action;target\n1;set;do0", "wait 5 ms|set do0 1",
            "“Teil 2”");
        add("extra columns", "action;value;Prüfer;Comment;Note;\nwait;5;AB;x;y;z", "wait 5 ms",
            "“Prüfer”, “Comment”, column 6");
        add("another alphabet", usual + "wait;;5;;\xCF\xE0\xF3\xE7\xE0", "wait 5 ms", "read as Windows-1252");
        add("cut in two", "action,target,value,tolerance,note\nexpect,ai0,3,3,", "expect ai0 0 V to 6 V",
            "line 2: “3,3” is read as two cells");
    }
    void planIsReadAsItIsMeant()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, meant);
        QFETCH(QString, notice);
        const QString path = m_folder.write("plan.csv", content);
        QCOMPARE(understood(path), meant);
        VERIFY_CONTAINS(m_notices, notice);
        QCOMPARE(m_notices.isEmpty(), notice.isEmpty());
        // As the window saves it.
        QList<QStringList> rows;
        std::ranges::transform(readPlan(path).value(), std::back_inserter(rows), planRowOf);
        VERIFY_OK(writePlan(path, rows));
        QCOMPARE(understood(path), meant);
    }

    void whatCouldBeMisreadIsRefused_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("cause");
        const auto add = [](const QByteArray &content, const char *cause) {
            QTest::newRow(cause) << content << cause;
        };
        const QByteArray usual = "action;target;value;tolerance;note\n";
        add(usual + "wait;;2.000", "the point may mark thousands");
        add(usual + "wait;;2,000\nset;ao0;0,5\nset;ao0;0.5", "the comma may mark thousands");
        add(usual + "set;ao0;4 mA", "The unit “mA” does not fit");
        add(usual + "set;do0;1 V", "The unit “V” does not fit");
        add(usual + "expect;ai0;12;1", "“12” is not allowed");
        add(usual + "expect;ai0;3 .. 2", "lower limit is above");
        add(usual + "wait;;1;;\"\nset;do0;1;;\"\nwait;;1", "makes the row “set;do0;1;;”");
        add(usual + "wait;;1;;\"Rohr\nset;do0;1;;3/4\"", "line 2: A quotation mark makes");
        add(usual + "wait;;1\nset,do0,1", "“set,do0,1” is not an action");
        add(usual + "wait;;1\nset do0 1", "“set do0 1” is not an action");
        add(usual + "set;ao0;\"one\nand so on\"", "“one…” is not allowed");
        add("action;target;value;;note\nset;ao0;8;mV", "“mV” under “column 4” looks as if");
        add("Alle Werte in mV\n" + usual + "set;ao0;8", "line 1: “Alle Werte in mV” seems to hold");
        add("action;target;value;Delay (ms)\nset;do0;1;500", "under “Delay (ms)”");
        add("action;target;value;max\nexpect;ai0;>= 2;3", "either limits");
        add("action;target;value;min\nexpect;ai0;5 ± 0,1;3", "or a value with a tolerance");
        add(usual + "wait;;1\ncheck ai3 is 5 V", "“check ai3 is 5 V” is not an action");
        add(usual + "expect;ai0;> 0", "with >= or <=");
        add(usual + "expect;ai0;5;+0.5/-0.1", "not the same both ways");
        add(usual + "set;do0;1\n\";\";0", "a ditto mark under “action”");
        add("action;Tol +;Tol -", "“Tol +” and “Tol -”");
        add("action;target;value;unit\nset;ao0;5 V;mV", "contradicts the unit");
        add("action;target;value;Grenzwert\nexpect;ai0;5;6", "“6” under “Grenzwert” looks as if");
        add("action;target;value;aktiv\nset;do0;1;ja\nset;do1;1;nein", "“nein” under “aktiv”");
        add("action;target;value;max\nset;ao0;1;2", "Only “expect” takes limits");
    }
    void whatCouldBeMisreadIsRefused()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, cause);
        VERIFY_CONTAINS(understood(m_folder.write("plan.csv", content)), cause);
    }

    void oneSidedLimitsDecide()
    {
        m_rig->board->terminals().hold("ai0", 5);
        const QString path = m_folder.write(
            "plan.csv",
            "action;target;min;max\nexpect;ai0;4,9\nexpect;ai0;;5,1\nexpect;ai0;5,1\nexpect;ai0;;4,9");
        const Ran ran = cli({"check", m_rig->board->address().toString(), path, "--keep-going"});
        QStringList verdicts = ran.out.split('\n').first(4);
        for (QString &line : verdicts)
            line = line.section('\t', 1, 1);
        QCOMPARE(verdicts.join(' '), "pass pass fail fail");
    }

    void notesKeepTheirJoinersAndDecimalAddressesAreExplained()
    {
        QCOMPARE(readPlan(m_folder.write("a.csv", "action;note\nask;\u200Bنمی\u200Cدانم"))->first().note,
                 "نمی\u200Cدانم");
        const auto board = simulate("lani2c");
        VERIFY_CONTAINS(cli({"check", board->address().toString(),
                             m_folder.write("a.csv", "action,target\nexpect-i2c,48")})
                            .out,
                        "0x30 was tried");
    }

    void libreOfficeWorkbooksAreRead()
    {
        for (const QString name : {"libreoffice.xlsx", "libreoffice.ods"}) {
            QCOMPARE(
                understood(CORPUS_FOLDER "/workbooks/" + name),
                "set ao0 1.125 V|expect ai3 2.16 V to 2.34 V|expect ai2 0.48 V to 0.52 V|set do0 1|set do0 1|wait 1000 ms");
            VERIFY_CONTAINS(m_notices, "The sheet “Prüfplan” is read");
            VERIFY_CONTAINS(m_notices, "not read: Deckblatt");
            const PlanStep first = readPlan(CORPUS_FOLDER "/workbooks/" + name)->first();
            QCOMPARE(first.note, "ganz fett");
            QVERIFY(first.origin.endsWith("line 5"));
        }
    }

    void cellThatOnlyLooksLikeANumberIsRefused()
    {
        const auto waitFor = [this](const QByteArray &cell) {
            return understood(m_folder.write(
                "a.xlsx", fuzz::xlsxOf(xlsxRow({"action", "value"}) + xlsxRow({"wait", cell}), {},
                                       R"(<cellXfs><xf numFmtId="0"/><xf numFmtId="16"/></cellXfs>)")));
        };
        QCOMPARE(waitFor("<c><v>45413</v></c>"), "wait 45413 ms");
        VERIFY_CONTAINS(waitFor(R"(<c s="1"><v>45413</v></c>)"), "“2024-05-01” is not allowed");
        VERIFY_CONTAINS(waitFor("<c><f>A1*2</f></c>"), "without a stored result");
        VERIFY_CONTAINS(waitFor("1.000"), "may mark thousands");
    }

    void limitsHoldForTheUnpackedSize()
    {
        const QByteArray cell = "<table-cell><p>wait</p></table-cell>";
        const QByteArrayList bombs{
            fuzz::xlsxOf(QByteArray(17 << 20, ' ')),
            fuzz::xlsxOf(QByteArray(R"(<row><c t="s"><v>0</v></c></row>)").repeated(100),
                         "<si><t>" + QByteArray(1 << 20, 'x') + "</t></si>"),
            fuzz::odsOf(
                R"(<table-row number-rows-repeated="99999"><table-cell number-columns-repeated="9999"><p>x</p></table-cell></table-row>)")};
        for (const QByteArray &bomb : bombs) {
            QVERIFY(bomb.size() < 100'000);
            VERIFY_CONTAINS(understood(m_folder.write("a.xlsx", bomb)),
                            "Unpacked, the file is larger than the limit");
        }
        VERIFY_CONTAINS(understood(m_folder.write(
                            "a.ods", fuzz::odsOf(R"(<table-row number-rows-repeated="2000000000">)" + cell +
                                                 "</table-row>"))),
                        "100,000 rows");
        VERIFY_CONTAINS(understood(m_folder.write("a.ods", fuzz::odsOf("<table-row>"))), "not well-formed");
        VERIFY_CONTAINS(understood(m_folder.write("a.zip", fuzz::zipOf({{"a.txt", "text"}}))),
                        "no .xlsx or .ods");
    }
};

PINBENCH_TEST(PlanReadingTest)

} // namespace pinbench::test

#include "plan_reading_test.moc"
