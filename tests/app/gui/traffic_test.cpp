#include "app/bench/live/open_board.h"
#include "app/bench/traffic/traffic_text.h"
#include "app/gui/preferences/preferences.h"
#include "app/gui/traffic/traffic_model.h"
#include "protocols/boards/registry.h"
#include "tests/support/folder.h"
#include "tests/support/system.h"
#include "tests/support/window_rig.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QProcess>
#include <QTableView>

namespace pinbench::test {
namespace {

QString columnText(const QTableView &table, TrafficModel::Column column)
{
    QStringList cells;
    for (int row = 0; row < table.model()->rowCount(); ++row)
        cells.append(cell(table, row, column));
    return cells.join('\n');
}

QString tshark(const QString &capture, const QStringList &arguments)
{
    QProcess process;
    process.start("tshark", QStringList{"-n", "-r", capture, "-o", "ip.check_checksum:TRUE", "-o",
                                        "tcp.check_checksum:TRUE"} +
                                arguments);
    if (!process.waitForFinished(6 * patience) || process.exitCode() != 0)
        qFatal("tshark failed: %s", process.readAllStandardError().constData());
    return process.readAllStandardOutput();
}

} // namespace

/// The window on two boards, with the dock open.
struct DockRig : WindowRig {
    DockRig() : fmod(openBoard(bench, fmodBoard->address())), eth32(openBoard(bench, eth32Board->address()))
    {
        nameBoard(fmod, "Pump");
        nameBoard(eth32, "Valves");
        window.openBoard(fmod.address());
        EVENTUALLY_OR_ABORT(fmod.isOnline() && eth32.isOnline());
        shortcut(Qt::Key_J, Qt::ControlModifier);
    }

    [[nodiscard]] QTableView &table() const { return the<QTableView>(window, "Traffic"); }
    [[nodiscard]] QString meanings() const { return columnText(table(), TrafficModel::Meaning); }

    std::unique_ptr<Simulator> fmodBoard = simulate("fmodtcp");
    std::unique_ptr<Simulator> eth32Board = simulate("eth32");
    Device &fmod;
    Device &eth32;
};

class TrafficTest : public QObject
{
    Q_OBJECT

private slots:
    void cleanup() { QFile::remove(windowSettingsPath()); }

    void framesAreDecoded_data()
    {
        QTest::addColumn<QString>("scheme");
        QTest::addColumn<QByteArray>("request");
        QTest::addColumn<QByteArray>("reply");
        QTest::addColumn<QString>("meaning");
        const auto row = [](const char *scheme, const char *request, const char *reply, const char *meaning) {
            QTest::newRow(meaning) << scheme << hex(request) << hex(reply) << meaning;
        };
        row("fmodtcp", "0021 0001 0002 2122 deb9", "", "Read IOVALUE0, AD0VALUE");
        row("fmodtcp", "", "0023 0001 0002 21a5 de34", "IOVALUE0 = a5");
        row("eth32", "0f02100000 0307020000", "", "Set bits of port 2 (mask 0x10), Read input 2");
        row("eth32", "", "090703ffc0 1f08010102", "Analog 3 = 1023, Counter 1 = 258");
        row("eth32", "", "0a01400400", "Digital event: port 1 = 0x40 (changed 0x04)");
        row("roeth", "639a0105000c 5757 0080 0201", "", "Write 0x0080 (set outputs) = 01 02");
        row("roeth", "639a0105000a 5242 0020", "639a81 00 05 0008 81", "0x0020 (inputs) = 81");
        row("roeth", "639a0105000b 5742 0000 01", "639a81 80 05 0007",
            "The board refused: it is write-protected (error 0x80).");
        row("ethdio48", "09 5750444f 04 0100 0102", "", "WPDO: write 01 02 under the mask 01 00");
        row("ethdio48", "04 52414449", "07 525f4f4b 02 1234", "R_OK: ports = 12 34");
        row("lani2c", "2008 a000 0100 0800 10", "",
            "I2C write and read: chip 0x50, length 1, length 8, [10]");
        row("lani2c", "", "0a00 2002 90 00 0200 1980", "I2C read: chip 0x48, OK, length 2, [19 80]");
        row("lani2c", "", "0400 fffe", "Refused: the command is not allowed in its present mode");
    }

    void framesAreDecoded()
    {
        QFETCH(QString, scheme);
        QFETCH(QByteArray, request);
        QFETCH(QByteArray, reply);
        QFETCH(QString, meaning);
        const Describe describe = parseAddress(scheme + "://127.0.0.1")->type->dialect.describe;
        QCOMPARE(reply.isEmpty() ? describe(Direction::Sent, request, {})
                                 : describe(Direction::Received, reply, request),
                 meaning);
    }

    void allOfEveryBoardIsUnderstood()
    {
        Workshop workshop({.pollInterval = 15ms});
        Bench &bench = workshop.bench();
        VERIFY_OK(workshop.demo().start());
        VERIFY_OK(
            await(workshop.network().finder().find({.hosts = workshop.demo().targets().hosts.first(1)}, {})));
        EVENTUALLY(std::ranges::all_of(bench.boards(), &Device::isOnline));
        QSet<QString> partners;
        for (const TrafficEntry &entry : workshop.traffic().entries()) {
            QVERIFY2(meaningOf(*entry) != "Not understood", qPrintable(trafficLine(*entry, {})));
            // The log's bound counts bytes, so nothing may hold on to far more than it has.
            for (const QByteArray &kept : {entry->bytes, entry->frames, entry->request})
                QVERIFY2(kept.capacity() <= 2 * kept.size() + 64, qPrintable(trafficLine(*entry, {})));
            if (entry->purpose == Purpose::Poll)
                partners.insert(partnerOf(*entry, bench.boards()));
        }
        QCOMPARE(partners.size(), boardTypes().size());
    }

    void aFrameInPiecesIsDecodedWithItsLast()
    {
        const auto board = simulate("ethdio48");
        Workshop workshop({.pollInterval = 1h});
        Bench &bench = workshop.bench();
        Device &device = openBoard(bench, board->address());
        EVENTUALLY(device.isOnline());
        board->faults().split = true;
        workshop.traffic().clear();
        VERIFY_OK(await(device.refresh()));
        QByteArray received;
        TrafficEntry last;
        for (const TrafficEntry &entry : workshop.traffic().entries()) {
            if (!last && entry->direction == Direction::Received) {
                received += entry->bytes;
                last = entry->frames.isEmpty() ? nullptr : entry;
            }
        }
        QCOMPARE(last->frames, received);
        VERIFY_CONTAINS(meaningOf(*last), "R_OK: ports = ");
    }

    void theLogIsBoundedAndKeepsRequests()
    {
        TrafficTap tap;
        const TrafficLog log(tap);
        tap.record({.bytes = "write"});
        for (int poll = 0; poll < TrafficLog::mostEntries + 50; ++poll)
            tap.record({.bytes = "poll", .purpose = Purpose::Poll});
        for (int piece = 0; piece < 9; ++piece)
            tap.record({.bytes = QByteArray(TrafficLog::mostBytes / 4, 'x'), .purpose = Purpose::Stream});
        const TrafficEntries entries = log.entries();
        QCOMPARE(std::ssize(entries), 1 + TrafficLog::mostEntries + 4);
        QCOMPARE(entries[0]->bytes, "write");
        QCOMPARE(entries[1]->number, 51);
        QCOMPARE(std::ssize(log.entries(log.nextNumber() - 2)), 2);
    }

    void theModelIsBounded()
    {
        TrafficTap tap;
        Workshop workshop({.link = {.tap = &tap}});
        Bench &bench = workshop.bench();
        TrafficModel model(workshop, nullptr);
        const QAbstractItemModelTester tester(&model);
        model.setActive(true);
        const QByteArray large(TrafficLog::mostBytes, 'x');
        for (quint16 round = 1; round <= TrafficLog::purposes + 2; ++round) {
            tap.record({.local = {{}, round}, .bytes = large});
            EVENTUALLY(model.rowCount() > 0 && model.traffic(model.rowCount() - 1).local.port == round);
        }
        QCOMPARE(model.rowCount(), TrafficLog::purposes);
    }

    void filterPauseAndCopy()
    {
        DockRig rig;
        VERIFY_OK(await(rig.eth32.set("led0", 1.0)));
        EVENTUALLY(rig.meanings().contains("Output 6 = 0x01"));
        const int withoutPolls = rig.table().model()->rowCount();
        click(rig.window, "Hide polling");
        EVENTUALLY(rig.table().model()->rowCount() > withoutPolls + 4);
        click(rig.window, "Hide polling");
        EVENTUALLY(rig.table().model()->rowCount() == withoutPolls);

        auto &boards = the<QComboBox>(rig.window, "Board");
        boards.showPopup();
        boards.hidePopup();
        pickFrom(boards, "Pump");
        EVENTUALLY(columnText(rig.table(), TrafficModel::Board).contains("Pump"));
        QVERIFY(!columnText(rig.table(), TrafficModel::Board).contains("Valves"));

        click(rig.window, "Pause");
        VERIFY_OK(await(rig.fmod.set("name", QString("AB"))));
        typeOver(the<QLineEdit>(rig.window, "Filter the traffic"), "write module");
        QCOMPARE(rig.meanings(), "");
        click(rig.window, "Pause");
        EVENTUALLY(rig.meanings().startsWith("Write MODULENAME = 41 42"));
        QCOMPARE(rig.table().model()->rowCount(), 1);

        rig.table().selectRow(0);
        VERIFY_CONTAINS(the<QPlainTextEdit>(rig.window, "The selected frame in full").toPlainText(),
                        "15 41 42");
        click(rig.window, "Copy");
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "Z\tPump\t→\tWrite MODULENAME = 41 42");

        VERIFY_OK(removeBoard(rig.bench, rig.bench.entry(rig.fmod).key()));
        QCOMPARE(boards.currentText(), "All boards");
    }

    void eventsAndOutagesAreNotPolling()
    {
        DockRig rig;
        VERIFY_OK(await(rig.eth32.set("p2.0.events", offOrOn(true))));
        rig.eth32Board->terminals().hold("p2.0", 0);
        VERIFY_OK(await(rig.eth32.refresh()));
        rig.eth32Board->terminals().feed("p2.0", source::square(0, 1, 100ms));
        EVENTUALLY(rig.meanings().contains("Digital event: port 2"));

        const auto &errors = the<QLabel>(rig.window, "errors");
        QCOMPARE(errors.text(), "0 errors");
        rig.fmodBoard->faults().noise = hex("ff ee");
        EVENTUALLY(rig.meanings().contains("it is not a FiveCo frame"));
        VERIFY_CONTAINS(columnText(rig.table(), TrafficModel::Bytes), "\nff ee");
        EVENTUALLY(rig.fmod.isOnline());
        QCOMPARE(errors.text(), "1 error");
        VERIFY_CONTAINS(errors.toolTip(), "FiveCo frame");
        VERIFY_OK(await(rig.fmod.perform("reset", {})));
        EVENTUALLY(rig.fmod.isOnline());
        QCOMPARE(rig.fmod.errorCount(), 1);
    }

    void theRegistersTabsOwnReadsArePolling()
    {
        DockRig rig;
        rig.workshop.traffic().clear();
        openTab(rig.window, "Registers");
        EVENTUALLY(cell(the<QTableView>(rig.window, "Named registers"), 1, 3) != "");
        const TrafficEntries entries = rig.workshop.traffic().entries();
        QVERIFY(std::ranges::any_of(
            entries, [](const TrafficEntry &entry) { return meaningOf(*entry) == "Read VERSION"; }));
        QVERIFY(std::ranges::all_of(
            entries, [](const TrafficEntry &entry) { return entry->purpose == Purpose::Poll; }));
    }

    void aRefusalCountsAsAnError()
    {
        const Rig rig("roeth", "protected=on");
        QVERIFY(!rig.set("do0", "1"));
        QCOMPARE(rig.device->errorCount(), 1);
        QVERIFY(!rig.set("do0", "2"));
        QCOMPARE(rig.device->errorCount(), 1);
    }

    void wiresharkReadsTheCapture()
    {
        DockRig rig;
        const Folder folder;
        VERIFY_OK(await(rig.fmod.set("name", QString("odd"))));
        click(rig.window, "Save capture…");
        const QString path = folder.filePath("bench.pcapng");
        chooseFile(rig.window, path);
        VERIFY_CONTAINS(barText(rig.window, "traffic"), "was saved");
        SKIP_ON_WINDOWS("Wireshark is not among what the tests may expect there.");
        const QStringList packets =
            tshark(path, {"-Y", "tcp.port == 8010", "-T", "fields", "-e", "ip.checksum.status", "-e",
                          "tcp.checksum.status", "-e", "_ws.col.Protocol", "-e", "_ws.expert.message"})
                .split('\n', Qt::SkipEmptyParts);
        QVERIFY(packets.size() >= 6);
        // Both checksums are good, its FiveCo dissector takes the frame, and it has no complaint.
        for (const QString &packet : packets)
            QCOMPARE(packet, "1\t1\t5co-legacy\t");
    }

    void problemReport()
    {
        DockRig rig;
        const Folder folder;
        const int writes = rig.fmodBoard->writeCount();
        const QList<QAction *> actions = rig.window.findChildren<QAction *>();
        (*std::ranges::find(actions, "Save a &problem report…", &QAction::text))->trigger();
        chooseFile(rig.window, folder.filePath("problem.txt"));
        const QString report = contentOf(folder.filePath("problem.txt"));
        for (const QString &part : {QString("Qt ") + qVersion(), QString("lo (127.0.0.1/8"),
                                    "Pump at " + rig.fmod.address().toString(),
                                    rig.fmod.description().identity.mac->toString() + ", simulated",
                                    QString("io1.direction=input"), QString("Valves\t←\tProduct = 105")})
            VERIFY_CONTAINS(report, part);
        QCOMPARE(rig.fmodBoard->writeCount(), writes);
    }
};

PINBENCH_TEST(TrafficTest)

} // namespace pinbench::test

#include "traffic_test.moc"
