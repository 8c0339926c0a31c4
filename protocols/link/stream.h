#pragma once

#include "protocols/link/board_socket.h"

#include <QElapsedTimer>
#include <QTimer>

namespace pinbench {

/// Plain bytes to and from one port, for a terminal. It never reconnects by itself.
class Stream : public QObject
{
    Q_OBJECT

public:
    enum class State { Closed, Opening, Open };

    Stream(TrafficTap *tap, QObject *parent);

    void open(const Endpoint &endpoint, std::chrono::milliseconds timeout);
    void close();
    /// Hands the bytes over no faster than setPace() says, so that the rest can still be cancelled.
    void send(const QByteArray &bytes);
    void cancelSending();
    void setPace(int bytesPerSecond) { m_bytesPerSecond = bytesPerSecond; }

    [[nodiscard]] State state() const { return m_state; }
    [[nodiscard]] qsizetype waiting() const { return m_outbox.size() - m_sentOfOutbox; }

signals:
    void stateChanged();
    void received(const QByteArray &bytes);
    void sent(const QByteArray &bytes);
    void broke(const pinbench::Error &error);

private:
    void setState(State state);
    void sendSome();
    void onBroke(Error error);

    BoardSocket m_socket;
    State m_state = State::Closed;
    QByteArray m_outbox;
    qsizetype m_sentOfOutbox = 0;
    int m_bytesPerSecond = 0;
    bool m_heardAnything = false;
    QElapsedTimer m_sinceOpened;
    QTimer m_deadline;
    QTimer m_pacer;
};

} // namespace pinbench
