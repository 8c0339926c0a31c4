#include "protocols/boards/eth32/discovery.h"
#include "protocols/boards/registry.h"
#include "protocols/boards/roeth/discovery.h"
#include "protocols/discovery/assignment.h"
#include "protocols/discovery/finder.h"
#include "tests/support/rig.h"

#include <QUdpSocket>

namespace pinbench::test {

class DiscoveryTest : public QObject
{
    Q_OBJECT

private:
    static QList<FoundBoard> scanFor(std::initializer_list<const Simulator *> boards)
    {
        ScanTargets targets;
        for (const Simulator *board : boards)
            targets.hosts.append(board->address().ip());
        Scanner scanner(boardTypes());
        return await(scanner.scan(targets)).value();
    }

private slots:
    void eth32SpeaksTheManualsPackets()
    {
        const DiscoveryProtocol protocol = eth32::discoveryProtocol();
        QCOMPARE(protocol.port, 7151);
        QCOMPARE(protocol.queries,
                 QByteArrayList({hex("01 44ee4411"), hex("05 44ee4411 00 000000000000 00 0000 0000")}));
        const Mac mac(hex("020000000001"));
        const NetworkConfig network{QHostAddress("192.168.1.100"), maskOfPrefix(24),
                                    QHostAddress("192.168.1.1")};
        const QByteArray packet =
            hex("03 02 00 00 00 00 01 00 01 01 23 c0 a8 01 64 c0 a8 01 01 03 00 00 21 76");
        QCOMPARE(eth32::setPacket(mac, hex("00010123"), {network, false}), packet);

        const eth32::Nameplate board{mac, 105, 1, 0x123};
        QVERIFY(eth32::parseSetPacket(packet, board)->network == network);
        QVERIFY(!eth32::parseSetPacket(packet.chopped(1) + '\x77', board));
        QVERIFY(!eth32::parseSetPacket(packet, {mac, 105, 1, 0x124}));
        QVERIFY(eth32::isActiveQueryFor(protocol.queries.last().chopped(1), board));
        QVERIFY(!eth32::isActiveQueryFor(hex("05 44ee4411 01 020000000002 00 0000 0000"), board));
    }

    void eth32AnswersTellStoredFromActive()
    {
        const auto parse = eth32::discoveryProtocol().parseAnswer;
        const QByteArray reply = hex("02 69 020000000001 0001 0123 c0a80164 c0a80101 02f0 03 00 00");
        FoundBoard board = parse(reply).value();
        QCOMPARE(board.stored->toString(), "192.168.1.100/20");
        QCOMPARE(board.locked, true);
        board.merge(parse(hex("06 01 020000000001 69 0001 0123 0a000007 0a000001 0100")).value());
        QCOMPARE(board.settings.network.toString(), "10.0.0.7/8");
        QCOMPARE(board.settings.dhcp, true);
        QCOMPARE(board.stored->toString(), "192.168.1.100/20");
        QVERIFY(!parse(reply.chopped(1)));
        QVERIFY(!parse(eth32::configQuery()));
    }

    void roEthSpeaksItsPackets()
    {
        using namespace roeth;
        const DiscoveryProtocol protocol = discoveryProtocol();
        QCOMPARE(protocol.port, 9912);
        QCOMPARE(protocol.queries, QByteArrayList({hex("12472201 05 00 00"), hex("12472201 01 00 00")}));
        QCOMPARE(encodeNetRequest({NetCommand::Set, NetParameter::Ip, Mac(hex("00c0d5010203")), "10.0.0.7"}),
                 hex("12472201 03 02 00c0d5010203 08") + "10.0.0.7");
        QVERIFY(!protocol.parseAnswer(protocol.queries.first()));

        QByteArray configuration(245, '\0');
        configuration.replace(0, 14, hex("01 c0a80101 ffffff00 00000000 00"));
        configuration.replace(18, 2, hex("01 01"));
        configuration.replace(26, 5, "\1Pump");
        configuration.replace(92, 3, hex("01 02 1a"));
        configuration.replace(109, 3, hex("01 26b9"));
        const FoundBoard board =
            protocol.parseAnswer(hex("13472201 05 00c0d5010203") + configuration).value();
        QCOMPARE(board.identity.model, "RO-ETH/LC");
        QCOMPARE(board.settings.network.toString(), "192.168.1.1/24");
        QVERIFY(board.settings.network.gateway.isNull());
        QCOMPARE(board.settings.name, "Pump");
        QCOMPARE(board.settings.tcpPort, 9913);
        QCOMPARE(board.locked, true);
    }

    void scanMergesByMacAndSurvivesALostAnswer()
    {
        const auto first = simulate("fmodtcp", "mac=00:50:c2:30:81:00");
        const auto second = simulate("fmodtcp", "model=plain");
        second->faults().loseAnswer = Trigger::NextRequest;
        const QList<FoundBoard> boards = scanFor({first.get(), first.get(), second.get()});
        QCOMPARE(boards.size(), 2);
        QCOMPARE(boards[0].identity.mac->toString(), "00:50:c2:30:81:00");
        QCOMPARE(boards[0].identity.firmware, "7.2");
        QCOMPARE(boards[0].settings.name, "FMod-TCP DB");
        QVERIFY(boards[0].address() == first->address());
        QCOMPARE(boards[1].identity.model, "FMod-TCP");
        QCOMPARE(first->writeCount() + second->writeCount(), 0);
    }

    void oneScanFindsEveryModelAndItsTroubles()
    {
        const auto waiting = simulate("eth32", "dhcp=waiting");
        const auto locked = simulate("eth32", "locked=on&firmware=2");
        const auto module = simulate("roeth");
        const auto adapter = simulate("lani2c", "order=big");
        const QList<FoundBoard> boards = scanFor({waiting.get(), locked.get(), module.get(), adapter.get()});
        QStringList seen;
        for (const FoundBoard &board : boards)
            seen.append(board.type->scheme + ' ' + board.ip().toString() + ' ' +
                        troublesOf(board, boards).join(','));
        seen.sort();
        QCOMPARE(seen, QStringList({"eth32 0.0.0.0 waiting for DHCP",
                                    "eth32 " + locked->address().endpoint.host + " locked",
                                    "lani2c " + adapter->address().endpoint.host + ' ',
                                    "roeth " + module->address().endpoint.host + ' '}));
        QCOMPARE(waiting->writeCount() + locked->writeCount() + module->writeCount() + adapter->writeCount(),
                 0);
    }

    void answerToAnotherProgramsScanIsIgnored()
    {
        Scanner scanner(boardTypes());
        auto scanning = scanner.scan({.hosts = {freshIp()}});
        QUdpSocket stranger;
        QVERIFY(stranger.writeDatagram(hex("13472201 01 00c0d5010203"), freshIp(), roeth::discoveryPort) > 0);
        QVERIFY(await(std::move(scanning))->isEmpty());
    }

    void probeFindsWhatAnswersNoBroadcastAndOnlyReads()
    {
        std::vector<std::unique_ptr<Simulator>> boards;
        QList<QHostAddress> hosts{freshIp()};
        for (const BoardType &type : boardTypes()) {
            if (type.takesMap())
                continue;
            boards.push_back(simulate(type.scheme));
            hosts.append(boards.back()->address().ip());
        }
        Finder finder(boardTypes(), {});
        VERIFY_OK(await(finder.find({.hosts = {freshIp()}}, hosts)));
        QCOMPARE(finder.boards().size(), std::ssize(boards));
        for (const auto &board : boards) {
            QCOMPARE(std::ranges::count(finder.boards(), board->address(), &FoundBoard::address), 1);
            QCOMPARE(board->writeCount(), 0);
        }
    }

    void probeIsBounded()
    {
        QCOMPARE(hostsToProbe("192.0.2.0/24")->size(), 254);
        VERIFY_FAILS(hostsToProbe("10.0.0.0/8"), Invalid, "1,024 hosts");
        int opened = 0;
        int most = 0;
        QTcpServer silent;
        silent.setMaxPendingConnections(1000);
        silent.setListenBacklogSize(1000);
        QVERIFY(silent.listen(freshIp()));
        Prober prober({});
        qsizetype done = 0;
        connect(&prober, &Prober::advanced, this, [&](qsizetype count) { done = count; });
        connect(&silent, &QTcpServer::newConnection, this,
                [&] { most = std::max(most, ++opened - static_cast<int>(done)); });
        BoardAddress address = parseAddress("ethdio48://" + silent.serverAddress().toString()).value();
        address.endpoint.port = silent.serverPort();
        QVERIFY(await(prober.probe(QList<BoardAddress>(150, address)))->boards.isEmpty());
        QCOMPARE(done, 150);
        QVERIFY(most > 1 && most <= Prober::mostConnections);
    }

    void proposesAFreeAddressInTheAdaptersSubnet()
    {
        const ScanTargets targets{
            .adapters = {{.networks = {NetworkConfig::parse("192.0.2.40/24").value()}}}};
        const NetworkConfig factory = NetworkConfig::parse("169.254.5.5/16").value();
        QCOMPARE(proposeNetwork(factory, targets, {QHostAddress("192.0.2.41")}).toString(), "192.0.2.42/24");
    }

    void doubtfulAddressesAreWarnedOf()
    {
        const BoardType &type = *parseAddress("fmodtcp://127.0.0.1")->type;
        const QString warnings =
            addressWarnings({NetworkConfig::parse("198.51.0.7/16").value()}, type, QString()).join(' ');
        VERIFY_CONTAINS(warnings, "0 or 255");
        VERIFY_CONTAINS(warnings, "outside this computer");
    }
};

PINBENCH_TEST(DiscoveryTest)

} // namespace pinbench::test

#include "discovery_test.moc"
