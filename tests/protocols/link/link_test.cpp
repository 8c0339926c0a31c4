#include "protocols/base/bytes.h"
#include "protocols/link/link.h"
#include "tests/support/rig.h"

#include <QNetworkProxy>
#include <QSignalSpy>
#include <QTcpServer>
#include <QTcpSocket>

namespace pinbench::test {

/// Frames are lines. One that starts with '!' is a notification, and one with '#' is nonsense.
constexpr Dialect lineDialect{
    .cut =
        [](QByteArrayView stream, QByteArrayView) {
            if (stream.startsWith('#'))
                return Cut::malformed("nonsense");
            return stream.contains('\n') ? Cut::frame(stream.indexOf('\n') + 1) : Cut::needMore();
        },
    .match = [](QByteArrayView,
                QByteArrayView frame) { return frame.startsWith('!') ? Match::Unrelated : Match::Last; }};

Task<QByteArray> askInTurn(Link &link, Priority priority, QByteArray request)
{
    CO_LET(turn, co_await link.takeTurn(priority));
    auto reply = co_await link.exchange(request, Effect::Write);
    turn.reset();
    co_return reply;
}

struct LineRig {
    explicit LineRig(LinkOptions options = {})
        : server([this](const QByteArray &request) {
              requests.append(request);
              return script.value(request, request);
          }),
          link(server.addressAs("fmodtcp").endpoint, lineDialect, options)
    {
        link.open();
        std::ignore = eventually([&] { return link.isUp(); });
    }

    Task<QByteArray> ask(const QByteArray &request, Priority priority = Priority::User)
    {
        return askInTurn(link, priority, request);
    }

    QHash<QByteArray, QByteArray> script{{"silence\n", ""}};
    QByteArrayList requests;
    ScriptedServer server;
    Link link;
};

class LinkTest : public QObject
{
    Q_OBJECT

private slots:
    void oneClickGoesAheadOfAWaitingPoll()
    {
        LineRig rig;
        rig.ask("poll 1\n", Priority::Poll);
        rig.ask("poll 2\n", Priority::Poll);
        rig.ask("click 1\n");
        auto last = rig.ask("click 2\n");
        VERIFY_OK(await(std::move(last)));
        QCOMPARE(rig.requests.join(), "poll 1\nclick 1\npoll 2\nclick 2\n");
    }

    void queueIsBoundedAndClosingEndsEveryRequestOnce()
    {
        LineRig rig;
        QList<ErrorKind> endings;
        for (std::size_t i = 0; i < RequestQueue::capacity + 2; ++i)
            whenDone(rig.ask("silence\n"), this,
                     [&](const Result<QByteArray> &result) { endings.append(result.error().kind); });
        QCOMPARE(endings, QList{ErrorKind::Invalid});
        rig.link.close();
        QCOMPARE(endings.count(ErrorKind::Cancelled), qsizetype{RequestQueue::capacity + 1});
    }

    void timeOutFailsWhatWaitedAndNothingIsReplayed()
    {
        LineRig rig({.timeout = 300ms});
        auto first = rig.ask("silence\n");
        auto second = rig.ask("queued\n");
        const Result<QByteArray> lost = await(std::move(first));
        VERIFY_FAILS(lost, TimedOut, "300 ms");
        QVERIFY(lost.error().outcomeUnknown);
        VERIFY_FAILS(await(std::move(second)), Disconnected, "Nothing was sent");
        EVENTUALLY(rig.link.isUp());
        VERIFY_OK(await(rig.ask("after\n")));
        QCOMPARE(rig.requests.join(), "silence\nafter\n");
    }

    void doubledReplyDoesNotAnswerTheNextRequest()
    {
        LineRig rig;
        rig.script.insert("a\n", "!event\na\nagain\n");
        const QSignalSpy unasked(&rig.link, &Link::unsolicited);
        rig.ask("a\n");
        QCOMPARE(await(rig.ask("b\n")).value(), "b\n");
        QCOMPARE(unasked.size(), 2);
    }

    void malformedReplyNamesItsCause()
    {
        LineRig rig;
        VERIFY_FAILS(await(rig.ask("#?")), Malformed, "nonsense (it begins 23 3f)");
        QVERIFY(!rig.link.isUp());
    }

    void writeAfterTheBoardHasClosedKeepsTheCause()
    {
        QTcpServer server;
        QVERIFY(server.listen(freshIp()));
        connect(&server, &QTcpServer::newConnection, this, [&] { server.nextPendingConnection()->close(); });
        BoardSocket socket({.host = server.serverAddress().toString(), .port = server.serverPort()}, nullptr);
        QStringList causes;
        connect(&socket, &BoardSocket::broke, this,
                [&](const Error &error) { causes.append(error.message); });
        socket.open();
        connect(socket.findChild<QAbstractSocket *>(), &QAbstractSocket::disconnected, this,
                [&] { socket.send("late"); });
        EVENTUALLY(!causes.isEmpty());
        QCOMPARE(causes.constFirst(), "The board closed the connection.");
    }

    void pauseDoesNotSurviveTheConnection()
    {
        LineRig rig;
        auto pause = rig.link.pause(1h);
        rig.link.drop({.kind = ErrorKind::Disconnected, .message = "pulled"});
        VERIFY_FAILS(await(std::move(pause)), Disconnected, "pulled");
    }

    void asksItsOwnerToKeepItAlive()
    {
        LineRig rig({.keepAlive = 20ms});
        const QSignalSpy idle(&rig.link, &Link::idle);
        VERIFY_OK(await(rig.ask("a\n")));
        EVENTUALLY(!idle.isEmpty());
    }

    void tapSeesBothDirections()
    {
        TrafficTap tap;
        QList<Traffic> seen;
        connect(&tap, &TrafficTap::passed, this, [&](const Traffic &traffic) { seen.append(traffic); });
        LineRig rig({.tap = &tap});
        rig.script.insert("a\n", "b\n");
        VERIFY_OK(await(rig.ask("a\n")));
        QCOMPARE(seen.size(), 2);
        QCOMPARE(seen[0].bytes + seen[1].bytes, "a\nb\n");
        QCOMPARE(seen[1].direction, Direction::Received);
        QCOMPARE(seen[1].remote.port, rig.server.serverPort());
    }

    void ignoresTheApplicationProxy()
    {
        // Qt bypasses a proxy for loopback by itself, so the socket is asked.
        LineRig rig;
        BoardSocket wire(rig.server.addressAs("fmodtcp").endpoint, nullptr);
        wire.open();
        QCOMPARE(wire.findChild<QAbstractSocket *>()->proxy().type(), QNetworkProxy::NoProxy);
    }

    void lostBoardIsNoticedWithinThreeSeconds()
    {
        // Each half races a timer that starts with it, so a busy computer delays both alike.
        Rig rig("ethdio48", {}, {.pollInterval = 0ms});
        QTimer limit;
        limit.setSingleShot(true);
        limit.setTimerType(Qt::PreciseTimer);
        QStringList order;
        connect(&limit, &QTimer::timeout, this, [&] { order.append("too late"); });
        QObject watcher;
        connect(rig.device.get(), &Device::polled, &watcher, [&] {
            rig.board->faults().deliver = [&](const Served &) {
                order.append("asked");
                limit.start(2200ms);
            };
            limit.start(800ms);
        });
        connect(rig.device.get(), &Device::stateChanged, &watcher, [&] { order.append("offline"); });
        EVENTUALLY(order.size() >= 2);
        QCOMPARE(order.first(2), QStringList({"asked", "offline"}));
        QCOMPARE(rig.device->outage().kind, ErrorKind::TimedOut);
        rig.board->faults().deliver = nullptr;
    }

    void readsTypedBytes()
    {
        QCOMPARE(parseHexBytes(u"00 21,0xA5 5 c0a8 \"R A\"").value(), hex("00 21 a5 05 c0 a8 52 20 41"));
        VERIFY_FAILS(parseHexBytes(u"00 123"), Invalid, "123");
        VERIFY_FAILS(parseHexBytes(u"\"open"), Invalid, "open");
        QCOMPARE(parseHexNumber(" 0xa5", 2).value(), 0xA5U);
        VERIFY_FAILS(parseHexNumber("100", 2), Invalid, "0x00 to 0xFF");
        VERIFY_FAILS(parseHexNumber("", 2), Invalid, "hexadecimal");
    }
};

PINBENCH_TEST(LinkTest)

} // namespace pinbench::test

#include "link_test.moc"
