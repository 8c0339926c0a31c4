#pragma once

#include "protocols/sim/faults.h"

#include <QDeadlineTimer>
#include <QTimer>

#include <deque>

class QTcpSocket;

namespace pinbench {

/// What a port of a simulated board is for.
enum class Service { Main, Discovery, Stream };

/// One client's TCP connection to a simulated board.
class Session : public QObject
{
    Q_OBJECT

public:
    /// Takes over the socket. `faults` outlives the session.
    Session(QTcpSocket *socket, Service service, const Faults &faults, QObject *parent);

    [[nodiscard]] Service service() const { return m_service; }

    /// Sends in order, after the delay and in the pieces that the faults ask for.
    void send(const QByteArray &bytes, std::chrono::milliseconds later = {});
    /// Hangs up if nothing arrives for this long; 0 is never.
    void setIdleLimit(std::chrono::milliseconds limit);
    /// What is due goes out first. ended() is emitted before this returns.
    void hangUp();
    /// How many bytes wait for the client to take them.
    [[nodiscard]] qint64 backlog() const;

    /// What has arrived and not yet been used.
    QByteArray &input() { return m_input; }

signals:
    void received(const QByteArray &segment);
    void ended();

private:
    struct Outgoing {
        QDeadlineTimer due;
        QByteArray bytes;
    };

    void sendDue();

    QTcpSocket *m_socket;
    Service m_service;
    const Faults &m_faults;
    QByteArray m_input;
    std::deque<Outgoing> m_outbox;
    QTimer m_sendTimer;
    QTimer m_idleTimer;
    bool m_ended = false;
};

} // namespace pinbench
