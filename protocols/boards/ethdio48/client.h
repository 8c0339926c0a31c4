#pragma once

#include "protocols/boards/ethdio48/codec.h"
#include "protocols/link/link.h"

namespace pinbench::ethdio48 {

/// Asks the board one thing at a time, although its replies do not say what they answer.
class Client
{
public:
    explicit Client(Link &link) : m_link(link) {}

    void forget() { m_lastReply.clear(); }
    /// Sends a request once, and does not take a second copy of the last reply for its answer.
    Task<Packet> exchange(QByteArray request, Effect effect);
    /// Returns the payload of a reply of the expected type.
    Task<QByteArray> ask(QByteArray request, Effect effect);
    Task<QByteArray> readData();
    Task<QByteArray> readStatus();

private:
    /// Ends the connection: with no IDs, nothing that follows a reply out of step can be trusted.
    Failure outOfStep(const QString &problem, Effect effect);

    Link &m_link;
    QByteArray m_lastRequest;
    QByteArray m_lastReply;
};

} // namespace pinbench::ethdio48
