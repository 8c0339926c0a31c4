#include "app/bench/addressing/address_list.h"
#include "app/bench/tables/table_reader.h"
#include "app/bench/tables/table_writer.h"
#include "tests/support/folder.h"
#include "tests/support/program.h"
#include "tests/support/rig.h"

#include <QStringEncoder>

namespace pinbench::test {

class AddressListTest : public QObject
{
    Q_OBJECT

private:
    Folder m_folder;

private slots:
    void takesWhatSpreadsheetsWrite_data()
    {
        QTest::addColumn<QByteArray>("content");
        const QString plain = QString::fromUtf8("mac,address,name\n00:50:c2:30:81:00,192.0.2.40/24,Kühler\n");
        QTest::newRow("plain") << plain.toUtf8();
        QTest::newRow("Windows-1252") << plain.toLatin1();
        QTest::newRow("UTF-16 with tabs") << QByteArray(QStringEncoder(
            QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(QString(plain).replace(',', '\t')));
        QTest::newRow("semicolons, BOM and CRLF") << QByteArray(
            "\xEF\xBB\xBFName;IP Address;Mask;MAC\r\nKühler;192.0.2.40;255.255.255.0;00-50-C2-30-81-00\r\n;;;\r\n");
        QTest::newRow("title, quotes and a column of notes") << QByteArray(
            "Cabinet 4\n\n MAC ,address,mask,name,note\n\"0050.c230.8100\", 192.000.002.040 ,24.0,Kühler,\"top,\nleft\"");
    }
    void takesWhatSpreadsheetsWrite()
    {
        QFETCH(QByteArray, content);
        const Result<QList<Assignment>> list = readAddressList(m_folder.write("list.csv", content));
        VERIFY_OK(list);
        QCOMPARE(list->size(), 1);
        QCOMPARE(list->first().boardName(), "00:50:c2:30:81:00");
        QCOMPARE(list->first().settings.network.toString(), "192.0.2.40/24");
        QCOMPARE(list->first().settings.name, "Kühler");
    }

    void refusalNamesLineAndCause_data()
    {
        QTest::addColumn<QByteArray>("row");
        QTest::addColumn<QString>("cause");
        const auto add = [](const QByteArray &row, const char *cause) {
            QTest::newRow(cause) << row << cause;
        };
        const QByteArray mac = "00:50:c2:30:81:02,";
        add(mac + "192.0.2.41", "has no mask");
        add(mac + "192.0.2.41/24,16", "contradicts");
        add(mac + "192.0.2.41,255.0.255.0", "255.0.255.0");
        add(mac + "192.0.2.0/24", "network address");
        add(mac + "192.0.2.255/24", "broadcast address");
        add(mac + "224.0.0.5/24", "multicast");
        add(mac + "192.0.2.41/24,,198.51.100.1", "gateway");
        add(mac + "192.0.2.40/24", "given a second time");
        add(mac + "192.0.2.41/24,,,,surplus", "more cells");
        add(mac + "\"192.0.2.41/24", "never closed");
        add(mac, "address is missing");
        add("00-50-C2-30-81-01,192.0.2.41/24", "named a second time");
        add("5.02308E+09,192.0.2.41/24", "turned it into a number");
        add(",192.0.2.41/24", "names no board");
    }
    void refusalNamesLineAndCause()
    {
        QFETCH(QByteArray, row);
        QFETCH(QString, cause);
        const auto list = readAddressList(m_folder.write(
            "list.csv", "mac,address,mask,gateway\n00:50:c2:30:81:01,192.0.2.40/24\n" + row + '\n'));
        VERIFY_FAILS(list, Invalid, cause);
        VERIFY_FAILS(list, Invalid, "list.csv, line 3: ");
    }

    void otherFilesAreNamedForWhatTheyAre()
    {
        VERIFY_FAILS(readAddressList(m_folder.write("a.csv", "PK\3\4....")), Invalid, "Save it as CSV");
        VERIFY_FAILS(readAddressList(m_folder.write("a.csv", "mac,name\nx,y\n")), Invalid,
                     "no column “address”");
        VERIFY_FAILS(readAddressList(m_folder.write("a.csv", "mac,address,ip\n")), Invalid, "Two columns");
        VERIFY_FAILS(readAddressList(m_folder.write("a.csv", "mac,address\n")), Invalid, "no rows");
        VERIFY_FAILS(readAddressList(m_folder.filePath("absent.csv")), Invalid, "absent.csv");
    }

    void numbersTakeEitherDecimalMark()
    {
        QCOMPARE(parseTableNumber("2,5").value(), 2.5);
        QCOMPARE(parseTableNumber("-0.125").value(), -0.125);
        QCOMPARE(parseTableNumber("5,0E-02").value(), 0.05);
        VERIFY_FAILS(parseTableNumber("1,000"), Invalid, "thousands");
        VERIFY_FAILS(parseTableNumber("nan"), Invalid, "not a number");
        VERIFY_FAILS(parseTableNumber(QString(320, '9')), Invalid, "not a number");
    }

    void exportedTextStaysText()
    {
        QCOMPARE(tableLine({"=1+2", "a,b", "say \"hi\"", "@x"}, ','),
                 "'=1+2,\"a,b\",\"say \"\"hi\"\"\",'@x\r\n");
        for (const QString name : {"=SUM(A1)", "'quoted", "-5 V; rail", "two\nlines"}) {
            const QList<TableRow> rows =
                parseTable(csvFile({{"name", "note"}, {name, "x"}}), "t.csv", {{"name", true}}).value();
            QCOMPARE(rows.first()["name"], name);
        }
    }

    void cellsAreTrimmedAndRepeatedHeadersPassedOver()
    {
        const QList<TableRow> rows =
            parseTable("x,name,note,,\n,=\" a \",' =b\n,Name,NOTE\n,name,c", "t.csv", {{"name"}, {"note"}})
                .value();
        QCOMPARE(rows.size(), 2);
        QCOMPARE(rows[0].cells.values(), QStringList({"a", "=b"}));
        QCOMPARE(rows[1].cells.values(), QStringList({"name", "c"}));
        QCOMPARE(rows[1].line, 4);
    }

    void dryRunPrintsTheExample()
    {
        const Ran ran = cli({"assign", EXAMPLE_FOLDER "/addresses.csv", "--dry-run"});
        VERIFY_EXIT(ran, 0, "");
        QCOMPARE(
            ran.out,
            "00:50:c2:30:81:01 192.0.2.41/24 Conveyor\n00:50:c2:30:81:02 192.0.2.42/24 Lift\n"
            "02:00:00:00:00:03 192.0.2.43/24 192.0.2.1\nethdio48://192.0.2.174 192.0.2.44/24 192.0.2.1\n");
    }

    void assignGivesAResultForEachRow()
    {
        const auto board = simulate("lani2c");
        const QString there = board->address().toString();
        const QString absent = "roeth://" + freshIp().toString();
        const QString first = freshIp().toString() + "/8";
        const QHostAddress second = freshIp();
        const QString path = m_folder.write(
            "list.csv",
            QString("board,address\n%1,%2\n%3,%4/8\n").arg(absent, first, there, second.toString()).toUtf8());
        VERIFY_EXIT(cli({"assign", path}), 2, "--yes");
        QCOMPARE(board->writeCount(), 0);
        const Ran ran = cli({"assign", path, "--yes"});
        VERIFY_EXIT(ran, 3, "did not answer");
        QCOMPARE(ran.out,
                 QString("%1 %2 failed\n%3 %4/8 confirmed\n").arg(absent, first, there, second.toString()));
        QCOMPARE(board->address().ip(), second);
    }
};

PINBENCH_TEST(AddressListTest)

} // namespace pinbench::test

#include "address_list_test.moc"
