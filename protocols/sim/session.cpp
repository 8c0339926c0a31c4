#include "protocols/sim/session.h"

#include <QTcpSocket>

namespace pinbench {

using namespace std::chrono_literals;

Session::Session(QTcpSocket *socket, Service service, const Faults &faults, QObject *parent)
    : QObject(parent), m_socket(socket), m_service(service), m_faults(faults)
{
    socket->setParent(this);
    socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    m_sendTimer.setSingleShot(true);
    m_sendTimer.setTimerType(Qt::PreciseTimer);
    connect(&m_sendTimer, &QTimer::timeout, this, &Session::sendDue);
    connect(&m_idleTimer, &QTimer::timeout, this, &Session::hangUp);
    connect(socket, &QTcpSocket::disconnected, this, &Session::hangUp, Qt::QueuedConnection);
    connect(socket, &QTcpSocket::readyRead, this, [this] {
        const QByteArray segment = m_socket->readAll();
        if (m_faults.silent)
            return;
        if (m_idleTimer.isActive())
            m_idleTimer.start();
        m_input += segment;
        emit received(segment);
    });
}

void Session::send(const QByteArray &bytes, std::chrono::milliseconds later)
{
    if (bytes.isEmpty() || m_faults.silent || m_ended)
        return;
    m_outbox.push_back({QDeadlineTimer(m_faults.delay + later, Qt::PreciseTimer), bytes});
    if (!m_sendTimer.isActive())
        sendDue();
}

void Session::sendDue()
{
    while (!m_outbox.empty()) {
        Outgoing &next = m_outbox.front();
        if (!next.due.hasExpired()) {
            m_sendTimer.start(
                std::chrono::ceil<std::chrono::milliseconds>(next.due.remainingTimeAsDuration()));
            return;
        }
        const qsizetype size = m_faults.split ? 1 : next.bytes.size();
        m_socket->write(next.bytes.first(size));
        m_socket->flush();
        next.bytes.remove(0, size);
        if (next.bytes.isEmpty())
            m_outbox.pop_front();
        else
            next.due = QDeadlineTimer(1ms, Qt::PreciseTimer);
    }
}

void Session::setIdleLimit(std::chrono::milliseconds limit)
{
    if (limit > 0ms && !m_ended)
        m_idleTimer.start(limit);
    else
        m_idleTimer.stop();
}

void Session::hangUp()
{
    if (std::exchange(m_ended, true))
        return;
    m_sendTimer.stop();
    m_idleTimer.stop();
    m_socket->disconnect(this);
    m_socket->close();
    deleteLater();
    emit ended();
}

qint64 Session::backlog() const
{
    qint64 size = m_socket->bytesToWrite();
    for (const Outgoing &waiting : m_outbox)
        size += waiting.bytes.size();
    return size;
}

} // namespace pinbench
