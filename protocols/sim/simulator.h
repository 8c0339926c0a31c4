#pragma once

#include "protocols/device/board_type.h"
#include "protocols/sim/faults.h"
#include "protocols/sim/terminals.h"

#include <QMap>

class QNetworkDatagram;
class QTcpServer;
class QUdpSocket;

namespace pinbench {

class Session;

struct SimulatorSetup {
    BoardAddress address;
    /// From ?key=value&… after the address. Each board's page in docs/ lists its keys.
    QMap<QString, QString> options;

    /// Reads ADDRESS[?key=value&…].
    static Result<SimulatorSetup> parse(const QString &text);

    [[nodiscard]] Result<void> allowOnly(const QStringList &keys) const;
    [[nodiscard]] Result<Value> option(const QString &key, const Domain &domain, const Value &fallback) const;
    /// The `mac` option, or else one made from the address. Only simulators have the prefix of the latter.
    [[nodiscard]] Result<Mac> mac() const;
};

bool isSimulatorMac(const Mac &mac);

/// What all simulated boards share: real sockets, a connection limit, faults, and terminals to wire up.
class Simulator : public QObject
{
    Q_OBJECT

public:
    Simulator(const BoardAddress &address, int connectionLimit);
    ~Simulator() override;
    Q_DISABLE_COPY_MOVE(Simulator)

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
    [[nodiscard]] virtual std::optional<double> driven(const QString &channel) const = 0;
    /// Drops every connection and forgets what was not saved.
    void powerCycle();

signals:
    /// Each segment and datagram that the board hears.
    void heard(const QByteArray &bytes);
    void troubled(const QString &message);

protected:
    /// Uses up what it can of the session's input, and returns the answers.
    virtual QByteArray serve(Session &session) = 0;
    virtual QByteArray serveDatagram(const QByteArray & /*datagram*/) { return {}; }
    virtual void sessionStarted(Session & /*session*/) {}
    virtual void sessionEnded(Session & /*session*/) {}
    virtual void powerUp() = 0;

    [[nodiscard]] const QList<Session *> &sessions() const { return m_sessions; }
    /// Calls `step` every few milliseconds, for what goes on without being asked.
    void everyTick(const std::function<void()> &step);
    void countWrite() { ++m_writeCount; }
    void moveTo(const QHostAddress &ip);

private:
    Result<void> listenForDatagrams(const QHostAddress &ip, quint16 port);
    void accept();
    void onSegment(Session &session, const QByteArray &segment);
    void onDatagram(const QNetworkDatagram &datagram);
    bool fires(Trigger &trigger, int writesBefore) const;
    QByteArray disturbed(QByteArray answer, int writesBefore);

    BoardAddress m_address;
    int m_connectionLimit;
    int m_writeCount = 0;
    Faults m_faults;
    Terminals m_terminals;
    QTcpServer *m_server;
    QList<Session *> m_sessions;
    /// The first one sends the answers.
    QList<QUdpSocket *> m_udpSockets;
};

} // namespace pinbench
