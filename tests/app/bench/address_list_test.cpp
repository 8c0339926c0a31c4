#include "app/bench/addressing/address_list.h"
#include "app/bench/files/table_reader.h"
#include "protocols/base/table_writer.h"
#include "protocols/base/text.h"
#include "tests/support/folder.h"
#include "tests/support/program.h"
#include "tests/support/rig.h"
#include "tests/support/system.h"

#include <QProcess>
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
        VERIFY_FAILS(readAddressList(m_folder.write("a.csv", "PK\3\4....")), Invalid, "damaged");
        VERIFY_FAILS(readAddressList(m_folder.write("a.csv", "mac,name\nx,y\n")), Invalid,
                     "no column “address”");
        VERIFY_FAILS(readAddressList(m_folder.write("a.csv", "mac,address,ip\n")), Invalid, "Two columns");
        VERIFY_FAILS(readAddressList(m_folder.write("a.csv", "mac,address\n")), Invalid, "no rows");
        VERIFY_FAILS(readAddressList(m_folder.filePath("absent.csv")), Invalid, "absent.csv");
    }

    void listsAreReadAsTheyAreMeant_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("meant");
        QTest::addColumn<QString>("notice");
        const auto add = [](const char *name, const QByteArray &content, const char *meant,
                            const char *notice = "") {
            QTest::newRow(name) << QByteArray(content).replace("@", "02:00:00:00:0a:0") << meant << notice;
        };
        add("German", "Gerätename;MAC-Adresse;IP-Adresse;Netzmaske;Router\nOfen;@1;10.1.0.5;16;10.1.0.1",
            "1 10.1.0.5/16 10.1.0.1 Ofen");
        add("French",
            "Nom\tAdresse MAC\tAdresse IP\tMasque de sous-réseau\tPasserelle\nFour\t@1\t10.1.0.5\t16\taucune",
            "1 10.1.0.5/16 Four");
        add("new and old", "mac;IP (neu);IP;DNS-Adresse\n@1;10.1.0.5/8;10.9.9.9;10.0.0.53", "1 10.1.0.5/8",
            "“IP”, “DNS-Adresse”");
        add("two blocks", "ip;mac\n10.1.0.5/8;@1\nHalle 2\nmac;name;ip\n@2;B;10.1.0.6/8",
            "1 10.1.0.5/8|2 10.1.0.6/8 B", "line 3: “Halle 2”");
        add("commented out", "mac,ip\n#@1,10.1.0.5/8\n@2,10.1.0.6/8\nTotal,2", "2 10.1.0.6/8",
            "line 4: “Total 2”");
        add("numbered with hashes", "No,mac,ip\n#1,@1,10.1.0.5/8\n#2,@2,10.1.0.6/8",
            "1 10.1.0.5/8|2 10.1.0.6/8", "“No”");
        add("named Total", "name,mac,ip\nTotal,@1,10.1.0.5/8", "1 10.1.0.5/8 Total");
        add("points lost", "mac;ip;mask\n020000 000a01;172016005009;255.255.000.000", "1 172.16.5.9/16");
    }
    void listsAreReadAsTheyAreMeant()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, meant);
        QFETCH(QString, notice);
        QString notices;
        const auto list = readAddressList(m_folder.write("list.csv", content),
                                          [&notices](const QString &text) { notices += text; });
        VERIFY_OK(list);
        QStringList rows;
        for (const Assignment &each : *list)
            rows.append(
                joined({each.boardName().last(1), each.settings.network.toString(),
                        each.settings.network.gateway.toString(), each.settings.name.value_or(QString())},
                       " "));
        QCOMPARE(rows.join('|'), meant);
        VERIFY_CONTAINS(notices, notice);
        QCOMPARE(notices.isEmpty(), notice.isEmpty());
    }

    void whatCouldBeMisreadIsRefused()
    {
        const auto read = [this](const QByteArray &content) {
            return readAddressList(m_folder.write("list.csv", content));
        };
        VERIFY_FAILS(read("mac;ip;IP 2\n020000000001;10.0.0.1/8;10.0.0.2"), Invalid,
                     "“10.0.0.2” under “IP 2” looks as if");
        VERIFY_FAILS(read("Gateway:;10.0.0.9\nmac;ip\n020000000001;10.0.0.1/8"), Invalid,
                     "a column “gateway”");
        VERIFY_FAILS(read("mac;ip;Adresse\n020000000001;10.0.0.1/8;10.0.0.2"), Invalid, "under “Adresse”");
        VERIFY_FAILS(read("mac;ip;mask\n020000000001;10001002003;8"), Invalid,
                     "into the number “10001002003”");
        VERIFY_FAILS(read("mac;ip;mask\n020000000001;1,92168E+11;8"), Invalid, "The spreadsheet has turned");
        VERIFY_FAILS(read("mac;ip;name\n020000000001;10.0.0.1/8;#NV"), Invalid, "a formula’s error");
        VERIFY_FAILS(read("mac;ip\n020000000001;10.0.0.1/8\n020000000002,10.0.0.2/8"), Invalid, "line 3");
        VERIFY_FAILS(read("mac;ip;name\n020000000001;10.0.0.1/8;\"A\n020000000002;10.0.0.2/8;19\""), Invalid,
                     "A quotation mark makes");
    }

    void resultThatCannotBePrintedIsAFailure()
    {
        SKIP_ON_WINDOWS("There is no /dev/full.");
        QProcess process;
        process.setStandardOutputFile("/dev/full");
        process.start(PROGRAM_FOLDER "/pinbench-cli",
                      {"assign", EXAMPLE_FOLDER "/addresses.csv", "--dry-run"});
        QVERIFY(process.waitForFinished(patience));
        QCOMPARE(process.exitCode(), 3);
        VERIFY_CONTAINS(process.readAllStandardError(), "could not be written to standard output");
    }

    void exportedTextStaysText()
    {
        QCOMPARE(tableLine({"=1+2", "a,b", "say \"hi\"", "@x"}, ','),
                 "'=1+2,\"a,b\",\"say \"\"hi\"\"\",'@x\r\n");
        for (const QString name : {"=SUM(A1)", "'quoted", "-5 V; rail", "two\nlines"}) {
            const QList<TableRow> rows =
                readTable(m_folder.write("t.csv", csvFile({{"name", "note"}, {name, "x"}})),
                          {{{"name", true}}})
                    .value()
                    .rows;
            QCOMPARE(rows.first()["name"], name);
        }
    }

    void cellsAreTrimmedAndRepeatedHeadersPassedOver()
    {
        const QList<TableRow> rows =
            readTable(m_folder.write("t.csv", "x,name,note,,\n,=\" a \",' =b\n,Name,NOTE\n,name,c"),
                      {{{"name"}, {"note"}}})
                .value()
                .rows;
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
