#include "protocols/link/stream.h"

#include "protocols/network/system.h"

namespace pinbench {
namespace {

constexpr int pacesPerSecond = 20;
/// A port that is closed again within this time was never really ours.
constexpr qint64 turnedAwayMilliseconds = 1000;

} // namespace

Stream::Stream(TrafficTap *tap, QObject *parent) : QObject(parent), m_socket({}, tap)
{
    m_deadline.setSingleShot(true);
    m_pacer.setTimerType(Qt::PreciseTimer);
    m_pacer.setInterval(1000 / pacesPerSecond);
    connect(&m_pacer, &QTimer::timeout, this, &Stream::sendSome);
    connect(&m_deadline, &QTimer::timeout, this, [this] {
        onBroke({.kind = ErrorKind::TimedOut,
                 .message = tr("Nothing accepted the connection to port %1.").arg(m_socket.endpoint().port),
                 .advice = tr("Someone else may hold the port, which takes one user at a time.")});
    });
    connect(&m_socket, &BoardSocket::broke, this, &Stream::onBroke);
    connect(&m_socket, &BoardSocket::opened, this, [this] {
        m_deadline.stop();
        m_sinceOpened.start();
        m_socket.acknowledgeAtOnce();
        setState(State::Open);
    });
    connect(&m_socket, &BoardSocket::received, this, [this](const QByteArray &bytes) {
        // A board may keep its bytes until they are acknowledged, and the option does not last.
        m_socket.acknowledgeAtOnce();
        m_heardAnything = true;
        m_socket.record({.direction = Direction::Received, .bytes = bytes, .purpose = Purpose::Stream});
        emit received(bytes);
    });
}

void Stream::open(const Endpoint &endpoint, std::chrono::milliseconds timeout)
{
    close();
    m_heardAnything = false;
    m_socket.setEndpoint(endpoint);
    m_socket.open();
    m_deadline.start(timeout + refusalDelay);
    setState(State::Opening);
}

void Stream::close()
{
    m_socket.close();
    m_deadline.stop();
    cancelSending();
    setState(State::Closed);
}

void Stream::setState(State state)
{
    if (std::exchange(m_state, state) != state)
        emit stateChanged();
}

void Stream::send(const QByteArray &bytes)
{
    if (m_state != State::Open)
        return;
    m_outbox += bytes;
    if (!m_pacer.isActive()) {
        m_pacer.start();
        sendSome();
    }
}

void Stream::cancelSending()
{
    m_pacer.stop();
    m_outbox.clear();
    m_sentOfOutbox = 0;
}

void Stream::sendSome()
{
    constexpr qsizetype largestPiece = 1024;
    if (m_socket.backlog() > 0)
        return;
    const QByteArray piece = m_outbox.mid(
        m_sentOfOutbox, std::clamp<qsizetype>(m_bytesPerSecond / pacesPerSecond, 1, largestPiece));
    m_sentOfOutbox += piece.size();
    if (waiting() == 0)
        cancelSending();
    if (piece.isEmpty())
        return;
    m_socket.record({.bytes = piece, .purpose = Purpose::Stream});
    m_socket.send(piece);
    emit sent(piece);
}

void Stream::onBroke(Error error)
{
    const bool turnedAway =
        m_state == State::Opening || (!m_heardAnything && !m_sinceOpened.hasExpired(turnedAwayMilliseconds));
    if (error.hostIsThere && turnedAway) {
        error.message = tr("The board turned the connection to port %1 away.").arg(m_socket.endpoint().port);
        error.advice = tr(
            "Someone else holds the port, which takes one user at a time, or all the board’s connections are in use.");
    } else if (error.hostIsThere) {
        error.advice = tr("It does that when the port has been idle for its time-out.");
    }
    if (waiting() > 0)
        error.advice += u' ' + tr("%n byte(s) were not sent.", nullptr, static_cast<int>(waiting()));
    m_socket.record({.purpose = Purpose::Stream, .problem = error.message});
    close();
    emit broke(error);
}

} // namespace pinbench
