#pragma once

#include "protocols/base/delays.h"
#include "protocols/link/board_socket.h"
#include "protocols/link/request_queue.h"

#include <QDeadlineTimer>
#include <QElapsedTimer>
#include <QSet>
#include <QTimer>

namespace pinbench {

using namespace std::chrono_literals;

/// Whether a request may change the board. Only one that cannot is ever sent twice.
enum class Effect { Read, Write };

struct LinkOptions {
    /// For connecting, and for each reply. Added to keepAlive, it is how long a lost board goes unnoticed.
    std::chrono::milliseconds timeout = 2000ms;
    std::chrono::milliseconds keepAlive = 500ms;
    /// How long a refused connection is tried again unnoticed. A board with one socket refuses for a moment
    /// after each client.
    std::chrono::milliseconds refusalGrace = 400ms;
    bool reconnect = true;
    TrafficTap *tap = nullptr;
};

/// How long one exchange is waited for, besides the link's time-out.
struct Patience {
    std::chrono::milliseconds work{}; ///< What the board needs to carry the request out.
    /// Replies are numbered, and the board may drop some. When they stop coming, those that came are
    /// returned.
    bool repliesMayBeDropped = false;
};

/// Requests and replies to one board, with a queue, deadlines and reconnecting.
///
/// A time-out or a malformed reply ends the connection, so that a late reply is never taken for the answer
/// to a later request. Nothing that waited is carried over to the next connection.
class Link : public QObject
{
    Q_OBJECT

public:
    Link(const Endpoint &endpoint, Dialect dialect, LinkOptions options);

    void open();
    /// Ends every request and pause with Cancelled before it returns.
    void close();
    /// For the next connection.
    void setEndpoint(const Endpoint &endpoint) { m_socket.setEndpoint(endpoint); }
    void setTimeout(std::chrono::milliseconds timeout) { m_options.timeout = timeout; }
    /// Ends the connection as if it had broken.
    void drop(Error reason);
    /// The peer has proved to be a working board: the next outage starts with a short wait again.
    void resetBackOff();

    Task<RequestQueue::Turn> takeTurn(Priority priority);
    /// Sends a request and collects its replies. The caller holds the turn.
    Task<QByteArrayList> exchangeAll(const QByteArray &request, Effect effect, Patience patience = {});
    /// The same for a request with one reply.
    Task<QByteArray> exchange(QByteArray request, Effect effect, std::chrono::milliseconds work = {});
    /// Runs reads that not every board may support, and returns whether they worked. `name` stands for them.
    ///
    /// A refusal gives false. So does a board that has twice gone silent, hung up or answered nonsense at
    /// them; it is then not asked again. Those two times end the connection with a setback.
    Task<bool> tryOptional(QString name, std::function<Task<void>()> reads);
    /// Fails if the connection ends meanwhile, so that no procedure carries on into the next one.
    Task<void> pause(std::chrono::milliseconds time);

    [[nodiscard]] bool isUp() const { return m_state == State::Up; }
    [[nodiscard]] Transport transport() const { return m_socket.endpoint().transport; }
    [[nodiscard]] QHostAddress peer() const { return m_socket.peer(); }
    [[nodiscard]] const LinkOptions &options() const { return m_options; }
    [[nodiscard]] std::chrono::microseconds roundTrip() const { return m_roundTrip; }

signals:
    void wentUp();
    /// Also when an attempt to connect fails.
    void wentDown(const pinbench::Error &reason);
    /// Nothing was sent for the keep-alive time: the owner should ask the board something.
    void idle();
    void unsolicited(const QByteArray &frame);
    /// A read had no answer in time, and was sent again.
    void repeated();

private:
    enum class State { Closed, Connecting, Up, Down };

    struct Exchange {
        QByteArray request;
        Effect effect = Effect::Read;
        QByteArrayList replies;
        Promise<QByteArrayList> promise;
        bool repliesMayBeDropped = false;
    };

    /// A stretch of the stream that goes to the tap as one.
    struct Piece {
        qsizetype end = 0;
        std::optional<Match> match; ///< Nothing where it is not whole frames.
        bool malformed = false;
    };

    void connectNow();
    void sendRequest();
    /// The first `known` bytes of the stream have been given to the tap before.
    void recordReceived(const QList<Piece> &pieces, qsizetype known, const QByteArray &request) const;
    [[nodiscard]] Purpose purpose() const;
    void onOpened();
    void onReceived(const QByteArray &bytes);
    void onDeadline();
    void onRepliesStopped();
    void endExchange();
    void failAll(const Error &reason);
    [[nodiscard]] Failure notUp() const;

    BoardSocket m_socket;
    Dialect m_dialect;
    LinkOptions m_options;
    RequestQueue m_queue;
    Delays m_delays;
    State m_state = State::Closed;
    std::optional<Exchange> m_exchange;
    QByteArray m_stream;
    bool m_heard = false; ///< Anything, on this connection.
    qsizetype m_slack = 0;
    QString m_recordedProblem;
    QTimer m_deadline;
    QTimer m_resend;
    QTimer m_lull;
    QDeadlineTimer m_grace;
    QString m_optional; ///< The optional reads that are under way for the first time on this connection.
    QHash<QString, int> m_setbacks;
    QSet<QString> m_supported;
    QTimer m_idle;
    QTimer m_retry;
    std::chrono::milliseconds m_backOff;
    QElapsedTimer m_sentAt;
    std::chrono::microseconds m_roundTrip{};
};

} // namespace pinbench
