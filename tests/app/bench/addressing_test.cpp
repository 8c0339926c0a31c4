#include "app/bench/addressing/address_history.h"
#include "app/bench/addressing/addressing.h"
#include "protocols/boards/registry.h"
#include "protocols/discovery/finder.h"
#include "tests/support/folder.h"
#include "tests/support/rig.h"
#include "tests/support/system.h"

#include <QDir>

namespace pinbench::test {

class AddressingTest : public QObject
{
    Q_OBJECT

private:
    using Verdict = AddressOutcome::Verdict;

    /// Names the board by its address, or else by its MAC.
    Assignment moving(const Simulator &board, const QHostAddress &ip, bool direct = true)
    {
        Assignment assignment{.settings = {{.ip = ip, .mask = maskOfPrefix(16)}}};
        if (direct) {
            assignment.direct = board.address();
            assignment.type = board.address().type;
        } else {
            assignment.mac = SimulatorSetup{board.address()}.mac().value();
            m_targets.hosts << board.address().ip() << ip;
        }
        return assignment;
    }

    [[nodiscard]] Result<QList<Result<AddressOutcome>>> changeAll(QList<Assignment> assignments) const
    {
        for (qsizetype row = 0; assignments.size() > 1 && row < assignments.size(); ++row)
            assignments[row].origin = "line " + QString::number(row + 2);
        Addressing addressing({});
        TRY_LET(plan, await(addressing.prepare(assignments, m_targets)));
        return await(addressing.apply(plan));
    }

    [[nodiscard]] Result<AddressOutcome> change(const Assignment &assignment) const
    {
        TRY_LET(outcomes, changeAll({assignment}));
        return outcomes.first();
    }

    [[nodiscard]] QString verdicts(const QList<Assignment> &assignments) const
    {
        const auto outcomes = changeAll(assignments);
        if (!outcomes)
            return outcomes.error().text();
        QStringList words;
        for (const Result<AddressOutcome> &outcome : *outcomes)
            words.append(verdictKey(outcome));
        return words.join(' ');
    }

    static void addRoutes()
    {
        QTest::addColumn<QString>("scheme");
        QTest::addColumn<QString>("options");
        QTest::addColumn<bool>("direct");
        QTest::newRow("Easy IP") << "fmodtcp"
                                 << "" << false;
        QTest::newRow("FMod by TCP") << "fmodtcp"
                                     << "" << true;
        QTest::newRow("FMod by UDP") << "fmodtcp+udp"
                                     << "" << true;
        QTest::newRow("ETH32 by MAC") << "eth32"
                                      << "" << false;
        QTest::newRow("ETH32 of firmware 2") << "eth32"
                                             << "firmware=2" << true;
        QTest::newRow("RO-ETH by MAC") << "roeth"
                                       << "" << false;
        QTest::newRow("RO-ETH of old firmware") << "roeth"
                                                << "firmware=old" << true;
        QTest::newRow("ETH-DIO-48") << "ethdio48"
                                    << "" << true;
        QTest::newRow("Coptonix by MAC") << "lani2c"
                                         << "" << false;
        QTest::newRow("Coptonix, big-endian") << "lani2c"
                                              << "order=big" << true;
    }

    ScanTargets m_targets;

private slots:
    void init()
    {
        m_targets = {};
        QFile::remove(addressHistoryPath());
    }

    void changeIsConfirmedAndOutlivesAPowerCycle_data() { addRoutes(); }
    void changeIsConfirmedAndOutlivesAPowerCycle()
    {
        QFETCH(QString, scheme);
        QFETCH(QString, options);
        QFETCH(bool, direct);
        const auto board = simulate(scheme, options);
        const QHostAddress ip = freshIp();
        const Result<AddressOutcome> outcome = change(moving(*board, ip, direct));
        QVERIFY2(isConfirmed(outcome), qPrintable(outcomeText(outcome)));
        QCOMPARE(outcome->message.contains("identity is not confirmed"), scheme == "ethdio48");
        board->powerCycle();
        QCOMPARE(board->address().ip(), ip);
        Finder finder(boardTypes(), {});
        VERIFY_OK(await(finder.find({.hosts = {ip}}, {})));
        QCOMPARE(finder.boards().size(), 1);
        // These two do not tell their mask unasked.
        if (scheme != "ethdio48" && options != "firmware=old")
            QCOMPARE(finder.boards().first().settings.network.toString(), ip.toString() + "/16");
    }

    void takenAddressIsRefused_data() { addRoutes(); }
    void takenAddressIsRefused()
    {
        QFETCH(QString, scheme);
        QFETCH(QString, options);
        QFETCH(bool, direct);
        const auto board = simulate(scheme, options);
        const auto other = simulate("ethdio48");
        VERIFY_FAILS(change(moving(*board, other->address().ip(), direct)), Invalid,
                     "already has the address");
        QCOMPARE(board->writeCount(), 0);
    }

    void acknowledgementAloneConfirmsNothing()
    {
        const auto board = simulate("fmodtcp");
        const BareClient browser(board->address());
        const AddressOutcome outcome = change(moving(*board, freshIp(), false)).value();
        QCOMPARE(outcome.verdict, Verdict::StillAtOldAddress);
        VERIFY_CONTAINS(outcome.message, "while any program or browser is connected");
    }

    void boardThatWaitsForARestartIsStillAtItsOldAddress()
    {
        for (const char *scheme : {"eth32", "ethdio48"}) {
            const auto board = simulate(scheme, "applies=restart");
            const QHostAddress ip = freshIp();
            const AddressOutcome outcome = change(moving(*board, ip)).value();
            QCOMPARE(outcome.verdict, Verdict::StillAtOldAddress);
            VERIFY_CONTAINS(outcome.message, "Switch it off and on");
            board->powerCycle();
            QCOMPARE(board->address().ip(), ip);
        }
    }

    void lockedBoardsAreLeftAlone()
    {
        const auto eth32 = simulate("eth32", "locked=on");
        const auto module = simulate("roeth", "protected=on");
        VERIFY_FAILS(change(moving(*eth32, freshIp(), false)), Refused, "Allow Config");
        VERIFY_FAILS(change(moving(*module, freshIp(), false)), Refused, "write-protected");
        QCOMPARE(eth32->writeCount() + module->writeCount(), 0);
    }

    void boardWaitingForDhcpGetsAFixedAddress()
    {
        const auto board = simulate("eth32", "dhcp=waiting");
        const QHostAddress ip = freshIp();
        const AddressOutcome outcome = change(moving(*board, ip, false)).value();
        QCOMPARE(outcome.verdict, Verdict::Confirmed);
        QCOMPARE(outcome.board.settings.dhcp, false);
        QCOMPARE(board->address().ip(), ip);
    }

    void nameGatewayAndPortsGoWithTheAddress()
    {
        for (const char *scheme : {"fmodtcp", "roeth"}) {
            const auto board = simulate(scheme);
            Assignment named = moving(*board, freshIp(), false);
            named.settings.name = "Pump 3";
            QCOMPARE(change(named)->board.settings.name, "Pump 3");
        }
        const auto adapter = simulate("lani2c", "mode=slave");
        Assignment wanted = moving(*adapter, freshIp());
        wanted.settings.network.gateway = freshIp();
        wanted.settings.network.mask = maskOfPrefix(8);
        wanted.settings.tcpPort = 4711;
        QCOMPARE(change(wanted)->verdict, Verdict::Confirmed);
        const auto device = connectTo(addressAfter(*wanted.direct, wanted.settings));
        QCOMPARE(device->address().endpoint.port, 4711);
        QCOMPARE(device->reading("net.gateway").value->word(), wanted.settings.network.gateway.toString());
        QCOMPARE(device->reading(device->description().settingWith(SettingRole::Mode)->name).value->word(),
                 "slave");
    }

    void directChangeIsNotLeftPendingBehindAnotherClient()
    {
        const auto board = simulate("fmodtcp");
        const BareClient browser(board->address());
        VERIFY_FAILS(change(moving(*board, freshIp())), Refused, "Another program is connected");
        QCOMPARE(board->writeCount(), 0);
    }

    void boardThatVanishesIsNotConfirmed()
    {
        const auto board = simulate("fmodtcp");
        connect(board.get(), &Simulator::heard, this,
                [&] { board->faults().silent = board->writeCount() > 0; });
        board->faults().hangUp = Trigger::NextWrite;
        QCOMPARE(change(moving(*board, freshIp())).value().verdict, Verdict::NotConfirmed);
    }

    void impossibleRequestsSendNothing()
    {
        const auto board = simulate("fmodtcp");
        Assignment wanted = moving(*board, freshIp());
        wanted.settings.network.gateway = QHostAddress(wanted.settings.network.ip.toIPv4Address() ^ 0x100);
        VERIFY_FAILS(change(wanted), Invalid, "no gateway");
        wanted = moving(*board, freshIp());
        wanted.settings.name = QString(40, 'x');
        VERIFY_FAILS(change(wanted), Invalid, "name does not suit");
        VERIFY_FAILS(checkAgainstComputer(wanted, false), Invalid, "loopback");
        wanted = moving(*board, freshIp(), false);
        wanted.mac = Mac::parse("00:50:c2:30:81:00").value();
        VERIFY_FAILS(change(wanted), Invalid, "loopback");
        QCOMPARE(board->writeCount(), 0);
        QVERIFY(!QFile::exists(addressHistoryPath()));
    }

    void chainIsOrderedAndRunningItAgainIsHarmless()
    {
        const auto first = simulate("eth32");
        const auto second = simulate("fmodtcp");
        const auto third = simulate("ethdio48");
        const QList<Assignment> chain{moving(*first, second->address().ip(), false),
                                      moving(*second, third->address().ip(), false),
                                      moving(*third, freshIp())};
        QCOMPARE(verdicts(chain), "confirmed confirmed confirmed");
        QStringList order;
        const QList<QStringList> history = readAddressHistory().value();
        for (const QStringList &row : history)
            order.prepend(row.at(1) + ' ' + row.at(2).section(' ', 0, 0));
        QCOMPARE(order, QStringList({"sending ETH-DIO-48", "confirmed ETH-DIO-48", "sending FMod-TCP",
                                     "confirmed FMod-TCP", "sending ETH32", "confirmed ETH32"}));
        const int writes = first->writeCount() + second->writeCount() + third->writeCount();
        QCOMPARE(verdicts(chain), "confirmed confirmed confirmed");
        QCOMPARE(first->writeCount() + second->writeCount() + third->writeCount(), writes);
    }

    void swapIsRefused()
    {
        const auto first = simulate("eth32");
        const auto second = simulate("roeth");
        VERIFY_CONTAINS(verdicts({moving(*first, second->address().ip(), false),
                                  moving(*second, first->address().ip(), false)}),
                        "swap");
        QCOMPARE(first->writeCount() + second->writeCount(), 0);
    }

    void failureStopsOnlyThoseThatDependOnIt()
    {
        const auto locked = simulate("eth32", "locked=on");
        const auto heir = simulate("fmodtcp");
        const auto other = simulate("roeth");
        QCOMPARE(verdicts({moving(*locked, freshIp(), false), moving(*heir, locked->address().ip(), false),
                           moving(*other, freshIp(), false)}),
                 "failed failed confirmed");
        QCOMPARE(heir->writeCount(), 0);
    }

    void historyIsOnDiskBeforeAnythingIsSent()
    {
        const auto board = simulate("fmodtcp");
        const Assignment wanted = moving(*board, freshIp());
        QByteArray beforeTheWrite;
        connect(board.get(), &Simulator::heard, this, [&] {
            if (board->writeCount() == 0)
                beforeTheWrite = contentOf(addressHistoryPath());
        });
        QCOMPARE(change(wanted)->verdict, Verdict::Confirmed);
        VERIFY_CONTAINS(beforeTheWrite, wanted.direct->endpoint.host + '/');
        VERIFY_CONTAINS(beforeTheWrite, wanted.settings.network.toString());

        const int writes = board->writeCount();
        const HeldFile history(addressHistoryPath());
        const HeldFile waiting(waitingHistoryPath());
        VERIFY_FAILS(change(moving(*board, freshIp())), Refused, "cannot be written");
        QCOMPARE(board->writeCount(), writes);
    }

    void historyThatExcelHoldsBlocksNoChange()
    {
        const auto board = simulate("fmodtcp");
        QCOMPARE(change(moving(*board, freshIp()))->verdict, Verdict::Confirmed);
        const QList<QStringList> before = readAddressHistory().value();
        {
            const HeldFile history(addressHistoryPath());
            QCOMPARE(change(moving(*board, freshIp()))->verdict, Verdict::Confirmed);
        }
        const QList<QStringList> meanwhile = readAddressHistory().value();
        QCOMPARE(meanwhile.sliced(2), before);
        QCOMPARE(change(moving(*board, freshIp()))->verdict, Verdict::Confirmed);
        QCOMPARE(readAddressHistory(addressHistoryPath())->sliced(2), meanwhile);
        QVERIFY(!QFile::exists(waitingHistoryPath()));
    }

    void cancellingEndsItAtOnce()
    {
        for (const bool direct : {true, false}) {
            const auto board = simulate("fmodtcp");
            const QList<Assignment> assignments{moving(*board, freshIp(), direct)};
            Addressing addressing({});
            auto planning = addressing.prepare(assignments, m_targets);
            addressing.cancel();
            QVERIFY(planning.isReady());
            VERIFY_FAILS(await(std::move(planning)), Cancelled, "Nothing was changed");
            auto applying = addressing.apply(await(addressing.prepare(assignments, m_targets)).value());
            addressing.cancel();
            QVERIFY(applying.isReady());
            const QList<Result<AddressOutcome>> outcomes = await(std::move(applying)).value();
            VERIFY_FAILS(outcomes.first(), Cancelled, "may already have the new address");
        }
    }
};

PINBENCH_TEST(AddressingTest)

} // namespace pinbench::test

#include "addressing_test.moc"
