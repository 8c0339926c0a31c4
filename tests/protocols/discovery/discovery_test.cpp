#include "protocols/discovery/address_change.h"
#include "tests/support/rig.h"

namespace pinbench::test {

class DiscoveryTest : public QObject
{
    Q_OBJECT

private:
    static AddressRequest requestFor(const Simulator &board, const QHostAddress &ip, bool direct)
    {
        AddressRequest request{.type = board.address().type, .config = {.ip = ip, .mask = maskOfPrefix(16)}};
        if (direct) {
            request.direct = board.address();
        } else {
            request.mac = SimulatorSetup{board.address()}.mac().value();
            request.reach.hosts = {board.address().ip()};
        }
        return request;
    }

    static Result<AddressOutcome> change(const AddressRequest &request)
    {
        AddressChange procedure({});
        return await(procedure.run(request));
    }

    static void addRoutes()
    {
        QTest::addColumn<QString>("scheme");
        QTest::addColumn<bool>("direct");
        QTest::newRow("Easy IP") << "fmodtcp" << false;
        QTest::newRow("TCP") << "fmodtcp" << true;
        QTest::newRow("UDP") << "fmodtcp+udp" << true;
    }

private slots:
    void scanMergesByMacAndSurvivesALostAnswer()
    {
        const auto first = simulate("fmodtcp", "mac=00:50:c2:30:81:00");
        const auto second = simulate("fmodtcp", "model=plain");
        second->faults().loseAnswer = Trigger::NextRequest;
        Scanner scanner;
        const Reach reach{
            .hosts = {first->address().ip(), first->address().ip(), second->address().ip(), freshIp()}};
        const QList<FoundBoard> boards = await(scanner.scan(reach)).value();
        QCOMPARE(boards.size(), 2);
        QCOMPARE(boards[0].identity.mac->toString(), "00:50:c2:30:81:00");
        QCOMPARE(boards[0].identity.firmware, "7.2");
        QCOMPARE(boards[0].name, "FMod-TCP DB");
        QVERIFY(boards[0].address() == first->address());
        QCOMPARE(boards[1].identity.model, "FMod-TCP");
        QCOMPARE(first->writeCount() + second->writeCount(), 0);
    }

    void changeIsConfirmedAndOutlivesAPowerCycle_data() { addRoutes(); }
    void changeIsConfirmedAndOutlivesAPowerCycle()
    {
        QFETCH(QString, scheme);
        QFETCH(bool, direct);
        const auto board = simulate(scheme);
        const QHostAddress ip = freshIp();
        const AddressOutcome outcome = change(requestFor(*board, ip, direct)).value();
        QCOMPARE(outcome.verdict, AddressOutcome::Verdict::Confirmed);
        board->powerCycle();
        const auto device = connectTo(outcome.address);
        QCOMPARE(device->driver().network()->networkConfig().toString(), ip.toString() + "/16");
    }

    void takenAddressIsRefused_data() { addRoutes(); }
    void takenAddressIsRefused()
    {
        QFETCH(QString, scheme);
        QFETCH(bool, direct);
        const auto board = simulate(scheme);
        const auto other = simulate(scheme);
        VERIFY_FAILS(change(requestFor(*board, other->address().ip(), direct)), Invalid,
                     "already has the address");
        QCOMPARE(board->writeCount(), 0);
    }

    void acknowledgementAloneConfirmsNothing()
    {
        const auto board = simulate("fmodtcp");
        const BareClient browser(board->address());
        const AddressOutcome outcome = change(requestFor(*board, freshIp(), false)).value();
        QCOMPARE(outcome.verdict, AddressOutcome::Verdict::StillAtOldAddress);
        VERIFY_CONTAINS(outcome.message, "while any program or browser is connected");
    }

    void directChangeIsNotLeftPendingBehindAnotherClient()
    {
        const auto board = simulate("fmodtcp");
        const BareClient browser(board->address());
        VERIFY_FAILS(change(requestFor(*board, freshIp(), true)), Refused, "Another program is connected");
        QCOMPARE(board->writeCount(), 0);
    }

    void boardThatVanishesIsNotConfirmed()
    {
        const auto board = simulate("fmodtcp");
        connect(board.get(), &Simulator::heard, this,
                [&] { board->faults().silent = board->writeCount() > 0; });
        board->faults().hangUp = Trigger::NextWrite;
        QCOMPARE(change(requestFor(*board, freshIp(), true)).value().verdict,
                 AddressOutcome::Verdict::NotConfirmed);
    }

    void impossibleRequestsSendNothing()
    {
        const auto board = simulate("fmodtcp");
        AddressRequest request = requestFor(*board, freshIp(), true);
        request.config.gateway = freshIp();
        VERIFY_FAILS(change(request), Invalid, "no gateway");
        request.config.gateway.clear();
        request.direct = request.direct->movedTo(QHostAddress("192.0.2.1"));
        VERIFY_FAILS(checkAddressRequest(request), Invalid, "loopback");
        request = requestFor(*board, freshIp(), false);
        request.mac = Mac::parse("00:50:c2:30:81:00").value();
        VERIFY_FAILS(change(request), Invalid, "loopback");
        QCOMPARE(board->writeCount(), 0);
        request.config.ip = QHostAddress("198.51.0.7");
        VERIFY_CONTAINS(addressWarnings(request).join(' '), "0 or 255");
        VERIFY_CONTAINS(addressWarnings(request).join(' '), "outside this computer");
    }

    void cancellingEndsItAtOnce()
    {
        for (const bool direct : {true, false}) {
            const auto board = simulate("fmodtcp");
            AddressChange procedure({});
            auto task = procedure.run(requestFor(*board, freshIp(), direct));
            procedure.cancel();
            QVERIFY(task.isReady());
            VERIFY_FAILS(await(std::move(task)), Cancelled, "Cancelled");
        }
    }

    void proposesAFreeAddressInTheAdaptersSubnet()
    {
        const Reach reach{.adapters = {{.networks = {NetworkConfig::parse("192.0.2.40/24").value()}}}};
        const NetworkConfig factory = NetworkConfig::parse("169.254.5.5/16").value();
        QCOMPARE(proposeNetwork(factory, reach, {QHostAddress("192.0.2.41")}).toString(), "192.0.2.42/24");
    }
};

PINBENCH_TEST(DiscoveryTest)

} // namespace pinbench::test

#include "discovery_test.moc"
