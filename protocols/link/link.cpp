#include "protocols/link/link.h"

#include "protocols/base/bytes.h"
#include "protocols/base/logging.h"
#include "protocols/network/system.h"

namespace pinbench {
namespace {

constexpr std::chrono::milliseconds firstBackOff = 100ms;
constexpr std::chrono::milliseconds longestBackOff = 2000ms;
/// Someone else's board may have few connections, or a watchdog that any request feeds.
constexpr std::chrono::milliseconds wrongBoardBackOff = 5000ms;
constexpr std::chrono::milliseconds quickRetry = 40ms;
constexpr std::chrono::milliseconds leastOptionalWait = 300ms;
constexpr std::chrono::milliseconds leastLull = 100ms;
constexpr int mostSetbacks = 2;
constexpr int udpReadAttempts = 4;
constexpr qsizetype quotedBytes = 12;

} // namespace

Link::Link(const Endpoint &endpoint, Dialect dialect, LinkOptions options)
    : m_socket(endpoint, options.tap), m_dialect(dialect), m_options(options), m_backOff(firstBackOff)
{
    for (QTimer *timer : {&m_deadline, &m_idle, &m_retry, &m_lull})
        timer->setSingleShot(true);
    connect(&m_socket, &BoardSocket::opened, this, &Link::onOpened);
    connect(&m_socket, &BoardSocket::received, this, &Link::onReceived);
    connect(&m_socket, &BoardSocket::broke, this, &Link::drop);
    connect(&m_deadline, &QTimer::timeout, this, &Link::onDeadline);
    connect(&m_resend, &QTimer::timeout, this, [this] {
        sendRequest();
        emit repeated();
    });
    connect(&m_lull, &QTimer::timeout, this, &Link::onRepliesStopped);
    connect(&m_idle, &QTimer::timeout, this, &Link::idle);
    connect(&m_retry, &QTimer::timeout, this, &Link::connectNow);
}

void Link::open()
{
    if (m_state != State::Closed)
        return;
    resetBackOff();
    m_setbacks.clear();
    m_grace.setRemainingTime(m_options.refusalGrace);
    connectNow();
}

void Link::close()
{
    m_state = State::Closed;
    m_retry.stop();
    failAll(cancelled().value());
}

void Link::drop(Error reason)
{
    if (m_state == State::Closed || m_state == State::Down)
        return;
    qCDebug(logLink) << m_socket.endpoint().host << "is down:" << reason.message;
    const bool accepted = isUp() && transport() == Transport::Tcp;
    const bool refusedForNow = m_state == State::Connecting && reason.hostIsThere && !m_grace.hasExpired();
    m_state = State::Down;
    reason.hostIsThere = reason.hostIsThere || accepted;
    reason.setback = refusedForNow || !m_optional.isEmpty();
    if (!m_optional.isEmpty()) {
        ++m_setbacks[std::exchange(m_optional, {})];
        m_grace.setRemainingTime(m_options.refusalGrace);
    }
    // What one board could not do says nothing about the next.
    if (reason.kind == ErrorKind::WrongBoard)
        m_setbacks.clear();
    if (reason.setback) {
        m_retry.start(quickRetry);
    } else if (m_options.reconnect) {
        m_retry.start(reason.kind == ErrorKind::WrongBoard ? wrongBoardBackOff : m_backOff);
        m_backOff = std::min(m_backOff * 2, longestBackOff);
    }
    // A board that stays away fails in the same way every two seconds.
    if (std::exchange(m_recordedProblem, reason.message) != reason.message)
        m_socket.record({.problem = reason.message});
    // The owner hears first, so that whoever is resumed below sees a board that is offline.
    m_socket.close();
    emit wentDown(reason);
    failAll(reason);
}

void Link::resetBackOff()
{
    m_backOff = firstBackOff;
    m_recordedProblem.clear();
}

void Link::connectNow()
{
    qCDebug(logLink) << m_socket.endpoint().host << "connecting to port" << m_socket.endpoint().port;
    m_state = State::Connecting;
    m_deadline.start(m_options.timeout + refusalDelay);
    m_socket.open();
}

void Link::onOpened()
{
    qCDebug(logLink) << m_socket.endpoint().host << "is up";
    m_state = State::Up;
    m_supported.clear();
    m_heard = false;
    m_deadline.stop();
    m_idle.start(m_options.keepAlive);
    emit wentUp();
}

void Link::failAll(const Error &reason)
{
    m_socket.close();
    for (QTimer *timer : {&m_deadline, &m_resend, &m_idle, &m_lull})
        timer->stop();
    m_stream.clear();
    m_slack = 0;
    if (const std::optional<Exchange> exchange = std::exchange(m_exchange, std::nullopt)) {
        Error error = reason;
        error.outcomeUnknown = exchange->effect == Effect::Write;
        exchange->promise.resolve(Failure(error));
    }
    m_delays.interrupt(reason);
    m_queue.failWaiting(notUp().value());
}

Failure Link::notUp() const
{
    if (m_state == State::Closed)
        return cancelled();
    return fail(ErrorKind::Disconnected, tr("The board is not connected. Nothing was sent."));
}

Task<RequestQueue::Turn> Link::takeTurn(Priority priority)
{
    if (!isUp())
        return ready<RequestQueue::Turn>(notUp());
    return m_queue.take(priority);
}

Task<QByteArrayList> Link::exchangeAll(const QByteArray &request, Effect effect, Patience patience)
{
    if (!isUp())
        return ready<QByteArrayList>(notUp());
    Q_ASSERT(!m_exchange);
    m_exchange =
        Exchange{.request = request, .effect = effect, .repliesMayBeDropped = patience.repliesMayBeDropped};
    m_idle.stop();
    const auto optionalWait =
        std::max(leastOptionalWait, std::chrono::ceil<std::chrono::milliseconds>(8 * m_roundTrip));
    const std::chrono::milliseconds wait =
        m_optional.isEmpty() ? m_options.timeout : std::min(m_options.timeout, optionalWait);
    m_deadline.start(wait + patience.work);
    if (effect == Effect::Read && transport() == Transport::Udp && m_dialect.numbered)
        m_resend.start(wait / udpReadAttempts + 1ms);
    Task<QByteArrayList> task = m_exchange->promise.task();
    m_sentAt.start();
    sendRequest();
    return task;
}

Purpose Link::purpose() const
{
    return m_queue.holder() == Priority::Poll ? Purpose::Poll : Purpose::Request;
}

void Link::sendRequest()
{
    const QByteArray &request = m_exchange->request;
    m_socket.record(
        {.bytes = request, .purpose = purpose(), .frames = request, .describe = m_dialect.describe});
    m_socket.send(request);
}

void Link::recordReceived(const QList<Piece> &pieces, qsizetype known, const QByteArray &request) const
{
    qsizetype start = 0;
    for (const Piece &piece : pieces) {
        const QByteArray whole = m_stream.mid(start, piece.end - start);
        const bool unasked = piece.match == Match::Unrelated || request.isEmpty();
        const Purpose usual = unasked ? Purpose::Unasked : purpose();
        if (piece.end > known) {
            m_socket.record({.direction = Direction::Received,
                             .bytes = whole.mid(std::max<qsizetype>(0, known - start)),
                             .purpose = piece.malformed ? Purpose::Request : usual,
                             .frames = piece.match ? whole : QByteArray(),
                             .request = unasked ? QByteArray() : request,
                             .describe = m_dialect.describe});
        }
        start = piece.end;
    }
}

Task<QByteArray> Link::exchange(QByteArray request, Effect effect, std::chrono::milliseconds work)
{
    const Patience patience{.work = work};
    CO_LET(replies, co_await exchangeAll(request, effect, patience));
    co_return replies.takeLast();
}

Task<bool> Link::tryOptional(QString name, std::function<Task<void>()> reads)
{
    if (m_setbacks.value(name) >= mostSetbacks)
        co_return false;
    m_optional = m_supported.contains(name) ? QString() : name;
    const Result<void> result = co_await reads();
    // Nothing that follows a reply of the wrong form can be trusted.
    if (!result && result.error().kind == ErrorKind::Malformed)
        drop(result.error());
    m_optional.clear();
    if (!result && result.error().kind != ErrorKind::Refused)
        co_return Failure(result.error());
    m_supported.insert(name);
    m_setbacks.remove(name);
    co_return result.has_value();
}

Task<void> Link::pause(std::chrono::milliseconds time)
{
    return isUp() ? m_delays.wait(time) : ready<void>(notUp());
}

void Link::onReceived(const QByteArray &bytes)
{
    // Everything that has arrived is sorted before anyone is told, because a resumed procedure sends its
    // next request at once, and a frame that is already here cannot be the answer to that.
    m_stream += bytes;
    m_heard = true;
    const QByteArray waiting = m_exchange ? m_exchange->request : QByteArray();
    QList<Piece> pieces;
    QByteArrayList unrelated;
    std::optional<Exchange> finished;
    QString problem;
    QByteArrayView rest(m_stream);
    while (!rest.isEmpty() && problem.isEmpty()) {
        const QByteArrayView request = m_exchange ? QByteArrayView(m_exchange->request) : QByteArrayView();
        const Cut cut = m_dialect.cut(rest, request);
        if (cut.kind == Cut::Kind::NeedMore) {
            if (transport() == Transport::Udp)
                problem = tr("a datagram is cut short");
            break;
        }
        if (cut.kind == Cut::Kind::Malformed) {
            if (m_slack-- > 0)
                rest = rest.sliced(1);
            else
                problem = cut.problem;
            continue;
        }
        const QByteArray frame = rest.first(cut.size).toByteArray();
        const qsizetype start = m_stream.size() - rest.size();
        rest = rest.sliced(cut.size);
        m_slack = cut.slack;
        const Match match = m_exchange ? m_dialect.match(request, frame) : Match::Unrelated;
        (match == Match::Unrelated ? unrelated : m_exchange->replies).append(frame);
        if (start > (pieces.isEmpty() ? 0 : pieces.last().end))
            pieces.append(Piece{start});
        if (match != Match::Unrelated && !pieces.isEmpty() && pieces.last().match == Match::Part)
            pieces.removeLast();
        pieces.append(Piece{start + cut.size, match});
        if (match == Match::Last)
            finished = std::exchange(m_exchange, std::nullopt);
    }
    const QString quoted =
        problem.isEmpty() ? QString() : hexDump(rest.first(std::min(rest.size(), quotedBytes)));
    if (pieces.isEmpty() || pieces.last().end < m_stream.size())
        pieces.append(Piece{.end = m_stream.size(), .malformed = !problem.isEmpty()});
    if (m_socket.isTapped())
        recordReceived(pieces, m_stream.size() - bytes.size(), waiting);
    m_stream = rest.toByteArray();

    // Nonsense right behind a reply may be its own tail, so the reply is not believed either.
    if (finished && !problem.isEmpty())
        m_exchange = std::exchange(finished, std::nullopt);

    if (finished) {
        m_roundTrip = std::chrono::microseconds(m_sentAt.nsecsElapsed() / 1000);
        endExchange();
    } else if (m_exchange && m_exchange->repliesMayBeDropped && !m_exchange->replies.isEmpty() &&
               !m_lull.isActive()) {
        m_lull.start(std::max(leastLull, std::chrono::milliseconds(2 * m_sentAt.elapsed())));
    }
    for (const QByteArray &frame : std::as_const(unrelated))
        emit unsolicited(frame);
    if (!problem.isEmpty()) {
        drop({.kind = ErrorKind::Malformed,
              .message = tr("The reply is not valid: %1 (it begins %2).").arg(problem, quoted),
              .advice = tr("Check the model and the port: something else may be answering there.")});
    }
    if (finished)
        finished->promise.resolve(std::move(finished->replies));
}

void Link::endExchange()
{
    for (QTimer *timer : {&m_deadline, &m_resend, &m_lull})
        timer->stop();
    m_idle.start(m_options.keepAlive);
}

void Link::onRepliesStopped()
{
    // In the middle of a frame, more is on its way or the stream is broken. The deadline tells which.
    if (!m_exchange || !m_stream.isEmpty())
        return;
    const Exchange partial = *std::exchange(m_exchange, std::nullopt);
    endExchange();
    partial.promise.resolve(partial.replies);
}

void Link::onDeadline()
{
    const int milliseconds = m_deadline.interval();
    Error error{
        .kind = ErrorKind::TimedOut,
        .advice =
            m_state == State::Up && m_heard
                ? tr("It answered before. It may be busy, or have lost its power or its cable. If it is only slow, give it a longer time-out.")
                : m_socket.adviceOr(tr("Check the board’s power, its cable and the address."))};
    if (m_state == State::Connecting)
        error.message = tr("Nothing accepted the connection within %1 ms.").arg(milliseconds);
    else if (m_stream.isEmpty())
        error.message = tr("The board did not answer within %1 ms.").arg(milliseconds);
    else
        error.message = tr("The board’s reply was still incomplete after %1 ms.").arg(milliseconds);
    drop(error);
}

} // namespace pinbench
