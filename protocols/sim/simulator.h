#pragma once

#include "protocols/device/board_type.h"
#include "protocols/sim/session.h"
#include "protocols/sim/terminals.h"

#include <QDeadlineTimer>
#include <QMap>
#include <QNetworkDatagram>
#include <QRandomGenerator>

class QTcpServer;
class QUdpSocket;

namespace pinbench {

struct SimulatorSetup {
    BoardAddress address;
    /// From ?key=value&… after the address. docs/simulators.md lists the keys.
    QMap<QString, QString> options;

    [[nodiscard]] Result<void> allowOnly(const QStringList &keys) const;
    [[nodiscard]] Result<Value> option(const QString &key, const Domain &domain, const Value &fallback) const;
    /// The index of its value among `keys`, of which the first is the default.
    [[nodiscard]] Result<int> choice(const QString &key, const QStringList &keys) const;
    /// The same for two keys: whether it is the second.
    [[nodiscard]] Result<bool> flag(const QString &key, const QString &usual, const QString &other) const;
    /// The `mac` option, or else one made from the address. Only simulators have the prefix of the latter.
    [[nodiscard]] Result<Mac> mac() const;
    /// The `applies` option, for boards of which it is unknown when they take a new address: now or restart.
    [[nodiscard]] Result<bool> appliesAtOnce() const;
    /// The address, with a mask that suits it and no gateway.
    [[nodiscard]] NetworkConfig network() const;
};

/// What all simulated boards share: real sockets, a connection limit, faults, and terminals to wire up.
class Simulator : public QObject
{
    Q_OBJECT

public:
    Simulator(const BoardAddress &address, int connectionLimit);
    ~Simulator() override;
    Q_DISABLE_COPY_MOVE(Simulator)

    /// Makes one of the type that the address names, with the options that every type has.
    static Result<std::unique_ptr<Simulator>> create(SimulatorSetup setup);

    Result<void> start();
    /// Closes every socket. The board keeps its state.
    void stop();

    /// It follows the board when its IP address is changed.
    [[nodiscard]] const BoardAddress &address() const { return m_address; }
    [[nodiscard]] qsizetype connectionCount() const { return m_sessions.size(); }
    /// How many requests have asked for a change to the board.
    [[nodiscard]] int writeCount() const { return m_writeCount; }
    Faults &faults() { return m_faults; }
    Terminals &terminals() { return m_terminals; }
    [[nodiscard]] const Terminals &terminals() const { return m_terminals; }

    /// What a multimeter would show on an output; nothing where the board drives nothing.
    [[nodiscard]] virtual std::optional<double> driven(const QString & /*channel*/) const
    {
        return std::nullopt;
    }
    /// Drops every connection and forgets what was not saved.
    void powerCycle();

signals:
    /// Each segment and datagram that the board hears.
    void heard(const QByteArray &bytes);
    void moved();
    void troubled(const QString &message);

protected:
    struct ServedPort {
        Service service = Service::Main;
        Transport transport = Transport::Tcp;
        quint16 port = 0;
    };

    /// The board's request and discovery ports. A stream port takes one client at a time.
    [[nodiscard]] virtual QList<ServedPort> servedPorts() const;
    /// Uses up what it can of the session's input, and returns the answers.
    virtual QByteArray serve(Session &session) = 0;
    virtual QByteArray serveDatagram(const QByteArray & /*datagram*/, Service /*service*/) { return {}; }
    virtual void sessionStarted(Session & /*session*/) {}
    virtual void sessionEnded(Session & /*session*/) {}
    virtual void powerUp() = 0;

    [[nodiscard]] const QList<Session *> &sessions() const { return m_sessions; }
    /// To every client of the service, and to whoever last sent it a datagram.
    void sendUnasked(Service service, const QByteArray &bytes);
    /// Discovery answers go to this port, not to the sender's.
    void setDiscoveryAnswerPort(quint16 port) { m_discoveryAnswerPort = port; }
    /// Calls `step` every few milliseconds, for what goes on without being asked.
    void everyTick(const std::function<void()> &step);
    /// Calls `step` once the answer to the present request has left.
    void afterAnswer(const std::function<void()> &step);
    /// The present request keeps the board busy, and its answer and those behind it come that much later.
    void takeTime(std::chrono::milliseconds time);
    void countWrite() { ++m_writeCount; }
    /// Closes every socket, and listens again there. If it cannot, the board stays where it was.
    void moveTo(const BoardAddress &address);
    /// The same, unless it is there already.
    void moveToIp(const QHostAddress &ip);

private:
    Result<void> listen(const ServedPort &served);
    Result<QUdpSocket *> listenForDatagrams(const QHostAddress &ip, const ServedPort &served);
    /// For a board with a fixed number of sockets, which refuses a connection for which it has none.
    void listenIfFree();
    [[nodiscard]] std::chrono::milliseconds busyTime() const;
    void accept(QTcpServer &server, Service service);
    void onSegment(Session &session, const QByteArray &segment);
    void onDatagram(const QNetworkDatagram &datagram, Service service);
    void reply(const QNetworkDatagram &request, Service service, const QByteArray &bytes);
    bool fires(Trigger &trigger, int writesBefore) const;
    bool losesDatagram();
    QByteArray disturbed(QByteArray answer, int writesBefore);

    BoardAddress m_address;
    int m_connectionLimit;
    std::optional<int> m_sockets;
    std::chrono::milliseconds m_relistenTime{};
    bool m_answersUnaddressed = false; ///< A sender at 0.0.0.0, by broadcast.
    QDeadlineTimer m_busy;
    int m_writeCount = 0;
    Faults m_faults;
    QRandomGenerator m_random;
    Terminals m_terminals;
    QList<QTcpServer *> m_servers;
    QList<Session *> m_sessions;
    QList<QUdpSocket *> m_udpSockets;
    QMap<Service, QUdpSocket *> m_answering;
    QMap<Service, QNetworkDatagram> m_lastDatagram;
    quint16 m_discoveryAnswerPort = 0;
};

} // namespace pinbench
